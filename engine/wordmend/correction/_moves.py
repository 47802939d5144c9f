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
    Most letters cannot follow a prefix, so a letter's revealed moves are only `queued[chain]`,
    latest first, until `link` completes them and puts them into the chain.

    The rest bounds the cost that is still to come. `bit[position]` is the slot of a typed letter,
    as a mask, and `unread[position]` masks the letters from there on. A result that lacks the
    letter has paid at least `loss[position]` for that. No move from the position on writes
    a space for less than `split[position]`.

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
        self._match_of = _ZERO * MAX_MOVES
        self.letters = _ZERO * _MAX_LETTERS
        self.first = _ZERO * (SLOTS * _ROWS)
        self.queued = _ZERO * (SLOTS * _ROWS)
        self.affordable = array("I", [0]) * (LEVELS * _ROWS)
        self.waiting = _ZERO * _ROWS
        self.bit = array("I", [0]) * (MAX_WORD_LENGTH + 1)
        self.unread = array("I", [0]) * (MAX_WORD_LENGTH + 1)
        self.loss = _ZERO * (MAX_WORD_LENGTH + 1)
        self.split = _ZERO * (MAX_WORD_LENGTH + 1)
        self._matches = _ZERO * (_MATCH * MAX_MOVES)
        self._first_match = _ZERO * _ROWS
        self._last_match = _ZERO * _ROWS

    def load(
        self, tables: tuple[RuleTable, ...], typed: str, max_cost: int, backward: bool, halved: bool
    ) -> None:
        """Prepare, and reveal and link every move."""
        self.prepare(tables, typed, max_cost, backward, halved)
        for row in range(2 * (self.length + 1)):
            self.reveal(row, max_cost)
            for chain in range(row * SLOTS, row * SLOTS + LETTER_SLOTS):
                self.link(chain)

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
            self.first[at] = self.queued[at] = 0
        for at in range(rows * LEVELS):
            self.affordable[at] = 0
        for row in range(rows):
            self.waiting[row] = _NEVER
            self._first_match[row] = 0
        self.split[self.length] = _NEVER
        self.unread[self.length] = 0
        for at in range(self.length):
            position = self._position(at)
            self.bit[position] = _bit(self.typed[at])
            self.loss[position] = 0 if self.typed[at] == ONE_UNKNOWN else max_cost + 1
            self.split[position] = _NEVER

        self._tables = tables
        self._match_top = _MATCH
        self._move_count = self._letter_count = 1
        self.letters[0] = STOP
        for start in range(self.length):
            if self.typed[start] != MANY_UNKNOWN:
                self._add_copy(start)
        for index in range(len(tables)):
            self._table = tables[index]
            self._table_index = index
            if self._table.inputs.root != SINK:
                for start in range(self.length + 1):
                    self._match(self._table.inputs.root, 0, start, start, 0)
        if " " in typed:
            self.split[self.length] = 0
        for at in range(self.length - 1, -1, -1):
            self.unread[at] = self.unread[at + 1] | self.bit[at]
            self.split[at] = min(self.split[at], self.split[at + 1])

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
        self.link(row * SLOTS + WILD_SLOT)
        self.link(row * SLOTS + SILENT_SLOT)

    def link(self, chain: int) -> None:
        """Put a chain's queued moves into it. Those of equal cost keep the order of revealing."""
        tail = self.first[chain]  # Whatever is queued costs more than all that is linked.
        while tail and self.next[tail]:
            tail = self.next[tail]
        move, cheapest = self.queued[chain], 0
        self.queued[chain] = 0
        while move and self._letter_count + MAX_SIDE < _MAX_LETTERS:
            self._complete(move)
            before, after, earlier = 0, cheapest, self.next[move]
            while after and self.cost[after] < self.cost[move]:
                before, after = after, self.next[after]
            self.next[move] = after
            if before:
                self.next[before] = move
            else:
                cheapest = move
            move = earlier
        if tail:
            self.next[tail] = cheapest
        else:
            self.first[chain] = cheapest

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
            position = row >> 1
            self.split[position] = min(self.split[position], self._table.split_cost(number))
            self._note_losses(rule, last, start, end)

    def _note_losses(self, first: int, last: int, start: int, end: int) -> None:
        """Share each rule's cost among the letters of this span that it does not write."""
        table = self._table
        for rule in range(first, last):
            cost = table.costs[rule]
            most = 0
            for at in range(start, end):
                most = max(most, self.loss[self._position(at)])
            if cost >= most * (end - start):  # The later rules cost no less.
                break
            written = 0
            for at in range(table.first_symbol[rule], table.first_symbol[rule + 1]):
                letter = self._letter(table.symbols[at], start)
                if letter != WILD:
                    written |= _bit(letter)
            lost = 0
            for at in range(start, end):
                lost += not written & _bit(self.typed[at])
            for at in range(start, end):
                if not written & _bit(self.typed[at]):
                    position = self._position(at)
                    self.loss[position] = min(self.loss[position], cost // lost)

    def _apply(self, row: int, match: int, most: int) -> int:
        """Queue moves for a match's rules that cost at most `most`. Return what its next costs."""
        table = self._tables[self._matches[match + _TABLE]]
        start = self._matches[match + _FROM]
        for rule in range(self._matches[match + _RULE], self._matches[match + _LAST_RULE]):
            cost = table.costs[rule]
            if self._move_count == MAX_MOVES or not 0 < cost <= self.max_cost:
                break
            if cost > most:
                self._matches[match + _RULE] = rule
                return cost
            low, high = table.first_symbol[rule], table.first_symbol[rule + 1]
            letter = STOP
            if low < high:
                letter = self._letter(table.symbols[high - 1 if self.backward else low], start)
            chain = self._chain(row, letter, cost)
            move = self._move_count
            self._move_count += 1
            self.rule[move] = rule
            self.cost[move] = cost
            self._match_of[move] = match
            self.next[move] = self.queued[chain]
            self.queued[chain] = move
        self._matches[match + _RULE] = self._matches[match + _LAST_RULE]
        return _NEVER

    def _complete(self, move: int) -> None:
        """Fill in what a queued move reads and writes."""
        match, rule = self._match_of[move], self.rule[move]
        index, start = self._matches[match + _TABLE], self._matches[match + _FROM]
        table = self._tables[index]
        self.rule[move] = index << TABLE_SHIFT | rule
        self.end[move] = self._end(start, self._matches[match + _TO])
        self.text[move] = self._letter_count
        low, high = table.first_symbol[rule], table.first_symbol[rule + 1]
        for at in range(low, high):
            symbol = table.symbols[low + high - 1 - at if self.backward else at]
            self._write(self._letter(symbol, start))
        self._write(STOP)

    def _row(self, start: int, end: int) -> int:
        """Of a move that reads this span of the word as it was typed."""
        if self.backward:
            start, end = self.length - end, self.length - start
        return 2 * start + (start < self.middle and end <= self.middle)

    def _position(self, at: int) -> int:
        """The position just before a typed letter is read."""
        return self.length - 1 - at if self.backward else at

    def _end(self, start: int, end: int) -> int:
        return self.length - start if self.backward else end

    def _spread(self, row: int, level: int) -> None:
        """What one level can afford, so can those above it."""
        mask = 0
        for at in range(row * LEVELS + level, (row + 1) * LEVELS):
            mask |= self.affordable[at]
            self.affordable[at] = mask

    def _letter(self, symbol: int, start: int) -> int:
        """What a symbol of a rule's output writes, if the rule's input begins at `start`."""
        if SAME <= symbol < SAME + MAX_SIDE:
            return self._copied(start + symbol - SAME)
        return WILD if symbol == ANY else symbol

    def _copied(self, at: int) -> int:
        return WILD if self.typed[at] == ONE_UNKNOWN else self.typed[at]

    def _write(self, letter: int) -> None:
        self.letters[self._letter_count] = letter
        self._letter_count += 1

    def _add_copy(self, at: int) -> None:
        row, letter, move = self._row(at, at + 1), self._copied(at), self._move_count
        self._move_count += 1
        self.rule[move] = COPY
        self.cost[move] = self.next[move] = 0
        self.end[move] = self._end(at, at + 1)
        self.text[move] = self._letter_count
        self._write(letter)
        self._write(STOP)
        self.first[self._chain(row, letter, 0)] = move
        self._spread(row, 0)

    def _chain(self, row: int, letter: int, cost: int) -> int:
        """Note that a row has a move that writes this letter first. Return the chain for it."""
        if letter == STOP:
            slot, mask = SILENT_SLOT, 0
        elif letter == WILD:
            slot, mask = WILD_SLOT, ALL_LETTERS
        else:
            slot, mask = letter & (LETTER_SLOTS - 1), 1
            mask <<= slot
        self.affordable[row * LEVELS + min(cost >> LEVEL_SHIFT, LEVELS - 1)] |= mask
        return row * SLOTS + slot


def _bit(letter: int) -> int:
    bit = 1
    return bit << (letter & (LETTER_SLOTS - 1))
