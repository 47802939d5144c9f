"""A section's second reading, by the language model. It follows the check, and never holds it up.

The engine only puts questions and weighs answers. A front end has them answered as suits it.
"""

from collections.abc import Callable, Generator
from typing import NamedTuple

from wordmend.checking._doubts import Doubt, is_open_to_doubt
from wordmend.checking._finding import Finding, Origin, origin_of
from wordmend.checking._pipeline import Pipeline
from wordmend.neural import Answer, Answers, Question
from wordmend.text import Passage, Spans

FindingOf = Callable[[Origin], Finding | None]  # None for a fault that is not to be reported.


class Query(NamedTuple):
    """A question about a span of a section."""

    start: int
    end: int
    question: Question


class Review:
    """Keeps the answers that it is given, so its findings only ever move on from the plain ones."""

    def __init__(
        self, plain: list[Finding], prose: list[tuple[Pipeline, Passage]], finding_of: FindingOf
    ) -> None:
        self._plain = self._findings = plain
        self._unread = prose[::-1]
        self._finding_of = finding_of
        self._doubts: list[tuple[Pipeline, Passage, Doubt]] = []
        self._answers: dict[int, Answer] = {}  # By the doubt's index.

    @property
    def is_sifted(self) -> bool:
        return not self._unread

    @property
    def is_done(self) -> bool:
        return self.is_sifted and len(self._answers) == len(self._doubts)

    def queries(self) -> Generator[None, None, list[Query]]:
        """Those that still lack an answer. It yields between short steps."""
        while self._unread:
            pipeline, passage = last = self._unread[-1]
            doubts = yield from pipeline.doubts(passage)
            if self._unread and self._unread[-1] is last:  # Else another caller was faster.
                self._unread.pop()
                self._doubts += [(pipeline, passage, it) for it in doubts]
            yield None
        return [
            Query(passage.start + doubt.start, passage.start + doubt.end, doubt.question)
            for index, (_, passage, doubt) in enumerate(self._doubts)
            if index not in self._answers
        ]

    def findings(self, answers: Answers) -> list[Finding]:
        """In order. It is the same list as last time, unless a verdict has changed."""
        known = len(self._answers)
        for index, (_, _, doubt) in enumerate(self._doubts if known < len(self._doubts) else ()):
            if index not in self._answers and (answer := answers(doubt.question)):
                self._answers[index] = answer
        if len(self._answers) > known:
            judged = self._judged()
            if _verdicts(judged) != _verdicts(self._findings):
                self._findings = judged
        return self._findings

    def _judged(self) -> list[Finding]:
        judged, found = set(), []
        for index, answer in sorted(self._answers.items()):
            pipeline, passage, doubt = self._doubts[index]
            judged.add((passage.start + doubt.start, passage.start + doubt.end))
            fault = doubt.fault(answer)
            if fault and (finding := self._finding_of(Origin(pipeline.key, passage, fault))):
                found.append(finding)
        kept = [
            it
            for it in self._plain
            if not (is_open_to_doubt(origin_of(it).fault) and (it.start, it.end) in judged)
        ]
        taken, reached = Spans((it.start, it.end) for it in kept), 0
        for finding in sorted(found, key=lambda it: (it.start, -it.end)):
            if finding.start >= reached and not taken.overlaps(finding.start, finding.end):
                kept.append(finding)
                reached = finding.end
        return sorted(kept, key=lambda it: it.start)


def _verdicts(findings: list[Finding]) -> list[object]:
    return [(it.start, origin_of(it).fault) for it in findings]
