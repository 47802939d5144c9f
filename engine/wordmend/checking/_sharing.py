"""Lets the processes of one run share their searches for slips, so each word is searched once."""

from collections.abc import Callable, Sequence
from typing import NamedTuple, Protocol

from wordmend.checking._slips import Slip
from wordmend.correction import Candidate, RuleTable
from wordmend.induction import Trail

_Search = Callable[[str, int], Slip | None]


class Board(Protocol):
    """Where one process leaves what it has found, for the others. It may drop anything."""

    def find(self, key: str) -> bytes | None: ...
    def post(self, key: str, value: bytes) -> None: ...


class Sharing(NamedTuple):
    """Whoever has the same `scope` must have the same words, rules, limits and index."""

    board: Board
    scope: str

    def within(self, scope: object) -> "Sharing":
        return Sharing(self.board, f"{self.scope} {scope!a}")

    def shared(self, search: _Search, tables: Sequence[RuleTable], trail: Trail) -> _Search:
        """A candidate names its rules' tables by their places in `tables`."""
        import pickle

        def packed(it: Candidate) -> tuple[Candidate, list[int]]:
            return it._replace(tables=()), [tables.index(table) for table in it.tables]

        def unpacked(it: Candidate, places: list[int]) -> Candidate:
            return it._replace(tables=tuple(tables[at] for at in places))

        def find(typed: str, extra: int) -> Slip | None:
            key = f"{self.scope} {extra} {typed!a}"
            if (posted := self.board.find(key)) is None:
                outer = trail.begin()
                slip = search(typed, extra)
                facts = trail.end(outer)
                rows = [packed(it) for it in (slip.source, *slip.others)] if slip else []
                margin, lead = (slip.margin, slip.lead) if slip else (0, 0)
                self.board.post(key, pickle.dumps((facts, rows, margin, lead)))
            else:
                facts, rows, margin, lead = pickle.loads(posted)
                found = [unpacked(*it) for it in rows]
                slip = Slip(found[0], margin, lead, tuple(found[1:])) if found else None
            trail.note(*facts)
            return slip

        return find
