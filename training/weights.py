"""Fits the few weights that join the neural model to the rest, by maximum likelihood."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import groupby
from typing import NamedTuple

import numpy
from numpy.typing import NDArray
from scipy.optimize import minimize

from examples import MENUS, WIDE_CONFUSIONS, Example, confusion_features
from fit import features_of
from holbrook import HOLBROOK
from wordmend.detectors.realword import (
    NeuralCase,
    Signs,
    case_at,
    is_worth_asking,
    signs_of,
)
from wordmend.models import Forest
from wordmend.models.neural import Answer, Question
from wordmend.suggesting import Costs

Answers = Mapping[Question, Answer]
_Vector = NDArray[numpy.float64]

# Only errors that people made: one that was written in is easier for the model to see. Most of a
# project's are never fixed, so each one that was stands for several.
_REAL = {"project": 1, "fixed": 12, HOLBROOK: 1}
_PENALTY = 0.01  # On the square of each weight, which keeps them finite where examples are few.


class LabelledCase(NamedTuple):
    """A question, with the example of each of its rivals."""

    case: NeuralCase
    examples: list[Example]


def labelled_cases(examples: Iterable[Example], forest: Forest) -> Iterator[LabelledCase]:
    """Those that a check would ask about. `forest` must not have been fitted to these examples."""
    places = defaultdict(list)
    for example in dict.fromkeys(examples):
        if example.model == WIDE_CONFUSIONS and example.origin in _REAL:
            places[example.passage, example.start, example.end].append(example)
    for (passage, start, end), own in places.items():
        rivals = tuple(signs_of(row.candidate, confusion_features(row), forest) for row in own)
        if is_worth_asking(rivals):
            yield LabelledCase(case_at(passage, start, end, rivals), own)


def confusion_weights(cases: Sequence[LabelledCase], answers: Answers) -> Signs:
    """A logistic regression."""
    signs = numpy.array(
        [signs for case, _ in cases for _, signs in case.signs(answers[case.question])]
    )
    rows = [example for _, examples in cases for example in examples]
    sides = numpy.array([1 if example.is_typo else -1 for example in rows])
    counts = numpy.array([_REAL[example.origin] for example in rows])

    def loss(weights: _Vector) -> float:
        misfit = counts @ numpy.logaddexp(0, -sides * (signs @ weights))
        return float((misfit + _PENALTY * weights @ weights) / counts.sum())

    fitted = minimize(loss, numpy.zeros(len(Signs._fields))).x
    return Signs._make(round(float(weight), 2) for weight in fitted)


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


def weights_text(*groups: Costs | Signs) -> str:
    return "".join(
        f"{name} {weight:g}\n" for group in groups for name, weight in group._asdict().items()
    )
