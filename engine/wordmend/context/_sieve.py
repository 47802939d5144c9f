"""Picks out the few words of a passage that need a closer look. It never searches.

This module is compiled with Cython; its C types are in the .pxd file.
"""

from collections.abc import Sequence

from wordmend.context._reading import ChunkReading
from wordmend.context._trigram_file import STEPS_PER_DECADE
from wordmend.context._trigrams import UNKNOWN, TrigramModel
from wordmend.context._wrong_words import WrongWords

_COMMON_PAIR_RARITY = round(6.5 * STEPS_PER_DECADE)
_MODALS = frozenset({"could", "should", "would", "must", "might"})


class Sieve:
    """A cheap filter before the searches for wrong words. What it lets through may be right."""

    def __init__(self, model: TrigramModel, wrong_words: WrongWords) -> None:
        self._model = model
        self._wrong_words = wrong_words

    def doubts(
        self, chunks: list[ChunkReading], unknown: Sequence[object], ids: list[int], context: bool
    ) -> dict[int, int]:
        """From the index of each chunk in doubt, to its word's place among the passage's ids."""
        doubts = {}
        start, last_place, last_key = 2, -9, ""
        for index in range(len(chunks)):
            own_ids, word, key, place = chunks[index]
            place += start
            start += len(own_ids)
            if word is None:
                continue
            if place == last_place + 1 and (
                unknown[index - 1]
                or unknown[index]
                or (context and self._may_be_one_fault(last_key, key, ids[last_place], ids[place]))
            ):
                doubts[index - 1], doubts[index] = last_place, place
            is_judged = context and len(key) > 1 and not unknown[index]
            if is_judged and (ids[place - 1] == self._model.start or word[1].islower()):
                older, old, after, later = (
                    ids[place - 2],
                    ids[place - 1],
                    ids[place + 1],
                    ids[place + 2],
                )
                if self._wrong_words.may_be_wrong(key, older, old, ids[place], after, later):
                    doubts[index] = place
            last_place, last_key = place, key
        return doubts

    def _may_be_one_fault(self, one: str, two: str, first: int, second: int) -> bool:
        return one == two or self.may_be_recut(one, two, first, second)

    def may_be_recut(self, one: str, two: str, first: int, second: int) -> bool:
        """Whether the space between two known words, with these ids, may be a slip."""
        model = self._model
        if model.id_of(one + two) != UNKNOWN or (two == "of" and one in _MODALS):
            return True
        if first != UNKNOWN and second != UNKNOWN:
            rarity = model.unigram(first) + model.unigram(second)
            if rarity - model.gain(UNKNOWN, first, second) <= _COMMON_PAIR_RARITY:
                return False
        return self.fits_shifted(one, two)

    def fits_shifted(self, one: str, two: str) -> bool:
        """Whether the words go together once the space has moved by a letter."""
        last = len(one) - 1
        return self._go_together(one[:last], one[last:] + two) or self._go_together(
            one + two[:1], two[1:]
        )

    def _go_together(self, one: str, two: str) -> bool:
        first = self._model.id_of(one)
        return first != UNKNOWN and self._model.gain(UNKNOWN, first, self._model.id_of(two)) > 0


def passage_ids(opening: list[int], chunks: list[ChunkReading]) -> list[int]:
    """With two more at each end, so that every word has its four neighbours."""
    ids = list(opening)
    for own_ids, _, _, _ in chunks:
        ids.extend(own_ids)
    return [*ids, UNKNOWN, UNKNOWN]
