"""Files that are read again when they change. One that goes bad keeps its last good content."""

import gzip
import io
import os
import time
import zlib
from abc import ABC, abstractmethod
from collections.abc import Callable
from contextlib import suppress
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from wordmend import WordList, WordmendError
from wordmend.service import Habits
from wordmend.service.settings import Ban, RuleTable, rules_in
from wordmend_server.workspace import _disk
from wordmend_server.workspace.decoding import LINE_END, decode, toml_table
from wordmend_server.workspace.settings import cspell, typo_lists
from wordmend_server.workspace.settings._choice_file import parse_choices
from wordmend_server.workspace.settings._importers import cspell_list, vim_list
from wordmend_server.workspace.settings._settings import Layer, parse_layer
from wordmend_server.workspace.settings._word_file import Listed, Listing, entry_from, parse_words

_LARGEST = 50_000_000
_WARNINGS_SHOWN = 3
_MOST_LOOKS, _MOST_LISTED = 10, 500


class Problem(NamedTuple):
    """A message that is fit to show a user. An error makes the command line exit with 2."""

    message: str
    is_error: bool = True


Report = Callable[[Problem], None]


def veiled(report: Report, shown: Path) -> Report:
    """Reports that a file has a problem, but not which: any detail could quote the file."""
    said = False

    def without_detail(problem: Problem) -> None:
        nonlocal said
        what = "cannot be used" if problem.is_error else "is partly skipped"
        if problem.is_error or not said:
            said = True
            message = f"{shown}: {what}; the reason is not shown for a file outside the project"
            report(problem._replace(message=message))

    return without_detail


def _stamp(status: os.stat_result) -> tuple[int, ...] | None:
    """What changes when a file does; None while it is too young for that to be relied on."""
    if abs(time.time_ns() - status.st_mtime_ns) <= _disk.TIME_GRAIN_NS:
        return None
    return status.st_ino, status.st_size, status.st_mtime_ns, status.st_ctime_ns


def _read(path: Path) -> bytes:
    with _disk.open_regular(path, "r") as file, io.BufferedReader(file) as stream:
        data = (gzip.GzipFile(fileobj=stream) if path.suffix == ".gz" else stream).read(
            _LARGEST + 1
        )
    if len(data) > _LARGEST:
        raise OSError(f"it is larger than {_LARGEST // 1_000_000} MB")
    return data


class Folder:
    """Which names a folder has, of those that it was asked about. One `stat` shows a change."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self._has: dict[str, bool] = {}
        self._among: dict[tuple[str, ...], list[Path]] = {}
        self._stamp = self._look()

    def has(self, name: str) -> bool:
        if name not in self._has:
            self._has[name] = os.path.lexists(os.path.join(self._path, name))
        return self._has[name]

    def among(self, names: tuple[str, ...]) -> list[Path]:
        """Those that it has."""
        if names not in self._among:
            if len(names) > _MOST_LOOKS:
                self._rule_out(names)
            self._among[names] = [self._path / name for name in names if self.has(name)]
        return self._among[names]

    def refresh(self) -> bool:
        known, self._stamp = self._stamp, self._look()
        if known and known == self._stamp:
            return False
        before, self._has, self._among = self._has, {}, {}
        changes = [self.has(name) != had for name, had in before.items()]
        return any(changes)

    def _rule_out(self, names: tuple[str, ...]) -> None:
        """One listing spares many looks. Only a look shows whether case counts here."""
        with suppress(OSError), os.scandir(self._path) as entries:
            listed = {entry.name.lower() for entry in islice(entries, _MOST_LISTED)}
            if next(entries, None) is None:
                absent = (name for name in names if name.lower() not in listed)
                self._has = dict.fromkeys(absent, False) | self._has

    def _look(self) -> tuple[int, ...] | None:
        try:
            return _stamp(self._path.stat())
        except OSError:
            return (0,)


class Source(ABC):
    """Polled, not watched: that works through symbolic links, on any file system, in any editor."""

    def __init__(self, path: Path, report: Report) -> None:
        self.path = path
        self._target = os.path.realpath(path)
        self._report = report
        self.is_unread = False  # It is there, and has never had a content that could be used.
        self._has_content = False
        self._stamp: object = None
        self._seen: bytes | str | None = None  # The content, why it is unreadable, or no file.

    @property
    def exists(self) -> bool:
        return self._seen is not None

    @property
    def is_redirected(self) -> bool:
        """Whether a link on its path has changed, so that it may now lie outside the project."""
        return os.path.realpath(self.path) != self._target

    @abstractmethod
    def _load(self, text: str | None) -> None:
        """Take in new content, or None for no file; or raise `WordmendError` and change nothing."""

    def refresh(self) -> bool:
        """Catch up with the disk. Return whether anything changed."""
        seen = self._look()
        if seen == self._seen:
            return False
        self._seen = seen
        try:
            if isinstance(seen, str):
                raise WordmendError(f"{self.path}: cannot be read: {seen}")
            self._load(None if seen is None else decode(seen, self.path).text)
        except WordmendError as error:
            self._report(Problem(str(error)))
            self.is_unread = not self._has_content
            return False
        self.is_unread, self._has_content = False, seen is not None
        return True

    def _look(self) -> bytes | str | None:
        known, self._stamp = self._stamp, None
        try:
            status = self.path.stat()
            stamp = _stamp(status)
            seen = self._seen if stamp and stamp == known else _read(self.path)
        except (FileNotFoundError, NotADirectoryError):
            return None
        except (OSError, EOFError, zlib.error) as cause:
            return str(getattr(cause, "strerror", None) or cause)
        self._stamp = stamp
        return seen


class WordSource(Source):
    """A word list on disk. `words` is None while it has none; a small edit changes it in place."""

    def __init__(self, path: Path, report: Report) -> None:
        super().__init__(path, report)
        self.words: WordList | None = None
        self.bans: tuple[Ban, ...] = ()  # Those that say more than `words` can.
        self._forbidden_by_word: dict[str, bool] = {}
        self._warnings: list[str] = []
        self._text = ""

    def _parse(self, text: str) -> Listing:
        if self.path.suffix != ".add":
            return parse_words(text, self.path)
        listing = Listing([], [])  # Vim's 'spellfile', which we read and never write.
        for word, forbidden in vim_list(text, self.path):
            with suppress(WordmendError):
                listing.words.append(entry_from(word, forbidden))
        return listing

    def _load(self, text: str | None) -> None:
        known, self._text = self._text, text or ""
        if self.words and known.endswith("\n") and self._text.startswith(known):
            listed, warnings = self._parse(self._text[len(known) :])
            if not (warnings or _bans_among(listed)):  # A warning would have the wrong line.
                self._append(self.words, listed)
                return
        listed, warnings = self._parse(self._text)
        if warnings != self._warnings:
            self._warnings = warnings
            for warning in warnings[:_WARNINGS_SHOWN]:
                self._report(Problem(warning, is_error=False))
            if more := len(warnings[_WARNINGS_SHOWN:]):
                self._report(Problem(f"{self.path}: {more} more lines skipped", is_error=False))

        self.bans = _bans_among(listed)
        listed = [entry for entry in listed if not entry.ban.is_phrase]
        old = self._forbidden_by_word
        new = {entry.word: False for entry in listed}
        new |= {entry.word: True for entry in listed if entry.forbidden}
        self._forbidden_by_word = new
        changed = new.items() - old.items()
        removed = old.keys() - new.keys()
        if not new:
            self.words = None
        elif self.words is None or len(changed) + len(removed) > len(new) // 2 + 100:
            self.words = WordList(
                (word for word in new if not new[word]), forbidden=filter(new.get, new)
            )
        else:
            for word in removed:
                self.words.remove(word)
            for word, forbidden in changed:
                (self.words.forbid if forbidden else self.words.add)(word)

    def _append(self, words: WordList, listed: list[Listed]) -> None:
        for word, forbidden, *_ in listed:
            if not self._forbidden_by_word.get(word):
                self._forbidden_by_word[word] = forbidden
                (words.forbid if forbidden else words.add)(word)


def _bans_among(listed: list[Listed]) -> tuple[Ban, ...]:
    return tuple(entry.ban for entry in listed if entry.fixes or " " in entry.word)


class CspellListSource(WordSource):
    """A word list in cspell's syntax. Entries that are not words are skipped without a warning."""

    def _parse(self, text: str) -> Listing:
        return Listing([entry_from(*entry) for entry in cspell_list(text)], [])


class SpareListSource(CspellListSource):
    """A list that only a directive turns on. cspell may never open it, so a fault is no error."""

    def __init__(self, path: Path, report: Report) -> None:
        super().__init__(path, lambda problem: report(problem._replace(is_error=False)))


class CspellSource(Source):
    """A cspell settings file. `config` is None if it is missing, a script, or not about cspell."""

    def __init__(self, path: Path, report: Report) -> None:
        super().__init__(path, report)
        self.config: cspell.Config | None = None

    def _load(self, text: str | None) -> None:
        def warn(message: str) -> None:
            self._report(Problem(message, is_error=False))

        self.config = None if text is None else cspell.parse_config(text, self.path, warn)


class TextSource(Source):
    """A file of lines that another checker's settings name."""

    def __init__(self, path: Path, report: Report) -> None:
        super().__init__(path, report)
        self.lines: list[str] = []

    def _load(self, text: str | None) -> None:
        self.lines = LINE_END.split(text) if text else []


class TypoListSource(Source):
    """A file that may have settings for typos or codespell. `found` has none if it does not."""

    def __init__(self, path: Path, report: Report) -> None:
        super().__init__(path, report)
        self.found = typo_lists.Found()

    def _load(self, text: str | None) -> None:
        self.found = typo_lists.read_settings(text or "", self.path)


class ChoiceSource(Source):
    """The record of chosen fixes. No check needs it, so a fault in it is no error."""

    def __init__(self, path: Path, report: Report) -> None:
        super().__init__(path, lambda problem: report(problem._replace(is_error=False)))
        self.habits = Habits()

    def _load(self, text: str | None) -> None:
        self.habits = Habits(parse_choices(text or "", self.path))


class RuleSource(Source):
    """A rule file, compiled on each change. `table` is None until it has been read well."""

    def __init__(self, path: Path, report: Report) -> None:
        super().__init__(path, report)
        self.table: RuleTable | None = None

    def _load(self, text: str | None) -> None:
        self.table = None if text is None else rules_in(text, self.path)


class SettingsSource(Source):
    """A TOML settings file. `layer` is None if it is missing, or a pyproject.toml without ours."""

    def __init__(self, path: Path, report: Report) -> None:
        super().__init__(path, report)
        self.layer: Layer | None = None

    def _load(self, text: str | None) -> None:
        shared = self.path.name == "pyproject.toml"
        # A pyproject.toml that does not mention us is not ours to complain about.
        if text is None or (shared and "wordmend" not in text):
            self.layer = None
            return
        table = toml_table(text, self.path)
        if shared:
            tools = table.get("tool")
            if not isinstance(tools, dict) or "wordmend" not in tools:
                self.layer = None
                return
            table = tools["wordmend"]
        self.layer = parse_layer(table, self.path, self.path.parent)
