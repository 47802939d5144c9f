# cython: wraparound=True
"""Builds the minimal automaton of a sorted word list in one pass (Daciuk et al., 2000).

This module is compiled with Cython; its C types are in the .pxd file.
"""

from array import array
from collections.abc import Iterable
from typing import NamedTuple

from wordmend.automata._arcs import LABEL_SHIFT, LAST, SINK, TERMINAL, Signature


class Tables(NamedTuple):
    """The arguments of `Automaton`. States lie end to end, each after all its targets."""

    arcs: "array[int]"
    targets: "array[int]"
    words_before: "array[int]"
    root: int
    size: int


def build(words: Iterable[str]) -> Tables:
    """The words must be non-empty and strictly ascending by code point; else `ValueError`.

    Time is linear in the letters read. Memory is that of the result and its register: sorted
    input means that only the states along the latest word can still change.
    """
    builder = _Builder()
    for word in words:
        builder.add(word)
    return builder.finish()


def shared_length(one: str, other: str) -> int:
    """The length of the common prefix."""
    length, shorter = 0, min(len(one), len(other))
    while length < shorter and one[length] == other[length]:
        length += 1
    return length


class _Builder:
    """Takes words in ascending order, then one `finish`. Only the last word's states can change."""

    def __init__(self) -> None:
        self._arcs = array("i", [0])
        self._targets = array("i", [0])
        self._words_before = array("i", [0])
        self._register: dict[Signature, int] = {(): SINK}
        self._word_counts = {SINK: 0}
        self._latest = ""
        # The states along the latest word. The last arc of each still lacks its target.
        self._open: list[list[tuple[int, int]]] = [[]]

    def add(self, word: str) -> None:
        if not word:
            raise ValueError("an automaton cannot hold the empty word")
        if word <= self._latest:
            raise ValueError(f"words must ascend, but {word!r} follows {self._latest!r}")
        shared = shared_length(self._latest, word)
        self._close_below(shared)
        for depth in range(shared, len(word)):
            terminal = TERMINAL if depth == len(word) - 1 else 0
            label = ord(word[depth])
            self._open[depth].append((label << LABEL_SHIFT | terminal, SINK))
            self._open.append([])
        self._latest = word

    def finish(self) -> Tables:
        self._close_below(0)
        root = self._intern(tuple(self._open[0]))
        return Tables(self._arcs, self._targets, self._words_before, root, self._word_counts[root])

    def _close_below(self, depth: int) -> None:
        while len(self._open) > depth + 1:
            state = self._intern(tuple(self._open.pop()))
            parent = self._open[-1]
            parent[-1] = (parent[-1][0], state)

    def _intern(self, signature: Signature) -> int:
        state = self._register.get(signature)
        if state is None:
            state = self._register[signature] = len(self._arcs)
            count = 0
            for arc, target in signature:
                self._arcs.append(arc)
                self._targets.append(target)
                self._words_before.append(count)
                count += (arc & TERMINAL) + self._word_counts[target]
            self._arcs[-1] |= LAST
            self._word_counts[state] = count
        return state
