"""Sorts the common words of a language into classes, by the small words that stand beside them.

The classes come out much like parts of speech, so what is learned of one word holds for others.
"""

from collections import Counter
from collections.abc import Sequence

import numpy

from wordmend.models import cue_tokens

_WORDS, _FEWEST_USES = 9000, 8
_NEIGHBOURS = 250
_CLASSES, _ROUNDS = 48, 25
_OFFSETS = {-2: 0.4, -1: 1.0, 1: 1.0, 2: 0.4}  # With their weights.


def word_classes(texts: Sequence[str]) -> dict[str, int]:
    """By spherical k-means, on the square roots of each word's neighbours' shares."""
    stream = [token.lower() for text in texts for token in ("^", *cue_tokens(text))]
    counts = Counter(stream).most_common(_WORDS)
    numbers = {token: number for number, (token, uses) in enumerate(counts) if uses >= _FEWEST_USES}
    ids = numpy.array([numbers.get(token, -1) for token in stream])
    sides = []
    for offset, weight in _OFFSETS.items():
        beside, side = numpy.roll(ids, -offset), numpy.zeros((len(numbers), _NEIGHBOURS + 1))
        column = numpy.where((beside < 0) | (beside >= _NEIGHBOURS), _NEIGHBOURS, beside)
        numpy.add.at(side, (ids[ids >= 0], column[ids >= 0]), 1)
        sides.append(weight * numpy.sqrt(side / side.sum(axis=1, keepdims=True)))
    vectors = numpy.hstack(sides)
    vectors -= vectors.mean(axis=0)
    vectors /= numpy.linalg.norm(vectors, axis=1, keepdims=True)
    weights = numpy.sqrt([uses for _, uses in counts[: len(numbers)]])
    centres = vectors[:: 1000 // _CLASSES][:_CLASSES]
    for _ in range(_ROUNDS):
        nearest = (vectors @ centres.T).argmax(axis=1)
        centres = numpy.array(
            [weights[nearest == own] @ vectors[nearest == own] for own in range(len(centres))]
        )
        centres /= numpy.linalg.norm(centres, axis=1, keepdims=True) + 1e-9
    return {token: int(nearest[number]) for token, number in numbers.items() if token[0].isalpha()}
