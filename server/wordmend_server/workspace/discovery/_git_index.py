"""Reads the paths that git tracks from its index, as gitformat-index(5) defines it."""

import struct
from collections.abc import Iterator
from pathlib import Path

from wordmend_server.workspace import _disk

_VERSIONS = (2, 3, 4)
_HEADER_SIZE, _STATUS_SIZE = 12, 40
_HAS_MORE_FLAGS = 0x4000
_LONGEST_PATH = 1 << 15


def tracked_paths(git_folder: Path, hash_size: int) -> list[bytes]:
    """Raises `OSError` or `ValueError` if there is an index that cannot be read."""
    try:
        data = _disk.read_bytes(git_folder / "index")
    except (FileNotFoundError, NotADirectoryError):  # Nothing was added yet.
        return []
    try:
        paths, end = _entries(data, hash_size)
        link = dict(_extensions(data[end:-hash_size])).get(b"link", b"")
        if any(link[:hash_size]):  # A split index holds only the changes to a shared one.
            shared = _disk.read_bytes(git_folder / f"sharedindex.{link[:hash_size].hex()}")
            older = _entries(shared, hash_size)[0]
            deleted = set(_set_bits(link[hash_size:], len(older)))
            paths += [path for number, path in enumerate(older) if number not in deleted]
    except (struct.error, IndexError):
        raise ValueError("it is cut short") from None
    return [path for path in paths if path]


def _entries(data: bytes, hash_size: int) -> tuple[list[bytes], int]:
    """The paths, and the offset at which they end."""
    signature, version, count = struct.unpack_from(">4sII", data)
    if signature != b"DIRC" or version not in _VERSIONS:
        raise ValueError("its format is not known")
    paths, path, at = [], b"", _HEADER_SIZE
    for _ in range(count):
        start = at + _STATUS_SIZE + hash_size
        start += 4 if struct.unpack_from(">H", data, start)[0] & _HAS_MORE_FLAGS else 2
        if version == 4:  # Each path says how much to drop from the one before.
            dropped, start = _number(data, start)
            end = data.index(0, start)
            path, at = path[: len(path) - dropped] + data[start:end], end + 1
        else:
            end = data.index(0, start)
            path, at = data[start:end], at + (end - at + 8) // 8 * 8
        if len(path) > _LONGEST_PATH:
            raise ValueError("a path is too long")
        paths.append(path)
    return paths, at


def _number(data: bytes, at: int) -> tuple[int, int]:
    """Seven bits a byte, in the manner of a pack's offsets; and the offset after it."""
    value = data[at] & 127
    while data[at] & 128 and value <= _LONGEST_PATH:
        at += 1
        value = (value + 1) << 7 | data[at] & 127
    return value, at + 1


def _extensions(data: bytes) -> Iterator[tuple[bytes, bytes]]:
    at = 0
    while at < len(data):
        name, size = struct.unpack_from(">4sI", data, at)
        at += 8 + size
        yield name, data[at - size : at]


def _set_bits(bitmap: bytes, size: int) -> Iterator[int]:
    """Of an EWAH bitmap, in which a word gives a run of equal words and a count of literal ones."""
    count = struct.unpack_from(">I", bitmap, 4)[0] if bitmap else 0
    words = struct.unpack_from(f">{count}Q", bitmap, 8) if count else ()
    at = bit = 0
    while at < count:
        run, literals = 64 * (words[at] >> 1 & 0xFFFFFFFF), words[at] >> 33
        if words[at] & 1:
            yield from range(bit, min(bit + run, size))
        bit += run
        for word in words[at + 1 : at + 1 + literals]:
            yield from (bit + place for place in range(64) if word >> place & 1)
            bit += 64
        at += 1 + literals
