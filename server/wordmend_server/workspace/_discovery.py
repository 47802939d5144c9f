"""Finds the files to check under a folder."""

import os
import re
from collections.abc import Callable, Iterator
from pathlib import Path

from wordmend import WordmendError
from wordmend_server.workspace import _disk, _places
from wordmend_server.workspace._decoding import LINE_END, decode
from wordmend_server.workspace._globs import Globs
from wordmend_server.workspace._sources import Problem, Report

_READ_THOUGH_HIDDEN = (".github", ".gitlab", ".changeset")
_NOT_WRITTEN_HERE = ("node_modules", "__pycache__", "site-packages")
_MARKS_OF_TOOLS = ("pyvenv.cfg", "CACHEDIR.TAG")  # A virtual environment, and a build cache.
_GENERATED_NAME = re.compile(
    r"""
    .* (?: [.-]lock(?:file|b|\.json|\.ya?ml|\.toml|\.hcl)? | [.-]min\.[cm]?(?:js|css)
      | \.(?:js|css)\.map
         | \.(?:pdf|ps|eps|rtf|pem|crt|snap|pyc|ipynb) )
    | go\.sum | go\.work\.sum | npm-shrinkwrap\.json | Package\.resolved | pylock\..*toml
    | wordmend\.toml | c[sS]pell\..*
    """,
    re.VERBOSE,
)
_MINIFIABLE = (".js", ".mjs", ".cjs", ".css", ".json", ".svg")
_MINIFIED_LINE = 500


def is_minified(path: Path, text: str) -> bool:
    """Prose may have very long lines too, so only code counts."""
    return path.suffix in _MINIFIABLE and len(text) > _MINIFIED_LINE * (text.count("\n") + 2)


def files_under(
    top: Path, excludes: Callable[[Path, bool], bool], report: Report
) -> Iterator[Path]:
    """Regular files, in sorted order. `excludes` takes a path, and whether it is a folder."""
    waiting = [(top, _rules_above(top))]
    while waiting:
        folder, rules = waiting.pop()
        try:
            with os.scandir(folder) as listing:
                entries = sorted(listing, key=lambda entry: entry.name)
        except OSError as cause:
            report(Problem(f"{folder}: cannot be read: {cause.strerror}"))
            continue
        names = {entry.name for entry in entries}
        if folder != top and not names.isdisjoint(_MARKS_OF_TOOLS):
            continue
        if ".git" in names:
            rules = _repository_rules(folder)
        if ".gitignore" in names:
            rules = [*rules, *_rules_in(folder / ".gitignore", folder)]
        inner = []
        for entry in filter(_is_written_by_people, entries):
            path, is_folder = Path(entry.path), entry.is_dir()
            verdicts = (rule.verdict(path, is_folder) for rule in reversed(rules))
            if next((it for it in verdicts if it is not None), False) or excludes(path, is_folder):
                continue
            if is_folder:
                inner.append((path, rules))
            else:
                yield path
        waiting += reversed(inner)


def _is_written_by_people(entry: os.DirEntry[str]) -> bool:
    """Links are left out: they could loop, or lead `--fix` out of the project."""
    if entry.name.startswith(".") and entry.name not in _READ_THOUGH_HIDDEN:
        return False
    if entry.is_dir(follow_symlinks=False):
        return entry.name not in _NOT_WRITTEN_HERE
    return entry.is_file(follow_symlinks=False) and not _GENERATED_NAME.fullmatch(entry.name)


def _rules_above(top: Path) -> list[Globs]:
    rules: list[Globs] = []
    for folder in top.parents:
        rules[:0] = _rules_in(folder / ".gitignore", folder)
        if os.path.lexists(folder / ".git"):
            return [*_repository_rules(folder), *rules]
    return []


def _repository_rules(root: Path) -> list[Globs]:
    return [
        *_rules_in(_places.global_gitignore(), root),
        *_rules_in(root / ".git/info/exclude", root),
    ]


def _rules_in(path: Path, base: Path) -> list[Globs]:
    try:
        lines = LINE_END.split(decode(_disk.read_bytes(path), path).text)
    except (OSError, WordmendError):
        return []
    return [Globs(base, lines, braces=False)]
