"""The words, pairs and compound parts of the text that is being checked."""

from collections import Counter
from collections.abc import Iterable
from functools import cached_property
from itertools import pairwise

from wordmend.induction._anagrams import Alphabet, AnagramIndex
from wordmend.induction._compounds import Compounds
from wordmend.lexicon import normalize
from wordmend.text import WORD

_FEWEST_USES = 2  # What is written once is as likely to be a slip as the word in question.
_LONGEST = 40


class InputText:
    """A second, small corpus, which holds the terms of its own subject. Words are in lower case."""

    def __init__(self, text: str, compounds: Compounds) -> None:
        words = WORD.findall(normalize(text).lower())
        self.size = len(words)
        self.words = Counter(it for it in words if len(it) <= _LONGEST)
        self.pairs = Counter(pairwise(words))
        self._compounds = compounds

    def uses(self, key: str) -> int:
        """Below the threshold, that is 0."""
        return self.words[key] if self.words[key] >= _FEWEST_USES else 0

    def uses_as_part(self, part: str, side: int) -> int:
        """Its uses as a word, and the distinct compounds that have it on this side; likewise."""
        uses = self.words[part] + self._parts[side][part]
        return uses if uses >= _FEWEST_USES else 0

    def near(self, typed: str, distance: int) -> Iterable[str]:
        """Words and parts, however rare."""
        return self._index.near(typed, typed, distance)

    @cached_property
    def _parts(self) -> tuple[Counter[str], Counter[str]]:
        return self._compounds.new_parts(self.words)

    @cached_property
    def _index(self) -> AnagramIndex:
        return AnagramIndex({*self.words, *self._parts[0], *self._parts[1]}, Alphabet(self.words))
