"""What it takes to read either checker's settings: their other files, and their patterns."""

import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from wordmend import WordmendError
from wordmend.service.settings import Ban, compile_pattern, parse_ban
from wordmend_server.workspace.settings._globs import match_seconds
from wordmend_server.workspace.settings._settings import path_from

_LONGEST_JOINED = 900  # A pattern is limited in its length.


class Files(NamedTuple):
    """The workspace's side. Each file that is asked for is followed, as the settings are."""

    lines: Callable[[Path, Path], list[str]]  # Of a file, which the second one names.
    exists: Callable[[Path], bool]
    is_veiled: Callable[[Path, Path], bool]  # See `Boundary.veil`.
    warn: Callable[[str], None]


class Reading:
    """Of the settings in `source`. What cannot be used is skipped with a warning."""

    def __init__(self, checker: str, source: Path, folder: Path, files: Files) -> None:
        self.folder = folder  # Where the checker would run.
        self.named: set[Path] = set()  # The files that the settings name.
        self._checker = checker
        self._source = source
        self._files = files
        self._is_veiled = files.is_veiled(source, source)

    def skip(self, key: str, reason: object = "it has no effect in wordmend") -> None:
        if not self._is_veiled:
            self._files.warn(
                f"{self._source}: the {self._checker} setting {key!r} is skipped: {reason}"
            )

    def path_of(self, written: str) -> Path:
        return path_from(written.replace("\0", ""), self.folder)

    def is_outside(self, written: str) -> bool:
        return self._files.is_veiled(self.path_of(written), self._source)

    def lines(self, written: str) -> list[str]:
        self.named.add(path := self.path_of(written))
        return self._files.lines(path, self._source)

    def patterns(self, key: str, sources: Iterable[str], flags: str = "") -> tuple[str, ...]:
        kept = []
        for source in filter(None, sources):
            try:
                compile_pattern(written := f"/{source}/{flags}")
                kept.append(written)
            except WordmendError as cause:
                self.skip(key, cause)
        return tuple(kept)

    def bans(self, pairs: Iterable[tuple[str, str]], file: str | None = None) -> tuple[Ban, ...]:
        """From typos and their fixes. Those of a file outside the project are never quoted."""
        is_veiled = self.is_outside(file) if file else self._is_veiled
        bans = []
        for word, fixes in pairs:
            with suppress(WordmendError):
                bans.append(parse_ban(word if is_veiled else f"{word} -> {fixes}"))
        return tuple(bans)

    def quotable(self, patterns: tuple[str, ...]) -> dict[str, tuple[str, ...]]:
        """The part of a layer that has these patterns to ignore."""
        return {"ignore_patterns": patterns, "veiled_patterns": patterns * self._is_veiled}


class Paths(NamedTuple):
    """Leaves out these files."""

    paths: frozenset[Path]

    def verdict(self, path: Path, is_folder: bool = False) -> bool:
        return path in self.paths


class Matching(NamedTuple):
    """Leaves out a file if a pattern is found in its path below `base`, as pre-commit does."""

    base: Path
    patterns: tuple[str, ...]

    def verdict(self, path: Path, is_folder: bool = False) -> bool:
        name = "" if is_folder else path_below(self.base, path)
        with suppress(TimeoutError):
            return bool(name) and any(
                compile_pattern(pattern).search(name, timeout=match_seconds())
                for pattern in self.patterns
            )
        return False


def path_below(base: Path, path: Path) -> str:
    """With slashes. Empty if it is not below."""
    depth = len(base.parts)
    return "/".join(path.parts[depth:]) if path.parts[:depth] == base.parts else ""


def any_of(texts: Iterable[str]) -> Iterator[str]:
    """A few patterns, which together match each of the texts."""
    joined = ""
    for escaped in map(re.escape, texts):
        if joined and len(joined) + len(escaped) > _LONGEST_JOINED:
            yield f"(?:{joined})"
            joined = ""
        joined += "|" * bool(joined) + escaped
    if joined:
        yield f"(?:{joined})"
