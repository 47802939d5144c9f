"""How well a word is attested outside our dictionaries: in larger lists, and on the web.

Rare words hide typos (`wether`), and the web is full of both. So nothing here accepts a word.
It is evidence, for the judge to weigh. _rare.py has those of these words that may be suggested.
"""

from collections.abc import Sequence
from enum import Flag
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from wordmend.automata import Format
from wordmend.lexicon._line_table import LineTable, write_line_table

# Those whose common words the table has, so that a paragraph can be recognised by them.
RECOGNISED_LANGUAGES = frozenset(
    "ca cs da de en es fi fr hu id is it la lt lv nb nl pl pt ro sk sl sv tr vi".split()
)

_FORMAT = Format("table of attested words", b"ATTE", version=2)
_WORDS_KEPT = 10_000


class Source(Flag):
    """The kinds of list that have a word."""

    WORD = 1  # A large dictionary.
    RARE_WORD = 2  # An unabridged one.
    OBSCURE_WORD = 4
    SCIENCE = 8  # Or any other field.
    NAME = 16  # Of a person or a place.
    SOFTWARE = 32
    PHRASE = 64  # Two words that are right together, such as `ipso facto`; or one of them.
    OFFENSIVE = 128  # Or it may be. It is never suggested, whoever uses it.


LARGER_DICTIONARIES = Source.WORD | Source.RARE_WORD | Source.SCIENCE


class Attestation(NamedTuple):
    """A frequency is ten times a Zipf value: 30 is once in a million words, 60 in a thousand."""

    frequency: int = 0  # In English.
    sources: Source = Source(0)
    abroad: tuple[tuple[str, int], ...] = ()  # Each other language in which it is common.


_NOWHERE = Attestation()


class AttestedWords:
    """By lower-case word. Names share too few endings for an automaton, four times as large."""

    def __init__(self, path: Path) -> None:
        self._table = LineTable(path, _FORMAT)
        self.of = lru_cache(_WORDS_KEPT)(self._look_up)

    def _look_up(self, key: str) -> Attestation:
        if (rest := self._table.rest_of(key)) is None:
            return _NOWHERE
        frequency, sources, *abroad = rest.split()
        languages = tuple((field[:2], int(field[2:])) for field in abroad)
        return Attestation(int(frequency), Source(int(sources)), languages)


def write_attested(path: Path, lines: Sequence[str]) -> None:
    """From the sorted lines that dictionaries/README.md describes."""
    write_line_table(path, _FORMAT, lines)
