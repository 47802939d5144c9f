"""Reads the trigram model in the pocketsphinx package, whose own exporters crash on it.

The file is a trie that runs from the last word backwards. It holds a header; three tables of
quantised values; the unigrams; the bit-packed bigrams and trigrams; and the words.
"""

import struct
from pathlib import Path

import numpy as np

from model.backoff import BITS, Keys, Model, Table, Values

_HEADER = struct.Struct("<19sB3Ii")
_LEVELS = 1 << 16
_UNIGRAM = np.dtype([("probability", "<f4"), ("weight", "<f4"), ("first", "<u4")])
_BIGRAM_BITS = (17, 16, 16, 21)  # Word, weight, probability, first trigram.
_TRIGRAM_BITS = (17, 16)  # Word, probability.


class SphinxModel:
    def __init__(self, path: Path) -> None:
        self._data = path.read_bytes()
        _, _, unigrams, bigrams, trigrams, _ = _HEADER.unpack_from(self._data)
        self._at = _HEADER.size
        self._levels = _from_logs(self._read(np.dtype("<f4"), 3 * _LEVELS)).reshape(3, _LEVELS)
        self._unigrams = self._read(_UNIGRAM, unigrams + 1)
        self._bigrams = self._unpack(bigrams, _BIGRAM_BITS)
        self._trigrams = self._unpack(trigrams, _TRIGRAM_BITS)
        self.words = self._data[self._at + 4 :].decode().split("\0")[:unigrams]

    def renumbered(self, numbers: dict[str, int]) -> Model:
        """The n-grams whose words all have a number."""
        number = np.array([numbers.get(word, -1) for word in self.words])
        first_bigram = self._unigrams["first"].astype(np.int64)
        real = first_bigram[-1]  # The header promises more.
        word, weight, probability, first_trigram = self._bigrams
        bigrams = number[word[:real]] << BITS | np.repeat(number, np.diff(first_bigram))
        endings = np.repeat(bigrams, np.diff(first_trigram[: real + 1]))
        oldest, trigram_probability = (field[: len(endings)] for field in self._trigrams)
        trigrams = number[oldest] << 2 * BITS | endings
        shares = _from_logs(self._unigrams["probability"][:-1])
        # The file has no probability for the start of a sentence, which is as common as the end.
        shares[self.words.index("<s>")] = shares[self.words.index("</s>")]
        unigrams = _table(number, shares)
        return Model(
            [
                unigrams,
                _table(bigrams, self._levels[0][probability[:real]]),
                _table(trigrams, self._levels[2][trigram_probability]),
            ],
            [
                unigrams,
                _table(number, _from_logs(self._unigrams["weight"][:-1])),
                _table(bigrams, self._levels[1][weight[:real]]),
            ],
        )

    def _read(self, kind: np.dtype, count: int) -> np.ndarray:
        values = np.frombuffer(self._data, kind, count, self._at)
        self._at += values.nbytes
        return values

    def _unpack(self, count: int, widths: tuple[int, ...]) -> list[Keys]:
        block = self._read(np.dtype("u1"), ((count + 1) * sum(widths) + 7) // 8 + 8)
        bit = np.arange(count + 1) * sum(widths)
        fields = []
        for width in widths:
            window = sum(block[bit // 8 + n].astype(np.int64) << 8 * n for n in range(4))
            fields.append(window >> bit % 8 & (1 << width) - 1)
            bit = bit + width
        return fields


def _from_logs(logs: np.ndarray) -> Values:
    return np.power(1.0001, logs.astype(np.float64))


def _table(keys: Keys, values: Values) -> Table:
    order = np.argsort(keys)
    order = order[keys[order] >= 0]  # A word without a number makes its key negative.
    return Table(keys[order], values[order])
