"""Digests of the files that a check depends on, taken without parsing them."""

import os
from contextlib import suppress
from pathlib import Path

from wordmend.service.languages import FREQUENCY_ENDING, installed_dictionaries
from wordmend_server.workspace._digest import digest_of
from wordmend_server.workspace._disk import open_regular

_LARGEST = 50_000_001  # A list past this is refused, and a lexicon is known by its stamp.


class Fingerprints:
    """Takes each once, so it serves one run."""

    def __init__(self) -> None:
        self._of_file: dict[Path, bytes] = {}
        self._of_dictionaries: bytes | None = None

    def of_file(self, path: Path) -> bytes:
        if path not in self._of_file:
            self._of_file[path] = _of_file(path)
        return self._of_file[path]

    def of_dictionaries(self) -> bytes:
        """Of all that are installed, since any document may choose its own language."""
        if self._of_dictionaries is None:
            self._of_dictionaries = _of_dictionaries()
        return self._of_dictionaries

    def still_hold(self) -> bool:
        return self._of_dictionaries in (None, _of_dictionaries()) and all(
            _of_file(path) == digest for path, digest in self._of_file.items()
        )


def _of_file(path: Path) -> bytes:
    try:
        with open_regular(path, "r") as file:
            status = os.fstat(file.fileno())
            content = file.readall() if status.st_size < _LARGEST else _stamp(status).encode()
    except (OSError, ValueError) as cause:
        return digest_of(os.fsencode(path), type(cause).__name__.encode(), b"")
    return digest_of(os.fsencode(path), content)


def _of_dictionaries() -> bytes:
    stamps = []
    for dic in installed_dictionaries():
        for path in (dic, dic.with_suffix(".aff"), dic.with_suffix(FREQUENCY_ENDING)):
            with suppress(OSError):
                stamps.append((str(path), _stamp(path.stat())))
    return digest_of(ascii(stamps).encode())


def _stamp(status: os.stat_result) -> str:
    return f"{status.st_size} {status.st_mtime_ns} {status.st_ctime_ns}"
