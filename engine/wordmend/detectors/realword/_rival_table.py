"""Stores the rivals of common words, so that a check need not search for them."""

from array import array
from collections.abc import Mapping
from itertools import accumulate
from pathlib import Path

from wordmend.automata import Format, build, opened_file, write_file

_FORMAT = Format("table of rivals", b"FOES", version=1)

Found = tuple[str, int, float]  # A rival's key, its rules' cost, and the penalty for its kind.


class RivalTable:
    """What the search finds under one lexicon, set of rules and model. It holds for no other."""

    def __init__(self, path: Path) -> None:
        with opened_file(path, _FORMAT) as (self._words, (starts, self._rows)):
            self._starts = starts.cast("i")
            if len(self._starts) != len(self._words) + 1:
                raise ValueError("its sections differ in length")

    def rivals_of(self, key: str) -> list[Found] | None:
        """None for a word that the table lacks."""
        if (number := self._words.number(key)) < 0:
            return None
        rows = str(self._rows[self._starts[number] : self._starts[number + 1]], "utf-8")
        fields = [row.split("\t") for row in rows.splitlines()]
        return [(rival, int(cost), float(penalty)) for rival, cost, penalty in fields]


def write_rival_table(path: Path, rivals: Mapping[str, list[Found]]) -> None:
    keys = sorted(rivals)
    rows = [
        "".join(f"{rival}\t{cost}\t{penalty}\n" for rival, cost, penalty in rivals[key]).encode()
        for key in keys
    ]
    starts = array("i", accumulate(map(len, rows), initial=0))
    write_file(path, _FORMAT, build(keys), [starts.tobytes(), b"".join(rows)])
