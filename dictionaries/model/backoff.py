"""Back-off trigram models as sorted arrays: estimating, mixing and pruning them.

An n-gram is one integer, with a word number in each 16 bits.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

Keys = NDArray[np.int64]
Values = NDArray[np.float64]

BITS = 16
_DISCOUNT = 0.8


@dataclass
class Table:
    """Ascending keys, and a value for each."""

    keys: Keys
    values: Values

    def get(self, keys: Keys, default: Values | float) -> Values:
        at = np.minimum(np.searchsorted(self.keys, keys), len(self.keys) - 1)
        return np.where(self.keys[at] == keys, self.values[at], default)


def summed(keys: Keys, values: Values) -> Table:
    distinct, group = np.unique(keys, return_inverse=True)
    return Table(distinct, np.bincount(group, values).astype(np.float64))


def tail(keys: Keys, words: int) -> Keys:
    return keys & ((1 << BITS * words) - 1)


@dataclass
class Model:
    """`listed[n]` holds P(last word | n words before); `weights[n]` scales all the others."""

    listed: list[Table]
    weights: list[Table]

    def probability(self, keys: Keys, history: int) -> Values:
        if history == 0:
            return self.listed[0].get(keys, 0.0)
        return self.listed[history].get(keys, self.backed_off(keys, history))

    def backed_off(self, keys: Keys, history: int) -> Values:
        shorter = self.probability(tail(keys, history), history - 1)
        return self.weights[history].get(keys >> BITS, 1.0) * shorter


def normalized(listed: list[Table]) -> Model:
    """Give each history the weight that makes its probabilities sum to one."""
    model = Model(listed, [listed[0]])
    for history, table in enumerate(listed[1:], 1):
        here = summed(table.keys >> BITS, table.values)
        below = summed(
            table.keys >> BITS, model.probability(tail(table.keys, history), history - 1)
        )
        left, left_below = (np.maximum(1 - mass.values, 1e-4) for mass in (here, below))
        model.weights.append(Table(here.keys, left / left_below))
    return model


def estimate(stream: Keys) -> Model:
    """Interpolated absolute discounting. No n-gram crosses a negative number."""
    keys, whole = stream, stream >= 0
    counts = summed(keys[whole], np.ones(whole.sum()))
    listed = [Table(counts.keys, counts.values / counts.values.sum())]
    for history in (1, 2):
        keys = keys[:-1] << BITS | stream[history:]
        whole = whole[:-1] & (stream[history:] >= 0)
        counts = summed(keys[whole], np.ones(whole.sum()))
        histories = counts.keys >> BITS
        total = summed(histories, counts.values).get(histories, 0.0)
        kinds = summed(histories, np.ones(len(histories))).get(histories, 0.0)
        shorter = listed[-1].get(tail(counts.keys, history), 0.0)
        shares = (counts.values - _DISCOUNT + _DISCOUNT * kinds * shorter) / total
        listed.append(Table(counts.keys, shares))
    return normalized(listed)


def mix(one: Model, other: Model, share_of_other: float) -> Model:
    """A history counts for more in the model where it is commoner, so neither dilutes the other."""
    listed = []
    for history in range(3):
        keys = np.union1d(one.listed[history].keys, other.listed[history].keys)
        share = np.full(len(keys), share_of_other)
        if history:
            latest = tail(keys >> BITS, 1)
            ours, theirs = (np.sqrt(model.probability(latest, 0)) for model in (one, other))
            share = share * theirs / (share * theirs + (1 - share) * ours)
        mixed = (1 - share) * one.probability(keys, history)
        listed.append(Table(keys, mixed + share * other.probability(keys, history)))
    return normalized(listed)


def prune(model: Model, bigrams: int, trigrams: int) -> Model:
    """Keep the n-grams whose loss would change the model most (after Seymore and Rosenfeld)."""
    listed = [model.listed[0]]
    for history, count in ((1, bigrams), (2, trigrams)):
        table = model.listed[history]
        joint = table.values.copy()
        for dropped in range(1, history + 1):
            joint *= model.probability(table.keys >> BITS * dropped, history - dropped)
        change = np.abs(np.log(table.values / model.backed_off(table.keys, history)))
        kept = np.sort(np.argsort(-joint * change, kind="stable")[:count])
        listed.append(Table(table.keys[kept], table.values[kept]))
    return normalized(listed)
