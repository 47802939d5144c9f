"""Finds the files to check under a folder."""

import os
from collections.abc import Iterator
from pathlib import Path

from wordmend_server.workspace._sources import Problem, Report


def files_under(top: Path, report: Report) -> Iterator[Path]:
    """Regular files in sorted order. Hidden names and links to folders are left out."""

    def unreadable(cause: OSError) -> None:
        report(Problem(f"{cause.filename}: cannot be read: {cause.strerror}"))

    for folder, folders, names in os.walk(top, onerror=unreadable):
        folders[:] = sorted(name for name in folders if not name.startswith("."))
        paths = (Path(folder, name) for name in sorted(names) if not name.startswith("."))
        yield from filter(os.path.isfile, paths)
