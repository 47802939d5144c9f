"""Cuts a diff into its files' changes, so that each can be checked under its own settings."""

import re
from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from wordmend.text.formats.containers.diff import Hunk, NewLine, hunks

__all__ = ["FileChange", "NewLine", "file_changes", "looks_like_diff", "without_changes"]

# As git, diff, Mercurial and Subversion begin. A page that only quotes a diff begins otherwise.
_START = re.compile(
    r"""\s*+ (?: diff[ ] | ---[ ] | \*\*\*[ ] | Index:[ ] | Only[ ]in[ ] | From[ :] | commit[ ]
               | [0-9a-f]{7,}[ ] | \#[ ]HG[ ] | changeset: | [^|\r\n]++\|[ ]++(?:\d|Bin) )""",
    re.VERBOSE,
)
_NOT_LINE_END = re.compile(r"[^\r\n]")


class FileChange(NamedTuple):
    """`text[start:end]` are the hunks that follow one header. Under a `header`, they are a diff."""

    path: str  # As the diff writes it.
    start: int
    end: int
    lines: list[NewLine]

    @property
    def header(self) -> str:
        """One line, which has all of the name that chooses a format."""
        return f"+++ {re.sub(r'[^!#-~]', '_', self.path)}\n"


def looks_like_diff(text: str) -> bool:
    return bool(_START.match(text)) and any(hunk.path for hunk in hunks(text))


def file_changes(text: str) -> Iterator[FileChange]:
    """In order. A hunk under no header belongs to none."""
    for path, own in groupby(hunks(text), lambda hunk: hunk.path):
        for run in _runs(text, list(own)) if path else ():
            lines = [line for hunk in run for line in hunk.lines]
            yield FileChange(path, run[0].start, _end_of(run[-1]), lines)


def without_changes(text: str, changes: list[FileChange]) -> str:
    """What is left are the commit messages, each where it stood."""
    pieces, done = [], 0
    for change in changes:
        head, line_end, body = text[change.start : change.end].partition("\n")
        pieces += [text[done : change.start], head, line_end, _NOT_LINE_END.sub(" ", body)]
        done = change.end
    return "".join(pieces) + text[done:]


def _runs(text: str, own: list[Hunk]) -> Iterator[list[Hunk]]:
    """In a log, the next commit may change the same file, with a message between the two."""
    run = [own[0]]
    for hunk in own[1:]:
        if text[_end_of(run[-1]) : hunk.start].strip("*\r\n"):
            yield run
            run = []
        run.append(hunk)
    yield run


def _end_of(hunk: Hunk) -> int:
    return hunk.start + len(hunk.new_side)
