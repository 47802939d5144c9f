"""Reads a whole file at once, to prove that some fixes change only words of prose and comments."""

from bisect import bisect_left
from collections.abc import Generator, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from wordmend.fixing._allowed import may_change_in
from wordmend.fixing._edits import Change, changed
from wordmend.fixing._layout import BARS, Columns, Grid, Layout, columns_of
from wordmend.text import Guard, Kind, ParseRisk, Passage, Spans, lazy_pattern
from wordmend.text.formats import Format

_LETTERS = lazy_pattern(r"[^\W\d_]+")
_WORDS = lazy_pattern(r"[^\W\d_]++(?:['’ -][^\W\d_]++)*+")
_MARKS = {Kind.PROSE: "\ue000", Kind.COMMENT: "\ue001"}


class Reading(NamedTuple):
    """How a whole file reads, whatever sections a check cut it into."""

    text: str
    form: Format
    nesting: int
    passages: list[Passage]  # Its prose and comments.
    changeable: Spans  # Those, but for the parts that did not parse.
    readable: Spans  # Its prose, comments and strings.
    # The text with a mark for each letter of prose or of a comment. It does not show where a long
    # paragraph was cut into passages, which a longer word may move.
    skeleton: str
    layout: Layout


def read_whole(text: str, form: Format, nesting: int) -> Generator[None, None, Reading | None]:
    """In short steps. None if the file could only be scanned, not parsed."""
    risks: list[ParseRisk] = []
    passages, readable, letters, done = [], [], [], 0
    for passage in form.read(text, Guard(nesting, risks.append)):
        start, mask, kind = passage[:3]
        if kind is not Kind.NAME:
            readable.append((start, start + len(mask)))
        if kind in _MARKS and start >= done:
            passages.append(passage)
            letters += [
                Change(start + run.start(), start + run.end(), _MARKS[kind] * len(run[0]))
                for run in _LETTERS.finditer(mask)
                if text.startswith(run[0], start + run.start())
            ]
            done = start + len(mask)
        yield None
    if risks:
        return None
    changeable = Spans(
        (passage.start, passage.start + len(passage.text))
        for passage in filter(may_change_in, passages)
    )
    skeleton, layout = changed(text, letters), Layout(text, form.name)
    return Reading(text, form, nesting, passages, changeable, Spans(readable), skeleton, layout)


def is_harmless(
    before: Reading, fixes: Sequence[Change], fillers: Sequence[Change] = ()
) -> Generator[None, None, bool]:
    """In short steps. `fillers` are the changes to padding and underlines."""
    if not all(_WORDS.fullmatch(fix.new) for fix in fixes):
        return False
    text = changed(before.text, sorted([*fixes, *fillers]))
    after = yield from read_whole(text, before.form, before.nesting)
    if not after or len(after.layout.lines) != len(before.layout.lines):
        return False
    marked = [fix._replace(new=_marked(fix, before.skeleton)) for fix in fixes]
    return (
        after.skeleton == changed(before.skeleton, sorted([*marked, *fillers]))
        and list(_cells(after.layout)) == list(_cells(before.layout))
        and _keeps_titles(before.layout, after.layout)
    )


def _marked(fix: Change, skeleton: str) -> str:
    """The fix, as it has to stand in the skeleton."""
    old = skeleton[fix.start : fix.end]
    mark = _MARKS[Kind.COMMENT if _MARKS[Kind.COMMENT] in old else Kind.PROSE]
    return _LETTERS.sub(lambda run: mark * len(run[0]), fix.new)


def _keeps_titles(before: Layout, after: Layout) -> bool:
    old, new = (
        {number for number, title in layout.titles.items() if not layout.is_broken(title)}
        for layout in (before, after)
    )
    # An underline that was too short may fit now. In AsciiDoc it would no longer open a block.
    return old == new if before.is_asciidoc else old <= new


def _cells(layout: Layout) -> Iterator[object]:
    """What a parser sees of each table's rows, but for the letters."""
    for number, row in layout.rows.items():
        line = layout.lines[number]
        columns = columns_of(line)
        if isinstance(row, Grid):
            bars = {columns[at] for at, character in enumerate(line) if character in BARS}
            yield number, bars & row.corners
        else:
            yield number, list(_ruled_cells(line, columns, row))


def _ruled_cells(line: str, columns: list[int], row: Columns) -> Iterator[object]:
    cuts = [*(bisect_left(columns, start) for start, _ in row.spans), len(line)]
    for (low, high), (start, edge) in zip(pairwise(cuts), row.spans, strict=True):
        cell = line[low:high].rstrip()
        end = columns[low + len(cell)] if cell else 0
        is_bounded = edge != row.spans[-1][1] and not row.is_pandocs
        yield (
            len(cell) - len(cell.lstrip()),
            len(cell.split()),
            low + len(cell) == high < len(line),
            is_bounded and end > edge,
            row.sets_alignment and (end >= edge, len(cell) >= edge - start),
        )
