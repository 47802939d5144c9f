"""Sets of words as minimal automata that can be joined, prefixed and rewritten as wholes.

Each distinct state exists once, so equal sets have equal numbers, and an operation costs time in
the states that it meets, not in the words. That is how a dictionary of thirty million inflected
forms is compiled without writing any of them down.
"""

from array import array
from collections.abc import Callable, Iterable, Mapping

from wordmend.automata._arcs import LABEL_SHIFT, LAST, MAX_WORDS, SINK, TERMINAL
from wordmend.automata._builder import Tables, shared_length

NOTHING = 0  # The set without words.
END = 1  # The set of the empty word. A word ends only in a mark that the caller chooses.

# A state: its labels in order, and their targets.
_State = tuple[str, tuple[int, ...]]


class TooLargeError(Exception):
    """The sets have more states or words than their limit allows."""


class Algebra:
    """Holds sets of words, each named by its start state's number; equal sets have equal numbers.

    No state is ever freed. Making more than `most_states` raises `TooLargeError`.
    """

    def __init__(self, most_states: int) -> None:
        self._most_states = most_states
        self._states: list[_State] = [("", ()), ("", ())]
        self._register: dict[_State, int] = {("", ()): NOTHING}
        self._unions: dict[int, int] = {}

    def arcs(self, state: int) -> Iterable[tuple[str, int]]:
        return zip(*self._states[state], strict=True)

    def state(self, arcs: Mapping[str, int]) -> int:
        labels = "".join(sorted([label for label, target in arcs.items() if target]))
        return self._intern((labels, tuple([arcs[label] for label in labels])))

    def after(self, letters: str, state: int) -> int:
        """Each word of the set, with these letters before it."""
        for letter in reversed(letters if state else ""):
            state = self._intern((letter, (state,)))
        return state

    def of(self, pairs: Iterable[tuple[str, int]]) -> int:
        """The union of `after(letters, state)` for all the pairs, which must be sorted."""
        latest = ""
        arcs: list[dict[str, int]] = [{}]  # Of the states along the latest letters.
        rests = [NOTHING]  # The sets that start at those states.

        def close_below(depth: int) -> None:
            while len(arcs) > depth + 1:
                state = self.union(self.state(arcs.pop()), rests.pop())
                arcs[-1][latest[len(arcs) - 1]] = state

        for letters, state in pairs:
            close_below(shared_length(latest, letters))
            while len(arcs) <= len(letters):
                arcs.append({})
                rests.append(NOTHING)
            rests[-1], latest = self.union(rests[-1], state), letters
        close_below(0)
        return self.union(self.state(arcs[0]), rests[0])

    def union(self, one: int, other: int) -> int:
        if one == other or not one or not other:
            return one or other
        key = one << 32 | other if one < other else other << 32 | one
        state = self._unions.get(key)
        if state is None:
            arcs = dict(self.arcs(one))
            for label, target in self.arcs(other):
                arcs[label] = self.union(arcs[label], target) if label in arcs else target
            if len(self._unions) > self._most_states:
                self._unions.clear()
            state = self._unions[key] = self.state(arcs)
        return state

    def rewriter(self, rewrite: Callable[[str], str | None]) -> Callable[[int], int]:
        """A function that rewrites each label of a set. None drops the words that have it."""
        done = {NOTHING: NOTHING, END: END}
        written: dict[str, str | None] = {}

        def rewritten(state: int) -> int:
            arcs: dict[str, int] = {}
            without_label = NOTHING
            for label, target in self.arcs(state):
                if label not in written:
                    written[label] = rewrite(label)
                if (letters := written[label]) is None:
                    continue
                target = done[target] if target in done else rewritten(target)
                if not letters:
                    without_label = self.union(without_label, target)
                    continue
                if len(letters) > 1:
                    letters, target = letters[0], self.after(letters[1:], target)
                arcs[letters] = self.union(arcs[letters], target) if letters in arcs else target
            done[state] = self.union(self.state(arcs), without_label)
            return done[state]

        return lambda state: done[state] if state in done else rewritten(state)

    def tables(self, root: int, end_mark: str | None = None) -> Tables:
        """A word ends before `end_mark`, which sorts last; else with its own mark."""
        arcs, targets, words_before = array("i", [0]), array("i", [0]), array("i", [0])
        placed: dict[_State, tuple[int, int]] = {("", ()): (SINK, 0)}  # With its count of words.

        def ends_a_word(state: int) -> bool:
            return state == END if end_mark is None else self._states[state][0][-1] == end_mark

        def place(state: int) -> tuple[int, int]:
            labels, followers = self._states[state]
            if labels[-1:] == end_mark:  # Without it, the state may equal another.
                labels, followers = labels[:-1], followers[:-1]
            if (labels, followers) not in placed:
                below = [place(follower) for follower in followers]
                first, count = len(arcs), 0
                for label, follower, (target, words) in zip(labels, followers, below, strict=True):
                    terminal = TERMINAL if ends_a_word(follower) else 0
                    arcs.append(ord(label) << LABEL_SHIFT | terminal)
                    targets.append(target)
                    words_before.append(count)
                    if (count := count + terminal + words) > MAX_WORDS:
                        raise TooLargeError(f"it has more than {MAX_WORDS:,} forms")
                arcs[-1] |= LAST
                placed[labels, followers] = (first, count)
            return placed[labels, followers]

        return Tables(arcs, targets, words_before, *place(root))

    def _intern(self, state: _State) -> int:
        number = self._register.get(state)
        if number is None:
            number = self._register[state] = len(self._states)
            self._states.append(state)
            if number > self._most_states:
                raise TooLargeError(f"it needs more than {self._most_states:,} states")
        return number
