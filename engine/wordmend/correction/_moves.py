"""The first half of the search: every way in which the rules apply to one typed word.

A move reads the typed word from one position to another, and writes some letters at a cost.
Matching and variables are settled here, once, so the kernel's inner loop sees neither.
A search can afford few of the moves, so a row's are made only as far as it asks for them.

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
_NEVER = 1 << 29

# The fields of a match: a span that an input fits, and those of its rules that are not yet moves.
_TABLE, _RULE, _LAST_RULE, _FROM, _TO, _NEXT_MATCH = range(6)
_MATCH = 6


class Moves:
    """Move m applies `rule[m]` at `cost[m]`, reads up to `end[m]`, and writes the `letters` from
    `text[m]` up to a STOP.

    Each position has two rows of moves: row `2 * position + 1` holds those that stay in the first
    half of the word, before `middle`, and row `2 * position` the others.
    `first[row * SLOTS + slot]` starts a chain through `next`, cheapest first; 0 ends it.
    `affordable[row * LEVELS + level]` masks the slots that have a move within that budget.
    Both lack the moves that cost `waiting[row]` or more, until `reveal` adds them.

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
        self.waiting = _ZERO * _ROWS
        self._matches = _ZERO * (_MATCH * MAX_MOVES)
        self._first_match = _ZERO * _ROWS
        self._last_match = _ZERO * _ROWS

    def load(
        self, tables: tuple[RuleTable, ...], typed: str, max_cost: int, backward: bool, halved: bool
    ) -> None:
        """Prepare, and reveal every move."""
        self.prepare(tables, typed, max_cost, backward, halved)
        for row in range(2 * (self.length + 1)):
            self.reveal(row, max_cost)

    def prepare(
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
        for row in range(rows):
            self.waiting[row] = _NEVER
            self._first_match[row] = 0

        self._tables = tables
        self._match_top = _MATCH
        self._move_count = self._letter_count = 1
        self.letters[0] = STOP
        for start in range(self.length):
            if self.typed[start] != MANY_UNKNOWN:
                self._copy(start)
                row = self._row(start, start + 1)
                self._add(row, COPY, 0, self._end(start, start + 1), self._letter_count - 1)
                self._spread(row, 0)
        for index in range(len(tables)):
            self._table = tables[index]
            self._table_index = index
            if self._table.inputs.root != SINK:
                for start in range(self.length + 1):
                    self._match(self._table.inputs.root, 0, start, start, 0)

    def reveal(self, row: int, slack: int) -> None:
        """Add a row's moves that cost at most `slack`, and the others of that level."""
        most = min(slack | ((1 << LEVEL_SHIFT) - 1), self.max_cost)
        level = min(self.waiting[row] >> LEVEL_SHIFT, LEVELS - 1)
        waiting = _NEVER
        match = self._first_match[row]
        while match:
            cost = self._apply(row, match, most)
            waiting = min(waiting, cost)
            match = self._matches[match + _NEXT_MATCH]
        self.waiting[row] = waiting
        self._spread(row, level)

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
                    self._note(reached, start, after)
                    reached += 1
                if inputs.targets[arc] != SINK:
                    self._match(inputs.targets[arc], reached, start, after, depth + 1)
            if packed & LAST:
                break
            arc += 1

    def _note(self, number: int, start: int, end: int) -> None:
        """Keep a match of the input that has this number."""
        rule, last = self._table.first_rule[number], self._table.first_rule[number + 1]
        match = self._match_top
        cost = self._table.costs[rule] if rule < last else 0
        if 0 < cost <= self.max_cost and match < _MATCH * MAX_MOVES:
            self._match_top += _MATCH
            self._matches[match + _TABLE] = self._table_index
            self._matches[match + _RULE] = rule
            self._matches[match + _LAST_RULE] = last
            self._matches[match + _FROM] = start
            self._matches[match + _TO] = end
            self._matches[match + _NEXT_MATCH] = 0
            row = self._row(start, end)
            if self._first_match[row]:
                self._matches[self._last_match[row] + _NEXT_MATCH] = match
            else:
                self._first_match[row] = match
            self._last_match[row] = match
            self.waiting[row] = min(self.waiting[row], cost)

    def _apply(self, row: int, match: int, most: int) -> int:
        """Make moves of a match's rules that cost at most `most`. Return what its next costs."""
        index = self._matches[match + _TABLE]
        table = self._tables[index]
        start = self._matches[match + _FROM]
        end = self._end(start, self._matches[match + _TO])
        for rule in range(self._matches[match + _RULE], self._matches[match + _LAST_RULE]):
            cost = table.costs[rule]
            is_full = self._move_count == MAX_MOVES or self._letter_count + MAX_SIDE >= _MAX_LETTERS
            if is_full or not 0 < cost <= self.max_cost:
                break
            if cost > most:
                self._matches[match + _RULE] = rule
                return cost
            text = self._letter_count
            for at in range(table.first_symbol[rule], table.first_symbol[rule + 1]):
                symbol = table.symbols[at]
                if SAME <= symbol < SAME + MAX_SIDE:
                    self._copy(start + symbol - SAME)
                else:
                    self._write(WILD if symbol == ANY else symbol)
            self._add(row, index << TABLE_SHIFT | rule, cost, end, text)
        self._matches[match + _RULE] = self._matches[match + _LAST_RULE]
        return _NEVER

    def _row(self, start: int, end: int) -> int:
        """Of a move that reads this span of the word as it was typed."""
        if self.backward:
            start, end = self.length - end, self.length - start
        return 2 * start + (start < self.middle and end <= self.middle)

    def _end(self, start: int, end: int) -> int:
        return self.length - start if self.backward else end

    def _spread(self, row: int, level: int) -> None:
        """What one level can afford, so can those above it."""
        mask = 0
        for at in range(row * LEVELS + level, (row + 1) * LEVELS):
            mask |= self.affordable[at]
            self.affordable[at] = mask

    def _copy(self, at: int) -> None:
        self._write(WILD if self.typed[at] == ONE_UNKNOWN else self.typed[at])

    def _write(self, letter: int) -> None:
        self.letters[self._letter_count] = letter
        self._letter_count += 1

    def _add(self, row: int, rule: int, cost: int, end: int, text: int) -> None:
        if self.backward:
            low, high = text, self._letter_count - 1
            while low < high:
                self.letters[low], self.letters[high] = self.letters[high], self.letters[low]
                low, high = low + 1, high - 1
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
