"""Reynaert's checking and correction, from a corpus alone.

- The Zipf filter accepts a word that has enough distinct neighbours for its length.
- A word that fails may still be a compound of two that pass.
- Else it is corrected at three levels: alone, with each of two neighbours on either side, and by
  its two halves. Where the levels agree, the correction can be trusted.
"""

from collections import Counter
from collections.abc import Sequence
from functools import cached_property

from jellyfish import damerau_levenshtein_distance

from wordmend.induction._anagrams import Alphabet, AnagramIndex
from wordmend.induction._corpus import UNSEEN, Corpus, Tally

# Short words have more distinct neighbours, so the number required is this divided by the length.
_ZIPF_SHORT, _ZIPF_LONG, _LONG_WORD = 36, 30, 8
SHORTEST_HALF = 3
_FEWEST_USES = 3
_CANDIDATES_COMPARED = 3


class Tisc:
    """Judges and corrects lower-case words from one corpus, which must not change.

    The first correction builds the anagram indexes, in time linear in the corpus's tables.
    """

    def __init__(self, corpus: Corpus) -> None:
        self._corpus = corpus

    def passes_zipf_filter(self, key: str) -> bool:
        expected = (_ZIPF_LONG if len(key) >= _LONG_WORD else _ZIPF_SHORT) / len(key)
        return self._corpus.words.get(key, UNSEEN).variety >= expected

    def split(self, key: str) -> tuple[str, str] | None:
        """The two words, long and widely used, that best make up a compound."""
        halves = (cut for cut in cuts(key) if all(map(self.passes_zipf_filter, cut)))
        return max(halves, key=lambda pair: min(map(self._weight, pair)), default=None)

    def agreed_correction(
        self, key: str, before: Sequence[str], after: Sequence[str], wanted: str | None = None
    ) -> str | None:
        """`before` and `after` are up to two words on each side.

        For a caller that cares only whether it is `wanted`, the first level alone rules out most.
        """
        distance = edits_allowed(key)
        if wanted is not None and not self.may_be_near(wanted, key, distance):
            return None
        best = self.ranked(self.near(key, key, distance))
        if wanted is not None and wanted not in best:
            return None
        with_neighbours = self.in_company(key, before, after, distance)
        agreed = [word for word in self.ranked(with_neighbours) if word in best]
        agreed = agreed or [word for word in self._by_halves(key) if word in best[:1]]
        return agreed[0] if agreed else None

    def in_company(
        self, key: str, before: Sequence[str], after: Sequence[str], distance: int
    ) -> Counter[str]:
        """The near words that make a known pair with one of these neighbours."""
        with_neighbours: Counter[str] = Counter()
        for word in before:
            for pair, hits in self.near(f"{word} {key}", key, distance).items():
                if pair.startswith(f"{word} "):
                    with_neighbours[pair.partition(" ")[2]] += hits
        for word in after:
            for pair, hits in self.near(f"{key} {word}", key, distance).items():
                if pair.endswith(f" {word}"):
                    with_neighbours[pair.partition(" ")[0]] += hits
        return with_neighbours

    def _by_halves(self, key: str) -> list[str]:
        """Keep a half that is a word, and correct the other."""
        fixes = []
        for left, right in cuts(key):
            if self.passes_zipf_filter(left) and not self.passes_zipf_filter(right):
                fixes += [left + word for word in self.ranked(self.near(right, right, 1))[:1]]
            elif self.passes_zipf_filter(right) and not self.passes_zipf_filter(left):
                fixes += [word + right for word in self.ranked(self.near(left, left, 1))[:1]]
        return fixes

    def may_be_near(self, word: str, key: str, distance: int) -> bool:
        """Unless it is, `near` will not find the word."""
        is_indexed = is_frequent(self._corpus.words.get(word, UNSEEN))
        return is_indexed and damerau_levenshtein_distance(word, key) <= distance

    def near(self, text: str, changeable: str, distance: int) -> Counter[str]:
        return (self._pairs if " " in text else self._words).near(text, changeable, distance)

    def ranked(self, hits: Counter[str]) -> list[str]:
        uses = {word: self._corpus.words.get(word, UNSEEN).uses for word in hits}
        return sorted(hits, key=lambda word: (-hits[word], -uses[word], word))[
            :_CANDIDATES_COMPARED
        ]

    def _weight(self, key: str) -> int:
        return len(key) * self._corpus.words[key].variety

    @cached_property
    def alphabet(self) -> Alphabet:
        return alphabet_of(self._corpus)

    @cached_property
    def _words(self) -> AnagramIndex:
        return AnagramIndex(_frequent_words(self._corpus), self.alphabet)

    @cached_property
    def _pairs(self) -> AnagramIndex:
        return AnagramIndex(self._corpus.pairs, self.alphabet)


def is_frequent(tally: Tally) -> bool:
    return tally.uses >= _FEWEST_USES


def alphabet_of(corpus: Corpus) -> Alphabet:
    return Alphabet(_frequent_words(corpus))


def _frequent_words(corpus: Corpus) -> list[str]:
    return [word for word, tally in corpus.words.items() if is_frequent(tally)]


def edits_allowed(key: str) -> int:
    return 1 if len(key) < 6 else 2


def cuts(key: str, shortest: int = SHORTEST_HALF) -> list[tuple[str, str]]:
    return [(key[:at], key[at:]) for at in range(shortest, len(key) - shortest + 1)]
