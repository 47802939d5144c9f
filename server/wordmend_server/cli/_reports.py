"""The report formats of `wordmend check`."""

import io
import os
import re
import sys
from pathlib import PurePath
from typing import Any
from urllib.parse import quote

import wordmend
from wordmend.service import CODES
from wordmend.service.languages import how_to_check
from wordmend_server.cli._checking import Row
from wordmend_server.cli._output import print_json, printable

_LEVELS = {"error": "error", "warning": "warning", "information": "warning", "hint": "note"}
# Latin letters, dashes and quotation marks: each takes one column.
_NARROW = re.compile(r"[ -~\xa1-\xac\xae-\u024f\u2010-\u2027]*")


class Report:
    """Takes each finding in order, then one `finish`, and prints to standard output.

    `suggestions` is how many to work out for each finding.
    """

    suggestions = 3

    def add(self, name: str, row: Row) -> None:
        raise NotImplementedError

    def finish(self) -> None:
        pass


class WithOneHint(Report):
    """Lets the first hint of a language without a dictionary stand for those of all the files.

    What follows it has to wait, since only the end of the run tells which languages there are.
    """

    def __init__(self, report: Report) -> None:
        self.suggestions = report.suggestions
        self._report = report
        self._waiting: list[tuple[str, Row]] = []

    def add(self, name: str, row: Row) -> None:
        if row.languages or self._waiting:
            self._waiting.append((name, row))
        else:
            self._report.add(name, row)

    def finish(self) -> None:
        if hints := [row for _, row in self._waiting if row.languages]:
            tags = list(dict.fromkeys(tag for row in hints for tag in row.languages))
            message = how_to_check(tags, len(hints))
            self._report.add(self._waiting[0][0], hints[0]._replace(message=message))
        for name, row in self._waiting:
            if not row.languages:
                self._report.add(name, row)
        self._report.finish()


class TextReport(Report):
    """Prints each finding at once, with its line and carets under it; in colour on a terminal."""

    def __init__(self) -> None:
        wanted = not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"
        self._is_coloured = wanted and sys.stdout.isatty()

    def add(self, name: str, row: Row) -> None:
        word = " ".join(row.word.split())
        advice = f" -> {self._paint('32', ', '.join(row.suggestions))}" if row.suggestions else ""
        if row.languages:
            advice = f" ({row.message})"
        place = self._paint("1", f"{name}:{row.line}:{row.column}:")
        print(f"{place} {row.code}: {self._paint('31', word)}{advice}{_cell(row)}")
        before, after = (
            printable(it.replace("\t", " ")) for it in (row.before.lstrip(), row.after)
        )
        print(f"  | {before}{self._paint('31', word)}{after}")
        print(f"  | {' ' * _width(before)}{self._paint('31', '^' * _width(printable(word)))}")

    def _paint(self, style: str, text: str) -> str:
        return f"\x1b[{style}m{printable(text)}\x1b[0m" if self._is_coloured else printable(text)


class JsonReport(Report):
    """Prints one object a line, at once. Its keys are public, and listed in docs/cli.md."""

    suggestions = 10

    def add(self, name: str, row: Row) -> None:
        place = {"path": name, "line": row.line, "column": row.column}
        if row.cell:
            place["cell"] = row.cell
        print_json(
            **place,
            word=row.word,
            code=row.code,
            rule=row.rule,
            suggestions=row.suggestions,
            probability=row.probability,
            message=row.message,
        )


class GitHubReport(Report):
    """Prints each finding at once as a workflow command, which GitHub shows as an annotation."""

    def __init__(self) -> None:
        # The runner reads UTF-8, but on Windows a pipe gets the local code page.
        if isinstance(sys.stdout, io.TextIOWrapper):
            sys.stdout.reconfigure(encoding="utf-8", errors="backslashreplace")

    def add(self, name: str, row: Row) -> None:
        path = PurePath(name).as_posix()  # GitHub matches no backslashes to a file.
        properties = {"file": path, "line": row.line, "col": row.column, "endLine": row.end_line}
        if row.line == row.end_line:
            properties["endColumn"] = row.end_column - 1
        properties["title"] = f"wordmend {row.code}"
        written = ",".join(f"{key}={_escaped(value, ':,')}" for key, value in properties.items())
        level = _LEVELS[row.severity].replace("note", "notice")
        print(f"::{level} {written}::{_escaped(_message(row))}")


class SarifReport(Report):
    """Holds all findings in memory, and prints one SARIF 2.1.0 log at `finish`."""

    def __init__(self) -> None:
        self._results: list[dict[str, Any]] = []

    def add(self, name: str, row: Row) -> None:
        artifact = {"uri": _uri(PurePath(name))}
        region = {"startLine": row.line, "startColumn": row.column}
        region |= {"endLine": row.end_line, "endColumn": row.end_column}
        replacements = (
            [{"deletedRegion": region, "insertedContent": {"text": fix}}] for fix in row.suggestions
        )
        self._results.append(
            {
                "ruleId": row.code,
                "level": _LEVELS[row.severity],
                # In SARIF, braces make a placeholder and brackets a link.
                "message": {"text": _message(row).translate(str.maketrans("", "", "{}[]"))},
                "locations": [
                    {"physicalLocation": {"artifactLocation": artifact, "region": region}}
                ],
                "fixes": [
                    {"artifactChanges": [{"artifactLocation": artifact, "replacements": change}]}
                    for change in replacements
                ],
            }
        )

    def finish(self) -> None:
        rules = [_rule(code) for code in CODES]
        driver = {"name": "wordmend", "version": wordmend.__version__, "rules": rules}
        run = {
            "tool": {"driver": driver},
            "columnKind": "unicodeCodePoints",
            "results": self._results,
        }
        schema = "https://json.schemastore.org/sarif-2.1.0.json"
        print_json(**{"$schema": schema}, version="2.1.0", runs=[run])


REPORTS: dict[str, type[Report]] = {
    "text": TextReport,
    "json": JsonReport,
    "sarif": SarifReport,
    "github": GitHubReport,
}


def _rule(code: str) -> dict[str, object]:
    summary, meaning, remedy = CODES[code][:3]
    return {
        "id": code,
        "shortDescription": {"text": summary},
        "fullDescription": {"text": meaning},
        "help": {"text": remedy.replace("`", '"'), "markdown": remedy},
    }


def _uri(path: PurePath) -> str:
    """Relative, but for a path on another Windows drive or share."""
    written = path.as_posix()
    if not path.is_absolute():
        return quote(os.fsencode(written))
    start = "file:" if written.startswith("//") else "file:///"
    return start + quote(os.fsencode(written if path.drive else written[1:]), safe="/:")


def _message(row: Row) -> str:
    advice = f" (try {', '.join(row.suggestions)})" if row.suggestions else ""
    return row.message + advice + _cell(row)


def _cell(row: Row) -> str:
    return f" (cell {row.cell})" if row.cell else ""


def _escaped(value: object, more: str = "") -> str:
    text = "".join(f"%{ord(it):02X}" if it in f"%\r\n{more}" else it for it in str(value))
    return printable(text)


def _width(text: str) -> int:
    """In columns of a terminal."""
    if text.isascii() or _NARROW.fullmatch(text):
        return len(text)
    from wcwidth import wcswidth  # It takes longer to import than a small file takes to check.

    return max(wcswidth(text), 0)
