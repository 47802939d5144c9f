"""The parts from which a language makes compounds, learned from those that its corpus has.

A part need not be a word: `Arbeits` starts many German words, and never stands alone.
"""

import math
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from functools import cached_property

from wordmend.induction._anagrams import AnagramIndex
from wordmend.induction._corpus import UNSEEN, Corpus
from wordmend.induction._tisc import SHORTEST_HALF, Tisc, cuts

LEFT, RIGHT = 0, 1

_LONGEST_LINK = 2  # Letters between two words, such as the `s` of `Arbeitszeit`.
_SHORTEST_STEM = 4  # Before a link.
_FEWEST_COMPOUNDS = 2
_SHORT_PART, _FEWEST_IF_SHORT = 3, 5  # Three letters start or end many a word by chance.
# A word such as `wird` is no part: it is in this many times fewer compounds than its uses predict.
_SHUNNED = 20
_USES_A_COMPOUND, _MOST_USES = 50, 100
_CHANCE_DEVIATIONS, _FEWEST_PAIRS = 3, 2
_LONG_PART = 5

Halves = tuple[str, str]


class Compounds:
    """Splits and weighs lower-case words by one corpus, which must not change.

    The first use counts the corpus's compounds, in time linear in its words.
    """

    def __init__(self, corpus: Corpus, tisc: Tisc) -> None:
        self._corpus = corpus
        self._tisc = tisc

    def weight(self, part: str, side: int) -> int:
        """How readily it makes a new compound, on the scale of a word's uses; 0 if it does not."""
        return self._weights[side].get(part, 0)

    def split(self, key: str) -> Halves | None:
        """The likeliest two parts that make this word."""
        weighed = (
            (self.weight(it[LEFT], LEFT) * self.weight(it[RIGHT], RIGHT), it) for it in cuts(key)
        )
        weight, halves = max(weighed, default=(0, None))
        return halves if weight else None

    def parts_near(self, typed: str, distance: int) -> Iterable[str]:
        """Those of either side."""
        return self._parts.near(typed, typed, distance)

    def spaced(self, key: str) -> list[str]:
        """The usual pairs of words that it makes with a space added."""
        pairs = ((key[:at], key[at:]) for at in range(1, len(key)))
        return [" ".join(it) for it in pairs if self._is_usual(*it)]

    def inverted(self, key: str) -> str | None:
        """A pair of words that is the compound turned round: `flasche wasser`."""
        pairs = (f"{right} {left}" for left, right in cuts(key) if self.weight(left, LEFT))
        return next((it for it in pairs if it in self._corpus.pairs), None)

    def new_parts(self, words: Iterable[str]) -> tuple[Counter[str], Counter[str]]:
        """What stands on each side of a known part in these words, and in how many of them."""
        lefts, rights = Counter[str](), Counter[str]()
        known_lefts, known_rights = self._weights
        for left, right in (it for word in words for it in cuts(word, _SHORT_PART + 1)):
            if right in known_rights:
                lefts[left] += 1
            if left in known_lefts:
                rights[right] += 1
        return lefts, rights

    def _weigh(self, part: str, side: int) -> int:
        if len(part) < SHORTEST_HALF:
            return 0
        compounds, uses = self._counts[side][part], self._uses(part)
        if len(part) <= _SHORT_PART and compounds < min(_FEWEST_IF_SHORT, self._rate * uses):
            return 0
        if _SHUNNED * (compounds + 1) < self._rate * uses:
            return 0
        # To stand alone counts as one compound, for a long word.
        is_productive = compounds + (uses > 0 and len(part) >= _LONG_PART) >= _FEWEST_COMPOUNDS
        if not (is_productive or self._tisc.passes_zipf_filter(part)):
            return 0
        return min(uses, _MOST_USES) + _USES_A_COMPOUND * compounds

    def _is_usual(self, left: str, right: str) -> bool:
        """Two long, common words meet now and then by chance, and that says nothing."""
        count = self._corpus.pairs.get(f"{left} {right}", 0)
        if not count or min(len(left), len(right)) < _LONG_PART:
            return bool(count)
        chance = self._uses(left) * self._uses(right) / max(self._corpus.size, 1)
        return count >= round(chance + _CHANCE_DEVIATIONS * math.sqrt(chance)) + _FEWEST_PAIRS

    def _uses(self, key: str) -> int:
        return self._corpus.words.get(key, UNSEEN).uses

    @cached_property
    def _counts(self) -> tuple[Counter[str], Counter[str]]:
        """The paper's LPC and RPC: in how many words a part is the left one, and the right."""
        words, lefts, rights = self._corpus.words, Counter[str](), Counter[str]()
        for left, right in (it for word in words for it in cuts(word)):
            if right in words and (left in words or _is_linked(left, right, words.__contains__)):
                lefts[left] += 1
                rights[right] += 1
        return lefts, rights

    @cached_property
    def _rate(self) -> float:
        """Distinct compounds for each word of running text."""
        return self._counts[LEFT].total() / max(self._corpus.size, 1)

    @cached_property
    def _weights(self) -> list[dict[str, int]]:
        parts = {*self._corpus.words, *self._counts[LEFT]}
        return [
            {part: weight for part in parts if (weight := self._weigh(part, side))}
            for side in (LEFT, RIGHT)
        ]

    @cached_property
    def _parts(self) -> AnagramIndex:
        return AnagramIndex({*self._weights[LEFT], *self._weights[RIGHT]}, self._tisc.alphabet)


def mended(
    key: str, weight: Callable[[str, int], int], near: Callable[[str, int], Iterable[str]]
) -> Iterator[Halves]:
    """The paper's third level: keep a half that is a part, and correct the other to one."""
    for left, right in cuts(key, shortest=2):
        if weight(left, LEFT):
            yield from ((left, it) for it in _fixes(right, near) if weight(it, RIGHT))
        if weight(right, RIGHT):
            yield from ((it, right) for it in _fixes(left, near) if weight(it, LEFT))
        # Two letters that are swapped across the joint spoil both halves.
        first, second = left[:-1] + right[0], left[-1] + right[1:]
        if weight(first, LEFT) and weight(second, RIGHT):
            yield first, second


def _fixes(part: str, near: Callable[[str, int], Iterable[str]]) -> Iterable[str]:
    return near(part, 1 if len(part) < _LONG_PART else 2)


def _is_linked(left: str, right: str, is_word: Callable[[str], bool]) -> bool:
    stems = (left[:-size] for size in range(1, _LONGEST_LINK + 1))
    return len(right) > _SHORT_PART and any(
        len(it) >= _SHORTEST_STEM and is_word(it) for it in stems
    )
