"""Tells where a word may be right in a language that is not turned on.

A check knows a passage for foreign by its own words, and a short one has too few. So here the
passages around it speak for it, and so does the whole document.
"""

from bisect import bisect_right
from collections.abc import Callable, Container, Sequence
from functools import cached_property

from wordmend.text import WORD, Passage, lazy_pattern

_LONG_LINE = 10  # Words.
# Shares of the letters. A related language has about two thirds of them in words that ours lacks.
_FOREIGN_DOCUMENT, _FOREIGN_NEIGHBOURS, _NATIVE_LINE = 0.25, 0.4, 0.1
_FEWEST_UNKNOWN = 4
# A word of a sentence, and no part of a name or an address. Chinese has no spaces between them.
_PLAIN_WORD = lazy_pattern(
    r"(?<![^\s(«“„¿¡，。、])[^\W\d_]++(?:['’][^\W\d_]++)?(?=[,.;:!?)»”]*+(?!\S)|[，。、])"
)


class OtherLanguages:
    """For one version of one document. `typos` are words that speak for no language."""

    def __init__(
        self, passages: Sequence[Passage], is_known: Callable[[str], bool], typos: Container[str]
    ) -> None:
        self._passages = passages
        self._is_known = is_known
        self._typos = typos

    def surround(self, offset: int) -> bool:
        """Whether the word there stands in such text, on a line that is not clearly ours."""
        index = bisect_right(self._passages, offset, key=lambda passage: passage.start) - 1
        near = [passage.text for passage in self._passages[max(index - 1, 0) : index + 2]]
        if not (self._is_mostly_foreign or self._is_foreign(near, _FOREIGN_NEIGHBOURS)):
            return False
        start, mask = self._passages[index][:2]
        line = mask[mask.rfind("\n", 0, offset - start) + 1 :].partition("\n")[0]
        return len(WORD.findall(line)) < _LONG_LINE or self._is_foreign([line], _NATIVE_LINE, 1)

    @cached_property
    def _is_mostly_foreign(self) -> bool:
        return self._is_foreign([passage.text for passage in self._passages], _FOREIGN_DOCUMENT)

    def _is_foreign(
        self, texts: Sequence[str], share: float, fewest: int = _FEWEST_UNKNOWN
    ) -> bool:
        # A word with a capital may be a name, in any language.
        words = [
            word for text in texts for word in _PLAIN_WORD.findall(text) if word == word.lower()
        ]
        unknown = {word for word in set(words) if not (word in self._typos or self._is_known(word))}
        letters = sum(len(word) for word in words if word in unknown)
        return len(unknown) >= fewest and letters >= share * sum(map(len, words))
