"""A change to a text."""

from collections.abc import Iterable
from typing import NamedTuple


class Change(NamedTuple):
    """`new` takes the place of `text[start:end]`."""

    start: int
    end: int
    new: str


def changed(text: str, changes: Iterable[Change]) -> str:
    """The changes are in order, and do not overlap."""
    pieces, done = [], 0
    for start, end, new in changes:
        pieces += [text[done:start], new]
        done = end
    return "".join(pieces) + text[done:]
