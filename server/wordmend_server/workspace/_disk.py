"""Reads and writes that survive other writers, a kill, and a full disk."""

import contextlib
import errno
import os
import stat
import sys
import time
from collections.abc import Iterator
from io import FileIO
from pathlib import Path

from wordmend.service.files import rewrite_file, sync_folder

# File times are as coarse as this, so a younger file can change again and keep its times.
TIME_GRAIN_NS = 2_000_000_000
_LOCK_PATIENCE = 10.0  # Seconds.
_NO_BLOCK = getattr(os, "O_NONBLOCK", 0)


def open_regular(path: Path, mode: str) -> FileIO:
    """Opening or reading a pipe or a device could block for ever."""
    file = FileIO(path, mode, opener=lambda name, flags: os.open(name, flags | _NO_BLOCK, 0o666))
    if not stat.S_ISREG(os.fstat(file.fileno()).st_mode):
        file.close()
        raise OSError(errno.EINVAL, "Not a regular file")
    return file


def read_bytes(path: Path) -> bytes:
    with open_regular(path, "r") as file:
        return file.readall()


def real_path(path: Path) -> Path:
    """Where a write must go for the symbolic links on the way to survive."""
    return Path(os.path.realpath(path))


def save_over(path: Path, old: bytes, new: bytes) -> str:
    """Rewrite a file that still holds `old`. Return why it was not done, or nothing."""
    try:
        target = real_path(path)
        if read_bytes(target) != old:
            return "it changed while it was being checked"
        if not os.access(target, os.W_OK):
            return "it is read-only"
        rewrite_file(target, new)
    except OSError as cause:
        return str(cause.strerror)
    return ""


if sys.platform == "win32":

    @contextlib.contextmanager
    def locked(path: Path, patience: float = 0) -> Iterator[None]:
        from filelock import FileLock

        # Windows cannot replace an open file, so the lock is on a file beside it.
        with FileLock(f"{path}.lock", timeout=patience or _LOCK_PATIENCE):
            path.touch()
            yield

else:
    import fcntl

    @contextlib.contextmanager
    def locked(path: Path, patience: float = 0) -> Iterator[None]:
        """Keep other writers out of a file, which is created if it is missing.

        The lock is on the file itself, so it leaves nothing behind, holds between users and
        containers, and ends with the process.
        """
        deadline = time.monotonic() + (patience or _LOCK_PATIENCE)
        while time.monotonic() < deadline:
            with open_regular(path, "a") as file:
                try:
                    fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
                    # The last holder may have put another file in this one's place.
                    current = os.path.samestat(os.fstat(file.fileno()), path.stat())
                except (BlockingIOError, FileNotFoundError):
                    current = False
                if current:
                    yield
                    return
            time.sleep(0.005)
        raise OSError(errno.EBUSY, "Another program keeps it locked")


def append(path: Path, data: bytes) -> None:
    """Add to a file in one write. On return the bytes are on disk; on failure none is there."""
    with open_regular(path, "a") as file:
        size = file.tell()
        try:
            while data:
                data = data[file.write(data) :]  # After a short write, the next names the cause.
            os.fsync(file.fileno())
        except OSError:
            file.truncate(size)
            raise
    if size == 0:
        sync_folder(path.parent)
