"""All the lexicons that are in force for a text."""

import re
from collections.abc import Iterable, Sequence
from copy import copy
from typing import NamedTuple

from wordmend.lexicon._bans import Bans
from wordmend.lexicon._leniency import Leniency
from wordmend.lexicon._lexicon import Lexicon
from wordmend.lexicon._spelling import POSSESSIVE, is_shouted
from wordmend.lexicon._word_list import WordList


class Clitics(NamedTuple):
    """What the languages attach to a word, beyond what their lexicons list. By default nothing."""

    has_possessive: bool = False  # `'s`
    without_possessive: frozenset[str] = frozenset()
    elided: re.Pattern[str] | None = None  # The articles that may stand before a listed word.

    @staticmethod
    def of_all(each: Sequence["Clitics"]) -> "Clitics":
        return Clitics(
            any(own.has_possessive for own in each),
            frozenset().union(*(own.without_possessive for own in each)),
            next(filter(None, (own.elided for own in each)), None),
        )


class Vocabulary:
    """Languages, jargon and word lists add up. Its methods take normalized words.

    Those of them that are `unsuggested` accept words, but are not among the `lexicons` to search.
    """

    def __init__(
        self,
        languages: Sequence[Lexicon],
        word_lists: Iterable[WordList] = (),
        jargon: Iterable[Lexicon] = (),
        *,
        clitics: Clitics | None = None,
        any_case: bool = False,
        leniency: Leniency | None = None,
        unsuggested: Iterable[Lexicon | WordList] = (),
        bans: Bans | None = None,
    ) -> None:
        self.bans = bans or Bans()
        self.languages = languages
        self._word_lists = tuple(word_lists)
        self.any_case = any_case  # In code, people write `json` and `linux`.
        self._leniency = leniency or Leniency()
        self._accepting = (*languages, *jargon, *(words._accepted for words in self._word_lists))
        hidden = [it._accepted if isinstance(it, WordList) else it for it in unsuggested]
        self.lexicons = tuple(it for it in self._accepting if it not in hidden)
        self.scripts = {script for lexicon in languages for script in lexicon.scripts}
        self.word_characters = "".join(it.word_characters for it in languages)
        self.clitics = clitics or Clitics()

    def including(self, lexicons: Iterable[Lexicon]) -> "Vocabulary":
        wider = copy(self)
        more = tuple(lexicons)
        wider.lexicons, wider._accepting = (*self.lexicons, *more), (*self._accepting, *more)
        return wider

    def searching(self, lexicons: Iterable[Lexicon]) -> "Vocabulary":
        """For a search of these alone, that still leaves out what is forbidden."""
        narrower = copy(self)
        narrower.lexicons = tuple(lexicons)
        return narrower

    @property
    def revision(self) -> int:
        """Grows whenever a word list changes."""
        return sum(words._revision for words in self._word_lists)

    @property
    def forbids_anything(self) -> bool:
        return any(len(words._forbidden.forward.automaton) for words in self._word_lists)

    @property
    def has_listed_words(self) -> bool:
        return any(len(words._accepted.forward.automaton) for words in self._word_lists)

    def accepts(self, word: str) -> bool:
        for lexicon in self._accepting:
            if lexicon.accepts(word):
                return True
        has_possessive, without_possessive, article = self.clitics
        if article and (elided := article.match(word)):
            return any(it._accepted.accepts(word[elided.end() :]) for it in self._word_lists)
        if has_possessive and word[-2:].lower() == POSSESSIVE and "'" not in word[:-2]:
            return word[:-2].lower() not in without_possessive and self.accepts(word[:-2])
        # An acronym that a user listed has a plural too: ORM, ORMs.
        return word.endswith("s") and is_shouted(word[:-1]) and self.accepts(word[:-1])

    def accepts_in_any_case(self, word: str) -> bool:
        return _is_in_any(word.lower(), self._accepting)

    def excuses(self, word: str) -> bool:
        """Whether a word that is not accepted passes all the same, by the leniency."""
        if not any(self._leniency) or self.forbids(word):
            return False
        key = word.lower()
        if (owner := key.removesuffix(POSSESSIVE)) not in self.clitics.without_possessive:
            key = owner
        return self._leniency.excuses(key, self.accepts_in_any_case)

    def accepts_run(self, words: str) -> bool:
        """For words with marks between them, which a list may hold as one entry: Vue.js."""
        return self.accepts(words) or (
            self._leniency.any_case and self.is_listed_by_user(words.lower())
        )

    def is_language(self, key: str) -> bool:
        """Whether it is a word of a language, as opposed to jargon or a user's own."""
        return _is_in_any(key, self.languages)

    def is_listed_by_user(self, key: str) -> bool:
        return any(words._accepted.spellings(key) for words in self._word_lists)

    def forbids(self, word: str) -> bool:
        return bool(self._word_lists) and any(
            it._forbidden.accepts(word) for it in self._word_lists
        )


def _is_in_any(key: str, lexicons: Iterable[Lexicon]) -> bool:
    for lexicon in lexicons:  # noqa: SIM110 (A generator would double the cost of a look-up.)
        if lexicon.spellings(key):
            return True
    return False
