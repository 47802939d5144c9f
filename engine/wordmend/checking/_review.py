"""A section's second reading, by the sentence model. It follows the check, and never holds it up.

The engine runs no network. It says which sentences need tags, and which questions the optional
large model should answer, and a front end gets those as suits it.
"""

from bisect import bisect_right
from collections.abc import Callable, Generator, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from wordmend.checking._finding import Finding, VocabularyKey, origin_of
from wordmend.checking._pipeline import Pipeline
from wordmend.detectors import Fault, Origin, without_overlaps
from wordmend.detectors.realword import CONFUSED_WORD
from wordmend.detectors.sentence import (
    Proposal,
    is_running_sentence,
    is_worth_rescoring,
    log_odds_of,
    proposals,
    question_about,
    verdicts,
    words_in,
)
from wordmend.models.neural import Answer, Answers, Question
from wordmend.models.tagger import Edits, Words
from wordmend.text import Passage, Spans, sentences

FindingOf = Callable[[Origin, VocabularyKey], Finding | None]  # None if it is not to be reported.
EditsOf = Callable[[Words], Edits | None]  # None where the tagger has not answered.

_SURROUNDINGS = 12  # Characters on each side of a verdict. An edit among them ends it.


class Prose(NamedTuple):
    """A passage to review, with the faults and exemptions that the detectors gave it."""

    pipeline: Pipeline
    passage: Passage
    faults: Sequence[Fault]
    is_read_whole: bool  # Else only the sentences with a confusion are read, for that alone.


class Terms(NamedTuple):
    """What a verdict depends on beside its sentence."""

    slip_level: int
    has_large_model: bool


class Untagged(NamedTuple):
    """A sentence, with its span in the section."""

    start: int
    end: int
    words: Words


class Query(NamedTuple):
    """A question for the large model about a span of the section."""

    start: int
    end: int
    question: Question


class Precedent(NamedTuple):
    """A verdict on an earlier version, which holds until its sentence has been read again."""

    surroundings: str
    fault: Fault  # With offsets in those.
    stands: bool  # Else it is a confusion that was not confirmed.


@dataclass(slots=True, eq=False)
class _Sentence:
    """One that is to be read, and what is known of it so far. Its offsets are in its passage."""

    prose: Prose
    start: int
    end: int
    words: Words
    is_read_whole: bool
    confusions: list[Fault]
    proposals: list[tuple[Proposal, Question]] | None = None  # None until it is tagged.
    verdicts: dict[Terms, list[Fault]] = field(default_factory=dict)


class Review:
    """Keeps what it is told. Its generators yield between short steps, and may be given up."""

    def __init__(
        self,
        text: str,
        plain: list[Finding],
        prose: list[Prose],
        finding_of: FindingOf,
        precedents: Sequence[Precedent] = (),
    ) -> None:
        self._text = text
        self._plain = self._findings = plain
        self._prose = sorted(prose, key=lambda own: own.passage.start)
        self._unsifted = self._prose[::-1]
        self._finding_of = finding_of
        self._sentences: list[_Sentence] = []  # But for those of which nothing is to be said.
        self._answers: dict[Question, Answer] = {}
        self._provisional = list(self._placed(precedents))
        self._judged_on: Terms | None = None  # None if there is news since.
        self._verdicts: list[tuple[Prose, Fault, bool]] = self._provisional

    def untagged(self, edits_of: EditsOf) -> Generator[None, None, list[Untagged]]:
        """Take the tags that there are, and return the sentences that still lack theirs."""
        while self._unsifted:
            self._sentences += _sentences_of(self._unsifted.pop())
            self._judged_on = None
            yield None
        for sentence in self._sentences:
            if sentence.proposals is None and (edits := edits_of(sentence.words)) is not None:
                sentence.proposals, self._judged_on = _proposals(sentence, edits), None
                yield None
        self._sentences = [own for own in self._sentences if own.proposals != []]
        return [
            Untagged(
                own.prose.passage.start + own.start, own.prose.passage.start + own.end, own.words
            )
            for own in self._sentences
            if own.proposals is None
        ]

    def unanswered(self, answers: Answers, terms: Terms) -> list[Query]:
        """Likewise for the large model, in the sentences that are tagged."""
        queries = []
        for sentence in (own for own in self._sentences if terms not in own.verdicts):
            offset = sentence.prose.passage.start
            for proposal, _, question in _weighed(sentence, terms):
                if question and question not in self._answers:
                    if answer := answers(question):
                        self._answers[question], self._judged_on = answer, None
                    else:
                        fault = proposal.fault
                        queries.append(Query(offset + fault.start, offset + fault.end, question))
        return queries

    def findings(self, terms: Terms) -> list[Finding]:
        """In order. It is the same list as last time, unless a verdict has changed."""
        if self._judged_on != terms:
            self._judged_on, self._verdicts = terms, list(self._verdicts_on(terms))
            judged = self._judged() if self._verdicts else self._plain
            if list(map(_in_section, judged)) != list(map(_in_section, self._findings)):
                self._findings = judged
        return self._findings

    def precedents(self) -> Iterator[Precedent]:
        for prose, fault, stands in self._verdicts:
            start = max(fault.start - _SURROUNDINGS, 0)
            end = min(fault.end + _SURROUNDINGS, len(prose.passage.text))
            surroundings = self._text[prose.passage.start + start : prose.passage.start + end]
            yield Precedent(surroundings, _shifted(fault, -start), stands)

    def _placed(self, precedents: Iterable[Precedent]) -> Iterator[tuple[Prose, Fault, bool]]:
        starts = [own.passage.start for own in self._prose]
        for surroundings, fault, stands in dict.fromkeys(precedents):
            at = -1
            while (at := self._text.find(surroundings, at + 1)) >= 0:
                prose = self._prose[max(bisect_right(starts, at + fault.start) - 1, 0)]
                placed = _shifted(fault, at - prose.passage.start)
                if placed.start >= 0 and placed.end <= len(prose.passage.text):
                    yield prose, placed, stands

    def _verdicts_on(self, terms: Terms) -> Iterator[tuple[Prose, Fault, bool]]:
        """Each with whether it adds a fault, or else dismisses one."""
        waiting = [(own, 0, len(own.passage.text)) for own in self._unsifted]
        for sentence in self._sentences:
            if (faults := self._faults_of(sentence, terms)) is None:
                waiting.append((sentence.prose, sentence.start, sentence.end))
                continue
            prose, confusions = sentence.prose, sentence.confusions
            yield from ((prose, fault, True) for fault in faults if fault not in confusions)
            yield from ((prose, fault, False) for fault in confusions if fault not in faults)
        for prose, fault, stands in self._provisional:
            if any(own is prose and start <= fault.start < end for own, start, end in waiting):
                yield prose, fault, stands

    def _faults_of(self, sentence: _Sentence, terms: Terms) -> list[Fault] | None:
        """None while a model has yet to speak."""
        if terms not in sentence.verdicts and sentence.proposals is not None:
            weighed = list(_weighed(sentence, terms))
            if all(not question or question in self._answers for *_, question in weighed):
                answered = [
                    (proposal, by_trees, self._answers[question] if question else None)
                    for proposal, by_trees, question in weighed
                ]
                found = verdicts(
                    answered, sentence.confusions, is_read_whole=sentence.is_read_whole
                )
                sentence.verdicts = {terms: list(found)}
        return sentence.verdicts.get(terms)

    def _judged(self) -> list[Finding]:
        dismissed, found = set(), []
        for prose, fault, stands in self._verdicts:
            if not stands:
                dismissed.add((prose.passage.start + fault.start, fault.rule))
            elif finding := self._finding_of(Origin(prose.passage, fault), prose.pipeline.key):
                found.append(finding)
        kept = (
            own for own in self._plain if (own.start, origin_of(own).fault.rule) not in dismissed
        )
        by_fault = {_in_section(finding): finding for finding in (*kept, *found)}
        return [by_fault[fault] for fault in without_overlaps(by_fault)]


def has_confusion(faults: Iterable[Fault]) -> bool:
    return any(fault.rule is CONFUSED_WORD for fault in faults)


def _sentences_of(prose: Prose) -> Iterator[_Sentence]:
    for pieces in sentences(prose.passage.text):
        start, end, words = pieces[0].start, pieces[-1].end, words_in(pieces)
        inside = [fault for fault in prose.faults if start <= fault.start < end]
        confusions = [fault for fault in inside if fault.rule is CONFUSED_WORD]
        is_read_whole = prose.is_read_whole and is_running_sentence(words)
        if is_read_whole or confusions:
            yield _Sentence(prose, start, end, words, is_read_whole, confusions)


def _proposals(sentence: _Sentence, edits: Edits) -> list[tuple[Proposal, Question]]:
    pipeline, passage, faults, _ = sentence.prose
    pieces = next(own for own in sentences(passage.text) if own[0].start == sentence.start)
    # Beside another fault, the tagger mostly sees that one.
    taken = Spans(
        (own.start - 2, own.end + 2)
        for own in faults
        if own.rule.code and own.rule is not CONFUSED_WORD
    )
    exempt = Spans(own[:2] for own in faults if not own.rule.code)
    spans = [confusion[:2] for confusion in sentence.confusions]
    return [
        (proposal, question_about(proposal, pieces, passage.text))
        for proposal in proposals(passage, pieces, edits, pipeline.context)
        if proposal.fault[:2] in spans
        or (
            sentence.is_read_whole
            and not any(own.overlaps(*proposal.fault[:2]) for own in (taken, exempt))
        )
    ]


def _weighed(
    sentence: _Sentence, terms: Terms
) -> Iterator[tuple[Proposal, float, Question | None]]:
    """Each with the trees' log-odds, and its question if the large model is to have a say."""
    for proposal, question in sentence.proposals or ():
        by_trees = log_odds_of(proposal, terms.slip_level)
        is_asked = terms.has_large_model and is_worth_rescoring(proposal, by_trees)
        yield proposal, by_trees, question if is_asked else None


def _shifted(fault: Fault, by: int) -> Fault:
    return fault._replace(start=fault.start + by, end=fault.end + by)


def _in_section(finding: Finding) -> Fault:
    return origin_of(finding).fault._replace(start=finding.start, end=finding.end)
