"""Markdown tables between named marker comments: how a benchmark prints one, and a page holds it.

    <!-- table: NAME -->
    | | top-1 |
    |---|---|
    | Aspell | 60.3 |
    <!-- end of table -->

The page is the only record of the figures. A cell that a benchmark prints as `SKIPPED` keeps the
value that the page has.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import NamedTuple

SKIPPED = "skipped"
NOT_MEASURED = "not measured"

_START, _END = "<!-- table: {} -->", "<!-- end of table -->"
_MARKED = re.compile(
    rf"^{_START.format('(?P<name>[a-z0-9-]+)')}\n(?P<lines>(?:\|.*\|\n)*){_END}$", re.MULTILINE
)


class Table(NamedTuple):
    """Cells as they are written. A row's first cell is its label."""

    header: list[str]
    rows: list[list[str]]

    def row(self, label: str) -> dict[str, str]:
        """The cells after the label, by their column's title. Empty if there is no such row."""
        for cells in self.rows:
            if cells[0] == label:
                return dict(zip(self.header[1:], cells[1:], strict=True))
        return {}

    def filled_from(self, earlier: "Table") -> "Table":
        """A copy in which each skipped cell has its earlier value, by row label and column."""
        rows = [
            [
                earlier.row(cells[0]).get(title, NOT_MEASURED) if cell == SKIPPED else cell
                for title, cell in zip(self.header, cells, strict=True)
            ]
            for cells in self.rows
        ]
        return Table(self.header, rows)


def _line(cells: Sequence[str]) -> str:
    return "|" + "".join(f" {cell} |" if cell else " |" for cell in cells)


def _head(header: Sequence[str]) -> str:
    return _line(header) + "\n" + "|---" * len(header) + "|"


@contextmanager
def marked(name: str) -> Iterator[None]:
    """Put markers around the table that the block prints. After an error it gets no end marker."""
    print("\n" + _START.format(name))
    yield
    print(_END, flush=True)


def print_table(name: str, header: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    """Each row is printed as soon as it is measured."""
    with marked(name):
        print(_head(header))
        for cells in rows:
            print(_line(cells), flush=True)


def read_tables(text: str) -> dict[str, Table]:
    """The tables that have both markers, by name."""
    tables = {}
    for match in _MARKED.finditer(text):
        lines = match["lines"].splitlines()
        cells = [[cell.strip() for cell in line[1:-1].split("|")] for line in lines]
        tables[match["name"]] = Table(cells[0] if cells else [], cells[2:])
    return tables


def replace_tables(page: str, tables: dict[str, Table]) -> str:
    """Return the page with these tables in place of those of the same names."""
    earlier = read_tables(page)
    if missing := tables.keys() - earlier.keys():
        raise LookupError(f"the page has no markers for {', '.join(sorted(missing))}")

    def replaced(match: re.Match[str]) -> str:
        if (name := match["name"]) not in tables:
            return match[0]
        header, rows = tables[name].filled_from(earlier[name])
        return "\n".join([_START.format(name), _head(header), *map(_line, rows), _END])

    return _MARKED.sub(replaced, page)
