"""Judges real words with the neural model's help.

1. A wide sieve gives each word of a passage up to three rivals.
2. Trees weigh each by _features.py, with the project's own phrases. Few are worth a question.
3. The neural model says how likely the word and its rivals are in that place, and a few weights
   add that to what the trees said. training/weights.py fits them.
"""

from collections.abc import Generator, Iterator
from itertools import chain, groupby
from typing import NamedTuple

from wordmend._policy import LIKELY_CONFUSION_BY_NEURAL_MODEL, LOG_ODDS_WORTH_ASKING
from wordmend.detectors._context import CheckContext
from wordmend.detectors._rules import Fault
from wordmend.detectors._tokens import Tokens
from wordmend.detectors.realword._confusions import ConfusionFinder
from wordmend.detectors.realword._detector import CONFUSED_SPACE, CONFUSED_WORD, rule_for
from wordmend.detectors.realword._features import ConfusionFeatures
from wordmend.lexicon import restyle
from wordmend.models import Forest, probability_of, weighed
from wordmend.models.neural import Answer, Question, question_at
from wordmend.resources import shipped_forest, shipped_weights
from wordmend.text import Spans

_MOST_ODDS = 5.0  # In decades. Beyond this, the model knows the typed word too little to judge it.
_MOST_SUSPECTS = 20  # Per cent of a passage.


class Signs(NamedTuple):
    """What speaks for one rival; or the weight of each of those in its log-odds."""

    base: float
    by_trees: float  # Log-odds.
    # The model learned from the web, where `its been` is as usual as `it's been`.
    has_apostrophe: float
    suspect_share: float  # Who misspells many words confuses more of them too.
    odds: float  # Of the rival against the typed word, in decades.


WeighedRivals = tuple[tuple[str, Signs], ...]  # Each key with its signs, but for the odds.


class NeuralCase(NamedTuple):
    """A span of a passage to ask the neural model about. The first filler is what was typed."""

    start: int
    end: int
    question: Question
    rivals: WeighedRivals

    def signs(self, answer: Answer) -> Iterator[tuple[str, Signs]]:
        typed, *scores = answer
        for (key, signs), score in zip(self.rivals, scores, strict=True):
            yield key, signs._replace(odds=min(score - typed, _MOST_ODDS))

    def fault(self, answer: Answer) -> Fault | None:
        weights = shipped_weights(Signs._fields)
        log_odds, key = max((weighed(signs, weights), key) for key, signs in self.signs(answer))
        if (probability := probability_of(log_odds)) < LIKELY_CONFUSION_BY_NEURAL_MODEL:
            return None
        rule = rule_for(self.question.fillers[0])
        return Fault(self.start, self.end, rule, key, probability=probability)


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
    found = {fault[:2] for fault in faults if is_open_to_review(fault)}
    forest, cases = shipped_forest("wide-confusions", ConfusionFeatures._fields), []
    for span, own in groupby(confusions, key=lambda confusion: (confusion.start, confusion.end)):
        rivals = tuple(
            signs_of(confusion.rival.key, finder.features(confusion, passage), forest)
            for confusion in own
        )
        if span in found or is_worth_asking(rivals):
            cases.append(case_at(passage.text, *span, rivals))
    return cases


def signs_of(rival: str, features: ConfusionFeatures, forest: Forest) -> tuple[str, Signs]:
    """One of `WeighedRivals`, in a check and in training alike."""
    share = min(features.suspect_share, _MOST_SUSPECTS) / _MOST_SUSPECTS
    return rival, Signs(1, forest.log_odds(features), "'" in rival, share, 0)


def is_worth_asking(rivals: WeighedRivals) -> bool:
    return any(signs.by_trees >= LOG_ODDS_WORTH_ASKING for _, signs in rivals)


def case_at(passage: str, start: int, end: int, rivals: WeighedRivals) -> NeuralCase:
    typed = passage[start:end]
    fillers = [typed, *(restyle(key, typed) for key, _ in rivals)]
    # Every verdict rests on the typed word's score, so no rival's may be settled before it.
    handicaps = [-100.0, *(0.0 for _ in rivals)]
    question = question_at(passage, start, end, fillers, handicaps)
    return NeuralCase(start, end, question, rivals)
