"""The formats for people."""

import os
import re
import sys
from collections import defaultdict

from wordmend.service import CODES
from wordmend_server.cli._jobs import Found, Row
from wordmend_server.cli._output import print_line, printable
from wordmend_server.cli.reports._report import Report, remark_on

# Latin letters, dashes and quotation marks: each takes one column.
_NARROW = re.compile(r"[ -~\xa1-\xac\xae-\u024f\u2010-\u2027]*")
_WORD_COLUMN = 24


class BriefReport(Report):
    """Prints each finding at once, on one line; in colour on a terminal."""

    is_long = True

    def __init__(self) -> None:
        wanted = not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"
        self._is_coloured = wanted and sys.stdout.isatty()

    def add(self, found: Found) -> None:
        row = found.row
        advice = f" -> {self._paint('32', ', '.join(row.suggestions))}" if row.suggestions else ""
        if row.languages:
            advice = f" ({row.message})"
        place = f"{found.name}:{row.line}:{row.column}:" if row.line else f"{found.name}:"
        word, remark = self._paint("31", _word_of(row)), printable(remark_on(found))
        print(f"{self._paint('1', place)} {row.code}: {word}{advice}{remark}")

    def _paint(self, style: str, text: str) -> str:
        return f"\x1b[{style}m{printable(text)}\x1b[0m" if self._is_coloured else printable(text)


class TextReport(BriefReport):
    """Also prints each finding's line, with carets under it."""

    def add(self, found: Found) -> None:
        super().add(found)
        row, word = found.row, _word_of(found.row)
        before, after = (
            printable(side.replace("\t", " ")) for side in (row.before.lstrip(), row.after)
        )
        print(f"  | {before}{self._paint('31', word)}{after}")
        print(f"  | {' ' * _width(before)}{self._paint('31', '^' * _width(printable(word)))}")


class WordsReport(Report):
    """Prints each distinct word with its count, as a word list that `words add -` can take.

    What no list could make right is only a comment there.
    """

    def __init__(self) -> None:
        self._rows: defaultdict[tuple[str, bool], list[Row]] = defaultdict(list)

    def add(self, found: Found) -> None:
        row, word = found.row, _word_of(found.row).lower()
        if not row.languages:
            self._rows[word, CODES[row.code].may_be_listed and " " not in word].append(row)

    def finish(self) -> None:
        in_order = sorted(self._rows.items(), key=lambda pair: (-len(pair[1]), pair[0]))
        for (_, may_be_listed), rows in in_order:
            word = max(map(_word_of, rows))  # In lower case if it ever is, which covers the rest.
            lead = max(rows, key=lambda row: (row.fails, _word_of(row) == word))
            entry = word if may_be_listed else f"# {word}"
            advice = f" -> {lead.suggestions[0]}" if lead.suggestions else ""
            print_line(f"{entry:<{_WORD_COLUMN}} # {len(rows)} {lead.code}{advice}")


def _word_of(row: Row) -> str:
    return " ".join(row.word.split())


def _width(text: str) -> int:
    """In columns of a terminal."""
    if text.isascii() or _NARROW.fullmatch(text):
        return len(text)
    from wcwidth import wcswidth  # It takes longer to import than a small file takes to check.

    return max(wcswidth(text), 0)
