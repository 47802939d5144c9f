"""What a front end shows and does for a finding: its message, and which fixes, written how."""

from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

from wordmend import _policy as policy
from wordmend.checking._finding import Finding, origin_of
from wordmend.correction import Suggestion, entry_of
from wordmend.detectors import CODES, RULES, UNKNOWN_WORD, Origin
from wordmend.lexicon import POSSESSIVE, normalize, restyle
from wordmend.suggesting import (
    Habits,
    Purpose,
    for_place,
    guesses_at,
    is_in_single_quotes,
    worth_showing,
)
from wordmend.text import Kind

OFF = "off"

Severities = Mapping[str, str]  # The user's, by a rule's id or by a code.


class Details(NamedTuple):
    """What a front end needs to know of a finding beyond its public fields."""

    origin: Origin  # The same for the same fault of the same passage, in any version of a text.
    typed: str  # Normalized, and as it reads: without entities, escapes or line breaks.
    entry: str  # What a word list would take to accept it. An entry covers its possessive.
    kind: Kind
    languages: tuple[str, ...]  # Set if it stands for the text in these, which lack dictionaries.
    depends_on_place: bool  # The same word may be right elsewhere.
    may_be_listed: bool
    is_unknown_word: bool  # Nothing more is known of it, so it may be added along with others.
    is_probably_right: bool
    is_dialect: bool  # It is right in another dialect than the chosen one.
    stands_without_index: bool  # The project's counts are unlikely to turn it.


def details_of(finding: Finding) -> Details:
    origin, code, probability = origin_of(finding), CODES[finding.code], finding.probability
    passage, fault = origin
    typed = " ".join(normalize(origin.typed).split())
    entry = typed[: -len(POSSESSIVE)] if typed.lower().endswith(POSSESSIVE) else typed
    # A mention defines nothing, so it counts as a word in a string does.
    kind = Kind.STRING if passage.is_mention else passage.kind
    depends_on_place = code.depends_on_place or " " in entry
    is_unknown = finding.code == UNKNOWN_WORD and not fault.languages
    is_sure = probability is None or (
        probability >= policy.STANDS_WITHOUT_INDEX and kind is not Kind.NAME
    )
    return Details(
        origin,
        typed,
        entry,
        kind,
        fault.languages,
        depends_on_place,
        may_be_listed=code.may_be_listed and not depends_on_place,
        is_unknown_word=is_unknown,
        is_probably_right=is_unknown
        and probability is not None
        and probability < policy.PROBABLY_RIGHT,
        is_dialect=fault.rule.is_dialect,
        stands_without_index=is_sure and not is_unknown,
    )


def message_of(finding: Finding, fix: str | None = None) -> str:
    """What to tell the user, in one line. `fix` is what `Engine.likely_fix` gave."""
    fault = origin_of(finding).fault
    if callable(fault.rule.message):
        return fault.rule.message(origin_of(finding))
    message = fault.rule.message_with_fix if fix and not fault.replacement else fault.rule.message
    word, fix = " ".join(finding.word.split()), fault.replacement or fix
    return message.format(word=word, fix=fix, summary=CODES[finding.code].summary)


def rules_on(severities: Severities) -> frozenset[str]:
    """The ids of those that are not turned off. A rule's own severity beats its code's."""
    return frozenset(
        rule.id
        for rule in RULES.values()
        if severities.get(rule.id, severities.get(rule.code or "")) != OFF
    )


def severity_of(finding: Finding, severities: Severities) -> str:
    passage, fault = origin_of(finding)
    # A note on a whole passage is no louder because its code is.
    of_code = None if fault.languages else severities.get(finding.code)
    in_code = passage.kind is not Kind.PROSE and fault.rule.severity_in_code
    return severities.get(finding.rule) or of_code or in_code or fault.rule.severity


def placed(menu: list[Suggestion], finding: Finding, text: str) -> list[Suggestion]:
    by_text: dict[str, Suggestion] = {}
    for fix in menu:
        if new := _in_place(fix.text, finding, text):
            by_text.setdefault(new, replace(fix, text=new))
    return list(by_text.values())


def _in_place(fix: str, finding: Finding, text: str) -> str | None:
    new = for_place(fix, origin_of(finding))
    would_end_attribute = new and "'" in new and is_in_single_quotes(text, finding.start)
    return new.replace("'", "’") if new and would_end_attribute else new


def written_for(finding: Finding, fix: str, text: str) -> str | None:
    """A fix that a user has chosen, in the case and the style that this place of a text needs."""
    return _in_place(restyle(fix, origin_of(finding).typed.split()[0]), finding, text)


def restyled(finding: Finding, fix: Suggestion) -> str | None:
    """A fix for another finding of the same word, in this one's case and apostrophe style."""
    origin = origin_of(finding)
    return for_place(restyle(entry_of(fix), origin.typed), origin)


def is_probably_right(finding: Finding, habits: Habits | None) -> bool:
    """Never a word that its writer has replaced before."""
    details = details_of(finding)
    return details.is_probably_right and not (habits and habits.fixes_for(details.typed))


def menu_of(finding: Finding, fixes: list[Suggestion], habits: Habits | None) -> list[Suggestion]:
    """Those of `Engine.fixes` that are worth showing."""
    shown = worth_showing(fixes, Purpose.REPLACING)
    is_guess = is_probably_right(finding, habits)
    return guesses_at(details_of(finding).entry, shown) if is_guess else shown
