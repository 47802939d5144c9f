"""A lexicon that changes while it is in use."""

from collections.abc import Collection, Iterable

from wordmend.automata import DynamicAutomaton
from wordmend.lexicon._lexicon import Index, Lexicon
from wordmend.lexicon._priors import LISTED_WORD_PRIOR
from wordmend.lexicon._spelling import POSSESSIVE


class DynamicLexicon(Lexicon):
    """Takes normalized entries, and accepts the possessive of each too."""

    def __init__(self, entries: Iterable[str] = ()) -> None:
        self._entries: dict[str, set[str]] = {}
        for entry in entries:
            self._entries.setdefault(entry.lower(), set()).add(entry)
        keys = [key for stem in self._entries for key in _keys(stem)]
        self._keys = DynamicAutomaton(keys)
        self._mirrored = DynamicAutomaton(key[::-1] for key in keys)
        self.forward = Index(self._keys, LISTED_WORD_PRIOR, None)
        self.backward = Index(self._mirrored, LISTED_WORD_PRIOR, None)

    def spellings(self, key: str) -> Collection[str]:
        spellings = list(self._entries.get(key, ()))
        if key.endswith(POSSESSIVE) and key in _keys(stem := key.removesuffix(POSSESSIVE)):
            spellings += [entry + POSSESSIVE for entry in self._entries.get(stem, ())]
        return spellings

    def offers(self, key: str) -> Collection[str]:
        # A list may hold `Zorv.` or `C++`, which would bring their punctuation into the text.
        return self.spellings(key) if key[0].isalnum() and key[-1].isalnum() else ()

    def add(self, entry: str) -> None:
        self._entries.setdefault(entry.lower(), set()).add(entry)
        for key in _keys(entry.lower()):
            self._keys.add(key)
            self._mirrored.add(key[::-1])

    def discard(self, entry: str) -> None:
        stem = entry.lower()
        self._entries.get(stem, set()).discard(entry)
        if not self._entries.get(stem):
            self._entries.pop(stem, None)
        for key in _keys(stem):
            if not self.spellings(key):
                self._keys.remove(key)
                self._mirrored.remove(key[::-1])


def _keys(stem: str) -> tuple[str, ...]:
    return (stem,) if stem.endswith(POSSESSIVE) else (stem, stem + POSSESSIVE)
