"""What the search and the checker need of any lexicon."""

from abc import ABC, abstractmethod
from collections.abc import Collection, Sequence
from typing import TYPE_CHECKING, NamedTuple

from wordmend.automata._automaton import Automaton
from wordmend.lexicon._spelling import accepts

if TYPE_CHECKING:
    from wordmend.lexicon.hunspell._options import Options


class Index(NamedTuple):
    """Keys and their priors: `base_prior`, plus a leaf of `prior_tree` if there is a tree."""

    automaton: Automaton
    base_prior: int
    prior_tree: Sequence[int] | None
    then: tuple["Index", ...] = ()  # If there are any, a key of one must follow, with no space.


class Lexicon(ABC):
    """Lower-case keys in an automaton, each with the spellings that it stands for.

    Keys are lower case so that the search need not spend rules on capitals.
    """

    scripts: Collection[str] = ()  # Words in these are checked: LATIN, CYRILLIC.
    forward: Index
    # Of the keys spelled backwards, so that the search can start at either end, and is faster.
    backward: Index | None = None
    more: tuple[Index, ...] = ()  # Other ways to its keys, in a lexicon that has no `backward`.
    options: "Options | None" = None  # With what a Hunspell dictionary says about errors.

    @abstractmethod
    def spellings(self, key: str) -> Collection[str]:
        """The entries that have this key: `polish` and `Polish`, say."""

    def offers(self, key: str) -> Collection[str]:
        """The spellings that may be suggested."""
        return self.spellings(key)

    def accepts(self, word: str) -> bool:
        """Whether a normalized word is an entry, in a case that the entry allows."""
        entries = self.spellings(word.lower())
        return bool(entries) and (word in entries or any(accepts(it, word) for it in entries))
