"""Turns the arguments of `check` into one job for each file."""

import argparse
import os
from collections.abc import Iterator
from functools import cache, partial
from pathlib import Path

from wordmend.service.settings import Limits
from wordmend_server.cli._checking import Job
from wordmend_server.cli._output import Problems
from wordmend_server.cli._projects import root_for
from wordmend_server.workspace import (
    Workspace,
    files_among,
    files_under,
    is_marked,
    is_message_of_git,
)


class Listing:
    """For one run. It keeps what it has found in each folder, so the index need not walk again."""

    def __init__(self, workspace: Workspace, problems: Problems) -> None:
        self._problems = problems
        self._settings_in = cache(workspace.settings)
        self._root_of = cache(partial(root_for, is_top=cache(is_marked)))
        self._walked: dict[Path, list[Path]] = {}

    def jobs(self, arguments: list[str], options: argparse.Namespace) -> Iterator[Job]:
        """Each file once."""
        here, seen = Path.cwd(), set()
        named = [Path(os.path.abspath(it)) for it in arguments] if options.pre_commit else []
        walked = files_among(named, here, self._skips, self._problems) if named else set()
        for argument in dict.fromkeys(arguments):
            if argument == "-":
                # One byte more than the limit is enough to have it refused.
                most = (Limits(**self._settings_in(here).limits).document_megabytes << 20) + 1
                yield Job("-", None, True, root_for(here), options.standard_input.read(most))
                continue
            top = Path(os.path.abspath(argument))
            is_named = not os.path.isdir(top)
            paths = [top] if is_named else self._walk(top)
            # At the `commit-msg` stage, pre-commit names the message, which no walk would find.
            is_hooked = is_named and options.pre_commit and not is_message_of_git(top)
            if is_hooked and top.is_relative_to(here) and os.path.lexists(top):
                paths, top, is_named = [top] if top in walked else [], here, False
            for path in paths:
                if path not in seen:
                    seen.add(path)
                    root = self._root_of(path.parent, None if is_named else top)
                    yield Job(_relative(path, here), path, is_named, root)

    def of(self, root: Path) -> list[Path] | None:
        """The files to learn a project's words from, if its whole folder has been walked."""
        if root not in self._walked:
            return None
        return [it for it in self._walked[root] if not self._settings_in(it.parent).excludes(it)]

    def _walk(self, top: Path) -> list[Path]:
        self._walked[top] = list(files_under(top, self._skips, self._problems))
        return self._walked[top]

    def _skips(self, path: Path, is_folder: bool) -> bool:
        """Whether a file is excluded is left to its own settings, which may have overrides."""
        return is_folder and self._settings_in(path.parent).excludes(path, is_folder)


def _relative(path: Path, here: Path) -> str:
    if str(path).startswith(prefix := os.path.join(here, "")):
        return str(path)[len(prefix) :]  # Most are, and `relpath` is slow.
    try:
        return os.path.relpath(path)
    except ValueError:  # It is on another Windows drive.
        return str(path)
