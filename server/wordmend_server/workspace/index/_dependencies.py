"""The names of the packages that a project's manifests depend on."""

import json
import re
from collections.abc import Iterator

from wordmend import WordmendError
from wordmend_server.workspace.decoding import toml_table

_TABLE = re.compile(r"(?i).*dependencies|dependency-groups|requires?(-dev)?")
_REQUIREMENT = re.compile(r"^\s*([A-Za-z][\w.-]*)", re.MULTILINE)
_BY_LINE = {
    "go.mod": re.compile(r"^(?:module|require)?\s+([\w.-]+/\S+)", re.MULTILINE),
    "Gemfile": re.compile(r"""^\s*gem\s+["']([\w-]+)""", re.MULTILINE),
    "pom.xml": re.compile(r"<artifactId>([\w.-]+)<"),
}


def dependencies_in(file_name: str, text: str) -> list[str]:
    """Nothing for another kind of file, or for a manifest that does not parse."""
    if file_name in _BY_LINE:
        return _BY_LINE[file_name].findall(text)
    if re.fullmatch(r"requirements.*\.(txt|in)", file_name):
        return _REQUIREMENT.findall(text)
    try:
        if file_name in ("package.json", "composer.json"):
            return list(_names(json.loads(text), is_listing=False))
        if file_name in ("Cargo.toml", "pyproject.toml"):
            return list(_names(toml_table(text, file_name), is_listing=False))
    except (ValueError, RecursionError, WordmendError):
        pass
    return []


def _names(value: object, *, is_listing: bool) -> Iterator[str]:
    if isinstance(value, list) and is_listing:
        yield from (
            name for item in value if isinstance(item, str) for name in _REQUIREMENT.findall(item)
        )
    elif isinstance(value, dict):
        for key, inner in value.items():
            if not is_listing:
                yield from _names(inner, is_listing=bool(_TABLE.fullmatch(key)))
            elif isinstance(inner, list):  # A named group of them.
                yield from _names(inner, is_listing=True)
            else:
                yield key
