"""All the lexicons that are in force for a text."""

from collections.abc import Iterable

from wordmend.lexicon._lexicon import Lexicon
from wordmend.lexicon._spelling import is_shouted
from wordmend.lexicon._word_list import WordList


class Vocabulary:
    """Lexicons and word lists add up. Its methods take normalized words."""

    def __init__(
        self,
        lexicons: Iterable[Lexicon],
        word_lists: Iterable[WordList] = (),
        *,
        any_case: bool = False,
    ) -> None:
        self.any_case = any_case  # In code, people write `json` and `linux`.
        self._word_lists = tuple(word_lists)
        self.lexicons = (*lexicons, *(words._accepted for words in self._word_lists))

    @property
    def revision(self) -> int:
        """Grows whenever a word list changes."""
        return sum(words._revision for words in self._word_lists)

    def accepts(self, word: str) -> bool:
        if any(lexicon.accepts(word) for lexicon in self.lexicons):
            return True
        # An acronym that a user listed has a plural too: ORM, ORMs.
        return word.endswith("s") and is_shouted(word[:-1]) and self.accepts(word[:-1])

    def accepts_in_any_case(self, word: str) -> bool:
        return any(lexicon.spellings(word.lower()) for lexicon in self.lexicons)

    def forbids(self, word: str) -> bool:
        return any(words._forbidden.accepts(word) for words in self._word_lists)
