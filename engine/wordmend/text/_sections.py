"""Cuts a document into sections that can be read one by one, so an edit costs only its own.

Where a section ends depends on its own text and a little after it, never on its offset. So an edit
moves no cut far from it, and an edited text is cut just as a fresh one is.
"""

import re
import zlib
from typing import NamedTuple

_LONGEST = 128_000  # Unless one comment, string or code block is longer still.
_SPACING = 4096  # The mean distance between the seams that are taken.
_SEAM_AHEAD = 64  # No seam looks further past its end than this.


class Seams(NamedTuple):
    """`pattern` matches a `seam` to cut after, or else what must not be cut."""

    pattern: str
    shortest: int


def next_cut(text: str, start: int, seams: Seams) -> tuple[int, int]:
    """Where the section from `start` ends, and how far the text was read to decide that."""
    end, read_to = _cut(text, start, seams)
    return end + text.startswith("\r\n", end - 1), read_to


def _cut(text: str, start: int, seams: Seams) -> tuple[int, int]:
    if len(text) - start < seams.shortest:
        return len(text), len(text) + 1
    pattern, limit = re.compile(seams.pattern, re.VERBOSE), start + _LONGEST
    at = clear = latest_seam = start
    while at < limit and (token := pattern.search(text, at, limit)):
        if token.end() + _SEAM_AHEAD > limit:
            token = pattern.match(text, token.start()) or token
        at = token.end()
        if token.lastgroup != "seam":
            clear = at
        elif at - start >= seams.shortest and _is_taken(text, at, at - latest_seam):
            return at, at + _SEAM_AHEAD if at + _SEAM_AHEAD <= limit else len(text) + 1
        else:
            latest_seam = at
    if max(at, limit) >= len(text):
        return len(text), len(text) + 1
    if clear >= limit:
        return clear, clear + _SEAM_AHEAD
    low = max(clear, start + _LONGEST // 2)
    gaps = (text.rfind(gap, low, limit - _SEAM_AHEAD) for gap in ("\n\n", "\n", "\r", ". ", " "))
    gap = next((it for it in gaps if it >= 0), limit - 1)
    return gap + 1 + text.startswith(". ", gap), limit + _SEAM_AHEAD


def _is_taken(text: str, at: int, distance: int) -> bool:
    ahead = text[at : at + _SEAM_AHEAD].encode("utf-8", "replace")
    return zlib.crc32(ahead) % _SPACING < distance
