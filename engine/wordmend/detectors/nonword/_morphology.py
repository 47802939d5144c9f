"""Recognises words that no list has, but that are regular rather than wrong."""

import re
from collections.abc import Callable
from itertools import chain

from wordmend.detectors._context import CheckContext
from wordmend.languages import Language
from wordmend.lexicon import Source

IsWord = Callable[[str], bool]

# A short word is a root only if it is common. Else too many typos would be derived from one.
_SHORT_STEM, _COMMON_STEM = 4, 33
_STEM_LISTS = Source.WORD | Source.SOFTWARE
_LONGEST_COMPOUND = 40
_SHORTEST_STEM = 3


class Morphology:
    """Takes words apart into those that a vocabulary accepts or a project uses widely."""

    def __init__(self, context: CheckContext) -> None:
        self._vocabulary = context.vocabulary
        self._project = context.project
        self._languages = context.languages
        self._language = context.language
        self._any_dialect = context.any_dialect
        self.root = context.project.derived(self._root)
        self.pieces = context.project.derived(self._pieces)

    def possible_roots(self, key: str) -> list[str]:
        """The words that it could be made from, if affixes are added more freely than is right."""
        once = list(self._language.stems(key, loosely=True))
        stems = (*once, *(deeper for stem in once for deeper in self._language.stems(stem)))
        return [stem for stem in stems if len(stem) >= _SHORTEST_STEM and self._may_be_stem(stem)]

    def has_other_root(self, key: str, near: str) -> bool:
        """Whether it can be read as a word with affixes, and that word is no part of `near`.

        `prefered` shares its root with `preferred`, so it is that word, misspelled.
        """
        roots = self.possible_roots(key)
        return bool(roots) and not any(root.rstrip("ey") in near for root in roots)

    def _may_be_stem(self, stem: str) -> bool:
        is_known = self._vocabulary.accepts_in_any_case(stem) or self._project.is_widely_used(stem)
        return is_known or bool(self._language.attestation(stem).sources & _STEM_LISTS)

    def _root(self, key: str) -> str | None:
        return root_of(key, self._is_stem, self._language)

    def _pieces(self, key: str) -> list[str]:
        return (pieces_of(key, self._is_piece) or []) if len(key) <= _LONGEST_COMPOUND else []

    def _is_stem(self, stem: str) -> bool:
        vocabulary = self._vocabulary
        if self._project.is_widely_used(stem) or vocabulary.is_listed_by_user(stem):
            return True
        if not vocabulary.accepts(stem) or self._languages.is_unmodelled(stem):
            return self._any_dialect and self._language.is_variant(stem)
        return len(stem) > _SHORT_STEM or self._language.attestation(stem).frequency >= _COMMON_STEM

    def _is_piece(self, key: str) -> bool:
        is_listed = len(key) > 2 and self._vocabulary.accepts_in_any_case(key)
        return is_listed or self._project.is_widely_used(key)


def root_of(key: str, is_word: IsWord, language: Language) -> str | None:
    """The word from which up to two affixes make this one, by the rules of spelling."""
    once = list(language.stems(key))
    twice = (deeper for stem in once for deeper in language.stems(stem))
    stems = chain(once, twice)
    return next((stem for stem in stems if len(stem) >= _SHORTEST_STEM and is_word(stem)), None)


def pieces_of(key: str, is_word: IsWord, most: int = 3) -> list[str] | None:
    """The words that were run together to make a name: `maxfilesize`. The longest first counts."""
    if is_word(key):
        return [key]
    for at in reversed(range(2, len(key) - 1) if most > 1 else ()):
        if is_word(key[:at]) and (rest := pieces_of(key[at:], is_word, most - 1)):
            return [key[:at], *rest]
    return None


def is_abbreviation(key: str, word: str) -> bool:
    """Whether it is the word clipped (`config`), or left without vowels (`msg`, `cnt`)."""
    if word.startswith(key.removesuffix("s")) and len(word) >= len(key) + 2:
        return True
    letters = iter(word)
    is_skeleton = not re.search("[aeiou]", key[1:]) and all(letter in letters for letter in key)
    return is_skeleton and key[0] == word[0] and len(word) >= len(key) + 2


# wordmend:ignore prefered
