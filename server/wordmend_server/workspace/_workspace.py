"""Gives each file the engine and the settings that hold for it."""

import os
from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache, partial
from pathlib import Path
from typing import TypeVar

from wordmend import WordList
from wordmend.service import (
    CheckerInputs,
    Compile,
    DictionaryCache,
    Engine,
    Limits,
    ProjectIndex,
    shipped_rules,
)
from wordmend_server.workspace import _cspell, _places
from wordmend_server.workspace._dictionaries import compile_once
from wordmend_server.workspace._settings import Layer, Settings, merge
from wordmend_server.workspace._setup import Setup
from wordmend_server.workspace._sources import (
    CspellListSource,
    CspellSource,
    Folder,
    Problem,
    Report,
    RuleSource,
    SettingsSource,
    Source,
    WordSource,
)

_ENGINES_KEPT = 16
_FOLDERS_KEPT = 100
_WARNINGS_KEPT = 1000

_SourceKind = TypeVar("_SourceKind", bound=Source)


class Workspace:
    """Gives each file its settings and engine, from cached files that `refresh` reads again.

    Both front ends use it, so the editor and the command line agree.
    """

    def __init__(self, report: Report, compile_one: Compile = compile_once) -> None:
        self._report = report
        self._dictionaries = DictionaryCache(_places.dictionary_folder(), compile_one, self._warn)
        self._user_settings = _places.user_folder() / _places.SETTINGS
        self._personal_words = _places.personal_words()
        self._folders: dict[Path, Folder] = {}
        self._sources: dict[tuple[type[Source], Path], Source] = {}
        self._warned: set[str] = set()
        self._engine = lru_cache(_ENGINES_KEPT)(self._new_engine)
        self._inline_words = lru_cache(_ENGINES_KEPT)(_new_word_list)

    def settings(
        self,
        folder: Path | None,
        name: str | None = None,
        *,
        editor: Iterable[Layer] = (),
        flags: Iterable[Layer] = (),
    ) -> Settings:
        """For the file `name` in `folder`, which is absolute; None for a text with no path."""
        folders = _places.upwards(folder) if folder else ()
        user = self._source(SettingsSource, self._user_settings).layer or {}
        layers = [user, *editor, *self._cspell_layers(folders), self._own_layer(folders), *flags]
        return merge(layers, folder / name if folder and name else None)

    def setup(
        self,
        folder: Path | None,
        name: str | None = None,
        *,
        editor: Iterable[Layer] = (),
        flags: Iterable[Layer] = (),
        project: Callable[[], ProjectIndex | None] = lambda: None,
    ) -> Setup:
        """`project` is asked for the project's corpus only if the settings allow learning."""
        settings = self.settings(folder, name, editor=editor, flags=flags)
        above = self._existing(_places.upwards(folder) if folder else (), [_places.WORKSPACE_WORDS])
        sources = [
            *(self._source(WordSource, path) for path in (self._personal_words, *above)),
            *(self._named(WordSource, path) for path in settings.word_lists),
            *(self._named(CspellListSource, path) for path in settings.cspell_lists),
        ]
        lists = [source.words for source in dict.fromkeys(sources) if source.words]
        if settings.words or settings.forbidden_words:
            lists.append(self._inline_words(settings.words, settings.forbidden_words))
        path = folder / name if folder and name else None
        rules = (
            self._named(RuleSource, it).table if isinstance(it, Path) else shipped_rules(it)
            for it in dict.fromkeys((settings.keyboard, *settings.rules))
        )
        inputs = CheckerInputs(
            settings.languages,
            tuple(lists),
            tuple(filter(None, rules)),
            Limits(**settings.limits),
            project() if settings.learn else None,
        )
        times = tuple(map(_changed_at, settings.languages))
        return Setup(partial(self._engine, inputs, times), settings, path, self._warn)

    def forget_engines(self) -> None:
        """They hold on to a project's corpus, so drop them when there is a newer one."""
        self._engine.cache_clear()

    def refresh(self) -> bool:
        """Read again the files that changed. Return whether any did."""
        changes = [folder.refresh() for folder in self._folders.values()]
        changes += [source.refresh() for source in self._sources.values()]
        return any(changes)

    def keep_only(self, folders: Iterable[Path]) -> None:
        """Stop following the files that bear on none of these folders, once they are many.

        Until then they stay, since a document that was closed is often opened again.
        """
        if len(self._folders) > _FOLDERS_KEPT:
            kept = {above for folder in folders for above in _places.upwards(folder)}
            kept.add(self._personal_words.parent)
            self._sources = {key: it for key, it in self._sources.items() if it.path.parent in kept}
            self._folders = {}
            self._warned.clear()

    def _new_engine(self, inputs: CheckerInputs, _language_times: tuple[int, ...]) -> Engine:
        """The times are in the cache's key, so a lexicon that is built again is opened again."""
        return Engine(inputs, self._dictionaries, self._warn)

    def _own_layer(self, folders: Iterable[Path]) -> Layer:
        for path in self._existing(folders, [_places.SETTINGS, "pyproject.toml"]):
            if (layer := self._source(SettingsSource, path).layer) is not None:
                return layer
        return {}

    def _cspell_layers(self, folders: tuple[Path, ...]) -> Iterator[Layer]:
        vscode = [it / ".vscode" for it in folders if self._folder(it).has(".vscode")]
        for paths in (self._existing(vscode, ["settings.json"]), self._cspell_files(folders)):
            for path in paths:
                if self._source(CspellSource, path).config:
                    yield from self._with_imports(path, set())
                    break

    def _cspell_files(self, folders: Iterable[Path]) -> Iterator[Path]:
        for folder in folders:
            for inner, names in _cspell.PLACES:
                if not inner or self._folder(folder).has(inner):
                    yield from self._existing([folder / inner], names)

    def _with_imports(self, path: Path, seen: set[Path]) -> Iterator[Layer]:
        if path not in seen and len(seen) < _FOLDERS_KEPT:
            seen.add(path)
            if config := self._named(CspellSource, path).config:
                for imported in config.imports:
                    yield from self._with_imports(imported, seen)
                yield config.layer

    def _existing(self, folders: Iterable[Path], names: list[str]) -> Iterator[Path]:
        for folder in folders:
            yield from (folder / name for name in filter(self._folder(folder).has, names))

    def _folder(self, path: Path) -> Folder:
        if path not in self._folders:
            self._folders[path] = Folder(path)
        return self._folders[path]

    def _named(self, kind: type[_SourceKind], path: Path) -> _SourceKind:
        """A file that a setting names, and that so ought to exist."""
        source = self._source(kind, path)
        if not source.exists:
            self._warn(f"{path}: a setting names this file, but it does not exist")
        return source

    def _source(self, kind: type[_SourceKind], path: Path) -> _SourceKind:
        source = self._sources.get((kind, path))
        if not isinstance(source, kind):
            source = self._sources[kind, path] = kind(path, self._report)
            source.refresh()
        return source

    def _warn(self, message: str) -> None:
        if message not in self._warned:
            if len(self._warned) > _WARNINGS_KEPT:
                self._warned.clear()
            self._warned.add(message)
            self._report(Problem(message, is_error=False))


def _changed_at(language: str) -> int:
    try:
        return os.stat(language).st_mtime_ns if os.path.isabs(language) else 0
    except OSError:
        return 0


def _new_word_list(words: tuple[str, ...], forbidden: tuple[str, ...]) -> WordList:
    return WordList(words, forbidden=forbidden)
