"""The first half of the search: every way in which the rules apply to one typed word.

A move reads the typed word from one position to another, and writes some letters at a cost.
Matching and variables are settled here, once, so the kernel's inner loop sees neither.

This module is compiled with Cython; its C types are in the .pxd file.
"""

from array import array

from wordmend.automata import LABEL_SHIFT, LAST, SINK, TERMINAL
from wordmend.correction._notation import ANY, END, INSIDE, MAX_SIDE, SAME, START
from wordmend.correction._rule_table import RuleTable
from wordmend.correction._slots import (
    ALL_LETTERS,
    COPY,
    LETTER_SLOTS,
    LEVEL_SHIFT,
    LEVELS,
    MANY_UNKNOWN,
    MAX_MOVES,
    MAX_WORD_LENGTH,
    ONE_UNKNOWN,
    SILENT_SLOT,
    SLOTS,
    SPACE,
    STOP,
    TABLE_SHIFT,
    WILD,
    WILD_SLOT,
)

_ZERO = array("i", [0])
_ROWS = 2 * (MAX_WORD_LENGTH + 1)
_MAX_LETTERS = 4 * MAX_MOVES


class Moves:
    """Move m applies `rule[m]` at `cost[m]`, reads up to `end[m]`, and writes the `letters` from
    `text[m]` up to a STOP.

    Each position has two rows of moves: row `2 * position + 1` holds those that stay in the first
    half of the word, before `middle`, and row `2 * position` the others.
    `first[row * SLOTS + slot]` starts a chain through `next`, cheapest first; 0 ends it.
    `affordable[row * LEVELS + level]` masks the slots that have a move within that budget.

    If `backward`, positions count from the end of the word, and letters are written in reverse.
    The arrays are made once, and serve word after word.
    """

    def __init__(self) -> None:
        self.typed = _ZERO * (MAX_WORD_LENGTH + 1)
        self.rule = _ZERO * MAX_MOVES
        self.cost = _ZERO * MAX_MOVES
        self.end = _ZERO * MAX_MOVES
        self.text = _ZERO * MAX_MOVES
        self.next = _ZERO * MAX_MOVES
        self.letters = _ZERO * _MAX_LETTERS
        self.first = _ZERO * (SLOTS * _ROWS)
        self._latest = _ZERO * (SLOTS * _ROWS)
        self.affordable = array("I", [0]) * (LEVELS * _ROWS)

    def load(
        self, tables: tuple[RuleTable, ...], typed: str, max_cost: int, backward: bool, halved: bool
    ) -> None:
        """`max_cost` is for all the rules of one result. Unless `halved`, `middle` is 0."""
        if len(typed) > MAX_WORD_LENGTH:
            raise ValueError("the word is too long")
        self.length = len(typed)
        self.max_cost = max_cost
        self.backward = backward
        self.middle = (self.length + backward) // 2 if halved else 0
        for at in range(self.length):
            self.typed[at] = ord(typed[at])
        self.typed[self.length] = STOP
        rows = 2 * (self.length + 1)
        for at in range(rows * SLOTS):
            self.first[at] = self._latest[at] = 0
        for at in range(rows * LEVELS):
            self.affordable[at] = 0

        self._move_count = self._letter_count = 1
        self.letters[0] = STOP
        for start in range(self.length):
            if self.typed[start] != MANY_UNKNOWN:
                self._copy(start)
                self._add(COPY, 0, start, start + 1, self._letter_count - 1)
        for index in range(len(tables)):
            self._table = tables[index]
            self._table_bits = index << TABLE_SHIFT
            if self._table.inputs.root != SINK:
                for start in range(self.length + 1):
                    self._match(self._table.inputs.root, 0, start, start, 0)
        for row in range(rows):
            for at in range(row * LEVELS + 1, (row + 1) * LEVELS):
                self.affordable[at] |= self.affordable[at - 1]

    def width(self, move: int) -> int:
        """How many letters a move writes."""
        width = 0
        while self.letters[self.text[move] + width] != STOP:
            width += 1
        return width

    def _match(self, arc: int, number: int, start: int, at: int, depth: int) -> None:
        """Walk the automaton of inputs, whose `depth` symbols matched from `start` up to `at`."""
        inputs = self._table.inputs
        letter = self.typed[at]
        while depth < MAX_SIDE:
            packed = inputs.arcs[arc]
            symbol = packed >> LABEL_SHIFT
            after = at + 1
            if symbol < START or symbol >= SAME + MAX_SIDE:
                fits = letter == symbol
            elif symbol == ANY:
                fits = letter != STOP and letter != SPACE and letter != MANY_UNKNOWN
            elif symbol >= SAME:
                earlier = start + symbol - SAME
                fits = earlier < at and letter == self.typed[earlier]
            else:
                after = at
                fits = (
                    (symbol == START and at == 0)
                    or (symbol == END and at == self.length)
                    or (symbol == INSIDE and 0 < at < self.length)
                )
            if fits:
                reached = number + inputs.words_before[arc]
                if packed & TERMINAL:
                    self._apply(reached, start, after)
                    reached += 1
                if inputs.targets[arc] != SINK:
                    self._match(inputs.targets[arc], reached, start, after, depth + 1)
            if packed & LAST:
                break
            arc += 1

    def _apply(self, number: int, start: int, end: int) -> None:
        table = self._table
        for rule in range(table.first_rule[number], table.first_rule[number + 1]):
            cost = table.costs[rule]
            is_full = self._move_count == MAX_MOVES or self._letter_count + MAX_SIDE >= _MAX_LETTERS
            if is_full or not 0 < cost <= self.max_cost:
                break
            text = self._letter_count
            for at in range(table.first_symbol[rule], table.first_symbol[rule + 1]):
                symbol = table.symbols[at]
                if SAME <= symbol < SAME + MAX_SIDE:
                    self._copy(start + symbol - SAME)
                else:
                    self._write(WILD if symbol == ANY else symbol)
            self._add(self._table_bits | rule, cost, start, end, text)

    def _copy(self, at: int) -> None:
        self._write(WILD if self.typed[at] == ONE_UNKNOWN else self.typed[at])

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
