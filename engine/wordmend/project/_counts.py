"""The counts of words and of names, in columns of integers. Those of two processes can be added.

This module is compiled with Cython; its C types are in the .pxd file.
"""

from array import array
from collections.abc import Iterator, MutableSequence

from wordmend.induction import DECLARED, DEPENDENCY, FILE_NAME, stored_rows
from wordmend.project._ledger import Entry
from wordmend.project._pair_counts import PairCounts, widened

# The columns. The first seven are an `Entry`'s first fields.
USES, FILES, AS_CODE, CAPITALISED, DECLARATIONS, FILE_NAMES, DEPENDENCIES = 0, 1, 2, 3, 4, 5, 6
LAST_FILE, _WIDTH = 7, 8
_FIRST_ROOM = 256

Packed = tuple[list[str], bytes, tuple[bytes, bytes], tuple[bytes, bytes]]


class Counts:
    """Each key is a word, or a name with underscores between its words, and has an id."""

    def __init__(self) -> None:
        self.keys: list[str] = []
        self.next_words = PairCounts()
        self.next_parts = PairCounts()  # Within names.
        self._ids: dict[str, int] = {}
        self._table = widened(b"", _FIRST_ROOM * _WIDTH)

    def id_of(self, key: str) -> int:
        number = self._ids.get(key)
        if number is None:
            number = self._ids[key] = len(self.keys)
            self.keys.append(key)
            if len(self.keys) * _WIDTH > len(self._table):
                self._table = widened(bytes(self._table), 2 * len(self._table))
        return number

    def get(self, number: int, column: int) -> int:
        return self._table[number * _WIDTH + column]

    def add(self, number: int, column: int, count: int) -> None:
        self._table[number * _WIDTH + column] += count

    def packed(self) -> Packed:
        """As plain data, for another process."""
        table = bytes(self._table)[: 8 * _WIDTH * len(self.keys)]
        return self.keys, table, self.next_words.packed(), self.next_parts.packed()

    def add_packed(self, packed: Packed, fewest_uses: int = 0, fewest_pairs: int = 0) -> None:
        """Without the keys, and the pairs of words, that are rarer than these thresholds."""
        table, ids, uses = array("q", packed[1]), [], USES
        for theirs, key in enumerate(packed[0]):
            ours = self.id_of(key) if table[theirs * _WIDTH + uses] >= fewest_uses else -1
            ids.append(ours)
            for column in range(_WIDTH if ours >= 0 else 0):
                self.add(ours, column, table[theirs * _WIDTH + column])
        self.next_words.add_packed(packed[2], ids, fewest_pairs)
        self.next_parts.add_packed(packed[3], ids, 0)

    def entries(self) -> Iterator[tuple[str, Entry]]:
        """In the order of their keys."""
        next_words = self._following(self.next_words, 1)
        next_parts = self._following(self.next_parts, 1)
        variety = self._variety()
        for key in sorted(self.keys):
            number = self._ids[key]
            uses, files, as_code, capitalised, declarations, file_names, dependencies = [
                self.get(number, column) for column in range(LAST_FILE)
            ]
            yield key, Entry(
                uses, files, as_code, capitalised, declarations, file_names, dependencies,
                next_words.pop(number, {}), next_parts.pop(number, {}),
                variety[4 * number + 1], variety[4 * number + 3],
            )  # fmt: skip

    def stored(self, fewest_uses: int, fewest_pairs: int, with_names: bool) -> bytes:
        """A stored corpus, with the rows that `Entry.rows` would write for each key."""
        next_words, variety = self._following(self.next_words, fewest_pairs), self._variety()
        rows, size = [], 0
        for key in sorted(self.keys):
            number = self._ids[key]
            uses, standing = self.get(number, USES), self._standing(number)
            is_name = "_" in key
            size += 0 if is_name else uses
            if with_names if is_name else uses >= fewest_uses or standing > DECLARED:
                at = 4 * number
                rows.append(
                    f"{key}\t{uses} {self.get(number, FILES)} {variety[at]} {variety[at + 1]}"
                    f" {variety[at + 2]} {variety[at + 3]} {self.get(number, AS_CODE)}"
                    f" {self.get(number, CAPITALISED)} {standing}\n"
                )
            if number in next_words:
                for word, count in sorted(next_words[number].items()):
                    rows.append(f"{key} {word}\t{count}\n")
        return stored_rows("".join(rows), size)

    def _standing(self, number: int) -> int:
        if self.get(number, DEPENDENCIES):
            return DEPENDENCY
        if self.get(number, FILE_NAMES):
            return FILE_NAME
        return DECLARED if self.get(number, DECLARATIONS) else 0

    def _following(self, pairs: PairCounts, fewest: int) -> dict[int, dict[str, int]]:
        following: dict[int, dict[str, int]] = {}
        for row in range(pairs.size):
            if pairs.count(row) >= fewest:
                own = following.setdefault(pairs.left(row), {})
                own[self.keys[pairs.right(row)]] = pairs.count(row)
        return following

    def _variety(self) -> MutableSequence[int]:
        """Four numbers for each id: its distinct neighbours of each kind, as in a `Tally`."""
        variety = widened(b"", 4 * len(self.keys) + 1)
        for row in range(self.next_words.size):
            variety[4 * self.next_words.left(row)] += 1
            variety[4 * self.next_words.right(row) + 1] += 1
        for row in range(self.next_parts.size):
            variety[4 * self.next_parts.left(row) + 2] += 1
            variety[4 * self.next_parts.right(row) + 3] += 1
        return variety
