"""Detects text that would take a parser minutes, or crash it.

Such a section is read by a plain scan instead, which knows less of its format.
"""

import re
from collections.abc import Callable
from enum import Enum, auto
from typing import NamedTuple

from wordmend.text._regex import lazy_pattern

USUAL_NESTING = 1000
# The scanners for YAML and Python keep their levels in a buffer that not many more would overrun.
MOST_INDENTS = 120

# The marks that go a level deeper, and those that end a run of them.
_CHAINS = ((b"([{<", b")]}>"), (b"=<>|?", b"\n;,\"'"))
_DEEP_LEAD = lazy_pattern(rf"\n[-?: \t]{{{MOST_INDENTS}}}")
_LEAD = lazy_pattern(r"^(?:[ \t]*+[-?:](?=\s))*+[ \t]*+", re.MULTILINE)
_MARKER = r"[ \t]*+(?:>|(?:[-*+]|\d{1,9}[.)])(?=[ \t]))"


class ParseRisk(Enum):
    """Why a section is read by a plain scan, and not by its parser."""

    NESTING = auto()
    INDENTS = auto()
    ERRORS = auto()  # So far from the language that its parser takes too long.


class Guard(NamedTuple):
    """The deepest nesting that a reader may parse, and what it calls when it refuses to."""

    nesting: int = USUAL_NESTING
    report: Callable[[ParseRisk], None] = lambda _risk: None
    depth: int = 0  # How many other formats the text is nested in.
    wanted_from: int = 0  # A nested part that ends before this offset need not be read.


UNREPORTED = Guard()


def opens_too_many(source: bytes, nesting: int) -> bool:
    """Only an unbroken run counts, since strings leave many a bracket unmatched."""
    for deeper, breaks in _CHAINS:
        alike = bytes.maketrans(deeper, b"+" * len(deeper))
        others = bytes(range(256)).translate(None, deeper + breaks)
        if b"+" * (nesting + 1) in source.translate(alike, others):
            return True
    return False


def has_too_many_indents(text: str) -> bool:
    if not _DEEP_LEAD.search("\n" + text):
        return False
    leads = set(_LEAD.findall(text))
    markers = {at for lead in leads for at, mark in enumerate(lead) if mark in "-?:"}
    return len(markers.union(map(len, leads))) > MOST_INDENTS


def has_too_many_markers(text: str, nesting: int) -> bool:
    """Whether one line starts with more than `nesting` quotation and list markers."""
    return bool(re.search(rf"[\r\n](?:{_MARKER}){{{nesting + 1}}}", "\n" + text))
