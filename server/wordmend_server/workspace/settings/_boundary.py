"""Tells the files of a project from those outside it, whose content must never be shown.

A cloned project can name any file in its settings, or link to it. Such a file is still used, since
projects do share lists. But it is veiled: no message quotes it, and no word of it is suggested.
"""

import os
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from wordmend import WordmendError
from wordmend.service.languages import language_tag, source_of
from wordmend.service.settings import Ban
from wordmend_server.workspace.settings._settings import Layer, Override

_REPOSITORY_MARKS = (".git", ".hg", ".jj")


def below_home(folders: Iterable[Path]) -> list[Path]:
    """Without the home folder and those above it, which are no project even if git tracks them."""
    home = Path(os.path.expanduser("~"))
    return [folder for folder in folders if not home.is_relative_to(folder)]


def repository_of(folder: Path) -> Path | None:
    for above in below_home((folder, *folder.parents)):
        if any(os.path.lexists(above / mark) for mark in _REPOSITORY_MARKS):
            return above
    return None


class Boundary:
    """The repository around a folder of settings, or else that folder.

    It caches its answers, so make a new one when links may have changed.
    """

    def __init__(self, folder: Path) -> None:
        self.repository = repository_of(folder)
        self._top = Path(os.path.realpath(self.repository or folder))
        self._holds: dict[Path, bool] = {}

    def holds(self, path: Path) -> bool:
        if path not in self._holds:
            real = Path(os.path.realpath(path))
            inner = real.parts[len(self._top.parts) :]
            # A repository's own folder is not cloned, and can hold credentials.
            is_private = any(part.lower() in _REPOSITORY_MARKS for part in inner)
            self._holds[path] = real.is_relative_to(self._top) and not is_private
        return self._holds[path]

    def veil(self, path: Path, named_by: Path) -> Path | None:
        """None if the file may be quoted; otherwise the path that a message may give for it.

        A path that an outside file names is itself a part of that file's content.
        """
        if not self.holds(named_by):
            return named_by
        return None if self.holds(path) else path

    def veiled(self, layer: Layer, source: Path) -> Layer:
        """A layer that the project may have written, with `veils` for the files that it names."""
        named = [path for key in ("word_lists", "rules") for path in layer.get(key, ())]
        veils = {path: self.veil(path, source) for path in named if isinstance(path, Path)}
        for path in map(Path, filter(os.path.isabs, layer.get("languages", ()))):
            pair = [
                path.with_suffix(ending) for ending in (".dic", ".aff") if path.suffix != ".lexicon"
            ]
            if not (pair and _is_installed(pair)):
                veils[path] = next(
                    filter(None, (self.veil(file, source) for file in pair or [path])), None
                )
        changed = {**layer, "veils": {path: veil for path, veil in veils.items() if veil}}
        changed["overrides"] = tuple(
            Override(files, self.veiled(inner, source))
            for files, inner in layer.get("overrides", ())
        )
        if not self.holds(source):
            if not all(map(_exists, layer.get("languages", ()))):  # The error would quote it.
                del changed["languages"]
            changed["ignore_words"] = (*layer.get("ignore_words", ()), *changed.pop("words", ()))
            bans = layer.get("forbidden_words", ())
            changed["forbidden_words"] = tuple(Ban(ban.text) for ban in bans)
            changed["veiled_patterns"] = layer.get("ignore_patterns", ())
        return changed


def _exists(language: str) -> bool:
    with suppress(WordmendError):
        source_of(language)
        return True
    return False


def _is_installed(pair: list[Path]) -> bool:
    """Whether a .dic and an .aff file are those that the language's tag would give anyway."""
    with suppress(WordmendError, OSError):
        if found := source_of(language_tag(pair[0].stem)):
            return all(file.samefile(found.with_suffix(file.suffix)) for file in pair)
    return False
