"""Merges the cspell settings that hold for one document, in cspell's order."""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from wordmend.service.languages import is_available
from wordmend.service.settings import Ban, Leniency, parse_ban
from wordmend_server.workspace.settings._settings import CspellList, Layer
from wordmend_server.workspace.settings.cspell._config import Config, Dictionary, ForLanguage, Part
from wordmend_server.workspace.settings.cspell._file_types import file_types
from wordmend_server.workspace.settings.cspell._globs import CspellGlobs
from wordmend_server.workspace.settings.cspell._patterns import as_literal, resolved

Veil = Callable[[Path, Path], Path | None]  # See `Boundary.veil`.

# By how the name of cspell's dictionary starts. Turning one on adds to `language`.
_DIALECTS = {"en_us": "en-US", "en-gb": "en-GB", "en-au": "en-AU", "en-ca": "en-CA"}


class Configs(NamedTuple):
    """The files that hold in a folder. In each list, a file follows those that it imports."""

    editor: list[Config]
    root: list[Config]
    nearest: list[Config]  # Empty if the root's are the nearest.


class _Ignored(NamedTuple):
    """`ignorePaths`. cspell drops a negated glob from those of the root."""

    globs: CspellGlobs
    negations: bool

    def verdict(self, path: Path, is_folder: bool = False) -> bool:
        return self.globs.matches(path, is_folder, negations=self.negations)


class _Unlisted(NamedTuple):
    """Leaves out each file that none of the globs match. It never leaves out a whole folder."""

    listed: list[CspellGlobs]

    def verdict(self, path: Path, is_folder: bool = False) -> bool:
        verdicts = (globs.matches(path) for globs in self.listed)
        return not is_folder and not any(verdicts)


def layer_for(configs: Configs, path: Path | None, veil: Veil, *, in_editor: bool) -> Layer:
    """`path` is None for a whole folder, or for a text that has no file."""
    if not any(configs):
        return {}
    if configs.nearest and _values(config.part for config in configs.root).get("noConfigSearch"):
        configs = configs._replace(nearest=[])
    parts, types = _parts(configs, path, in_editor)
    values = _values(parts)
    exclude: list[_Ignored | _Unlisted] = [
        _Ignored(part.ignored_paths, all(part is not root.part for root in configs.root))
        for part in parts
        if part.ignored_paths
    ]
    listing = [*configs.editor, *configs.root] if in_editor else configs.root
    if listed := [part.files for part in listing if part.files]:
        exclude.append(_Unlisted(listed))
    if path and (values.get("enabled") is False or (in_editor and _is_off(types, parts))):
        exclude.append(_Unlisted([]))

    named = {name: patterns for part in parts for name, patterns in part.patterns.items()}
    weights = _weights(parts)
    layer: dict[str, Any] = {
        "varies_by_file": True,
        "exclude": tuple(exclude),
        "ignore_patterns": resolved(
            (pattern for part in parts for pattern in part.ignored_patterns), named
        ),
        "only_patterns": resolved(values.get("includeRegExpList", ()), named),
        "named_patterns": {name: resolved([name], named) for name in named},
        "veiled_patterns": tuple(_veiled_patterns(parts, veil)),
        "leniency": Leniency(
            not values.get("caseSensitive"),
            values.get("allowCompoundWords", False),
            values.get("minWordLength", 0),
        ),
        **_words(parts, weights, veil),
    }
    languages = values.get("language", ())
    if any(
        veil(part.source, part.source) for part in parts if part.values.get("language") is languages
    ):
        languages = tuple(filter(is_available, languages))  # An error would quote the others.
    if languages:
        names = {name.lower()[:5] for name in weights if weights[name] % 2}
        more = (tag for name, tag in _DIALECTS.items() if name in names)
        layer["languages"] = tuple(dict.fromkeys((*languages, *more)))
        layer["has_loose_dialect"] = bool(configs.root)
    if configs.root:
        layer["has_cspell"] = True
    return layer


def _parts(configs: Configs, path: Path | None, in_editor: bool) -> tuple[list[Part], list[str]]:
    """The tables that apply, weakest first; and the document's file types."""
    editor = configs.editor
    if not in_editor:
        editor = [_for_command_line(config, bool(configs.root)) for config in editor]
    # A file that both the root's and the nearest import applies again, at its later place.
    files = list(dict.fromkeys([*editor, *configs.root, *configs.nearest][::-1]))[::-1]
    parts = [config.part for config in files]
    if path:
        parts += (
            part for config in files for globs, part in config.overrides if globs.matches(path)
        )
    values = _values(parts)
    types = values.get("languageId") or (file_types(path.name) if path else [])
    locales = values.get("locale", ["en"])
    chosen = [
        setting.part
        for part in parts
        for setting in part.by_language
        if _holds(setting, types, locales)
    ]
    return [*parts, *chosen], types


def _for_command_line(config: Config, has_own_file: bool) -> Config:
    """cspell's command line never reads VS Code's settings, so they must not fail or stop ours."""
    part = config.part
    if has_own_file:
        accepted = tuple(entry for entry in part.own.entries if not entry[1])
        part = replace(part, values={}, own=part.own._replace(entries=accepted))
    values = {key: value for key, value in part.values.items() if key != "enabled"}
    return replace(config, part=replace(part, values=values))


def _values(parts: Iterable[Part]) -> dict[str, Any]:
    return {key: value for part in parts for key, value in part.values.items()}


def _holds(item: ForLanguage, types: list[str], locales: list[str]) -> bool:
    def plain(names: list[str]) -> set[str]:
        return {re.sub("[-_]", "", name) for name in names}

    if item.locales and not plain(item.locales) & plain([*locales, "*"]):
        return False
    if all(kind.startswith("!") for kind in item.file_types):
        return not any(f"!{kind}" in item.file_types for kind in types)
    return any(kind in item.file_types for kind in (*types, "*"))


def _is_off(types: list[str], parts: list[Part]) -> bool:
    switches = {name: is_on for part in parts for name, is_on in part.file_types.items()}
    return not any(
        [switches[kind] for kind in types if kind in switches] or [switches.get("*", True)]
    )


def _veiled_patterns(parts: list[Part], veil: Veil) -> Iterator[str]:
    for part in parts:
        if veil(part.source, part.source):
            included = part.values.get("includeRegExpList", ())
            for written in (part.ignored_patterns, included, *part.patterns.values()):
                yield from map(as_literal, written)


def _weights(parts: list[Part]) -> dict[str, int]:
    """Odd for a dictionary that is on: `!name` beats `name` in any order, and `!!name` both."""
    weights: dict[str, int] = {}
    for written in (name for part in parts for name in (*part.wanted, *part.unsuggested)):
        name = written.lstrip("!")
        weights[name] = max(weights.get(name, 0), len(written) - len(name) + 1)
    return weights


def _words(parts: list[Part], weights: dict[str, int], veil: Veil) -> Layer:
    lists = []
    words: list[str] = []
    forbidden: list[Ban] = []
    ignored: list[str] = []
    for name, source, dictionary in _dictionaries(parts, weights):
        accepted = tuple(word for word, is_forbidden in dictionary.entries if not is_forbidden)
        flagged = (parse_ban(word) for word, is_forbidden in dictionary.entries if is_forbidden)
        is_suggested = dictionary.is_suggested and not veil(source, source)
        if dictionary.path:
            lists.append(
                CspellList(dictionary.path, (), name, is_suggested, veil(dictionary.path, source))
            )
        if name is None:
            forbidden += (Ban(ban.text) if veil(source, source) else ban for ban in flagged)
            ignored += dictionary.ignored
        if name is None and is_suggested:
            words += accepted
        elif accepted:
            lists.append(CspellList(None, accepted, name, is_suggested, None))
    return {
        "cspell_lists": tuple(lists),
        "words": tuple(words),
        "forbidden_words": tuple(forbidden),
        "ignore_words": tuple(ignored),
    }


def _dictionaries(
    parts: list[Part], weights: dict[str, int]
) -> Iterator[tuple[str | None, Path, Dictionary]]:
    """Each with the file that defines it. One that only a directive can turn on has its name."""
    yield from ((None, part.source, part.own) for part in parts)
    unsuggested = {name for part in parts for name in part.unsuggested}
    defined = {
        name: (part.source, dictionary)
        for part in parts
        for name, dictionary in part.definitions.items()
    }
    for name, (source, dictionary) in defined.items():
        chosen = dictionary._replace(
            is_suggested=dictionary.is_suggested and name not in unsuggested
        )
        if weights.get(name, dictionary.is_on) % 2:
            yield None, source, chosen
        elif name not in weights:
            yield name, source, chosen
