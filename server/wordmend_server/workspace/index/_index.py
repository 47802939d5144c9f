"""Counts a project's text into a corpus, within limits. Only the files that changed are read."""

import os
import sys
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from functools import lru_cache, partial
from pathlib import Path
from typing import NamedTuple

import wordmend
from wordmend.service import Progress, is_bulk_data, written_text
from wordmend_server.workspace import _disk
from wordmend_server.workspace._workspace import Workspace
from wordmend_server.workspace.decoding import decode
from wordmend_server.workspace.discovery import allowance, files_under, is_minified
from wordmend_server.workspace.index._database import project_database
from wordmend_server.workspace.index._dependencies import dependencies_in
from wordmend_server.workspace.index._index_store import (
    NOT_TEXT,
    IndexStore,
    Record,
    ScratchIndex,
    Version,
)
from wordmend_server.workspace.settings import Layer

MOST_FILES = 20_000
MOST_BYTES = 64_000_000
LARGEST_FILE = 1_000_000
MOST_SECONDS = 60.0

_GONE_A_BATCH = 100
_BATCH_BYTES = 3_000_000  # Their counts are all in memory at once.

_Read = Callable[[Path], bytes]


class Index(NamedTuple):
    """A project's counts. `warning` is empty unless something cut the counting short."""

    data: bytes  # A stored corpus.
    warning: str


class _File(NamedTuple):
    """`stamp` changes when the file does. It is empty where that cannot be relied on."""

    path: Path
    size: int
    stamp: str


def index_project(
    root: Path,
    progress: Progress,
    editor: Sequence[Layer] = (),
    *,
    is_cached: bool = True,
    read: _Read | None = None,
    paths: Iterable[Path] | None = None,
) -> Index:
    """A caller that has walked the project already may give the `paths` that are not excluded."""
    deadline = time.monotonic() + MOST_SECONDS
    files, limit = _files(_walk(root, deadline, editor) if paths is None else paths, deadline)
    update = partial(_updated, root, files, progress, deadline, read or _disk.read_bytes)
    done = None
    if is_cached:
        is_apart = any(it.get("exclude") for it in editor)
        # A cache that cannot be used costs only time.
        with suppress(OSError), project_database(root, is_apart) as database:
            done = update(IndexStore(database))
    data, is_late, unread = done or update(ScratchIndex())
    limit = f"{MOST_SECONDS:g} seconds" if is_late else limit
    advice = "list what is not yours under `exclude`, or set `learn = false`"
    warning = f"{root}: learning its words stopped at the limit of {limit}; {advice}"
    return Index(data, warning if limit else unread)


def _updated(
    root: Path,
    files: list[_File],
    progress: Progress,
    deadline: float,
    read: _Read,
    store: IndexStore | ScratchIndex,
) -> tuple[bytes, bool, str]:
    """The corpus; whether time ran out; and a warning of a file that could not be read.

    What was not counted keeps its old stamp or has none, so the next run tries it again.
    """
    known, start = store.stamps(), len(os.path.join(root, ""))
    present = {str(it.path)[start:]: it for it in files}
    gone = sorted(known.keys() - present.keys())
    for at in range(0, len(gone), _GONE_A_BATCH):
        store.replace(dict.fromkeys(gone[at : at + _GONE_A_BATCH]))
    changed = [
        (name, it) for name, it in present.items() if not it.stamp or known.get(name) != it.stamp
    ]
    batch: dict[str, Version | None] = {}
    size, is_late, unread = 0, False, ""
    for done, (name, file) in enumerate(changed, 1):
        if is_late := time.monotonic() > deadline:
            break
        try:
            batch[name] = Version(file.stamp, _record(file.path, root, read))
        except OSError as cause:
            batch[name] = None
            unread = unread or f"{file.path}: its words are not learned: {cause.strerror}"
        if (size := size + file.size) > _BATCH_BYTES:
            store.replace(batch)
            batch, size = {}, 0
        progress(done, len(changed))
    if batch:
        store.replace(batch)
    return store.corpus(), is_late, unread


def _walk(root: Path, deadline: float, editor: Sequence[Layer]) -> Iterator[Path]:
    workspace = Workspace(lambda _problem: None)  # The check itself reports these.
    settings_in = lru_cache(maxsize=64)(partial(workspace.settings, flags=editor))

    def excludes(path: Path, is_folder: bool) -> bool:
        return time.monotonic() > deadline or settings_in(path.parent).excludes(path, is_folder)

    return files_under(root, excludes, lambda _problem: None)


def _files(paths: Iterable[Path], deadline: float) -> tuple[list[_File], str]:
    """With the limit that ended the walk, if one did."""
    files: list[_File] = []
    total = 0
    for path, status in _with_status(paths):
        if len(files) == MOST_FILES:
            return files, f"{MOST_FILES} files"
        if status.st_size <= LARGEST_FILE * allowance(path):
            total += min(status.st_size, LARGEST_FILE)
            if total > MOST_BYTES:
                return files, f"{MOST_BYTES // 1_000_000} MB"
            files.append(_File(path, status.st_size, _stamp(status)))
    return files, f"{MOST_SECONDS:g} seconds" if time.monotonic() > deadline else ""


def _with_status(paths: Iterable[Path]) -> Iterator[tuple[Path, os.stat_result]]:
    for path in paths:
        with suppress(OSError):
            yield path, path.stat()


def _stamp(status: os.stat_result) -> str:
    """It has the time of the last change, which no program can set back. Windows keeps none."""
    if sys.platform == "win32" or abs(time.time_ns() - status.st_ctime_ns) < _disk.TIME_GRAIN_NS:
        return ""
    return f"{status.st_ino} {status.st_size} {status.st_mtime_ns} {status.st_ctime_ns}"


def _record(path: Path, root: Path, read: _Read) -> Record:
    with suppress(wordmend.WordmendError):
        text = written_text(decode(read(path), path).text, path.name)
        if len(text) <= LARGEST_FILE and not (is_minified(path, text) or is_bulk_data(text)):
            name = str(path.relative_to(root.parent))
            return Record(name, sorted(dependencies_in(path.name, text)), text)
    return NOT_TEXT
