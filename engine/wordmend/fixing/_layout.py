"""Finds the lines whose width matters: the rows of drawn tables, and underlined titles.

reStructuredText and Pandoc read such tables by their columns. They also stand in docstrings and
comments, so they are looked for in every format, behind any comment's or quotation's marks.
"""

import re
import unicodedata
from bisect import bisect_right
from itertools import accumulate, groupby
from typing import NamedTuple

from wordmend.text import lazy_pattern

BARS = "|+│┃║├┤┼╠╣╬┌┐└┘"

_LINE = lazy_pattern(r"([^\r\n]*+)(?:\r\n?|\n|\Z)")
_LEADER = r"[ \t>]*+(?:(?:\#++|//[/!]?|\*|--|;++|%++)[ \t]++)?"
_BLANK = lazy_pattern(r"[\s>#/*!;%]*+|\s*+--\s*+")
_LETTER = lazy_pattern(r"[^\W_]")
_BAR = lazy_pattern(f"[{BARS}]")
_GRID_BORDER = lazy_pattern(r"[+┌├└╔╠╚][-=:─═]{2,}+[+┬┼┴┐┤┘╦╬╩╗╣╝]")
_CORNER = lazy_pattern(r"(?<=[-=:─═])[+┬┼┴┐┤┘╦╬╩╗╣╝]|[+┌├└╔╠╚](?=[-=:─═])")
_RULER = lazy_pattern(rf"{_LEADER}(?=.*?(?:===|---))((?:=++[ \t]*+)++|(?:-++[ \t]*+)++)")
_UNDERLINE = lazy_pattern(rf"{_LEADER}(([^\w\s]|_)\2++)[ \t]*+")
_DOCSTRING_OPENS = lazy_pattern(r"""[rRuU]?(?:\"{3}|'{3})""")
_PLAIN_UNDERLINES = "=-~^*#+"
_SHORTEST_UNDERLINE = 4  # Outside reStructuredText, a shorter one is some other syntax.
_UNDERLINES_OF_ANY_LENGTH = ("markdown", "mdx", "notebook")


class Grid(NamedTuple):
    """A table whose cells have borders."""

    corners: frozenset[int]  # The columns in which a border may stand.
    has_inner_rule: bool


class Columns(NamedTuple):
    """A row of a table whose columns a ruler marks: `===  =====`, or Pandoc's `---  -----`."""

    spans: list[tuple[int, int]]
    is_pandocs: bool
    sets_alignment: bool  # Pandoc aligns a column by whether this row's text reaches its end.


class Title(NamedTuple):
    """A line with an underline, and perhaps with an overline."""

    width: int
    length: int  # Of the underline.
    ends: list[int]  # The offsets at which the overline and the underline end.
    mark: str


class Layout:
    """Of one version of a text. Lines count from 0."""

    def __init__(self, text: str, format_name: str) -> None:
        found = list(_LINE.finditer(text))
        self.lines = [line[1] for line in found]
        self.starts = [line.start() for line in found]
        self.is_asciidoc = format_name == "asciidoc"
        self._is_rst = format_name == "rst"
        self.rows: dict[int, Grid | Columns] = {}
        self._find_ruled_tables()
        self._find_grids()
        self.titles = {
            number: title
            for number in range(len(self.lines) - 1)
            if format_name not in _UNDERLINES_OF_ANY_LENGTH
            and number not in self.rows
            and (title := self._title(number))
        }

    def line_at(self, offset: int) -> int:
        return bisect_right(self.starts, offset) - 1

    def is_broken(self, title: Title) -> bool:
        """AsciiDoc wants an underline as long as its title, give or take one; reST no shorter."""
        spare = title.length - title.width
        return abs(spare) > 1 if self.is_asciidoc else spare < 0

    def _find_grids(self) -> None:
        has_bar = [bool(_BAR.search(line)) for line in self.lines]
        for is_drawn, run in groupby(range(len(self.lines)), has_bar.__getitem__):
            numbers = list(run)
            lines = [self.lines[number] for number in numbers]
            # Org's `|---+---+---|` is no such border, and its tables align themselves.
            if is_drawn and any(map(_starts_with_border, lines)):
                corners: set[int] = set()
                for line in lines:
                    columns = columns_of(line)
                    corners.update(columns[corner.start()] for corner in _CORNER.finditer(line))
                is_ruled = any(re.search(r"(?<=[\s|])(?:={3,} +=|-{3,} +-)", row) for row in lines)
                self.rows |= dict.fromkeys(numbers, Grid(frozenset(corners), is_ruled))

    def _find_ruled_tables(self) -> None:
        rulers = [_RULER.fullmatch(line) for line in self.lines]
        is_blank = [bool(_BLANK.fullmatch(line)) for line in self.lines] + [True]
        closing = [
            number for number, ruler in enumerate(rulers) if ruler and self._ends(number, ruler)
        ]
        ends = set(closing)
        done = 0
        for number, ruler in enumerate(rulers):
            if number < done or not ruler or len(ruler[1].split()) < 2:
                continue
            first = last = number
            while first > done and not is_blank[first - 1]:
                first -= 1
            while not (is_blank[last + 1] or last in ends):
                last += 1
            # A table with a top border may have blank lines, and ends at its bottom border.
            has_top = any(rulers[first:number]) or not _LETTER.search(
                "".join(self.lines[first:number])
            )
            is_open = has_top and (last == number or last not in ends)
            if is_open and (next_closing := bisect_right(closing, last)) < len(closing):
                last = closing[next_closing]
            columns = columns_of(self.lines[number])
            marks = re.compile("[=-]+").finditer(self.lines[number], ruler.start(1))
            spans = [(columns[mark.start()], columns[mark.end()]) for mark in marks]
            is_pandocs = ruler[1].startswith("-")
            for row in range(first, last + 1):
                is_header = row < number or row == number + 1 == first + 1
                self.rows[row] = Columns(spans, is_pandocs, is_pandocs and is_header)
            done = last + 1

    def _ends(self, number: int, ruler: re.Match[str]) -> bool:
        """Whether no row follows it, but a blank line, or the end of its comment or docstring."""
        below = self.lines[number + 1] if number + 1 < len(self.lines) else ""
        leader = self.lines[number][: ruler.start(1)].strip()
        is_row = _LETTER.search(below) or _RULER.fullmatch(below)
        return not (is_row and below.lstrip().startswith(leader))

    def _title(self, number: int) -> Title | None:
        line, below = self.lines[number], self.lines[number + 1]
        if not (underline := _UNDERLINE.fullmatch(below)) or _UNDERLINE.fullmatch(line):
            return None
        above = self.lines[number - 1] if number else ""
        start, (rule, mark) = underline.start(1), underline.groups()
        if opening := _DOCSTRING_OPENS.match(line, start):
            start = opening.end()
        is_alone = opening or not _LETTER.search(above) or above.endswith(('"""', "'''"))
        is_usual = mark in _PLAIN_UNDERLINES and len(rule) >= _SHORTEST_UNDERLINE
        if not (self._is_rst or (is_usual and (is_alone or self.is_asciidoc))):
            return None
        ruled = (number - 1, number + 1) if above.rstrip() == below.rstrip() else (number + 1,)
        ends = [self.starts[row] + underline.end(1) for row in ruled]
        return Title(columns_of(line[start:].rstrip())[-1], len(rule), ends, mark)


def columns_of(line: str) -> list[int]:
    """The column of each character, and then the line's width, as docutils counts them."""
    return list(accumulate(line, _advance, initial=0))


def _advance(column: int, character: str) -> int:
    if character < "\u0300":
        return column + (8 - column % 8 if character == "\t" else 1)
    is_wide = unicodedata.east_asian_width(character) in "WF"
    return column if unicodedata.combining(character) else column + 1 + is_wide


def _starts_with_border(line: str) -> bool:
    border = _GRID_BORDER.search(line)
    return border is not None and not _BAR.search(line, 0, border.start())
