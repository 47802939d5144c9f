"""Finds the near neighbours of a string by arithmetic on anagram keys.

A key is the sum of the fifth powers of a string's code points, so anagrams share one, and adding
or removing letters is adding or subtracting their key.
"""

from collections import Counter
from collections.abc import Iterable
from itertools import pairwise

from jellyfish import damerau_levenshtein_distance

_POWER = 5
_LETTERS = 60
_LETTER_PAIRS = 150


def anagram_key(text: str) -> int:
    return sum([ord(letter) ** _POWER for letter in text])


def _pieces(text: str) -> list[str]:
    return [*text, *map("".join, pairwise(text))]


class AnagramIndex:
    """Finds entries made from a string by replacing up to two letters, and reordering.

    A query costs one look-up for each piece of the string with each key of the alphabet.
    """

    def __init__(self, entries: Iterable[str], alphabet: "Alphabet") -> None:
        self._alphabet = alphabet
        self._by_key: dict[int, list[str]] = {}
        for entry in entries:
            self._by_key.setdefault(anagram_key(entry), []).append(entry)

    def near(self, text: str, changeable: str, distance: int) -> Counter[str]:
        """The entries within `distance` edits of `text`, which may lose letters of `changeable`.

        Each comes with the number of ways in which it was reached; the nearest have the most.
        """
        key = anagram_key(text)
        hits: Counter[str] = Counter()
        for removed in {0, *map(anagram_key, _pieces(changeable))}:
            for found in self._by_key.keys() & map((key - removed).__add__, self._alphabet.keys):
                hits.update(self._by_key[found])
        close = (it for it in hits if 0 < damerau_levenshtein_distance(text, it) <= distance)
        return Counter({entry: hits[entry] for entry in close})


class Alphabet:
    """The keys of a corpus's commonest letters and pairs of letters, of a space, and of nothing."""

    def __init__(self, words: Iterable[str]) -> None:
        counts = Counter(piece for word in words for piece in _pieces(word))
        ranked = sorted(counts, key=lambda piece: (-counts[piece], piece))
        letters = [piece for piece in ranked if len(piece) == 1][:_LETTERS]
        pairs = [piece for piece in ranked if len(piece) == 2][:_LETTER_PAIRS]
        self.keys = sorted(set(map(anagram_key, ["", " ", *letters, *pairs])))
