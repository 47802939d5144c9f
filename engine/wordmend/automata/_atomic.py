"""Replaces a file atomically: a reader, or a crash, sees all of the old content or of the new.

Writing in place would also crash a process that has the old file mapped.
"""

import os
import stat
import sys
from contextlib import suppress
from pathlib import Path


def replace_file(path: Path, data: bytes, *, is_private: bool = False) -> None:
    """On return the bytes are on disk. An existing file keeps its mode, and its owner if allowed.

    A new file that `is_private` can be read by its owner alone.
    """
    try:
        before = path.stat()
    except FileNotFoundError:
        before = None
    draft = path.with_name(f".{path.name[:100]}.{os.urandom(6).hex()}.part")
    mode = 0o600 if before or is_private else 0o666
    try:
        with open(draft, "xb", opener=lambda name, flags: os.open(name, flags, mode)) as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        if before:
            if sys.platform != "win32":
                with suppress(PermissionError):
                    os.chown(draft, before.st_uid, before.st_gid)
            os.chmod(draft, stat.S_IMODE(before.st_mode))
        os.replace(draft, path)
    except BaseException:
        draft.unlink(missing_ok=True)
        raise
    sync_folder(path.parent)


def sync_folder(folder: Path) -> None:
    """Flush a folder to disk. Windows and some network file systems cannot, and need not."""
    with suppress(OSError):
        handle = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(handle)
        finally:
            os.close(handle)
