"""Counts a whole project at once, in several processes, where the cache has nothing to build on."""

import time
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

from wordmend.service.index import Counting, Counts, Packed
from wordmend_server._cores import cores
from wordmend_server.workspace.index._records import StoredRecord, record_of, stored_record

_FEWEST_BYTES_A_SHARE = 500_000  # For less, starting a process costs more than it saves.


class Share(NamedTuple):
    """The files that one process counts, each with its content."""

    root: Path
    files: Sequence[tuple[Path, bytes]]
    deadline: float
    keeps_records: bool


class Counted(NamedTuple):
    """`records` has an entry for each file that was counted before the deadline."""

    counts: Packed
    records: dict[Path, StoredRecord | None]


# Like `map`, but it may give each share a process.
Spread = Callable[[Callable[[Share], Counted], Sequence[Share]], Iterable[Counted]]


def count_at_once(whole: Share, spread: Spread) -> tuple[Counts, dict[Path, StoredRecord | None]]:
    counts, records = Counts(), {}
    for counted in spread(_count, _shares(whole)):
        counts.add_packed(counted.counts)
        records.update(counted.records)
    return counts, records


def _shares(whole: Share) -> list[Share]:
    """Of about equal size. Neighbours stay together, since they have the same words."""
    total = sum(len(data) for _, data in whole.files)
    number = max(min(cores(), total // _FEWEST_BYTES_A_SHARE), 1)
    shares: list[list[tuple[Path, bytes]]] = [[] for _ in range(number)]
    reached = 0
    for path, data in whole.files:
        shares[reached * number // (total + 1)].append((path, data))
        reached += len(data)
    return [whole._replace(files=files) for files in shares]


def _count(share: Share) -> Counted:
    counting, records = Counting(is_exact=True), {}
    for path, data in share.files:
        if time.monotonic() > share.deadline:
            break
        record = record_of(path, share.root, data)
        record.add_to(counting)
        records[path] = stored_record(record.serialized()) if share.keeps_records else None
    return Counted(counting.counts().packed(), records)
