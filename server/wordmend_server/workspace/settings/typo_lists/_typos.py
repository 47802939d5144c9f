"""The settings of typos, by docs/reference.md in its repository."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from wordmend import WordmendError
from wordmend.service import FILE_NAME_RULE
from wordmend_server.workspace.settings._globs import Globs
from wordmend_server.workspace.settings._settings import OFF, Layer, Override
from wordmend_server.workspace.settings.cspell import strings
from wordmend_server.workspace.settings.typo_lists._found import Table
from wordmend_server.workspace.settings.typo_lists._reading import Reading, any_of

_IGNORING = ("hidden", "files", "dot", "vcs", "global", "parent")
# With these values, each key asks for what we do anyway.
_HARMLESS: Table = {"binary": False, "unicode": True} | {
    f"ignore-{kind}": True for kind in _IGNORING
}
_UNDERSTOOD = (
    *("extend-exclude", "ignore-files", "ignore-dot", "extend-glob", "check-file"),
    *("check-filename", "locale", "extend-words", "extend-identifiers", "extend-ignore-re"),
    *("extend-ignore-words-re", "extend-ignore-identifiers-re"),
)
_DIALECTS = {"en-us": "en-US", "en-gb": "en-GB", "en-ca": "en-CA", "en-au": "en-AU"}
# Its types of file whose names are not those of an ending, or of a lexer of Pygments.
_TYPES = {
    "cert": "*.{crt,pem,cer}",
    "jupyter": "*.{ipynb,jpynb}",
    "lock": "{*.lock,package-lock.json}",
    "minified": "*.min.{html,css,js}",
    "md": "*.{markdown,md,mdown,mdwn,mkd,mkdn,mdx}",
    "man": "*.[0-9lnpx]",
    "js": "*.{js,jsx,vue,cjs,mjs}",
    "ts": "*.{ts,tsx,cts,mts}",
}

_CRLF_MODE = re.compile(r"\(\?([a-zA-Z]*)R([a-zA-Z-]*)([:)])")
_TOKEN = re.compile(r"\\[xu]\{\w+\}|\\.|\[\^?\]?(?:\[:\^?\w+:\]|\\.|[^\]\\])*\]|\$", re.DOTALL)
_CODE_POINT = re.compile(r"\\[xu]\{([0-9a-fA-F]{1,6})\}")
_ESCAPES = {r"\z": r"\Z", r"\<": r"\m", r"\>": r"\M"}


class _OfType(NamedTuple):
    """Leaves out the files that match, and never a folder."""

    files: Globs

    def verdict(self, path: Path, is_folder: bool = False) -> bool:
        return not is_folder and bool(self.files.verdict(path))


def typos_layer(table: Table, reading: Reading) -> Layer:
    for key in sorted(table.keys() - {"files", "default", "type"}):
        reading.skip(key)
    files, default = _table(table, "files"), _table(table, "default")
    _name_the_rest(files, reading)
    exclude: list[object] = [globs_from(strings(files, "extend-exclude"), reading)]
    overrides, checked = [], []
    for name in (types := _table(table, "type")):
        own = _table(types, name)
        written = [*_built_in(name), *strings(own, "extend-glob")]
        overrides.append(Override(globs := globs_from(written, reading), _engine(own, reading)))
        if own.get("check-file") is False:
            exclude.append(_OfType(globs))
        elif own.get("check-file"):
            checked += written
    if default.get("check-file") is False:
        exclude.append(_OfType(globs_from(["*", *(f"!{glob}" for glob in checked)], reading)))
    return {**_engine(default, reading), "exclude": tuple(exclude), "overrides": tuple(overrides)}


def heeds_ignore_files(table: Table) -> bool:
    """Whether typos skips what the files named `.ignore` list."""
    files = _table(table, "files")
    return bool(files.get("ignore-dot", files.get("ignore-files", True)))


def globs_from(patterns: list[str], reading: Reading, base: Path | None = None) -> Globs:
    base, kept = base or reading.folder, []
    try:
        return Globs(base, patterns)
    except WordmendError:
        for pattern in patterns:
            try:
                Globs(base, [pattern])
                kept.append(pattern)
            except WordmendError as cause:
                reading.skip("extend-exclude", cause)
    return Globs(base, kept)


def _engine(table: Table, reading: Reading) -> Layer:
    """The keys that `default` and each type have."""
    _name_the_rest(table, reading)
    words, names = (_fixes(table, key) for key in ("extend-words", "extend-identifiers"))
    right = [name for name, fix in names.items() if fix == name]
    wrong = [(word.lower(), fix) for word, fix in words.items() if fix.lower() != word.lower()]
    wrong += ((name, fix) for name, fix in names.items() if fix != name and name.isalpha())
    if any(fix != name and not name.isalpha() for name, fix in names.items()):
        reading.skip("extend-identifiers", "only a name of one word can be forbidden")

    def patterns(key: str) -> tuple[str, ...]:
        return reading.patterns(key, map(_from_rust, strings(table, key)))

    whole_names = (rf"(?<!\w){either}(?!\w)" for either in any_of(right))
    layer: dict[str, Any] = {
        "ignore_words": tuple(word for word, fix in words.items() if fix.lower() == word.lower()),
        "forbidden_words": reading.bans(wrong),
        "ignore_word_patterns": patterns("extend-ignore-words-re"),
        "ignore_name_patterns": patterns("extend-ignore-identifiers-re")
        + reading.patterns("extend-identifiers", whole_names),
        **reading.quotable(patterns("extend-ignore-re")),
    }
    if dialect := _DIALECTS.get(str(table.get("locale")).lower()):
        layer["languages"] = (dialect,)
    elif table.get("locale", "en") != "en":
        reading.skip("locale", f"choose from en, {', '.join(_DIALECTS)}")
    if table.get("check-filename") is False:
        layer["severities"] = {FILE_NAME_RULE: OFF}
    return layer


def _table(table: Table, key: str) -> Table:
    inner = table.get(key)
    return inner if isinstance(inner, dict) else {}


def _fixes(table: Table, key: str) -> dict[str, str]:
    return {word: fix for word, fix in _table(table, key).items() if isinstance(fix, str)}


def _name_the_rest(table: Table, reading: Reading) -> None:
    for key, value in table.items():
        if key not in _UNDERSTOOD and _HARMLESS.get(key) != value:
            reading.skip(key)


def _built_in(name: str) -> Iterator[str]:
    if name in _TYPES:
        yield _TYPES[name]
    elif re.fullmatch(r"[\w-]+", name):
        from pygments.lexers import get_all_lexers

        yield f"*.{name}"
        for _, aliases, globs, _ in get_all_lexers(plugins=False):
            yield from globs if name in aliases else ()


def _from_rust(pattern: str) -> str:
    """Rust's flag `R` lets a line end in CRLF. To the module `regex`, it would mean recursion."""

    def without_flag(group: re.Match[str]) -> str:
        flags = group[1] + group[2]
        return f"(?{flags}{group[3]}" if flags or group[3] == ":" else ""

    def token(found: re.Match[str]) -> str:
        if found[0] == "$":
            return r"(?=\r?$)"
        plain = _CODE_POINT.sub(lambda point: rf"\U{point[1]:0>8}", found[0])
        return _ESCAPES.get(plain, plain)

    return _TOKEN.sub(token, _CRLF_MODE.sub(without_flag, pattern))
