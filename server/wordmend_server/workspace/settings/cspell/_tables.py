"""Where cspell's settings are, their syntaxes, and the syntax of its words."""

import re
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

from wordmend import WordmendError
from wordmend.service.settings import entry_for, parse_ban
from wordmend_server.workspace.decoding import toml_table
from wordmend_server.workspace.settings.cspell._json5 import Json5Error, load_json5

SCRIPT_ENDINGS = (".js", ".cjs", ".mjs", ".ts", ".cts", ".mts")
_NAMES = [
    *[
        ".cspell.json",
        "cspell.json",
        ".cSpell.json",
        "cSpell.json",
        ".cspell.jsonc",
        "cspell.jsonc",
        ".cspell.config.json",
        ".cspell.config.jsonc",
        ".cspell.config.yaml",
        ".cspell.config.yml",
        "cspell.config.json",
        "cspell.config.jsonc",
        "cspell.config.yaml",
        "cspell.config.yml",
        "cspell.config.toml",
        ".cspell.config.toml",
        ".cspell.yaml",
        ".cspell.yml",
        "cspell.yaml",
        "cspell.yml",
    ],
    *(f"{dot}cspell.config{ending}" for dot in ("", ".") for ending in SCRIPT_ENDINGS),
]

# Where cspell looks in each folder, in order.
PLACES = [("", ["package.json", *_NAMES]), (".vscode", _NAMES), (".config", _NAMES)]

_FIX = re.compile("->|:")
_MARKS = re.compile("[*+~]")  # Of compounds and of case.


def folder_of(path: Path) -> Path:
    """The folder that a settings file is for."""
    return path.parent.parent if path.parent.name in (".vscode", ".config") else path.parent


def load_table(text: str, path: Path) -> dict[str, Any] | None:
    """The cspell settings in a file, or None if it is a shared file that has none."""
    is_package, is_editor = path.name == "package.json", path.name == "settings.json"
    if (is_package and '"cspell"' not in text) or (is_editor and "cSpell." not in text):
        return None
    load = {".yaml": _load_yaml, ".yml": _load_yaml, ".toml": toml_table}.get(
        path.suffix, _load_json
    )
    table = load(text, path)
    if not isinstance(table, dict):
        raise WordmendError(f"{path}: expected a table of settings")
    if is_editor:
        return {key[7:]: value for key, value in table.items() if key.startswith("cSpell.")}
    found = table.get("cspell") if is_package else table
    return found if isinstance(found, dict) else None


def _load_json(text: str, path: Path) -> object:
    try:
        return load_json5(text)
    except Json5Error as cause:
        raise WordmendError(f"{path}: not valid JSON: {cause}") from None


def _load_yaml(text: str, path: Path) -> object:
    import yaml

    try:
        # This loader runs nothing, and makes every value a string: the word `no` is not false.
        return yaml.load(text, Loader=yaml.BaseLoader) or {}
    except (yaml.YAMLError, RecursionError) as cause:
        raise WordmendError(f"{path}: not valid YAML: {' '.join(str(cause).split())}") from None


def strings(table: dict[str, Any], key: str) -> list[str]:
    value = table.get(key)
    items = value if isinstance(value, list) else [value]
    return [item for item in items if isinstance(item, str)]


def tables(table: dict[str, Any], key: str) -> list[dict[str, Any]]:
    value = table.get(key)
    items = value if isinstance(value, list) else [value]
    return [item for item in items if isinstance(item, dict)]


def entries(written: str, *, lower_too: bool = False) -> Iterator[tuple[str, bool]]:
    """The words of one of cspell's entries, and whether each is forbidden.

    A forbidden one is as `parse_ban` takes it. `lower_too` is for a list that will be used where
    case matters, as it does not in cspell.
    """
    text = written.strip()
    if text.startswith("!"):
        word, *fixes = _FIX.split(text[1:], maxsplit=1)
        word = " ".join(_MARKS.sub("", word.lower() if lower_too else word).split())
        with suppress(WordmendError):
            yield parse_ban(" -> ".join([word, *fixes])).written, True
        return
    for word in _MARKS.sub("", text).split():
        for form in dict.fromkeys((word, word.lower()) if lower_too else (word,)):
            with suppress(WordmendError):
                yield entry_for(form), False


def table_entries(table: dict[str, Any], *, lower_too: bool = False) -> list[tuple[str, bool]]:
    flagged = [f"!{word}" for word in strings(table, "flagWords")]
    written = [*strings(table, "words"), *strings(table, "userWords"), *flagged]
    return [entry for word in written for entry in entries(word, lower_too=lower_too)]
