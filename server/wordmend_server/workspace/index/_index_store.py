"""A project's index on disk: a record of each file, and the sum of their counts.

A record is all that was counted of its file. To take the file away, the record is counted again.
"""

from __future__ import annotations

import json
import marshal
import os
import zlib
from collections import defaultdict, deque
from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache
from typing import TYPE_CHECKING, NamedTuple

from wordmend.service import CorpusBuilder, Entry, is_name, post, stored_rows
from wordmend_server.workspace._digest import digest_of
from wordmend_server.workspace.index._database import (
    DamagedCacheError,
    sealed,
    transaction,
    unsealed,
)

if TYPE_CHECKING:
    import sqlite3

FEWEST_USES, FEWEST_PAIRS = 2, 3

_KEYS_A_QUERY = 500
_TOKENS_AT_ONCE = 30_000  # Distinct ones. Each takes over a kilobyte until it is stored.


class Record(NamedTuple):
    """What is counted of one file."""

    name: str  # From the project's own folder on.
    dependencies: list[str]
    text: str

    def add_to(self, builder: CorpusBuilder) -> None:
        if self.name:
            builder.add_text([self.text])
            builder.add_names(self.name, self.dependencies)


NOT_TEXT = Record("", [], "")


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
            come, gone = CorpusBuilder(is_exact=True), CorpusBuilder(is_exact=True)
            with transaction(self._database):
                while waiting and come.distinct_tokens + gone.distinct_tokens <= _TOKENS_AT_ONCE:
                    self._replace_record(*waiting.popleft(), come, gone)
                self._post(come.entries(), gone.entries())

    def _replace_record(
        self, name: str, version: Version | None, come: CorpusBuilder, gone: CorpusBuilder
    ) -> None:
        database, path = self._database, (os.fsencode(name),)
        packed = json.dumps(version.record).encode() if version else b""
        digest = digest_of(packed)
        known = database.execute("SELECT digest FROM files WHERE path = ?", path).fetchone()
        if known != (digest,):
            for old in self._records(path):
                old.add_to(gone)
            if version:
                version.record.add_to(come)
                row = (*path, zlib.compress(packed, 1))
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
            rows, (size, checksum) = [it for (it,) in database.execute(query)], self._totals()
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
        database = self._database
        # An edit leaves most of a file's words as they were, and each has a row of its own.
        same = {key for key in come.keys() & gone.keys() if come[key] == gone[key]}
        come, gone = ({key: it[key] for key in it.keys() - same} for it in (come, gone))
        both = (*come.values(), *gone.values())
        neighbours = {word for it in both for word in (*it.next_words, *it.next_parts)} & same
        ledger, old_rows = self._entries(come.keys() | gone.keys() | neighbours)
        post(come, 1, ledger)
        post(gone, -1, ledger)
        rows = {
            key: entry.rows(key, FEWEST_USES, FEWEST_PAIRS).encode()
            for key, entry in sorted(ledger.items())
            if not entry.is_empty
        }
        database.executemany(
            "REPLACE INTO entries VALUES (?, ?, ?)",
            ((key, it, sealed(json.dumps(ledger[key].fields()))) for key, it in rows.items()),
        )
        empty = ((key,) for key, entry in ledger.items() if entry.is_empty)
        database.executemany("DELETE FROM entries WHERE key = ?", empty)
        size, checksum = self._totals()
        size += _words_in(come) - _words_in(gone)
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


class _PackingLedger(defaultdict[str, Entry]):
    """Between batches it keeps the words that were seen once as bytes, in a fifth of the room."""

    def __init__(self) -> None:
        super().__init__()
        self.packed: dict[str, bytes] = {}

    def __missing__(self, key: str) -> Entry:
        packed = self.packed.pop(key, None)
        entry = self[key] = Entry(*marshal.loads(packed)) if packed else Entry()
        return entry

    def pack(self) -> None:
        for key in [key for key, entry in self.items() if entry.uses == 1]:
            self.packed[key] = _shared(marshal.dumps(self.pop(key).fields(), 2))


class ScratchIndex:
    """Stands in for a store where there is to be no cache. It takes each file once."""

    def __init__(self) -> None:
        self._ledger = _PackingLedger()
        self._words = 0

    def stamps(self) -> dict[str, str]:
        return {}

    def replace(self, versions: Mapping[str, Version | None]) -> None:
        come = CorpusBuilder(is_exact=True)
        for version in filter(None, versions.values()):
            version.record.add_to(come)
            if come.distinct_tokens > _TOKENS_AT_ONCE:
                self._post(come.entries())
                self._ledger.pack()
                come = CorpusBuilder(is_exact=True)
        self._post(come.entries())

    def corpus(self) -> bytes:
        """It can be asked only once."""
        ledger, rows = self._ledger, []
        for key in sorted([*ledger, *ledger.packed]):
            rows.append(ledger[key].rows(key, FEWEST_USES, FEWEST_PAIRS))
            del ledger[key]
        return stored_rows("".join(rows), self._words)

    def _post(self, come: Mapping[str, Entry]) -> None:
        post(come, 1, self._ledger)
        self._words += _words_in(come)


@lru_cache(maxsize=64)
def _shared(packed: bytes) -> bytes:
    """Most such words have the very same counts."""
    return packed


def _checksum(rows: Iterable[bytes]) -> int:
    """A sum, so that a change need read only its own rows."""
    return sum(map(zlib.crc32, rows))


def _words_in(entries: Mapping[str, Entry]) -> int:
    return sum(entry.uses for key, entry in entries.items() if not is_name(key))
