"""Reads a whole file at once, to prove that a set of changes touches only prose and comments."""

from collections.abc import Generator
from typing import NamedTuple

from wordmend.fixing._allowed import may_change_in
from wordmend.text import HIDE, Guard, Kind, ParseRisk, Spans, lazy_pattern
from wordmend.text.formats import Format

_WORDS = lazy_pattern(r"[^\W\d_]+(?:['’ ][^\W\d_]+)*")


class Reading(NamedTuple):
    """How a whole file reads, whatever sections a check cut it into."""

    changeable: Spans  # Its prose and comments, but for the parts that did not parse.
    readable: Spans  # Its prose, comments and strings.
    skeleton: list[tuple[str, str]]  # All of it but the words of its prose and comments.


def read_whole(text: str, form: Format, nesting: int) -> Generator[None, None, Reading | None]:
    """In short steps. None if the file could only be scanned, not parsed."""
    risks: list[ParseRisk] = []
    guard = Guard(nesting, risks.append)
    changeable, readable, skeleton, done = [], [], [], 0
    for passage in form.read(text, guard):
        start, mask, kind = passage[:3]
        end = start + len(mask)
        if kind is not Kind.NAME:
            readable.append((start, end))
        if kind in (Kind.PROSE, Kind.COMMENT) and start >= done:
            if may_change_in(passage):
                changeable.append((start, end))
            skeleton += [
                ("other", text[done:start]),
                (kind.value, _without_words(text, start, mask)),
            ]
            done = end
        yield None
    skeleton.append(("other", text[done:]))
    return None if risks else Reading(Spans(changeable), Spans(readable), skeleton)


def _without_words(text: str, start: int, mask: str) -> str:
    """The source of a passage, in which what the mask hides still counts."""
    pieces, done = [], start
    for words in _WORDS.finditer(mask):
        pieces.append(text[done : start + words.start()])
        done = start + words.end()
    return HIDE.join([*pieces, text[done : start + len(mask)]])
