"""An automaton that stays minimal and numbered while words come and go in any order.

This is Carrasco and Forcada's method (2002; for acyclic automata also Daciuk et al., 2000):

- Clone the states along the word, since other words may share them, and change the last arc.
- From the end back to the root, replace each clone by its equal in the register, or register it.
- Free the states that no arc leads to any more.
"""

from array import array
from collections import Counter, defaultdict
from collections.abc import Iterable

from wordmend.automata._arcs import LABEL_SHIFT, LAST, SINK, TERMINAL, Signature, signature_of
from wordmend.automata._automaton import Automaton
from wordmend.automata._builder import build


class DynamicAutomaton(Automaton):
    """A change costs time in the arcs along the word, however many words there are."""

    def __init__(self, words: Iterable[str] = ()) -> None:
        tables = build(sorted(set(words)))
        super().__init__(*tables)
        # The base class may hold read-only views; these are the arrays behind them.
        self._arcs, self._targets, self._words_before = tables[:3]
        self._used = len(self._arcs)
        self._free_by_width: defaultdict[int, list[int]] = defaultdict(list)
        self._references = Counter([self.root, *self._targets[1:]])
        self._register: dict[Signature, int] = {(): SINK}
        state = 1
        while state < self._used:
            signature = self._signature(state)
            self._register[signature] = state
            state += len(signature)

    def add(self, word: str) -> bool:
        """Add a word. Return whether it was new."""
        if not word:
            raise ValueError("an automaton cannot hold the empty word")
        if word in self:
            return False
        self._toggle(word)
        self.size += 1
        return True

    def remove(self, word: str) -> bool:
        """Remove a word. Return whether it was there."""
        if word not in self:
            return False
        self._toggle(word)
        self.size -= 1
        return True

    def _toggle(self, word: str) -> None:
        clones: list[dict[int, tuple[int, int]]] = []
        state = self.root
        for letter in word:
            clones.append({pair[0] >> LABEL_SHIFT: pair for pair in self._signature(state)})
            _, state = clones[-1].setdefault(ord(letter), (ord(letter) << LABEL_SHIFT, SINK))

        flip = TERMINAL
        for letter, clone in zip(reversed(word), reversed(clones), strict=True):
            arc = clone.pop(ord(letter))[0] ^ flip
            if arc & TERMINAL or state != SINK:
                clone[ord(letter)] = (arc, state)
            state = self._intern(tuple(sorted(clone.values())))
            flip = 0

        old_root, self.root = self.root, state
        self._references[state] += 1
        self._release(old_root)

    def _signature(self, state: int) -> Signature:
        return signature_of(state, self._arcs, self._targets)

    def _intern(self, signature: Signature) -> int:
        state = self._register.get(signature)
        if state is None:
            state = self._register[signature] = self._allocate(len(signature))
            count = 0
            for slot, (arc, target) in enumerate(signature, state):
                self._arcs[slot] = arc
                self._targets[slot] = target
                self._words_before[slot] = count
                self._references[target] += 1
                count += (arc & TERMINAL) + self._word_count(target)
            self._arcs[state + len(signature) - 1] |= LAST
        return state

    def _word_count(self, state: int) -> int:
        count = 0
        while state != SINK:
            while not self._arcs[state] & LAST:
                state += 1
            count += self._words_before[state] + (self._arcs[state] & TERMINAL)
            state = self._targets[state]
        return count

    def _release(self, state: int) -> None:
        released = [state]
        while released:
            state = released.pop()
            self._references[state] -= 1
            if state != SINK and not self._references[state]:
                signature = self._signature(state)
                del self._register[signature], self._references[state]
                self._free_by_width[len(signature)].append(state)
                released.extend(target for _, target in signature)

    def _allocate(self, width: int) -> int:
        if free := self._free_by_width[width]:
            return free.pop()
        state = self._used
        self._used += width
        if self._used > len(self._arcs):
            # An array cannot grow in place while a compiled view of it exists.
            room = array("i", [0]) * self._used
            self.arcs = self._arcs = self._arcs + room
            self.targets = self._targets = self._targets + room
            self.words_before = self._words_before = self._words_before + room
        return state
