"""Reads each file of a run once, for the index, the cache of results and the check."""

from collections.abc import Iterable
from pathlib import Path

from wordmend_server.cli._checking import Job
from wordmend_server.workspace import read_bytes

_MOST_BYTES = 64_000_000  # Past this, a file is read again when it is needed again.


class Contents:
    """Keeps only the files that are to be checked."""

    def __init__(self, jobs: Iterable[Job]) -> None:
        self._kept: dict[Path | None, bytes | None] = dict.fromkeys(it.path for it in jobs)
        self._size = 0

    def read(self, path: Path) -> bytes:
        if (data := self._kept.get(path)) is None:
            data = read_bytes(path)
            if path in self._kept and self._size + len(data) <= _MOST_BYTES:
                self._kept[path], self._size = data, self._size + len(data)
        return data

    def with_data(self, job: Job) -> Job:
        return job._replace(data=self._kept[job.path]) if job.path else job
