"""Looks up a memory-mapped back-off trigram model.

A cost is -log10 of a probability, in steps of 1 / STEPS_PER_DECADE. A word is given by its id;
UNKNOWN stands for one that the model lacks, or for no word, and cuts the context there.

This module is compiled with Cython; its C types are in the .pxd file.
"""

from pathlib import Path

from wordmend.automata import opened_file
from wordmend.models._trigram_file import FORMAT, NO_WEIGHT, SENTENCE_END, SENTENCE_START

UNKNOWN = -1

_FUNCTION_WORD_COST = 44  # About the sixty commonest words cost no more.


class TrigramModel:
    """Word w starts the bigrams from `_first_bigram[w]` on, sorted by their second word.

    Likewise it starts some *pairs*: the two-word histories that have trigrams or a weight.
    """

    def __init__(self, path: Path) -> None:
        with opened_file(path, FORMAT) as (words, columns):
            self._words = words
            self._take(columns)

    def _take(self, columns: list[memoryview]) -> None:
        self._ids = columns[0].cast("H")
        self._unigram_cost = columns[1]
        self._unigram_weight = columns[2]
        self._first_bigram = columns[3].cast("i")
        self._bigram_word = columns[4].cast("H")
        self._bigram_cost = columns[5]
        self._first_pair = columns[6].cast("i")
        self._pair_word = columns[7].cast("H")
        self._pair_weight = columns[8]
        self._first_trigram = columns[9].cast("i")
        self._trigram_word = columns[10].cast("H")
        self._trigram_cost = columns[11]
        if len(self._ids) != len(self._words):
            raise ValueError("its sections differ in length")
        self.start = self.id_of(SENTENCE_START)
        self.end = self.id_of(SENTENCE_END)

    def id_of(self, key: str) -> int:
        number = self._words.number(key)
        return self._ids[number] if number >= 0 else -1

    def ids_of(self, phrase: str) -> tuple[int, ...]:
        if " " not in phrase:
            return (self.id_of(phrase),)
        return tuple([self.id_of(key) for key in phrase.split(" ")])

    def commonest(self, count: int) -> list[str]:
        costs = [(self.unigram(self.id_of(key)), key) for key in self._words]
        return [key for _, key in sorted(costs)[:count]]

    def unigram(self, word: int) -> int:
        return self._unigram_cost[word]

    def is_function_word(self, word: int) -> bool:
        return word >= 0 and self._unigram_cost[word] <= _FUNCTION_WORD_COST

    def lists(self, first: int, second: int) -> bool:
        """Whether the model has this very bigram, and need not back off."""
        return self._bigram(first, second) >= 0

    def gain(self, older: int, old: int, word: int) -> int:
        """How much cheaper the two words before it make a word. Negative for a poor fit."""
        if word < 0 or old < 0:
            return 0
        gain = self._unigram_cost[word]
        pair = -1
        if older >= 0:
            pair = _find(self._pair_word, self._first_pair[older], self._first_pair[older + 1], old)
        if pair >= 0:
            low, high = self._first_trigram[pair], self._first_trigram[pair + 1]
            found = _find(self._trigram_word, low, high, word)
            if found >= 0:
                return gain - self._trigram_cost[found]
            gain -= self._pair_weight[pair] - NO_WEIGHT
        found = self._bigram(old, word)
        if found >= 0:
            return gain - self._bigram_cost[found]
        return gain - (self._unigram_weight[old] - NO_WEIGHT) - self._unigram_cost[word]

    def fit(self, older: int, old: int, words: tuple[int, ...], after: int, later: int) -> int:
        """The gain of some words after `older` and `old`, and of `after` and `later` after them."""
        total = 0
        for word in words:
            total += self.gain(older, old, word)
            older, old = old, word
        return total + self.gain(older, old, after) + self.gain(old, after, later)

    def _bigram(self, first: int, second: int) -> int:
        if first < 0 or second < 0:
            return -1
        low, high = self._first_bigram[first], self._first_bigram[first + 1]
        return _find(self._bigram_word, low, high, second)


def _find(words: memoryview, low: int, high: int, word: int) -> int:
    """A binary search with no early exit, whose steps a processor need not predict."""
    size = high - low
    while size > 1:
        half = size >> 1
        low = low + half if words[low + half] <= word else low
        size -= half
    return low if size == 1 and words[low] == word else -1
