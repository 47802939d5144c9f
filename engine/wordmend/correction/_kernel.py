"""The second half of the search: walk the lexicons, and keep only what the moves can write.

- The walk is depth first, so each prefix is visited once. It carries the *items* of that prefix:
  the cheapest way to have written it from each position of the typed word, and the rules that are
  part way through their output. Rules read the typed word only, so they never overlap.
- An item is dropped when its cost and the cheapest prior below the prefix pass the bound, and a
  prefix is left when it has no items.
- A space is one more letter. It can follow any word, and leads to the root of every lexicon.
- A walk is dearest near the root, where almost any letters are a prefix. So it may spend only half
  its budget on the first half of the typed word, and a second walk runs backwards. One half
  costs at most half, so together they miss nothing (Mihov and Schulz, 2004).

Start reading at `Search._visit`. tests/reference.py is the same search by brute force.
This module is compiled with Cython; its C types are in the .pxd file.
"""

from array import array
from collections.abc import Callable, Sequence

from wordmend.automata._arcs import LABEL_SHIFT, LAST, SINK, TERMINAL
from wordmend.automata._automaton import Automaton
from wordmend.correction._moves import Moves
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

COMPILED = not __file__.endswith(".py")

_MAX_DEPTH = 128
_ZERO = array("i", [0])

# A rule, the span of the typed word that it read, and the span of the result that it wrote.
Step = tuple[int, int, int, int, int]

# Takes a result, its whole cost, the priors in that, the layer of each of its words, and its
# cheapest derivation. Returns the bound for the rest of the search.
Report = Callable[[str, int, int, list[int], list[Step]], int]


class Layer:
    """One lexicon, as the kernel sees it."""

    def __init__(
        self, automaton: Automaton, base_prior: int, prior_tree: Sequence[int] | None
    ) -> None:
        self.automaton = automaton
        self._base_prior = base_prior
        self._has_tree = prior_tree is not None
        if prior_tree is not None:
            self._tree = prior_tree

    def cheapest(self, low: int, high: int) -> int:
        """The least prior of the words numbered from `low` up to `high`."""
        if not self._has_tree:
            return self._base_prior
        low += self.automaton.size
        high += self.automaton.size
        least = self._tree[low]
        while low < high:
            if low & 1:
                least = min(least, self._tree[low])
                low += 1
            if high & 1:
                high -= 1
                least = min(least, self._tree[high])
            low >>= 1
            high >>= 1
        return self._base_prior + least


class Search:
    """Items lie on one stack, each prefix's above those of its parent.

    Item i has read up to `_position[i]` for `_cost[i]`, and still owes the letters from `_owed[i]`
    on; 0 means none. It came from item `_origin[i]`, by starting `_move[i]` unless that is 0.
    """

    def __init__(self, moves: Moves, layers: Sequence[Layer], report: Report) -> None:
        self.visits = 0
        self._moves = moves
        self._layers = list(layers)
        self._report = report
        self._path = _ZERO * _MAX_DEPTH
        self._layer_at = _ZERO * _MAX_DEPTH
        self._item_at = _ZERO * (self._moves.length + 1)
        self._room = 256
        self._position = _ZERO * self._room
        self._cost = _ZERO * self._room
        self._owed = _ZERO * self._room
        self._origin = _ZERO * self._room
        self._move = _ZERO * self._room

    def run(self, floor: int, bound: int) -> None:
        """Report results that cost more than `floor` and at most `bound`.

        Each is reported at its lowest cost by this search or by the one in the other direction.
        """
        self._floor = floor
        self._bound = bound
        self._budget = self._spendable(0)
        self._base = self._top = 0
        self._settle(0, 0, 0, 0)
        self._start_word(0, 0, self._top, 0)

    def _spendable(self, priors: int) -> int:
        """What is left for rules."""
        return min(self._bound - priors, self._moves.max_cost)

    def _start_word(self, depth: int, first: int, last: int, paid: int) -> None:
        for index in range(len(self._layers)):
            layer = self._layers[index]
            if layer.automaton.root != SINK and depth < _MAX_DEPTH:
                self._layer_at[depth] = index
                root, size = layer.automaton.root, layer.automaton.size
                self._visit(layer, root, 0, size, depth, first, last, paid, 0)

    def _visit(
        self,
        layer: Layer,
        arc: int,
        low: int,
        high: int,
        depth: int,
        first: int,
        last: int,
        paid: int,
        least: int,
    ) -> None:
        """Extend a prefix of `depth` letters by each arc of the state that starts at `arc`.

        The words below it are numbered from `low` up to `high`, and none has a prior under `least`.
        Its items lie from `first` up to `last`. Earlier words of a split have `paid` their priors.
        """
        self.visits += 1
        automaton = layer.automaton
        wanted = self._wanted(first, last, self._spendable(paid + least))
        while wanted:
            packed = automaton.arcs[arc]
            letter = packed >> LABEL_SHIFT
            if (wanted >> (letter & (LETTER_SLOTS - 1))) & 1:
                start = low + automaton.words_before[arc]
                end = high if packed & LAST else low + automaton.words_before[arc + 1]
                prior = layer.cheapest(start, end)
                top = self._advance(first, last, letter, self._spendable(paid + prior))
                if top > last:
                    self._path[depth] = letter
                    if packed & TERMINAL:
                        self._end_word(
                            depth + 1, last, top, paid + layer.cheapest(start, start + 1)
                        )
                        start += 1
                    target = automaton.targets[arc]
                    if target != SINK and depth + 1 < _MAX_DEPTH:
                        self._visit(layer, target, start, end, depth + 1, last, top, paid, prior)
            if packed & LAST:
                return
            arc += 1

    def _end_word(self, depth: int, first: int, last: int, paid: int) -> None:
        for item in range(first, last):
            if self._position[item] == self._moves.length and not self._owed[item]:
                total = self._cost[item] + paid
                if self._floor < total <= self._bound:
                    self._emit(depth, item, total)
        if depth < _MAX_DEPTH:
            top = self._advance(first, last, SPACE, self._spendable(paid))
            if top > last:
                self._path[depth] = SPACE
                self._start_word(depth + 1, last, top, paid)

    def _wanted(self, first: int, last: int, budget: int) -> int:
        """A mask that holds the slot of every letter that these items can write next."""
        wanted = 0
        for item in range(first, last):
            cost = self._cost[item]
            if cost > budget:
                continue
            letter = self._moves.letters[self._owed[item]]
            if letter == STOP:
                position = self._position[item]
                for half in range(self._rows(position, cost, budget)):
                    level = min(((budget >> half) - cost) >> LEVEL_SHIFT, LEVELS - 1)
                    wanted |= self._moves.affordable[(2 * position + half) * LEVELS + level]
            elif letter == WILD:
                return ALL_LETTERS
            else:
                bit = 1
                wanted |= bit << (letter & (LETTER_SLOTS - 1))
        return wanted

    def _rows(self, position: int, cost: int, budget: int) -> int:
        """How many of its position's two rows of moves an item can use."""
        if position >= self._moves.middle:
            return 1
        return 2 if cost <= budget >> 1 else 0

    def _advance(self, first: int, last: int, letter: int, budget: int) -> int:
        """Stack the items that follow from writing `letter`, from `last` on. Return the new top."""
        moves = self._moves
        self._base = self._top = last
        self._budget = budget
        for item in range(first, last):
            cost = self._cost[item]
            if cost > budget:
                continue
            position = self._position[item]
            owed = self._owed[item]
            if owed:
                next_letter = moves.letters[owed]
                if next_letter == letter or (next_letter == WILD and letter != SPACE):
                    self._proceed(item, 0, position, owed + 1, cost)
                continue
            for half in range(self._rows(position, cost, budget)):
                row = (2 * position + half) * SLOTS
                slack = (budget >> half) - cost
                move = moves.first[row + (letter & (LETTER_SLOTS - 1))]
                while move and moves.cost[move] <= slack:
                    if moves.letters[moves.text[move]] == letter:
                        self._start(item, move)
                    move = moves.next[move]
                move = moves.first[row + WILD_SLOT] if letter != SPACE else 0
                while move and moves.cost[move] <= slack:
                    self._start(item, move)
                    move = moves.next[move]
        return self._top

    def _start(self, item: int, move: int) -> None:
        cost = self._cost[item] + self._moves.cost[move]
        self._proceed(item, move, self._moves.end[move], self._moves.text[move] + 1, cost)

    def _proceed(self, origin: int, move: int, position: int, owed: int, cost: int) -> None:
        if self._moves.letters[owed] == STOP:
            self._settle(origin, move, position, cost)
        else:
            self._set(self._new_item(), origin, move, position, owed, cost)

    def _settle(self, origin: int, move: int, position: int, cost: int) -> None:
        """Keep an item that owes nothing, if it is the cheapest at its position."""
        item = self._item_at[position]  # It may be left from another prefix, so check it.
        if not (
            self._base <= item < self._top
            and self._position[item] == position
            and not self._owed[item]
        ):
            item = self._item_at[position] = self._new_item()
        elif self._cost[item] <= cost:
            return
        self._set(item, origin, move, position, 0, cost)
        moves = self._moves
        for half in range(self._rows(position, cost, self._budget)):
            move = moves.first[(2 * position + half) * SLOTS + SILENT_SLOT]
            while move and cost + moves.cost[move] <= self._budget >> half:
                self._settle(item, move, moves.end[move], cost + moves.cost[move])
                move = moves.next[move]

    def _set(self, item: int, origin: int, move: int, position: int, owed: int, cost: int) -> None:
        self._origin[item] = origin
        self._move[item] = move
        self._position[item] = position
        self._owed[item] = owed
        self._cost[item] = cost

    def _new_item(self) -> int:
        if self._top == self._room:
            self._grow()
        self._top += 1
        return self._top - 1

    def _grow(self) -> None:
        more = _ZERO * self._room
        self._room *= 2
        self._position = array("i", bytes(self._position)) + more
        self._cost = array("i", bytes(self._cost)) + more
        self._owed = array("i", bytes(self._owed)) + more
        self._origin = array("i", bytes(self._origin)) + more
        self._move = array("i", bytes(self._move)) + more

    def _emit(self, depth: int, item: int, total: int) -> None:
        letters = []
        layers = [self._layer_at[0]]
        for at in range(depth):
            letters.append(chr(self._path[at]))
            if self._path[at] == SPACE:
                layers.append(self._layer_at[at + 1])
        prior = total - self._cost[item]
        moves = self._moves
        steps: list[Step] = []
        while item:
            move, origin = self._move[item], self._origin[item]
            if move:
                width = 0
                while moves.letters[moves.text[move] + width] != STOP:
                    width += 1
                if moves.rule[move] != COPY:
                    read_from, read_to = self._position[origin], moves.end[move]
                    steps.append((moves.rule[move], read_from, read_to, depth - width, depth))
                depth -= width
            item = origin
        if moves.backward:
            letters.reverse()
            layers.reverse()
            steps = [_mirrored(step, moves.length, len(letters)) for step in steps]
        else:
            steps.reverse()
        self._bound = min(self._bound, self._report("".join(letters), total, prior, layers, steps))


def _mirrored(step: Step, read: int, wrote: int) -> Step:
    rule, read_from, read_to, wrote_from, wrote_to = step
    return rule, read - read_to, read - read_from, wrote - wrote_to, wrote - wrote_from
