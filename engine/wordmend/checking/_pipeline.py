"""Sends each passage to the pipeline for its language, which runs the detectors over it."""

from collections.abc import Callable, Generator, Iterable, Iterator, Sequence
from functools import cache, lru_cache
from heapq import merge
from typing import NamedTuple

from wordmend.checking._finding import VocabularyKey
from wordmend.detectors import (
    DETECTORS,
    FORBIDDEN,
    CheckContext,
    Detector,
    Fault,
    Tokens,
    failing_as_without_lists,
    may_depend_on_lists,
    tentatively,
    uses_in,
    without_overlaps,
)
from wordmend.languages import code_of
from wordmend.languages.identifying import Around, Choice, Guess, Plan, Survey, Surveyor
from wordmend.project import InDocument, Trail, Use
from wordmend.suggesting import FixRanker, ranker_for
from wordmend.text import Guest, Kind, Passage, Spans, Switch, divided

_CHARACTERS_KEPT = 2_000_000
_OVERHEAD = 200  # The memory that a cached passage takes beside its text, in characters.
_FAULT_SIZE = 40  # Likewise for each fault and use. In a table of ids, every word is one.

CHARACTERS_A_STEP = 1000  # Of passages that are plainly right.
# With this share of suspects among so many chunks, a text was taken for the wrong language.
_MISTAKEN_SHARE, _MISTAKEN_SIZE = 0.3, 8

_Rules = frozenset[str]  # The ids of those that are wanted.
DocumentFacts = tuple[tuple[str, InDocument], ...]  # Of some of a passage's suspects, by key.
_Question = tuple[str, Kind, _Rules, DocumentFacts]


class Detected(NamedTuple):
    """A passage's faults in order, and its suspects for the document to count."""

    faults: list[Fault]  # They include exemptions, and may include faults of other rules.
    uses: tuple[Use, ...]


ONLY_FORBIDDEN = frozenset({FORBIDDEN.id})  # For text that is not ours to judge.
_NOTHING = Detected([], ())


class Pipeline:
    """It is out of date once `revision` differs from the vocabulary's: a word list has changed.

    Its generators yield between short steps, and return their result. `unlisted` gives its like
    without any word list.
    """

    def __init__(
        self,
        key: VocabularyKey,
        context: CheckContext,
        unlisted: Callable[[], "Pipeline"] | None = None,
    ) -> None:
        self.key = key
        self.context = context
        self.revision = context.vocabulary.revision
        self.unlisted = unlisted if context.vocabulary.has_listed_words else None
        self.is_plainly_right: Callable[[str, Kind], bool] = (
            self._is_right_and_allowed
            if context.vocabulary.bans.has_phrases
            else context.look_up.is_plainly_right
        )
        self._cache = _PassageCache(context.project.trail)

    @property
    def ranker(self) -> FixRanker:
        return self.context.part(ranker_for)

    def detected(
        self, passage: Passage, rules: _Rules, facts: DocumentFacts = ()
    ) -> Generator[None, None, Detected]:
        return self._cache.of(self._detect, (passage.text, passage.kind, rules, facts))

    def looked_up(self, passage: Passage) -> Detected:
        """With no detector run on it."""
        tokens = self.context.look_up.tokens(passage.text, passage.kind)
        return Detected([], tuple(uses_in(tokens))) if tokens.suspects else _NOTHING

    def _is_right_and_allowed(self, text: str, kind: Kind) -> bool:
        phrases = self.context.vocabulary.bans.phrases_in(text)
        return self.context.look_up.is_plainly_right(text, kind) and not any(phrases)

    def _detect(
        self, text: str, kind: Kind, rules: _Rules, facts: DocumentFacts
    ) -> Generator[None, None, Detected]:
        passage, faults = self.context.look_up.tokens(text, kind), list[Fault]()
        passage.in_document.update(facts)
        has_sentences = passage.is_running_text and not self.key.is_tentative
        for detector in _detectors_for(rules, has_sentences, bool(passage.suspects)):
            if not (detector.reads_sentences or passage.undecided):
                continue
            known = len(faults)
            for fault in detector.detect(passage, self.context):
                if fault:
                    faults.append(fault)
                yield None
            if len(faults) > known and _settle(passage, without_overlaps(faults)):
                uses: tuple[Use, ...] = ()
                break
        else:
            uses = tuple(uses_in(passage)) if passage.suspects and not facts else ()
        if not (faults or uses):
            return _NOTHING
        faults = without_overlaps(faults)
        if self.key.is_tentative:
            faults = tentatively(faults)
        elif self.unlisted and any(map(may_depend_on_lists, faults)):
            plain, _ = yield from self.unlisted().detected(Passage(0, text, kind), rules, facts)
            vocabulary = self.context.vocabulary
            faults = without_overlaps(failing_as_without_lists(text, faults, plain, vocabulary))
        return Detected(faults, uses)


@lru_cache(maxsize=64)
def _detectors_for(rules: _Rules, is_running_text: bool, has_suspects: bool) -> list[Detector]:
    if rules == ONLY_FORBIDDEN:
        return [detector for detector in DETECTORS if FORBIDDEN in detector.rules]
    return [
        detector
        for detector in DETECTORS
        if (
            (is_running_text or detector.reads_strings)
            and any(rule.id in rules for rule in detector.rules)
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


class Pipelines:
    """Those for the languages and the guests of one document. `usual` has all that is on."""

    def __init__(
        self, usual: Pipeline, plan: Plan, get: Callable[[VocabularyKey], Pipeline]
    ) -> None:
        self.usual = usual
        self.plan = plan
        self._get = get
        self.of = cache(self._of)
        self.for_names = cache(self._for_names)

    def _of(self, tag: str, is_declared: bool, guest: Guest | None) -> Pipeline | None:
        """None if the language has no dictionary."""
        choice = self.plan.choice(tag, is_declared=is_declared)
        return self._chosen(choice, guest) if choice else None

    def _for_names(self, guest: Guest | None) -> Pipeline:
        return self._chosen(self.plan.choice_for_names(), guest)

    def _chosen(self, choice: Choice, guest: Guest | None) -> Pipeline:
        key = self.usual.key._replace(**choice._asdict())
        return self._get(key._replace(is_code=guest.is_code, terms=guest.terms) if guest else key)


class Reading:
    """A section's passages, with what each says of its language. A check uses it up."""

    def __init__(self) -> None:
        self.passages: list[Passage] = []  # As the format gave them.
        self.names: list[Passage] = []
        self.declared: list[Passage] = []
        self.others: list[Passage] = []
        self.guesses: list[Guess] = []  # Of the others.
        self.survey = Survey()

    def read(
        self,
        passages: Iterable[Passage],
        switches: Sequence[Switch],
        is_wanted: Callable[[Passage], bool],
        surveyor: Surveyor,
    ) -> Generator[None, None, None]:
        unpaused = 0
        for whole in passages:
            self.passages.append(whole)
            for passage in divided(whole, switches) if switches else (whole,):
                if not (passage.text and is_wanted(passage)):
                    continue
                if passage.kind is Kind.NAME:
                    self.names.append(passage)
                elif passage.language:
                    self.declared.append(passage)
                    self.survey.declared.add(code_of(passage.language))
                else:
                    self.others.append(passage)
                    self.guesses.append(surveyor.note(passage.text, self.survey))
            if not whole.text or (unpaused := unpaused + len(whole.text)) >= CHARACTERS_A_STEP:
                unpaused = 0
                yield None


def routed(
    reading: Reading, pipelines: Pipelines, around: Around
) -> Iterator[tuple[Passage, Pipeline | None, str]]:
    """Each passage in order, with what checks it. If nothing does, a tag says what is missing."""
    plan = pipelines.plan

    def by_content() -> Iterator[tuple[Passage, Pipeline | None, str]]:
        tags = plan.tags([passage.text for passage in reading.others], reading.guesses, around)
        for passage, tag in zip(reading.others, tags, strict=True):
            pipeline = pipelines.of(tag, False, passage.guest)
            is_mistaken = (
                pipeline
                and pipeline.key.is_tentative
                and plan.is_guessed(tag)
                and _is_mistaken(passage, pipeline)
            )
            yield (passage, None, "") if is_mistaken else (passage, pipeline, tag)

    names = ((own, pipelines.for_names(own.guest), "") for own in reading.names)
    declared = (
        (own, pipelines.of(own.language, True, own.guest), own.language) for own in reading.declared
    )
    return merge(by_content(), names, declared, key=lambda own: own[0].start)


def _is_mistaken(passage: Passage, pipeline: Pipeline) -> bool:
    size, unknown = pipeline.context.look_up.count_suspects(passage.text)
    return size >= _MISTAKEN_SIZE and unknown >= _MISTAKEN_SHARE * size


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
