"""Checking one file under its settings."""

from collections.abc import Callable, Collection, Generator, Iterator, Mapping
from functools import partial
from pathlib import Path, PurePath
from typing import NamedTuple

from wordmend import Finding
from wordmend.service import (
    Engine,
    Fixes,
    Habits,
    Kind,
    Scan,
    ScanOptions,
    SectionCache,
    Standard,
    allowed_fixes,
    details_of,
    rules_on,
    severity_of,
    sure_fixes,
    why_not_reported,
    written_text,
)
from wordmend.service.languages import MissingLanguageError
from wordmend.service.model import Model
from wordmend.service.settings import Limits, past_limit
from wordmend_server.workspace.decoding import line_starts
from wordmend_server.workspace.discovery import is_message_of_git, other_texts
from wordmend_server.workspace.settings import Settings, typo_lists

_MEGABYTE = 1 << 20


class Setup(NamedTuple):
    """All that it takes to check one file. It is a snapshot, so ask for a new one for each check.

    The engine is found or made only when it is used.
    """

    find_engine: Callable[[], Engine]
    settings: Settings
    path: Path | None
    warn: Callable[[str], None]
    model: Model | None = None
    is_open: bool = False  # In an editor.
    has_unread_settings: bool = False  # They may exclude the file, so it must not be changed.
    find_habits: Callable[[], Habits] = Habits

    @property
    def habits(self) -> Habits | None:
        """For a menu that a person sees. A report and `--fix` are the same for everyone."""
        return (self.settings.remember_choices and self.find_habits()) or None

    @property
    def is_thorough(self) -> bool:
        """Whoever installs the language model has chosen to wait for whole sentences."""
        by_default = self.is_open or self.model is not None
        return by_default if self.settings.thorough is None else self.settings.thorough

    @property
    def engine(self) -> Engine:
        """Raises `MissingLanguageError` if the settings name a language that is not there."""
        return self.find_engine()

    def scan(
        self,
        text: str,
        sections: SectionCache,
        language_id: str | None = None,
        ignored: Collection[str] = (),
        lines: Collection[int] | None = None,
    ) -> Generator[None, None, Scan | None]:
        """In short steps. None for a document that is not checked.

        If only the findings on some `lines` are wanted, others may be left out.
        """
        limits = Limits(**self.settings.limits)
        if self.is_left_out:
            return None
        written = written_text(text, self.path.name) if self.path else text
        if complaint := self.complaint_of_size(len(written)):
            self.warn(complaint)
            return None
        options = self._options(language_id, ignored)
        if lines is not None:
            starts = [*line_starts(text), len(text)]
            spans = ((starts[line - 1], starts[line]) for line in lines if line < len(starts))
            options = options._replace(focus=tuple(spans))
        steps = self.engine.scan(text, options, sections, self._warn_of_file)
        try:
            scan = yield from steps
        except MissingLanguageError as error:  # One that the document chose for itself.
            self.warn(str(error))
            return None
        if not scan.is_whole:
            self._warn_of_file(
                past_limit(limits, "findings", "the rest of its findings are not shown")
            )
        return scan

    def why_not_reported(
        self, text: str, offset: int, language_id: str | None, ignored: Collection[str]
    ) -> Generator[None, None, str]:
        return why_not_reported(self.engine, text, offset, self._options(language_id, ignored))

    def check_file_name(self, path: Path) -> list[Finding]:
        """The last name of this file's path, or of a folder above it."""
        options = self._options()._replace(folders=path.parent.parts)
        return self.engine.check_file_name(path.name, options)

    def _options(
        self, language_id: str | None = None, ignored: Collection[str] = ()
    ) -> ScanOptions:
        settings, name = self.settings, self.path.name if self.path else None
        switches = {
            Kind.COMMENT: settings.comments,
            Kind.STRING: settings.strings,
            Kind.NAME: settings.names,
        }
        section = typo_lists.SECTIONS.get(name or "")
        return ScanOptions(
            language_id,
            name,
            frozenset(kind for kind in Kind if switches.get(kind, True)),
            rules_on(settings.severities),
            (*settings.ignore_words, *ignored),
            (*settings.ignore_patterns, *filter(None, [section])),
            Limits(**settings.limits).findings,
            only_patterns=settings.only_patterns,
            named_patterns=tuple(settings.named_patterns.items()),
            is_thorough=self.is_thorough,
            learns=settings.learn,
            folders=self.path.parent.parts if self.path else (),
            ignored_word_patterns=settings.ignore_word_patterns,
            ignored_name_patterns=settings.ignore_name_patterns,
        )

    def complaint_of_size(self, size: int) -> str | None:
        limits = Limits(**self.settings.limits)
        if size <= limits.document_megabytes * _MEGABYTE:
            return None
        return self._named(past_limit(limits, "document_megabytes", "the document is not checked"))

    @property
    def is_left_out(self) -> bool:
        if self.path and is_message_of_git(self.path):  # Who excludes `.git` does not mean that.
            return False
        cspell_lists = (listed.path for listed in self.settings.cspell_lists)
        lists = (
            *self.settings.word_lists,
            *cspell_lists,
            *self.settings.rules,
            *self.settings.own_files,
        )
        return bool(self.path and (self.path in lists or self.settings.excludes(self.path)))

    def sure_fixes(
        self,
        text: str,
        scan: Scan,
        root: Path | None,
        language_id: str | None = None,
        can_encode: Callable[[str], bool] = bool,
        is_wanted: Callable[[Finding], bool] = bool,
    ) -> Generator[None, None, Fixes]:
        def is_to_be_fixed(finding: Finding) -> bool:
            # cspell's dictionaries mix dialects, so its `language` is no wish to have them changed.
            is_kept = self.settings.has_loose_dialect and details_of(finding).is_dialect
            return not is_kept and is_wanted(finding)

        fixes = yield from sure_fixes(
            self.engine,
            text,
            scan,
            self.path_in(root),
            language_id,
            is_wanted=is_to_be_fixed,
            repository=self._repository(root),
            can_encode=can_encode,
        )
        if fixes.changes and self.has_unread_settings:
            return Fixes([], "it is not fixed, because settings that may exclude it cannot be read")
        return fixes

    def allowed_fixes(
        self,
        text: str,
        scan: Scan,
        wanted: Mapping[Finding, str],
        root: Path | None,
        language_id: str | None = None,
    ) -> Generator[None, None, Fixes]:
        """Those of a user's own fixes that stand where `sure_fixes` may write."""
        path, repository = self.path_in(root), self._repository(root)
        return allowed_fixes(
            self.engine, text, scan, wanted, path, language_id, repository=repository
        )

    def _repository(self, root: Path | None) -> Callable[[], Iterator[str]] | None:
        return partial(other_texts, self.path, root) if self.path and root else None

    def path_in(self, root: Path | None) -> PurePath | None:
        """Within the project, so that the folders above it say nothing of the file."""
        if self.path is None:
            return None
        is_inside = root and self.path.is_relative_to(root)
        return self.path.relative_to(root) if root and is_inside else PurePath(self.path.name)

    def standard(self, root: Path | None) -> Standard:
        own = self.settings
        checkers = own.has_cspell, own.has_typo_list, own.has_loose_dialect
        return Standard(self.engine, own.fail_on, *checkers, self.path_in(root))

    def severity(self, finding: Finding) -> str:
        return severity_of(finding, self.settings.severities)

    def _warn_of_file(self, message: str) -> None:
        for pattern in self.settings.veiled_patterns:
            message = message.replace(repr(pattern), "from a file outside the project")
        self.warn(self._named(message))

    def _named(self, message: str) -> str:
        return f"{self.path}: {message}" if self.path else message
