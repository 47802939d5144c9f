"""Turns the comments, strings and names that a parser found in source code into passages."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from wordmend.text._guard import UNREPORTED, Guard
from wordmend.text._mask import HIDE, paint, painted
from wordmend.text._passages import Kind, Passage, passages
from wordmend.text._regex import lazy_pattern
from wordmend.text.formats._comments import read_comment, read_docstring
from wordmend.text.formats._strings import mask_escapes, mask_string


class Piece(NamedTuple):
    """`role` is `comment`, `docstring`, `name`, or `field` for code in a string; or for a string,
    `string`, `raw` if it has no escapes, or `bare` if it has no quotes either.
    """

    start: int
    end: int
    role: str


NEXT_LINE = lazy_pattern(r"(?:\r\n?|\n)?[ \t]*")
# Its commands are no escapes, though many an author forgets to make the string raw: `\times`.
_FORMULA = lazy_pattern(r"(?P<hide>\$[^$\\\r\n]{0,200}+\\[A-Za-z][^$\r\n]{0,200}+\$)")
_QUOTES = lazy_pattern(
    r"""(?:[A-Za-z]{0,3}\#*+(\"\"\"|'''|["'`])|\[=*\[)(.*?)(?:\1\#*+|\]=*\])?\Z""", re.DOTALL
)


def code_passages(
    text: str, pieces: Iterable[Piece], language: str = "", guard: Guard = UNREPORTED
) -> Iterator[Passage]:
    """`language` names the format, for the examples in its doc comments."""
    ordered = sorted(pieces)
    fields = [(start, end, HIDE) for start, end, role in ordered if role == "field"]
    # A string within a field is a piece of its own, so each masks only the fields inside it.
    next_field = 0
    for start, end, role in _joined(text, ordered):
        source = text[start:end]
        if role == "name":
            yield Passage(start, source, Kind.NAME)
        elif role == "comment":
            yield from read_comment(source, start, language, guard)
        else:
            while next_field < len(fields) and fields[next_field][0] < start:
                next_field += 1
            if inside := list(_ending_by(end, fields, next_field)):
                source = painted(
                    source, [(low - start, high - start, it) for low, high, it in inside]
                )
            yield from _string_passages(text, start, source, role, guard)


def _ending_by(
    end: int, fields: list[tuple[int, int, str]], index: int
) -> Iterator[tuple[int, int, str]]:
    while index < len(fields) and fields[index][1] <= end:
        yield fields[index]
        index += 1


def _string_passages(
    text: str, start: int, source: str, role: str, guard: Guard
) -> Iterator[Passage]:
    quoted = _QUOTES.match(source) if role != "bare" else None
    content, offset = (quoted[2], start + quoted.start(2)) if quoted else (source, start)
    is_raw = role in ("raw", "bare") or bool(quoted and "r" in source[: quoted.start(1)].lower())
    if role == "docstring":
        indent = text[max(start - 80, 0) : start]
        column = len(indent) - len(indent.rstrip(" \t"))
        content = paint(_FORMULA, content)
        return read_docstring(content if is_raw else mask_escapes(content), offset, column, guard)
    # A curly one is safe in every language, whereas each escapes a straight one in its own way.
    apostrophe = "’" if quoted and quoted[1] == "'" else "'"
    return passages(mask_string(content, is_raw=is_raw), Kind.STRING, offset, apostrophe)


def _joined(text: str, pieces: list[Piece]) -> Iterator[Piece]:
    """A run of line comments is one comment, since its sentences and its markup run on."""
    held = None
    for piece in pieces:
        if piece.role == "field":
            continue
        if (
            held
            and held.role == piece.role == "comment"
            and NEXT_LINE.fullmatch(text, held.end, piece.start)
            and text[held.start] == text[piece.start]
            and not text.startswith("/*", held.start)
            and not text.startswith("/*", piece.start)
        ):
            held = held._replace(end=piece.end)
            continue
        if held:
            yield held
        held = piece
    if held:
        yield held
