"""Checks one section: its passages, and then the names that it uses or mentions.

At first each unknown word is judged as if the document had it only once. When all the sections are
counted, the passages for which that makes a difference are judged again.
"""

import re
from bisect import bisect_right
from collections.abc import Generator, Iterator, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import chain
from operator import attrgetter
from typing import NamedTuple

from wordmend.checking._finding import Finding, VocabularyKey, new_finding
from wordmend.checking._inputs import Ignored
from wordmend.checking._pipeline import (
    CHARACTERS_A_STEP,
    ONLY_FORBIDDEN,
    Detected,
    DocumentFacts,
    Pipeline,
    Pipelines,
    Reading,
    routed,
)
from wordmend.checking._review import Precedent, Prose, Review, has_confusion
from wordmend.detectors import (
    CODES,
    OTHER_LANGUAGE,
    RULES,
    SOURCE_DETECTORS,
    CheckContext,
    Fault,
    Origin,
)
from wordmend.detectors.sentence import SENTENCE_RULES
from wordmend.languages import NO_LANGUAGE
from wordmend.languages.identifying import Around
from wordmend.lexicon import bare_key
from wordmend.project import ONCE, DocumentWords, Use
from wordmend.text import CHUNK, WORD, Kind, Passage, Spans
from wordmend.text.formats import Format, spans_with_names

# Between the words of one finding, the source may have white space and a comment's leader.
_PLAIN_GAP = re.compile(r"\s(?:[\s#/*>;!%-]*\s)?")
_RUNNING_TEXT = (Kind.PROSE, Kind.COMMENT)
_START = attrgetter("start")


class Wanted(NamedTuple):
    """Which findings to look for."""

    kinds: frozenset[Kind]
    rules: frozenset[str]  # Their ids.
    ignored: Ignored
    is_thorough: bool = False
    learns: bool = True  # From the document's own words.


@dataclass(slots=True)
class _Checked:
    """A passage that has faults or suspects, or that the sentence model is to read."""

    pipeline: Pipeline
    passage: Passage
    rules: frozenset[str]
    first: Detected
    faults: list[Fault]  # Given these facts.
    facts: DocumentFacts = ()

    def facts_from(self, words: DocumentWords) -> DocumentFacts:
        """More uses of a word that has passed would only make it likelier to be right."""
        text, faults = self.passage.text, self.first.faults
        reported = {bare_key(text[own.start : own.end]) for own in faults if own.rule.code}
        known = ((key, words.of(key)) for key in dict.fromkeys(use.key for use in self.first.uses))
        return tuple(
            (key, facts)
            for key, facts in known
            if facts.twins or (facts is not ONCE and key in reported)
        )


class SectionCheck:
    """The check of one section's text. `skipped` has what directives and patterns leave out.

    Run `check` once, and `revise` whenever the document's words have changed. With a `focus`,
    the passages outside it are only looked up, so that the document's words are still counted.
    """

    def __init__(
        self, text: str, usual: Pipeline, wanted: Wanted, skipped: Spans, focus: Spans | None
    ) -> None:
        self._focus = focus
        self._text = text
        self._usual = usual
        self._wanted = wanted
        self._skipped = skipped
        self._checked: list[_Checked] = []
        self._uses_outside: list[Use] = []  # The focus.
        self.in_focus: list[tuple[Passage, Pipeline | None]] = []  # Empty without a focus.
        self._in_source: list[Origin] = []
        self._findings: list[Finding] | None = None
        self._names_key = usual.key
        # The first passage in each language that has no dictionary, by its tag.
        self.unchecked: dict[str, Passage] = {}
        self._hinted: tuple[str, ...] = ()
        self.found_at_first = 0
        self.keys: set[str] = set()  # Of its `uses`.
        self.is_outdated = True

    @property
    def uses(self) -> Iterator[Use]:
        return chain(self._uses_outside, *(checked.first.uses for checked in self._checked))

    def check(
        self, reading: Reading, form: Format, pipelines: Pipelines, around: Around, most: int
    ) -> Generator[None, None, None]:
        """It stops once it has found more than `most`."""
        unpaused = 0
        for passage, pipeline, tag in routed(reading, pipelines, around):
            if self.found_at_first > most:
                break
            if self._focus and self._focus.overlaps(
                passage.start, passage.start + len(passage.text)
            ):
                self.in_focus.append((passage, pipeline))
            if pipeline is None:
                yield from self._leave_unchecked(passage, tag)
            elif not pipeline.is_plainly_right(passage.text, passage.kind):
                yield from self._check_passage(pipeline, passage, self._wanted.rules)
            elif (unpaused := unpaused + len(passage.text)) < CHARACTERS_A_STEP:
                continue
            unpaused = 0
            yield None
        else:
            if Kind.NAME in self._wanted.kinds and not self._skipped.covers(0, len(self._text)):
                yield from self._check_source(form, reading.passages, pipelines)
        self.keys = {use.key for use in self.uses}

    def revise(self, words: DocumentWords) -> Generator[None, None, None]:
        """It may be given up, and run again."""
        for checked in self._checked:
            if checked.first.uses and (facts := checked.facts_from(words)) != checked.facts:
                faults, _ = yield from checked.pipeline.detected(
                    checked.passage, checked.rules, facts
                )
                if faults != checked.faults:
                    checked.faults, self._findings = faults, None
                checked.facts = facts
            if checked.first.uses:
                yield None
        self.is_outdated = False

    def findings(self, hinted: tuple[str, ...] = ()) -> list[Finding]:
        """In order. It is the same list as last time, unless `revise` has changed one.

        With `hinted`, it has the document's one hint that those languages are not checked.
        """
        if self._findings is None or hinted != self._hinted:
            self._hinted = hinted
            found = [finding for checked in self._checked for finding in self._found_in(checked)]
            found += filter(None, [self._hint(hinted)] if hinted else ())
            # Names come last, and have no say where a passage has a finding.
            reported = Spans((own.start, own.end) for own in found if self._in_source)
            for origin in self._in_source:
                start, name = origin.passage[:2]
                if not reported.overlaps(start, start + len(name)):
                    found += filter(None, [self._finding(origin, self._names_key)])
            # A string may hold other strings, so passages can overlap.
            self._findings = sorted(found, key=_START)
        return self._findings

    def review(self, precedents: Sequence[Precedent]) -> Review | None:
        """For today's `findings`. None if the sentence model would have nothing to read."""
        prose = [
            Prose(own.pipeline, own.passage, own.faults, self._is_read_whole(own.rules))
            for own in self._checked
            if self._is_reviewed(own)
        ]
        findings = self.findings(self._hinted)
        return Review(self._text, findings, prose, self._finding, precedents) if prose else None

    def _leave_unchecked(self, passage: Passage, tag: str) -> Generator[None, None, None]:
        look_up, vocabulary = self._usual.context.look_up, self._usual.context.vocabulary
        is_foreign = not passage.text.isascii() or look_up.count_suspects(passage.text)[1]
        if (
            tag not in ("", NO_LANGUAGE)
            and is_foreign
            and not (passage.guest and passage.guest.is_example)
        ):
            self.unchecked.setdefault(tag, passage)
        if vocabulary.forbids_anything or vocabulary.bans.has_phrases:
            yield from self._check_passage(self._usual, passage, ONLY_FORBIDDEN)

    def _hint(self, tags: tuple[str, ...]) -> Finding | None:
        """On the first word that no dictionary has."""
        passage = min((self.unchecked[tag] for tag in tags if tag in self.unchecked), key=_START)
        accepts, words = self._usual.context.vocabulary.accepts, WORD.finditer(passage.text)
        spans = [word.span() for word in words if word[0].isalpha() and not accepts(word[0])]
        for start, end in spans or [word.span() for word in CHUNK.finditer(passage.text)]:
            fault = Fault(start, end, OTHER_LANGUAGE, languages=tags)
            if finding := self._finding(Origin(passage, fault), self._usual.key):
                return finding
        return None

    def _check_passage(
        self, pipeline: Pipeline, passage: Passage, rules: frozenset[str]
    ) -> Generator[None, None, None]:
        if passage.guest and passage.guest.is_example:
            rules = _in_examples(rules)
        is_in_focus = self._is_in_focus(passage.start, passage.start + len(passage.text))
        first = (
            (yield from pipeline.detected(passage, rules))
            if is_in_focus
            else pipeline.looked_up(passage)
        )
        if rules == ONLY_FORBIDDEN:
            first = first._replace(uses=())
        if first.uses and (self._wanted.ignored.keys or self._is_skipped(passage)):
            # What is not to be reported is not to be suggested either.
            taught = (use for use in first.uses if use.key not in self._wanted.ignored.keys)
            first = first._replace(uses=() if self._is_skipped(passage) else tuple(taught))
        if not is_in_focus:
            self._uses_outside += first.uses
        elif first.faults or first.uses or self._wanted.is_thorough:
            self._checked.append(checked := _Checked(pipeline, passage, rules, first, first.faults))
            self.found_at_first += len(self._found_in(checked)) if first.faults else 0

    def _found_in(self, checked: _Checked) -> list[Finding]:
        found = (
            self._finding(Origin(checked.passage, fault), checked.pipeline.key)
            for fault in checked.faults
            if fault.rule.id in checked.rules
        )
        return list(filter(None, found))

    def _is_read_whole(self, rules: frozenset[str]) -> bool:
        return self._wanted.is_thorough and _wants_sentences(rules)

    def _is_reviewed(self, checked: _Checked) -> bool:
        passage, faults = checked.passage, checked.faults
        return (
            passage.kind in _RUNNING_TEXT
            and (
                self._is_read_whole(checked.rules)
                or (has_confusion(faults) and bool(self._found_in(checked)))
            )
            and checked.pipeline.context.language.has_sentence_model
            and not checked.pipeline.key.is_tentative
            and not self._is_skipped(passage)
        )

    def _is_in_focus(self, start: int, end: int) -> bool:
        return self._focus is None or self._focus.overlaps(start, end)

    def _is_skipped(self, passage: Passage) -> bool:
        return self._skipped.covers(passage.start, passage.start + len(passage.text))

    def _check_source(
        self, form: Format, read: list[Passage], pipelines: Pipelines
    ) -> Generator[None, None, None]:
        wanted = self._wanted.rules
        detectors = [
            own for own in SOURCE_DETECTORS if any(rule.id in wanted for rule in own.rules)
        ]
        spans = spans_with_names(form, self._text) if detectors else []
        if not any(self._is_in_focus(*span) for span in spans):
            return
        in_order = cache(lambda: sorted((passage for passage in read if passage.text), key=_START))

        def is_shown(start: int, name: str) -> bool:
            return _is_shown(in_order(), start, name)

        text = form.unescaped(self._text)
        pipeline = pipelines.for_names(None)
        self._names_key = pipeline.key

        def found_by(context: CheckContext) -> Generator[None, None, list[Origin]]:
            origins = []
            for detector in detectors:
                for origin in detector.detect(text, spans, is_shown, context):
                    origins += [origin] if origin else []
                    yield None
            return origins

        found = [] if pipeline.key.is_tentative else (yield from found_by(pipeline.context))
        if found and pipeline.unlisted:  # Adding one word must never make another fail.
            names = {name for name, _ in (yield from found_by(pipeline.unlisted().context))}
            found = [origin for origin in found if origin.passage in names]
        self._in_source = found

    def _finding(self, origin: Origin, vocabulary: VocabularyKey) -> Finding | None:
        passage, fault = origin
        start, end = passage.start + fault.start, passage.start + fault.end
        word = self._text[start:end]
        if not fault.rule.code or fault.rule.id not in self._wanted.rules:
            return None
        is_ignored = self._wanted.ignored.covers(origin)
        if is_ignored or _spans_markup(origin.typed, word) or self._skipped.overlaps(start, end):
            return None
        return new_finding(origin, word, vocabulary)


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
