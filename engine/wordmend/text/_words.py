"""Cuts text into words, as people type them. Offsets count code points.

- A *chunk* is a run without white space.
- A *compound* is a run of words and numbers joined by hyphens, full stops or underscores.
- A *word* is a run of letters, with their accents and inner apostrophes. A dictionary may name
  more *joiners* for the inside of its words, such as the dot of `col·lecció`.
- A *part* is a piece of a camelCase word.
"""

import re
import unicodedata
from collections.abc import Container, Iterator
from functools import cache
from typing import NamedTuple

from wordmend.text._machine_text import blank_machine_text
from wordmend.text._mask import HIDE, JOIN
from wordmend.text._regex import lazy_pattern

# The scripts that separate their words with spaces. The others end a word, as in `这是teh书`.
_LETTER = (
    r"A-Za-z\xb5\xc0-\xd6\xd8-\xf6\xf8-\u02af\u1e00-\u1eff\ufb00-\ufb06"  # Latin.
    r"\u0386\u0388-\u03f5\u1f00-\u1fbc\u0400-\u0481\u048a-\u052f"  # Greek, Cyrillic.
    r"\u0531-\u0556\u0561-\u0587\u10a0-\u10fa\u1200-\u135a"  # Armenian, Georgian, Ethiopic.
    r"\u05d0-\u05f2\u0620-\u064a\u066e-\u06d3"  # Hebrew, Arabic.
    r"\u0900-\u0963\u0971-\u0df3"  # Those of India, with their vowel signs.
)
_HANGUL = r"\uac00-\ud7a3"  # Apart, since Korean adds its particles to foreign words too.
_MARK = r"\u0300-\u036f\u1ab0-\u1aff\u1dc0-\u1dff\u0591-\u05bd\u05c1-\u05c2\u064b-\u065f" + JOIN
WORD_CHARACTERS = f"{_LETTER}{_HANGUL}{_MARK}0-9"
_INNER = r"'\u2019\u2018\u02bc\xb4\xad\u200c\u200d"  # Apostrophes, soft hyphen, joiners.
HYPHENS = "-\u2010\u2011"

_RUN = f"(?:[{_LETTER}0-9][{_LETTER}{_MARK}0-9]*+|[{_HANGUL}]++)"
# Each `_RUN` takes over a millisecond to compile, so no pattern has more than two.
WORD = re.compile(f"{_RUN}(?:[{_INNER}]{_RUN})*+")
HYPHENATED = f"{_RUN}(?:[{HYPHENS}{_INNER}]{_RUN})*+"
_COMPOUND = lazy_pattern(f"{_RUN}(?:(?:[{HYPHENS}{_INNER}.]|_++){_RUN})*+")
_IS_MARK = re.compile(f"[{_MARK}]").match
DIGIT = re.compile("[0-9]")

# Over a word's shape (U upper, l lower, ' other): an acronym with its plural s, or a plain word.
_PART = re.compile(r"U[U']*U(?:s'?(?![ls])|(?![ls]))(?:'[ls]*)?|U?[ls][ls']*|U[ls']*")

LATIN = "LATIN"
CHUNK = re.compile(r"\S+")


class Span(NamedTuple):
    """A piece of a chunk, with its offset in that chunk in code points."""

    start: int
    text: str

    @property
    def end(self) -> int:
        return self.start + len(self.text)


@cache
def joiners_among(characters: str) -> str:
    """Those that do not hold a word or a compound together anyway."""
    return "".join(sorted({it for it in characters if not _COMPOUND.fullmatch(f"a{it}a")}))


@cache
def _with_joiners(joiners: str) -> tuple[re.Pattern[str], re.Pattern[str]]:
    """A word and a compound. ASCII marks part words too, as in `and/or`, so they make compounds."""
    inner = re.escape("".join(it for it in joiners if not it.isascii()))
    word = f"{_RUN}(?:[{_INNER}{inner}]{_RUN})*+"
    compound = f"{word}(?:(?:[{HYPHENS}.{re.escape(joiners)}]|_++){word})*+"
    return re.compile(word), re.compile(compound)


def compounds(chunk: str, joiners: str = "") -> Iterator[Span]:
    """The compounds of a chunk that a person wrote as language."""
    pattern = _with_joiners(joiners)[1] if joiners else _COMPOUND
    for match in pattern.finditer(blank_machine_text(chunk)):
        if HIDE not in chunk[max(match.start() - 1, 0) : match.end() + 1]:
            yield Span(match.start(), match[0])


def name_compounds(name: str, joiners: str = "") -> Iterator[Span]:
    """In a name that code defines, a digit separates parts as `_` does: `utf8Lenght`."""
    return compounds(DIGIT.sub("_", name), joiners)


def words(compound: Span, joiners: str = "") -> list[Span]:
    pattern = _with_joiners(joiners)[0] if joiners else WORD
    return [
        Span(compound.start + match.start(), match[0]) for match in pattern.finditer(compound.text)
    ]


def parts(word: Span) -> list[Span]:
    """`parseURLsFromText` has the parts parse, URLs, From and Text."""
    if word.text.isalpha() and word.text[1:].islower():
        return [word]
    letters = [at for at, letter in enumerate(word.text) if not _IS_MARK(letter)]
    shape = "".join(_shape(word.text[at]) for at in letters)
    offsets = [*letters, len(word.text)]
    spans = ((offsets[match.start()], offsets[match.end()]) for match in _PART.finditer(shape))
    return [Span(word.start + start, word.text[start:end]) for start, end in spans]


def _shape(letter: str) -> str:
    if letter.isupper():
        return "U"
    return "s" if letter == "s" else "l" if letter.isalpha() else "'"


def script_of(letter: str) -> str:
    return unicodedata.name(letter, "").partition(" ")[0]


def is_checked(word: str, scripts: Container[str]) -> bool:
    """Whether it has two or more letters of these scripts, few others, and no digit: 3rd, x86."""
    if DIGIT.search(word):
        return False
    if word.isascii():
        return len(word) > 1 and LATIN in scripts
    letters = [script_of(letter) in scripts for letter in word if letter.isalpha()]
    return sum(letters) > 1 and 2 * sum(letters) > len(letters)
