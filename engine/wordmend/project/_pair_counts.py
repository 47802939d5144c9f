"""Counts pairs of ids in a hash table, so that counting one makes no object.

This module is compiled with Cython; its C types are in the .pxd file.
"""

from array import array
from collections.abc import MutableSequence

_FIRST_ROOM = 256
_ID_BITS = 31


class PairCounts:
    """The pairs are in rows from 0 to `size`, in the order of their first use."""

    def __init__(self) -> None:
        self.size = 0
        self._pairs = widened(b"", _FIRST_ROOM)  # The left id, then the right one.
        self._counts = widened(b"", _FIRST_ROOM)
        self._slots = widened(b"", 2 * _FIRST_ROOM)  # A pair's row plus one, or 0.

    def add(self, left: int, right: int, count: int) -> None:
        pair = left << _ID_BITS | right
        slot = self._slot(pair)
        if not self._slots[slot]:
            self._pairs[self.size] = pair
            self.size += 1
            self._slots[slot] = self.size
        self._counts[self._slots[slot] - 1] += count
        if self.size == len(self._pairs):
            self._pairs = widened(bytes(self._pairs), 2 * self.size)
            self._counts = widened(bytes(self._counts), 2 * self.size)
            self._slots = widened(b"", 4 * self.size)
            for row in range(self.size):
                self._slots[self._slot(self._pairs[row])] = row + 1

    def left(self, row: int) -> int:
        return self._pairs[row] >> _ID_BITS

    def right(self, row: int) -> int:
        return self._pairs[row] & 0x7FFFFFFF

    def count(self, row: int) -> int:
        return self._counts[row]

    def packed(self) -> tuple[bytes, bytes]:
        return bytes(self._pairs)[: 8 * self.size], bytes(self._counts)[: 8 * self.size]

    def add_packed(self, packed: tuple[bytes, bytes], ids: list[int], fewest: int) -> None:
        """`ids` has the id here for each id there, or -1 to leave its pairs out."""
        pairs, counts = array("q", packed[0]), array("q", packed[1])
        for row in range(len(pairs)):
            left, right = ids[pairs[row] >> _ID_BITS], ids[pairs[row] & 0x7FFFFFFF]
            if left >= 0 and right >= 0 and counts[row] >= fewest:
                self.add(left, right, counts[row])

    def _slot(self, pair: int) -> int:
        """The one that has this pair, or the free one where it belongs."""
        mask = len(self._slots) - 1
        mixed = (pair >> _ID_BITS) * 1_540_483_477 + (pair & 0x7FFFFFFF) * 486_187_739
        slot = (mixed ^ mixed >> 21) & mask
        while self._slots[slot] and self._pairs[self._slots[slot] - 1] != pair:
            slot = (slot + 1) & mask
        return slot


def widened(column: bytes, length: int) -> MutableSequence[int]:
    """A column of 64-bit integers, filled up with zeros."""
    return array("q", column.ljust(8 * length, b"\0"))
