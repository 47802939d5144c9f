"""What is said of text in a language that is not turned on."""

from collections.abc import Sequence

from wordmend.detectors._codes import CODES, MISSPELLING, UNKNOWN_WORD, VARIANT_SPELLING
from wordmend.detectors._rules import Fault, Origin, Priority, Rule
from wordmend.languages import name_of
from wordmend.languages.identifying import lacks_dictionary
from wordmend.resources import addable, command_to_add, what_to_install

_MOST_NAMED = 4
_PLACEHOLDER = "la"  # Nobody wants their `lorem ipsum` checked.


def how_to_check(tags: Sequence[str], files: int = 1) -> str:
    """For languages that have no dictionary, in one line."""
    names = list(dict.fromkeys(map(name_of, tags)))
    if len(names) > _MOST_NAMED + 1:
        names[_MOST_NAMED:] = [f"{len(names) - _MOST_NAMED} more languages"]
    listed = " and ".join(filter(None, (", ".join(names[:-1]), names[-1])))
    what = f"Text in {listed}" if files == 1 else f"In {files:,} files, text in {listed}"
    message = f"{what} is not checked, since there is no dictionary"
    to_add = list(dict.fromkeys(filter(None, map(addable, tags))))
    others = [
        tag for tag in tags if lacks_dictionary(tag) and not addable(tag) and tag != _PLACEHOLDER
    ]
    if to_add:
        message += f"; run {command_to_add(*to_add)}"
    if others:
        message += f"; for {name_of(others[0])}, " if len(names) > 1 else "; "
        message += what_to_install(others[0])
    return message


def _hint(origin: Origin) -> str:
    return how_to_check(origin.fault.languages)


OTHER_LANGUAGE = Rule(
    "other-language",
    UNKNOWN_WORD,
    Priority.LANGUAGE,
    _hint,
    severity="hint",
    reason="the text from here is in a language that has no dictionary, and is not checked",
)
TYPO_IN_OTHER_LANGUAGE = Rule(
    "typo-in-other-language",
    UNKNOWN_WORD,
    Priority.LIKELY_WORD,
    reason="it is probably a typo{for_fix}, in a language that is not turned on",
)
FOREIGN_RULES = (OTHER_LANGUAGE, TYPO_IN_OTHER_LANGUAGE)


def is_typo(fault: Fault) -> bool:
    return fault.rule.code == MISSPELLING or fault.rule.id == TYPO_IN_OTHER_LANGUAGE.id


def tentatively(faults: list[Fault]) -> list[Fault]:
    """For text that nobody has asked to have checked: only its spelling, and none of that fails."""
    return [
        fault._replace(rule=TYPO_IN_OTHER_LANGUAGE) if fault.rule.code == MISSPELLING else fault
        for fault in faults
        if fault.rule.code != VARIANT_SPELLING
        and not (fault.rule.code and CODES[fault.rule.code].depends_on_place)
    ]


# wordmend:ignore lorem ipsum
