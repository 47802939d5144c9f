"""Where typos and codespell look for their settings, and the syntax of those files."""

import re
from pathlib import Path
from typing import Any, NamedTuple

from wordmend import WordmendError
from wordmend_server.workspace.decoding import LINE_END, toml_table
from wordmend_server.workspace.settings.cspell import load_table, strings, tables

Table = dict[str, Any]

_HOOKS = ".pre-commit-config.yaml"
_TYPOS_OWN = ("typos.toml", "_typos.toml", ".typos.toml")
_CODESPELL_INI = ("setup.cfg", ".codespellrc")
# Of one folder's files typos takes the first, and codespell lets a later one override.
NAMES = (*_TYPOS_OWN, "Cargo.toml", "pyproject.toml", *_CODESPELL_INI, _HOOKS)

# A file that others use too is not ours to complain about, unless it has such a part.
_HAS_TABLE = re.compile(r"(?m)^[ \t\[]*(?:[\w.]+\.)?(?:typos|codespell)[ \t]*[\].=]")
_HOOK = re.compile(r"(?m)\bid:[ \t\"']*(?:typos|codespell)")


class Hook(NamedTuple):
    """One of pre-commit's, which runs either checker on the files that it chooses."""

    is_codespell: bool
    arguments: list[str]
    excluded: list[str]  # Regular expressions.


class Found(NamedTuple):
    """What one file has."""

    typos: Table | None = None
    codespell: Table | None = None
    hooks: tuple[Hook, ...] = ()


def read_settings(text: str, path: Path) -> Found:
    """Raise `WordmendError` for bad syntax, since nothing then says what `--fix` must leave."""
    if path.name == _HOOKS:
        return Found(hooks=_hooks(text, path)) if _HOOK.search(text) else Found()
    if path.name in _CODESPELL_INI:
        return Found(codespell=_section(text, path)) if "[codespell]" in text else Found()
    if path.name in _TYPOS_OWN:
        return Found(typos=toml_table(text, path))
    return _in_manifest(toml_table(text, path)) if _HAS_TABLE.search(text) else Found()


def read_named(text: str, path: Path, *, is_codespell: bool) -> Table:
    """A file of any name, which a hook's argument gives."""
    if is_codespell and path.suffix != ".toml":
        return _section(text, path) or {}
    table = toml_table(text, path)
    found = _in_manifest(table)
    return (found.codespell or {}) if is_codespell else found.typos or table


def _in_manifest(table: Table) -> Found:
    places = ("tool.typos", "workspace.metadata.typos", "package.metadata.typos")
    typos = (_inner(table, place) for place in places)
    return Found(
        next((own for own in typos if own is not None), None), _inner(table, "tool.codespell")
    )


def _inner(table: Any, keys: str) -> Table | None:
    for key in keys.split("."):
        table = table.get(key) if isinstance(table, dict) else None
    return table if isinstance(table, dict) else None


def _section(text: str, path: Path) -> Table | None:
    import configparser

    parser = configparser.ConfigParser(interpolation=None, strict=False)
    try:
        parser.read_file(LINE_END.split(text), path.name)
    except configparser.Error as cause:
        raise WordmendError(f"{path}: not valid INI: {' '.join(str(cause).split())}") from None
    return dict(parser["codespell"]) if parser.has_section("codespell") else None


def _hooks(text: str, path: Path) -> tuple[Hook, ...]:
    table = load_table(text, path) or {}
    return tuple(
        Hook(
            name == "codespell",
            strings(hook, "args"),
            [*strings(table, "exclude"), *strings(hook, "exclude")],
        )
        for repository in tables(table, "repos")
        for hook in tables(repository, "hooks")
        if (name := str(hook.get("id")).partition("-")[0]) in ("typos", "codespell")
    )
