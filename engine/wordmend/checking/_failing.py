"""Which findings fail `wordmend check`. The others are reported all the same."""

from collections.abc import Collection
from typing import NamedTuple

from wordmend import _policy as policy
from wordmend.detectors import CODES, OTHER_LANGUAGE, RULES, Failing

_IN_DOUBT = "a doubtful one passes beside another checker's settings; --strict makes it fail"


class Standard(NamedTuple):
    """What a project holds its text to."""

    fail_on: Collection[str] | None = None  # Codes and rule ids, if the settings choose them.
    is_strict: bool = False
    has_other_checker: bool = False  # It is set up for cspell, typos or codespell.
    has_loose_dialect: bool = (
        False  # Only cspell's settings chose it, and its dictionaries mix them.
    )


def why_it_passes(rule_id: str, probability: float | None, standard: Standard) -> str:
    """In plain words. Empty if the finding fails."""
    rule = RULES[rule_id]
    code = CODES[rule.code or ""]
    if rule is OTHER_LANGUAGE:
        return "there is no dictionary to check that language with"
    if standard.is_strict and code.failing is Failing.IF_STRICT:
        return ""
    if standard.fail_on is not None:
        if rule.code not in standard.fail_on and rule.id not in standard.fail_on:
            return "`fail-on` does not list this code"
    elif code.failing is Failing.IF_STRICT:
        return "such words are often right; --strict makes them fail"
    elif code.failing is Failing.NEVER:
        return "this code fails only where `fail-on` lists it"
    elif standard.has_other_checker and code.depends_on_place and not standard.is_strict:
        # A project that passes the other one must fail only on a real typo.
        is_in_doubt = probability is not None and probability < policy.FAILS_BESIDE_OTHER_CHECKER
        return _IN_DOUBT if is_in_doubt else ""
    if rule.is_dialect and standard.has_loose_dialect and not standard.is_strict:
        return "cspell allows other dialects' spellings; `languages` makes them fail"
    return ""
