"""Rules, and the faults that detectors find by them. All is plain data, which can be pickled."""

from collections.abc import Callable
from enum import IntEnum, auto
from typing import NamedTuple

from wordmend.project import Term
from wordmend.text import Passage


class Priority(IntEnum):
    """Where faults overlap, the one that comes first here stands."""

    USER = auto()  # What the user has said of the word.
    LANGUAGE = auto()  # The text is not ours to judge.
    PHRASE = auto()  # A rule about several words explains more than one about a word.
    WORD = auto()
    LIKELY_PHRASE = auto()  # A classifier's guess gives way to any rule.
    LIKELY_WORD = auto()
    GRAMMAR = auto()  # It fails no check, so it must not hide what does.
    LIKELY_GRAMMAR = auto()


class Rule(NamedTuple):
    """One way of finding a fault, with all that a front end does differently for it.

    A rule without a code is an *exemption*. It reports nothing, and silences every fault of a lower
    priority that it overlaps.
    """

    id: str  # It is public, in `Finding.rule` and in the setting `severities`.
    code: str | None
    priority: Priority
    # Each may hold `{word}`, `{fix}` and the code's `{summary}`. In the first, `{fix}` is the
    # fault's replacement.
    message: "str | Callable[[Origin], str]" = '{summary}: "{word}"'
    message_with_fix: str = "{word}: did you mean {fix}?"
    severity: str = "information"
    severity_in_code: str | None = None  # If that is another.
    is_fixable: bool = False  # `--fix` may apply it, where `wordmend.fixing` finds that safe.
    is_dialect: bool = False  # The word is right in another dialect than the chosen one.
    reason: str = ""  # In place of its code's.


class Fault(NamedTuple):
    """Any span of a passage. Its offsets are in the passage, so it holds wherever that stands."""

    start: int
    end: int
    rule: Rule
    fix: str | None = None  # In lower case. Set where finding the fault has found its fix too.
    in_name: bool = False
    probability: float | None = None  # Set if a classifier decided.
    languages: tuple[str, ...] = ()  # Set if it stands for all the text in these, unchecked.
    replacement: str | None = None  # As it is to be written. Its menu has nothing else.
    twins: tuple[Term, ...] = ()  # The document's own words that are near it, for its menu.


class Origin(NamedTuple):
    """A fault in its passage: what it takes to work out its fixes later."""

    passage: Passage
    fault: Fault

    @property
    def typed(self) -> str:
        """The word as it reads: with an entity or an escape in it, not as it is written."""
        return self.passage.text[self.fault.start : self.fault.end]


class Verdict(NamedTuple):
    """What is said of one suspect word."""

    rule: Rule
    reason: str = ""  # Why it is accepted, in plain words.
    probability: float | None = None  # That it is a typo; None if a rule decided.
    fix: str | None = None  # The key of the one right spelling, if a rule knows it.


ACCEPTED = Rule("accepted", None, Priority.WORD)
NOT_JUDGED = Rule("not-judged", None, Priority.LANGUAGE)
