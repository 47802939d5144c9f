"""Cuts a document into sections that can be read one by one, so an edit costs only its own.

A format's pattern proposes the places, and its parser confirms one. A pattern alone loses track
in a literal that it does not know. Where nothing is confirmed, the section goes on.

Where a section ends depends on its own text and a little after it, never on its offset. So an edit
moves no cut far from it, and an edited text is cut just as a fresh one is.
"""

import re
import zlib
from collections.abc import Callable, Generator, Iterator
from enum import Enum, auto
from typing import NamedTuple

from wordmend.text._regex import lazy_pattern

_LONG = 128_000  # At this length, and at each doubling, a section must prove to be readable.
_SPACING = 4096  # The mean distance between the seams that are taken.
_MOST_SPACINGS = 16  # Then any seam is taken. In a text that repeats itself, none may be otherwise.
_SEAM_AHEAD = 64  # No seam looks further past its end than this.
_MOST_REREADS = 3  # Of a section, for seams that are refused. It keeps the cost linear.

_ABOUT_NEXT_LINE = lazy_pattern(r"(?i)disable-?next[^\r\n]*+\s*+\Z")
_DIRECTIVE_REACH = 500


class Seams(NamedTuple):
    """Where a format may be cut, and what its parser needs to confirm that."""

    pattern: str  # It matches a `seam` to cut after, or else what is not worth trying to cut.
    shortest: int
    ahead: int = _SEAM_AHEAD  # How much text after a seam the parser is shown.
    # For a reader of patterns: text that would end any construct that is open at a seam.
    closers: str = ""
    # For a grammar: the kinds of node whose children read the same without them. With "ERROR",
    # code that is broken for good is cut too.
    containers: tuple[str, ...] = ()


class Answer(Enum):
    """What a parser says of a cut."""

    CONFIRMED = auto()
    REFUSED = auto()
    UNREADABLE = auto()  # The text is past a limit, so more of it would be too.
    SLOW = auto()  # The text can be read, but more of it would take too long.


# It takes a text from the start of a section, and a cut in it; or None, to learn only whether the
# text is readable.
Confirm = Callable[[str, int | None], Generator[None, None, Answer]]


class _Place(NamedTuple):
    """A seam; or else the least bad place to end a long section, should it prove unreadable."""

    at: int
    read_to: int
    is_seam: bool


def next_cut(
    text: str, start: int, seams: Seams, confirm: Confirm
) -> Generator[None, None, tuple[int, int]]:
    """Where the section from `start` ends, and how far the text was read to decide that."""
    spent = read_to = last_resort = 0
    for place in _places(text, start, seams):
        at, size = place.at + text.startswith("\r\n", place.at - 1), place.at - start
        read_to = max(read_to, place.read_to, at + seams.ahead)
        if place.is_seam and spent > _MOST_REREADS * size:
            continue
        if spent:
            yield None
        window = text[start : at + seams.ahead]
        answer = yield from confirm(window, at - start if place.is_seam else None)
        if answer in (Answer.CONFIRMED, Answer.SLOW):
            return at, read_to
        if answer is Answer.UNREADABLE:
            return last_resort or at, read_to
        if not place.is_seam:
            last_resort = at
        spent += size
    return len(text), len(text) + 1


def _places(text: str, start: int, seams: Seams) -> Iterator[_Place]:
    if len(text) - start < seams.shortest:
        return
    pattern, limit = re.compile(seams.pattern, re.VERBOSE), start + _LONG
    at = clear = latest_seam = start
    while True:
        while at < limit and (token := pattern.search(text, at, limit)):
            if token.end() + _SEAM_AHEAD > limit:
                token = pattern.match(text, token.start()) or token
            at = token.end()
            if token.lastgroup != "seam":
                clear = at
                continue
            is_overdue = at - start > seams.shortest + _MOST_SPACINGS * _SPACING
            distance = _SPACING if is_overdue else at - latest_seam
            if at - start >= seams.shortest and _is_taken(text, start, at, distance):
                is_inside = at + _SEAM_AHEAD <= limit
                yield _Place(at, at + _SEAM_AHEAD if is_inside else len(text) + 1, is_seam=True)
            latest_seam = at
        if max(at, limit) >= len(text):
            return
        gap = clear if clear >= limit else _last_gap(text, max(clear, (start + limit) // 2), limit)
        yield _Place(gap, max(at, limit) + _SEAM_AHEAD, is_seam=False)
        limit = start + 2 * (max(at, limit) - start)


def _last_gap(text: str, low: int, limit: int) -> int:
    gaps = (text.rfind(gap, low, limit - _SEAM_AHEAD) for gap in ("\n\n", "\n", "\r", ". ", " "))
    gap = next((gap for gap in gaps if gap >= 0), limit - 1)
    return gap + 1 + text.startswith(". ", gap)


def _is_taken(text: str, start: int, at: int, distance: int) -> bool:
    ahead = text[at : at + _SEAM_AHEAD]
    if not ahead or zlib.crc32(ahead.encode("utf-8", "replace")) % _SPACING >= distance:
        return False
    # Directives are read section by section too.
    return not _ABOUT_NEXT_LINE.search(text, max(start, at - _DIRECTIVE_REACH), at)
