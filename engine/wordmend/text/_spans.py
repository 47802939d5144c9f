"""A set of spans that can be asked about quickly."""

from bisect import bisect_left
from collections.abc import Iterable
from itertools import accumulate


class Spans:
    def __init__(self, spans: Iterable[tuple[int, int]]) -> None:
        ordered = sorted(span for span in spans if span[0] < span[1])
        self._starts = [start for start, _ in ordered]
        self._reaches = list(accumulate((end for _, end in ordered), max))

    def overlaps(self, start: int, end: int) -> bool:
        earlier = bisect_left(self._starts, end)
        return earlier > 0 and self._reaches[earlier - 1] > start
