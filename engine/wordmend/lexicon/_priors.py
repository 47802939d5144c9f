"""Prior costs: what a word pays in the ranking for being rare. Costs are in hundredths."""

from array import array
from collections.abc import Sequence

# By SCOWL size, which grows with rarity. 70 stands for a second spelling of a listed word.
PRIOR_BY_SIZE = {10: 0, 20: 80, 35: 180, 40: 220, 50: 280, 55: 300, 60: 340, 70: 400}

# Users add the words that they write, so these rank with everyday words.
LISTED_WORD_PRIOR = PRIOR_BY_SIZE[20]


def minimum_tree(priors: Sequence[int]) -> "array[int]":
    """A segment tree: leaf `len(priors) + n` is word n, and node i is the least of 2i and 2i + 1.

    The words under a prefix have consecutive numbers, so it gives the cheapest of them.
    """
    tree = array("H", priors) * 2
    for node in reversed(range(1, len(priors))):
        tree[node] = min(tree[2 * node], tree[2 * node + 1])
    return tree
