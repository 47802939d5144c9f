"""The formats for programs and for GitHub."""

import io
import os
import sys
from pathlib import Path, PurePath
from typing import Any
from urllib.parse import quote

import wordmend
from wordmend.service import CODES
from wordmend_server.cli._jobs import Found
from wordmend_server.cli._output import print_json, printable
from wordmend_server.cli.reports._report import Report, remark_on
from wordmend_server.cli.reports._text import BriefReport
from wordmend_server.workspace import repository_of

_MOST_ANNOTATIONS = 10  # Of each level, in one step. The runner drops the rest.
_MOST_RESULTS = 25_000  # Code scanning refuses a run with more.


class JsonReport(Report):
    """Prints one object a line, at once. Its keys are public, and listed in docs/cli.md."""

    suggestions = 10
    has_summary = False

    def add(self, found: Found) -> None:
        row = found.row
        place: dict[str, object] = {"path": found.name, "line": row.line, "column": row.column}
        if row.cell:
            place["cell"] = row.cell
        if diff := found.in_diff:
            place["diff"] = {"path": diff.name, "line": diff.row.line, "column": diff.row.column}
        print_json(
            **place,
            word=row.word,
            code=row.code,
            rule=row.rule,
            fails=row.fails,
            suggestions=row.suggestions,
            probability=row.probability,
            message=row.message,
        )


class GitHubReport(Report):
    """Prints workflow commands, which GitHub shows as annotations. What fails comes first.

    Findings past the runner's limit get a plain line in the log.
    """

    is_long = True

    def __init__(self) -> None:
        self._findings: list[Found] = []
        # The runner reads UTF-8, but on Windows a pipe gets the local code page.
        if isinstance(sys.stdout, io.TextIOWrapper):
            sys.stdout.reconfigure(encoding="utf-8", errors="backslashreplace")

    def add(self, found: Found) -> None:
        self._findings.append(_in_repository(found))

    def finish(self) -> None:
        for level, command in (("error", "error"), ("warning", "warning"), ("note", "notice")):
            own = [found for found in _failures_first(self._findings) if _level(found) == level]
            for found in own[:_MOST_ANNOTATIONS]:
                print(f"::{command} {_properties(found)}::{_escaped(_message(found))}")
            for found in own[_MOST_ANNOTATIONS:]:
                BriefReport().add(found)


class SarifReport(Report):
    """Holds all findings in memory, and prints one SARIF 2.1.0 log at `finish`."""

    has_summary = False

    def __init__(self) -> None:
        self._findings: list[Found] = []

    def add(self, found: Found) -> None:
        self._findings.append(_in_repository(found))

    def finish(self) -> None:
        rules = [_rule(code) for code in CODES]
        driver = {"name": "wordmend", "version": wordmend.__version__, "rules": rules}
        findings = _failures_first(self._findings)
        run = {
            "tool": {"driver": driver},
            "columnKind": "unicodeCodePoints",
            "results": [_result(found) for found in findings[:_MOST_RESULTS]],
        }
        schema = "https://json.schemastore.org/sarif-2.1.0.json"
        print_json(**{"$schema": schema}, version="2.1.0", runs=[run])
        if more := len(findings[_MOST_RESULTS:]):
            print(f"wordmend: warning: {more:,} findings are past SARIF's limit", file=sys.stderr)


def _in_repository(found: Found) -> Found:
    """With its path from the top, and at a place that exists: a stored diff may be for any file."""
    if found.in_diff and found.in_diff.path and not (found.path and os.path.lexists(found.path)):
        found = found.in_diff
    if not found.path:
        return found
    for top in (repository_of(Path.cwd()), repository_of(found.path.parent)):
        if top and found.path.is_relative_to(top):
            return found._replace(name=found.path.relative_to(top).as_posix())
    return found


def _failures_first(findings: list[Found]) -> list[Found]:
    return sorted(findings, key=lambda found: not found.row.fails)


def _level(found: Found) -> str:
    if found.row.fails or found.row.severity == "error":
        return "error"
    return "note" if found.row.severity == "hint" else "warning"


def _properties(found: Found) -> str:
    row = found.row
    # GitHub matches no backslashes to a file.
    properties: dict[str, object] = {"file": PurePath(found.name).as_posix()}
    if row.line:
        properties |= {"line": row.line, "col": row.column, "endLine": row.end_line}
    if row.line and row.line == row.end_line:
        properties["endColumn"] = row.end_column - 1
    properties["title"] = f"wordmend {row.code}"
    return ",".join(f"{key}={_escaped(value, ':,')}" for key, value in properties.items())


def _result(found: Found) -> dict[str, Any]:
    row, artifact = found.row, {"uri": _uri(PurePath(found.name))}
    region = {"startLine": row.line, "startColumn": row.column}
    region |= {"endLine": row.end_line, "endColumn": row.end_column}
    replacements = (
        [{"deletedRegion": region, "insertedContent": {"text": fix}}]
        for fix in (row.suggestions if row.line else ())
    )
    place = {"artifactLocation": artifact, "region": region if row.line else {"startLine": 1}}
    return {
        "ruleId": row.code,
        "level": _level(found),
        # In SARIF, braces make a placeholder and brackets a link.
        "message": {"text": _message(found).translate(str.maketrans("", "", "{}[]"))},
        "locations": [{"physicalLocation": place}],
        "fixes": [
            {"artifactChanges": [{"artifactLocation": artifact, "replacements": change}]}
            for change in replacements
        ],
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


def _message(found: Found) -> str:
    row = found.row
    advice = f" (try {', '.join(row.suggestions)})" if row.suggestions else ""
    return row.message + advice + remark_on(found)


def _escaped(value: object, more: str = "") -> str:
    text = "".join(f"%{ord(mark):02X}" if mark in f"%\r\n{more}" else mark for mark in str(value))
    return printable(text)
