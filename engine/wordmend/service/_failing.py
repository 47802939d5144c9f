"""Which findings fail `wordmend check`. The others are reported all the same."""

from collections.abc import Collection
from pathlib import PurePath
from typing import NamedTuple

from wordmend import _policy as policy
from wordmend.checking import Engine, Finding, origin_of, vocabulary_of
from wordmend.detectors import CODES, FORBIDDEN, OTHER_LANGUAGE, RULES, Failing
from wordmend.detectors.nonword import Morphology
from wordmend.project import magnitude
from wordmend.text import Kind, lazy_pattern

# In powers of ten of its words. A smaller project has few false alarms, and gives the classifier
# so little to go on that plain typos are in doubt too.
_LARGE_PROJECT = 4
_TEST = lazy_pattern(r"(?:\A|[/_.-])(?:tests?|testing|specs?)[/_.-]|(?:Tests?|Spec)\.")
_SHORTEST_SENTENCE = 4  # In words.
_SHORTEST_PIECE = 3
_SHORT_QUOTATION = lazy_pattern(r"""(?<!\w)["'“‘][^\s"“”]+(?: [^\s"“”]+){0,2}?["'”’](?!\w)""")
_IN_SENTENCE = lazy_pattern(r"[\w,][^\w.!?:]+\Z")


class Standard(NamedTuple):
    """What a project holds its text to."""

    engine: Engine
    fail_on: Collection[str] | None = None  # Codes and rule ids, if the settings choose them.
    has_cspell: bool = False  # It has that checker's settings.
    has_typo_list: bool = False  # The same for typos or codespell, which know only listed typos.
    has_loose_dialect: bool = False  # Only cspell's settings chose it.
    path: PurePath | None = None  # Of the file, within its project.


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
    chance, code = finding.probability, CODES[finding.code]
    is_unsure = chance is not None and chance < policy.FAILS_BESIDE_OTHER_CHECKER
    if code.depends_on_place and is_unsure:
        return standard.has_cspell or standard.has_typo_list
    project = standard.engine.inputs.project
    size = project.corpus.size if project else 0
    if not standard.has_typo_list or magnitude(size) // 10 < _LARGE_PROJECT:
        return False
    if RULES[finding.rule] is FORBIDDEN or RULES[finding.rule].is_dialect:  # The settings say so.
        return False
    needs_more = chance is not None and chance < policy.NAME_FAILS_BESIDE_OTHER_CHECKER
    return (
        is_unsure
        or _is_test_data(finding, standard.path)
        or _is_spoken_of(finding)
        or (needs_more and _may_be_a_name(finding, standard.engine))
    )


def _is_test_data(finding: Finding, path: PurePath | None) -> bool:
    """Tests are full of values that are wrong on purpose."""
    passage = origin_of(finding).passage
    is_value = passage.kind is Kind.STRING and len(passage.text.split()) < _SHORTEST_SENTENCE
    return is_value and bool(path and _TEST.search(path.as_posix()))


def _is_spoken_of(finding: Finding) -> bool:
    """A few words in quotation marks are a name, a value or someone else's words."""
    passage, fault = origin_of(finding)
    near = _SHORT_QUOTATION.finditer(passage.text, max(fault.start - 50, 0), fault.end + 50)
    is_quoted = any(own.start() < fault.start and fault.end < own.end() for own in near)
    return is_quoted and passage.kind is not Kind.STRING


def _may_be_a_name(finding: Finding, engine: Engine) -> bool:
    """It has a capital within a sentence, or in code it is two words with nothing between."""
    passage, fault = origin_of(finding)
    word = finding.word
    if passage.kind is Kind.NAME or fault.in_name:
        morphology = engine.pipeline(vocabulary_of(finding)).context.part(Morphology)
        pieces = morphology.pieces(word.lower())
        return len(pieces) == 2 and min(map(len, pieces)) >= _SHORTEST_PIECE
    return word.istitle() and bool(_IN_SENTENCE.search(passage.text[: fault.start][-50:]))
