# cython: boundscheck=False
"""One lexicon, as the searches see it.

This module is compiled with Cython; its C types are in the .pxd file.
"""

from wordmend.lexicon import Index


class Layer:
    """An index's automaton, with the least prior of any range of its words in logarithmic time."""

    def __init__(self, index: Index, priors: bool = True) -> None:
        self.automaton = index.automaton
        self.then = tuple([Layer(following, priors) for following in index.then])
        self._base_prior = index.base_prior if priors else 0
        self._leaves = 0
        if priors and index.prior_tree is not None:
            self._tree = index.prior_tree
            self._leaves = len(self._tree) // 2

    def cheapest(self, low: int, high: int) -> int:
        """The least prior of the words numbered from `low` up to `high`."""
        if not 0 <= low < high <= self._leaves:
            return self._base_prior
        low += self._leaves
        high += self._leaves
        least = self._tree[low]
        while low < high:
            # Both ends are in the range, so it does no harm to look at each, and saves a branch.
            least = min(least, self._tree[low], self._tree[high - 1])
            low = (low + 1) >> 1
            high >>= 1
        return self._base_prior + least
