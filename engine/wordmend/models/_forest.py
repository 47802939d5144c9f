"""Evaluates the gradient-boosted trees that training/ fits. training/README.md gives their format.

Features, thresholds and leaves are all integers, so every machine gives the same answer.
"""

import math
from array import array
from collections import Counter
from collections.abc import Sequence

from wordmend._errors import DataFileError
from wordmend.models._trees import LEAF, NODE, Trees, add_tree

LOG_ODDS_UNIT = 1000


class Forest:
    """Sums one leaf of each tree into log-odds. `names` are those of its features, in order."""

    def __init__(self, text: str, names: Sequence[str]) -> None:
        self._names = names
        numbers = {name: number for number, name in enumerate(names)}
        lines = (line.split() for line in text.splitlines() if line and line[0] != "#")
        nodes: list[int] = []
        self._roots = array("i")
        try:
            for tokens in lines:
                self._roots.append(len(nodes))
                add_tree(iter(tokens), numbers, nodes)
            self._nodes = array("i", nodes)
        except (KeyError, ValueError, StopIteration, OverflowError):
            raise DataFileError("a classifier is damaged; reinstall wordmend") from None
        self._trees = Trees(self._nodes, self._roots)

    def probability(self, features: Sequence[int]) -> float:
        return probability_of(self.log_odds(features))

    def log_odds(self, features: Sequence[int]) -> float:
        return self._trees.total(features) / LOG_ODDS_UNIT

    def contributions(self, features: Sequence[int]) -> Counter[str]:
        """How far each feature moved the log-odds, on the paths that these features take."""
        moves: Counter[str] = Counter()
        nodes = self._nodes
        for at in self._roots:
            while (feature := nodes[at + 1]) != LEAF:
                child = at + NODE if features[feature] <= nodes[at + 2] else nodes[at + 3]
                moves[self._names[feature]] += nodes[child] - nodes[at]
                at = child
        return moves


def weighed(values: Sequence[float], weights: Sequence[float]) -> float:
    return sum(value * weight for value, weight in zip(values, weights, strict=True))


def weights_from(text: str, names: Sequence[str]) -> tuple[float, ...]:
    """The weights with these names. Each line is a name and a number, or a comment."""
    try:
        weights = dict(line.split() for line in text.splitlines() if line and line[0] != "#")
        return tuple(float(weights[name]) for name in names)
    except (KeyError, ValueError):
        raise DataFileError("the neural model's weights are damaged; reinstall wordmend") from None


def probability_of(log_odds: float) -> float:
    """Rounded to three places."""
    return round(1 / (1 + math.exp(-log_odds)), 3)
