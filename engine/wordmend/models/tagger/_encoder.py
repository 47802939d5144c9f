"""The tagger's forward pass: a six-layer BERT, and a head that scores each word's tags.

training/sentence_model/network.py has the same sums in PyTorch. The file holds eight-bit weights.
NumPy multiplies only floats quickly, so each matrix is widened just before its turn. That costs a
long pass little, and keeps the memory and the start-up small.
"""

from collections.abc import Iterator, Sequence
from itertools import accumulate, chain, pairwise
from pathlib import Path

import numpy
from numpy.typing import NDArray

from wordmend.models.tagger._tags import UNLIKELY_EDIT, Edit, Edits, Words
from wordmend.models.tagger._word_pieces import Encoded, WordPieces

_Matrix = NDArray[numpy.float32]

_LISTS = ("tags", "vocabulary")  # Of the file's arrays, those that hold lines of text.
_PIECES_A_PASS = 400  # More would be no faster, and would take more memory.
_TAGS_A_WORD = 3
_CERTAINTY = 1e-6  # No probability is nearer to 0 or 1, so that log-odds stay finite.


class Encoder:
    """It holds the file's arrays as they are, and changes none, so threads may share it."""

    def __init__(self, path: Path) -> None:
        with path.open("rb") as file, numpy.load(file, allow_pickle=False) as arrays:
            self._weights = dict(arrays)
        self._heads = int(self._weights["heads"])
        self._tags, pieces = (bytes(self._weights[name]).decode().split("\n") for name in _LISTS)
        self._layers = sum(name.endswith("widen.bias") for name in self._weights)
        self._encode = WordPieces(pieces).encode

    def edits(self, sentences: Sequence[Words]) -> Iterator[Edits]:
        """For each sentence. None of them has any effect on another's."""
        for batch in _batches(list(map(self._encode, sentences))):
            rows = self.probabilities(batch)
            ends = accumulate((len(sentence.firsts) for sentence in batch), initial=0)
            yield from (self._edits_of(rows[start:end]) for start, end in pairwise(ends))

    def probabilities(self, batch: Sequence[Encoded]) -> _Matrix:
        """A row for each word, with a column for each tag."""
        lengths = [len(sentence.ids) for sentence in batch]
        starts = list(accumulate(lengths, initial=0))
        ids = list(chain.from_iterable(sentence.ids for sentence in batch))
        states = self._rows("pieces", ids)
        states += self._weights["shapes"][[shape for own in batch for shape in own.shapes]]
        states += self._rows("positions", [at for length in lengths for at in range(length)])
        states = self._normed("norm", states)
        for layer in (f"layers.{number}" for number in range(self._layers)):
            attended = self._attended(self._linear(f"{layer}.attend", states), starts)
            states += self._linear(f"{layer}.mix", attended)
            states = self._normed(f"{layer}.mix_norm", states)
            states += self._linear(f"{layer}.narrow", _gelu(self._linear(f"{layer}.widen", states)))
            states = self._normed(f"{layer}.norm", states)
        at = numpy.array(
            [
                start + first
                for start, own in zip(starts, batch, strict=False)
                for first in own.firsts
            ]
        )
        window = numpy.concatenate([states[at - 1], states[at], states[at + 1]], axis=1)
        return _softmax(self._linear("tag", _gelu(self._linear("gather", window))))

    def _rows(self, name: str, rows: list[int]) -> _Matrix:
        found: _Matrix = self._weights[name][rows] * self._weights[f"{name}.scales"][rows]
        return found

    def _linear(self, name: str, states: _Matrix) -> _Matrix:
        result: _Matrix = states @ self._weights[f"{name}.weight"].astype(numpy.float32).T
        result *= self._weights[f"{name}.weight.scales"].T
        result += self._weights[f"{name}.bias"]
        return result

    def _normed(self, name: str, states: _Matrix) -> _Matrix:
        states -= states.mean(axis=1, keepdims=True)
        states /= numpy.sqrt(numpy.square(states).mean(axis=1, keepdims=True) + 1e-12)
        states *= self._weights[f"{name}.weight"]
        states += self._weights[f"{name}.bias"]
        return states

    def _attended(self, projected: _Matrix, starts: Sequence[int]) -> _Matrix:
        attended = []
        for start, end in pairwise(starts):
            by_head = projected[start:end].reshape(end - start, 3, self._heads, -1)
            query, key, value = by_head.transpose(1, 2, 0, 3)
            weights = _softmax(query @ key.transpose(0, 2, 1) / query.shape[-1] ** 0.5)
            attended.append((weights @ value).transpose(1, 0, 2).reshape(end - start, -1))
        return numpy.concatenate(attended)

    def _edits_of(self, rows: _Matrix) -> Edits:
        """The first column is that of `keep`."""
        bounded = rows.clip(_CERTAINTY, 1 - _CERTAINTY)
        scores = numpy.rint(10 * numpy.log(bounded / (1 - bounded))).astype(int)
        return tuple(
            Edit(word, self._tags[tag], int(scores[word, tag]), -int(scores[word, 0]))
            for word in numpy.flatnonzero(scores[:, 1:].max(axis=1) > UNLIKELY_EDIT).tolist()
            for tag in 1 + numpy.argsort(-scores[word, 1:], kind="stable")[:_TAGS_A_WORD]
            if scores[word, tag] > UNLIKELY_EDIT
        )


def _batches(sentences: Sequence[Encoded]) -> Iterator[Sequence[Encoded]]:
    start = size = 0
    for end, sentence in enumerate(sentences, 1):
        size += len(sentence.ids)
        if size >= _PIECES_A_PASS or end == len(sentences):
            yield sentences[start:end]
            start, size = end, 0


def _gelu(values: _Matrix) -> _Matrix:
    """By its usual approximation, since NumPy has no error function."""
    gate = numpy.square(values)
    gate *= 0.035677408
    gate += 0.79788456
    gate *= values
    numpy.tanh(gate, out=gate)
    gate += 1
    gate *= values
    gate *= 0.5
    return gate


def _softmax(scores: _Matrix) -> _Matrix:
    scores -= scores.max(axis=-1, keepdims=True)
    numpy.exp(scores, out=scores)
    scores /= scores.sum(axis=-1, keepdims=True)
    return scores
