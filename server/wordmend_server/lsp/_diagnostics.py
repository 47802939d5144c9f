"""Findings as LSP diagnostics.

A publication holds all those of a document. So they are written as JSON once for each section, and
after an edit elsewhere only their line numbers are written again.
"""

import json
from collections.abc import Generator, Mapping
from typing import NamedTuple

from lsprotocol import types

from wordmend import Finding
from wordmend.service import Scan, SectionFindings, message_of
from wordmend_server.lsp._text import Text
from wordmend_server.workspace import Setup

SOURCE = "wordmend"


def diagnostic(finding: Finding, text: Text, setup: Setup) -> types.Diagnostic:
    return types.Diagnostic(
        range=text.range(finding.start, finding.end),
        message=message_of(finding),
        severity=_severity(finding, setup),
        code=finding.code,
        source=SOURCE,
    )


def _severity(finding: Finding, setup: Setup) -> types.DiagnosticSeverity:
    return types.DiagnosticSeverity[setup.severity(finding).title()]


class _Item(NamedTuple):
    """One diagnostic: its place within its section, and its other fields as JSON."""

    line: int
    column: int
    end_line: int
    end_column: int
    end: int
    rest: str


class _SectionDiagnostics:
    """A section's diagnostics, placed within it, so that they stay valid when it moves."""

    def __init__(self, section: SectionFindings, encoding: str, setup: Setup) -> None:
        text = Text(section.text, encoding)
        self.items = [
            _Item(*text.place(it.start), *text.place(it.end), it.end, _rest(it, setup))
            for it in section.findings
        ]
        self.lines, self.last_column = text.place(len(section.text))
        self.at = (-1, -1)  # The place for which `json` was written.
        self.json = ""


def _rest(finding: Finding, setup: Setup) -> str:
    return (
        f'"message":{json.dumps(message_of(finding))},"severity":{_severity(finding, setup).value},'
        f'"code":"{finding.code}","source":"{SOURCE}"'
    )


def _written(items: list[_Item], top: int, left: int) -> str:
    return ",".join(
        [
            f'{{"range":{{"start":{{"line":{top + line},'
            f'"character":{column if line else left + column}}},'
            f'"end":{{"line":{top + end_line},'
            f'"character":{end_column if end_line else left + end_column}}}}},{rest}}}'
            for line, column, end_line, end_column, _, rest in items
        ]
    )


class Writer:
    """Writes one document's diagnostics as JSON, and caches them by section between versions."""

    def __init__(self, encoding: str) -> None:
        self._encoding = encoding
        self._cache: dict[SectionFindings, _SectionDiagnostics] = {}
        self._severities: Mapping[str, str] = {}

    def array(
        self, scan: Scan, setup: Setup, held_end: int | None
    ) -> Generator[None, None, tuple[str, bool]]:
        """The JSON, without a finding that ends at `held_end`; and whether there is such a one."""
        if setup.settings.severities != self._severities:
            self._cache, self._severities = {}, setup.settings.severities
        cache, pieces, is_holding = {}, [], False
        line = column = 0
        for start, section in scan.sections:
            if (cached := self._cache.get(section)) is None:
                cached = _SectionDiagnostics(section, self._encoding, setup)
                yield None
            cache[section] = cached
            if held_end is not None and start < held_end <= start + len(section.text):
                shown = [it for it in cached.items if it.end != held_end - start]
                is_holding = len(shown) < len(cached.items)
                pieces.append(_written(shown, line, column))
            elif cached.items:
                if cached.at != (line, column):
                    cached.at, cached.json = (line, column), _written(cached.items, line, column)
                pieces.append(cached.json)
            line, column = line + cached.lines, cached.last_column + (0 if cached.lines else column)
        self._cache = cache
        return f"[{','.join(filter(None, pieces))}]", is_holding
