"""A project's index on disk: a record of each file, and the sum of their counts.

A record is all that was counted of its file. To take the file away, the record is counted again.
"""

from __future__ import annotations

import json
import os
import zlib
from collections import defaultdict, deque
from collections.abc import Iterable, Iterator, Mapping
from itertools import islice
from typing import TYPE_CHECKING, NamedTuple

from wordmend.service.index import Counting, Counts, Entry, is_name, post, stored_rows
from wordmend_server.workspace._digest import digest_of
from wordmend_server.workspace.index._database import (
    DamagedCacheError,
    sealed,
    transaction,
    unsealed,
)
from wordmend_server.workspace.index._records import (
    FEWEST_PAIRS,
    FEWEST_USES,
    Record,
    StoredRecord,
    stored_record,
)

if TYPE_CHECKING:
    import sqlite3

_KEYS_A_QUERY = 500
_KEYS_AT_ONCE = 30_000  # Each takes over a kilobyte until it is stored.


class Version(NamedTuple):
    """A file as it is now. With an empty `stamp`, its times cannot show the next change."""

    stamp: str
    record: Record


class IndexStore:
    """After each transaction, the counts are exactly those of the records."""

    def __init__(self, database: sqlite3.Connection) -> None:
        self._database = database

    def stamps(self) -> dict[str, str]:
        rows = self._database.execute("SELECT path, stamp FROM files")
        return {os.fsdecode(path): stamp for path, stamp in rows}

    def replace(self, versions: Mapping[str, Version | None]) -> None:
        """None stands for a file that is gone."""
        waiting = deque(versions.items())
        while waiting:
            come, gone = Counting(is_exact=True), Counting(is_exact=True)
            with transaction(self._database):
                while waiting and come.distinct_keys + gone.distinct_keys <= _KEYS_AT_ONCE:
                    self._replace_record(*waiting.popleft(), come, gone)
                self._post(dict(come.counts().entries()), dict(gone.counts().entries()))

    def fill(self, files: Iterable[tuple[str, str, StoredRecord]], counts: Counts) -> None:
        """Each file has its name and its stamp. If another program was faster, do nothing."""
        database = self._database
        with transaction(database):
            if self.stamps():
                return
            for name, stamp, (digest, compressed) in files:
                path = os.fsencode(name)
                database.execute("REPLACE INTO files VALUES (?, ?, ?)", (path, stamp, digest))
                database.execute("REPLACE INTO records VALUES (?, ?)", (path, compressed))
            entries = counts.entries()
            while some := dict(islice(entries, _KEYS_AT_ONCE)):
                self._write(some, _words_in(some), [])

    def _replace_record(
        self, name: str, version: Version | None, come: Counting, gone: Counting
    ) -> None:
        database, path = self._database, (os.fsencode(name),)
        packed = version.record.serialized() if version else b""
        digest = digest_of(packed)
        known = database.execute("SELECT digest FROM files WHERE path = ?", path).fetchone()
        if known != (digest,):
            for old in self._records(path):
                old.add_to(gone)
            if version:
                version.record.add_to(come)
                row = (*path, stored_record(packed).compressed)
                database.execute("REPLACE INTO records VALUES (?, ?)", row)
        if version:
            database.execute("REPLACE INTO files VALUES (?, ?, ?)", (*path, version.stamp, digest))
        else:
            for table in ("files", "records", "results", "trails"):
                database.execute(f"DELETE FROM {table} WHERE path = ?", path)

    def corpus(self) -> bytes:
        """In the stored form. The same files give the same bytes, whatever came before."""
        database = self._database
        database.execute("BEGIN")
        with database:
            query = "SELECT CAST(rows AS BLOB) FROM entries WHERE rows != x'' ORDER BY key"
            rows, (size, checksum) = [row for (row,) in database.execute(query)], self._totals()
        if _checksum(rows) != checksum:
            raise DamagedCacheError("the rows are damaged")
        return stored_rows(b"".join(rows).decode(), size)

    def _records(self, path: tuple[bytes]) -> Iterator[Record]:
        for (packed,) in self._database.execute("SELECT record FROM records WHERE path = ?", path):
            try:
                yield Record(*json.loads(zlib.decompress(packed)))
            except (zlib.error, ValueError, TypeError):
                raise DamagedCacheError("a record is damaged") from None

    def _totals(self) -> tuple[int, int]:
        """The number of words, and the checksum of all rows."""
        row = self._database.execute("SELECT value FROM facts WHERE name = 'totals'").fetchone()
        size, checksum = json.loads(unsealed(row[0])) if row else (0, 0)
        return size, checksum

    def _post(self, come: Mapping[str, Entry], gone: Mapping[str, Entry]) -> None:
        if not (come or gone):
            return
        # An edit leaves most of a file's words as they were, and each has a row of its own.
        same = {key for key in come.keys() & gone.keys() if come[key] == gone[key]}
        come, gone = ({key: own[key] for key in own.keys() - same} for own in (come, gone))
        both = (*come.values(), *gone.values())
        neighbours = {
            word for entry in both for word in (*entry.next_words, *entry.next_parts)
        } & same
        ledger, old_rows = self._entries(come.keys() | gone.keys() | neighbours)
        post(come, 1, ledger)
        post(gone, -1, ledger)
        self._write(ledger, _words_in(come) - _words_in(gone), old_rows)

    def _write(self, ledger: Mapping[str, Entry], more_words: int, old_rows: list[bytes]) -> None:
        database = self._database
        rows = {
            key: entry.rows(key, FEWEST_USES, FEWEST_PAIRS).encode()
            for key, entry in sorted(ledger.items())
            if not entry.is_empty
        }
        database.executemany(
            "REPLACE INTO entries VALUES (?, ?, ?)",
            ((key, own, sealed(json.dumps(ledger[key].fields()))) for key, own in rows.items()),
        )
        empty = ((key,) for key, entry in ledger.items() if entry.is_empty)
        database.executemany("DELETE FROM entries WHERE key = ?", empty)
        size, checksum = self._totals()
        size += more_words
        checksum += _checksum(rows.values()) - _checksum(old_rows)
        totals = sealed(json.dumps([size, checksum]))
        database.execute("REPLACE INTO facts VALUES ('totals', ?)", (totals,))

    def _entries(self, keys: Iterable[str]) -> tuple[defaultdict[str, Entry], list[bytes]]:
        """With their rows."""
        ledger: defaultdict[str, Entry] = defaultdict(Entry)
        wanted, rows = sorted(keys), []
        for at in range(0, len(wanted), _KEYS_A_QUERY):
            some = wanted[at : at + _KEYS_A_QUERY]
            marks = ",".join("?" * len(some))
            query = f"SELECT key, CAST(rows AS BLOB), entry FROM entries WHERE key IN ({marks})"
            for key, own, entry in self._database.execute(query, some):
                ledger[key] = Entry(*json.loads(unsealed(entry)))
                rows.append(own or b"")
        return ledger, rows


def _checksum(rows: Iterable[bytes]) -> int:
    """A sum, so that a change need read only its own rows."""
    return sum(map(zlib.crc32, rows))


def _words_in(entries: Mapping[str, Entry]) -> int:
    return sum(entry.uses for key, entry in entries.items() if not is_name(key))
