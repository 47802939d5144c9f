"""Findings and their codes. All is plain data, which can be copied, pickled and kept."""

from dataclasses import dataclass, field
from typing import NamedTuple

from wordmend.lexicon import Leniency
from wordmend.text import Passage

MISSPELLING = "misspelling"
UNKNOWN_WORD = "unknown-word"
WRONG_WORD = "wrong-word"
FORBIDDEN_WORD = "forbidden-word"
VARIANT_SPELLING = "variant-spelling"
DESCRIPTIONS = {
    MISSPELLING: "Misspelled word",
    UNKNOWN_WORD: "Unknown word",
    WRONG_WORD: "Probably not what you meant",
    FORBIDDEN_WORD: "Forbidden word",
    VARIANT_SPELLING: "The project mostly spells this word another way",
}
CODES = tuple(DESCRIPTIONS)

_PROBABLY_RIGHT = 0.05


class VocabularyKey(NamedTuple):
    """What one document's format and directives add to a checker's own words."""

    languages: tuple[str, ...]
    is_code: bool = False
    terms: tuple[str, ...] = ()  # Lists of software terms.
    words: tuple[str, ...] = ()
    forbidden: tuple[str, ...] = ()
    any_english: bool = False  # No dialect was chosen.
    dictionaries: tuple[str, ...] = ()  # The names of extra lists.
    leniency: Leniency = Leniency()


class Fault(NamedTuple):
    """A finding with offsets in its passage, so it holds wherever that passage stands."""

    start: int
    end: int
    code: str
    fix: str | None = None  # In lower case. Set where finding the fault has found its fix too.
    in_name: bool = False
    probability: float | None = None
    language: str | None = None  # Set if it stands for a whole passage in this other language.


class Origin(NamedTuple):
    """Where a finding comes from: all that it takes to work out its fixes later."""

    vocabulary: VocabularyKey
    passage: Passage
    fault: Fault

    @property
    def typed(self) -> str:
        """The word as it reads: with an entity or an escape in it, not as it is written."""
        return self.passage.text[self.fault.start : self.fault.end]

    @property
    def is_other_dialect(self) -> bool:
        """Whether it is a misspelling only because another English was chosen."""
        # The other rules that find a misspelling move a space or add an apostrophe.
        is_by_rule = self.fault.code == MISSPELLING and self.fault.probability is None
        is_contraction = "'" in (self.fault.fix or "") and self.typed.isalpha()
        return is_by_rule and len(self.typed.split()) == 1 and not is_contraction


@dataclass(frozen=True, slots=True, kw_only=True)
class Finding:
    """A word to look at. `text[start:end]` is `word`. It is plain data, and holds no checker."""

    start: int
    end: int
    word: str
    code: str
    """Such as `misspelling`; docs/checking.md lists them. Releases may add more."""
    probability: float | None = field(default=None, compare=False)
    """That the word is a slip, from 0 to 1. None where a rule decided, as for a forbidden word."""

    _origin: Origin = field(repr=False, compare=False)


def origin_of(finding: Finding) -> Origin:
    return finding._origin


def is_probably_right(finding: Finding) -> bool:
    """Whether it is an unknown word that is very unlikely to be a slip."""
    chance = finding.probability
    return finding.code == UNKNOWN_WORD and chance is not None and chance < _PROBABLY_RIGHT


def moved(finding: Finding, by: int) -> Finding:
    return Finding(
        start=finding.start + by,
        end=finding.end + by,
        word=finding.word,
        code=finding.code,
        probability=finding.probability,
        _origin=finding._origin,
    )
