"""Each project's cache: one SQLite file with its index and its results.

Several editors and a command line may use one at once, and a kill undoes only its own transaction.
A cache that is damaged, or from another build, is thrown away.
"""

from __future__ import annotations

import os
import sys
import zlib
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

import wordmend
from wordmend_server.workspace import _places
from wordmend_server.workspace._digest import digest_of

if TYPE_CHECKING:
    import sqlite3

MOST_CACHES, MOST_CACHE_BYTES = 50, 500_000_000

_PATIENCE = 1.5  # Seconds to wait for another program. It may be suspended, and never let go.
_ENDING = ".project"
_SEAL = 4  # Bytes.
_LOCKED = "another program keeps the cache locked, so this run does without it"
_NO_SQLITE = "this Python has no sqlite3, so nothing is cached, and each run is a first one"
# To spill a transaction to the disk early, each statement would wait for readers anew.
_SCHEMA = """
    PRAGMA synchronous = NORMAL;
    PRAGMA cache_spill = OFF;
    CREATE TABLE IF NOT EXISTS facts (name TEXT PRIMARY KEY, value);
    CREATE TABLE IF NOT EXISTS files (path BLOB PRIMARY KEY, stamp TEXT, digest BLOB);
    CREATE TABLE IF NOT EXISTS records (path BLOB PRIMARY KEY, record BLOB);
    CREATE TABLE IF NOT EXISTS entries (key TEXT PRIMARY KEY, rows BLOB, entry BLOB);
    CREATE TABLE IF NOT EXISTS results (
        path BLOB PRIMARY KEY, key BLOB, corpus BLOB, result BLOB
    );
    CREATE TABLE IF NOT EXISTS trails (path BLOB PRIMARY KEY, facts BLOB);
    CREATE TABLE IF NOT EXISTS corpora (digest BLOB UNIQUE, data BLOB);
"""

_trouble = ""


class DamagedCacheError(OSError):
    """Raised within `project_database`, it has the cache thrown away."""


def cache_trouble() -> str:
    """A note for the user, if this process has had to do without a cache."""
    return _trouble


@cache
def build_digest() -> bytes:
    """It changes with our code and data, and with any package beside them, such as a grammar.

    The version alone would not: it stays the same between releases.
    """
    stamps: list[object] = [sys.version, wordmend.__version__]
    waiting = [os.path.dirname(wordmend.__file__), str(Path(__file__).parents[2])]
    for folder in sys.path:
        if folder.endswith("-packages"):
            with suppress(OSError):
                stamps.append(sorted(it for it in os.listdir(folder) if it.endswith("-info")))
    while waiting:
        with suppress(OSError), os.scandir(waiting.pop()) as listing:
            for entry in sorted(listing, key=lambda it: it.name):
                if not entry.is_dir():
                    stamps.append((entry.name, entry.stat().st_size, entry.stat().st_mtime_ns))
                elif entry.name != "__pycache__":
                    waiting.append(entry.path)
    return digest_of(ascii(stamps).encode())


@contextmanager
def project_database(root: Path, is_apart: bool = False) -> Iterator[sqlite3.Connection]:
    """It may raise `OSError`, and the caller then does without it. A process waits only once.

    One that `is_apart` is for an editor that leaves out more files than the command line does.
    """
    global _trouble
    try:
        import sqlite3  # The language server leaves that to its helper process.
    except ImportError:
        _trouble = _NO_SQLITE
        raise OSError(_trouble) from None
    key = os.fsencode(os.path.normcase(root))  # Editors write `c:`, and shells `C:`.
    # Two installations may work on one project at once, so each has a file of its own.
    path = _places.cache_folder() / (
        digest_of(key, build_digest(), bytes(is_apart)).hex() + _ENDING
    )
    if not path.exists():
        path.parent.mkdir(parents=True, exist_ok=True)
        _make_room(path)
    path.touch(0o600)  # It holds the project's words. Its time says when it was last used.
    size = path.stat().st_size
    patience = 0 if _trouble else _PATIENCE
    try:
        with closing(sqlite3.connect(path, timeout=patience, isolation_level=None)) as database:
            database.executescript(_SCHEMA)
            yield database
    except (sqlite3.Error, DamagedCacheError) as error:
        if getattr(error, "sqlite_errorname", "").startswith(("SQLITE_BUSY", "SQLITE_LOCKED")):
            _trouble = _LOCKED
        else:
            _remove(path)
        raise OSError(str(error)) from error
    with suppress(OSError):
        if path.stat().st_size > size:
            _make_room(path)


@contextmanager
def transaction(database: sqlite3.Connection) -> Iterator[None]:
    """It takes the lock for writing at once, so what it reads cannot change under it."""
    database.execute("BEGIN IMMEDIATE")
    with database:
        yield


def sealed(text: str) -> bytes:
    """With a checksum, since SQLite notices no damage within a value."""
    data = text.encode()
    return zlib.crc32(data).to_bytes(_SEAL) + data


def unsealed(value: object) -> str:
    if not (
        isinstance(value, bytes) and zlib.crc32(value[_SEAL:]).to_bytes(_SEAL) == value[:_SEAL]
    ):
        raise DamagedCacheError("a value is damaged")
    return value[_SEAL:].decode()


def _make_room(own: Path) -> None:
    """Remove the other caches that were used longest ago, and those of an older layout."""
    for old in own.parent.glob("*.index"):
        _remove(old)
    with suppress(OSError):
        others = (it for it in own.parent.glob(f"*{_ENDING}") if it != own)
        caches = sorted(((it.stat(), it) for it in others), key=_newest_first)
        total = 0
        for count, (status, path) in enumerate(caches, 1):
            total += status.st_size
            if count >= MOST_CACHES or total > MOST_CACHE_BYTES:
                _remove(path)


def _newest_first(cache: tuple[os.stat_result, Path]) -> int:
    return -cache[0].st_mtime_ns


def _remove(path: Path) -> None:
    for it in (Path(f"{path}-journal"), path):
        with suppress(OSError):
            it.unlink()
