"""Compiled files: a checked header, then flat sections that are memory-mapped, never copied.

docs/architecture.md gives the layout.
"""

import mmap
import os
import struct
import zlib
from array import array
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from wordmend._errors import DataFileError
from wordmend.automata._automaton import Automaton
from wordmend.automata._builder import Tables

_MAGIC = b"WORDMEND"
_HEADER = struct.Struct("<8s4sIQQ")  # Magic, kind, version, file size, CRC-32 of all that follows.
_SECTION_SIZE = struct.Struct("<Q")
_ALIGNMENT = 8
_AUTOMATON_SECTIONS = 4


class Format(NamedTuple):
    name: str
    kind: bytes
    version: int


def write_file(path: Path, form: Format, tables: Tables, sections: Sequence[bytes]) -> None:
    """Store an automaton, and the sections that say more about its words."""
    body = b"".join(
        _SECTION_SIZE.pack(len(section)) + section + bytes(-len(section) % _ALIGNMENT)
        for section in (*sections_of(tables), *sections)
    )
    size = _HEADER.size + len(body)
    header = _HEADER.pack(_MAGIC, form.kind, form.version, size, zlib.crc32(body))
    replace_file(path, header + body)


def replace_file(path: Path, data: bytes) -> None:
    draft = path.with_name(path.name + ".part")
    draft.write_bytes(data)
    draft.replace(path)  # Writing in place would crash a process that has the old file mapped.


def read_file(path: Path, form: Format) -> tuple[Automaton, list[memoryview]]:
    """Map what `write_file` stored. Raise `DataFileError` unless it is whole and of this format."""
    body = _checked_body(path, form)
    sections = []
    while body:
        (size,) = _SECTION_SIZE.unpack_from(body)
        body = body[_SECTION_SIZE.size :]
        sections.append(body[:size])
        body = body[size + -size % _ALIGNMENT :]
    return take_automaton(sections)


def sections_of(tables: Tables) -> list[bytes]:
    return [column.tobytes() for column in (*tables[:3], array("i", tables[3:]))]


def take_automaton(sections: list[memoryview]) -> tuple[Automaton, list[memoryview]]:
    """The automaton that the sections start with, and the rest of them."""
    arcs, targets, words_before, ends = (part.cast("i") for part in sections[:_AUTOMATON_SECTIONS])
    return Automaton(arcs, targets, words_before, *ends), sections[_AUTOMATON_SECTIONS:]


def _checked_body(path: Path, form: Format) -> memoryview:
    def error(reason: str) -> DataFileError:
        return DataFileError(f"{path}: this {form.name} {reason}")

    try:
        with path.open("rb") as file:
            if os.fstat(file.fileno()).st_size < _HEADER.size:
                raise error("is cut short; reinstall wordmend")
            data = memoryview(mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ))
    except OSError as cause:
        raise error(f"cannot be read: {cause.strerror}") from cause

    magic, kind, version, size, checksum = _HEADER.unpack_from(data)
    if (magic, kind) != (_MAGIC, form.kind):
        raise DataFileError(f"{path}: not a wordmend {form.name}")
    if version > form.version:
        raise error(f"has format {version}, newer than format {form.version}; upgrade wordmend")
    if version < form.version:
        raise error(f"has format {version}, older than format {form.version}; reinstall wordmend")
    if len(data) < size:
        raise error(f"is cut short, at {len(data)} of {size} bytes; reinstall wordmend")
    if zlib.crc32(data[_HEADER.size :]) != checksum or len(data) > size:
        raise error("is damaged, for its checksum is wrong; reinstall wordmend")
    return data[_HEADER.size :]
