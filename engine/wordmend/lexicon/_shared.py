"""Stores the automata of several lexicons in one file, so that dialects share their states.

States lie end to end, each after its targets. So each automaton is a prefix of the shared arrays.
"""

from array import array
from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise
from pathlib import Path

from wordmend.automata import (
    Automaton,
    Format,
    Tables,
    build,
    opened_file,
    take_automaton,
    write_file,
)

_FORMAT = Format("set of automata", b"AUTO", version=1)
_COLUMNS = 3


def write_shared(path: Path, families: Sequence[Sequence[Tables]]) -> list[bytes]:
    """Each family has one automaton of each lexicon. Returns each lexicon's place in the file."""
    sections: list[bytes] = []
    places = [array("i") for _ in families[0]]
    for family in families:
        states = _States()
        # An automaton is sound only if no state in its arrays has more words than its root.
        for at in sorted(range(len(family)), key=[it.size for it in family].__getitem__):
            root = states.add(family[at])
            places[at].extend((len(states.columns[0]), root, family[at].size))
        sections += (column.tobytes() for column in states.columns)
    write_file(path, _FORMAT, build([]), sections)
    return [it.tobytes() for it in places]


def read_shared(path: Path, place: memoryview) -> list[Automaton]:
    """One lexicon's automata, one from each family."""
    sections, automata = _mapped(path, path.stat().st_ctime_ns if path.exists() else 0), []
    for at in range(0, len(sections), _COLUMNS):
        length, *ends = place.cast("i")[at : at + _COLUMNS]
        columns = [it.cast("i")[:length].cast("B") for it in sections[at : at + _COLUMNS]]
        automata.append(take_automaton([*columns, memoryview(array("i", ends).tobytes())])[0])
    return automata


@lru_cache(maxsize=1)
def _mapped(path: Path, _changed_at: int) -> list[memoryview]:
    """Once for all the dialects, since each mapping counts towards the process's memory."""
    with opened_file(path, _FORMAT) as (_, sections):
        return sections


class _States:
    """The arrays of some automata, with each state in them once."""

    def __init__(self) -> None:
        self.columns = [array("i", [0]) for _ in range(_COLUMNS)]
        self._register: dict[bytes, int] = {}

    def add(self, tables: Tables) -> int:
        """Returns where its root has gone."""
        moved = {0: 0}
        starts = sorted({*tables.targets, tables.root, len(tables.arcs)} - {0})
        for start, end in pairwise(starts):
            arcs = tables.arcs[start:end]
            targets = array("i", map(moved.__getitem__, tables.targets[start:end]))
            free = len(self.columns[0])
            moved[start] = self._register.setdefault((arcs + targets).tobytes(), free)
            if moved[start] == free:
                rows = (arcs, targets, tables.words_before[start:end])
                for column, row in zip(self.columns, rows, strict=True):
                    column.extend(row)
        return moved[tables.root]
