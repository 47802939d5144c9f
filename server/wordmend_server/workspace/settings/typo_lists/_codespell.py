"""The settings of codespell, by its README. Each key is the long name of an option."""

import re
from collections.abc import Iterator
from fnmatch import translate
from pathlib import Path
from typing import Any

from wordmend_server.workspace.settings._settings import Layer
from wordmend_server.workspace.settings.typo_lists._found import Table
from wordmend_server.workspace.settings.typo_lists._reading import Reading, any_of, path_below

_UNDERSTOOD = (
    *("skip", "ignore-words", "ignore-words-list", "ignore-regex", "ignore-multiline-regex"),
    *("exclude-file", "dictionary", "builtin", "ignore-sic", "config", "toml"),
)
# These tune its own running or output, or ask for what we do anyway.
_HARMLESS = (
    *("count", "summary", "quiet-level", "write-changes", "interactive", "check-filenames"),
    *("context", "before-context", "after-context", "enable-colors", "disable-colors"),
    *("uri-ignore-words-list", "uri-regex", "hard-encoding-detection", "stdin-single-line"),
)
SHORT_OPTIONS = dict(
    pair.split(":")
    for pair in """
        S:skip I:ignore-words L:ignore-words-list x:exclude-file D:dictionary r:regex q:quiet-level
        i:interactive s:summary w:write-changes f:check-filenames H:check-hidden C:context
        d:disable-colors c:enable-colors A:after-context B:before-context e:hard-encoding-detection
    """.split()
)
_LONGEST = 1000  # Of a pattern.
_BEFORE_SIC = r"""(?<![\w'’-])[\w'’-]++(?=["'’”)\s]*+\[sic\])"""


class _Skipped:
    """As with fnmatch, `*` matches slashes too. A glob is for a name, or for a whole path."""

    def __init__(self, base: Path, globs: list[str]) -> None:
        self._base = base
        self._match = re.compile("|".join(map(translate, globs)) or "(?!)").match

    def verdict(self, path: Path, is_folder: bool = False) -> bool:
        name = path_below(self._base, path)
        while name:
            above, _, last = name.rpartition("/")
            if self._match(last) or self._match(name) or self._match(f"./{name}"):
                return True
            name = above
        return False


def codespell_layer(table: Table, reading: Reading) -> Layer:
    table = {key: value for key, value in table.items() if value is not False}
    for key in table:
        if key not in _UNDERSTOOD and key not in _HARMLESS:
            reading.skip(key)
    words = _items(table, "ignore-words-list")
    words += (
        line.strip() for file in _items(table, "ignore-words") for line in reading.lines(file)
    )
    patterns = (
        *reading.patterns("ignore-regex", [_joined(table, "ignore-regex")], "m"),
        *reading.patterns(
            "ignore-multiline-regex", [_joined(table, "ignore-multiline-regex")], "s"
        ),
        *reading.patterns("ignore-sic", [_BEFORE_SIC] * ("ignore-sic" in table), "i"),
    )
    lines = (
        line.rstrip() for file in _items(table, "exclude-file") for line in reading.lines(file)
    )
    whole_lines = (rf"^{either}[ \t\r]*$" for either in any_of(filter(None, lines)))
    excluded_lines = tuple(f"/{source}/m" for source in whole_lines if len(source) < _LONGEST)
    dictionaries = [file for file in _items(table, "dictionary") if file != "-"]
    layer: dict[str, Any] = {
        "exclude": (_Skipped(reading.folder, _items(table, "skip")),),
        "ignore_words": tuple(filter(None, words)),
        "forbidden_words": tuple(
            ban
            for file in dictionaries
            for ban in reading.bans(_typos_in(reading.lines(file)), file)
        ),
        **reading.quotable(patterns),
    }
    for key in ("ignore_patterns", "veiled_patterns"):  # That file may be any on the machine.
        layer[key] += excluded_lines
    if "en-GB_to_en-US" in _items(table, "builtin"):
        layer["languages"] = ("en-US",)
    return layer


def _joined(table: Table, key: str) -> str:
    value = table.get(key, "")
    return ",".join(map(str, value)) if isinstance(value, list) else str(value)


def _items(table: Table, key: str) -> list[str]:
    return [item.strip() for item in re.split("[,\n]", _joined(table, key)) if item.strip()]


def _typos_in(lines: list[str]) -> Iterator[tuple[str, str]]:
    """After the last comma of a line stands a remark, and no fix."""
    for line in lines:
        word, arrow, fixes = line.strip().partition("->")
        if arrow:
            yield word.lower(), fixes.rpartition(",")[0] or fixes


# wordmend:ignore colors
