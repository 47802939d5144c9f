"""Reads the word lists of other checkers."""

import re
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

from wordmend import WordmendError
from wordmend_server.workspace.decoding import LINE_END, decode, toml_table
from wordmend_server.workspace.settings import cspell

Entries = Iterator[tuple[str, bool]]  # Each as `entry_from` takes it.

_DECLARED_ENCODING = re.compile(rb"\A(?:/encoding=|personal_ws-\S+ \S+ \d+ )([\w-]+)")


def _lines(text: str) -> list[str]:
    return [line.strip() for line in LINE_END.split(text) if line.strip()]


def vim_list(text: str, _path: Path) -> Entries:
    # `zug` overwrites a word's first letter with #, so a comment is never a word to restore.
    for line in _lines(text):
        if not line.startswith(("#", "/")):
            word, _, flags = line.partition("/")
            yield word, "!" in flags


def _hunspell(text: str, _path: Path) -> Entries:
    for line in _lines(text):
        if not line.isdigit() and not line.startswith("#"):
            yield line.removeprefix("*").partition("/")[0].split("\t")[0], line.startswith("*")


def _aspell(text: str, _path: Path) -> Entries:
    return ((line, False) for line in _lines(text) if not line.startswith("personal_ws-"))


def _harper(text: str, _path: Path) -> Entries:
    return ((line, False) for line in _lines(text))


def cspell_list(text: str, *, lower_too: bool = False) -> Entries:
    for line in _lines(text):
        yield from cspell.entries(line.partition("#")[0], lower_too=lower_too)


def _cspell_file(text: str, path: Path) -> Entries:
    if path.suffix in (".js", ".cjs", ".mjs", ".ts"):
        raise WordmendError(f"{path}: wordmend never runs a JavaScript config")
    if path.suffix not in (".json", ".jsonc", ".yaml", ".yml"):
        return cspell_list(text, lower_too=True)
    table = cspell.load_table(text, path) or {}
    ignored = ((word, False) for word in cspell.strings(table, "ignoreWords"))
    return iter([*cspell.table_entries(table, lower_too=True), *ignored])


def _codebook(text: str, path: Path) -> Entries:
    table = toml_table(text, path)
    for key, forbidden in (("words", False), ("flag_words", True)):
        yield from ((word, forbidden) for word in cspell.strings(table, key))


def _typos(text: str, path: Path) -> Entries:
    """A word that maps to itself is right; one that maps to anything else is a typo."""
    table: Any = toml_table(text, path)
    for key in ("tool", "typos", "default"):
        table = table.get(key, table) if isinstance(table, dict) else {}
    for key in ("extend-words", "extend-identifiers"):
        words = table.get(key) if isinstance(table, dict) else None
        for word, fix in words.items() if isinstance(words, dict) else ():
            yield (f"{word} -> {fix}" if fix and fix != word else word), fix != word


IMPORTERS: dict[str, Callable[[str, Path], Entries]] = {
    "vim": vim_list,
    "hunspell": _hunspell,
    "aspell": _aspell,
    "cspell": _cspell_file,
    "harper": _harper,
    "codebook": _codebook,
    "typos": _typos,
}


def _guess(text: str, path: Path) -> str:
    if text.startswith("personal_ws-"):
        return "aspell"
    if path.suffix == ".add" or text.startswith("/encoding="):
        return "vim"
    if path.suffix == ".toml":
        return "typos" if "extend-" in text or "typos" in path.name else "codebook"
    if path.suffix == ".dic" or "hunspell" in path.name:
        return "hunspell"
    is_config = path.suffix in (".json", ".jsonc", ".yaml", ".yml", ".js", ".cjs", ".mjs", ".ts")
    if is_config or re.search(r"^[#!~+]|[*+]\r?$", text, re.MULTILINE):
        return "cspell"
    if re.search(r"^\*|/", text, re.MULTILINE):
        raise WordmendError(f"{path}: `*` and `/` differ among checkers; name this one with --from")
    return "harper"


def read_foreign(path: Path, checker: str | None) -> list[tuple[str, bool]]:
    try:
        data = path.read_bytes()
        declared = _DECLARED_ENCODING.match(data)
        text = data.decode(declared[1].decode()) if declared else decode(data, path).text
    except OSError as cause:
        raise WordmendError(f"{path}: cannot be read: {cause.strerror}") from None
    except (LookupError, UnicodeDecodeError) as cause:
        raise WordmendError(f"{path}: not in the encoding that it declares: {cause}") from None
    return list(IMPORTERS[checker or _guess(text, path)](text, path))
