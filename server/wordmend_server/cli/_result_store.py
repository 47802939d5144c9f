"""A project's cached results on disk, with the versions of the index that they were made under.

If the cache cannot be used, nothing is found in it and nothing is kept.
"""

from __future__ import annotations

import os
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from contextlib import suppress
from functools import cache, cached_property, partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from wordmend import WordmendError
from wordmend.service.index import still_holding
from wordmend_server.workspace import digest_of, project_database, sealed, transaction, unsealed

if TYPE_CHECKING:
    import sqlite3

_FEWEST_TO_LOAD_ALL = 50
_CORPORA_KEPT = 4


class Result(NamedTuple):
    """`key` covers all that it depends on but the index, of which it has read `facts`."""

    key: bytes
    rows: str
    facts: str


class ResultStore:
    """For one run, under one version of the index. A file is named by its path in the project."""

    def __init__(self, root: Path, corpus: bytes) -> None:
        self._root = root
        self._corpus = corpus
        self._confirmed: list[tuple[bytes, bytes, bytes]] = []
        self._present: Collection[bytes] = ()
        self.unsaved: dict[bytes, Result] = {}

    def holding(self, keys: dict[bytes, bytes]) -> dict[bytes, str]:
        """The rows of those files whose results have these keys, and hold under this index."""
        self._present = keys
        with suppress(OSError), project_database(self._root) as database:
            database.execute("BEGIN")  # Another run may replace a result while it is being read.
            with database:
                return dict(self._holding(database, keys))
        return {}

    def save(self) -> None:
        unsaved, confirmed = self.unsaved, self._confirmed
        self.unsaved, self._confirmed = {}, []
        if not (unsaved or confirmed):
            return
        with (
            suppress(OSError),
            project_database(self._root) as database,
            transaction(database),
        ):
            database.executemany(
                "UPDATE results SET corpus = ? WHERE path = ? AND key = ? AND corpus = ?",
                ((self._digest, *it) for it in confirmed),
            )
            count = _count(database)
            for name, (key, rows, facts) in unsaved.items():
                row = (name, key, self._digest, sealed(rows))
                database.execute("REPLACE INTO results VALUES (?, ?, ?, ?)", row)
                database.execute("REPLACE INTO trails VALUES (?, ?)", (name, sealed(facts)))
            if _count(database) > count:
                self._drop_gone(database)
            self._keep_corpus(database)

    @cached_property
    def _digest(self) -> bytes:
        return digest_of(self._corpus)

    def _holding(
        self, database: sqlite3.Connection, keys: dict[bytes, bytes]
    ) -> Iterator[tuple[bytes, str]]:
        test_since = cache(partial(self._test_since, database))
        for name, key, corpus, rows in _results(database, list(keys)):
            if keys.get(name) != key:
                continue
            if corpus != self._digest:
                trail = database.execute("SELECT facts FROM trails WHERE path = ?", (name,))
                if not any(test_since(corpus)(unsealed(it).splitlines()) for (it,) in trail):
                    continue
                # So its facts are not gone through again. For a few, that is less than a write.
                if len(keys) >= _FEWEST_TO_LOAD_ALL:
                    self._confirmed.append((name, key, corpus))
            yield name, unsealed(rows)

    def _test_since(
        self, database: sqlite3.Connection, digest: bytes
    ) -> Callable[[Iterable[str]], bool]:
        for (old,) in database.execute("SELECT data FROM corpora WHERE digest = ?", (digest,)):
            with suppress(WordmendError):
                if isinstance(old, bytes):
                    return still_holding(old, self._corpus)
        return lambda _facts: False

    def _drop_gone(self, database: sqlite3.Connection) -> None:
        """The index drops the results of its own files. It has none with `learn = false`."""
        top = os.fsencode(os.path.join(self._root, ""))
        others = database.execute("SELECT path FROM results EXCEPT SELECT path FROM files")
        gone = [(it,) for (it,) in others if not (it in self._present or os.path.lexists(top + it))]
        for table in ("results", "trails"):
            database.executemany(f"DELETE FROM {table} WHERE path = ?", gone)

    def _keep_corpus(self, database: sqlite3.Connection) -> None:
        """Beside this version, keep those that the most results were made under."""
        database.execute(
            "INSERT OR IGNORE INTO corpora VALUES (?, ?)", (self._digest, self._corpus)
        )
        database.execute(
            """DELETE FROM corpora WHERE digest != ?1 AND digest NOT IN (
                SELECT corpus FROM results WHERE corpus != ?1
                GROUP BY corpus ORDER BY count(*) DESC LIMIT ?2
            )""",
            (self._digest, _CORPORA_KEPT - 1),
        )


def _count(database: sqlite3.Connection) -> int:
    return int(database.execute("SELECT count(*) FROM results").fetchone()[0])


def _results(database: sqlite3.Connection, names: Sequence[bytes]) -> list[Any]:
    query = "SELECT path, key, corpus, result FROM results"
    if len(names) >= _FEWEST_TO_LOAD_ALL:
        return database.execute(query).fetchall()
    marks = ",".join("?" * len(names))
    return database.execute(f"{query} WHERE path IN ({marks})", names).fetchall()
