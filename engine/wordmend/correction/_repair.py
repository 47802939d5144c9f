"""Completes and repairs a word with `?` or `*` in it (Vilares, Otero and Vilares, 2005).

- The word is recognised as far as it goes, into a chart of items: a state and a position each.
  All the prefixes that reach an item share it, so there are at most states times positions.
- Errors are tried only within a region, which starts at the furthest position that was reached. It
  widens towards the start of the word for as long as there is no good repair. The paper's regions
  are sub-automata (_regions.py); they make more items, so only the benchmark asks for them.
- An item is pruned for the errors on its path, in a row, or of one type: insertion, deletion,
  replacement or transposition.

The errors are the moves of the main search, and `Chart.read_out` ranks words by the same costs.
This module is compiled with Cython; its C types are in the .pxd file.
"""

from collections import defaultdict
from enum import Enum
from typing import TYPE_CHECKING, NamedTuple

from wordmend.automata import LABEL_SHIFT, LAST, SINK, TERMINAL
from wordmend.correction._chart import Chart
from wordmend.correction._kernel import Report
from wordmend.correction._layer import Layer
from wordmend.correction._moves import Moves
from wordmend.correction._rule_table import RuleTable
from wordmend.correction._slots import COPY, LETTER_SLOTS, ONE_UNKNOWN, SLOTS, STOP, WILD

if TYPE_CHECKING:
    from wordmend.correction._regions import OpenRegions

_UNKNOWN_LETTER_COST = 20  # For each that a `*` stands for.
_STEP = 10  # Adding a step to the chart is as much work as this many in the main search.

# An item's errors are counted in this many bits each: on its path, in a row, and of each type.
_COUNT_BITS = 5
_COUNT_MASK = 31
_IN_ROW = 1
_INSERTED, _DELETED, _REPLACED, _TRANSPOSED = 2, 3, 4, 5


class Scope(Enum):
    """What a region is."""

    POSITIONS = 1  # The typed word from some position on.
    STATES = 2  # A sub-automaton, as in the paper.
    GLOBAL = 3  # There are none: errors are tried everywhere at once.


class Plan(NamedTuple):
    """The bounds of one repair: on cost, on errors (on a path, in a row, of a type) and on work."""

    max_cost: int = 1100  # Of the rules.
    enough: int = 1100  # A repair this cheap, with its prior, ends the widening.
    scope: Scope = Scope.POSITIONS
    on_path: int = 3
    in_row: int = 2
    of_type: int = 2
    transposition_is_type: bool = True  # Or else it counts as a replacement.
    most_steps: int = 5_000_000


class Repair:
    """The search for one pattern, to be run once. `is_spent` then says if it ran out of steps."""

    def __init__(
        self,
        tables: tuple[RuleTable, ...],
        layers: tuple[Layer, ...],
        pattern: str,
        backward: bool,
        plan: Plan,
    ) -> None:
        self._moves = Moves()
        self._moves.load(tables, pattern, plan.max_cost, backward, False)
        self._layers = layers
        self._chart = Chart(self._moves, layers)
        # With a letter of padding, so that index i is the letter before position i.
        self._stars = bytes([it == "*" for it in f" {pattern[:: -1 if backward else 1]} "])
        self._plan = plan
        self._on_path, self._in_row, self._of_type = plan.on_path, plan.in_row, plan.of_type
        self._transposition_is_type = plan.transposition_is_type
        self._steps_left = plan.most_steps
        self._agenda: defaultdict[int, list[int]] = defaultdict(list)  # Items by their cost.
        self._region = len(pattern) + 1  # Errors are tried from this position on.
        self._confined: dict[int, OpenRegions] = {}  # By layer, until its region is all of it.
        self._best = plan.enough + 1
        self.items = 0
        self.is_spent = False

    def run(self, report: Report, bound: int) -> None:
        """Report words, cheapest first, for as long as they cost at most what `report` returns."""
        chart = self._chart
        if self._plan.scope is Scope.GLOBAL:
            self._region = 0
        for index in range(len(self._layers)):
            if self._layers[index].automaton.root != SINK:
                self._agenda[0].append(chart.start(index))
        self._deduce()
        if self._plan.scope is Scope.STATES:
            self._widen_by_states()
        else:
            self._widen_by_positions()
        self.items = chart.count - 1
        self.is_spent = self._steps_left <= 0
        chart.read_out(report, bound)

    def _wants_more(self) -> bool:
        return self._best > self._plan.enough and self._steps_left > 0

    def _widen_by_positions(self) -> None:
        chart = self._chart
        furthest = max([chart.position(item) for item in range(1, chart.count)], default=0)
        while self._region > 0 and self._wants_more():
            self._region = min(self._region - 1, furthest)
            for item in range(1, chart.count):
                if chart.position(item) == self._region:
                    self._agenda[chart.cost(item)].append(item)
            self._deduce()

    def _widen_by_states(self) -> None:
        """Each automaton has its own points of error, and all widen in step."""
        from wordmend.correction._regions import OpenRegions

        chart, confined = self._chart, self._confined
        self._region = 0
        for index in range(len(self._layers)):
            if self._layers[index].automaton.root != SINK:
                confined[index] = OpenRegions(self._layers[index].automaton)
        while confined and self._wants_more():
            for index, regions in list(confined.items()):
                items = [item for item in range(1, chart.count) if chart.layer(item) == index]
                regions.extend([(chart.position(item), chart.node(item)) for item in items])
                for item in items:
                    if regions.has(chart.node(item)):
                        self._agenda[chart.cost(item)].append(item)
                if regions.is_whole:
                    del confined[index]
            self._deduce()

    def _deduce(self) -> None:
        """Cheapest first, and then deepest first, so that a search which is cut short has words."""
        while self._agenda:
            cost = min(self._agenda)
            items = self._agenda[cost]
            while items and self._steps_left > 0:
                item = items.pop()
                if self._chart.cost(item) == cost:
                    self._expand(item)
            del self._agenda[cost]

    def _expand(self, item: int) -> None:
        chart, moves = self._chart, self._moves
        position, state = chart.position(item), chart.state(item)
        layer = self._layers[chart.layer(item)]
        self._item, self._layer = item, layer
        self._open = self._confined.get(chart.layer(item)) if self._confined else None
        chart.forget_steps(item)
        if self._stars[position + 1]:
            self._begin(0, position + 1, 0)
            self._arrive(state, chart.terminal(item), 0, chart.size(item), 0)
            self._begin(0, position, _UNKNOWN_LETTER_COST)
            self._write(WILD, 0, state, chart.terminal(item), 0, chart.size(item), 0)
            return

        slack = moves.max_cost - chart.cost(item)
        if position < self._region or chart.errors(item) & _COUNT_MASK >= self._on_path:
            slack = 0
        if self._open is not None and not self._open.has(chart.node(item)):
            slack = 0
        wanted = 0  # The slots of the letters that can follow.
        arc = state
        while arc != SINK:
            bit = 1
            wanted |= bit << ((layer.automaton.arcs[arc] >> LABEL_SHIFT) & (LETTER_SLOTS - 1))
            arc = SINK if layer.automaton.arcs[arc] & LAST else arc + 1
        for slot in range(SLOTS):
            move = moves.first[2 * position * SLOTS + slot]
            if slot < LETTER_SLOTS and not (wanted >> slot) & 1:
                continue
            while move and moves.cost[move] <= slack:
                # What an insertion would write after a `*`, the `*` writes for less.
                is_idle = moves.end[move] == position and self._stars[position]
                if not is_idle and self._begin(move, moves.end[move], moves.cost[move]):
                    text, size = moves.text[move], chart.size(item)
                    self._write(
                        moves.letters[text], text + 1, state, chart.terminal(item), 0, size, 0
                    )
                move = moves.next[move]

    def _begin(self, move: int, end: int, cost: int) -> bool:
        """Take up one step from the item, unless it is pruned. Move 0 is that of a `*`."""
        self._steps_left -= 1
        self._move, self._end, self._step_cost = move, end, cost
        errors = self._chart.errors(self._item)
        if not move or self._moves.rule[move] == COPY:
            self._errors = errors & ~(_COUNT_MASK << _IN_ROW * _COUNT_BITS)
            return True
        start = self._chart.position(self._item)
        growth = self._moves.width(move) - (end - start)
        kind = _INSERTED if growth > 0 else _DELETED if growth < 0 else _REPLACED
        if kind == _REPLACED and self._transposition_is_type and self._transposes(move, start, end):
            kind = _TRANSPOSED
        self._errors = errors + 1 + (1 << _IN_ROW * _COUNT_BITS) + (1 << kind * _COUNT_BITS)
        return (
            errors >> _IN_ROW * _COUNT_BITS & _COUNT_MASK < self._in_row
            and errors >> kind * _COUNT_BITS & _COUNT_MASK < self._of_type
        )

    def _transposes(self, move: int, start: int, end: int) -> bool:
        """Whether all that it changes is the order of two neighbours, whatever its rule is like."""
        letters, shift = self._moves.letters, self._moves.text[move] - start
        while start < end and letters[shift + start] == self._typed(start):
            start += 1
        while start < end and letters[shift + end - 1] == self._typed(end - 1):
            end -= 1
        return (
            end - start == 2
            and letters[shift + start] == self._typed(start + 1)
            and letters[shift + start + 1] == self._typed(start)
        )

    def _typed(self, position: int) -> int:
        """The letter after a position, as a move would write it."""
        moves = self._moves
        letter = moves.typed[moves.length - 1 - position if moves.backward else position]
        return WILD if letter == ONE_UNKNOWN else letter

    def _write(
        self, letter: int, text: int, arc: int, terminal: int, low: int, high: int, width: int
    ) -> None:
        """Follow `letter`, then those from `text` on. The words so far are `low` up to `high`."""
        if letter == STOP:
            self._arrive(arc, terminal, low, high, width)
            return
        automaton = self._layer.automaton
        while arc != SINK and self._steps_left > 0:
            packed = automaton.arcs[arc]
            if letter == WILD or letter == packed >> LABEL_SHIFT:
                self._steps_left -= 1
                start = low + terminal + automaton.words_before[arc]
                end = high if packed & LAST else low + terminal + automaton.words_before[arc + 1]
                following, target = self._moves.letters[text], automaton.targets[arc]
                self._write(following, text + 1, target, packed & TERMINAL, start, end, width + 1)
            arc = SINK if packed & LAST else arc + 1

    def _arrive(self, state: int, terminal: int, low: int, high: int, width: int) -> None:
        chart, origin = self._chart, self._item
        self._steps_left -= _STEP
        if self._open is not None and self._leaves_region(self._open, 2 * state + terminal):
            return
        item = chart.find(chart.layer(origin), state, terminal, self._end, high - low)
        chart.add_step(origin, item, self._move, self._step_cost, low, width)
        # A `*` is charged when words are ranked. Here it is free, so the items need no order.
        cost = chart.cost(origin) + (self._step_cost if self._move else 0)
        number = chart.first_word(origin) + low
        if terminal and self._end == self._moves.length:
            self._best = min(self._best, cost + self._layer.cheapest(number, number + 1))
        if cost < chart.cost(item):
            chart.derive(item, cost, self._errors, number)
            self._agenda[cost].append(item)

    def _leaves_region(self, regions: "OpenRegions", node: int) -> bool:
        """Whether the step is an error that ends outside the region that it starts in."""
        is_error = self._move != 0 and self._moves.rule[self._move] != COPY
        return is_error and not regions.allows(self._chart.node(self._item), node)
