"""How well a word is attested outside our dictionaries: in larger lists, and on the web.

Rare words hide typos (`wether`), and the web is full of both. So nothing here accepts a word or
suggests it. It is evidence, for the judge to weigh.
"""

import zlib
from bisect import bisect_right
from collections.abc import Sequence
from enum import Flag
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from wordmend.automata import Format, build, opened_file, write_file

# The languages that a paragraph can be recognised to be in.
LANGUAGE_NAMES = {
    "ca": "Catalan", "cs": "Czech", "da": "Danish", "de": "German", "en": "English",
    "es": "Spanish", "fi": "Finnish", "fr": "French", "hu": "Hungarian", "id": "Indonesian",
    "is": "Icelandic", "it": "Italian", "la": "Latin", "lt": "Lithuanian", "lv": "Latvian",
    "nb": "Norwegian", "nl": "Dutch", "pl": "Polish", "pt": "Portuguese", "ro": "Romanian",
    "sk": "Slovak", "sl": "Slovenian", "sv": "Swedish", "tr": "Turkish", "vi": "Vietnamese",
}  # fmt: skip

_FORMAT = Format("table of attested words", b"ATTE", version=1)
_LINES_IN_A_BLOCK = 64
_WORDS_KEPT = 20_000


class Source(Flag):
    """The kinds of list that have a word."""

    WORD = 1  # A large dictionary.
    RARE_WORD = 2  # An unabridged one.
    OBSCURE_WORD = 4
    SCIENCE = 8
    NAME = 16  # Of a person or a place.
    SOFTWARE = 32


class Attestation(NamedTuple):
    """A frequency is ten times a Zipf value: 30 is once in a million words, 60 in a thousand."""

    frequency: int = 0  # In English.
    sources: Source = Source(0)
    abroad: tuple[tuple[str, int], ...] = ()  # Each other language in which it is common.


_NOWHERE = Attestation()


class AttestedWords:
    """A memory-mapped table, by lower-case word. A look-up inflates one small block of it.

    Names share too few endings for an automaton, which would be four times as large.
    """

    def __init__(self, path: Path) -> None:
        with opened_file(path, _FORMAT) as (_, (firsts, *self._blocks)):
            self._firsts = str(firsts, "utf-8").split("\n")
            if len(self._firsts) != len(self._blocks):
                raise ValueError("its sections differ in length")
        self.of = lru_cache(_WORDS_KEPT)(self._look_up)

    def _look_up(self, key: str) -> Attestation:
        block = zlib.decompress(self._blocks[max(bisect_right(self._firsts, key) - 1, 0)])
        _, found, rest = block.partition(f"\n{key}\t".encode(errors="replace"))
        if not found:
            return _NOWHERE
        frequency, sources, *abroad = rest.partition(b"\n")[0].decode().split()
        languages = tuple((field[:2], int(field[2:])) for field in abroad)
        return Attestation(int(frequency), Source(int(sources)), languages)


def write_attested(path: Path, lines: Sequence[str]) -> None:
    """From the sorted lines that dictionaries/README.md describes."""
    starts = range(0, len(lines), _LINES_IN_A_BLOCK)
    firsts = "\n".join(lines[at].partition("\t")[0] for at in starts)
    blocks = ("\n" + "\n".join(lines[at : at + _LINES_IN_A_BLOCK]) for at in starts)
    packed = [zlib.compress(block.encode(), 9) for block in blocks]
    write_file(path, _FORMAT, build([]), [firsts.encode(), *packed])
