"""Masks: same-length copies of a text, with markup and code replaced by filler characters.

Offsets in a mask are offsets in the text, and one mask can be made from another.
"""

import re
import unicodedata
from collections.abc import Iterable
from functools import cache

BLANK = " "  # Markup that the sentence runs through: emphasis, a comment's leader.
HIDE = "\x1a"  # A thing within the sentence: code, a formula. Letters that touch it belong to it.
CUT = "\x1e"  # Between passages: a code block, a table's rule.
JOIN = "\u2060"  # The rest of a letter that takes several characters to write: &eacute;

# A span, and either the one character to fill it with or its whole new text.
Stroke = tuple[int, int, str]

_FILLS = {"blank": BLANK, "hide": HIDE, "cut": CUT}


def painted(text: str, strokes: Iterable[Stroke]) -> str:
    """The text with each span replaced. Of two that overlap, the one that starts first wins."""
    pieces: list[str] = []
    done = 0
    for start, end, fill in sorted(strokes):
        if start >= done:
            pieces += (text[done:start], fill * (end - start) if len(fill) == 1 else fill)
            done = end
    return "".join(pieces) + text[done:]


def paint(pattern: re.Pattern[str], text: str) -> str:
    """Replace each matched group by the filler that its name starts with: `(?P<hide2>...)`."""
    strokes = []
    for match in pattern.finditer(text):
        if match.lastindex:
            for index, fill in _fills_of(pattern):
                if match[index]:
                    start, end = match.span(index)
                    strokes.append((start, end, fill))
    return painted(text, strokes) if strokes else text


@cache
def _fills_of(pattern: re.Pattern[str]) -> list[tuple[int, str]]:
    return [
        (index, _FILLS[name.rstrip("0123456789")]) for name, index in pattern.groupindex.items()
    ]


def spelled(letters: str, match: re.Match[str]) -> str:
    """What to put for an entity or an escape that stands for `letters`."""
    text, (start, end) = match.string, match.span()
    before, after = text[start - 1 : start], text[end : end + 1]
    if len(letters) > end - start:
        return HIDE * (end - start)
    if letters.isalpha():
        return letters.ljust(end - start, JOIN)
    if letters in ("'", "’", "\xad") and before.isalpha() and after.isalpha():
        return letters.rjust(end - start, JOIN)
    if letters == "&" and before.strip() and after.strip():  # Keeps an address in one piece.
        return HIDE * (end - start)
    return (letters if letters.isprintable() else "").ljust(end - start)


def ascii_twin(text: str) -> str:
    """A text of the same shape, for a parser that counts in bytes and ends lines only at LF.

    What a host has hidden, such as a template's field, parses as a name.
    """
    if not text.isascii():
        text = re.sub(r"[^\x00-\x7f]", _ascii_for, text)
    if "\r" in text:
        text = re.sub(r"\r(?!\n)", "\n", text)
    return text.replace("\0", " ").replace(HIDE, "_")


def _ascii_for(character: re.Match[str]) -> str:
    return "x" if character[0].isalnum() or unicodedata.combining(character[0]) else " "
