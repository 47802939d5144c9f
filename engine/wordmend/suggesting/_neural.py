"""Ranks a menu with the neural model's help. training/weights.py fits the weights.

The model says how likely each of the search's candidates is in its place, and nothing of how near
it is to what was typed. So it only adds to their costs.
"""

from typing import NamedTuple

from wordmend.correction import Candidate
from wordmend.detectors import Origin
from wordmend.models import weighed
from wordmend.models.neural import Answer, Question, question_at
from wordmend.resources import shipped_weights


class Costs(NamedTuple):
    """What the model's menu charges for, beside the search's cost; or the weight of each."""

    context: float  # What the plain menu adds, for the trigram model and the document's words.
    prior: float  # The model knows how rare a word is, so a part of that is given back.
    letters: float  # It is too hard on long words.
    surprise: float  # The model's, in decades.


_ESTIMATED = 0.25


def costs_of(
    searched: list[Candidate], in_context: list[Candidate]
) -> list[tuple[Candidate, Costs]]:
    """Without the surprise. Both lists have the same candidates."""
    costs = {fix.text: fix.cost for fix in in_context}
    return [
        (fix, Costs(costs[fix.text] - fix.cost, fix.prior, len(fix.key), 0)) for fix in searched
    ]


def for_model(costed: list[tuple[Candidate, Costs]]) -> list[Candidate]:
    weights = _weights()
    charged = [fix.charged(round(weighed(own, weights))) for fix, own in costed]
    plain = min(fix.cost + round(own.context) for fix, own in costed)
    # Who reads a menu may judge a fix by its cost, so the best costs what it would have.
    shift = plain - min(fix.cost for fix in charged)
    return [fix.charged(shift) for fix in charged]


def menu_question(origin: Origin, candidates: list[Candidate], per_decade: float = 0) -> Question:
    """`per_decade` is the cost of a tenfold surprise; by default, its shipped weight."""
    passage, fault = origin
    per_decade = per_decade or _weights().surprise
    fillers = [fix.text for fix in candidates]
    handicaps = [round(fix.cost / per_decade, 2) for fix in candidates]
    question = question_at(passage.text, fault.start, fault.end, fillers, handicaps)
    return question._replace(estimated=_ESTIMATED)


def by_model(candidates: list[Candidate], answer: Answer) -> list[Candidate]:
    pairs, per_decade = zip(candidates, answer, strict=True), _weights().surprise
    charged = [fix.charged(-round(per_decade * score)) for fix, score in pairs]
    shift = min(fix.cost for fix in candidates) - min(fix.cost for fix in charged)
    return sorted((fix.charged(shift) for fix in charged), key=lambda fix: fix.cost)


def _weights() -> Costs:
    return Costs._make(shipped_weights("menus", Costs._fields))
