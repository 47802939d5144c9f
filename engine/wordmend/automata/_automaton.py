"""Reads a numbered acyclic automaton with terminal transitions, stored in three flat arrays.

- A state is a run of arcs sorted by label, and is named by the index of its first arc.
- A word ends on an arc, not in a state, which lets more states merge (Ciura and Deorowicz).
- Each arc counts the words that leave its state by earlier arcs. Summed along a path, the counts
  give a word's number: its place in sorted order.

The static and the dynamic automaton both have this layout, so one search serves both.
This module is compiled with Cython; its C types are in the .pxd file.
"""

from array import array
from collections.abc import Iterator, Sequence

from wordmend.automata._arcs import LABEL_SHIFT, LAST, MAX_WORDS, SINK, TERMINAL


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

    def is_sound(self) -> bool:
        """Whether every walk stays within the arrays and ends, and every number is in range.

        The kernel does not check its indices, so what comes from a file must pass this first.
        """
        count = len(self.arcs)
        if not (0 <= self.root < count == len(self.targets) == len(self.words_before)):
            return False
        words_from = array("i", [-1]) * count  # By state; -1 where none starts.
        words_from[SINK] = 0
        state, words = 1, 0
        for arc in range(1, count):
            packed, target = self.arcs[arc], self.targets[arc]
            if not (packed >= 0 and 0 <= target < state and self.words_before[arc] == words):
                return False
            if words_from[target] < 0 or (target == SINK and not packed & TERMINAL):
                return False
            words += (packed & TERMINAL) + words_from[target]
            if words > self.size or packed >> LABEL_SHIFT > 0x10FFFF:
                return False
            if packed & LAST:
                words_from[state] = words
                state, words = arc + 1, 0
        return state == count and 0 <= words_from[self.root] == self.size <= MAX_WORDS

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

    def walk(self, state: int, letters: str) -> int:
        """The state that these letters lead to from another, or SINK."""
        for letter in letters:
            if state == SINK:
                break
            label = ord(letter)
            while self.arcs[state] >> LABEL_SHIFT < label and not self.arcs[state] & LAST:
                state += 1
            state = self.targets[state] if self.arcs[state] >> LABEL_SHIFT == label else SINK
        return state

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
