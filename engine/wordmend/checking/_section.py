"""Checks one section: its passages, and then the names that it uses or mentions."""

import re
from bisect import bisect_right
from collections.abc import Callable, Generator, Set
from functools import cache
from typing import NamedTuple

from wordmend.checking._finding import (
    FORBIDDEN_WORD,
    MISSPELLING,
    WRONG_WORD,
    Finding,
    Origin,
)
from wordmend.checking._pipeline import Pipeline
from wordmend.checking._review import Review
from wordmend.lexicon import bare_key
from wordmend.text import Guard, Kind, Passage, Spans
from wordmend.text.formats import Format, spans_with_names

# Between two words of one finding, the source may have white space and a comment's leader.
_PLAIN_GAP = re.compile(r"[\w'’]+(?:\s[\s#/*>;!%-]*)?\s[\w'’]+")
# An example is full of made-up words, so only a sure finding is worth reporting.
_IN_EXAMPLES = frozenset({MISSPELLING, FORBIDDEN_WORD})
_CHARACTERS_A_STEP = 300  # Of passages that are plainly right.

# For a passage in another format or language than its document's. None if it cannot be checked.
PipelineOf = Callable[[Passage], Pipeline | None]


class Wanted(NamedTuple):
    """Which findings to look for."""

    kinds: frozenset[Kind]
    codes: frozenset[str]
    ignored: frozenset[str]  # Bare keys.
    is_reviewed: bool = False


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
        self._prose: list[tuple[Pipeline, Passage]] = []  # For the review.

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
            if Kind.NAME in wanted.kinds and MISSPELLING in wanted.codes:
                yield from self._check_mentions(form, read)
        # A string may hold other strings, so passages can overlap.
        return sorted(self._found, key=lambda finding: finding.start)

    def review(self, findings: list[Finding]) -> Review | None:
        """For what `findings` returned. None if the language model would have nothing to read."""
        return Review(findings, self._prose, self._finding) if self._prose else None

    def _check_passage(self, pipeline: Pipeline, passage: Passage) -> Generator[None, None, None]:
        wanted, is_example = self._wanted, passage.guest and passage.guest.is_example
        codes = wanted.codes & _IN_EXAMPLES if is_example else wanted.codes
        for fault in (yield from pipeline.faults(passage, WRONG_WORD in codes)):
            self._report(Origin(pipeline.key, passage, fault), codes)
        if wanted.is_reviewed and WRONG_WORD in codes and _is_english(pipeline, passage):
            self._prose.append((pipeline, passage))

    def _check_mentions(self, form: Format, read: list[Passage]) -> Generator[None, None, None]:
        if not (spans := spans_with_names(form, self._text)):
            return
        in_order = cache(lambda: sorted((it for it in read if it.text), key=lambda it: it.start))

        def is_shown(start: int, name: str) -> bool:
            return _is_shown(in_order(), start, name)

        text = form.unescaped(self._text)
        mentions = yield from self._usual.mentions.in_text(text, spans, is_shown)
        if not mentions:
            return
        reported = Spans((it.start, it.end) for it in self._found)
        for name, fault in mentions:
            end = name.start + len(name.text)
            if not reported.overlaps(name.start, end):
                self._report(Origin(self._usual.key, name, fault), self._wanted.codes)

    def _report(self, origin: Origin, codes: Set[str]) -> None:
        if origin.fault.code in codes and (finding := self._finding(origin)):
            self._found.append(finding)

    def _finding(self, origin: Origin) -> Finding | None:
        _, passage, fault = origin
        start, end = passage.start + fault.start, passage.start + fault.end
        word = self._text[start:end]
        spans_markup = len(origin.typed.split()) > 1 and not _PLAIN_GAP.fullmatch(word)
        is_ignored = bare_key(origin.typed) in self._wanted.ignored
        if spans_markup or is_ignored or self._skipped.overlaps(start, end):
            return None
        return Finding(
            start=start,
            end=end,
            word=word,
            code=fault.code,
            probability=fault.probability,
            _origin=origin,
        )


def _is_english(pipeline: Pipeline, passage: Passage) -> bool:
    """Whether it is running text that the language model can read."""
    return passage.kind in (Kind.PROSE, Kind.COMMENT) and pipeline.vocabulary.is_english


def _is_shown(read: list[Passage], start: int, name: str) -> bool:
    """Whether a passage has the name unmasked, and so has had its say."""
    last = bisect_right(read, start, key=lambda it: it.start)
    at = start + len(name) // 2  # Its first letter may be an escape's: `\\nname`.
    return any(
        it.text[at - it.start : at - it.start + 1] == name[at - start]
        for it in read[max(last - 3, 0) : last + 1]
        if it.start <= at
    )
