"""Gives each file the engine and the settings that hold for it."""

import os
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import lru_cache, partial
from pathlib import Path
from typing import TypeVar

from wordmend import WordList, WordmendError
from wordmend.service import CheckerInputs, Engine, ExtraList, Habits
from wordmend.service.index import ProjectIndex
from wordmend.service.languages import FREQUENCY_ENDING, Compile, DictionaryCache
from wordmend.service.settings import Ban, Limits, shipped_rules
from wordmend_server.workspace import _places
from wordmend_server.workspace._digest import digest_of
from wordmend_server.workspace._setup import Setup
from wordmend_server.workspace.installing import Models, added_languages, compile_once
from wordmend_server.workspace.settings import (
    Boundary,
    ChoiceSource,
    CspellList,
    CspellListSource,
    CspellSource,
    Fingerprints,
    Folder,
    Layer,
    Problem,
    Report,
    RuleSource,
    Settings,
    SettingsSource,
    Source,
    SpareListSource,
    TextSource,
    TypoListSource,
    WordSource,
    anchored_at,
    below_home,
    cspell,
    merge,
    typo_lists,
    veiled,
    without_personal_switches,
)

_ENGINES_KEPT = 16
_FOLDERS_KEPT = 100
_WARNINGS_KEPT = 1000
_DICTIONARY_ENDINGS = (".aff", ".dic", FREQUENCY_ENDING)
_EDITOR_PLACES = [(".vscode", ["settings.json"])]
# A folder without any of these has no say in the settings of the files below it.
_SETTINGS_NAMES = (
    _places.SETTINGS,
    "pyproject.toml",
    _places.WORKSPACE_WORDS,
    *typo_lists.NAMES,
    *(name for inner, names in cspell.PLACES for name in ([inner] if inner else names)),
)

_EXCLUDING = (SettingsSource, CspellSource, TypoListSource)

_Consulted = list[tuple[Path, Path | None]]  # Files, each with its veil.
_SourceKind = TypeVar("_SourceKind", bound=Source)


class Workspace:
    """Gives each file its settings and engine, from cached files that `refresh` reads again.

    Both front ends use it, so the editor and the command line agree. `config` is a file that takes
    the place of every project's own settings.
    """

    def __init__(
        self, report: Report, compile_one: Compile = compile_once, config: Path | None = None
    ) -> None:
        self._config = config
        self._report = report
        self._dictionaries = DictionaryCache(_places.dictionary_folder(), compile_one, self._warn)
        self._user_settings = _places.user_folder() / _places.SETTINGS
        self._personal_words = _places.personal_words()
        self._choices = _places.personal_choices()
        self._added_languages = added_languages()
        self._folders: dict[Path, Folder] = {}
        self._with_settings: dict[Path, tuple[Path, ...]] = {}
        self._for_typo_lists: dict[Path, tuple[list[Layer], _Consulted]] = {}
        self._sources: dict[tuple[type[Source], Path, Path | None], Source] = {}
        self._boundary = lru_cache(_FOLDERS_KEPT)(Boundary)
        self._warned: set[str] = set()
        self.lately_warned: set[str] = set()  # With those not shown again. A caller may clear it.
        self.models = Models(self._warn)
        self._fingerprints = Fingerprints()
        self._folder_digests: dict[Path, bytes] = {}
        self._consulted: _Consulted | None = None
        self._sources_of: dict[Path | None, set[Path]] = {}  # By folder, for `keep_only`.
        self._engine = lru_cache(_ENGINES_KEPT)(self._new_engine)
        self._inline_words = lru_cache(_FOLDERS_KEPT)(_new_word_list)

    def settings(
        self,
        folder: Path | None,
        name: str | None = None,
        *,
        editor: Iterable[Layer] | None = None,
        editor_folder: Path | None = None,
        flags: Iterable[Layer] = (),
    ) -> Settings:
        """For the file `name` in `folder`, which is absolute; None for a text with no path.

        `editor` is None on the command line, where cspell's switches for editors do not count.
        `editor_folder` is the workspace folder that the editor's settings may have come from.
        """
        folders = self._folders_with_settings(folder)
        path = folder / name if folder and name else None
        user = self._source(SettingsSource, self._user_settings).layer or {}
        sent = [self._editor_layer(it, editor_folder) for it in editor or ()]
        from_cspell = self._cspell_layer(folders, path, in_editor=editor is not None)
        others = [*self._typo_list_layers(folders), from_cspell]
        settings = merge([user, *sent, *others, self._own_layer(folders), *flags], path)
        if not settings.veils:
            return settings
        own = merge([user], path)  # What the user names too is theirs to see.
        named = {*own.word_lists, *own.rules, *map(Path, own.languages)}
        return replace(settings, veils={k: v for k, v in settings.veils.items() if k not in named})

    def setup(
        self,
        folder: Path | None,
        name: str | None = None,
        *,
        editor: Iterable[Layer] | None = None,
        editor_folder: Path | None = None,
        flags: Iterable[Layer] = (),
        project: Callable[[], ProjectIndex | None] = lambda: None,
    ) -> Setup:
        """`project` is asked for the project's corpus only if the settings allow learning."""
        consulted: _Consulted = []
        self._consulted = consulted
        settings = self.settings(
            folder, name, editor=editor, editor_folder=editor_folder, flags=flags
        )
        bans = [ban for ban in settings.forbidden_words if ban.fixes or ban.is_phrase]
        found = list(self._word_lists(folder, settings, bans))
        extra = [it for it in found if it.name or not it.is_suggested]
        lists = list(dict.fromkeys(it.words for it in found if it not in extra))
        if settings.words or settings.forbidden_words:
            lists.append(self._inline_words(settings.words, settings.forbidden_words))
        path = folder / name if folder and name else None
        rules = (
            self._named(RuleSource, it, settings.veils.get(it)).table
            if isinstance(it, Path)
            else shipped_rules(it)
            for it in dict.fromkeys((settings.keyboard, *settings.rules))
        )
        inputs = CheckerInputs(
            settings.languages,
            tuple(lists),
            tuple(filter(None, rules)),
            Limits(**settings.limits),
            project() if settings.learn else None,
            extra_lists=tuple(extra),
            private_languages=tuple(it for it in settings.languages if Path(it) in settings.veils),
            leniency=settings.leniency,
            bans=tuple(bans),
        )
        self._consulted = None
        self._sources_of.setdefault(folder, set()).update(it for it, _ in consulted)
        times = tuple(map(_changed_at, settings.languages))
        model = self.models.chosen(settings.model)
        setup = Setup(partial(self._engine, inputs, times), settings, path, self._warn, model)
        sources = (self._sources.get((kind, *own)) for own in consulted for kind in _EXCLUDING)
        is_unread = any(own and own.is_unread for own in sources)
        return setup._replace(has_unread_settings=is_unread, find_habits=self._habits)

    def inputs_digest(self, path: Path, flags: Iterable[Layer]) -> bytes:
        """Of all the settings and words that hold for a file on the command line.

        It loads no list or dictionary, and notices no change after its first look, even of flags.
        """
        folder = path.parent
        if folder in self._folder_digests:
            return self._folder_digests[folder]
        self._consulted = consulted = []
        settings = self.settings(folder, path.name, flags=flags)
        self._consulted = None
        lists = list(self._existing(self._folders_with_settings(folder), [_places.WORKSPACE_WORDS]))
        consulted += [(it, self._boundary(it.parent).veil(it, it)) for it in lists]
        consulted += [(it.path, it.veil) for it in settings.cspell_lists if it.path]
        lexicons = [Path(it) for it in settings.languages if os.path.isabs(it)]
        lexicons += [it.with_suffix(ending) for it in lexicons for ending in _DICTIONARY_ENDINGS]
        named = (self._personal_words, *settings.word_lists, *settings.rules, *lexicons)
        consulted += [(it, settings.veils.get(it)) for it in named if isinstance(it, Path)]
        parts = (self._fingerprints.of_file(it) + bytes(bool(veil)) for it, veil in consulted)
        model = ascii(self.models.chosen(settings.model)).encode()
        digest = digest_of(self._fingerprints.of_dictionaries(), model, *parts)
        if not settings.varies_by_file:
            self._folder_digests[folder] = digest
        return digest

    def are_inputs_unchanged(self) -> bool:
        """It shows a file that has appeared, but only the first time that it is asked."""
        return self._fingerprints.still_hold() and not self.refresh()

    def forget_engines(self) -> None:
        """They hold on to a project's corpus, so drop them when there is a newer one."""
        self._engine.cache_clear()

    def refresh(self) -> bool:
        """Read again the files that changed. Return whether any did."""
        self._boundary.cache_clear()
        self._with_settings.clear()
        kept = {key: it for key, it in self._sources.items() if not it.is_redirected}
        changes = [len(kept) < len(self._sources), self.models.refresh()]
        self._sources = kept
        changes += [folder.refresh() for folder in self._folders.values()]
        changes += [source.refresh() for source in self._sources.values()]
        if any(changes):
            self._for_typo_lists.clear()
        if (added := added_languages()) != self._added_languages:
            self._added_languages = added
            self._for_typo_lists.clear()
            self._sources.clear()  # cspell's settings leave out the languages that were missing.
            self.forget_engines()
            return True
        return any(changes)

    def keep_only(self, folders: Iterable[Path]) -> None:
        """Stop following the files that bear on none of these folders, once they are many.

        Until then they stay, since a document that was closed is often opened again.
        """
        if len(self._folders) > _FOLDERS_KEPT:
            used = {None, *folders}
            self._sources_of = {key: it for key, it in self._sources_of.items() if key in used}
            personal = {self._personal_words, self._user_settings, self._choices}
            paths = personal.union(*self._sources_of.values())
            self._sources = {key: it for key, it in self._sources.items() if it.path in paths}
            above = {it for folder in filter(None, used) for it in _places.upwards(folder)}
            kept = {it / inner for it in above for inner, _ in cspell.PLACES}
            self._folders = {key: it for key, it in self._folders.items() if key in kept}
            self._with_settings.clear()
            self._for_typo_lists.clear()
            self._warned.clear()

    def _new_engine(self, inputs: CheckerInputs, _language_times: tuple[int, ...]) -> Engine:
        """The times are in the cache's key, so a lexicon that is built again is opened again."""
        return Engine(inputs, self._dictionaries, self._warn)

    def _habits(self) -> Habits:
        return self._source(ChoiceSource, self._choices).habits

    def _word_lists(
        self, folder: Path | None, settings: Settings, bans: list[Ban]
    ) -> Iterator[ExtraList]:
        """It adds their bans to `bans`."""
        sources: list[tuple[WordSource, str | None, bool]] = []  # As in an `ExtraList`.
        sources.append((self._source(WordSource, self._personal_words), None, True))
        for path in self._existing(self._folders_with_settings(folder), [_places.WORKSPACE_WORDS]):
            veil = self._boundary(path.parent).veil(path, path)
            sources.append((self._source(WordSource, path, veil), None, not veil))
        for path in settings.word_lists:
            veil = settings.veils.get(path)
            sources.append((self._named(WordSource, path, veil), None, not veil))
        for listed in settings.cspell_lists:
            is_suggested = listed.is_suggested and not listed.veil
            if listed.path:
                sources.append((self._cspell_list(listed, listed.path), listed.name, is_suggested))
            else:
                yield ExtraList(self._inline_words(listed.words, ()), listed.name, is_suggested)
        for source, name, is_suggested in sources:
            if source.words:
                yield ExtraList(source.words, name, is_suggested)
            if name is None:
                bans += (ban if is_suggested else Ban(ban.text) for ban in source.bans)

    def _cspell_list(self, listed: CspellList, path: Path) -> WordSource:
        if listed.name:
            return self._source(SpareListSource, path, listed.veil)
        return self._named(CspellListSource, path, listed.veil)

    def _editor_layer(self, layer: Layer, folder: Path | None) -> Layer:
        """An editor mixes a project's settings into the user's, and does not say which is which."""
        if not (layer and folder):
            return layer
        layer, model = self._boundary(folder).veiled(layer, folder), layer.get("model")
        if isinstance(model, Path) and below_home([folder]) and self._boundary(folder).holds(model):
            layer = self._without_model(layer, "editor settings")
        # Vim's 'spellfile' holds only words that the user added, and Neovim sends it unasked.
        veils = {k: v for k, v in layer["veils"].items() if not _is_spellfile(k)}
        return {**layer, "veils": veils}

    def _own_layer(self, folders: Iterable[Path]) -> Layer:
        if self._config:
            return self._given_layer(self._config)
        for path in self._existing(folders, [_places.SETTINGS, "pyproject.toml"]):
            boundary = self._boundary(path.parent)
            layer = self._source(SettingsSource, path, boundary.veil(path, path)).layer
            if layer is not None:
                return self._as_a_projects(layer, path, boundary)
        return {}

    def _given_layer(self, path: Path) -> Layer:
        """It may lie anywhere, so its globs are relative to the current folder."""
        is_first = (SettingsSource, path, None) not in self._sources
        source = self._source(SettingsSource, path)
        if not source.exists:
            raise WordmendError(f"{path}: there is no such file of settings")
        if source.layer is None and is_first and path.name == "pyproject.toml":
            self._report(Problem(f"{path}: it has no [tool.wordmend] that can be used"))
        layer = self._as_a_projects(source.layer or {}, path, self._boundary(path.parent))
        return {**anchored_at(layer, Path.cwd()), "own_files": (path,)}

    def _as_a_projects(self, layer: Layer, path: Path, boundary: Boundary) -> Layer:
        if path != self._user_settings:
            layer = without_personal_switches(layer, lambda why: self._warn(f"{path}: {why}"))
            layer = self._without_model(layer, path) if layer.get("model") else layer
        return boundary.veiled(layer, path)

    def _typo_list_layers(self, folders: tuple[Path, ...]) -> Iterator[Layer]:
        """Each checker may be run in any folder of the repository, so all their settings add up."""
        top = self._boundary(folders[0]).repository if folders else None
        for folder in reversed(folders):
            if top and len(folder.parts) < len(top.parts):
                continue
            if folder not in self._for_typo_lists:
                outer, self._consulted = self._consulted, []
                self._for_typo_lists[folder] = self._read_typo_lists(folder), self._consulted
                self._consulted = outer
            layers, consulted = self._for_typo_lists[folder]
            if self._consulted is not None:
                self._consulted += consulted
            yield from layers

    def _read_typo_lists(self, folder: Path) -> list[Layer]:
        veil, own = self._boundary(folder).veil, self._folder(folder)
        found = {
            path: self._source(TypoListSource, path, veil(path, path)).found
            for path in own.among(typo_lists.NAMES)
        }
        files = typo_lists.Files(
            lambda path, source: self._named(TextSource, path, veil(path, source)).lines,
            lambda path: own.has(path.name),
            lambda path, source: bool(veil(path, source)),
            self._warn,
        )
        return typo_lists.layers_for(folder, found, files)

    def _without_model(self, layer: Layer, source: object) -> Layer:
        """A cloned project must not hand its own bytes to the model's runtime."""
        self._warn(f"{source}: `model` is ignored; a project can only set it to false")
        return {key: value for key, value in layer.items() if key != "model"}

    def _cspell_layer(
        self, folders: tuple[Path, ...], path: Path | None, *, in_editor: bool
    ) -> Layer:
        """As cspell run at a project's top: the settings there, and those nearest to the file."""
        editors = next(self._cspell_files(folders, _EDITOR_PLACES), None)
        nearest = root = next(self._cspell_files(folders, cspell.PLACES), None)
        if nearest:
            start = cspell.folder_of(nearest)
            top = self._boundary(start).repository
            above = [it for it in below_home(start.parents) if not top or it.is_relative_to(top)]
            root = next(self._cspell_files(above[::-1], cspell.PLACES), nearest)
        if not (outermost := root or editors):
            return {}
        boundary = self._boundary(cspell.folder_of(outermost))
        configs = (
            list(self._with_imports(it, it, boundary, set())) if it else []
            for it in (editors, root, None if nearest == root else nearest)
        )
        return cspell.layer_for(cspell.Configs(*configs), path, boundary.veil, in_editor=in_editor)

    def _cspell_files(
        self, folders: Iterable[Path], places: list[tuple[str, list[str]]]
    ) -> Iterator[Path]:
        for folder in folders:
            own = self._folder(folder)
            for inner, names in places:
                if not inner or own.has(inner):
                    for path in (self._folder(folder / inner) if inner else own).among(
                        tuple(names)
                    ):
                        veil = self._boundary(folder).veil(path, path)
                        if self._source(CspellSource, path, veil).config:
                            yield path

    def _with_imports(
        self, path: Path, named_by: Path, boundary: Boundary, seen: set[Path]
    ) -> Iterator[cspell.Config]:
        if path not in seen and len(seen) < _FOLDERS_KEPT:
            seen.add(path)
            veil = boundary.veil(path, named_by)
            if config := self._named(CspellSource, path, veil).config:
                for imported in config.imports:
                    yield from self._with_imports(imported, veil or path, boundary, seen)
                for key in () if veil else config.unhonoured:
                    self._warn(f"cspell's setting {key!r} has no effect in wordmend")
                yield config

    def _folders_with_settings(self, folder: Path | None) -> tuple[Path, ...]:
        """From this one upwards."""
        if folder is None:
            return ()
        if (found := self._with_settings.get(folder)) is None:
            found = self._folders_with_settings(next(iter(_places.upwards(folder)[1:]), None))
            if self._folder(folder).among(_SETTINGS_NAMES):
                found = (folder, *found)
            self._with_settings[folder] = found
        return found

    def _existing(self, folders: Iterable[Path], names: list[str]) -> Iterator[Path]:
        key = tuple(names)
        for folder in folders:
            yield from self._folder(folder).among(key)

    def _folder(self, path: Path) -> Folder:
        if (folder := self._folders.get(path)) is None:
            folder = self._folders[path] = Folder(path)
        return folder

    def _named(self, kind: type[_SourceKind], path: Path, veil: Path | None) -> _SourceKind:
        """A file that a setting names, and that so ought to exist."""
        source = self._source(kind, path, veil)
        if not source.exists and veil in (None, path):
            self._warn(f"{path}: a setting names this file, but it does not exist")
        elif not source.exists:
            self._warn(f"{veil}: it names a file that does not exist")
        return source

    def _source(self, kind: type[_SourceKind], path: Path, veil: Path | None = None) -> _SourceKind:
        if self._consulted is not None:
            self._consulted.append((path, veil))
        source = self._sources.get((kind, path, veil))
        if not isinstance(source, kind):
            report = veiled(self._report, veil) if veil else self._report
            source = self._sources[kind, path, veil] = kind(path, report)
            source.refresh()
        return source

    def _warn(self, message: str) -> None:
        if len(self._warned) > _WARNINGS_KEPT:
            self._warned, self.lately_warned = set(), set()
        self.lately_warned.add(message)
        if message not in self._warned:
            self._warned.add(message)
            self._report(Problem(message, is_error=False))


def _is_spellfile(path: Path) -> bool:
    return os.path.realpath(path).endswith(".add")


def _changed_at(language: str) -> int:
    try:
        return os.stat(language).st_mtime_ns if os.path.isabs(language) else 0
    except OSError:
        return 0


def _new_word_list(words: tuple[str, ...], bans: tuple[Ban, ...]) -> WordList:
    return WordList(words, forbidden=(ban.text for ban in bans if not ban.is_phrase))
