"""What the search and the checker need of any lexicon."""

from abc import ABC, abstractmethod
from collections.abc import Collection, Sequence
from typing import NamedTuple, Protocol

from wordmend.automata import Automaton
from wordmend.lexicon._spelling import accepts


class ErrorHints(Protocol):
    """What a Hunspell dictionary says about the errors that its writers make."""

    replacements: list[tuple[str, str]]  # REP
    related: list[list[str]]  # MAP
    keyboard: str  # KEY
    common_letters: str  # TRY
    alphabet: str

    def key_of(self, form: str) -> str:
        """A form of the dictionary as the automaton holds it."""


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
    word_characters: str = ""  # What its words may hold beside letters, as Catalan's hold `·`.
    is_dotless = False  # As in Turkish, `I` is the capital of `ı`, and `İ` that of `i`.
    forward: Index
    # Of the keys spelled backwards, so that the search can start at either end, and is faster.
    backward: Index | None = None
    more: tuple[Index, ...] = ()  # Other ways to its keys, in a lexicon that has no `backward`.
    hints: ErrorHints | None = None
    recasing_cost = 0  # For a suggestion that changes only the case of what was typed.

    @abstractmethod
    def spellings(self, key: str) -> Collection[str]:
        """The entries that have this key: `polish` and `Polish`, say."""

    def offers(self, key: str) -> Collection[str]:
        """The spellings that may be suggested."""
        return self.spellings(key)

    def may_replace(self, typed: str, key: str) -> bool:
        """Whether the search may use this key for all or part of a typed one."""
        return True

    def most_rule_cost(self, typed: str) -> int | None:
        """If it is searched only near the typed key: how near. Whether it is must not vary."""
        return None

    def accepts(self, word: str) -> bool:
        """Whether a normalized word is an entry, in a case that the entry allows."""
        entries = self.spellings(word.lower())
        return bool(entries) and (word in entries or any(accepts(it, word) for it in entries))
