"""What is kept of a corpus: its words with their counts, and its frequent pairs of words.

This is the stored form too, both of a lexicon that a user induced and of a project's cache. It is
text, so that every release can read it; docs/learning.md gives the format.
"""

import re
import zlib
from collections.abc import Iterable, Mapping
from types import MappingProxyType
from typing import NamedTuple

from wordmend._errors import DataFileError

_MAGIC = "wordmend-lexicon"
_VERSION = 1
_CLEAR_MAJORITY = 3
_BITS_KEPT = 5
EXACT_BELOW = 1 << _BITS_KEPT
_ROWS = re.compile(rb"(?:[^\t\n]++\t[0-9]{1,15}+(?: [0-9]{1,15}+)*+\n)*+")


class Tally(NamedTuple):
    """One word's counts. The four for neighbours count distinct ones, and so measure variety."""

    uses: int = 0
    files: int = 0
    before_words: int = 0  # Pairs of words in which it is the left one.
    after_words: int = 0
    before_parts: int = 0  # Compounds, such as names in code, in which it is a left part.
    after_parts: int = 0
    uses_as_code: int = 0
    uses_capitalised: int = 0
    standing: int = 0  # The highest of DECLARED, FILE_NAME and DEPENDENCY that applies, or 0.

    @property
    def variety(self) -> int:
        return self.before_words + self.after_words + self.before_parts + self.after_parts

    @property
    def uses_in_prose(self) -> int:
        return max(self.uses - self.uses_as_code, 0)

    def outnumbers(self, other: "Tally") -> bool:
        """Clearly, and in prose: whoever writes `colour` must still write `background-color`."""
        return self.uses_in_prose >= max(_CLEAR_MAJORITY * other.uses_in_prose, _CLEAR_MAJORITY)

    def usual_spelling(self, key: str) -> str:
        return key.title() if self.uses_capitalised > 0.8 * self.uses else key


DECLARED, FILE_NAME, DEPENDENCY = 1, 2, 3
UNSEEN = Tally()


class Corpus(NamedTuple):
    """The counts of a corpus's words and pairs of words, all in lower case."""

    words: dict[str, Tally]
    pairs: dict[str, int]  # Two words with a space between them.
    size: int  # In words.
    # Only a project has these: its names of several words, each joined by underscores.
    names: Mapping[str, Tally] = MappingProxyType({})

    def to_bytes(self) -> bytes:
        rows = [tally_row(*it) for it in sorted([*self.words.items(), *self.names.items()])]
        rows += [pair_row(*it) for it in sorted(self.pairs.items())]
        return stored_rows("".join(rows), self.size)


def tally_row(key: str, tally: Tally) -> str:
    return f"{key}\t{' '.join(map(str, tally))}\n"


def pair_row(pair: str, count: int) -> str:
    return f"{pair}\t{count}\n"


def stored_rows(rows: str, size: int) -> bytes:
    body = rows.encode()
    return f"{_MAGIC} {_VERSION} {size} {zlib.crc32(body)}\n".encode() + body


def checked_body(data: bytes, name: object) -> tuple[int, bytes]:
    """The size and the rows. Raise `DataFileError`, starting with `name`, unless they are whole."""
    # Git on Windows may have changed the line ends, and an editor may have added a BOM.
    header, _, body = data.removeprefix(b"\xef\xbb\xbf").replace(b"\r\n", b"\n").partition(b"\n")
    magic, *numbers = header.decode("ascii", "replace").split() or [""]
    if magic != _MAGIC:
        raise DataFileError(f"{name}: not a lexicon from `wordmend lexicon induce`")
    try:
        if int(numbers[0]) > _VERSION:
            raise DataFileError(
                f"{name}: this lexicon has the newer format {numbers[0]}; upgrade wordmend"
            )
        _, size, checksum = map(int, numbers)
        if zlib.crc32(body) != checksum:
            raise ValueError
    except (ValueError, IndexError):
        raise _damaged(name) from None
    return size, body


def _damaged(name: object) -> DataFileError:
    return DataFileError(f"{name}: this lexicon is damaged; induce it again")


def corpus_from(data: bytes, name: object) -> Corpus:
    size, body = checked_body(data, name)
    if not (0 <= size < 10**15 and _ROWS.fullmatch(body)):
        raise _damaged(name)
    try:
        return _parsed(body.decode().split("\n")[:-1], size)
    except (ValueError, TypeError):
        raise _damaged(name) from None


def corpus_of_rows(rows: Iterable[bytes], size: int) -> Corpus:
    """From some of the lines of a body that is known to be whole."""
    return _parsed(map(bytes.decode, rows), size)


def _parsed(rows: Iterable[str], size: int) -> Corpus:
    names: dict[str, Tally] = {}
    corpus = Corpus({}, {}, size, names)
    tallies: dict[str, Tally] = {}  # Most words are rare, and have the same counts as many others.
    for row in rows:
        key, counts = row.split("\t")
        if " " in key:
            corpus.pairs[key] = int(counts)
        else:
            if (tally := tallies.get(counts)) is None:
                tally = tallies[counts] = Tally._make(map(int, counts.split(" ")))
            (names if "_" in key else corpus.words)[key] = tally
    return corpus


def rounded(corpus: Corpus) -> Corpus:
    """With its large counts rounded by up to 3%, so that an edit changes few of them."""

    def tallies(table: Mapping[str, Tally]) -> dict[str, Tally]:
        return {
            key: it if it.uses < EXACT_BELOW else Tally._make(map(_rounded, it))
            for key, it in table.items()
        }

    pairs = {key: it if it < EXACT_BELOW else _rounded(it) for key, it in corpus.pairs.items()}
    return Corpus(tallies(corpus.words), pairs, _rounded(corpus.size), tallies(corpus.names))


def _rounded(count: int) -> int:
    shift = max(count.bit_length() - _BITS_KEPT, 0)
    return (count + (1 << shift >> 1)) >> shift << shift
