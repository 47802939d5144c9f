"""Turns the comments, strings and names that a parser found in source code into passages."""

from collections.abc import Callable, Iterable, Iterator

from wordmend.text._guard import UNREPORTED, Guard
from wordmend.text._mask import CUT, HIDE, paint, painted
from wordmend.text._passages import Kind, Passage, new_passage, passages
from wordmend.text._regex import lazy_pattern
from wordmend.text.formats._comments import read_comment, read_docstring
from wordmend.text.formats._strings import STRING_MARKS, mask_escapes, mask_string

# A span and its role: `comment`, `docstring`, `name`, or `field` for code in a string; or for a
# string, `string`, `raw` if it has no escapes, `bare` if it has no quotes either, or `skip`.
Piece = tuple[int, int, str]
# From a text and its pieces, a mask of the text and the pieces to read in that.
Adjust = Callable[[str, list[Piece]], tuple[str, list[Piece]]]

NEXT_LINE = lazy_pattern(r"(?:\r\n?|\n)?[ \t]*")
# Its commands are no escapes, though many an author forgets to make the string raw: `\times`.
_FORMULA = lazy_pattern(r"(?P<hide>\$[^$\\\r\n]{0,200}+\\[A-Za-z][^$\r\n]{0,200}+\$)")
_OPENER = lazy_pattern(r"""[A-Za-z]{0,3}\#*+(\"\"\"|'''|["'`])|\[=*\[""")
# Most strings: one short line, with nothing to mask.
_PLAIN_STRING = lazy_pattern(rf"""(["'])[ ]*+(?!\s)([^"'\r\n{CUT}{STRING_MARKS}]{{0,500}}+)\1""")
# A curly one is safe in every language, whereas each escapes a straight one in its own way.
_APOSTROPHES = {"'": "’"}


def code_passages(
    text: str, pieces: Iterable[Piece], language: str = "", guard: Guard = UNREPORTED
) -> Iterator[Passage]:
    """`language` names the format, for the examples in its doc comments."""
    ordered = sorted(piece for piece in pieces if piece[2] != "skip")
    # A string within a field is a piece of its own, so each masks only the fields inside it.
    fields = [(start, end) for start, end, role in ordered if role == "field"]
    fields.append((len(text) + 1, len(text) + 1))
    next_field = 0
    name, string = Kind.NAME, Kind.STRING  # An enum's members are slow to look up.
    for start, end, role in _joined(text, ordered):
        source = text[start:end]
        if role == "name":
            yield new_passage(start, source, name)
        elif role == "comment":
            yield from read_comment(source, start, language, guard)
        else:
            while fields[next_field][0] < start:
                next_field += 1
            if fields[next_field][1] <= end:
                source = _without_fields(source, start, fields, next_field)
            if role in ("string", "raw") and (plain := _PLAIN_STRING.fullmatch(source)):
                if content := plain[2].rstrip():
                    apostrophe = _APOSTROPHES.get(plain[1], "'")
                    yield new_passage(start + plain.start(2), content, string, apostrophe)
            else:
                yield from _string_passages(text, start, source, role, guard)


def _without_fields(source: str, start: int, fields: list[tuple[int, int]], index: int) -> str:
    strokes = []
    while fields[index][1] <= start + len(source):
        strokes.append((fields[index][0] - start, fields[index][1] - start, HIDE))
        index += 1
    return painted(source, strokes)


def _string_passages(
    text: str, start: int, source: str, role: str, guard: Guard
) -> Iterator[Passage]:
    content, offset, quote, is_raw = source, start, "", role in ("raw", "bare")
    if role != "bare" and (opener := _OPENER.match(source)):
        quote, offset = opener[1] or "", start + opener.end()
        content = _without_closer(source[opener.end() :], quote)
        is_raw = is_raw or "r" in source[: opener.start(1)].lower()
    if role == "docstring":
        indent = text[max(start - 80, 0) : start]
        column = len(indent) - len(indent.rstrip(" \t"))
        content = paint(_FORMULA, content)
        return read_docstring(content if is_raw else mask_escapes(content), offset, column, guard)
    mask = mask_string(content, is_raw=is_raw)
    return passages(mask, Kind.STRING, offset, _APOSTROPHES.get(quote, "'"))


def _without_closer(rest: str, quote: str) -> str:
    """A string ends in its quote and any `#`, or in Lua's `]==]`, or not at all."""
    if quote and (closed := rest.rstrip("#")).endswith(quote):
        return closed[: -len(quote)]
    if rest.endswith("]") and (closed := rest[:-1].rstrip("=")).endswith("]"):
        return closed[:-1]
    return rest


def _joined(text: str, pieces: list[Piece]) -> list[Piece]:
    """A run of line comments is one comment, since its sentences and its markup run on."""
    joined: list[Piece] = []
    for piece in pieces:
        start, end, role = piece
        if role == "comment" and joined:
            first, reached, last_role = joined[-1]
            if (
                last_role == "comment"
                and NEXT_LINE.fullmatch(text, reached, start)
                and text[first] == text[start]
                and not text.startswith("/*", first)
                and not text.startswith("/*", start)
            ):
                joined[-1] = first, end, role
                continue
        if role != "field":
            joined.append(piece)
    return joined
