"""Runs the detectors over the passages of one vocabulary, and caches what they find."""

from collections.abc import Callable, Generator
from functools import lru_cache
from typing import NamedTuple

from wordmend.checking._finding import VocabularyKey
from wordmend.detectors import (
    DETECTORS,
    CheckContext,
    Detector,
    Fault,
    Tokens,
    uses_in,
    without_overlaps,
)
from wordmend.project import InDocument, Trail, Use
from wordmend.suggesting import FixRanker, ranker_for
from wordmend.text import Kind, Passage, Spans

_CHARACTERS_KEPT = 2_000_000
_OVERHEAD = 200  # The memory that a cached passage takes beside its text, in characters.
_FAULT_SIZE = 40  # Likewise for each fault and use. In a table of ids, every word is one.

_Rules = frozenset[str]  # The ids of those that are wanted.
DocumentFacts = tuple[tuple[str, InDocument], ...]  # Of some of a passage's suspects, by key.
_Question = tuple[str, Kind, _Rules, DocumentFacts]


class Detected(NamedTuple):
    """A passage's faults in order, and its suspects for the document to count."""

    faults: list[Fault]  # They include exemptions, and may include faults of other rules.
    uses: tuple[Use, ...]


_NOTHING = Detected([], ())


class Pipeline:
    """It is out of date once `revision` differs from the vocabulary's: a word list has changed.

    Its generators yield between short steps, and return their result.
    """

    def __init__(self, key: VocabularyKey, context: CheckContext) -> None:
        self.key = key
        self.context = context
        self.revision = context.vocabulary.revision
        self.is_plainly_right = context.look_up.is_plainly_right
        self._cache = _PassageCache(context.project.trail)

    @property
    def ranker(self) -> FixRanker:
        return self.context.part(ranker_for)

    def detected(
        self, passage: Passage, rules: _Rules, facts: DocumentFacts = ()
    ) -> Generator[None, None, Detected]:
        return self._cache.of(self._detect, (passage.text, passage.kind, rules, facts))

    def _detect(
        self, text: str, kind: Kind, rules: _Rules, facts: DocumentFacts
    ) -> Generator[None, None, Detected]:
        passage, faults = self.context.look_up.tokens(text, kind), list[Fault]()
        passage.in_document.update(facts)
        for detector in _detectors_for(rules, passage.is_running_text, bool(passage.suspects)):
            if not (detector.reads_sentences or passage.undecided):
                continue
            known = len(faults)
            for fault in detector.detect(passage, self.context):
                if fault:
                    faults.append(fault)
                yield None
            if len(faults) > known and _settle(passage, without_overlaps(faults)):
                return Detected(without_overlaps(faults), ())
        uses = tuple(uses_in(passage)) if passage.suspects and not facts else ()
        return Detected(without_overlaps(faults), uses) if faults or uses else _NOTHING


@lru_cache(maxsize=64)
def _detectors_for(rules: _Rules, is_running_text: bool, has_suspects: bool) -> list[Detector]:
    return [
        detector
        for detector in DETECTORS
        if (
            is_running_text and any(rule.id in rules for rule in detector.rules)
            if detector.reads_sentences
            else has_suspects
        )
    ]


def _settle(passage: Tokens, standing: list[Fault]) -> bool:
    """Close the suspects that these faults cover. Return whether all the passage is exempt."""
    taken = Spans(fault[:2] for fault in standing)
    passage.undecided = [
        word for word in passage.suspects if not taken.overlaps(word.start, word.end)
    ]
    return any(fault[:2] == (0, len(passage.text)) and not fault.rule.code for fault in standing)


class _PassageCache:
    """What was found in recent passages, with the facts of the index that it rests on."""

    def __init__(self, trail: Trail) -> None:
        self._trail = trail
        self._known: dict[_Question, tuple[Detected, tuple[str, ...]]] = {}
        self._characters = 0

    def of(
        self,
        find: Callable[[str, Kind, _Rules, DocumentFacts], Generator[None, None, Detected]],
        key: _Question,
    ) -> Generator[None, None, Detected]:
        if (known := self._known.get(key)) is None:
            outer = self._trail.begin()
            found = yield from find(*key)
            if self._characters > _CHARACTERS_KEPT:
                self._known, self._characters = {}, 0
            known = self._known[key] = found, self._trail.end(outer)
            self._characters += len(key[0]) + _OVERHEAD + _FAULT_SIZE * sum(map(len, found))
        if known[1]:
            self._trail.note(*known[1])
        return known[0]
