"""A search that reaches a project's words too. The processes of one run share its results."""

import marshal
from typing import NamedTuple, Protocol

from wordmend.correction import Candidate, Corrector, Method, Plan, Reach
from wordmend.lexicon import Vocabulary, normalize
from wordmend.project._trail import EVERYTHING, SEARCHED, Trail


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


class ProjectCorrector(Corrector):
    """Notes on the trail what each search rests on.

    Unless `is_far`, it reaches only those of the project's words that resemble the typed one.
    """

    def __init__(
        self,
        vocabulary: Vocabulary,
        method: Method,
        trail: Trail,
        sharing: Sharing | None,
        *,
        is_far: bool,
    ) -> None:
        super().__init__(vocabulary, method)
        self._trail = trail
        self._sharing = sharing
        self._is_far = is_far

    def candidates(self, typed: str, reach: Reach) -> list[Candidate]:
        if not self._sharing:
            return self._search(typed, reach)
        board, key = self._sharing.board, f"{self._sharing.scope} {tuple(reach)} {typed!a}"
        if (posted := board.find(key)) is not None:
            facts, rows = marshal.loads(posted)
            self._trail.note(*facts)
            return [
                Candidate._make((*row, tuple(self.tables[at] for at in own))) for row, own in rows
            ]
        outer = self._trail.begin()
        found = self._search(typed, reach)
        facts = self._trail.end(outer)
        self._trail.note(*facts)
        if not self.has_warned:  # Each process has to meet the limit itself, to report it.
            # A candidate names its rules' tables by their places.
            rows = [(fix[:-1], [self.tables.index(table) for table in fix.tables]) for fix in found]
            board.post(key, marshal.dumps((facts, rows)))
        return found

    def completions(self, pattern: str, reach: Reach, plan: Plan | None = None) -> list[Candidate]:
        self._trail.note(EVERYTHING)
        return super().completions(pattern, reach, plan)

    def _search(self, typed: str, reach: Reach) -> list[Candidate]:
        found = super().candidates(typed, reach)
        is_open = self._is_far or self.was_strained
        self._trail.note(EVERYTHING if is_open else SEARCHED + normalize(typed).lower())
        return found
