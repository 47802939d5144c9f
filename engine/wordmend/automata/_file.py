"""Compiled files: a checked header, then flat sections that are memory-mapped, never copied.

On Windows they are read into memory instead. docs/architecture.md gives the layout.
"""

import mmap
import os
import struct
import sys
import zlib
from array import array
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import NamedTuple

from wordmend._errors import DataFileError
from wordmend.automata._atomic import replace_file
from wordmend.automata._automaton import Automaton
from wordmend.automata._builder import Tables

_MAGIC = b"WORDMEND"
_HEADER = struct.Struct("<8s4sIQQ")  # Magic, kind, version, file size, CRC-32 of all that follows.
_SECTION_SIZE = struct.Struct("<Q")
_ALIGNMENT = 8
_AUTOMATON_SECTIONS = 4
_IS_COMPILED = not str(sys.modules[Automaton.__module__].__file__).endswith(".py")


class Format(NamedTuple):
    """The kind and version that a file's header must have. `name` and `remedy` go into errors."""

    name: str
    kind: bytes
    version: int
    remedy: str = "reinstall wordmend"


def write_file(path: Path, form: Format, tables: Tables, sections: Sequence[bytes]) -> None:
    """Store an automaton, and the sections that say more about its words."""
    body = b"".join(
        _SECTION_SIZE.pack(len(section)) + section + bytes(-len(section) % _ALIGNMENT)
        for section in (*sections_of(tables), *sections)
    )
    size = _HEADER.size + len(body)
    header = _HEADER.pack(_MAGIC, form.kind, form.version, size, zlib.crc32(body))
    replace_file(path, header + body)


def is_compiled_file(path: Path) -> bool:
    with path.open("rb") as file:
        return file.read(len(_MAGIC)) == _MAGIC


def is_of_format(path: Path, form: Format) -> bool:
    """Whether it claims to be, in any version. `opened_file` says why one cannot be read."""
    with suppress(OSError), path.open("rb") as file:
        return file.read(len(_MAGIC + form.kind)) == _MAGIC + form.kind
    return False


@contextmanager
def opened_file(path: Path, form: Format) -> Iterator[tuple[Automaton, list[memoryview]]]:
    """Map what `write_file` stored. Raise `DataFileError` unless it is whole and of this format.

    The same goes for sections that the caller cannot make sense of.
    """
    body = _checked_body(path, form)
    try:
        sections = []
        while body:
            (size,) = _SECTION_SIZE.unpack_from(body)
            body = body[_SECTION_SIZE.size :]
            sections.append(body[:size])
            body = body[size + -size % _ALIGNMENT :]
        yield take_automaton(sections)
    except (ValueError, TypeError, LookupError, RecursionError, struct.error) as cause:
        raise DataFileError(f"{path}: this {form.name} is damaged; {form.remedy}") from cause


def release_pages(section: memoryview) -> None:
    """Take its file out of the process's memory. What is read later is mapped in again."""
    if sys.platform != "win32" and isinstance(section.obj, mmap.mmap):
        section.obj.madvise(mmap.MADV_DONTNEED)


def sections_of(tables: Tables) -> list[bytes]:
    return [column.tobytes() for column in (*tables[:3], array("i", tables[3:]))]


def take_automaton(sections: list[memoryview]) -> tuple[Automaton, list[memoryview]]:
    """The automaton that the sections start with, and the rest of them."""
    arcs, targets, words_before, ends = (part.cast("i") for part in sections[:_AUTOMATON_SECTIONS])
    automaton = Automaton(arcs, targets, words_before, *ends)
    # Interpreted code checks its own indices, and this test would be slow there.
    if _IS_COMPILED and not automaton.is_sound():
        raise ValueError("the automaton is not sound")
    return automaton, sections[_AUTOMATON_SECTIONS:]


def _checked_body(path: Path, form: Format) -> memoryview:
    def error(reason: str) -> DataFileError:
        return DataFileError(f"{path}: this {form.name} {reason}")

    try:
        with path.open("rb") as file:
            if os.fstat(file.fileno()).st_size < _HEADER.size:
                raise error(f"is cut short; {form.remedy}")
            # Windows lets nobody replace a mapped file, so an open editor would block a rebuild.
            if sys.platform == "win32":
                data = memoryview(file.read())
            else:
                data = memoryview(mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ))
    except OSError as cause:
        raise error(f"cannot be read: {cause.strerror}") from cause

    magic, kind, version, size, checksum = _HEADER.unpack_from(data)
    if (magic, kind) != (_MAGIC, form.kind):
        raise DataFileError(f"{path}: not a wordmend {form.name}")
    if version > form.version:
        raise error(f"has format {version}, newer than format {form.version}; upgrade wordmend")
    if version < form.version:
        raise error(f"has format {version}, older than format {form.version}; {form.remedy}")
    if len(data) < size:
        raise error(f"is cut short, at {len(data)} of {size} bytes; {form.remedy}")
    if zlib.crc32(data[_HEADER.size :]) != checksum or len(data) > size:
        raise error(f"is damaged, for its checksum is wrong; {form.remedy}")
    return data[_HEADER.size :]
