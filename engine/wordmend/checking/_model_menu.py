"""Ranks a menu with the language model's help. training/weights.py fits the weights.

The model says how likely each of the search's candidates is in its place, and nothing of how near
it is to what was typed. So it only adds to their costs.
"""

from typing import NamedTuple

from wordmend.checking._finding import Origin
from wordmend.checking._forest import weighed
from wordmend.correction import Candidate
from wordmend.neural import Answer, Question, question_at


class Costs(NamedTuple):
    """What the model's menu charges for, beside the search's cost; or the weight of each."""

    context: float  # What the plain menu adds, for the trigram model and the document's words.
    prior: float  # The model knows how rare a word is, so a part of that is given back.
    letters: float  # It is too hard on long words.
    surprise: float  # The model's, in decades.


WEIGHTS = Costs(context=0.69, prior=-0.24, letters=-69, surprise=180)
_ESTIMATED = 0.25


def costs_of(
    searched: list[Candidate], in_context: list[Candidate]
) -> list[tuple[Candidate, Costs]]:
    """Without the surprise. Both lists have the same candidates."""
    costs = {it.text: it.cost for it in in_context}
    return [(it, Costs(costs[it.text] - it.cost, it.prior, len(it.key), 0)) for it in searched]


def for_model(costed: list[tuple[Candidate, Costs]]) -> list[Candidate]:
    charged = [it.charged(round(weighed(own, WEIGHTS))) for it, own in costed]
    plain = min(it.cost + round(own.context) for it, own in costed)
    # Who reads a menu may judge a fix by its cost, so the best costs what it would have.
    shift = plain - min(it.cost for it in charged)
    return [it.charged(shift) for it in charged]


def menu_question(origin: Origin, candidates: list[Candidate]) -> Question:
    _, passage, fault = origin
    fillers = [it.text for it in candidates]
    handicaps = [round(it.cost / WEIGHTS.surprise, 2) for it in candidates]
    question = question_at(passage.text, fault.start, fault.end, fillers, handicaps)
    return question._replace(estimated=_ESTIMATED)


def by_model(candidates: list[Candidate], answer: Answer) -> list[Candidate]:
    pairs = zip(candidates, answer, strict=True)
    charged = [it.charged(-round(WEIGHTS.surprise * score)) for it, score in pairs]
    shift = min(it.cost for it in candidates) - min(it.cost for it in charged)
    return sorted((it.charged(shift) for it in charged), key=lambda it: it.cost)
