"""Finds the suspects of many chunks fast. Most are made of the same few words, and have none.

It gives what `suspects` gives, and calls that only where a word is not plainly right.
This module is compiled with Cython; its C types are in the .pxd file.
"""

from collections.abc import Sequence

from wordmend.detectors._suspects import (
    SHORTEST_PART,
    Suspect,
    is_fit_part,
    suspects,
    without_fragments,
)
from wordmend.languages import Languages
from wordmend.lexicon import Vocabulary
from wordmend.text import DIGIT, WORD, joiners_among
from wordmend.text._scans import ascii_parts, ascii_words

_WORDS_KEPT = 40_000


class SuspectFinder:
    """For one vocabulary, which must not change. Each distinct word is looked up once."""

    def __init__(self, vocabulary: Vocabulary, languages: Languages) -> None:
        self._vocabulary = vocabulary
        self._languages = languages
        self._joiners = frozenset(joiners_among(vocabulary.word_characters))
        self._forbids_anything = vocabulary.forbids_anything
        self._of_text_word: dict[str, Sequence[Suspect]] = {}
        self._of_name_word: dict[str, Sequence[Suspect]] = {}
        self._fit_parts: dict[str, bool] = {}

    def in_chunk(self, chunk: str, is_name: bool) -> Sequence[Suspect]:
        if chunk.isascii():
            words = ascii_words(chunk, not is_name)
        else:
            words = WORD.findall(DIGIT.sub("_", chunk) if is_name else chunk)
        if len(words) == 1 and words[0] == chunk:
            return self._in_word(chunk, is_name)
        # The rest of a chunk can only make a word acceptable, unless it joins or is forbidden.
        is_open = self._forbids_anything or bool(
            self._joiners and self._joiners.intersection(chunk)
        )
        for word in words:
            is_open = is_open or bool(self._in_word(word, is_name))
        if not is_open:
            return ()
        found = tuple(suspects(chunk, self._vocabulary, is_name))
        if is_name or not found:
            return found
        return without_fragments(chunk, found, self._vocabulary, self._languages)

    def unfit_parts(self, name: str) -> tuple[str, ...]:
        """Of an ASCII name. If there is none, it has no suspect."""
        unfit: tuple[str, ...] = ()
        for part in ascii_parts(name):
            if not self._is_fit(part):
                unfit += (part,)
        return unfit

    def _in_word(self, word: str, is_name: bool) -> Sequence[Suspect]:
        known = self._of_name_word if is_name else self._of_text_word
        found = known.get(word)
        if found is None:
            if len(known) >= _WORDS_KEPT:
                known.clear()
            is_right = word.isascii() and self._is_plainly_right(word, is_name)
            found = known[word] = (
                () if is_right else tuple(suspects(word, self._vocabulary, is_name))
            )
        return found

    def _is_plainly_right(self, word: str, is_name: bool) -> bool:
        if self._forbids_anything or "'" in word:
            return False
        if len(word) == 1 or not word.isalpha():  # Neither is checked: a lone letter, or `x86`.
            return True
        if not is_name and len(ascii_parts(word)) == 1:
            return self._vocabulary.accepts(word)
        if self.unfit_parts(word):
            return False
        return is_name or not self._vocabulary.accepts_in_any_case(word)

    def _is_fit(self, part: str) -> bool:
        if len(part) < SHORTEST_PART and not self._forbids_anything:
            return True
        is_fit = self._fit_parts.get(part)
        if is_fit is None:
            if len(self._fit_parts) >= _WORDS_KEPT:
                self._fit_parts.clear()
            is_fit = self._fit_parts[part] = is_fit_part(part, self._vocabulary)
        return is_fit
