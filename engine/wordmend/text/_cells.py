"""The cells of a Jupyter notebook, decoded, with the way back to their places in the file.

No JSON parser in the standard library gives offsets, so this one follows only the keys and
brackets. It passes over what it does not know, such as the marks of a merge conflict.
"""

import json
import re
import unicodedata
from bisect import bisect_right
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from wordmend.text._mask import CUT, HIDE, JOIN
from wordmend.text._regex import lazy_pattern

_TOKEN = lazy_pattern(r'"(?P<string>(?:[^"\\\r\n]++|\\.)*+)"?(?P<key>\s*+:)?|[\[\]{}]')
_ESCAPE = lazy_pattern(
    r"""(?x) \\u[dD][89abAB][\da-fA-F]{2}\\u[dD][c-fC-F][\da-fA-F]{2}
    | \\u[\da-fA-F]{4} | \\["\\/bfnrt]""",
    re.ASCII,
)
_Path = tuple[str, ...]  # The keys down to a value. A list's level has an empty one.
_CELL_LISTS = (("cells", ""), ("worksheets", "", "cells", ""))  # In nbformat 4, and in 3.
_SOURCES = (("source",), ("source", ""), ("input",), ("input", ""))
_LANGUAGES = (
    ("metadata", "language_info", "name"),
    ("metadata", "kernelspec", "language"),
    ("metadata", "kernelspec", "name"),
)
_CELL_LANGUAGES = (("metadata", "vscode", "languageId"), ("language",))
_DEEPEST = 7  # No path of interest is longer.


class _Run(NamedTuple):
    """A stretch of a source that is written as it reads, or one escape."""

    at: int  # In the cell's text.
    start: int  # In the file.
    end: int
    is_escape: bool


class Cell(NamedTuple):
    """A cell that has a source. `number` counts all cells from 1, the empty ones too."""

    number: int
    kind: str
    language: str  # Its own, if it names one.
    text: str
    runs: list[_Run]

    def to_file(self, offset: int) -> int:
        run = self.runs[self._run_at(offset)]
        return run.start + offset - run.at

    def from_file(self, offset: int) -> int:
        run = self.runs[max(bisect_right(self.runs, offset, key=lambda run: run.start) - 1, 0)]
        inside = max(min(offset, run.end) - run.start, 0)
        return run.at + (min(inside, 1) if run.is_escape else inside)

    def widened(self, offset: int, mask: str) -> str:
        """A mask of the text from `offset`, with filler to make it as long as it is in the file."""
        pieces: list[str] = []
        first, end = self._run_at(offset), offset + len(mask)
        for index in range(first, self._run_at(end - 1) + 1):
            run = self.runs[index]
            at, size = max(run.at - offset, 0), run.end - run.start
            if index > first:
                gap = run.start - self.runs[index - 1].end
                pieces.append(_filler(mask[at - 1], mask[at]) * gap)
            if run.is_escape:
                pieces.append(_widened(mask, at, size))
            else:
                pieces.append(mask[at : run.at + size - offset])
        return "".join(pieces)

    def _run_at(self, offset: int) -> int:
        return bisect_right(self.runs, offset, key=lambda run: run.at) - 1


class Notebook(NamedTuple):
    """`languages` are the names that its metadata has for the kernel's, the surest first."""

    cells: list[Cell]
    languages: list[str]

    def cell_at(self, offset: int) -> Cell:
        """For an offset in the file that lies in a source."""
        return self.cells[bisect_right(self.cells, offset, key=lambda cell: cell.runs[0].start) - 1]

    def sources(self) -> str:
        return "\n\n".join(cell.text for cell in self.cells)


@lru_cache(maxsize=1)  # A check, its fixes and its report each ask.
def notebook_in(text: str) -> Notebook:
    fields: list[dict[_Path, str]] = []
    sources: list[list[tuple[int, int]]] = []
    languages: dict[_Path, str] = {}
    for path, token in _values(text):
        value = token["string"]
        above = next((prefix for prefix in _CELL_LISTS if path[: len(prefix)] == prefix), None)
        if value is None:
            if path == above:
                fields.append({})
                sources.append([])
        elif path in _LANGUAGES:
            languages[path] = value
        elif above and fields:
            if (inner := path[len(above) :]) in _SOURCES:
                sources[-1].append(token.span("string"))
            elif inner == ("cell_type",) or inner in _CELL_LANGUAGES:
                fields[-1][inner] = value
    cells = []
    for number, (own, spans) in enumerate(zip(fields, sources, strict=True), 1):
        source, runs = _decoded(text, spans)
        language = next((own[place] for place in _CELL_LANGUAGES if place in own), "")
        if runs:
            cells.append(Cell(number, own.get(("cell_type",), ""), language, source, runs))
    return Notebook(cells, [languages[place] for place in _LANGUAGES if place in languages])


def sources_in_place(text: str) -> str:
    """A mask of a notebook that has only its sources, with their own line breaks."""
    pieces, done = [], 0
    for cell in notebook_in(text).cells:
        start, source = cell.runs[0].start, cell.widened(0, cell.text)
        pieces += ["\n"[: start - done].ljust(start - done), source]
        done = start + len(source)
    return "".join(pieces).ljust(len(text), "\n")


def _values(text: str) -> Iterator[tuple[_Path, re.Match[str]]]:
    """Each string, and each opening bracket, that is not too deep."""
    path: list[str] = []
    for token in _TOKEN.finditer(text):
        if token["key"]:
            path[-1:] = [token["string"]]
        elif token[0] in ("]", "}"):
            del path[-1:]
        else:
            if len(path) <= _DEEPEST:
                yield tuple(path), token
            if token[0] in ("[", "{"):
                path.append("")


def _decoded(text: str, spans: list[tuple[int, int]]) -> tuple[str, list[_Run]]:
    pieces: list[str] = []
    runs: list[_Run] = []

    def add(piece: str, start: int, end: int) -> None:
        if piece:
            at = runs[-1].at + len(pieces[-1]) if runs else 0
            runs.append(_Run(at, start, end, len(piece) != end - start))
            pieces.append(piece)

    for start, end in spans:
        done = start
        for escape in _ESCAPE.finditer(text, start, end):
            add(text[done : escape.start()], done, escape.start())
            add(json.loads(f'"{escape[0]}"'), *escape.span())
            done = escape.end()
        add(text[done:end], done, end)
    return "".join(pieces), runs


def _widened(mask: str, at: int, size: int) -> str:
    """For the character of an escape."""
    before, own, after = mask[max(at - 1, 0) : at], mask[at], mask[at + 1 : at + 2]
    if own in (HIDE, CUT, "\\", "/"):  # A path must stay in one piece to be recognised.
        return own * size
    if _is_of_word(own):
        return own.ljust(size, JOIN)
    if own in "'’\xad" and _is_of_word(before) and _is_of_word(after):
        return own.rjust(size, JOIN)
    # An opening quotation mark stays with the word after it.
    return own.ljust(size) if before.strip() or own.isspace() else own.rjust(size)


def _filler(before: str, after: str) -> str:
    """For what stands between two strings of a source, which may divide a word."""
    if HIDE in (before, after) and (before + after).split() == [before + after]:
        return HIDE
    return JOIN if _is_of_word(before) and _is_of_word(after) else " "


def _is_of_word(character: str) -> bool:
    return bool(character) and (character == JOIN or unicodedata.category(character)[0] in "LM")
