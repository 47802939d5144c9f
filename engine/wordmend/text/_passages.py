"""Passages: the stretches of a text that are checked, and remembered, each by itself."""

import re
from collections.abc import Callable, Iterator
from enum import StrEnum
from typing import NamedTuple

from wordmend.text._broken import joined_across_lines
from wordmend.text._mask import CUT

# From a text and a word's start and end in it: why `--fix` must leave that word, or None.
Protects = Callable[[str, int, int], str | None]


class Kind(StrEnum):
    """What a passage is in its document. Each value but `prose` names the setting for it."""

    PROSE = "prose"
    COMMENT = "comments"
    STRING = "strings"
    NAME = "names"


class Guest(NamedTuple):
    """The format that read a part of a document, where that is not the document's own."""

    name: str
    is_code: bool
    terms: tuple[str, ...]
    is_guessed: bool
    is_example: bool  # Shown to a reader, and not run.
    protects: Protects


class Passage(NamedTuple):
    """A piece of a mask that is checked alone. `start` is its offset in the text that was read."""

    start: int
    text: str  # Masked.
    kind: Kind
    apostrophe: str = "'"  # How to write one here: a plain one would end some strings.
    guest: Guest | None = None
    language: str = ""  # A tag, if it is not in the document's language: a translation.
    is_unparsed: bool = False  # A plain scan found it, so its kind is a guess.
    is_mention: bool = False  # A name where it is used, not where it is defined.


PAUSE = Passage(0, "", Kind.NAME)  # A reader yields it in long work, so other tasks can run.

# Lines without a blank one between them.
_LINE = rf"\S[^\r\n{CUT}]*+"
_PARAGRAPH = re.compile(rf"{_LINE}(?:(?:\r\n?+|\n)[^\S\r\n{CUT}]*+{_LINE})*+")
# Of a long paragraph: up to the end of a sentence if there is one soon, else of a word.
# A stretch is checked without a pause, so even one that has no spaces must end.
_SHORT = 1000
_STRETCH = re.compile(
    rf"\S(?:.{{{_SHORT}}}(?:.{{0,1000}}?[.!?](?=\s)|\S{{0,6000}}+\w{{0,200}}+)|.*)", re.DOTALL
)


def new_passage(start: int, text: str, kind: Kind, apostrophe: str = "'") -> Passage:
    """As `Passage(...)`, in two thirds of the time."""
    return tuple.__new__(Passage, (start, text, kind, apostrophe, None, "", False, False))


def passages(
    mask: str, kind: Kind = Kind.PROSE, offset: int = 0, apostrophe: str = "'"
) -> Iterator[Passage]:
    for paragraph in _PARAGRAPH.finditer(mask):
        start, end = paragraph.span()
        stretches = (paragraph,) if end - start <= _SHORT else _STRETCH.finditer(mask, start, end)
        for stretch in stretches:
            text = joined_across_lines(stretch[0].rstrip())
            yield new_passage(offset + stretch.start(), text, kind, apostrophe)
