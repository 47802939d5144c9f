"""Finds the slips that span two words: `the the`, `some times`, `th ecat`."""

from wordmend.context._ranking import by_neighbours
from wordmend.context._reading import Rival, Word, around
from wordmend.context._sieve import Sieve
from wordmend.context._trigrams import TrigramModel
from wordmend.context._wrong_words import WrongWords
from wordmend.correction import Corrector, Reach
from wordmend.lexicon import Vocabulary, is_shouted, normalize

_RIGHTLY_DOUBLED = frozenset(
    "again blah bye do far go ha had her long many much no now oh really so that very yes".split()
)


class Pairs:
    """Finds the one fix for two adjacent words: a doubled word, or a misplaced space.

    It searches only for the pairs that pass the sieve's cheap test.
    """

    def __init__(
        self,
        vocabulary: Vocabulary,
        corrector: Corrector,
        wrong_words: WrongWords,
        model: TrigramModel,
    ) -> None:
        self._vocabulary = vocabulary
        self._corrector = corrector
        self._wrong_words = wrong_words
        self._model = model
        self._sieve = Sieve(model, wrong_words)

    def fix(self, first: Word, second: Word, gap: str, ids: list[int]) -> str | Rival | None:
        """What should stand for two neighbours and the white space between them, in lower case.

        If both are known words, it is only a rival, which has still to be judged.
        """
        if not second.text.islower() or is_shouted(first.text):
            return None
        if first.key == second.key:
            return first.key if self._is_doubled(first, second, gap, ids) else None
        if gap != " " or not self._may_be_recut(first, second, ids):
            return None
        if not (first.is_known and second.is_known):
            return self._recut(first, second, ids)
        if not (first.is_plain or first.key == "a"):
            return None
        phrase = f"{first.key} {second.key}"
        better = self._wrong_words.better_boundary(phrase, around(ids, first.place, second.place))
        return (
            better
            if better and not any(map(self._vocabulary.forbids, better.key.split()))
            else None
        )

    def _is_doubled(self, first: Word, second: Word, gap: str, ids: list[int]) -> bool:
        # Wide gaps separate the cells of a table, and a heading may be right above its text.
        wraps = "\n" in gap and first.text.islower() and len(first.key) > 1
        if first.key in _RIGHTLY_DOUBLED or not first.is_known or not (gap == " " or wraps):
            return False
        model, word = self._model, ids[first.place]
        # Code repeats names, so any other word counts only if a single one fits its neighbours.
        return model.is_function_word(word) or (
            model.lists(ids[first.place - 1], word)
            and model.lists(word, ids[second.place + 1])
            and not model.lists(word, word)
        )

    def _may_be_recut(self, first: Word, second: Word, ids: list[int]) -> bool:
        """A cheap test that spares nearly every pair of words a search."""
        one, two = first.key, second.key
        if first.is_known and second.is_known:
            return self._sieve.may_be_recut(one, two, ids[first.place], ids[second.place])
        return self._vocabulary.accepts_in_any_case(one + two) or self._sieve.fits_shifted(one, two)

    def _recut(self, first: Word, second: Word, ids: list[int]) -> str | None:
        """A non-word and its neighbour are one fault if moving the space is their best fix."""
        if any(self._vocabulary.forbids(normalize(word.text)) for word in (first, second)):
            return None
        found = self._corrector.candidates(f"{first.text} {second.text}", Reach(10, max_cost=2400))
        for best in by_neighbours(found, around(ids, first.place, second.place), self._model)[:1]:
            moves_space = best.key.partition(" ")[0] != first.key
            if moves_space and best.key.replace(" ", "") == first.key + second.key:
                return best.key
        return None
