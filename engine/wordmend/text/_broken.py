"""Words that are written in pieces: across a line's end, around brackets, or with a menu's key.

Only a lexicon can tell `pub-lish` from `well-known`, so this module offers both readings.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

from wordmend.text._mask import JOIN
from wordmend.text._regex import lazy_pattern

# Ends the filler for a hyphen and a line's end, which draws the next piece into the same word.
LINE_BREAK = JOIN + "\xad"

_LETTER = r"[^\W\d_]"
_HYPHEN_AT_END = lazy_pattern(r"[-\u2010\xad][ \t]*+(?:\r\n?+|\n)[ \t]*+(?=[^\W\d_])")
_JOINED = lazy_pattern(f"(?<!{JOIN}){JOIN}++\xad")
_IN_PIECES = lazy_pattern(
    rf"""
    (?<![\w&]) (?: {_LETTER}++ [&_] {_LETTER}++ (?![\w&])
    | {_LETTER}*+ (?: (?: \({_LETTER}++\) | \[{_LETTER}++\] ) {_LETTER}*+ ){{1,3}}+ )
    """,
    re.VERBOSE,
)
_WITH_ENDING = lazy_pattern(rf"({_LETTER}{{2,}}+)[(\[]({_LETTER}{{1,5}}+)[)\]]")
_MARKS = str.maketrans("", "", "()[]&_")
_MOST_REPLACED = 3  # Letters of a stem that an ending takes the place of: `knife(ves)`.


class Pieces(NamedTuple):
    """A stretch of a chunk that may be one word."""

    start: int
    end: int
    joined: str
    # For `entry(ies)`: the stem, the ending, and the words that they may stand for.
    stem: str = ""
    ending: str = ""
    inflected: tuple[str, ...] = ()


def in_pieces(chunk: str) -> Iterator[Pieces]:
    """`(un)install`, `[c]ontinue`, `entry(ies)`, `E&xit`, `E_xit`."""
    for match in _IN_PIECES.finditer(chunk):
        if match[0][1:-1].isalpha():  # A whole word in brackets.
            continue
        found = Pieces(*match.span(), match[0].translate(_MARKS))
        if with_ending := _WITH_ENDING.fullmatch(match[0]):
            stem, ending = with_ending.groups()
            forms = tuple(stem[:-cut] + ending for cut in range(1, _MOST_REPLACED + 1))
            found = found._replace(stem=stem, ending=ending, inflected=forms)
        yield found


def joined_across_lines(mask: str) -> str:
    """The mask, with one word wherever a hyphen at a line's end may have broken one."""
    return _HYPHEN_AT_END.sub(_join, mask) if "\n" in mask or "\r" in mask else mask


def _join(gap: re.Match[str]) -> str:
    before, after = gap.string[max(gap.start() - 2, 0) : gap.start()], gap.string[gap.end()]
    # In `anti-` + `Semitic` and `x-` + `axis`, the hyphen is the word's own.
    is_broken = len(before) == 2 and before.isalpha() and before[1].isupper() == after.isupper()
    return LINE_BREAK.rjust(len(gap[0]), JOIN) if is_broken else gap[0]


def parted_at_lines(chunk: str) -> str:
    """The other reading of a joined chunk, in which each hyphen stays and a space follows it."""
    return _JOINED.sub(lambda gap: "-".ljust(len(gap[0])), chunk)
