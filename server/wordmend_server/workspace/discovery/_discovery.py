"""Finds the files to check under a folder."""

import os
import re
from collections.abc import Callable, Collection, Iterator
from pathlib import Path, PurePath

from wordmend_server.workspace.settings import Problem, Report

_READ_THOUGH_HIDDEN = (".github", ".gitlab", ".changeset")
_NOT_WRITTEN_HERE = ("node_modules", "__pycache__", "site-packages")
_MARKS_OF_TOOLS = ("pyvenv.cfg", "CACHEDIR.TAG")  # A virtual environment, and a build cache.
_GENERATED_NAME = re.compile(
    r"""
    .* (?: [.-]lock(?:file|b|\.json|\.ya?ml|\.toml|\.hcl)? | [.-]min\.[cm]?(?:js|css)
      | \.(?:js|css)\.map
         | \.(?:pdf|ps|eps|rtf|pem|crt|snap|pyc) )
    | go\.sum | go\.work\.sum | npm-shrinkwrap\.json | Package\.resolved | pylock\..*toml
    | wordmend\.toml | c[sS]pell\..* | _?typos\.toml
    """,
    re.VERBOSE,
)
_MESSAGES_OF_GIT = ("COMMIT_EDITMSG", "MERGE_MSG", "SQUASH_MSG", "TAG_EDITMSG")
_MINIFIABLE = (".js", ".mjs", ".cjs", ".css", ".json", ".svg")
_MINIFIED_LINE = 500
_NOTEBOOK_ALLOWANCE = 32


def allowance(path: Path | None) -> int:
    """How many times a limit on size the file may be. A notebook is mostly outputs."""
    return _NOTEBOOK_ALLOWANCE if path and path.suffix.lower() == ".ipynb" else 1


def is_message_of_git(path: Path) -> bool:
    """That of a commit, a merge or a tag, which git has someone edit in its own folder."""
    return path.name in _MESSAGES_OF_GIT


def is_minified(path: Path, text: str) -> bool:
    """Prose may have very long lines too, so only code counts."""
    return path.suffix in _MINIFIABLE and len(text) > _MINIFIED_LINE * (text.count("\n") + 2)


def files_under(
    top: Path, excludes: Callable[[Path, bool], bool], report: Report
) -> Iterator[Path]:
    """Regular files, in sorted order. `excludes` takes a path, and whether it is a folder."""
    # An editor seldom has a folder walked.
    from wordmend_server.workspace.discovery._git import view_of

    view = view_of(top, report)
    if view.is_ignored and not view.repository.tracks_below(view.prefix[:-1]):
        report(Problem(f"{top}: git ignores this folder; name its files instead", is_error=False))
    waiting = [(top, view)]
    while waiting:
        folder, view = waiting.pop()
        try:
            with os.scandir(folder) as listing:
                entries = sorted(listing, key=lambda entry: entry.name)
        except OSError as cause:
            report(Problem(f"{folder}: cannot be read: {cause.strerror}"))
            continue
        names = {entry.name for entry in entries}
        if folder != top and not names.isdisjoint(_MARKS_OF_TOOLS):
            continue
        inner = []
        for entry in filter(_is_written_by_people, entries):
            path, is_folder = Path(entry.path), entry.is_dir()
            if view.ignores(entry.name, is_folder) or excludes(path, is_folder):
                continue
            if is_folder:
                inner.append((path, view.inside(entry.name)))
            else:
                yield path
        waiting += reversed(inner)


def files_among(
    paths: Collection[Path], top: Path, excludes: Callable[[Path, bool], bool], report: Report
) -> set[Path]:
    """Those that `files_under` would find. It enters only the folders on the way to them."""
    wanted = {above for path in paths for above in (path, *path.parents)}

    def is_left_out(path: Path, is_folder: bool) -> bool:
        return path not in wanted or excludes(path, is_folder)

    return set(files_under(top, is_left_out, report))


def hidden_files_in(folder: Path, is_wanted: Callable[[str], bool]) -> list[Path]:
    """Not those that git ignores, which differ from one clone to the next."""
    from wordmend_server.workspace.discovery._git import view_of

    try:
        with os.scandir(folder) as listing:
            hidden = (entry for entry in listing if entry.name.startswith("."))
            names = [
                own.name
                for own in hidden
                if is_wanted(own.name) and own.is_file(follow_symlinks=False)
            ]
    except OSError:
        return []
    view = view_of(folder, lambda _problem: None) if names else None
    return [folder / name for name in sorted(names) if view and not view.ignores(name, False)]


def is_skipped_by_name(path: PurePath) -> bool:
    """Whether a walk would pass over a file at this path of a project."""
    is_inside_skipped = any(_is_hidden(name) or name in _NOT_WRITTEN_HERE for name in path.parts)
    return is_inside_skipped or bool(_GENERATED_NAME.fullmatch(path.name))


def _is_hidden(name: str) -> bool:
    return name.startswith(".") and name not in _READ_THOUGH_HIDDEN


def _is_written_by_people(entry: os.DirEntry[str]) -> bool:
    """Links are left out: they could loop, or lead `--fix` out of the project."""
    if _is_hidden(entry.name):
        return False
    if entry.is_dir(follow_symlinks=False):
        return entry.name not in _NOT_WRITTEN_HERE
    return entry.is_file(follow_symlinks=False) and not _GENERATED_NAME.fullmatch(entry.name)
