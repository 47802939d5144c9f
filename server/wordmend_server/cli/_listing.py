"""Turns the arguments of `check` into one job for each file."""

import argparse
import os
from collections.abc import Iterator
from functools import cache, partial
from pathlib import Path

from wordmend.service.settings import Limits
from wordmend_server.cli._jobs import Job
from wordmend_server.cli._output import Problems
from wordmend_server.cli._projects import root_for
from wordmend_server.workspace import (
    Globs,
    Workspace,
    files_among,
    files_under,
    is_marked,
    is_message_of_git,
)


class Listing:
    """For one run. It keeps what it has found in each folder, so the index need not walk again.

    What `--exclude` leaves out is still learned from, so that the flag changes no other finding.
    """

    def __init__(
        self, options: argparse.Namespace, workspace: Workspace, problems: Problems
    ) -> None:
        self._options = options
        self._problems = problems
        self._here = Path.cwd()
        self._excluded = Globs(self._here, options.exclude) if options.exclude else None
        self._settings_in = cache(workspace.settings)
        self._is_excluded = cache(lambda path: self._settings_in(path.parent).excludes(path))
        self.root_of = cache(partial(root_for, is_top=cache(is_marked)))
        self.walked: dict[Path, list[Path]] = {}
        self.passed_over: set[Path] = set()  # By `--exclude`.

    def jobs(self) -> Iterator[Job]:
        """Each file once."""
        options, here, seen = self._options, self._here, set()
        arguments = options.paths or ["."]
        named = [Path(os.path.abspath(own)) for own in arguments] if options.pre_commit else []
        walked = files_among(named, here, self._skips, self._problems) if named else set()
        for argument in dict.fromkeys(arguments):
            if argument == "-":
                yield from self._piped()
                continue
            top = Path(os.path.abspath(argument))
            is_named = not os.path.isdir(top)
            paths = [top] if is_named else self._walk(top)
            # At the `commit-msg` stage, pre-commit names the message, which no walk would find.
            is_hooked = is_named and options.pre_commit and not is_message_of_git(top)
            if is_hooked and top.is_relative_to(here) and os.path.lexists(top):
                paths, top, is_named = [top] if top in walked else [], here, False
            for path in paths:
                if path not in seen and not self.passes_over(path):
                    seen.add(path)
                    root = self.root_of(path.parent, None if is_named else top)
                    yield Job(relative(path, here), path, is_named, root)

    def passes_over(self, path: Path) -> bool:
        if is_excluded := bool(self._excluded and self._excluded.verdict(path)):
            self.passed_over.add(path)
        return is_excluded

    def of(self, root: Path) -> list[Path] | None:
        """The files to learn a project's words from. None leaves it to the index to find them."""
        paths = self.walked.get(root)
        if paths is None and self._options.config:  # Which the index does not know.
            paths = list(files_under(root, self._skips, lambda _problem: None))
        if paths is None:
            return None
        return [path for path in paths if not self._is_excluded(path)]

    def _piped(self) -> Iterator[Job]:
        name = self._options.stdin_filename
        path = Path(os.path.abspath(name)) if name else None
        folder = path.parent if path else self._here
        # One byte more than the limit is enough to have it refused.
        most = (Limits(**self._settings_in(folder).limits).document_megabytes << 20) + 1
        data = self._options.standard_input.read(most)
        if not (path and self.passes_over(path)):
            name = relative(path, self._here) if path else "-"
            yield Job(name, path, True, root_for(folder), data, is_piped=True)

    def _walk(self, top: Path) -> list[Path]:
        self.walked[top] = list(files_under(top, self._skips, self._problems))
        return [path for path in self.walked[top] if not self._is_surely_excluded(path)]

    def _is_surely_excluded(self, path: Path) -> bool:
        """Such a file has no result to cache, so as a job it would start an engine on each run."""
        return not self._settings_in(path.parent).varies_by_file and self._is_excluded(path)

    def _skips(self, path: Path, is_folder: bool) -> bool:
        """Whether a file is excluded is left to its own settings, which may have overrides."""
        return is_folder and self._settings_in(path.parent).excludes(path, is_folder)


def relative(path: Path, here: Path) -> str:
    if str(path).startswith(prefix := os.path.join(here, "")):
        return str(path)[len(prefix) :]  # Most are, and `relpath` is slow.
    try:
        return os.path.relpath(path)
    except ValueError:  # It is on another Windows drive.
        return str(path)
