"""An open document. Its text comes from the editor, and never from the disk."""

import asyncio
import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from lsprotocol import types
from pygls.uris import to_fs_path

from wordmend import Finding
from wordmend.service import Completion, Scan, SectionCache
from wordmend.service.sentences import Terms
from wordmend_server.lsp._diagnostics import Writer
from wordmend_server.lsp._replacements import Replacements
from wordmend_server.lsp._text import Text
from wordmend_server.workspace import Setup

# A notebook's cell belongs where the notebook does, and `localhost` is this machine (RFC 8089).
_LOCAL_FILE = re.compile(r"^(?:vscode-notebook-cell:(?://[^/]*)?|file://localhost(?=/))", re.I)
_KEYSTROKES = 4
_TYPED = re.compile(rf"(?:.{{0,{_KEYSTROKES - 1}}}[\w'’])?")


@dataclass
class Checked:
    """The outcome of checking one version."""

    text: Text
    version: int
    setup: Setup
    plain: Scan | None  # None if it is not checked.
    awaits_index: bool = False  # The project's first index may yet excuse some findings.
    warnings: Sequence[str] = ()  # Those that this check gave.
    typing_at: int | None = None  # As the document had it then.
    scan: Scan | None = field(init=False)  # With what the models have said so far.
    has_news: bool = False  # From the models, which the editor has not been told.

    def __post_init__(self) -> None:
        self.scan = self.plain

    @cached_property
    def findings(self) -> list[Finding]:
        return list(self.scan.findings()) if self.scan else []

    def finding_at(self, start: int, end: int) -> Finding | None:
        """The first under the cursor or selection; failing that, one that it only touches."""
        touched = [
            finding for finding in self.findings if finding.start <= end and start <= finding.end
        ]
        return min(touched, key=lambda finding: finding.end == start, default=None)

    def likely_fix(self, finding: Finding) -> str | None:
        return self.setup.engine.likely_fix(finding, self.text.content, self.setup.habits)

    def terms(self, *, has_large_model: bool) -> Terms:
        return self._terms._replace(has_large_model=has_large_model)

    @cached_property
    def _terms(self) -> Terms:
        assert self.plain
        return self.plain.terms(has_large_model=False, typing_at=self.typing_at)

    @cached_property
    def has_review(self) -> bool:
        return bool(self.plain and any(section.review for _, section in self.plain.sections))

    def take(self, *, has_large_model: bool) -> None:
        """Apply what the models have said since."""
        if not (self.plain and self.has_review):
            return
        if (scan := self.plain.reviewed(self.terms(has_large_model=has_large_model))) != self.scan:
            self.scan, self.has_news = scan, True
            vars(self).pop("findings", None)

    def completions(self, offset: int, *, is_asked_for: bool) -> list[Completion]:
        if not self.scan:
            return []
        engine, text = self.setup.engine, self.text.content
        return engine.completions(text, self.scan, offset, is_asked_for=is_asked_for)


@dataclass
class Document:
    """The editor's latest text, with its caches and at most one check, running or finished."""

    uri: str
    language_id: str
    version: int
    text: Text
    writer: Writer
    sections: SectionCache = field(default_factory=SectionCache)
    failure: str = ""  # Why its latest check could not be made.
    typing_at: int | None = None  # The end of the word that is being typed.
    is_holding: bool = False  # Whether that word has a finding that was kept back.
    check: "asyncio.Task[Checked | None] | None" = None
    advice: "asyncio.Task[None] | None" = None  # It follows the check, and names the fixes.
    review: "asyncio.Task[None] | None" = None  # The models'; it follows the check too.
    edited_at: int | None = None  # The end of the last edit.
    focus: int = 0  # Where the user last was.
    pause: asyncio.TimerHandle | None = None
    replacements: Replacements = field(default_factory=Replacements)
    left_alone: set[str] = field(default_factory=set)  # The words whose autocorrection was undone.

    @cached_property
    def path(self) -> Path | None:
        return path_of(self.uri)

    @property
    def is_being_checked(self) -> bool:
        return bool(self.check and not self.check.done())

    @property
    def finished_check(self) -> Checked | None:
        check = self.check
        return check.result() if check and check.done() and not check.cancelled() else None

    def apply(self, change: types.TextDocumentContentChangeEvent) -> None:
        self.typing_at = self.edited_at = None
        start, end = 0, len(self.text.content)
        if isinstance(change, types.TextDocumentContentChangePartial):
            start, end = self.text.offsets(change.range)
            self.focus, self.edited_at = start, start + len(change.text)
            # Editors send a few keystrokes at once; anything larger is a paste or a fix.
            is_keystroke = end - start <= 1 or not change.text
            if is_keystroke and end - start <= _KEYSTROKES and _TYPED.fullmatch(change.text):
                self.typing_at = start + len(change.text)
        removed, self.text = self.text.content[start:end], self.text.edited(change)
        self.replacements.move(start, removed, change.text, self.text.content)

    async def checked(self) -> Checked | None:
        """Wait for the check of the latest version. None if it failed, or the document closed."""
        while check := self.check:
            await asyncio.wait([check])
            if check is self.check:
                return None if check.cancelled() else check.result()
        return None

    def drop_check(self) -> None:
        for task in filter(None, (self.check, self.advice, self.review)):
            task.cancel()
        self.check = self.advice = self.review = None


def path_of(uri: str | None) -> Path | None:
    """None for what is not a file: `untitled:`, or the bare `file://` of a new Neovim buffer."""
    try:
        name = to_fs_path(_LOCAL_FILE.sub("file://", uri or ""))
    except ValueError:
        return None
    return Path(name) if name and "\0" not in name and Path(name).is_absolute() else None
