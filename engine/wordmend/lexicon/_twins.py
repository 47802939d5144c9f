"""The spellings that a word has in other dialects: `colour` and `color` are *twins*."""

from array import array
from collections import defaultdict
from collections.abc import Container, Iterable, Sequence
from itertools import accumulate
from pathlib import Path

from wordmend.automata import Format, build, opened_file, write_file

_FORMAT = Format("table of variant spellings", b"TWIN", version=2)


class Twins:
    """A memory-mapped table of the words that some dialect, but not every one, spells so."""

    def __init__(self, path: Path) -> None:
        with opened_file(path, _FORMAT) as (words, (starts, text, listed)):
            self._words, self._starts, self._text = words, starts.cast("i"), text
            self._listed = listed
            if not len(self._starts) - 1 == len(listed) == len(words):
                raise ValueError("its sections differ in length")

    def __contains__(self, key: str) -> bool:
        return key in self._words

    def is_listed(self, key: str) -> bool:
        """Whether it is in the table, and in some dialect's dictionary."""
        return (number := self._words.number(key)) >= 0 and bool(self._listed[number])

    def of(self, key: str) -> list[str]:
        """A word of the table may have none: `learnt`."""
        if (number := self._words.number(key)) < 0:
            return []
        return str(self._text[self._starts[number] : self._starts[number + 1]], "utf-8").split()


def write_twins(path: Path, pairs: Iterable[Sequence[str]], listed: Container[str]) -> None:
    """Either word of a pair may be empty."""
    twins: defaultdict[str, list[str]] = defaultdict(list)
    for one, other in pairs:
        twins[one].append(other)
        twins[other].append(one)
    words = sorted(filter(None, twins))
    rows = [" ".join(twins[word]).encode() for word in words]
    starts = array("i", accumulate(map(len, rows), initial=0))
    sections = [starts.tobytes(), b"".join(rows), bytes(word in listed for word in words)]
    write_file(path, _FORMAT, build(words), sections)
