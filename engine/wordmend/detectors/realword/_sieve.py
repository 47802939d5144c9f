"""Picks out the few words of a passage that need a closer look. It never searches.

This module is compiled with Cython; its C types are in the .pxd file.
"""

from wordmend.detectors._tokens import Tokens
from wordmend.detectors.realword._rivals import Rivals
from wordmend.models import STEPS_PER_DECADE, UNKNOWN
from wordmend.models._reading import ChunkReading
from wordmend.models._trigrams import TrigramModel

_COMMON_PAIR_RARITY = round(6.5 * STEPS_PER_DECADE)


class Sieve:
    """A cheap filter before the searches for rivals. What it lets through may be right."""

    def __init__(
        self, model: TrigramModel, rivals: Rivals, misheard: frozenset[tuple[str, str]]
    ) -> None:
        self._model = model
        self._rivals = rivals
        self._misheard = misheard
        self._misheard_ends = {second for _, second in misheard}

    def sift(self, passage: Tokens) -> tuple[list[int], list[int]]:
        """Return the chunks that start a doubtful pair of known words, and the doubtful words."""
        pairs, words = [], []
        ids, last, last_place = passage.ids, None, -2
        gains = self._gains(ids)
        for index in range(len(passage.readings)):
            reading, place = passage.readings[index], passage.places[index]
            if not reading.word or passage.suspects_of[index]:
                continue
            old, word = ids[place - 1], ids[place]
            if last is not None and place == last_place + 1 and self._may_be_recut(last, reading):
                pairs.append(index - 1)
            if len(reading.key) > 1 and (reading.is_lower or old == self._model.start):
                older, after, later = ids[place - 2], ids[place + 1], ids[place + 2]
                fit = gains[place] + gains[place + 1] + gains[place + 2]
                if self._rivals.may_be_wrong(reading.key, fit, older, old, word, after, later):
                    words.append(index)
            last, last_place = reading, place
        return pairs, words

    def _gains(self, ids: list[int]) -> list[int]:
        """Each is part of the fit of three words."""
        gains = [0, 0]
        for place in range(2, len(ids)):
            gains.append(self._model.gain(ids[place - 2], ids[place - 1], ids[place]))
        return gains

    def _may_be_recut(self, one: ChunkReading, two: ChunkReading) -> bool:
        """Whether the space between two known words may be a slip."""
        model, first, second = self._model, one.word_id, two.word_id
        if model.id_of(one.key + two.key) != UNKNOWN:
            return True
        if two.key in self._misheard_ends and (one.key, two.key) in self._misheard:
            return True
        if one.head_id == two.tail_id == UNKNOWN:  # No shift of the space leaves two words.
            return False
        if first != UNKNOWN and second != UNKNOWN:
            rarity = model.unigram(first) + model.unigram(second)
            if rarity - model.gain(UNKNOWN, first, second) <= _COMMON_PAIR_RARITY:
                return False
        return _fits_shifted(one.key, two.key, one.head_id, two.tail_id, model)


def fits_shifted(one: str, two: str, model: TrigramModel) -> bool:
    """Whether the words go together once the space has moved by a letter."""
    return _fits_shifted(one, two, model.id_of(one[: len(one) - 1]), model.id_of(two[1:]), model)


def _fits_shifted(one: str, two: str, head: int, tail: int, model: TrigramModel) -> bool:
    if head != UNKNOWN and model.gain(UNKNOWN, head, model.id_of(one[len(one) - 1 :] + two)) > 0:
        return True
    return tail != UNKNOWN and model.gain(UNKNOWN, model.id_of(one + two[:1]), tail) > 0
