"""Regions as Vilares, Otero and Vilares have them: sub-automata, in which errors are tried.

A pair of nodes (p, q) is a region if every path from p leads through q, and every path to a node
between them comes through p. So p dominates those nodes, and q post-dominates them.

A node is a state of the paper's automaton, where words end in states and not on arcs: twice our
state, plus 1 if a word ends there. `START` leads to the root, and each end of a word to `FINAL`.

Words share their endings in a minimal automaton, so most states can be reached from many sides,
and their minimal region is all of it. Only a plan with `Scope.STATES` loads this module.
"""

from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple

from wordmend.automata import LAST, SINK, TERMINAL, Automaton, DynamicAutomaton

START, FINAL = -2, -4


class Region(NamedTuple):
    """The sub-automaton from one node to another."""

    first: int
    last: int


class _Tree:
    """Each node's nearest dominator, or its nearest post-dominator."""

    def __init__(self, top: int) -> None:
        self.parent: dict[int, int] = {}
        self._depth = {top: 0}

    def add(self, node: int, parent: int) -> None:
        self.parent[node] = parent
        self._depth[node] = self._depth[parent] + 1

    def meet(self, one: int, other: int) -> int:
        """The nearest node that is, or is above, each of the two."""
        while one != other:
            if self._depth[one] < self._depth[other]:
                one, other = other, one
            one = self.parent[one]
        return one


class Regions:
    """Those of an automaton as it is now. Making this costs a few passes over all the arcs."""

    def __init__(self, automaton: Automaton) -> None:
        self._automaton = automaton
        self._root = 2 * automaton.root
        self._before, self._after = _Tree(START), _Tree(FINAL)
        self._known: dict[Region, Region] = {}
        order = self._last_to_first()
        for node in order:
            meeting, *others = self._successors(node)
            for other in others:
                meeting = self._after.meet(meeting, other)
            self._after.add(node, meeting)
        entries: dict[int, int] = {}  # Where the ways to a node that are known so far part.
        for node in reversed(order):
            if node != START:
                self._before.add(node, entries.pop(node))
            for target in self._successors(node):
                entries[target] = self._before.meet(entries.get(target, node), node)

    def around(self, node: int) -> Region:
        """The minimal region that has the node inside it."""
        return self._spanning(Region(self._before.parent[node], self._after.parent[node]))

    def wider(self, region: Region) -> Region:
        """The next that encloses it: around its last node, or else around its first."""
        first, last = region
        if last == FINAL:
            return self._spanning(Region(self._before.parent[first], last))
        return self._spanning(Region(first, self._after.parent[last]))

    def is_whole(self, region: Region) -> bool:
        return region.first in (START, self._root) and region.last == FINAL

    def inside(self, region: Region) -> Iterator[int]:
        seen, waiting = set(region), [region.first]
        while waiting:
            for node in self._successors(waiting.pop()):
                if node not in seen:
                    seen.add(node)
                    waiting.append(node)
                    yield node

    def _spanning(self, ends: Region) -> Region:
        """The least region that reaches at least from one of these nodes to the other."""
        if ends not in self._known:
            before, after, first = self._before, self._after, ends.first
            region = Region(first, after.meet(ends.last, after.parent[first]))
            # No way leads past the root, which spares the largest regions their walk.
            for node in () if first in (START, self._root) else self.inside(region):
                if (entry := before.meet(first, node)) != first:
                    region = self._spanning(Region(entry, region.last))
                    break
            self._known[ends] = region
        return self._known[ends]

    def _successors(self, node: int) -> list[int]:
        if node == START:
            return [self._root]
        arcs, targets = self._automaton.arcs, self._automaton.targets
        found, arc = [FINAL] * (node & 1), node >> 1
        while arc != SINK:
            found.append(2 * targets[arc] + (arcs[arc] & TERMINAL))
            arc = SINK if arcs[arc] & LAST else arc + 1
        return found

    def _last_to_first(self) -> list[int]:
        """Each node after all that it leads to. A dynamic automaton's states lie in any order."""
        order, seen = [], {FINAL}
        path = [(START, self._successors(START))]
        while path:
            node, waiting = path[-1]
            if not waiting:
                order.append(node)
                path.pop()
            elif (target := waiting.pop()) not in seen:
                seen.add(target)
                path.append((target, self._successors(target)))
        return order


_remembered_regions = lru_cache(maxsize=32)(Regions)


class OpenRegions:
    """Where one repair may try errors in one automaton, which must have a word. At first, nowhere.

    Earlier regions stay open, so that a later error can change the repair of an earlier one.
    """

    def __init__(self, automaton: Automaton) -> None:
        may_change = isinstance(automaton, DynamicAutomaton)
        self._regions = Regions(automaton) if may_change else _remembered_regions(automaton)
        self._open: set[Region] = set()
        self._open_at: dict[int, set[Region]] = {}  # By node, their first and last included.
        self._furthest = -1
        self.is_whole = False

    def has(self, node: int) -> bool:
        return self.is_whole or node in self._open_at

    def allows(self, origin: int, target: int) -> bool:
        """Whether a step from a node that it has stays within one region."""
        return self.is_whole or not self._open_at[origin].isdisjoint(self._open_at.get(target, ()))

    def extend(self, items: Iterable[tuple[int, int]]) -> None:
        """Open more, given the position and the node of each item so far.

        The points of error are the items that got furthest beyond the open regions. If none got
        further than the last such, no repair has covered its region, and the regions widen.
        """
        beyond = [it for it in items if it[0] > self._furthest and not self.has(it[1])]
        if beyond:
            self._furthest = max(beyond)[0]
            points = [node for position, node in beyond if position == self._furthest]
            opened = set(map(self._regions.around, points))
        else:
            opened = set(map(self._regions.wider, self._open))
            self._open.clear()
        self._open |= opened
        self.is_whole = any(map(self._regions.is_whole, opened))
        for region in () if self.is_whole else opened:
            for node in (*region, *self._regions.inside(region)):
                self._open_at.setdefault(node, set()).add(region)
