"""Evaluates the gradient-boosted trees that training/ fits. training/README.md gives their format.

Features, thresholds and leaves are all integers, so every machine gives the same answer.
"""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cache
from typing import Any

from wordmend._errors import DataFileError
from wordmend.resources import shipped_text

LOG_ODDS_UNIT = 1000

# The log-odds so far; then, unless it is a leaf, a feature, a threshold and the two subtrees.
_Node = tuple[Any, ...]


class Forest:
    """Sums one leaf of each tree into log-odds. The first subtree is for `feature <= threshold`."""

    def __init__(self, text: str, features: Sequence[str]) -> None:
        self._features = features
        numbers = {name: number for number, name in enumerate(features)}
        lines = (line.split() for line in text.splitlines() if line and line[0] != "#")
        try:
            self._trees = [_tree(iter(tokens), numbers) for tokens in lines]
        except (KeyError, ValueError, StopIteration):
            raise DataFileError("the judge's model is damaged; reinstall wordmend") from None

    def probability(self, evidence: Sequence[int]) -> float:
        """Rounded to three places."""
        total = 0
        for node in self._trees:
            while len(node) > 1:
                node = node[3] if evidence[node[1]] <= node[2] else node[4]
            total += node[0]
        return round(1 / (1 + math.exp(-total / LOG_ODDS_UNIT)), 3)

    def contributions(self, evidence: Sequence[int]) -> Counter[str]:
        """How far each feature moved the log-odds, on the paths that this evidence takes."""
        moves: Counter[str] = Counter()
        for node in self._trees:
            while len(node) > 1:
                child = node[3] if evidence[node[1]] <= node[2] else node[4]
                moves[self._features[node[1]]] += child[0] - node[0]
                node = child
        return moves


@cache
def shipped_forest(name: str, features: tuple[str, ...]) -> Forest:
    return Forest(shipped_text(f"{name}.forest"), features)


def _tree(tokens: Iterator[str], numbers: dict[str, int]) -> _Node:
    value, _, test = next(tokens).partition(":")
    if not test:
        return (int(value),)
    name, threshold = test.split("<=")
    return int(value), numbers[name], int(threshold), _tree(tokens, numbers), _tree(tokens, numbers)
