"""Prior costs: what a word pays in the ranking for being rare. Costs are in hundredths."""

from array import array
from collections.abc import Sequence

PRIOR_PER_DECADE = 160  # For a word that is ten times rarer.
_COMMONEST = 1.3  # -log10 of the probability of `the`, which pays nothing.

# -log10 of a word's probability by its SCOWL size, where the language model lacks it or has
# seen little of it. 70 marks a second spelling.
RARITY_BY_SIZE = {10: 6.3, 20: 6.6, 35: 7.0, 40: 7.1, 50: 7.3, 55: 7.4, 60: 7.6, 70: 7.6}


def prior_of(rarity: float) -> int:
    return max(round((rarity - _COMMONEST) * PRIOR_PER_DECADE), 0)


def rarity_of(prior: int) -> float:
    return prior / PRIOR_PER_DECADE + _COMMONEST


# Users list the words that they write, so these rank with the 2,000 or so commonest.
LISTED_WORD_PRIOR = prior_of(4.3)


def minimum_tree(priors: Sequence[int]) -> "array[int]":
    """A segment tree: leaf `len(priors) + n` is word n, and node i is the least of 2i and 2i + 1.

    The words under a prefix have consecutive numbers, so it gives the cheapest of them.
    """
    tree = array("H", priors) * 2
    for node in reversed(range(1, len(priors))):
        tree[node] = min(tree[2 * node], tree[2 * node + 1])
    return tree
