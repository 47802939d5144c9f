"""A set of spans that can be asked about quickly."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable


class Spans:
    """Half-open spans, merged where they touch. It never changes, and a query is a bisection."""

    def __init__(self, spans: Iterable[tuple[int, int]]) -> None:
        self._starts: list[int] = []
        self._ends: list[int] = []
        for start, end in sorted(span for span in spans if span[0] < span[1]):
            if self._ends and start <= self._ends[-1]:
                self._ends[-1] = max(end, self._ends[-1])
            else:
                self._starts.append(start)
                self._ends.append(end)

    def overlaps(self, start: int, end: int) -> bool:
        return bisect_right(self._ends, start) < bisect_left(self._starts, end)

    def covers(self, start: int, end: int) -> bool:
        return self.within(start, end) == [(0, end - start)]

    def within(self, start: int, end: int) -> list[tuple[int, int]]:
        """The parts that lie in this range, counted from its start."""
        if not self._starts:
            return []
        return [
            (max(self._starts[at] - start, 0), min(self._ends[at], end) - start)
            for at in range(bisect_right(self._ends, start), bisect_left(self._starts, end))
        ]
