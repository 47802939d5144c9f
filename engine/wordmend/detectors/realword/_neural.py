"""Judges real words with the neural model's help.

1. A wide sieve gives each word of a passage up to three rivals.
2. Trees weigh each by _features.py, with the project's own phrases. Few are worth a question.
3. The neural model says how likely the word and its rivals are in that place, and a few weights
   add that to what the trees said. training/weights.py fits them.
"""

from collections.abc import Generator, Iterable, Iterator
from itertools import chain, groupby
from typing import NamedTuple

from wordmend._policy import LIKELY_CONFUSION_BY_NEURAL_MODEL, LOG_ODDS_WORTH_ASKING
from wordmend.detectors._context import CheckContext
from wordmend.detectors._rules import Fault
from wordmend.detectors._tokens import Tokens
from wordmend.detectors.realword._confusions import ConfusionFinder
from wordmend.detectors.realword._detector import CONFUSED_SPACE, CONFUSED_WORD, rule_for
from wordmend.detectors.realword._features import Confusion, ConfusionFeatures, opens_name
from wordmend.lexicon import restyle
from wordmend.models import probability_of, weighed
from wordmend.models.neural import Answer, Question, question_at
from wordmend.resources import shipped_forest
from wordmend.text import Spans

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


class NeuralCase(NamedTuple):
    """A span of a passage to ask the neural model about. The first filler is what was typed."""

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
        if (probability := probability_of(log_odds)) >= LIKELY_CONFUSION_BY_NEURAL_MODEL:
            rule = rule_for(self.question.fillers[0])
            return Fault(self.start, self.end, rule, key, probability=probability)
        fix = (self.plain and self.plain.fix) or ""
        stands = "'" in fix and fix in signs and signs[fix].odds >= _OVERRULING_ODDS
        return self.plain if stands else None


def is_open_to_review(fault: Fault) -> bool:
    """Whether the neural model may overrule it. What a rule has found stands."""
    return fault.rule in (CONFUSED_WORD, CONFUSED_SPACE)


def neural_cases(
    passage: Tokens, faults: list[Fault], context: CheckContext
) -> Generator[None, None, list[NeuralCase]]:
    """`faults` are those of the plain check, with its exemptions."""
    settled = Spans(fault[:2] for fault in faults if not is_open_to_review(fault))
    if settled.covers(0, len(passage.text)):
        return []
    finder, confusions = context.part(ConfusionFinder), []
    pairs, _ = finder.sift(passage)
    for confusion in chain(finder.of_pairs(passage, pairs), finder.of_all_words(passage)):
        if not confusion:
            yield None
        elif not settled.overlaps(confusion.start, confusion.end):
            confusions.append(confusion)
    found = {fault[:2]: fault for fault in faults if is_open_to_review(fault)}
    cases = []
    for span, own in groupby(confusions, key=lambda confusion: (confusion.start, confusion.end)):
        rivals = tuple(_by_trees(own, passage, finder))
        if any(odds >= LOG_ODDS_WORTH_ASKING or span in found for _, odds in rivals):
            cases.append(_case_at(passage.text, *span, rivals, found.get(span)))
    return cases


def _by_trees(
    confusions: Iterable[Confusion], passage: Tokens, finder: ConfusionFinder
) -> Iterator[tuple[str, float]]:
    forest = shipped_forest("doubts", ConfusionFeatures._fields)
    for confusion in confusions:
        features = finder.features(confusion, passage)
        if not opens_name(features, passage.text[confusion.start].isupper()):
            yield confusion.rival.key, forest.log_odds(features)


def _case_at(
    passage: str, start: int, end: int, rivals: tuple[tuple[str, float], ...], plain: Fault | None
) -> NeuralCase:
    typed = passage[start:end]
    fillers = [typed, *(restyle(key, typed) for key, _ in rivals)]
    # Every verdict rests on the typed word's score, so no rival's may be settled before it.
    handicaps = [-100.0, *(0.0 for _ in rivals)]
    question = question_at(passage, start, end, fillers, handicaps)
    return NeuralCase(start, end, question, rivals, plain)
