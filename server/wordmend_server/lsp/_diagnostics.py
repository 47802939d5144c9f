"""Findings as LSP diagnostics.

A publication holds all those of a document. So they are written as JSON once for each section, and
after an edit elsewhere only their line numbers are written again.
"""

import json
from collections.abc import Generator, Iterable, Mapping
from typing import NamedTuple

from lsprotocol import types

from wordmend import Finding
from wordmend.service import Habits, Scan, SectionFindings, details_of, message_of, moved
from wordmend_server.lsp._text import Text
from wordmend_server.workspace import Setup

SOURCE = "wordmend"

_FIXES_KEPT = 10_000
_NOWHERE = (-1, -1)


def diagnostic(finding: Finding, fix: str | None, text: Text, setup: Setup) -> types.Diagnostic:
    return types.Diagnostic(
        range=text.range(finding.start, finding.end),
        message=message_of(finding, fix),
        severity=_severity(finding, setup),
        code=finding.code,
        source=SOURCE,
    )


def _severity(finding: Finding, setup: Setup) -> types.DiagnosticSeverity:
    return types.DiagnosticSeverity[setup.severity(finding).title()]


def _is_sure(finding: Finding) -> bool:
    return details_of(finding).stands_without_index


class _Item(NamedTuple):
    """One diagnostic: its place within its section, and its other fields as JSON."""

    line: int
    column: int
    end_line: int
    end_column: int
    finding: Finding
    rest: str


class _SectionDiagnostics:
    """A section's diagnostics, placed within it, so that they stay valid when it moves."""

    def __init__(self, section: SectionFindings, encoding: str, rests: Iterable[str]) -> None:
        text = Text(section.text, encoding)
        self.items = [
            _Item(*text.place(finding.start), *text.place(finding.end), finding, rest)
            for finding, rest in zip(section.findings, rests, strict=True)
        ]
        self.lines, self.last_column = text.place(len(section.text))
        self.at = _NOWHERE  # The place for which `json` was written.
        self.json = ""
        self.advised = 0  # How many of the items have had their fix looked for.


def _rest(finding: Finding, fix: str | None, setup: Setup) -> str:
    message, severity = json.dumps(message_of(finding, fix)), _severity(finding, setup).value
    return f'"message":{message},"severity":{severity},"code":"{finding.code}","source":"{SOURCE}"'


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
    """Writes one document's diagnostics as JSON, and caches them by section between versions.

    To name a fix takes a search, so `array` never does that, and `advise` does it afterwards.
    """

    def __init__(self, encoding: str) -> None:
        self._encoding = encoding
        self._cache: dict[SectionFindings, _SectionDiagnostics] = {}
        self._severities: Mapping[str, str] = {}
        self._habits: Habits | None = None
        # By word and code. They stand in until `advise` has run, so no message flickers.
        self._last_fixes: dict[tuple[str, str], str | None] = {}
        self._overruled: dict[object, str] = {}  # By a finding's origin.
        self.is_outdated = False  # Whether `advise` has changed a message since the last `array`.

    def overrule(self, finding: Finding, fix: str) -> bool:
        """Have `advise` name this fix in place of the likely one. Return whether that is new."""
        if self._overruled.get(origin := details_of(finding).origin) == fix:
            return False
        self._overruled[origin] = fix
        for section, cached in self._cache.items():
            if any(details_of(other).origin == origin for other in section.findings):
                cached.advised = 0
        return True

    def array(
        self, scan: Scan, setup: Setup, held_end: int | None = None, *, only_sure: bool = False
    ) -> Generator[None, None, tuple[str, bool]]:
        """The JSON, without a finding that ends at `held_end`; and whether there is such a one."""
        pieces, is_holding = [], False
        line = column = 0
        self.is_outdated = False
        for start, section in scan.sections:
            is_new, cached = section not in self._cache, self._cached(section, setup)
            if is_new:
                yield None
            shown = [item for item in cached.items if _is_sure(item.finding)] if only_sure else None
            if held_end is not None and start < held_end <= start + len(section.text):
                items = cached.items if shown is None else shown
                shown = [item for item in items if item.finding.end != held_end - start]
                is_holding = len(shown) < len(items)
            if shown is not None:
                pieces.append(_written(shown, line, column))
            elif cached.items:
                if cached.at != (line, column):
                    cached.at, cached.json = (line, column), _written(cached.items, line, column)
                pieces.append(cached.json)
            line, column = line + cached.lines, cached.last_column + (0 if cached.lines else column)
        self._cache = {own: self._cache[own] for _, own in scan.sections if own in self._cache}
        return f"[{','.join(filter(None, pieces))}]", is_holding

    def advise(self, text: str, scan: Scan, setup: Setup, most: int) -> Generator[None, None, bool]:
        """Put the likely fix into up to `most` more messages. Return whether that was all."""
        if len(self._last_fixes) > _FIXES_KEPT:
            self._last_fixes, self._overruled = {}, {}
        if (habits := setup.habits) is not self._habits:
            self._habits, self._overruled = habits, {}
            for cached in self._cache.values():
                cached.advised = 0
        for start, section in scan.sections:
            cached = self._cached(section, setup)
            while cached.advised < len(cached.items):  # `overrule` may set it back at any pause.
                if (most := most - 1) < 0:
                    return False
                item = cached.items[cached.advised]
                finding = item.finding
                fix = setup.engine.likely_fix(moved(finding, start), text, habits)
                if fix and setup.model:
                    fix = self._overruled.get(details_of(finding).origin, fix)
                self._last_fixes[finding.word, finding.code] = fix
                if (rest := _rest(finding, fix, setup)) != item.rest:
                    cached.items[cached.advised] = item._replace(rest=rest)
                    cached.at, self.is_outdated = _NOWHERE, True
                cached.advised += 1
                yield None
        return True

    def _cached(self, section: SectionFindings, setup: Setup) -> _SectionDiagnostics:
        if setup.settings.severities != self._severities:
            self._cache, self._severities = {}, setup.settings.severities
        if section not in self._cache:
            fix_of = self._last_fixes.get
            rests = (
                _rest(found, fix_of((found.word, found.code)), setup) for found in section.findings
            )
            self._cache[section] = _SectionDiagnostics(section, self._encoding, rests)
        return self._cache[section]
