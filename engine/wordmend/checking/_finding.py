"""Findings. All is plain data, which can be copied, pickled and kept."""

from dataclasses import dataclass, field
from typing import NamedTuple

from wordmend.detectors import Origin
from wordmend.lexicon import Leniency


class VocabularyKey(NamedTuple):
    """What one document's format and directives add to a checker's own words."""

    languages: tuple[str, ...]
    is_code: bool = False
    terms: tuple[str, ...] = ()  # Lists of software terms.
    words: tuple[str, ...] = ()
    forbidden: tuple[str, ...] = ()
    any_dialect: bool = False  # None was chosen.
    dictionaries: tuple[str, ...] = ()  # The names of extra lists.
    leniency: Leniency = Leniency()
    others: tuple[str, ...] = ()  # These two are as in a `Choice`.
    is_tentative: bool = False


@dataclass(frozen=True, slots=True, kw_only=True)
class Finding:
    """Words to look at. `text[start:end]` is `word`. It is plain data, and holds no checker."""

    start: int
    end: int
    word: str
    code: str
    """Such as `misspelling`; docs/checking.md lists them. Releases may add more."""
    probability: float | None = field(default=None, compare=False)
    """That the word is a slip, from 0 to 1. None where a rule decided, as for a forbidden word."""

    _origin: Origin = field(repr=False, compare=False)
    _vocabulary: VocabularyKey = field(repr=False, compare=False)

    @property
    def rule(self) -> str:
        """The id of the rule that found it, such as `doubled-word`. Releases may add more."""
        return self._origin.fault.rule.id


def new_finding(origin: Origin, word: str, vocabulary: VocabularyKey) -> Finding:
    """`word` is as the text has it. The fault's rule must have a code."""
    passage, fault = origin
    assert fault.rule.code
    return Finding(
        start=passage.start + fault.start,
        end=passage.start + fault.end,
        word=word,
        code=fault.rule.code,
        probability=fault.probability,
        _origin=origin,
        _vocabulary=vocabulary,
    )


def origin_of(finding: Finding) -> Origin:
    return finding._origin


def vocabulary_of(finding: Finding) -> VocabularyKey:
    return finding._vocabulary


def moved(finding: Finding, by: int) -> Finding:
    return Finding(
        start=finding.start + by,
        end=finding.end + by,
        word=finding.word,
        code=finding.code,
        probability=finding.probability,
        _origin=finding._origin,
        _vocabulary=finding._vocabulary,
    )
