"""Gives each folder the checker and the settings that hold there."""

from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple, TypeVar

from wordmend import Checker, WordList
from wordmend_server.workspace import _places
from wordmend_server.workspace._settings import Layer, Settings, merge
from wordmend_server.workspace._sources import Report, SettingsSource, Source, WordSource

_CHECKERS_KEPT = 16
_SOURCES_KEPT = 100

_SourceKind = TypeVar("_SourceKind", WordSource, SettingsSource)


class Setup(NamedTuple):
    checker: Checker
    settings: Settings


class Workspace:
    """Both front ends ask here, so the editor and the command line agree."""

    def __init__(self, report: Report) -> None:
        self._report = report
        self._user_settings = _places.user_folder() / _places.SETTINGS
        self._personal_words = _places.personal_words()
        self._sources: dict[Path, Source] = {}
        self._checkers: dict[tuple[tuple[str, ...], tuple[WordList, ...]], Checker] = {}

    def setup(
        self, folder: Path | None, *, editor: Iterable[Layer] = (), flags: Iterable[Layer] = ()
    ) -> Setup:
        """For a file in `folder`, which is absolute; None for a text that belongs nowhere."""
        folders = _places.upwards(folder) if folder else ()
        user = self._source(SettingsSource, self._user_settings).layer or {}
        settings = merge([user, *editor, self._project_layer(folders), *flags])

        paths = [self._personal_words, *(above / _places.WORKSPACE_WORDS for above in folders)]
        lists = tuple(filter(None, (self._source(WordSource, path).words for path in paths)))
        key = (settings.languages, lists)
        checker = self._checkers.pop(key, None) or Checker(settings.languages, word_lists=lists)
        self._checkers[key] = checker
        if len(self._checkers) > _CHECKERS_KEPT:
            del self._checkers[next(iter(self._checkers))]
        return Setup(checker, settings)

    def refresh(self) -> bool:
        """Read again the files that changed. Return whether any did."""
        changes = [source.refresh() for source in self._sources.values()]
        return any(changes)

    def keep_only(self, folders: Iterable[Path]) -> None:
        """Stop following the project files that bear on none of these folders, once they are many.

        Until then they stay, since a document that was closed is often opened again.
        """
        if len(self._sources) <= _SOURCES_KEPT:
            return
        kept = {above for folder in folders for above in _places.upwards(folder)}
        kept.add(self._personal_words.parent)
        self._sources = {path: it for path, it in self._sources.items() if path.parent in kept}

    def _project_layer(self, folders: Iterable[Path]) -> Layer:
        for folder in folders:
            for name in (_places.SETTINGS, "pyproject.toml"):
                if (layer := self._source(SettingsSource, folder / name).layer) is not None:
                    return layer
        return {}

    def _source(self, kind: type[_SourceKind], path: Path) -> _SourceKind:
        source = self._sources.get(path)
        if not isinstance(source, kind):
            source = self._sources[path] = kind(path, self._report)
            source.refresh()
        return source
