"""Counts a project's text into a corpus, within limits. Only the files that changed are read."""

import os
import sys
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from functools import lru_cache, partial
from itertools import chain
from pathlib import Path
from typing import NamedTuple

from wordmend.service.languages import Progress
from wordmend_server.workspace import _disk
from wordmend_server.workspace._workspace import Workspace
from wordmend_server.workspace.discovery import allowance, files_under, hidden_files_in
from wordmend_server.workspace.index._database import project_database
from wordmend_server.workspace.index._first_count import Share, Spread, count_at_once
from wordmend_server.workspace.index._index_store import IndexStore, Version
from wordmend_server.workspace.index._records import (
    FEWEST_PAIRS,
    FEWEST_USES,
    LARGEST_FILE,
    record_of,
)
from wordmend_server.workspace.index._tools import is_settings_of_a_tool
from wordmend_server.workspace.settings import Layer

MOST_FILES = 20_000
MOST_BYTES = 64_000_000
MOST_SECONDS = 60.0

_SECONDS_TO_COUNT = 10.0  # At least, so that even a run that spent its time reading gets further.
_GONE_A_BATCH = 100
_BATCH_BYTES = 3_000_000  # Their counts are all in memory at once.
_MOST_BYTES_AT_ONCE = 32_000_000  # A first count of more goes through the cache, batch by batch.

_Read = Callable[[Path], bytes]
Postpone = Callable[[Callable[[], None]], object]  # Takes work that is to be done later.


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
    spread: Spread = map,
    postpone: Postpone | None = None,
) -> Index:
    """A caller that has walked the project already may give the `paths` that are not excluded.

    If the cache is empty and the caller can `postpone` writing it, the counts are made in memory.
    """
    deadline = time.monotonic() + MOST_SECONDS
    written = _walk(root, deadline, editor) if paths is None else paths
    files, limit = _files(chain(written, hidden_files_in(root, is_settings_of_a_tool)), deadline)
    update = _Update(root, files, progress, deadline, read or _disk.read_bytes)
    cache = partial(project_database, root, any(layer.get("exclude") for layer in editor))
    data, is_first = None, False
    if is_cached:
        with suppress(OSError), cache() as database:  # One that cannot be used costs only time.
            store = IndexStore(database)
            known = store.stamps()
            fits = sum(file.size for file in files) <= _MOST_BYTES_AT_ONCE
            is_first = bool(postpone and fits and not known)
            data = None if is_first else update.in_store(store, known)
    if data is None:
        data, fill = update.in_memory(spread, keeps_records=is_first)

        def save() -> None:
            with suppress(OSError), cache() as database:
                fill(IndexStore(database))

        if postpone and is_first:
            postpone(save)
    limit = f"{MOST_SECONDS:g} seconds" if update.is_late else limit
    advice = "list what is not yours under `exclude`, or set `learn = false`"
    warning = f"{root}: learning its words stopped at the limit of {limit}; {advice}"
    return Index(data, warning if limit else update.unread)


class _Update:
    """One count of a project. `unread` is a warning of a file that could not be read.

    What was not counted keeps its old stamp or has none, so the next run tries it again.
    """

    def __init__(
        self, root: Path, files: list[_File], progress: Progress, deadline: float, read: _Read
    ) -> None:
        start = len(os.path.join(root, ""))
        self._files = {str(file.path)[start:]: file for file in files}
        self._root = root
        self._progress = progress
        self._deadline = deadline
        self._read = read
        self.is_late = False
        self.unread = ""

    def in_store(self, store: IndexStore, known: dict[str, str]) -> bytes:
        """`known` has the store's stamps. Return the corpus."""
        gone = sorted(known.keys() - self._files.keys())
        for at in range(0, len(gone), _GONE_A_BATCH):
            store.replace(dict.fromkeys(gone[at : at + _GONE_A_BATCH]))
        batch: dict[str, Version | None] = {}
        size = 0
        for name, file, data in self._changed(known):
            record = None if data is None else record_of(file.path, self._root, data)
            batch[name] = record and Version(file.stamp, record)
            if (size := size + file.size) > _BATCH_BYTES:
                store.replace(batch)
                batch, size = {}, 0
        if batch:
            store.replace(batch)
        return store.corpus()

    def in_memory(
        self, spread: Spread, *, keeps_records: bool
    ) -> tuple[bytes, Callable[[IndexStore], None]]:
        """Return the corpus, and what writes it to an empty store."""
        read = [(file.path, data) for _, file, data in self._changed({}) if data is not None]
        deadline = max(self._deadline, time.monotonic() + _SECONDS_TO_COUNT)
        counts, records = count_at_once(Share(self._root, read, deadline, keeps_records), spread)
        self.is_late |= len(records) < len(read)
        stored = [
            (name, file.stamp, record)
            for name, file in self._files.items()
            if (record := records.get(file.path))
        ]
        return counts.stored(FEWEST_USES, FEWEST_PAIRS, True), lambda store: store.fill(
            stored, counts
        )

    def _changed(self, known: dict[str, str]) -> Iterator[tuple[str, _File, bytes | None]]:
        """Each with its content, if it can be read."""
        changed = [
            (name, file)
            for name, file in self._files.items()
            if not file.stamp or known.get(name) != file.stamp
        ]
        for done, (name, file) in enumerate(changed, 1):
            self.is_late = time.monotonic() > self._deadline
            if self.is_late:
                return
            data = None
            try:
                data = self._read(file.path)
            except OSError as cause:
                reason = f"{file.path}: its words are not learned: {cause.strerror}"
                self.unread = self.unread or reason
            yield name, file, data
            self._progress(done, len(changed))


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
