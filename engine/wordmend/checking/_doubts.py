"""Judges wrong words with the language model's help.

1. A wide sieve gives each word of a passage up to three rivals.
2. Trees weigh each as _rivals.py does, with the project's own phrases. Few are left in *doubt*.
3. The language model says how likely the word and its rivals are in that place, and a few weights
   add that to what the trees said. training/weights.py fits them.
"""

from collections.abc import Generator, Iterable, Iterator
from itertools import groupby
from typing import NamedTuple

from wordmend.checking._finding import WRONG_WORD, Fault
from wordmend.checking._forest import probability_of, shipped_forest, weighed
from wordmend.checking._passage import PassageChecker
from wordmend.checking._rivals import Contest, RivalEvidence, opens_name
from wordmend.lexicon import restyle
from wordmend.neural import Answer, Question, question_at
from wordmend.text import Kind

WORTH_ASKING = -3.0  # The trees' log-odds. Each doubt costs a pass through the model.
LIKELY_BY_MODEL = 0.5
_MOST_ODDS = 5.0  # In decades. Beyond this, the model knows the typed word too little to judge it.
# It learned from the web, where `its been` is as usual as `it's been`. So a contraction that the
# plain check found stands, unless the model finds the typed word this much likelier.
_OVERRULING_ODDS = -1.0


class Signs(NamedTuple):
    """What speaks for one rival; or the weight of each of those in its log-odds."""

    base: float
    by_trees: float  # Log-odds.
    odds: float  # Of the rival against the typed word, in decades.


WEIGHTS = Signs(base=-1.23, by_trees=0.56, odds=0.72)


class Doubt(NamedTuple):
    """A span of a passage that may be a wrong word. The question's first filler is what it has."""

    start: int
    end: int
    question: Question
    rivals: tuple[tuple[str, float], ...]  # Each key with the trees' log-odds.
    plain: Fault | None  # What the plain check found here.

    def signs(self, answer: Answer) -> Iterator[tuple[str, Signs]]:
        typed, *scores = answer
        for (key, by_trees), score in zip(self.rivals, scores, strict=True):
            yield key, Signs(1, by_trees, min(score - typed, _MOST_ODDS))

    def fault(self, answer: Answer) -> Fault | None:
        signs = dict(self.signs(answer))
        log_odds, key = max((weighed(own, WEIGHTS), key) for key, own in signs.items())
        if (probability := probability_of(log_odds)) >= LIKELY_BY_MODEL:
            return Fault(self.start, self.end, WRONG_WORD, key, False, probability)
        fix = (self.plain and self.plain.fix) or ""
        stands = "'" in fix and fix in signs and signs[fix].odds >= _OVERRULING_ODDS
        return self.plain if stands else None


def is_open_to_doubt(fault: Fault) -> bool:
    """Whether the model may overrule it. What a rule has found stands."""
    return fault.code == WRONG_WORD and fault.probability is not None


def doubts_in(
    passage: str, kind: Kind, faults: list[Fault], checker: PassageChecker
) -> Generator[None, None, list[Doubt]]:
    """`faults` are those of the plain check. Of two doubts that overlap, the wider comes first."""
    if any(it.language for it in faults):
        return []
    plain = yield from checker.doubts(passage, kind, True)
    pairs = [it for it in plain.contests if " " in it[0].key]
    contests = [*pairs, *(yield from checker.wide_contests(passage, kind))]
    settled = [it for it in faults if not is_open_to_doubt(it)]
    found = {it[:2]: it for it in faults if is_open_to_doubt(it)}
    doubts = []
    for (start, end), own in groupby(contests, key=lambda it: it[0][:2]):
        if not any(start < it.end and it.start < end for it in settled):
            rivals = tuple(_by_trees(own, passage[start].isupper()))
            if any(odds >= WORTH_ASKING or (start, end) in found for _, odds in rivals):
                doubts.append(_doubt(passage, start, end, rivals, found.get((start, end))))
    return doubts


def _by_trees(
    contests: Iterable[tuple[Contest, RivalEvidence]], is_capitalised: bool
) -> Iterator[tuple[str, float]]:
    forest = shipped_forest("doubts", RivalEvidence._fields)
    for contest, evidence in contests:
        if not opens_name(evidence, is_capitalised):
            yield contest.rival.key, forest.log_odds(evidence)


def _doubt(
    passage: str, start: int, end: int, rivals: tuple[tuple[str, float], ...], plain: Fault | None
) -> Doubt:
    typed = passage[start:end]
    fillers = [typed, *(restyle(key, typed) for key, _ in rivals)]
    # Every verdict rests on the typed word's score, so no rival's may be settled before it.
    handicaps = [-100.0, *(0.0 for _ in rivals)]
    return Doubt(start, end, question_at(passage, start, end, fillers, handicaps), rivals, plain)
