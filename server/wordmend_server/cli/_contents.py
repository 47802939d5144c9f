"""Reads each file of a run once, for the index, the cache of results and the check."""

from collections.abc import Iterable
from pathlib import Path

from wordmend_server.cli._jobs import Job
from wordmend_server.workspace import read_bytes

_MOST_BYTES = 64_000_000  # Past this, a file is read again when it is needed again.


class Contents:
    """Keeps only the files that are to be checked."""

    def __init__(self, jobs: Iterable[Job]) -> None:
        self._kept: dict[Path | None, bytes | None] = dict.fromkeys(job.file for job in jobs)
        self._size = 0

    def read(self, path: Path) -> bytes:
        data = self._kept.get(path)
        return self.read_afresh(path) if data is None else data

    def read_afresh(self, path: Path) -> bytes:
        """For an index, which must not get content that is older than the stamp that it took."""
        data = read_bytes(path)
        if path in self._kept:
            size = self._size + len(data) - len(self._kept[path] or b"")
            if size <= _MOST_BYTES:
                self._kept[path], self._size = data, size
        return data

    def with_data(self, job: Job) -> Job:
        return job._replace(data=self._kept[job.file]) if job.file else job
