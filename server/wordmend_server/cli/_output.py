"""Printing. A user's text stays text: it can never act on the terminal."""

import json
import sys

from wordmend_server.workspace._sources import Problem

CLEAN, FINDINGS, FAILED = 0, 1, 2


def printable(text: str) -> str:
    if text.isprintable():
        return text
    return "".join(c if c.isprintable() else c.encode("unicode_escape").decode() for c in text)


def print_line(text: str) -> None:
    print(printable(text))


def print_json(**fields: object) -> None:
    print(json.dumps(fields))


class Problems:
    """Prints each problem as it comes, and remembers whether one was an error."""

    def __init__(self) -> None:
        self.failed = False

    def __call__(self, problem: Problem) -> None:
        self.failed |= problem.is_error
        kind = "error" if problem.is_error else "warning"
        print(f"wordmend: {kind}: {printable(problem.message)}", file=sys.stderr)
