"""Protects words in a notebook, whose JSON hides the lines and quotes that the rules look for."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from itertools import accumulate

from wordmend.checking import Finding
from wordmend.fixing._links import Heading
from wordmend.fixing._protected import NO_ROOM, Protection
from wordmend.text import Spans, notebook_in

Protect = Callable[[str, Spans], Protection]  # From a text, and what is readable in it.


class CellProtection:
    """A word has to stay if its cell alone says so, or all the sources together do.

    Front matter starts a cell, whereas a link or a name may be in any other.
    """

    def __init__(self, text: str, readable: Spans, protect: Protect) -> None:
        self._notebook = notebook_in(text)
        cells = self._notebook.cells
        starts = accumulate((len(cell.text) + len("\n\n") for cell in cells), initial=0)
        self._starts = dict(zip((cell.number for cell in cells), starts, strict=False))
        self._alone: dict[int, Protection] = {}
        in_all: list[tuple[int, int]] = []
        for cell in cells:
            low, shift = cell.runs[0].start, self._starts[cell.number]
            own = [
                (cell.from_file(start), cell.from_file(end))
                for start, end in _shifted(readable.within(low, cell.runs[-1].end), low)
            ]
            self._alone[cell.number] = protect(cell.text, Spans(own))
            in_all += _shifted(own, shift)
        self._together = protect(self._notebook.sources(), Spans(in_all))

    def reason(self, finding: Finding, fix: str) -> str | None:
        protection, alone, together = self._in_cell(finding)
        reason = protection.reason(alone, fix) or self._together.reason(together, fix)
        return reason or (NO_ROOM if protection.needs_padding(alone, fix) else None)

    def heading(self, finding: Finding) -> Heading | None:
        protection, alone, _ = self._in_cell(finding)
        return protection.heading(alone)

    def _in_cell(self, finding: Finding) -> tuple[Protection, Finding, Finding]:
        """Its cell's protection; and the finding with offsets in that cell, and in all sources."""
        cell = self._notebook.cell_at(finding.start)
        start, end = cell.from_file(finding.start), cell.from_file(finding.end)
        shift = self._starts[cell.number]
        alone = replace(finding, start=start, end=end)
        together = replace(finding, start=shift + start, end=shift + end)
        return self._alone[cell.number], alone, together


def _shifted(spans: Iterable[tuple[int, int]], by: int) -> list[tuple[int, int]]:
    return [(start + by, end + by) for start, end in spans]
