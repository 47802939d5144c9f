"""Turns what one folder has for typos and codespell into layers."""

import re
from collections.abc import Iterator, Mapping
from pathlib import Path

from wordmend import WordmendError
from wordmend_server.workspace.settings._settings import Layer
from wordmend_server.workspace.settings.typo_lists._codespell import SHORT_OPTIONS, codespell_layer
from wordmend_server.workspace.settings.typo_lists._found import Found, Hook, Table, read_named
from wordmend_server.workspace.settings.typo_lists._reading import Files, Matching, Paths, Reading
from wordmend_server.workspace.settings.typo_lists._typos import (
    globs_from,
    heeds_ignore_files,
    typos_layer,
)

_SECTION = (
    r"/^\[+(?:tool\.(?:typos|codespell|wordmend)|\w+\.metadata\.typos|codespell)[\].]"
    r"(?s:.*?)(?=^\[+[\w\"']|\Z)/m"
)
# By the name of a file that has other things too: a pattern for the settings of a checker in it.
SECTIONS = dict.fromkeys(("pyproject.toml", "Cargo.toml", "setup.cfg"), _SECTION)

_OPTION = re.compile(r"--([\w-]+)(?:[= ](.*))?|-(\w)[= ]?(.+)?", re.DOTALL)


def layers_for(folder: Path, found: Mapping[Path, Found], files: Files) -> list[Layer]:
    """`found` has the folder's files in the order of `NAMES`."""
    layers = [*_of_typos(folder, found, files), *_of_codespell(folder, found, files)]
    own = {path for path in found if path.name not in SECTIONS}
    return layers and [*layers, {"exclude": (Paths(frozenset(own)),), "has_typo_list": True}]


def _of_typos(folder: Path, found: Mapping[Path, Found], files: Files) -> Iterator[Layer]:
    tables = [(path, own.typos) for path, own in found.items() if own.typos is not None][:1]
    for source, table in tables:
        yield typos_layer(table, Reading("typos", source, folder, files))
    for source, hook in _hooks(found, is_codespell=False):
        reading, options = Reading("typos", source, folder, files), _options(hook, {"c": "config"})
        for file in options.get("config", ()):
            yield typos_layer(_named(file, reading, is_codespell=False), reading)
        yield {"exclude": (globs_from(options.get("exclude", []), reading),)}
        yield _left_out(hook, reading)
        tables = tables or [(source, {})]
    for source, table in tables:
        if heeds_ignore_files(table) and files.exists(folder / ".ignore"):
            reading = Reading("typos", source, folder, files)
            yield {"exclude": (globs_from(reading.lines(".ignore"), reading),)}


def _of_codespell(folder: Path, found: Mapping[Path, Found], files: Files) -> Iterator[Layer]:
    tables = {path: own.codespell for path, own in found.items() if own.codespell is not None}
    for source, table in tables.items():
        later = list(tables.values())[list(tables).index(source) + 1 :]
        kept = {key: value for key, value in table.items() if not any(key in own for own in later)}
        reading = Reading("codespell", source, folder, files)
        yield codespell_layer(kept, reading)
        yield {"exclude": (Paths(frozenset(reading.named)),)}
    for source, hook in _hooks(found, is_codespell=True):
        reading, options = (
            Reading("codespell", source, folder, files),
            _options(hook, SHORT_OPTIONS),
        )
        for file in (*options.get("toml", ()), *options.get("config", ())):
            if reading.path_of(file) not in tables:
                yield codespell_layer(_named(file, reading, is_codespell=True), reading)
        yield codespell_layer(options, reading)
        yield _left_out(hook, reading)


def _hooks(found: Mapping[Path, Found], *, is_codespell: bool) -> Iterator[tuple[Path, Hook]]:
    for source, own in found.items():
        yield from ((source, hook) for hook in own.hooks if hook.is_codespell == is_codespell)


def _options(hook: Hook, long_names: Mapping[str, str]) -> dict[str, list[str]]:
    """An option's value is in the same argument, or else it is the next one."""
    options: dict[str, list[str]] = {}
    waiting: list[str] | None = None
    for argument in hook.arguments:
        if option := _OPTION.fullmatch(argument):
            waiting = options.setdefault(option[1] or long_names.get(option[3], option[3]), [])
            argument = option[2] or option[4]
        if argument and waiting is not None:
            waiting.append(argument.strip().strip("\"'"))
            waiting = None
    return options


def _named(file: str, reading: Reading, *, is_codespell: bool) -> Table:
    if reading.is_outside(file):
        reading.skip("config", "it names a file outside the project")
        return {}
    try:
        text = "\n".join(reading.lines(file))
        return read_named(text, reading.path_of(file), is_codespell=is_codespell)
    except WordmendError as cause:
        reading.skip("config", cause)
        return {}


def _left_out(hook: Hook, reading: Reading) -> Layer:
    patterns = Matching(reading.folder, reading.patterns("exclude", hook.excluded))
    named = frozenset(path for path in reading.named if path.name not in SECTIONS)
    return {"exclude": (patterns, Paths(named))}
