"""Tells where a word may be right in a language that is not turned on.

A check knows a passage for foreign by its own words, and a short one has too few. So here the
passages around it speak for it, and so does the whole document.
"""

from bisect import bisect_right
from collections import Counter
from collections.abc import Callable, Container, Sequence
from functools import cached_property
from typing import NamedTuple

from wordmend.languages import Language
from wordmend.languages.identifying import is_common_abroad
from wordmend.text import WORD, Passage, lazy_pattern

_LONG_LINE = 10  # Words.
# Shares of the letters. A related language has about two thirds of them in words that ours lacks.
_FOREIGN_DOCUMENT, _FOREIGN_NEIGHBOURS, _NATIVE_LINE = 0.25, 0.4, 0.1
_FEWEST_UNKNOWN = 4  # One that is common in another language counts twice.
_PLAIN_TO_UNKNOWN = 0.7  # A text that is mostly foreign has fewer telltale words than this.
# A word of a sentence, and no part of a name or an address. Chinese has no spaces between them.
_PLAIN_WORD = lazy_pattern(
    r"(?<![^\s(«“„¿¡，。、])[^\W\d_]++(?:['’][^\W\d_]++)?(?=[,.;:!?)»”]*+(?!\S)|[，。、])"
)


class _Unknown(NamedTuple):
    """How many distinct words of some text are unknown, and their share of its letters."""

    words: int
    share: float

    def reaches(self, words: int, share: float) -> bool:
        return self.words >= words and self.share >= share


class OtherLanguages:
    """For one version of one document. `typos` are words that speak for no language."""

    def __init__(
        self,
        passages: Sequence[Passage],
        language: Language,
        is_known: Callable[[str], bool],
        typos: Container[str],
    ) -> None:
        self._passages = passages
        self._language = language
        self._is_known = is_known
        self._typos = typos

    def surround(self, offset: int) -> bool:
        """Whether the word there stands in such text, on a line that is not clearly ours."""
        index = bisect_right(self._passages, offset, key=lambda passage: passage.start) - 1
        near = [passage.text for passage in self._passages[max(index - 1, 0) : index + 2]]
        if not (
            self._in_document.reaches(_FEWEST_UNKNOWN, _FOREIGN_DOCUMENT)
            or self._unknown_in(near).reaches(_FEWEST_UNKNOWN, _FOREIGN_NEIGHBOURS)
        ):
            return False
        start, mask = self._passages[index][:2]
        line = mask[mask.rfind("\n", 0, offset - start) + 1 :].partition("\n")[0]
        is_short = len(WORD.findall(line)) < _LONG_LINE
        return is_short or self._unknown_in([line]).reaches(1, _NATIVE_LINE)

    @cached_property
    def _in_document(self) -> _Unknown:
        return self._unknown_in([passage.text for passage in self._passages])

    def _unknown_in(self, texts: Sequence[str]) -> _Unknown:
        uses = Counter(word for text in texts for word in _PLAIN_WORD.findall(text))
        # A word with a capital may be a name, in any language.
        words = [word for word in uses if word == word.lower() or is_common_abroad(word.lower())]
        unknown = [word for word in words if self._is_foreign(word)]
        plain = sum(uses[word] for word in uses if self._is_telltale(word.lower()))
        if plain >= _PLAIN_TO_UNKNOWN * sum(uses[word] * _words_in(word) for word in unknown):
            return _Unknown(0, 0)  # Then its unknown words are jargon.
        distinct = sum(_words_in(word) + is_common_abroad(word.lower()) for word in unknown)
        foreign, total = (sum(len(word) * uses[word] for word in own) for own in (unknown, words))
        return _Unknown(distinct, foreign / (total or 1))

    def _is_telltale(self, key: str) -> bool:
        """Such as `the` and `with`, which no other language shares."""
        return self._language.is_telltale(key) and self._is_known(key)

    def _is_foreign(self, word: str) -> bool:
        is_typo = word in self._typos and not is_common_abroad(word.lower())
        return not (is_typo or self._is_known(word))


def _words_in(run: str) -> int:
    """In a script without case, a run of letters may be a whole clause."""
    return 1 + len(run) // 3 if run.upper() == run.lower() else 1
