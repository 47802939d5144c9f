"""A section's second reading, by the neural model. It follows the check, and never holds it up.

The engine only puts questions and weighs answers. A front end has them answered as suits it.
"""

from collections.abc import Callable, Generator
from typing import NamedTuple

from wordmend.checking._finding import Finding, VocabularyKey, origin_of
from wordmend.checking._pipeline import Pipeline
from wordmend.detectors import Fault, Origin, without_overlaps
from wordmend.detectors.realword import NeuralCase, is_open_to_review
from wordmend.models.neural import Answer, Answers, Question
from wordmend.text import Passage

FindingOf = Callable[[Origin, VocabularyKey], Finding | None]  # None if it is not to be reported.


class Query(NamedTuple):
    """A question about a span of a section."""

    start: int
    end: int
    question: Question


class Review:
    """Keeps the answers that it is given, so its findings only ever move on from the plain ones."""

    def __init__(
        self,
        plain: list[Finding],
        prose: list[tuple[Pipeline, Passage]],
        rules: frozenset[str],
        finding_of: FindingOf,
    ) -> None:
        self._plain = self._findings = plain
        self._unread = prose[::-1]
        self._rules = rules
        self._finding_of = finding_of
        self._cases: list[tuple[Pipeline, Passage, NeuralCase]] = []
        self._answers: dict[int, Answer] = {}  # By the case's index.

    @property
    def is_sifted(self) -> bool:
        return not self._unread

    @property
    def is_done(self) -> bool:
        return self.is_sifted and len(self._answers) == len(self._cases)

    def queries(self) -> Generator[None, None, list[Query]]:
        """Those that still lack an answer. It yields between short steps."""
        while self._unread:
            pipeline, passage = last = self._unread[-1]
            cases = yield from pipeline.neural_cases(passage, self._rules)
            if self._unread and self._unread[-1] is last:  # Else another caller was faster.
                self._unread.pop()
                self._cases += [(pipeline, passage, case) for case in cases]
            yield None
        return [
            Query(passage.start + case.start, passage.start + case.end, case.question)
            for index, (_, passage, case) in enumerate(self._cases)
            if index not in self._answers
        ]

    def findings(self, answers: Answers) -> list[Finding]:
        """In order. It is the same list as last time, unless a verdict has changed."""
        known = len(self._answers)
        for index, (_, _, case) in enumerate(self._cases if known < len(self._cases) else ()):
            if index not in self._answers and (answer := answers(case.question)):
                self._answers[index] = answer
        if len(self._answers) > known:
            judged = self._judged()
            if _verdicts(judged) != _verdicts(self._findings):
                self._findings = judged
        return self._findings

    def _judged(self) -> list[Finding]:
        judged, found = set(), []
        for index, answer in sorted(self._answers.items()):
            pipeline, passage, case = self._cases[index]
            judged.add((passage.start + case.start, passage.start + case.end))
            fault = case.fault(answer)
            if fault and (finding := self._finding_of(Origin(passage, fault), pipeline.key)):
                found.append(finding)
        kept = (
            finding
            for finding in self._plain
            if (finding.start, finding.end) not in judged
            or not is_open_to_review(origin_of(finding).fault)
        )
        by_fault = {_in_section(finding): finding for finding in (*kept, *found)}
        return [by_fault[fault] for fault in without_overlaps(by_fault)]


def _in_section(finding: Finding) -> Fault:
    return origin_of(finding).fault._replace(start=finding.start, end=finding.end)


def _verdicts(findings: list[Finding]) -> list[Fault]:
    return list(map(_in_section, findings))
