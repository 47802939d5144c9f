# cython: boundscheck=False
"""The second half of the search: walk the lexicons, and keep only what the moves can write.

- The walk is depth first, so each prefix is visited once. It carries the *items* of that prefix:
  the cheapest way to have written it from each position of the typed word, and the rules that are
  part way through their output. Rules read the typed word only, so they never overlap.
- An item is dropped when its cost and the cheapest prior below the prefix pass the bound, and a
  prefix is left when it has no items.
- A space is one more letter. It can follow any word, and leads to the root of every lexicon.
- A walk branches most near the root, where almost any letters are a prefix. So it spends only half
  its budget on the first half of the typed word, and a second walk runs backwards. One half
  costs at most half, so together they miss nothing (Mihov and Schulz, 2004).

Start reading at `Search._visit`. tests/reference.py is the same search by brute force.
This module is compiled with Cython; its C types are in the .pxd file. It does not check indices:
it reads only its own arrays, those of `Moves`, and automata that are known to be sound.
"""

from array import array
from collections.abc import Callable

from wordmend.automata import LABEL_SHIFT, LAST, SINK, TERMINAL
from wordmend.correction._layer import Layer
from wordmend.correction._moves import Moves
from wordmend.correction._slots import (
    ALL_LETTERS,
    COPY,
    LETTER_SLOTS,
    LEVEL_SHIFT,
    LEVELS,
    MAX_WORD_LENGTH,
    SILENT_SLOT,
    SLOTS,
    SPACE,
    STOP,
    WILD,
    WILD_SLOT,
)

COMPILED = not __file__.endswith(".py")

_MAX_DEPTH = 128
_MAX_ITEMS = 8192
_ZERO = array("i", [0])

# A rule, the span of the typed word that it read, and the span of the result that it wrote.
Step = tuple[int, int, int, int, int]

# Takes a result, its whole cost, the priors in that, the layer of each of its words, and its
# cheapest derivation. Returns the bound for the rest of the search.
Report = Callable[[str, int, int, list[int], list[Step]], int]


class Search:
    """Items lie on one stack, each prefix's above those of its parent.

    Item i has read up to `_position[i]` for `_cost[i]`, and still owes the letters from `_owed[i]`
    on; 0 means none. It came from item `_origin[i]`, by starting `_move[i]` unless that is 0.
    """

    def __init__(self) -> None:
        self.moves = Moves()
        self._path = _ZERO * _MAX_DEPTH
        self._layer_at = _ZERO * (_MAX_DEPTH + 1)  # A damaged word may end in a space.
        self._item_at = _ZERO * (MAX_WORD_LENGTH + 1)
        self._position = _ZERO * _MAX_ITEMS
        self._cost = _ZERO * _MAX_ITEMS
        self._owed = _ZERO * _MAX_ITEMS
        self._origin = _ZERO * _MAX_ITEMS
        self._move = _ZERO * _MAX_ITEMS

    def begin(self, layers: tuple[Layer, ...], report: Report, effort: int) -> None:
        """Start on the word that `moves` has prepared, and give up after trying `effort` moves."""
        self.visits = 0
        self._effort = effort
        self._layers = layers
        self._report: Report | None = report

    def end(self) -> bool:
        """Let go of the lexicons. Return whether the search gave up."""
        self._layers, self._report = (), None
        return self._effort <= 0

    def run(self, floor: int, bound: int, most_in_half: int) -> None:
        """Report results that cost more than `floor` and at most `bound`.

        Each is reported at its lowest cost by this search or by the one in the other direction,
        unless its rules cost more than `most_in_half` in both halves.
        """
        self._floor = floor
        self._most_in_half = most_in_half
        self._bound = bound
        self._budget = self._spendable(0)
        self._base = self._top = 0
        self._settle(0, 0, 0, 0)
        self._start_word(0, 0, self._top, 0)

    def _spendable(self, priors: int) -> int:
        """What is left for rules."""
        return min(self._bound - priors, self.moves.max_cost)

    def _share(self, budget: int, half: int) -> int:
        """What a row of moves may bring an item's cost up to."""
        return min(budget >> 1, self._most_in_half) if half else budget

    def _start_word(self, depth: int, first: int, last: int, paid: int) -> None:
        for index in range(len(self._layers) if depth < _MAX_DEPTH else 0):
            self._layer_at[depth] = index
            self._enter(self._layers[index], depth, first, last, paid)

    def _enter(self, layer: Layer, depth: int, first: int, last: int, paid: int) -> None:
        root, size = layer.automaton.root, layer.automaton.size
        if root != SINK and depth < _MAX_DEPTH:
            self._visit(layer, root, 0, size, depth, first, last, paid, layer.cheapest(0, size))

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
        wanted = self._wanted(first, last, self._spendable(paid + least))
        while wanted and self._effort > 0:
            packed = layer.automaton.arcs[arc]
            letter = packed >> LABEL_SHIFT
            if (wanted >> (letter & (LETTER_SLOTS - 1))) & 1:
                start = low + layer.automaton.words_before[arc]
                end = high if packed & LAST else low + layer.automaton.words_before[arc + 1]
                prior = least if end - start == high - low else layer.cheapest(start, end)
                top = self._advance(first, last, letter, self._spendable(paid + prior))
                if top > last:
                    self._path[depth] = letter
                    if packed & TERMINAL:
                        own = layer.cheapest(start, start + 1)
                        self._end_word(layer, depth + 1, last, top, paid + own)
                        start += 1
                        if own == prior and start < end:
                            prior = layer.cheapest(start, end)
                    target = layer.automaton.targets[arc]
                    if target != SINK and depth + 1 < _MAX_DEPTH:
                        self._visit(layer, target, start, end, depth + 1, last, top, paid, prior)
            if packed & LAST:
                break
            arc += 1

    def _end_word(self, layer: Layer, depth: int, first: int, last: int, paid: int) -> None:
        if layer.then:  # It is only the start of a compound.
            for index in range(len(layer.then)):
                self._enter(layer.then[index], depth, first, last, paid)
        else:
            self._end_whole_word(depth, first, last, paid)

    def _end_whole_word(self, depth: int, first: int, last: int, paid: int) -> None:
        for item in range(first, last):
            if self._position[item] == self.moves.length and not self._owed[item]:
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
            letter = self.moves.letters[self._owed[item]]
            if letter == STOP:
                position = self._position[item]
                for half in range(self._rows(position, cost, budget)):
                    level = min((self._share(budget, half) - cost) >> LEVEL_SHIFT, LEVELS - 1)
                    wanted |= self.moves.affordable[(2 * position + half) * LEVELS + level]
            elif letter == WILD:
                return ALL_LETTERS
            else:
                bit = 1
                wanted |= bit << (letter & (LETTER_SLOTS - 1))
        return wanted

    def _rows(self, position: int, cost: int, budget: int) -> int:
        """How many of its position's two rows of moves an item can use."""
        if position >= self.moves.middle:
            return 1
        return 2 if cost <= self._share(budget, 1) else 0

    def _advance(self, first: int, last: int, letter: int, budget: int) -> int:
        """Stack the items that follow from writing `letter`, from `last` on. Return the new top."""
        self._base = self._top = last
        self._budget = budget
        for item in range(first, last):
            cost = self._cost[item]
            if cost > budget:
                continue
            position = self._position[item]
            owed = self._owed[item]
            if owed:
                next_letter = self.moves.letters[owed]
                if next_letter == letter or (next_letter == WILD and letter != SPACE):
                    self._proceed(item, 0, position, owed + 1, cost)
                continue
            for half in range(self._rows(position, cost, budget)):
                row = (2 * position + half) * SLOTS
                slack = self._share(budget, half) - cost
                move = self.moves.first[row + (letter & (LETTER_SLOTS - 1))]
                while move and self.moves.cost[move] <= slack:
                    self._effort -= 1
                    if self.moves.letters[self.moves.text[move]] == letter:
                        self._start(item, move)
                    move = self.moves.next[move]
                move = self.moves.first[row + WILD_SLOT] if letter != SPACE else 0
                while move and self.moves.cost[move] <= slack:
                    self._effort -= 1
                    self._start(item, move)
                    move = self.moves.next[move]
        return self._top

    def _start(self, item: int, move: int) -> None:
        cost = self._cost[item] + self.moves.cost[move]
        self._proceed(item, move, self.moves.end[move], self.moves.text[move] + 1, cost)

    def _proceed(self, origin: int, move: int, position: int, owed: int, cost: int) -> None:
        if self.moves.letters[owed] == STOP:
            self._settle(origin, move, position, cost)
        else:
            self._set(self._new_item(), origin, move, position, owed, cost)

    def _settle(self, origin: int, move: int, position: int, cost: int) -> None:
        """Keep an item with no letters left to write, if it is the cheapest at its position."""
        item = self._item_at[position]  # It may be left from another prefix, so check it.
        if not (
            self._base <= item < self._top
            and self._position[item] == position
            and not self._owed[item]
        ):
            item = self._item_at[position] = self._new_item()
            self._keep(item, origin, move, position, cost)
        elif cost < self._cost[item]:
            self._keep(item, origin, move, position, cost)

    def _keep(self, item: int, origin: int, move: int, position: int, cost: int) -> None:
        """Set an item that owes nothing, and add those that follow from it without a letter."""
        self._set(item, origin, move, position, 0, cost)
        for half in range(self._rows(position, cost, self._budget)):
            row = 2 * position + half
            # Budgets only fall along a path, so this is the most that the item will ever spend.
            slack = self._share(self._budget, half) - cost
            if slack >= self.moves.waiting[row]:
                self.moves.reveal(row, slack)
            move = self.moves.first[row * SLOTS + SILENT_SLOT]
            while move and cost + self.moves.cost[move] <= self._share(self._budget, half):
                self._effort -= 1
                self._settle(item, move, self.moves.end[move], cost + self.moves.cost[move])
                move = self.moves.next[move]

    def _set(self, item: int, origin: int, move: int, position: int, owed: int, cost: int) -> None:
        self._origin[item] = origin
        self._move[item] = move
        self._position[item] = position
        self._owed[item] = owed
        self._cost[item] = cost

    def _new_item(self) -> int:
        if self._top < _MAX_ITEMS:
            self._top += 1
        else:  # Only rules that cost almost nothing can fill the stack.
            self._effort = 0
            self._bound = self._budget = -1
        return self._top - 1

    def _emit(self, depth: int, item: int, total: int) -> None:
        letters = []
        layers = [self._layer_at[0]]
        for at in range(depth):
            letters.append(chr(self._path[at]))
            if self._path[at] == SPACE:
                layers.append(self._layer_at[at + 1])
        prior = total - self._cost[item]
        moves = self.moves
        steps: list[Step] = []
        while item:
            move, origin = self._move[item], self._origin[item]
            if move:
                width = moves.width(move)
                if moves.rule[move] != COPY:
                    read_from, read_to = self._position[origin], moves.end[move]
                    steps.append((moves.rule[move], read_from, read_to, depth - width, depth))
                depth -= width
            item = origin
        if moves.backward:
            letters.reverse()
            layers.reverse()
            steps = [mirrored(step, moves.length, len(letters)) for step in steps]
        else:
            steps.reverse()
        assert self._report
        self._bound = min(self._bound, self._report("".join(letters), total, prior, layers, steps))


def mirrored(step: Step, read: int, wrote: int) -> Step:
    rule, read_from, read_to, wrote_from, wrote_to = step
    return rule, read - read_to, read - read_from, wrote - wrote_to, wrote - wrote_from
