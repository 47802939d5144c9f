"""The forms of nouns and verbs, and the parts of speech that a word can be."""

from collections import defaultdict
from collections.abc import Iterable
from enum import IntEnum, StrEnum
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from wordmend.automata import Format
from wordmend.lexicon._line_table import LineTable, write_line_table

_FORMAT = Format("table of inflections", b"INFL", version=2)
_WORDS_KEPT = 10_000


class PartOfSpeech(StrEnum):
    """As dictionaries/en/inflections.txt names them."""

    NOUN = "noun"
    VERB = "verb"
    ADJECTIVE = "adjective"
    ADVERB = "adverb"


class Form(IntEnum):
    """The columns of a paradigm. A noun has the first two."""

    BASE = 0
    WITH_S = 1  # A noun's plural, or a verb's third person.
    PAST = 2
    PARTICIPLE = 3
    GERUND = 4


class Paradigm(NamedTuple):
    """One word as one part of speech. A form may have several spellings, or none."""

    part: PartOfSpeech
    columns: tuple[tuple[str, ...], ...]

    def spellings(self, form: Form) -> tuple[str, ...]:
        return self.columns[form] if form < len(self.columns) else ()


class Inflections:
    """`of(key)` gives every paradigm in which a key is some form."""

    def __init__(self, path: Path) -> None:
        self._table = LineTable(path, _FORMAT)
        self.of = lru_cache(_WORDS_KEPT)(self._look_up)

    def _look_up(self, key: str) -> tuple[Paradigm, ...]:
        rows = self._table.rest_of(key)
        return tuple(map(paradigm_of, rows.split(";"))) if rows else ()


def paradigm_of(row: str) -> Paradigm:
    part, *columns = row.split("\t")
    spellings = tuple(tuple(column.split("/")) if column else () for column in columns)
    return Paradigm(PartOfSpeech(part), spellings)


def write_inflections(path: Path, rows: Iterable[str]) -> None:
    """From the lines that dictionaries/README.md describes."""
    rows_of = defaultdict(list)
    for row in rows:
        for key in {key for column in paradigm_of(row).columns for key in column}:
            rows_of[key].append(row)
    write_line_table(path, _FORMAT, [f"{key}\t{';'.join(rows_of[key])}" for key in sorted(rows_of)])
