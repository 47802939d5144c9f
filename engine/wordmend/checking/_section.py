"""Checks one section: its passages, and then the names that it uses or mentions."""

import re
from bisect import bisect_right
from collections.abc import Callable, Generator, Sequence
from functools import cache, lru_cache
from operator import attrgetter
from typing import NamedTuple

from wordmend.checking._finding import Finding, VocabularyKey
from wordmend.checking._pipeline import Pipeline
from wordmend.checking._review import Precedent, Prose, Review, has_confusion
from wordmend.detectors import CODES, RULES, SOURCE_DETECTORS, Origin
from wordmend.detectors.sentence import SENTENCE_RULES
from wordmend.lexicon import bare_key
from wordmend.text import Guard, Kind, Passage, Spans
from wordmend.text.formats import Format, spans_with_names

# Between the words of one finding, the source may have white space and a comment's leader.
_PLAIN_GAP = re.compile(r"\s(?:[\s#/*>;!%-]*\s)?")
_CHARACTERS_A_STEP = 1000  # Of passages that are plainly right.
_RUNNING_TEXT = (Kind.PROSE, Kind.COMMENT)
_START = attrgetter("start")

# For a passage in another format or language than its document's. None if it cannot be checked.
PipelineOf = Callable[[Passage], Pipeline | None]


class Wanted(NamedTuple):
    """Which findings to look for."""

    kinds: frozenset[Kind]
    rules: frozenset[str]  # Their ids.
    ignored: frozenset[str]  # Bare keys.
    is_thorough: bool = False


class SectionCheck:
    """One check of one section's text. `skipped` has what directives and patterns leave out."""

    def __init__(
        self, text: str, usual: Pipeline, for_guest: PipelineOf, wanted: Wanted, skipped: Spans
    ) -> None:
        self._text = text
        self._usual = usual
        self._for_guest = for_guest
        self._wanted = wanted
        self._skipped = skipped
        self._found: list[Finding] = []
        self._prose: list[Prose] = []  # For the review.

    def findings(
        self, form: Format, guard: Guard, most: int
    ) -> Generator[None, None, list[Finding]]:
        """In order. It stops once there are more than `most`."""
        wanted, read, unpaused = self._wanted, [], 0
        for passage in form.read(self._text, guard):
            if len(self._found) > most:
                break
            read.append(passage)
            text, kind = passage.text, passage.kind
            pipeline = (
                self._for_guest(passage) if passage.guest or passage.language else self._usual
            )
            if pipeline and kind in wanted.kinds and not pipeline.is_plainly_right(text, kind):
                yield from self._check_passage(pipeline, passage)
            elif text and (unpaused := unpaused + len(text)) < _CHARACTERS_A_STEP:
                continue
            unpaused = 0
            yield None
        else:
            if Kind.NAME in wanted.kinds:
                yield from self._check_source(form, read)
        # A string may hold other strings, so passages can overlap.
        return sorted(self._found, key=_START)

    def review(self, findings: list[Finding], precedents: Sequence[Precedent]) -> Review | None:
        """For what `findings` returned. None if the sentence model would have nothing to read."""
        if not self._prose:
            return None
        return Review(self._text, findings, self._prose, self._finding, precedents)

    def _check_passage(self, pipeline: Pipeline, passage: Passage) -> Generator[None, None, None]:
        rules = self._wanted.rules
        if passage.guest and passage.guest.is_example:
            rules = _in_examples(rules)
        faults, known = (yield from pipeline.faults(passage, rules)), len(self._found)
        for fault in faults:
            if fault.rule.id in rules:
                self._report(Origin(passage, fault), pipeline.key)
        is_read_whole = self._wanted.is_thorough and _wants_sentences(rules)
        if (
            (is_read_whole or (len(self._found) > known and has_confusion(faults)))
            and passage.kind in _RUNNING_TEXT
            and pipeline.context.language.has_sentence_model
            and not any(fault.language for fault in faults)
            and not self._skipped.covers(passage.start, passage.start + len(passage.text))
        ):
            self._prose.append(Prose(pipeline, passage, faults, is_read_whole))

    def _check_source(self, form: Format, read: list[Passage]) -> Generator[None, None, None]:
        """These detectors come last, and have no say on a name in which a passage has a finding."""
        wanted = self._wanted.rules
        detectors = [
            own for own in SOURCE_DETECTORS if any(rule.id in wanted for rule in own.rules)
        ]
        if not (detectors and (spans := spans_with_names(form, self._text))):
            return
        in_order = cache(lambda: sorted((passage for passage in read if passage.text), key=_START))

        def is_shown(start: int, name: str) -> bool:
            return _is_shown(in_order(), start, name)

        text, origins = form.unescaped(self._text), []
        for detector in detectors:
            for origin in detector.detect(text, spans, is_shown, self._usual.context):
                if origin:
                    origins.append(origin)
                yield None
        reported = Spans((found.start, found.end) for found in self._found) if origins else None
        for origin in origins:
            start, name = origin.passage[:2]
            if reported and not reported.overlaps(start, start + len(name)):
                self._report(origin, self._usual.key)

    def _report(self, origin: Origin, vocabulary: VocabularyKey) -> None:
        if finding := self._finding(origin, vocabulary):
            self._found.append(finding)

    def _finding(self, origin: Origin, vocabulary: VocabularyKey) -> Finding | None:
        passage, fault = origin
        start, end = passage.start + fault.start, passage.start + fault.end
        word = self._text[start:end]
        if not fault.rule.code or fault.rule.id not in self._wanted.rules:
            return None
        is_ignored = bare_key(origin.typed) in self._wanted.ignored
        if is_ignored or _spans_markup(origin.typed, word) or self._skipped.overlaps(start, end):
            return None
        return Finding(
            start=start,
            end=end,
            word=word,
            code=fault.rule.code,
            probability=fault.probability,
            _origin=origin,
            _vocabulary=vocabulary,
        )


@lru_cache(maxsize=16)
def _in_examples(rules: frozenset[str]) -> frozenset[str]:
    return frozenset(name for name in rules if CODES[RULES[name].code or ""].is_in_examples)


@lru_cache(maxsize=16)
def _wants_sentences(rules: frozenset[str]) -> bool:
    return any(rule.id in rules for rule in SENTENCE_RULES)


def _spans_markup(masked: str, written: str) -> bool:
    """Whether markup stands among several words, which a fix for them all would destroy."""
    words = masked.split()
    return len(words) > 1 and _PLAIN_GAP.split(written) != words


def _is_shown(read: list[Passage], start: int, name: str) -> bool:
    """Whether a passage has the name unmasked, and so has had its say."""
    last = bisect_right(read, start, key=_START)
    at = start + len(name) // 2  # Its first letter may be an escape's: `\\nname`.
    return any(
        passage.text[at - passage.start : at - passage.start + 1] == name[at - start]
        for passage in read[max(last - 3, 0) : last + 1]
        if passage.start <= at
    )
