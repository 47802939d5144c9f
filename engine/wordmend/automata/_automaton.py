"""Reads a numbered acyclic automaton with terminal transitions, stored in three flat arrays.

- A state is a run of arcs sorted by label, and is named by the index of its first arc.
- A word ends on an arc, not in a state, which lets more states merge (Ciura and Deorowicz).
- Each arc counts the words that leave its state by earlier arcs. Summed along a path, the counts
  give a word's number: its place in sorted order.

The static and the dynamic automaton both have this layout, so one search serves both.
This module is compiled with Cython; its C types are in the .pxd file.
"""

from collections.abc import Iterator, Sequence

from wordmend.automata._arcs import LABEL_SHIFT, LAST, SINK, TERMINAL


class Automaton:
    """A sorted set of non-empty words. A look-up costs one scan of a state for each letter."""

    def __init__(
        self,
        arcs: Sequence[int],
        targets: Sequence[int],
        words_before: Sequence[int],
        root: int,
        size: int,
    ) -> None:
        self.arcs = arcs
        self.targets = targets
        self.words_before = words_before
        self.root = root
        self.size = size

    def __len__(self) -> int:
        return self.size

    def __contains__(self, word: str) -> bool:
        return self.number(word) >= 0

    def __iter__(self) -> Iterator[str]:
        return map(self.word, range(self.size))

    def number(self, word: str) -> int:
        """The word's place in sorted order, or -1 if it is absent."""
        arcs = self.arcs
        state = self.root
        number = 0
        terminal = 0
        for letter in word:
            if state == SINK:
                return -1
            label = ord(letter)
            arc = state
            while arcs[arc] >> LABEL_SHIFT < label and not arcs[arc] & LAST:
                arc += 1
            if arcs[arc] >> LABEL_SHIFT != label:
                return -1
            number += terminal + self.words_before[arc]
            terminal = arcs[arc] & TERMINAL
            state = self.targets[arc]
        return number if terminal else -1

    def word(self, number: int) -> str:
        """The word that has this number."""
        if not 0 <= number < self.size:
            raise IndexError(f"no word has the number {number}")
        letters = []
        arc = self.root
        while True:
            while not self.arcs[arc] & LAST and self.words_before[arc + 1] <= number:
                arc += 1
            letters.append(chr(self.arcs[arc] >> LABEL_SHIFT))
            number -= self.words_before[arc]
            if self.arcs[arc] & TERMINAL:
                if number == 0:
                    return "".join(letters)
                number -= 1
            arc = self.targets[arc]
