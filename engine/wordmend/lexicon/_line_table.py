"""Sorted lines of text in a compiled file, looked up by their first field."""

import zlib
from array import array
from bisect import bisect_right
from collections.abc import Sequence
from itertools import accumulate, count
from pathlib import Path

from wordmend.automata import Format, build, opened_file, release_pages, write_file

_LINES_IN_A_BLOCK = 64
_READS_KEPT = 16


class LineTable:
    """It is memory-mapped, and a look-up inflates one small block of it."""

    def __init__(self, path: Path, form: Format) -> None:
        with opened_file(path, form) as (_, (firsts, starts, self._blocks)):
            self._firsts, self._starts = str(firsts, "utf-8").split("\n"), starts.cast("i")
            if len(self._firsts) + 1 != len(self._starts):
                raise ValueError("its sections differ in length")
        self._reads = count()

    def rest_of(self, key: str) -> str | None:
        """What follows the key and its tab, if a line starts so."""
        number = max(bisect_right(self._firsts, key) - 1, 0)
        block = zlib.decompress(self._blocks[self._starts[number] : self._starts[number + 1]])
        if next(self._reads) % _READS_KEPT == 0:  # Callers cache what they have looked up.
            release_pages(self._blocks)
        _, found, rest = block.partition(f"\n{key}\t".encode(errors="replace"))
        return rest.partition(b"\n")[0].decode() if found else None


def write_line_table(path: Path, form: Format, lines: Sequence[str]) -> None:
    starts = range(0, len(lines), _LINES_IN_A_BLOCK)
    firsts = "\n".join(lines[at].partition("\t")[0] for at in starts)
    blocks = ("\n" + "\n".join(lines[at : at + _LINES_IN_A_BLOCK]) for at in starts)
    packed = [zlib.compress(block.encode(), 9) for block in blocks]
    offsets = array("i", accumulate(map(len, packed), initial=0))
    write_file(path, form, build([]), [firsts.encode(), offsets.tobytes(), b"".join(packed)])
