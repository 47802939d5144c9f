"""The first half of the search: every way in which the rules apply to one typed word.

A move reads the typed word from one position to another, and writes some letters at a cost.
Matching and variables are settled here, once, so the kernel's inner loop sees neither.

This module is compiled with Cython; its C types are in the .pxd file.
"""

from array import array

from wordmend.automata._arcs import LABEL_SHIFT, LAST, SINK, TERMINAL
from wordmend.correction._notation import ANY, END, INSIDE, MAX_SIDE, SAME, START
from wordmend.correction._rule_table import RuleTable
from wordmend.correction._slots import (
    ALL_LETTERS,
    COPY,
    LETTER_SLOTS,
    LEVEL_SHIFT,
    LEVELS,
    SILENT_SLOT,
    SLOTS,
    SPACE,
    STOP,
    WILD,
    WILD_SLOT,
)

_ZERO = array("i", [0])
_NO_LETTERS = array("I", [0])


class Moves:
    """Move m applies `rule[m]` at `cost[m]`, reads up to `end[m]`, and writes the `letters` from
    `text[m]` up to a STOP.

    Each position has two rows of moves: row `2 * position + 1` holds those that stay in the first
    half of the word, before `middle`, and row `2 * position` the others.
    `first[row * SLOTS + slot]` starts a chain through `next`, cheapest first; 0 ends it.
    `affordable[row * LEVELS + level]` masks the slots that have a move within that budget.

    If `backward`, positions count from the end of the word, and letters are written in reverse.
    """

    def __init__(self, table: RuleTable, typed: str, max_cost: int, backward: bool) -> None:
        self.length = len(typed)
        self.max_cost = max_cost  # For all the rules of one result together.
        self.backward = backward
        self.middle = (self.length + backward) // 2
        self._typed = array("i", [ord(letter) for letter in typed] + [STOP])
        self._inputs = table.inputs
        self._first_rule = table.first_rule
        self._rule_costs = table.costs
        self._first_symbol = table.first_symbol
        self._symbols = table.symbols

        self._matches: list[tuple[int, int, int, int]] = []
        self._move_room = self.length + 1
        self._letter_room = 2 * self.length + 1
        if self._inputs.root != SINK:
            for start in range(self.length + 1):
                self._match(self._inputs.root, 0, start, start, max_cost)

        self.rule = _ZERO * self._move_room
        self.cost = _ZERO * self._move_room
        self.end = _ZERO * self._move_room
        self.text = _ZERO * self._move_room
        self.next = _ZERO * self._move_room
        self.letters = _ZERO * self._letter_room
        self.first = _ZERO * (SLOTS * 2 * (self.length + 1))
        self._latest = _ZERO * (SLOTS * 2 * (self.length + 1))
        self.affordable = _NO_LETTERS * (LEVELS * 2 * (self.length + 1))
        self._fill()

    def _match(self, arc: int, number: int, start: int, at: int, max_cost: int) -> None:
        """Walk the automaton of inputs, whose symbols so far matched from `start` up to `at`."""
        letter = self._typed[at]
        while True:
            packed = self._inputs.arcs[arc]
            symbol = packed >> LABEL_SHIFT
            after = at + 1
            if symbol < START or symbol >= SAME + MAX_SIDE:
                fits = letter == symbol
            elif symbol == ANY:
                fits = letter != STOP and letter != SPACE
            elif symbol >= SAME:
                fits = letter == self._typed[start + symbol - SAME]
            else:
                after = at
                fits = (
                    (symbol == START and at == 0)
                    or (symbol == END and at == self.length)
                    or (symbol == INSIDE and 0 < at < self.length)
                )
            if fits:
                reached = number + self._inputs.words_before[arc]
                if packed & TERMINAL:
                    self._note(reached, start, after, max_cost)
                    reached += 1
                if self._inputs.targets[arc] != SINK:
                    self._match(self._inputs.targets[arc], reached, start, after, max_cost)
            if packed & LAST:
                return
            arc += 1

    def _note(self, number: int, start: int, end: int, max_cost: int) -> None:
        first = last = self._first_rule[number]
        while last < self._first_rule[number + 1] and self._rule_costs[last] <= max_cost:
            last += 1
        self._matches.append((first, last, start, end))
        self._move_room += last - first
        self._letter_room += last - first + self._first_symbol[last] - self._first_symbol[first]

    def _fill(self) -> None:
        self._move_count = self._letter_count = 1
        self.letters[0] = STOP
        for start in range(self.length):
            self._write(self._typed[start])
            self._add(COPY, 0, start, start + 1, self._letter_count - 1)
        for first, last, start, end in self._matches:
            for rule in range(first, last):
                text = self._letter_count
                for at in range(self._first_symbol[rule], self._first_symbol[rule + 1]):
                    symbol = self._symbols[at]
                    if SAME <= symbol < SAME + MAX_SIDE:
                        self._write(self._typed[start + symbol - SAME])
                    else:
                        self._write(WILD if symbol == ANY else symbol)
                self._add(rule, self._rule_costs[rule], start, end, text)
        for row in range(2 * (self.length + 1)):
            for at in range(row * LEVELS + 1, (row + 1) * LEVELS):
                self.affordable[at] |= self.affordable[at - 1]

    def _write(self, letter: int) -> None:
        self.letters[self._letter_count] = letter
        self._letter_count += 1

    def _add(self, rule: int, cost: int, start: int, end: int, text: int) -> None:
        if self.backward:
            start, end = self.length - end, self.length - start
            low, high = text, self._letter_count - 1
            while low < high:
                self.letters[low], self.letters[high] = self.letters[high], self.letters[low]
                low, high = low + 1, high - 1
        row = 2 * start + (start < self.middle and end <= self.middle)
        self._write(STOP)
        move = self._move_count
        self._move_count += 1
        self.rule[move] = rule
        self.cost[move] = cost
        self.end[move] = end
        self.text[move] = text

        letter = self.letters[text]
        if letter == STOP:
            slot, mask = SILENT_SLOT, 0
        elif letter == WILD:
            slot, mask = WILD_SLOT, ALL_LETTERS
        else:
            slot, mask = letter & (LETTER_SLOTS - 1), 1
            mask <<= slot
        self.affordable[row * LEVELS + min(cost >> LEVEL_SHIFT, LEVELS - 1)] |= mask

        # An input's rules come cheapest first, so the place is mostly just past the latest one.
        chain = row * SLOTS + slot
        before = self._latest[chain] if self.cost[self._latest[chain]] <= cost else 0
        after = self.next[before] if before else self.first[chain]
        self._latest[chain] = move
        while after and self.cost[after] <= cost:
            before, after = after, self.next[after]
        self.next[move] = after
        if before:
            self.next[before] = move
        else:
            self.first[chain] = move
