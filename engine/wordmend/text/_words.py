"""Cuts text into words, as people type them. Offsets count code points.

- A *chunk* is a run without white space.
- A *compound* is a run of words and numbers joined by hyphens, full stops or underscores.
- A *word* is a run of letters, with their accents and inner apostrophes.
- A *part* is a piece of a camelCase word.
"""

import re
import unicodedata
from collections.abc import Iterator
from typing import NamedTuple

from wordmend.text._machine_text import blank_machine_text
from wordmend.text._mask import HIDE, JOIN

# Latin, Greek and Cyrillic, so that a look-alike from another alphabet stays inside its word.
# Scripts without spaces are not here: they end a word, as in 这是teh书.
_LATIN = r"A-Za-z\xc0-\xd6\xd8-\xf6\xf8-\u02af\u1e00-\u1eff\ufb00-\ufb06"
_LETTER = _LATIN + r"\xb5\u0386\u0388-\u03f5\u0400-\u0481\u048a-\u052f\u1f00-\u1fbc"
_MARK = r"\u0300-\u036f\u1ab0-\u1aff\u1dc0-\u1dff" + JOIN
_INNER = r"'\u2019\u2018\u02bc\xb4\xad\u200c\u200d"  # Apostrophes, soft hyphen, joiners.
HYPHENS = "-\u2010\u2011"

_RUN = f"[{_LETTER}0-9][{_LETTER}{_MARK}0-9]*+"
WORD = re.compile(f"{_RUN}(?:[{_INNER}]{_RUN})*+")
_COMPOUND = re.compile(f"{WORD.pattern}(?:(?:[{HYPHENS}.]|_++){WORD.pattern})*+")
_LATIN_LETTER = re.compile(f"[{_LATIN}]")
_ANY_LETTER = re.compile(f"[{_LETTER}]")
DIGIT = re.compile("[0-9]")

# Over a word's shape (U upper, l lower, ' other): an acronym with its plural s, or a plain word.
_PART = re.compile(r"U[U']*U(?:s'?(?![ls])|(?![ls]))(?:'[ls]*)?|U?[ls][ls']*|U[ls']*")

CHUNK = re.compile(r"\S+")


class Span(NamedTuple):
    start: int
    text: str

    @property
    def end(self) -> int:
        return self.start + len(self.text)


def compounds(chunk: str) -> Iterator[Span]:
    """The compounds of a chunk that a person wrote as language."""
    for match in _COMPOUND.finditer(blank_machine_text(chunk)):
        if HIDE not in chunk[max(match.start() - 1, 0) : match.end() + 1]:
            yield Span(match.start(), match[0])


def name_compounds(name: str) -> Iterator[Span]:
    """In a name that code defines, a digit is a joint like any other: `utf8Lenght`."""
    return compounds(DIGIT.sub("_", name))


def words(compound: Span) -> list[Span]:
    return [
        Span(compound.start + match.start(), match[0]) for match in WORD.finditer(compound.text)
    ]


def parts(word: Span) -> list[Span]:
    """`parseURLsFromText` has the parts parse, URLs, From and Text."""
    letters = [at for at, letter in enumerate(word.text) if not unicodedata.combining(letter)]
    shape = "".join(_shape(word.text[at]) for at in letters)
    offsets = [*letters, len(word.text)]
    spans = ((offsets[match.start()], offsets[match.end()]) for match in _PART.finditer(shape))
    return [Span(word.start + start, word.text[start:end]) for start, end in spans]


def _shape(letter: str) -> str:
    if letter.isupper():
        return "U"
    return "s" if letter == "s" else "l" if letter.islower() else "'"


def is_checked(word: str) -> bool:
    """Whether it has two or more Latin letters, few others, and no digit: 3rd, x86, 4fdeab7."""
    latin = len(_LATIN_LETTER.findall(word))
    return latin > 1 and 2 * latin > len(_ANY_LETTER.findall(word)) and not DIGIT.search(word)
