"""Joins a document's prose with the parts in it that are read apart: code, and captions."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from wordmend.text._guard import Guard
from wordmend.text._passages import Passage, passages
from wordmend.text.formats._examples import read_example
from wordmend.text.formats._nesting import format_named, in_order, read_part


class Part(NamedTuple):
    """A stretch that the document's mask has painted over, and the language that it is in."""

    start: int
    text: str
    language: str = ""
    is_example: bool = True  # Else it is more of the document, as raw HTML is.


def read_with_parts(
    mask: str, parts: list[Part], guard: Guard, captions: Iterable[Passage] = ()
) -> Iterator[Passage]:
    """The parts must be in order."""
    shown = sorted(captions, key=lambda caption: caption.start)
    if not (parts or shown):
        return passages(mask)
    nested = (passage for part in parts for passage in _read(part, guard))
    return in_order(passages(mask), nested, shown)


def _read(part: Part, guard: Guard) -> Iterable[Passage]:
    if part.is_example:
        return read_example(part.text, part.start, part.language, guard)
    form = format_named(part.language)
    return read_part(part.text, part.start, form, guard) if form else ()
