"""Counts tokens, and pairs of neighbouring tokens, by number.

A pair is two integers in a hash table, so counting one makes no object and hashes no string.
This module is compiled with Cython; its C types are in the .pxd file.
"""

from array import array
from collections.abc import Iterator, Mapping, MutableSequence

_FIRST_ROOM = 256
_TOKEN_BITS = 31


class TokenTable:
    """Starts from the given counts. Tokens and pairs come out in the order of their first use."""

    def __init__(self, tokens: Mapping[str, int], pairs: Mapping[tuple[str, str], int]) -> None:
        self._numbers: dict[str, int] = {}
        self._counted: list[str] = []  # A token that was given only in a pair has no count yet.
        self._uses = _widened(b"", _FIRST_ROOM)
        self._last_text = _widened(b"", _FIRST_ROOM)
        self._texts = 0
        self._pairs = _widened(b"", _FIRST_ROOM)  # The left token's number, then the right's.
        self._pair_uses = _widened(b"", _FIRST_ROOM)
        self._slots = _widened(b"", 2 * _FIRST_ROOM)  # A pair's row plus one, or 0.
        self.pair_count = 0
        for token, count in tokens.items():
            self._count(token, count)
        for (left, right), count in pairs.items():
            self._count_pair(self._number(left), self._number(right), count)

    @property
    def token_count(self) -> int:
        return len(self._counted)

    def add(self, tokens: list[str]) -> list[str]:
        """Count the tokens of one text, and return the distinct ones."""
        self._texts += 1
        distinct = []
        left = -1
        for token in tokens:
            right = self._count(token, 1)
            if self._last_text[right] != self._texts:
                self._last_text[right] = self._texts
                distinct.append(token)
            if left >= 0:
                self._count_pair(left, right, 1)
            left = right
        return distinct

    def tokens(self) -> Iterator[tuple[str, int]]:
        for token in self._counted:
            yield token, self._uses[self._number(token)]

    def pairs(self) -> Iterator[tuple[tuple[str, str], int]]:
        tokens = list(self._numbers)
        for row in range(self.pair_count):
            left = self._pairs[row] >> _TOKEN_BITS
            right = self._pairs[row] - (left << _TOKEN_BITS)
            yield (tokens[left], tokens[right]), self._pair_uses[row]

    def _number(self, token: str) -> int:
        number = self._numbers.get(token)
        if number is None:
            number = self._numbers[token] = len(self._numbers)
            if number == len(self._uses):
                self._uses = _widened(bytes(self._uses), 2 * number)
                self._last_text = _widened(bytes(self._last_text), 2 * number)
        return number

    def _count(self, token: str, count: int) -> int:
        number = self._number(token)
        if not self._uses[number]:
            self._counted.append(token)
        self._uses[number] += count
        return number

    def _count_pair(self, left: int, right: int, count: int) -> None:
        pair = left << _TOKEN_BITS | right
        slot = self._slot(pair)
        if not self._slots[slot]:
            self._pairs[self.pair_count] = pair
            self.pair_count += 1
            self._slots[slot] = self.pair_count
        self._pair_uses[self._slots[slot] - 1] += count
        if self.pair_count == len(self._pairs):
            self._pairs = _widened(bytes(self._pairs), 2 * self.pair_count)
            self._pair_uses = _widened(bytes(self._pair_uses), 2 * self.pair_count)
            self._slots = _widened(b"", 4 * self.pair_count)
            for row in range(self.pair_count):
                self._slots[self._slot(self._pairs[row])] = row + 1

    def _slot(self, pair: int) -> int:
        """The one that has this pair, or the free one where it belongs."""
        mask = len(self._slots) - 1
        mixed = (pair >> _TOKEN_BITS) * 1_540_483_477 + (pair & 0x7FFFFFFF) * 486_187_739
        slot = (mixed ^ mixed >> 21) & mask
        while self._slots[slot] and self._pairs[self._slots[slot] - 1] != pair:
            slot = (slot + 1) & mask
        return slot


def _widened(column: bytes, length: int) -> MutableSequence[int]:
    return array("q", column.ljust(8 * length, b"\0"))
