"""Walks decision trees that lie in one array.

This module is compiled with Cython; its C types are in the .pxd file.
"""

from array import array
from collections.abc import Iterator, Sequence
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


def add_tree(tokens: Iterator[str], numbers: dict[str, int], nodes: list[int]) -> None:
    """From its text in preorder. `numbers` has the features by name."""
    token = next(tokens)
    colon, at = token.find(":"), len(nodes)
    if colon < 0:
        nodes.extend((int(token), LEAF, 0, 0))
        return
    name, threshold = token[colon + 1 :].split("<=")
    nodes.extend((int(token[:colon]), numbers[name], int(threshold), 0))
    add_tree(tokens, numbers, nodes)
    nodes[at + 3] = len(nodes)
    add_tree(tokens, numbers, nodes)
