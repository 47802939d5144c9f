"""Checking one file under its settings."""

from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from wordmend import Checker, Finding
from wordmend._finding import FORBIDDEN_WORD, UNKNOWN_WORD, WRONG_WORD
from wordmend.checker import _Options
from wordmend.lexicon._spelling import bare_key
from wordmend.text._passages import Kind
from wordmend_server.workspace._settings import OFF, Settings


class Setup(NamedTuple):
    checker: Checker
    settings: Settings
    path: Path | None
    warn: Callable[[str], None]

    def scan(self, text: str, language_id: str | None = None) -> Iterator[Finding | None]:
        """The findings, in no set order, with a None after each short step."""
        settings, path = self.settings, self.path
        if path and (settings.excludes(path) or self.is_word_list):
            return
        switches = {
            Kind.COMMENT: settings.comments,
            Kind.STRING: settings.strings,
            Kind.NAME: settings.names,
        }
        options = _Options(
            language_id,
            path.name if path else None,
            wrong_words=settings.severities.get(WRONG_WORD) != OFF,
            kinds=frozenset(kind for kind in Kind if switches.get(kind, True)),
            patterns=settings.ignore_patterns,
            warn=lambda message: self.warn(f"{path}: {message}" if path else message),
        )
        ignored = set(map(bare_key, settings.ignore_words))
        for finding in self.checker._scan(text, options):
            is_wanted = finding and self.severity(finding) != OFF
            yield (
                finding if finding and is_wanted and bare_key(finding.word) not in ignored else None
            )

    @property
    def is_word_list(self) -> bool:
        return self.path in (*self.settings.word_lists, *self.settings.cspell_lists)

    def findings(self, text: str) -> list[Finding]:
        return in_order(self.scan(text))

    def severity(self, finding: Finding) -> str:
        if chosen := self.settings.severities.get(finding.code):
            return chosen
        if finding.code == FORBIDDEN_WORD:
            return "warning"
        # Code is full of words that no dictionary has.
        in_code = finding._origin.passage.kind is not Kind.PROSE
        return "hint" if finding.code == UNKNOWN_WORD and in_code else "information"


def in_order(findings: Iterable[Finding | None]) -> list[Finding]:
    return sorted(filter(None, findings), key=lambda finding: finding.start)
