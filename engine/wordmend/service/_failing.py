"""Which findings fail `wordmend check`. The others are reported all the same."""

from collections.abc import Collection
from pathlib import PurePath
from typing import NamedTuple

from wordmend import _policy as policy
from wordmend.checking import Finding, origin_of
from wordmend.detectors import CODES, OTHER_LANGUAGE, RULES, Failing
from wordmend.project import ProjectIndex, magnitude
from wordmend.text import Kind, lazy_pattern

# In powers of ten of its words. A smaller project has few false alarms, and gives the classifier
# so little to go on that plain typos are in doubt too.
_LARGE_PROJECT = 4
_TEST = lazy_pattern(r"(?:\A|[/_.-])(?:tests?|testing|specs?)[/_.-]|(?:Tests?|Spec)\.")
_SHORTEST_SENTENCE = 4  # In words.


class Standard(NamedTuple):
    """What a project holds its text to."""

    fail_on: Collection[str] | None = None  # Codes and rule ids, if the settings choose them.
    has_cspell: bool = False  # It has that checker's settings.
    has_typo_list: bool = False  # The same for typos or codespell, which know only listed typos.
    has_loose_dialect: bool = False  # Only cspell's settings chose it.
    project: ProjectIndex | None = None
    path: PurePath | None = None  # Of the file, within that.


def why_it_passes(finding: Finding, standard: Standard, *, is_strict: bool) -> str:
    """In plain words. Empty if the finding fails."""
    rule, code, chosen = RULES[finding.rule], CODES[finding.code], standard.fail_on
    if rule is OTHER_LANGUAGE:
        return "there is no dictionary to check that language with"
    if rule.id in (chosen or ()) or (is_strict and code.failing is Failing.IF_STRICT):
        return ""
    if chosen is not None and finding.code not in chosen:
        return "`fail-on` does not list this code"
    if chosen is None and code.failing is Failing.IF_STRICT:
        return "such words are often right; --strict makes them fail"
    if chosen is None and code.failing is Failing.NEVER:
        return "this code fails only where `fail-on` lists it"
    if is_strict or code.failing is not Failing.ALWAYS:
        return ""
    if rule.is_dialect and standard.has_loose_dialect:
        return "cspell allows other dialects' spellings; --strict makes them fail"
    if _is_in_doubt(finding, standard):
        return "in doubt, and the project is set up for another checker; --strict makes them fail"
    return ""


def _is_in_doubt(finding: Finding, standard: Standard) -> bool:
    """A project that passes another checker must fail only on a real typo."""
    if finding.probability is None:
        return False
    is_unsure = finding.probability < policy.FAILS_BESIDE_OTHER_CHECKER
    if CODES[finding.code].depends_on_place:
        return is_unsure and (standard.has_cspell or standard.has_typo_list)
    size = standard.project.corpus.size if standard.project else 0
    is_lenient = standard.has_typo_list and magnitude(size) // 10 >= _LARGE_PROJECT
    return is_lenient and (is_unsure or _is_test_data(finding, standard.path))


def _is_test_data(finding: Finding, path: PurePath | None) -> bool:
    """Tests are full of values that are wrong on purpose."""
    passage = origin_of(finding).passage
    is_value = passage.kind is Kind.STRING and len(passage.text.split()) < _SHORTEST_SENTENCE
    return is_value and bool(path and _TEST.search(path.as_posix()))
