"""The languages that a document's markup declares, for the whole of it and for its parts."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from wordmend.text._mask import HIDE
from wordmend.text._passages import Kind, Passage
from wordmend.text._regex import lazy_pattern

_DEEPEST = 50
_HEAD = 5000

Switch = tuple[int, str]  # From this offset on, the text has this tag. If empty, the document's.


class Declared(NamedTuple):
    """Tags are as they are written, and may name no language."""

    whole: str = ""
    switches: Sequence[Switch] = ()  # In order.

    def within(self, start: int, end: int) -> list[Switch]:
        """Those that hold in this range, counted from its start."""
        if not self.switches:
            return []
        first = max(bisect_right(self.switches, start, key=_offset) - 1, 0)
        own = self.switches[first : bisect_left(self.switches, end, key=_offset)]
        return [(max(at - start, 0), tag) for at, tag in own] if any(tag for _, tag in own) else []


class Scopes:
    """Collects the switches of nested elements or groups. A language ends with its scope."""

    def __init__(self) -> None:
        self.switches: list[Switch] = []
        self.names: list[str] = []  # Of the open ones.
        self._tags = [""]

    def open(self, name: str, at: int, tag: str = "") -> None:
        self.names.append(name)
        self._tags.append(self._tags[-1])
        self.switch(at, tag)

    def switch(self, at: int, tag: str) -> None:
        if tag and tag != self._tags[-1]:
            self._tags[-1] = tag
            self.switches.append((at, tag))

    def close(self, name: str, at: int) -> None:
        """With any that are open within it. Very deep down, it is taken to be a stray."""
        if name in self.names[-_DEEPEST:]:
            tag = self._tags[-1]
            while self.names.pop() != name:
                pass
            del self._tags[len(self.names) + 1 :]
            if tag != self._tags[-1]:
                self.switches.append((at, self._tags[-1]))


def declared_in_header(pattern: str) -> Callable[[str], Declared]:
    """For a format in which one line names the language. It is the pattern's first group."""
    line = lazy_pattern(pattern)
    return lambda text: Declared(found[1] if (found := line.search(text, 0, _HEAD)) else "")


def _offset(switch: Switch) -> int:
    return switch[0]


def divided(passage: Passage, switches: Sequence[Switch]) -> Iterator[Passage]:
    """A passage for each of its languages, in which the others are hidden."""
    start, text = passage.start, passage.text
    own = Declared("", switches).within(start, start + len(text))
    if not own or passage.language or passage.kind is Kind.NAME:
        yield passage
        return
    edges = [(0, ""), *own, (len(text), "")]
    pieces = [(tag, text[low:high]) for (low, tag), (high, _) in pairwise(edges)]
    for language in dict.fromkeys(tag for tag, piece in pieces if piece.strip()):
        mask = "".join(piece if tag == language else _hidden(piece) for tag, piece in pieces)
        kept = mask.lstrip(f" {HIDE}") if language else mask.lstrip()
        offset = start + len(mask) - len(kept)
        yield passage._replace(start=offset, text=kept.rstrip(), language=language)


def _hidden(piece: str) -> str:
    return (f" {HIDE}" if len(piece.strip()) > 2 else "").ljust(len(piece))
