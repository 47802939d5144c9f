"""Finds a format by a language id or a file's name. _mixed.py has the last word."""

import importlib
import re
from collections.abc import Iterator
from functools import cache, lru_cache
from pathlib import PurePath

from wordmend.text._regex import LINE_START, lazy_pattern
from wordmend.text.formats._format import Format
from wordmend.text.formats.markup.plain import PLAIN

# Each has a list `FORMATS`. They are imported in this order, until one has what is looked for.
_MODULES = (
    "markup.plain",
    "markup.markdown",
    "markup.asciidoc",
    "markup.bibtex",
    "code.c",
    "markup.commit",
    "code.csharp",
    "code.dart",
    "containers.diff",
    "code.elixir",
    "containers.gettext",
    "code.go",
    "code.haskell",
    "markup.html",
    "code.java",
    "code.javascript",
    "code.kotlin",
    "markup.latex",
    "code.lua",
    "containers.mail",
    "containers.notebook",
    "markup.org",
    "containers.pages",
    "containers.php",
    "code.python",
    "containers.razor",
    "containers.resources",
    "markup.roff",
    "markup.rst",
    "code.ruby",
    "code.rust",
    "code.scala",
    "code.shell",
    "code.swift",
    "code.toml",
    "markup.typst",
    "code.yaml",
    "code.zig",
)

_NO_LANGUAGE = ("", "plaintext", "text")
_PYGMENTS_IDS = {"jsonc": "json", "objective-c": "objc", "cmakelists.txt": "cmake"}
# Logs and libraries have a manual page's endings too.
_MAN_ENDING = lazy_pattern(r"\.(?:[1-9][a-z]{0,6}|man)(?:\.in)?\Z")
_MAN_MACRO = lazy_pattern(rf"{LINE_START}\ufeff?[.'][ \t]*+(?:TH|SH|Dd|Dt|Sh|so)[ \t]")
# Keys, signatures and data have AsciiDoc's oldest ending too.
_ASCIIDOC_LINE = lazy_pattern(
    rf"""{LINE_START} \ufeff? (?: ={{1,6}}[ ]\S | :[\w-]++:(?!\S) | \[(?:source|\[|[A-Z]++\])
    | (?:image|include):: | (?:NOTE|TIP):[ ] | ----(?!\S) | (?P<armour>-----BEGIN[ ]) )""",
    re.VERBOSE,
)
# How a file whose name says nothing may start.
_OPENINGS = {
    "xml": lazy_pattern(r"\ufeff?\s*+<(?:\?xml\s|[A-Za-z][\w:.-]*+\s++xmlns\b)"),
    "json-strings": lazy_pattern(r'\ufeff?\s*+(?:\[\s*+)?\{\s*+"[^"\r\n]*+"\s*+:'),
}
_HEAD = 20_000


def choose_format(language_id: str | None, file_name: str | None, text: str = "") -> Format:
    """By the language id; failing that by the file's name, or its `#!` line; else plain text."""
    form = _chosen(language_id, file_name, text)
    return (form.for_text and form.for_text(text)) or form


def _chosen(language_id: str | None, file_name: str | None, text: str) -> Format:
    if not (language_id or file_name):
        return PLAIN
    path = PurePath((file_name or "").lower())
    language = (language_id or "").lower()
    language = _PYGMENTS_IDS.get(path.name if language in _NO_LANGUAGE else language, language)
    if language not in _NO_LANGUAGE and (form := _known_as(language) or _lexed(language, None)):
        return form
    if not file_name:
        return PLAIN
    by_key = _by_key()
    if _MAN_ENDING.search(path.name) and _MAN_MACRO.search(text, 0, _HEAD):
        return by_key["roff"]
    if path.suffix == ".asc" and _is_asciidoc(text):
        return by_key["asciidoc"]
    keys = ("/" + path.name, "".join(path.suffixes[-2:]), path.suffix, _interpreter(text))
    form = next((by_key[key] for key in keys if key in by_key), None)
    if form := form or _lexed(None, PurePath(file_name).name, text):
        return form
    return next((by_key[key] for key, opening in _OPENINGS.items() if opening.match(text)), PLAIN)


def _is_asciidoc(text: str) -> bool:
    line = _ASCIIDOC_LINE.search(text, 0, _HEAD)
    return line is not None and not line["armour"]


@lru_cache(maxsize=200)
def format_for_language(name: str) -> Format | None:
    """By a lower-case name, alias or ending. None if it is unknown, or stands for plain text."""
    by_key = _by_key()
    form = by_key.get(name) or by_key.get(f".{name}") or (_lexed(name, None) if name else None)
    return None if form is PLAIN else form


@cache
def all_formats() -> list[Format]:
    """Those that have a module here. Pygments brings many more."""
    return list(_formats())


def _formats() -> Iterator[Format]:
    for name in _MODULES:
        yield from importlib.import_module(f"{__package__}.{name}").FORMATS


@lru_cache(maxsize=200)
def _known_as(key: str) -> Format | None:
    return next((form for form in _formats() if key in form.known_as.split()), None)


@cache
def _by_key() -> dict[str, Format]:
    return {key: form for form in all_formats() for key in form.known_as.split()}


def _interpreter(text: str) -> str:
    words = text[:100].partition("\n")[0].replace("/", " ").split() if text.startswith("#!") else []
    names = (word.rstrip("0123456789.").replace("node", "javascript") for word in words)
    return next((name for name in names if name in _by_key()), "")


def _lexed(language: str | None, file_name: str | None, text: str = "") -> Format | None:
    # Like any format, it may nest the others. Pygments takes long to import.
    lexers = importlib.import_module(f"{__package__}.code.lexers")
    form: Format | None = lexers.format_for(language, file_name, text, all_formats())
    return form
