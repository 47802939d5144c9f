"""Settings: their defaults, and the checks on each layer that changes them.

wordmend.schema.json describes the same keys for editors; a test holds the two together.
"""

import os
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple, Protocol

from wordmend import WordmendError
from wordmend.service import CODES, RULES
from wordmend.service.languages import language_name
from wordmend.service.settings import (
    DEFAULT_KEYBOARD,
    HIGHEST_LIMITS,
    LAYOUTS,
    RULE_SETS,
    Ban,
    Leniency,
    Limits,
    compile_pattern,
    entry_for,
    parse_ban,
)
from wordmend_server.workspace.settings._globs import Globs

OFF = "off"
SEVERITIES = ("error", "warning", "information", "hint", OFF)
_RULE_CHOICES = (*RULE_SETS, "NAME.rules")

# Checked values by field name. A layer holds only what its source sets.
Layer = Mapping[str, Any]


class Override(NamedTuple):
    """A layer that applies, right after its own layer, to the files that match."""

    files: Globs
    layer: Layer


class Exclusion(Protocol):
    """Says which files and folders are not checked."""

    def verdict(self, path: Path, is_folder: bool = False) -> bool | None: ...


class CspellList(NamedTuple):
    """A dictionary of cspell's: a file, or words that are written in the settings."""

    path: Path | None
    words: tuple[str, ...]
    name: str | None  # Set if it is off until a document's directive names it.
    is_suggested: bool
    veil: Path | None  # See `Boundary.veil`.


@dataclass(frozen=True)
class Settings:
    """The merged and validated layers for one file. docs/settings.md has the keys."""

    languages: tuple[str, ...] = ()  # With none, any English is right.
    severities: Mapping[str, str] = field(default_factory=dict)
    comments: bool = True
    strings: bool = True
    names: bool = True
    learn: bool = True
    thorough: bool | None = None  # By default it depends on the front end.
    model: Path | bool = True  # True stands for the user's data folder, if that has one.
    remember_choices: bool = True
    autocorrect: bool = False
    keyboard: str = DEFAULT_KEYBOARD
    limits: Mapping[str, int] = field(default_factory=dict)
    leniency: Leniency = field(default_factory=Leniency)
    fail_on: frozenset[str] | None = None
    has_cspell: bool = False  # These three are as in a `Standard`.
    has_typo_list: bool = False
    has_loose_dialect: bool = False
    varies_by_file: bool = False  # Another file in the same folder may have other settings.
    # These add up over the layers.
    words: tuple[str, ...] = ()
    forbidden_words: tuple[Ban, ...] = ()
    ignore_words: tuple[str, ...] = ()
    rules: tuple[str | Path, ...] = ()
    word_lists: tuple[Path, ...] = ()
    own_files: tuple[Path, ...] = ()  # Of settings, under another name than the usual.
    cspell_lists: tuple[CspellList, ...] = ()
    exclude: tuple[Exclusion, ...] = ()
    ignore_patterns: tuple[str, ...] = ()
    ignore_word_patterns: tuple[str, ...] = ()  # Only typos' settings have these two.
    ignore_name_patterns: tuple[str, ...] = ()
    only_patterns: tuple[str, ...] = ()
    named_patterns: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    veiled_patterns: tuple[str, ...] = ()  # Those that a file outside the project holds.
    veils: Mapping[Path, Path] = field(default_factory=dict)  # See `Boundary.veil`.

    def excludes(self, path: Path, is_folder: bool = False) -> bool:
        return any(globs.verdict(path, is_folder) for globs in self.exclude)


def merge(layers: Iterable[Layer], path: Path | None = None) -> Settings:
    """Later layers win. Each brings those of its overrides that match `path`."""
    values: dict[str, Any] = {}
    for layer in _with_overrides(layers, path):
        if "languages" in layer:  # Whoever chooses them last has the say.
            values["has_loose_dialect"] = layer.get("has_loose_dialect", False)
        for name, value in layer.items():
            if isinstance(value, dict):
                values[name] = values.get(name, {}) | value
            elif isinstance(value, tuple) and name not in ("languages", "leniency"):
                values[name] = values.get(name, ()) + value
            else:
                values[name] = value
    if values.pop("overrides", None):
        values["varies_by_file"] = True
    return Settings(**values)


def _with_overrides(layers: Iterable[Layer], path: Path | None) -> Iterator[Layer]:
    for layer in layers:
        yield layer
        for files, override in layer.get("overrides", ()):
            if path and files.verdict(path):
                yield override


def language_flags(tags: list[str] | None) -> list[Layer]:
    return [{"languages": tuple(tags)}] if tags else []


def parse_layer(table: object, source: object, base: Path) -> Layer:
    """Check a table from TOML or JSON. Paths are relative to `base`; an error names `source`."""
    try:
        return _parse(table, base, PARSERS)
    except WordmendError as cause:
        raise WordmendError(f"{source}: {cause}") from None


def anchored_at(layer: Layer, folder: Path) -> Layer:
    """With its globs relative to that folder."""
    return {
        **layer,
        "exclude": tuple(globs.moved_to(folder) for globs in layer.get("exclude", ())),
        "overrides": tuple(
            Override(files.moved_to(folder), inner) for files, inner in layer.get("overrides", ())
        ),
    }


def without_personal_switches(layer: Layer, warn: Callable[[str], None]) -> Layer:
    """A project may turn these off, but only a user turns them on."""
    kept = dict(layer)
    for key in ("autocorrect", "remember-choices"):
        if kept.get(name := key.replace("-", "_")):
            warn(f"`{key}` is ignored; a project can only set it to false")
            del kept[name]
    kept["overrides"] = tuple(
        Override(files, without_personal_switches(inner, warn))
        for files, inner in layer.get("overrides", ())
    )
    return kept


def _parse(table: object, base: Path, keys: Collection[str]) -> dict[str, Any]:
    if not isinstance(table, dict):
        raise WordmendError(f"expected a table of settings, not {table!r}")
    layer = {}
    for key, value in table.items():
        parse = PARSERS[_choice(key, keys, "setting")]
        try:
            if value is not None:  # How JSON says that a setting is not set.
                layer[key.replace("-", "_")] = parse(value, base)
        except WordmendError as cause:
            raise WordmendError(f"{key}: {cause}") from None
    return layer


def _choice(value: object, choices: Collection[str], kind: str) -> str:
    if isinstance(value, str) and value in choices:
        return value
    import difflib

    near = difflib.get_close_matches(str(value), choices, n=1)
    advice = f"did you mean {near[0]!r}?" if near else f"choose from {', '.join(choices)}"
    raise WordmendError(f"unknown {kind} {value!r}; {advice}")


def _strings(value: object) -> list[str]:
    if not (isinstance(value, list) and all(isinstance(item, str) for item in value)):
        raise WordmendError(f"expected a list of strings, not {value!r}")
    return value


def _switch(value: object, _base: Path) -> bool:
    if not isinstance(value, bool):
        raise WordmendError(f"expected true or false, not {value!r}")
    return value


def _model(value: object, base: Path) -> Path | bool:
    if not (isinstance(value, bool) or (isinstance(value, str) and value)):
        raise WordmendError(f"expected the path of a folder, or false, not {value!r}")
    return value if isinstance(value, bool) else path_from(value, base)


def _languages(value: object, base: Path) -> tuple[str, ...]:
    if not _strings(value):
        raise WordmendError("expected at least one language")
    return tuple(language_name(written, base) for written in _strings(value))


def _severities(value: object, _base: Path) -> dict[str, str]:
    if value == []:  # Lua has one empty table, and encodes it as a list.
        return {}
    if not isinstance(value, dict):
        raise WordmendError(f"expected a table from codes or rules to severities, not {value!r}")
    return {
        _choice(name, [*CODES, *RULES], "code or rule"): _choice(severity, SEVERITIES, "severity")
        for name, severity in value.items()
    }


def _fail_on(value: object, _base: Path) -> frozenset[str]:
    return frozenset(_choice(name, [*CODES, *RULES], "code or rule") for name in _strings(value))


def _limits(value: object, _base: Path) -> dict[str, int]:
    if not (isinstance(value, dict) or value == []):
        raise WordmendError(f"expected a table of limits, not {value!r}")
    names = {name.replace("_", "-"): name for name in Limits._fields}
    limits = {}
    for key, number in dict(value).items():
        name = names[_choice(key, names, "limit")]
        if type(number) is not int or not 1 <= number <= getattr(HIGHEST_LIMITS, name):
            wanted = f"a whole number from 1 to {getattr(HIGHEST_LIMITS, name)}"
            raise WordmendError(f"{key}: expected {wanted}, not {number!r}")
        limits[name] = number
    return limits


def _rules(value: object, base: Path) -> tuple[str | Path, ...]:
    return tuple(
        path_from(name, base)
        if name.endswith(".rules")
        else _choice(name, _RULE_CHOICES, "rule set")
        for name in _strings(value)
    )


def _words(value: object, _base: Path) -> tuple[str, ...]:
    return tuple(map(entry_for, _strings(value)))


def path_from(written: str, base: Path) -> Path:
    if "\0" in written:
        raise WordmendError(f"{written!r} is not a path")
    return Path(os.path.normpath(base / os.path.expanduser(written)))


def _patterns(value: object, _base: Path) -> tuple[str, ...]:
    for pattern in _strings(value):
        compile_pattern(pattern)
    return tuple(_strings(value))


def _overrides(value: object, base: Path) -> tuple[Override, ...]:
    if not (
        isinstance(value, list)
        and all(isinstance(item, dict) and "files" in item for item in value)
    ):
        raise WordmendError("expected a list of tables, each with `files`")
    keys = [key for key in PARSERS if key not in ("overrides", "exclude", "model")]
    return tuple(
        Override(
            Globs(base, _strings(table["files"])),
            _parse({key: table[key] for key in table if key != "files"}, base, keys),
        )
        for table in value
    )


PARSERS: dict[str, Callable[[object, Path], object]] = {
    "languages": _languages,
    "severities": _severities,
    "fail-on": _fail_on,
    "comments": _switch,
    "strings": _switch,
    "names": _switch,
    "learn": _switch,
    "thorough": _switch,
    "model": _model,
    "remember-choices": _switch,
    "autocorrect": _switch,
    "keyboard": lambda value, _base: _choice(value, LAYOUTS, "keyboard"),
    "limits": _limits,
    "rules": _rules,
    "words": _words,
    "forbidden-words": lambda value, _base: tuple(map(parse_ban, _strings(value))),
    "ignore-words": _words,
    "word-lists": lambda value, base: tuple(
        path_from(written, base) for written in _strings(value)
    ),
    "exclude": lambda value, base: (Globs(base, _strings(value)),),
    "ignore-patterns": _patterns,
    "overrides": _overrides,
}
