"""Finds the hunks of a diff: unified, combined, context or normal."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from wordmend.text._regex import LINE_END, LINE_REST, LINE_START, lazy_pattern

_HEAD = lazy_pattern(
    rf"""
    {LINE_START} (?:
        (?P<unified> @@++ ) [ ] (?: -[\d,]++[ ] )++
        \+(?P<first>\d{{1,9}}) (?:,(?P<size>\d{{1,9}}))? [ ]@@
      | (?P<old> \*\*\*[ ][\d,]++[ ]\*{{4}} ) | ---[ ] (?P<context>\d{{1,9}}) [\d,]*+ [ ]-{{4}}
      | \d[\d,]*+[acd] (?P<normal>\d{{1,9}}) [\d,]*+ (?={LINE_END}[<>])
      | (?:\+\+\+|---)[ ] (?P<path> "(?:[^"\\\r\n]|\\.)*+" | [^\t\r\n]*+ )
      | diff[ ] (?P<command> {LINE_REST} )
    ) {LINE_REST}
    """,
    re.VERBOSE,
)
_LINE = lazy_pattern(rf"{LINE_END}({LINE_REST})")
_ESCAPE = re.compile(rb"\\([0-3][0-7]{2}|.)")
_NEXT_FILE = lazy_pattern(rf"--- {LINE_REST}{LINE_END}\+\+\+ {LINE_REST}{LINE_END}@@")


class NewLine(NamedTuple):
    """A line that the file has afterwards. Its offsets in the diff leave out its mark."""

    number: int  # In the file.
    start: int
    end: int
    is_added: bool


class Hunk(NamedTuple):
    """`new_side` is a mask of the hunk, with only the lines that the file has afterwards."""

    start: int
    path: str
    new_side: str
    added: list[tuple[int, int]]  # In the diff.
    lines: list[NewLine]


class _Marks(NamedTuple):
    """What may start a line in one style of hunk."""

    width: int
    allowed: str
    added: str
    removed: str


_STYLES = {
    "old": _Marks(2, " !-\\", "", " !-\\"),
    "context": _Marks(2, " !+\\", "!+", "\\"),
    "normal": _Marks(2, "<>-\\", ">", "<-\\"),
}


def hunks(text: str) -> Iterator[Hunk]:
    path, at = "", 0
    while head := _HEAD.search(text, at):
        at = head.end()
        if head["command"] is not None:
            path = _unquoted(head["command"].rpartition(" ")[2])
        elif head["path"] is not None:
            path = _unquoted(head["path"].partition("  ")[0].strip())
        else:
            hunk = _hunk(text, head, path)
            yield hunk
            at = hunk.start + len(hunk.new_side)


def _hunk(text: str, head: re.Match[str], path: str) -> Hunk:
    """The marks say where it ends, since the counts are often wrong in a diff that was edited."""
    if head["unified"]:
        marks, due = _Marks(len(head["unified"]) - 1, " +-\\", "+", "-\\"), int(head["size"] or 1)
    else:
        marks, due = next(marks for name, marks in _STYLES.items() if head[name]), 0
    pieces, added, at = [" " * len(head[0])], [], head.end()
    first = int(head["first"] or head["context"] or head["normal"] or 0)
    follows_added, lines = False, list[NewLine]()
    while (line := _LINE.match(text, at)) and _belongs(line, marks, due):
        mark, content = line[1][: marks.width], line[1][marks.width :]
        at = line.end()
        if any(sign in marks.removed for sign in mark):
            pieces.append(" " * len(line[0]))
            continue
        # The mark becomes space at the end of the line before, which keeps this one's indent.
        pieces += (" " * len(mark), text[line.start() : line.start(1)], content)
        is_added = any(sign in marks.added for sign in mark)
        if is_added:
            added.append((line.start() if follows_added else at - len(content), at))
        lines.append(NewLine(first + len(lines), at - len(content), at, is_added))
        due, follows_added = due - 1, is_added
    return Hunk(head.start(), path, "".join(pieces), added, lines)


def _unquoted(path: str) -> str:
    """Git writes an unusual name as a C string."""
    if not path.startswith('"'):
        return path.strip('"')
    data = path.strip('"').encode("utf-8", "replace")
    return _ESCAPE.sub(_escaped_byte, data).decode("utf-8", "surrogateescape")


def _escaped_byte(escape: re.Match[bytes]) -> bytes:
    if escape[1].isdigit() and len(escape[1]) > 1:
        return bytes([int(escape[1], 8)])
    return {b"t": b"\t", b"n": b"\n", b"r": b"\r"}.get(escape[1], escape[1])


def _belongs(line: re.Match[str], marks: _Marks, due: int) -> bool:
    """`due` is the number of new lines that the hunk has yet to show."""
    if not line[1]:  # A mailer may strip the mark of an empty line.
        return due > 0
    if line[1].startswith("--") and (
        _NEXT_FILE.match(line.string, line.start(1))
        or (due <= 0 and line[1].rstrip() == "--")  # A signature.
        or (marks is _STYLES["old"] and line[1].startswith("--- "))
    ):
        return False
    return line[1][0] in marks.allowed
