"""Fits the few weights that join the neural model to the rest, by maximum likelihood."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import groupby

import numpy
from numpy.typing import NDArray
from scipy.optimize import minimize

from examples import MENUS, Example
from fit import features_of
from wordmend.detectors.sentence import Signs
from wordmend.models.neural import Answer, Question
from wordmend.suggesting import Costs

Answers = Mapping[Question, Answer]
_Vector = NDArray[numpy.float64]

_PENALTY = 0.01  # On the square of each weight, which keeps them finite where examples are few.


def logistic_weights(
    rows: Sequence[Sequence[float]], labels: NDArray[numpy.bool_], counts: _Vector
) -> list[float]:
    """A logistic regression, in which each row stands for its count of examples."""
    signs, sides = numpy.array(rows), numpy.where(labels, 1, -1)

    def loss(weights: _Vector) -> float:
        misfit = counts @ numpy.logaddexp(0, -sides * (signs @ weights))
        return float((misfit + _PENALTY * weights @ weights) / counts.sum())

    return [round(float(weight), 2) for weight in minimize(loss, numpy.zeros(signs.shape[1])).x]


def menu_weights(examples: Iterable[Example], answers: Answers) -> Costs:
    """Those under which the words that were meant are likeliest, in units of the search's cost."""
    menus = []
    for _, group in groupby(examples, lambda row: (row.passage, row.start, row.end)):
        rows = list(group)
        if question := rows[0].question:
            # A line that stands twice in a row has its menu twice.
            rows = rows[: len(question.fillers)]
            costs = numpy.column_stack([features_of(MENUS, rows), -numpy.array(answers[question])])
            menus.append((costs, numpy.array([row.is_typo for row in rows])))
    spread = numpy.concatenate([costs - costs.mean(axis=0) for costs, _ in menus]).std(axis=0)

    def loss(weights: _Vector) -> float:
        scores = ((-costs @ (weights / spread), is_meant) for costs, is_meant in menus)
        total = numpy.logaddexp.reduce
        misfit = sum(total(score) - total(score[is_meant]) for score, is_meant in scores)
        return float(misfit + _PENALTY * weights @ weights)

    unit, *weights = minimize(loss, numpy.zeros(len(spread))).x / spread
    return Costs._make(float(f"{weight / unit:.2g}") for weight in weights)


def weights_text(weights: Costs | Signs) -> str:
    return "".join(f"{name} {weight:g}\n" for name, weight in weights._asdict().items())
