"""Replaces a file atomically: a reader, or a crash, sees all of the old content or of the new.

Writing in place would also crash a process that has the old file mapped.
"""

import errno
import os
import stat
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path


def replace_file(path: Path, data: bytes, *, is_private: bool = False) -> None:
    """On return the bytes are on disk. A new file that `is_private` is for its owner alone.

    An existing file keeps its mode, and as far as is allowed its owner and extended attributes.
    """
    with _draft(path, data, is_private=is_private) as draft:
        if path.exists():
            _take_over(path, draft)
        os.replace(draft, path)
    sync_folder(path.parent)


def rewrite_file(path: Path, data: bytes) -> None:
    """For a user's own file, which must keep its hard links, owner and extended attributes too.

    Where a new file could not, it is written in place. A whole copy of the new content then lies
    beside it until that is done, so a crash loses nothing.
    """
    with _draft(path, data, is_private=True) as draft:
        if path.stat().st_nlink == 1 and _take_over(path, draft):
            os.replace(draft, path)
        else:
            _overwrite(path, data)
    sync_folder(path.parent)


@contextmanager
def _draft(path: Path, data: bytes, *, is_private: bool) -> Iterator[Path]:
    # File systems limit a name's bytes, and some refuse half a character.
    stem = os.fsencode(path.name)[:100].decode(sys.getfilesystemencoding(), "ignore")
    draft = path.with_name(f".{stem}.{os.urandom(6).hex()}.part")
    mode = 0o600 if is_private or path.exists() else 0o666
    try:
        with open(draft, "xb", opener=lambda name, flags: os.open(name, flags, mode)) as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        yield draft
    finally:
        draft.unlink(missing_ok=True)


def _take_over(path: Path, draft: Path) -> bool:
    """Give the draft the file's metadata. Return whether it is sure to have all of it."""
    status, is_whole = (
        path.stat(),
        sys.platform == "linux",
    )  # Only there can Python list attributes.
    if sys.platform != "win32":
        try:
            os.chown(draft, status.st_uid, status.st_gid)
        except OSError:
            is_whole = False
    if sys.platform == "linux":
        try:
            for name in set(os.listxattr(draft)).difference(os.listxattr(path)):
                os.removexattr(draft, name)  # The folder's default access list.
            for name in os.listxattr(path):
                os.setxattr(draft, name, os.getxattr(path, name))
        except OSError as cause:
            is_whole &= cause.errno == errno.ENOTSUP
    os.chmod(draft, stat.S_IMODE(status.st_mode))
    return is_whole


def _overwrite(path: Path, data: bytes) -> None:
    """On failure the old content is put back, for which there is always room."""

    def write(content: bytes) -> None:
        with path.open("r+b") as file:
            file.write(content)
            file.truncate()
            os.fsync(file.fileno())

    old = path.read_bytes()
    try:
        write(data)
    except BaseException:
        write(old)
        raise


def sync_folder(folder: Path) -> None:
    """Flush a folder to disk. Windows and some network file systems cannot, and need not."""
    with suppress(OSError):
        handle = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(handle)
        finally:
            os.close(handle)
