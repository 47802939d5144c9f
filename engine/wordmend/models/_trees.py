"""Walks decision trees that lie in one array.

This module is compiled with Cython; its C types are in the .pxd file.
"""

from array import array
from collections.abc import Sequence
from typing import Final

# A node is four numbers: its log-odds; a feature, or LEAF; a threshold; and where its second
# subtree starts. Its first subtree follows it.
NODE: Final = 4
LEAF: Final = -1


class Trees:
    """The first subtree is for `feature <= threshold`."""

    def __init__(self, nodes: "array[int]", roots: "array[int]") -> None:
        self._nodes = nodes
        self._roots = roots

    def total(self, features: Sequence[int]) -> int:
        """The sum of the leaves that these features reach."""
        facts = array("i", features)
        total, step = 0, NODE
        for tree in range(len(self._roots)):
            at = self._roots[tree]
            while self._nodes[at + 1] >= 0:
                is_first = facts[self._nodes[at + 1]] <= self._nodes[at + 2]
                at = at + step if is_first else self._nodes[at + 3]
            total += self._nodes[at]
        return total
