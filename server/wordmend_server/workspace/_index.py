"""Counts a project's text into a corpus, within limits, and keeps the result in a cache."""

import os
import time
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import lru_cache, partial
from pathlib import Path
from typing import NamedTuple

import wordmend
from wordmend.service import CorpusBuilder, Progress, replace_file, verify_corpus, written_text
from wordmend_server.workspace import _disk, _places
from wordmend_server.workspace._decoding import decode
from wordmend_server.workspace._dependencies import dependencies_in
from wordmend_server.workspace._discovery import allowance, files_under, is_minified
from wordmend_server.workspace._settings import Layer
from wordmend_server.workspace._workspace import Workspace

MOST_FILES = 20_000
MOST_BYTES = 64_000_000
LARGEST_FILE = 1_000_000
MOST_SECONDS = 60.0

_FEWEST_USES, _FEWEST_PAIRS = 2, 3
_LAYOUT = 2  # Of what is counted.
_CACHES_KEPT = 50


class Index(NamedTuple):
    """A project's counts. `warning` is empty unless something cut the counting short."""

    data: bytes  # A stored corpus.
    warning: str


def index_project(root: Path, progress: Progress, editor: Sequence[Layer] = ()) -> Index:
    import hashlib  # It loads OpenSSL, which a run without a project can do without.

    deadline = time.monotonic() + MOST_SECONDS
    files, limit = _files(root, deadline, editor)
    listing = os.path.normcase(repr((wordmend.__version__, _LAYOUT, files, limit)))
    fingerprint = hashlib.sha256(listing.encode()).hexdigest().encode()
    key = os.fsencode(os.path.normcase(root))  # Editors write `c:`, and shells `C:`.
    cache = _places.cache_folder() / (hashlib.sha256(key).hexdigest()[:32] + ".index")
    data = _cached(cache, fingerprint)
    unread = ""
    if data is None:
        builder, is_late = CorpusBuilder(), False
        for done, (path, *_) in enumerate(files, 1):
            if is_late := time.monotonic() > deadline:
                limit = f"{MOST_SECONDS:g} seconds"
                break
            try:
                _count(builder, path, root)
            except OSError as cause:
                unread = unread or f"{path}: its words are not learned: {cause.strerror}"
            progress(done, len(files))
        data = builder.stored(_FEWEST_USES, _FEWEST_PAIRS, with_names=True).data
        # The next try may get further. A limit on size ends the walk, and so warns, every time.
        if not (is_late or unread):
            _store(cache, fingerprint + data)
    advice = "list what is not yours under `exclude`, or set `learn = false`"
    warning = f"{root}: learning its words stopped at the limit of {limit}; {advice}"
    return Index(data, warning if limit else unread)


def _files(
    root: Path, deadline: float, editor: Sequence[Layer] = ()
) -> tuple[list[tuple[Path, int, int, int]], str]:
    """Each with its size and times, and the limit that ended the walk, if one did."""
    workspace = Workspace(lambda _problem: None)  # The check itself reports these.
    settings_in = lru_cache(maxsize=64)(partial(workspace.settings, flags=editor))

    def excludes(path: Path, is_folder: bool) -> bool:
        return time.monotonic() > deadline or settings_in(path.parent).excludes(path, is_folder)

    files: list[tuple[Path, int, int, int]] = []
    total = 0
    for path, status in _with_status(files_under(root, excludes, lambda _problem: None)):
        if len(files) == MOST_FILES:
            return files, f"{MOST_FILES} files"
        if status.st_size <= LARGEST_FILE * allowance(path):
            total += min(status.st_size, LARGEST_FILE)
            if total > MOST_BYTES:
                return files, f"{MOST_BYTES // 1_000_000} MB"
            files.append((path, status.st_size, status.st_mtime_ns, status.st_ctime_ns))
    return files, f"{MOST_SECONDS:g} seconds" if time.monotonic() > deadline else ""


def _with_status(paths: Iterator[Path]) -> Iterator[tuple[Path, os.stat_result]]:
    for path in paths:
        with suppress(OSError):
            yield path, path.stat()


def _count(builder: CorpusBuilder, path: Path, root: Path) -> None:
    with suppress(wordmend.WordmendError):
        text = decode(_disk.read_bytes(path), path).text
        text = written_text(text, path.name)
        if len(text) <= LARGEST_FILE and not is_minified(path, text):
            builder.add_text([text])
            builder.add_names(str(path.relative_to(root.parent)), dependencies_in(path.name, text))


def _cached(cache: Path, fingerprint: bytes) -> bytes | None:
    """None if it is missing, outdated or damaged, all of which mean counting again."""
    with suppress(OSError, wordmend.WordmendError):
        stored = _disk.read_bytes(cache)
        if stored.startswith(fingerprint):
            data = stored.removeprefix(fingerprint)
            verify_corpus(data, cache)
            return data
    return None


def _store(cache: Path, data: bytes) -> None:
    """A cache that cannot be written costs only time."""
    with suppress(OSError):
        cache.parent.mkdir(parents=True, exist_ok=True)
        replace_file(cache, data, is_private=True)
        for stale in sorted(cache.parent.glob("*.index"), key=os.path.getmtime)[:-_CACHES_KEPT]:
            stale.unlink()
