"""Reads cspell's settings as a layer of ours. Keys that have no counterpart are ignored."""

import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

from wordmend import WordmendError
from wordmend.service import compile_pattern, entry_for, is_available, language_tag, what_to_install
from wordmend_server.workspace._decoding import LINE_END
from wordmend_server.workspace._globs import Globs
from wordmend_server.workspace._settings import Layer, Override, path_from

_OWN_NAMES = """
    cspell.json .cspell.json cSpell.json .cSpell.json cspell.jsonc .cspell.jsonc cspell.config.json
    .cspell.config.json cspell.config.jsonc cspell.config.yaml cspell.config.yml cspell.yaml
    cspell.yml .cspell.yaml .cspell.yml .cspell.config.yaml .cspell.config.yml
""".split()
_SCRIPT_ENDINGS = (".js", ".cjs", ".mjs", ".ts", ".cts", ".mts")
_NAMES = [*_OWN_NAMES, *(f"cspell.config{ending}" for ending in _SCRIPT_ENDINGS)]

# Where cspell looks in each folder, in order.
PLACES = [("", [*_NAMES, "package.json"]), (".vscode", _NAMES), (".config", _NAMES)]
EDITOR_SETTINGS = ".vscode/settings.json"

_DEEPEST_JSON = 100
_JSON_FAULTS = {
    "Json5EOF": "an unclosed bracket, string or comment",
    "Json5ExtraData": "more text after the settings",
    "Json5NestingTooDeep": "too deep a nesting",
}
_FIX = re.compile("->|:")
_BUILT_IN_PATTERN = re.compile(
    "Urls|Email|HexDigits|HexValues|CSSHexValue|CStyleHexValue|CommitHash(Link)?|Base64\\w*|UUID|SHA"
    "|HashStrings|UnicodeRef|RsaCert|SshRsa|PublicKey|EscapeCharacters|PhpHereDoc|href|string"
    "|CStyleComment|Everything|SpellChecker\\w+"
)


class Config(NamedTuple):
    """One cspell file as a layer, and the local files that it imports, which apply before it."""

    layer: Layer
    imports: list[Path]


def load_table(text: str, path: Path) -> dict[str, Any] | None:
    """The cspell settings in a file, or None if it is a shared file that has none."""
    is_package, is_editor = path.name == "package.json", path.name == "settings.json"
    if (is_package and '"cspell"' not in text) or (is_editor and "cSpell." not in text):
        return None
    table = _load_yaml(text, path) if path.suffix in (".yaml", ".yml") else _load_json(text, path)
    if not isinstance(table, dict):
        raise WordmendError(f"{path}: expected a table of settings")
    if is_editor:
        return {key[7:]: value for key, value in table.items() if key.startswith("cSpell.")}
    found = table.get("cspell") if is_package else table
    return found if isinstance(found, dict) else None


def _load_json(text: str, path: Path) -> object:
    """cspell and VS Code allow comments and trailing commas, as JSON5 does."""
    import pyjson5

    try:
        return pyjson5.decode(text, maxdepth=_DEEPEST_JSON)
    except pyjson5.Json5DecoderException as cause:
        message = str(cause.message)
        if message.startswith("No JSON data"):  # Nothing, or only comments.
            return {}
        near = re.search(r" near (\d+)", message)
        line = len(LINE_END.findall(text, 0, int(near[1]))) + 1 if near else 1
        reason = _JSON_FAULTS.get(type(cause).__name__, "an unexpected character")
        raise WordmendError(f"{path}: not valid JSON: {reason} at line {line}") from None


def _load_yaml(text: str, path: Path) -> object:
    import yaml

    try:
        # This loader runs nothing, and makes every value a string: the word `no` is not false.
        return yaml.load(text, Loader=yaml.BaseLoader) or {}
    except (yaml.YAMLError, RecursionError) as cause:
        raise WordmendError(f"{path}: not valid YAML: {' '.join(str(cause).split())}") from None


def parse_config(text: str, path: Path, warn: Callable[[str], None]) -> Config | None:
    if path.suffix in _SCRIPT_ENDINGS:
        warn(f"{path}: skipped, because wordmend never runs a JavaScript config")
        return None
    if (table := load_table(text, path)) is None:
        return None
    reader = _Reader(table, path, warn)
    imports = []
    for name in strings(table, "import"):
        if name.startswith((".", "/", "~")) or (path.parent / name).is_file():
            imports.append(path_from(name, path.parent))
        elif not name.startswith("@cspell/"):  # Those are dictionaries like our own.
            warn(f"{path}: import {name!r} is skipped, because it is not a local file")
    overrides = tuple(
        Override(Globs(reader.root, strings(it, "filename")), reader.layer(it))
        for it in _tables(table, "overrides")
    )
    return Config({**reader.layer(table), "overrides": overrides}, imports)


def strings(table: dict[str, Any], key: str) -> list[str]:
    value = table.get(key)
    return [it for it in (value if isinstance(value, list) else [value]) if isinstance(it, str)]


def _tables(table: dict[str, Any], key: str) -> list[dict[str, Any]]:
    value = table.get(key)
    return [it for it in value if isinstance(it, dict)] if isinstance(value, list) else []


def entries(written: str) -> Iterator[tuple[str, bool]]:
    """The words of one of cspell's entries, and whether each is forbidden.

    cspell ignores case, so a word comes in lower case too.
    """
    text = written.strip()
    forbidden = text.startswith("!")
    words = re.sub("[*+~]", "", _FIX.split(text[1:])[0] if forbidden else text).split()
    for word in words if len(words) == 1 or not forbidden else ():
        for form in dict.fromkeys((word.lower(),) if forbidden else (word, word.lower())):
            with suppress(WordmendError):
                yield entry_for(form), forbidden


def table_entries(table: dict[str, Any]) -> list[tuple[str, bool]]:
    flagged = [f"!{word}" for word in strings(table, "flagWords")]
    written = [*strings(table, "words"), *strings(table, "userWords"), *flagged]
    return [entry for word in written for entry in entries(word)]


class _Reader:
    """Turns a cspell file's table, or one of its overrides, into a layer.

    A bad language, pattern or dictionary is skipped with a warning; a bad glob is an error.
    """

    def __init__(self, table: dict[str, Any], path: Path, warn: Callable[[str], None]) -> None:
        self._whole = table
        self._path = path
        self._warn: Callable[[str], None] = lambda message: warn(f"{path}: {message}")
        is_in_subfolder = path.parent.name in (".vscode", ".config")
        self.root = path.parent.parent if is_in_subfolder else path.parent
        for written in strings(table, "globRoot"):
            if "$" not in written:
                self.root = path_from(written, path.parent)

    def layer(self, table: dict[str, Any]) -> Layer:
        found = table_entries(table)
        layer: dict[str, Any] = {
            "words": tuple(word for word, forbidden in found if not forbidden),
            "forbidden_words": tuple(word for word, forbidden in found if forbidden),
            "ignore_words": tuple(strings(table, "ignoreWords")),
            "cspell_lists": tuple(self._lists(table)),
            "ignore_patterns": tuple(self._patterns(table)),
        }
        ignored = [
            *strings(table, "ignorePaths"),
            *["*"] * (table.get("enabled") in (False, "false")),
        ]
        if ignored:
            layer["exclude"] = (Globs(self.root, ignored),)
        if languages := tuple(self._languages(table)):
            # cspell skips a language that it lacks, and checks in the others.
            layer["languages"] = tuple(filter(is_available, languages)) or languages
            for missing in sorted(set(languages) - set(layer["languages"])):
                self._warn(f"language: {missing} is skipped; {what_to_install(missing)}")
        return layer

    def _languages(self, table: dict[str, Any]) -> Iterator[str]:
        for written in ",".join(strings(table, "language")).replace(",", " ").split():
            try:
                yield language_tag(written)
            except WordmendError as cause:
                self._warn(f"language: {cause}")

    def _lists(self, table: dict[str, Any]) -> Iterator[Path]:
        wanted = strings(table, "dictionaries")
        in_editor = self._path.name == "settings.json"
        for definition in _tables(self._whole, "dictionaryDefinitions"):
            is_default = table is self._whole and definition.get("addWords") in (True, "true")
            if is_default or definition.get("name") in wanted:
                for written in strings(definition, "path"):
                    written = re.sub(
                        r"\$\{(?:workspace\w*|cwd)\}", lambda _: str(self.root), written
                    )
                    if "://" in written or ".trie" in written:
                        self._warn(f"{written!r} is skipped, because it is not a local word list")
                    else:
                        yield path_from(written, self.root if in_editor else self._path.parent)

    def _patterns(self, table: dict[str, Any]) -> Iterator[str]:
        named = {
            it["name"]: it
            for it in _tables(self._whole, "patterns")
            if strings(it, "name") == [it.get("name")]
        }
        for written in strings(table, "ignoreRegExpList"):
            if written not in named and _BUILT_IN_PATTERN.fullmatch(written):
                continue
            for pattern in strings(named[written], "pattern") if written in named else [written]:
                # A bare pattern is read without regard to case.
                literal = pattern if re.fullmatch("/.+/[a-z]*", pattern, re.S) else f"/{pattern}/im"
                try:
                    compile_pattern(literal)
                    yield literal
                except WordmendError as cause:
                    self._warn(f"ignoreRegExpList: {cause}")
