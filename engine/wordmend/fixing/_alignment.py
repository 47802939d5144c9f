"""Keeps tables and titles aligned when a fix is longer or shorter than its word.

A cell's padding takes up the difference, and an underline grows or shrinks with its title. Where a
cell has no room, the word stays.
"""

import sys
from bisect import bisect_left
from collections import Counter
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from wordmend.fixing._edits import Change
from wordmend.fixing._layout import BARS, Columns, Grid, Layout, Title, columns_of

_ANY = sys.maxsize


class _Cell(NamedTuple):
    """By how many columns its text may change, and where in its line the padding starts."""

    least: int
    most: int
    padding: int | None = None  # None if nothing follows that has to stay in its place.


_FIXED_WIDTH, _FREE = _Cell(0, 0), _Cell(-_ANY, _ANY)


def aligned(layout: Layout, fixes: Iterable[Change]) -> tuple[list[Change], list[Change]]:
    """The fixes that fit, and the changes to padding and underlines that go with them."""
    fitting = []
    cell_growth: Counter[tuple[int, _Cell]] = Counter()
    title_growth: Counter[int] = Counter()
    for fix in fixes:
        number = layout.line_at(fix.start)
        line, row = layout.lines[number], layout.rows.get(number)
        start, end = fix.start - layout.starts[number], fix.end - layout.starts[number]
        growth = columns_of(fix.new)[-1] - columns_of(line[start:end])[-1]
        if row and growth:
            cell = _FIXED_WIDTH if "\t" in line[end:] else _cell(line, end, row)
            if not cell.least <= cell_growth[number, cell] + growth <= cell.most:
                continue
            cell_growth[number, cell] += growth
        title_growth[number] += growth
        fitting.append(fix)
    fillers = [
        _resized(layout.starts[number] + cell.padding + max(growth, 0), -growth, " ")
        for (number, cell), growth in cell_growth.items()
        if growth and cell.padding is not None
    ]
    for number, growth in title_growth.items():
        if growth and number in layout.titles:
            fillers += _underlines(layout, layout.titles[number], growth)
    return fitting, fillers


def _resized(end: int, growth: int, filler: str) -> Change:
    """For a run of `filler` that ends there."""
    return Change(end + min(growth, 0), end, filler * growth)


def _underlines(layout: Layout, title: Title, growth: int) -> Iterator[Change]:
    width = title.width + growth
    if layout.is_asciidoc:
        length = title.length if layout.is_broken(title) or width == title.length else width
    elif title.length == title.width:
        length = width
    else:  # One that was too short, or is much longer, is none of this fix's business.
        length = max(title.length, width) if title.length > title.width else title.length
    for end in title.ends if length != title.length else ():
        yield _resized(end, length - title.length, title.mark)


def _cell(line: str, word_end: int, row: Grid | Columns) -> _Cell:
    columns = columns_of(line)
    if isinstance(row, Columns):
        return _ruled_cell(line, columns, word_end, row)
    if row.has_inner_rule:
        return _FIXED_WIDTH
    for bar in range(word_end, len(line)):
        if line[bar] in BARS and columns[bar] in row.corners:
            padding = len(line[:bar].rstrip(" "))
            return _Cell(-_ANY, max(bar - padding - 1, 0), padding)
    return _FREE


def _ruled_cell(line: str, columns: list[int], word_end: int, row: Columns) -> _Cell:
    starts = [start for start, _ in row.spans]
    place = max(bisect_left(starts, columns[word_end]) - 1, 0)
    is_last = place == len(starts) - 1
    limit = len(line) if is_last else min(bisect_left(columns, starts[place + 1]), len(line))
    padding = len(line[:limit].rstrip())
    if padding == limit < len(line):  # Its text spans columns.
        return _FIXED_WIDTH
    spare = row.spans[place][1] - columns[padding]
    if row.sets_alignment:
        # There Pandoc counts characters, and elsewhere columns.
        least, most = (-_ANY, spare - 1) if spare > 0 and columns[-1] == len(line) else (0, 0)
    elif is_last:
        least, most = -_ANY, _ANY
    else:  # Pandoc lets a text run on to the next column.
        least, most = -_ANY, starts[place + 1] - 1 - columns[padding] if row.is_pandocs else spare
    return _Cell(least, max(most, 0), padding if line[padding:].strip() else None)
