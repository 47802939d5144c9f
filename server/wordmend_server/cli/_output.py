"""Printing. A user's text is escaped, so it can never act as a terminal or CI command."""

import json
import re
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from wordmend_server.workspace import Problem

CLEAN, FINDINGS, FAILED = 0, 1, 2

# GitHub obeys `::command::` at the start of a line; it and Azure obey `##[` or `##vso[` anywhere.
_RUNNER_COMMAND = re.compile(r"^[^\S\n]*:(?=:)|#(?=#(?:vso)?\[)", re.MULTILINE)
_UNPRINTABLE = re.compile(
    r"[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff]"
)
_PROGRESS_SECONDS = 0.1


def printable(text: str, *, keep: str = "", keep_crlf: bool = False) -> str:
    def escaped(found: re.Match[str]) -> str:
        is_kept = found[0] in keep or (keep_crlf and text.startswith("\r\n", found.start()))
        return found[0] if is_kept else found[0].encode("unicode_escape").decode()

    plain = _UNPRINTABLE.sub(escaped, text)
    return _RUNNER_COMMAND.sub(lambda it: f"{it[0][:-1]}\\x{ord(it[0][-1]):02x}", plain)


def counted(count: int, one: str, many: str = "") -> str:
    return f"{count:,} {one if count == 1 else many or one + 's'}"


def print_line(text: str) -> None:
    print(printable(text))


def as_json(**fields: object) -> str:
    return json.dumps(fields).replace("##", "#\\u0023")


def print_json(**fields: object) -> None:
    print(as_json(**fields))


class Problems:
    """Prints each problem once, and remembers whether one was an error."""

    def __init__(self) -> None:
        self.failed = False
        self._printed: set[str] = set()

    def __call__(self, problem: Problem) -> None:
        self.failed |= problem.is_error
        if problem.message not in self._printed:
            self._printed.add(problem.message)
            kind = "error" if problem.is_error else "warning"
            print(f"wordmend: {kind}: {printable(problem.message)}", file=sys.stderr)


class Progress:
    """A count on one line of a terminal, which leaves nothing behind."""

    def __init__(self, label: str) -> None:
        self._label = label
        self._is_shown = False
        self._due = time.monotonic() if sys.stderr.isatty() else float("inf")

    def __enter__(self) -> "Progress":
        return self

    def __exit__(self, *_: object) -> None:
        self.clear()

    def show(self, done: int, total: int) -> None:
        if done < total and time.monotonic() >= self._due:
            self._due = time.monotonic() + _PROGRESS_SECONDS
            self._is_shown = True
            print(f"\r{self._label} {done}/{total}", end="", file=sys.stderr, flush=True)

    def clear(self) -> None:
        if self._is_shown:
            self._is_shown = False
            print("\r\x1b[K", end="", file=sys.stderr, flush=True)


@contextmanager
def steps_shown(label: str) -> Iterator[Callable[[str, int], None]]:
    """Gives a function that takes a step, which gets a line, and the percentage of the whole."""
    named = set()

    def report(step: str, percentage: int) -> None:
        if step not in named:
            named.add(step)
            progress.clear()
            print(f"{step}...", file=sys.stderr, flush=True)
        progress.show(percentage, 100)

    with Progress(label) as progress:
        yield report
