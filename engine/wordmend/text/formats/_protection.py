"""What `--fix` must leave alone in most markup. A format with more to protect builds on this.

Each reason completes "left alone, ...".
"""

from typing import NamedTuple

from wordmend.text._regex import lazy_pattern

DATA = "in what looks like data"
LABEL = "in the label of a link"

REACH = 300
LAST_LINE = lazy_pattern(r"[^\r\n]*\Z")
MARKED_HEADING = lazy_pattern(r"[ \t>]*(?:(?:[-*+]|\d+[.)])[ \t]+)?(?:#{1,6}|=+)[ \t]")

_TWO_LINES = lazy_pattern(r"([^\r\n]*)(?:\r\n?|\n)?([^\r\n]*)")
_HTML_VALUE = lazy_pattern(r"""(?i)<(?:option|textarea)\b[^<]*\Z|value\s*=\s*["'][^"']*\Z""")
_IN_BRACKETS = lazy_pattern(r"[^\[\]]*\](?!\((?!@ref\)))")


class Surroundings(NamedTuple):
    """None is longer than `REACH`. `head` and `tail` are the parts on the word's own line."""

    before: str
    after: str
    head: str
    tail: str
    next_line: str


def around(text: str, start: int, end: int) -> Surroundings:
    before, after = text[max(start - REACH, 0) : start], text[end : end + REACH]
    return Surroundings(before, after, LAST_LINE.findall(before)[0], *_TWO_LINES.findall(after)[0])


def line_around(text: str, start: int, end: int) -> str:
    near = around(text, start, end)
    return near.head + text[start:end] + near.tail


def protect_data(text: str, start: int, end: int) -> str | None:
    """A word that is a table's whole cell, or a value in an HTML form."""
    before, after, *_ = around(text, start, end)
    is_whole_cell = before.rstrip(" ").endswith("|") and after.lstrip(" ").startswith("|")
    return DATA if is_whole_cell or _HTML_VALUE.search(before) else None


def protect_data_and_labels(text: str, start: int, end: int) -> str | None:
    """Also a word in square brackets with no target after them, which may name a link."""
    before, after, *_ = around(text, start, end)
    is_label = before.rfind("[") > before.rfind("]") and _IN_BRACKETS.match(after)
    return protect_data(text, start, end) or (LABEL if is_label else None)
