"""Runs the detectors over the passages of one vocabulary, and caches what they find."""

from collections.abc import Callable, Generator
from functools import lru_cache
from typing import Generic, TypeVar

from wordmend.checking._finding import VocabularyKey
from wordmend.detectors import DETECTORS, CheckContext, Detector, Fault, Tokens, without_overlaps
from wordmend.detectors.realword import NeuralCase, neural_cases
from wordmend.project import Trail
from wordmend.suggesting import FixRanker, ranker_for
from wordmend.text import Kind, Passage, Spans

_CHARACTERS_KEPT = 2_000_000
_OVERHEAD = 200  # The memory that a cached passage takes beside its text, in characters.
_FAULT_SIZE = 40  # Likewise for each fault. In a table of ids, every word is one.

_Found = TypeVar("_Found")
_Rules = frozenset[str]  # The ids of those that are wanted.


class Pipeline:
    """It is out of date once `revision` differs from the vocabulary's: a word list has changed.

    Its generators yield between short steps, and return their result.
    """

    def __init__(self, key: VocabularyKey, context: CheckContext) -> None:
        self.key = key
        self.context = context
        self.revision = context.vocabulary.revision
        self.is_plainly_right = context.look_up.is_plainly_right
        self._faults = _PassageCache[Fault](context.project.trail)
        self._cases = _PassageCache[NeuralCase](context.project.trail)

    @property
    def ranker(self) -> FixRanker:
        return self.context.part(ranker_for)

    def faults(self, passage: Passage, rules: _Rules) -> Generator[None, None, list[Fault]]:
        """In order. They include exemptions, and may include faults of other rules."""
        return self._faults.of(self._detect, passage.text, passage.kind, rules)

    def neural_cases(
        self, passage: Passage, rules: _Rules
    ) -> Generator[None, None, list[NeuralCase]]:
        return self._cases.of(self._find_cases, passage.text, passage.kind, rules)

    def _detect(self, text: str, kind: Kind, rules: _Rules) -> Generator[None, None, list[Fault]]:
        passage, faults = self.context.look_up.tokens(text, kind), list[Fault]()
        readers = _sentence_readers(rules) if passage.is_running_text else ()
        for detector in DETECTORS if passage.suspects else readers:
            if not (detector in readers if detector.reads_sentences else passage.undecided):
                continue
            known = len(faults)
            for fault in detector.detect(passage, self.context):
                if fault:
                    faults.append(fault)
                yield None
            if len(faults) > known and _settle(passage, without_overlaps(faults)):
                break
        return without_overlaps(faults) if faults else faults

    def _find_cases(
        self, text: str, kind: Kind, rules: _Rules
    ) -> Generator[None, None, list[NeuralCase]]:
        faults = yield from self._faults.of(self._detect, text, kind, rules)
        passage = self.context.look_up.tokens(text, kind)
        return (yield from neural_cases(passage, faults, self.context))


@lru_cache(maxsize=16)
def _sentence_readers(rules: _Rules) -> tuple[Detector, ...]:
    return tuple(
        detector
        for detector in DETECTORS
        if detector.reads_sentences and any(rule.id in rules for rule in detector.rules)
    )


def _settle(passage: Tokens, standing: list[Fault]) -> bool:
    """Close the suspects that these faults cover. Return whether all the passage is exempt."""
    taken = Spans(fault[:2] for fault in standing)
    passage.undecided = [
        word for word in passage.suspects if not taken.overlaps(word.start, word.end)
    ]
    return any(fault[:2] == (0, len(passage.text)) and not fault.rule.code for fault in standing)


class _PassageCache(Generic[_Found]):
    """What was found in recent passages, with the facts of the index that it rests on."""

    def __init__(self, trail: Trail) -> None:
        self._trail = trail
        self._known: dict[tuple[str, Kind, _Rules], tuple[list[_Found], tuple[str, ...]]] = {}
        self._characters = 0

    def of(
        self,
        find: Callable[[str, Kind, _Rules], Generator[None, None, list[_Found]]],
        text: str,
        kind: Kind,
        rules: _Rules,
    ) -> Generator[None, None, list[_Found]]:
        key = (text, kind, rules)
        if (known := self._known.get(key)) is None:
            outer = self._trail.begin()
            found = yield from find(*key)
            if self._characters > _CHARACTERS_KEPT:
                self._known, self._characters = {}, 0
            known = self._known[key] = found, self._trail.end(outer)
            self._characters += len(text) + _OVERHEAD + _FAULT_SIZE * len(found)
        if known[1]:
            self._trail.note(*known[1])
        return known[0]
