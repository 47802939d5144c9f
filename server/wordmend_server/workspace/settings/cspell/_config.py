"""Reads one cspell file. The names of dictionaries and patterns are not yet resolved."""

import os
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

from wordmend import WordmendError
from wordmend.service.languages import is_available, language_tag, what_to_install
from wordmend.service.settings import compile_pattern
from wordmend_server.workspace.settings._settings import path_from
from wordmend_server.workspace.settings.cspell._globs import CspellGlobs
from wordmend_server.workspace.settings.cspell._patterns import as_literal
from wordmend_server.workspace.settings.cspell._tables import (
    SCRIPT_ENDINGS,
    folder_of,
    load_table,
    strings,
    table_entries,
    tables,
)

_SWITCHES = ("enabled", "caseSensitive", "allowCompoundWords", "noConfigSearch")
_HONOURED = [
    "words",
    "userWords",
    "ignoreWords",
    "flagWords",
    "dictionaries",
    "dictionaryDefinitions",
    "noSuggestDictionaries",
    "language",
    "languageId",
    "locale",
    "local",
    "languageSettings",
    "overrides",
    "filename",
    "import",
    "files",
    "ignorePaths",
    "globRoot",
    "patterns",
    "ignoreRegExpList",
    "includeRegExpList",
    "minWordLength",
    "enabledFileTypes",
    "enableFiletypes",
    "customDictionaries",
]
# These describe the file, tune cspell's own running, or ask for what we do anyway.
_HARMLESS = [
    "$schema",
    "version",
    "id",
    "name",
    "description",
    "readonly",
    "cache",
    "engines",
    "reporters",
    "failFast",
    "showStatus",
    "spellCheckDelayMs",
    "numSuggestions",
    "suggestionsTimeout",
    "suggestionNumChanges",
    "useGitignore",
    "gitignoreRoot",
    "maxNumberOfProblems",
    "maxDuplicateProblems",
]
_KNOWN = {*_SWITCHES, *_HONOURED, *_HARMLESS}


class Dictionary(NamedTuple):
    """A file of words, words that are written in the settings, or both."""

    path: Path | None
    entries: tuple[tuple[str, bool], ...]  # Each word, and whether it is forbidden.
    ignored: tuple[str, ...]
    is_suggested: bool = True
    is_on: bool = False  # Without being named in `dictionaries`.


@dataclass(frozen=True, eq=False)
class Part:
    """The settings of one table: a file's own, an override, or an item of `languageSettings`."""

    source: Path
    values: dict[str, Any]  # By cspell's key. Of these, a later part's replace an earlier one's.
    own: Dictionary
    definitions: dict[str, Dictionary]
    wanted: list[str]
    unsuggested: list[str]
    patterns: dict[str, list[str]]
    ignored_patterns: list[str]
    ignored_paths: CspellGlobs | None
    file_types: dict[str, bool]
    by_language: list["ForLanguage"]


class ForLanguage(NamedTuple):
    """An item of `languageSettings`. An empty list stands for all."""

    file_types: list[str]
    locales: list[str]
    part: Part


@dataclass(frozen=True, eq=False)
class Config:
    """One cspell file. Those that it imports apply before it."""

    part: Part
    overrides: list[tuple[CspellGlobs, Part]]
    files: CspellGlobs | None
    imports: list[Path]
    unhonoured: list[str]  # Keys.


def parse_config(text: str, path: Path, warn: Callable[[str], None]) -> Config | None:
    if path.suffix in SCRIPT_ENDINGS:
        warn(f"{path}: skipped, because wordmend never runs a JavaScript config")
        return None
    table = load_table(text, path)
    return None if table is None else _Reader(table, path, warn).config(table)


def _switch(value: object) -> bool | None:
    """YAML is read with every value as a string."""
    return {"true": True, "false": False}.get(str(value).lower())


def _names(table: dict[str, Any], key: str) -> list[str]:
    return re.findall(r"[^\s,;|]+", ",".join(strings(table, key)).lower())


class _Reader:
    """Reads the tables of one file.

    A bad language, pattern or dictionary is skipped with a warning; a bad glob is an error.
    """

    def __init__(self, table: dict[str, Any], path: Path, warn: Callable[[str], None]) -> None:
        self._path = path
        self._warn: Callable[[str], None] = lambda message: warn(f"{path}: {message}")
        self._is_editors = path.name == "settings.json"
        self._unhonoured: list[str] = []
        self._root = folder_of(path)
        for written in strings(table, "globRoot"):
            if "$" not in written:
                self._root = path_from(written, path.parent)

    def config(self, table: dict[str, Any]) -> Config:
        part = self._part(table)
        overrides = [
            (globs, self._part(override))
            for override in tables(table, "overrides")
            if (globs := self._globs(override, "filename"))
        ]
        files = self._globs(table, "files", nested=False)
        # VS Code has many more keys, which are about its own display.
        unhonoured = [] if self._is_editors else self._unhonoured
        return Config(part, overrides, files, list(self._imports(table)), unhonoured)

    def _part(self, table: dict[str, Any], *, is_for_language: bool = False) -> Part:
        self._unhonoured += (key for key in table if key not in _KNOWN)
        return Part(
            self._path,
            self._values(table),
            Dictionary(None, tuple(table_entries(table)), tuple(strings(table, "ignoreWords"))),
            dict(self._definitions(table)),
            [name.strip() for name in strings(table, "dictionaries")],
            strings(table, "noSuggestDictionaries"),
            {
                definition["name"].lower(): self._patterns(definition, "pattern")
                for definition in tables(table, "patterns")
                if isinstance(definition.get("name"), str)
            },
            self._patterns(table, "ignoreRegExpList"),
            self._globs(table, "ignorePaths"),
            _file_types(table),
            [
                ForLanguage(
                    _names(block, "languageId"),
                    _names(block, "locale") or _names(block, "local"),
                    self._part(block, is_for_language=True),
                )
                for block in ([] if is_for_language else tables(table, "languageSettings"))
            ],
        )

    def _values(self, table: dict[str, Any]) -> dict[str, Any]:
        length = str(table.get("minWordLength"))
        values = {
            **{key: _switch(table.get(key)) for key in _SWITCHES},
            "minWordLength": int(length) if re.fullmatch("[0-9]{1,4}", length) else None,
            "language": self._languages(table) or None,
            "locale": _names(table, "language") or None,
            "languageId": _names(table, "languageId") or None,
            "includeRegExpList": self._patterns(table, "includeRegExpList") or None,
        }
        return {key: value for key, value in values.items() if value is not None}

    def _imports(self, table: dict[str, Any]) -> Iterator[Path]:
        folder = self._path.parent
        for name in strings(table, "import"):
            if name.startswith((".", "/", "~")) or os.path.isfile(folder / name):
                yield path_from(name, folder)
            elif not name.startswith("@cspell/"):  # Those are dictionaries like our own.
                if installed := _in_package(name, folder):
                    yield installed
                else:
                    self._warn(f"import {name!r} is skipped, because it is not a local file")

    def _globs(self, table: dict[str, Any], key: str, *, nested: bool = True) -> CspellGlobs | None:
        globs = [(self._root, glob) for glob in strings(table, key)]
        for listed in tables(table, key):
            roots = (root for root in strings(listed, "root") if "$" not in root)
            root = next((path_from(root, self._path.parent) for root in roots), self._root)
            globs += ((root, glob) for glob in strings(listed, "glob"))
        try:
            return CspellGlobs(globs, nested=nested) if globs else None
        except WordmendError as cause:
            raise WordmendError(f"{self._path}: {key}: {cause}") from None

    def _languages(self, table: dict[str, Any]) -> tuple[str, ...]:
        tags = []
        for written in ",".join(strings(table, "language")).replace(",", " ").split():
            try:
                tags.append(language_tag(written))
            except WordmendError as cause:
                self._warn(f"language: {cause}")
        # cspell skips a language that it lacks, and checks in the others.
        kept = tuple(filter(is_available, tags)) or tuple(tags)
        for missing in sorted(set(tags) - set(kept)):
            self._warn(f"language: {missing} is skipped; {what_to_install(missing)}")
        return kept

    def _definitions(self, table: dict[str, Any]) -> Iterator[tuple[str, Dictionary]]:
        custom = table.get("customDictionaries")
        editors = [
            {"name": name, **entry, "addWords": True}
            for name, entry in (custom.items() if isinstance(custom, dict) else ())
            if isinstance(entry, dict)
        ]
        for definition in (*tables(table, "dictionaryDefinitions"), *editors):
            written = "/".join([*strings(definition, "path"), *strings(definition, "file")])
            dictionary = Dictionary(
                self._list(written) if written else None,
                tuple(table_entries(definition)),
                tuple(strings(definition, "ignoreWords")),
                not _switch(definition.get("noSuggest")),
                bool(_switch(definition.get("addWords"))),
            )
            yield next(iter(strings(definition, "name")), written).strip(), dictionary

    def _list(self, written: str) -> Path | None:
        if "://" in written or re.search(r"\.b?trie", written):
            self._warn(f"{written!r} is skipped, because it is not a local word list")
            return None
        written = re.sub(r"\$\{(?:workspace[^}]*|cwd)\}", lambda _: str(self._root), written)
        path = path_from(written, self._root if self._is_editors else self._path.parent)
        return path if os.path.lexists(path) else _in_package(written, self._path.parent) or path

    def _patterns(self, table: dict[str, Any], key: str) -> list[str]:
        kept = []
        for written in strings(table, key):
            try:
                compile_pattern(as_literal(written))
                kept.append(written)
            except WordmendError as cause:
                self._warn(f"{key}: {cause}")
        return kept


def _file_types(table: dict[str, Any]) -> dict[str, bool]:
    types = {
        kind.lstrip("!"): not kind.startswith("!") for kind in _names(table, "enableFiletypes")
    }
    if isinstance(switches := table.get("enabledFileTypes"), dict):
        types |= {name.lower(): _switch(value) is not False for name, value in switches.items()}
    return types


def _in_package(name: str, folder: Path) -> Path | None:
    """A file of an installed npm package; for a package's bare name, its cspell settings."""
    for above in (folder, *folder.parents):
        path = above / "node_modules" / name
        for candidate in (path, path / "cspell-ext.json", path / "cspell.json"):
            if os.path.isfile(candidate):
                return Path(os.path.normpath(candidate))
    return None
