"""What the search and the checker need of any lexicon."""

from abc import ABC, abstractmethod
from collections.abc import Collection, Sequence

from wordmend.automata._automaton import Automaton
from wordmend.lexicon._spelling import accepts


class Lexicon(ABC):
    """Lower-case keys in an automaton, each with the spellings that it stands for.

    Keys are lower case so that the search need not spend rules on capitals.
    """

    automaton: Automaton

    # The prior cost of a word is `base_prior` plus its leaf in `prior_tree`, if there is a tree.
    base_prior: int = 0
    prior_tree: Sequence[int] | None = None

    @abstractmethod
    def spellings(self, key: str) -> Collection[str]:
        """The entries that have this key: `polish` and `Polish`, say."""

    def offers(self, key: str) -> Collection[str]:
        """The spellings that may be suggested."""
        return self.spellings(key)

    def accepts(self, word: str) -> bool:
        """Whether a normalized word is an entry, in a case that the entry allows."""
        return any(accepts(entry, word) for entry in self.spellings(word.lower()))
