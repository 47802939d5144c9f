"""What git ignores: all that `git ls-files --cached --others --exclude-standard` leaves out.

Git itself is never run. It may be missing, and a repository's settings can make it run any program.
So its patterns, settings and index are read by _git_patterns.py, _git_config.py and _git_index.py.
"""

import os
import sys
import unicodedata
from bisect import bisect_left
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from wordmend_server.workspace import _disk, _places
from wordmend_server.workspace.discovery._git_config import (
    GitConfig,
    expand_home,
    read_or_nothing,
    user_git_folder,
)
from wordmend_server.workspace.discovery._git_index import tracked_paths
from wordmend_server.workspace.discovery._git_patterns import IgnoreFile
from wordmend_server.workspace.settings import Problem, Report


class _Repository:
    """One work tree's settings and tracked paths. The index is read only if something is ignored.

    Without a `git_folder` it stands for a plain folder, in which only .gitignore files count.
    """

    def __init__(self, root: Path, git_folder: Path | None, report: Report) -> None:
        self._git_folder = git_folder
        self._report = report
        self.any_case = self.is_sparse = self._composes = False
        self._hash_size = 20
        self.rules: tuple[IgnoreFile, ...] = ()
        if git_folder:
            common = git_folder / _first_line(git_folder / "commondir")
            config = GitConfig(git_folder, common)
            self.any_case = config.is_on("core.ignorecase")
            self.is_sparse = config.is_on("core.sparsecheckout")
            self._composes = sys.platform == "darwin" and config.is_on("core.precomposeunicode")
            self._hash_size = 32 if config.values.get("extensions.objectformat") == "sha256" else 20
            own = config.values.get("core.excludesfile", str(user_git_folder() / "ignore"))
            self.rules = tuple(
                IgnoreFile(read_or_nothing(path), b"", any_case=self.any_case)
                for path in (common / "info/exclude", root / expand_home(own))
            )

    def key(self, name: str) -> bytes:
        """A name as patterns and the index are compared with it."""
        data = os.fsencode(unicodedata.normalize("NFC", name) if self._composes else name)
        return data.lower() if self.any_case else data

    def tracks(self, path: bytes) -> bool:
        return self._first_from(path) == path

    def tracks_below(self, path: bytes) -> bool:
        return self._first_from(path + b"/").startswith(path + b"/")

    def _first_from(self, path: bytes) -> bytes:
        at = bisect_left(self._tracked, path)
        return self._tracked[at] if at < len(self._tracked) else b""

    @cached_property
    def _tracked(self) -> list[bytes]:
        if not self._git_folder:
            return []
        try:
            paths = tracked_paths(self._git_folder, self._hash_size)
        except (OSError, ValueError):
            message = "cannot be read, so a tracked file is skipped if a pattern ignores it"
            self._report(Problem(f"{self._git_folder / 'index'}: {message}", is_error=False))
            return []
        return sorted(map(bytes.lower, paths) if self.any_case else paths)


class GitView(NamedTuple):
    """One folder as git sees it. Get the first from `view_of`, and those below from `inside`."""

    folder: Path
    repository: _Repository
    prefix: bytes  # The folder's path in its repository, with a final slash unless it is empty.
    rules: tuple[IgnoreFile, ...]  # The first that speaks decides.
    is_ignored: bool  # Then no pattern can take back what is in it.
    report: Report

    def ignores(self, name: str, is_folder: bool) -> bool:
        """A folder that has a tracked file, or is a submodule, is not ignored as a whole."""
        path, repository = self.prefix + self.repository.key(name), self.repository
        return self._matches(path, is_folder) and not (
            repository.tracks(path) or (is_folder and repository.tracks_below(path))
        )

    def inside(self, name: str) -> "GitView":
        folder, path = self.folder / name, self.prefix + self.repository.key(name)
        git_folder = _git_folder_of(folder)
        if git_folder and _is_repository(git_folder) and not self.repository.tracks_below(path):
            return _root_view(folder, git_folder, self.report)
        view = self._replace(
            folder=folder, prefix=path + b"/", is_ignored=self._matches(path, is_folder=True)
        )
        return _with_own_rules(view)

    def _matches(self, path: bytes, is_folder: bool) -> bool:
        verdicts = (rules.verdict(path, is_folder) for rules in self.rules)
        return self.is_ignored or next(
            (verdict for verdict in verdicts if verdict is not None), False
        )


def view_of(folder: Path, report: Report) -> GitView:
    folder = _disk.real_path(folder)
    marked = [
        (above, found) for above in _places.upwards(folder) if (found := _git_folder_of(above))
    ]
    # A .git that git would not accept still marks a project's top, where nothing else does.
    root, git_folder = next(
        (pair for pair in marked if _is_repository(pair[1])),
        marked[0] if marked else (folder, None),
    )
    view = _root_view(root, git_folder, report)
    for name in folder.relative_to(root).parts:
        view = view.inside(name)
    return view


def _root_view(root: Path, git_folder: Path | None, report: Report) -> GitView:
    repository = _Repository(root, git_folder, report)
    return _with_own_rules(GitView(root, repository, b"", repository.rules, False, report))


def _with_own_rules(view: GitView) -> GitView:
    path = view.folder / ".gitignore"
    if view.is_ignored or os.path.islink(path) or not (data := read_or_nothing(path)):
        return view
    own = IgnoreFile(data, view.prefix, any_case=view.repository.any_case)
    return view._replace(rules=(own, *view.rules))


def _git_folder_of(root: Path) -> Path | None:
    """In a linked work tree or a submodule, .git is a file that names the folder."""
    tree, named = os.environ.get("GIT_WORK_TREE"), os.environ.get("GIT_DIR")
    if tree and named and _disk.real_path(Path(tree)) == root:
        return _disk.real_path(Path(named))
    mark = root / ".git"
    if not os.path.lexists(mark):
        return None
    line = _first_line(mark)
    return _disk.real_path(root / line[8:] if line.startswith("gitdir: ") else mark)


def _is_repository(git_folder: Path) -> bool:
    return os.path.lexists(git_folder / "HEAD")


def _first_line(path: Path) -> str:
    line = read_or_nothing(path).partition(b"\n")[0].partition(b"\0")[0]
    return line.rstrip(b"\r").decode("utf-8", "surrogateescape")
