"""Looks up forms, with their traits."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence

from wordmend.automata import LABEL_SHIFT, LAST, SINK, Automaton
from wordmend.lexicon.hunspell._traits import FIRST_MARK, Trait

_FIRST_MARK = ord(FIRST_MARK)
# A Greek word in capitals is written without its accent.
_ACCENTED = {
    "α": "ά", "ε": "έ", "η": "ή", "ι": "ίϊΐ", "ο": "ό", "υ": "ύϋΰ", "ω": "ώ", "ϊ": "ΐ", "ϋ": "ΰ",
}  # fmt: skip


class Forms(ABC):
    """Gives the traits of a form, one for each distinct derivation; none if it is no form."""

    @abstractmethod
    def traits(self, form: str) -> list[Trait]: ...

    @abstractmethod
    def starting(self, text: str) -> Iterator[tuple[int, list[Trait]]]:
        """The forms that the text starts with, each by its end."""

    @abstractmethod
    def in_any_case(self, lower: str, *, is_bare: bool = False) -> list[tuple[str, list[Trait]]]:
        """With `is_bare`, the word may lack the accents that capitals go without."""


class ListedForms(Forms):
    """All of them are in one automaton, each before the mark of its trait."""

    def __init__(self, automaton: Automaton, traits: Sequence[Trait]) -> None:
        self._automaton = automaton
        self._traits = traits

    def traits(self, form: str) -> list[Trait]:
        return self._traits_at(self._automaton.walk(self._automaton.root, form))

    def starting(self, text: str) -> Iterator[tuple[int, list[Trait]]]:
        state = self._automaton.root
        for end, letter in enumerate(text, 1):
            if (state := self._automaton.walk(state, letter)) == SINK:
                return
            if traits := self._traits_at(state):
                yield end, traits

    def in_any_case(self, lower: str, *, is_bare: bool = False) -> list[tuple[str, list[Trait]]]:
        *_, reached = [], *recased_starts(self._automaton, lower, is_bare)
        return sorted((form, self._traits_at(state)) for form, state in reached)

    def _traits_at(self, arc: int) -> list[Trait]:
        traits = []
        arcs = self._automaton.arcs
        while arc != SINK:
            if 0 <= (number := (arcs[arc] >> LABEL_SHIFT) - _FIRST_MARK) < len(self._traits):
                traits.append(self._traits[number])
            arc = SINK if arcs[arc] & LAST else arc + 1
        return traits


def recased_starts(
    automaton: Automaton, lower: str, is_bare: bool
) -> Iterator[list[tuple[str, int]]]:
    """After each letter, the automaton's ways to write the word so far, with their states."""
    reached = [("", automaton.root)]
    for letter in lower:
        letters = letter + (_ACCENTED.get(letter, "") if is_bare else "")
        cases = {*letters, *map(str.upper, letters), *("İ" if letter == "i" else "")}
        reached = [
            (start + case, following)
            for start, state in reached
            for case in cases
            if len(case) == 1
            and ((following := automaton.walk(state, case)) != SINK or start + case in automaton)
        ]
        yield reached
        if not reached:
            return
