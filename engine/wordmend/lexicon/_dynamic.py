"""A lexicon that changes while it is in use."""

from collections.abc import Collection, Iterable, Iterator

from wordmend.automata._dynamic import DynamicAutomaton
from wordmend.lexicon._lexicon import Lexicon
from wordmend.lexicon._priors import LISTED_WORD_PRIOR
from wordmend.lexicon._spelling import POSSESSIVE


class DynamicLexicon(Lexicon):
    """Normalized entries, each of which brings its possessive."""

    automaton: DynamicAutomaton
    base_prior = LISTED_WORD_PRIOR

    def __init__(self, entries: Iterable[str] = ()) -> None:
        self._entries: dict[str, set[str]] = {}
        for entry in entries:
            self._entries.setdefault(entry.lower(), set()).add(entry)
        self.automaton = DynamicAutomaton(key for stem in self._entries for key in _keys(stem))

    def __iter__(self) -> Iterator[str]:
        return (entry for entries in self._entries.values() for entry in entries)

    def spellings(self, key: str) -> Collection[str]:
        spellings = list(self._entries.get(key, ()))
        if key.endswith(POSSESSIVE) and key in _keys(stem := key.removesuffix(POSSESSIVE)):
            spellings += [entry + POSSESSIVE for entry in self._entries.get(stem, ())]
        return spellings

    def add(self, entry: str) -> None:
        self._entries.setdefault(entry.lower(), set()).add(entry)
        for key in _keys(entry.lower()):
            self.automaton.add(key)

    def discard(self, entry: str) -> None:
        stem = entry.lower()
        self._entries.get(stem, set()).discard(entry)
        if not self._entries.get(stem):
            self._entries.pop(stem, None)
        for key in _keys(stem):
            if not self.spellings(key):
                self.automaton.remove(key)


def _keys(stem: str) -> tuple[str, ...]:
    return (stem,) if stem.endswith(POSSESSIVE) else (stem, stem + POSSESSIVE)
