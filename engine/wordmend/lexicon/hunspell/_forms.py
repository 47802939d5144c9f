"""Looks up forms, with their traits, in the compiled automaton."""

from collections.abc import Iterator, Sequence

from wordmend.automata import LABEL_SHIFT, LAST, SINK, Automaton
from wordmend.lexicon.hunspell._traits import FIRST_MARK, Trait

_FIRST_MARK = ord(FIRST_MARK)


class Forms:
    """Gives the traits of a form, one for each distinct derivation; none if it is no form."""

    def __init__(self, automaton: Automaton, traits: Sequence[Trait]) -> None:
        self._automaton = automaton
        self._traits = traits

    def traits(self, form: str) -> list[Trait]:
        return self._traits_at(self._automaton.walk(self._automaton.root, form))

    def starting(self, text: str, start: int) -> Iterator[tuple[int, list[Trait]]]:
        """The forms that stand in the text from `start` on, each by its end."""
        state = self._automaton.root
        for at in range(start, len(text)):
            if (state := self._automaton.walk(state, text[at])) == SINK:
                return
            if traits := self._traits_at(state):
                yield at + 1, traits

    def in_any_case(self, lower: str) -> list[tuple[str, list[Trait]]]:
        reached = [("", self._automaton.root)]
        for letter in lower:
            cases = {letter, letter.upper(), "İ"} if letter == "i" else {letter, letter.upper()}
            reached = [
                (start + case, following)
                for start, state in reached
                for case in cases
                if len(case) == 1 and (following := self._automaton.walk(state, case)) != SINK
            ]
        return sorted((form, self._traits_at(state)) for form, state in reached)

    def _traits_at(self, arc: int) -> list[Trait]:
        traits = []
        arcs = self._automaton.arcs
        while arc != SINK:
            if 0 <= (number := (arcs[arc] >> LABEL_SHIFT) - _FIRST_MARK) < len(self._traits):
                traits.append(self._traits[number])
            arc = SINK if arcs[arc] & LAST else arc + 1
        return traits
