"""A user's own words, in memory."""

import re
from collections.abc import Iterable

from wordmend._errors import WordmendError
from wordmend.lexicon._dynamic import DynamicLexicon
from wordmend.lexicon._spelling import normalize

_LONGEST = 200
_UNFIT = re.compile(r"[\s\x00-\x1f\x7f-\x9f\ud800-\udfff\ufeff]")


class WordList:
    """Words to accept and suggest, and words to forbid. A change reaches every checker at once.

    A lower-case entry also stands for its Title and UPPER forms, and any other entry for its
    UPPER form. Each stands for its possessive too. Anything that is not one word, such as a
    string with a space in it, raises `WordmendError`.
    """

    def __init__(self, words: Iterable[str] = (), *, forbidden: Iterable[str] = ()) -> None:
        if isinstance(words, str) or isinstance(forbidden, str):
            raise TypeError("WordList takes lists of words, not a string")
        self._forbidden = DynamicLexicon(map(entry_for, forbidden))
        self._accepted = DynamicLexicon(map(entry_for, words))
        self._revision = 0

    def add(self, word: str) -> None:
        """Accept and suggest a word. If this list forbade it, it no longer does."""
        self.remove(word)
        self._accepted.add(entry_for(word))

    def forbid(self, word: str) -> None:
        """Report a word and never suggest it, whichever lexicon or list accepts it."""
        self.remove(word)
        self._forbidden.add(entry_for(word))

    def remove(self, word: str) -> None:
        """Neither accept nor forbid a word. It need not be in the list."""
        entry = entry_for(word)
        self._accepted.discard(entry)
        self._forbidden.discard(entry)
        self._revision += 1


def entry_for(word: object) -> str:
    """The normalized form of one word. Raise `WordmendError` for anything else."""
    if not isinstance(word, str):
        raise WordmendError(f"a word must be a string, not {word!r}")
    if unfit := _UNFIT.search(word):
        if len(f"a{unfit[0]}a".splitlines()) > 1:
            kind = "a line break"
        else:
            kind = "a space" if unfit[0].isspace() else f"the character U+{ord(unfit[0]):04X}"
        raise WordmendError(f"{word!r} is not one word: it holds {kind}")
    if not (entry := normalize(word)):
        raise WordmendError("a word cannot be empty")
    if len(entry) > _LONGEST:
        raise WordmendError(f"{entry[:20]!r}... is longer than {_LONGEST} characters")
    return entry
