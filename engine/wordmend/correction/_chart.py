"""The table of a repair: its items, the steps between them, and the words that those spell.

Many prefixes share an item, but the words under a prefix have consecutive numbers. So a step needs
only to say how far it moves the first number, and the numbers give the words and their priors.
This module is compiled with Cython; its C types are in the .pxd file.
"""

from array import array
from heapq import heapify, heappop, heappush
from typing import Any

from wordmend.correction._kernel import Report, Step, mirrored
from wordmend.correction._layer import Layer
from wordmend.correction._moves import Moves
from wordmend.correction._slots import COPY

# The fields of an item. The cost, errors and first word are those of its cheapest derivation.
_STATE, _PLACE, _SIZE, _COST, _ERRORS, _FIRST_WORD, _FIRST_STEP, _SAME_HASH, _TO_GO = range(9)
_ITEM = 9
# The fields of a step.
_TARGET, _MOVE, _STEP_COST, _OFFSET, _WIDTH, _NEXT_STEP = range(6)
_STEP = 6
# A place packs the layer, the position, and whether a word ends.
_POSITION_MASK, _LAYER_SHIFT = 255, 9

_NEVER = 1 << 29
_UNKNOWN = -1
_HASHES = 1 << 16
_MOST_PREFIXES = 20_000
_ZERO = array("i", [0])


class Chart:
    """Items and steps are numbered from 1, and lie in flat arrays that double as they fill."""

    def __init__(self, moves: Moves, layers: tuple[Layer, ...]) -> None:
        self._moves = moves
        self._layers = layers
        self._starts: list[int] = []
        self._by_hash = _ZERO * _HASHES
        self._items = self._item_array = _ZERO * (_ITEM * 256)
        self._steps = self._step_array = _ZERO * (_STEP * 256)
        self.count = self._step_count = 1

    def start(self, layer: int) -> int:
        automaton = self._layers[layer].automaton
        item = self.find(layer, automaton.root, 0, 0, automaton.size)
        self.derive(item, 0, 0, 0)
        self._starts.append(item)
        return item

    def find(self, layer: int, state: int, terminal: int, position: int, size: int) -> int:
        """The item, which is made if it is new. `size` counts the words that it leads to."""
        place = layer << _LAYER_SHIFT | position << 1 | terminal
        slot = (state + 7919 * (place & 0xFFFF)) & (_HASHES - 1)
        item = self._by_hash[slot]
        while item:
            row = item * _ITEM
            if self._items[row + _STATE] == state and self._items[row + _PLACE] == place:
                return item
            item = self._items[row + _SAME_HASH]
        item, row = self.count, self.count * _ITEM
        self.count += 1
        if row == len(self._items):
            self._items = self._item_array = self._item_array + _ZERO * row
        self._items[row + _STATE] = state
        self._items[row + _PLACE] = place
        self._items[row + _SIZE] = size
        self._items[row + _COST] = _NEVER
        self._items[row + _TO_GO] = _UNKNOWN
        self._items[row + _SAME_HASH] = self._by_hash[slot]
        self._by_hash[slot] = item
        return item

    def derive(self, item: int, cost: int, errors: int, first_word: int) -> None:
        self._items[item * _ITEM + _COST] = cost
        self._items[item * _ITEM + _ERRORS] = errors
        self._items[item * _ITEM + _FIRST_WORD] = first_word

    def add_step(
        self, item: int, target: int, move: int, cost: int, offset: int, width: int
    ) -> None:
        row = self._step_count * _STEP
        if row == len(self._steps):
            self._steps = self._step_array = self._step_array + _ZERO * row
        self._steps[row + _TARGET] = target
        self._steps[row + _MOVE] = move
        self._steps[row + _STEP_COST] = cost
        self._steps[row + _OFFSET] = offset
        self._steps[row + _WIDTH] = width
        self._steps[row + _NEXT_STEP] = self._items[item * _ITEM + _FIRST_STEP]
        self._items[item * _ITEM + _FIRST_STEP] = self._step_count
        self._step_count += 1

    def forget_steps(self, item: int) -> None:
        self._items[item * _ITEM + _FIRST_STEP] = 0

    def state(self, item: int) -> int:
        return self._items[item * _ITEM + _STATE]

    def layer(self, item: int) -> int:
        return self._items[item * _ITEM + _PLACE] >> _LAYER_SHIFT

    def position(self, item: int) -> int:
        return self._items[item * _ITEM + _PLACE] >> 1 & _POSITION_MASK

    def terminal(self, item: int) -> int:
        return self._items[item * _ITEM + _PLACE] & 1

    def node(self, item: int) -> int:
        """Its state, and whether a word ends there, as _regions.py names them."""
        return 2 * self.state(item) + self.terminal(item)

    def size(self, item: int) -> int:
        return self._items[item * _ITEM + _SIZE]

    def cost(self, item: int) -> int:
        return self._items[item * _ITEM + _COST]

    def errors(self, item: int) -> int:
        return self._items[item * _ITEM + _ERRORS]

    def first_word(self, item: int) -> int:
        return self._items[item * _ITEM + _FIRST_WORD]

    def read_out(self, report: Report, bound: int) -> None:
        """Follow prefixes, those first that can lead to the cheapest word with its prior."""
        heap: list[tuple[Any, ...]] = [(0, 0, item, 0, 0, ()) for item in self._starts]
        heapify(heap)
        seen: set[tuple[int, int]] = set()
        while heap and len(seen) < _MOST_PREFIXES:
            least, height, item, low, cost, trail = heappop(heap)
            if least > bound:
                break
            if (item, low) in seen:
                continue
            seen.add((item, low))
            layer = self._layers[self.layer(item)]
            if self._is_final(item):
                prior = layer.cheapest(low, low + 1)
                if cost + prior <= bound:
                    bound = min(bound, self._emit(report, item, low, cost, prior, trail))
            step = self._items[item * _ITEM + _FIRST_STEP]
            while step:
                row = step * _STEP
                target, start = self._steps[row + _TARGET], low + self._steps[row + _OFFSET]
                paid = cost + self._steps[row + _STEP_COST]
                least = (
                    paid + self._to_go(target) + layer.cheapest(start, start + self.size(target))
                )
                if least <= bound:  # Of equals, the deeper comes first.
                    heappush(heap, (least, height - 1, target, start, paid, (step, trail)))
                step = self._steps[row + _NEXT_STEP]

    def _is_final(self, item: int) -> bool:
        return self.terminal(item) == 1 and self.position(item) == self._moves.length

    def _to_go(self, item: int) -> int:
        """The cheapest way from an item to a final one."""
        least = self._items[item * _ITEM + _TO_GO]
        if least == _UNKNOWN:
            least = 0 if self._is_final(item) else _NEVER
            step = self._items[item * _ITEM + _FIRST_STEP]
            while step:
                row = step * _STEP
                onward = self._to_go(self._steps[row + _TARGET])
                least = min(least, self._steps[row + _STEP_COST] + onward)
                step = self._steps[row + _NEXT_STEP]
            self._items[item * _ITEM + _TO_GO] = least
        return least

    def _emit(
        self, report: Report, item: int, number: int, cost: int, prior: int, trail: tuple[Any, ...]
    ) -> int:
        key = self._layers[self.layer(item)].automaton.word(number)
        rows = []
        while trail:
            step, trail = trail
            rows.append(step * _STEP)
        steps: list[Step] = []
        read = wrote = 0
        for row in reversed(rows):
            move, width = self._steps[row + _MOVE], self._steps[row + _WIDTH]
            end = self.position(self._steps[row + _TARGET])
            if move and self._moves.rule[move] != COPY:
                steps.append((self._moves.rule[move], read, end, wrote, wrote + width))
            read, wrote = end, wrote + width
        if self._moves.backward:
            key, steps = key[::-1], [mirrored(it, read, wrote) for it in steps[::-1]]
        return report(key, cost + prior, prior, [self.layer(item)], steps)
