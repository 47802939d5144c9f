"""Splits a chunk of code into its words and marks, or finds the names in it.

A regular expression defines each. The loop beside it finds the same several times faster once it is
compiled, but is slower if it is not, so then the expression runs.

This module is compiled with Cython; its C types are in the .pxd file.
"""

from collections.abc import Iterable

from wordmend.text._regex import lazy_pattern
from wordmend.text._words import WORD_CHARACTERS

_IS_COMPILED = not __file__.endswith(".py")
_SHORTEST_NAME, _LONGEST_NAME = 5, 101

# A name, a word, or a mark that shows code. Any run of other marks is one empty token.
CODE_TOKEN = lazy_pattern(
    rf"([{WORD_CHARACTERS}_]++(?:['’][{WORD_CHARACTERS}]++)*+|->|::|\.(?=\w)|[(=$])"
    rf"|[^\w\s][^\w{WORD_CHARACTERS}.:(=$-]*+"
)
LONG_NAME = lazy_pattern(
    rf"\b[A-Za-z_]\w{{{_SHORTEST_NAME - 1},{_LONGEST_NAME - 1}}}+(?![\w'’]\w)\b"
)

# The classes of a character, as bits. Each is worked out when the character is first met.
_MET, _LETTER, _IN_TOKEN, _IN_NAME, _OPENS_NAME, _SPACE, _CODE_MARK = 1, 2, 4, 8, 16, 32, 64
_WORD_CHARACTER = lazy_pattern(f"[{WORD_CHARACTERS}]")
_classes = bytearray(0x110000)


def code_tokens(text: str) -> list[str]:
    """`CODE_TOKEN.findall(text)`."""
    if not _IS_COMPILED:
        return CODE_TOKEN.findall(text)
    tokens = []
    at, end = 0, len(text)
    while at < end:
        start, first = at, text[at]
        classes = _classes_of(ord(first))
        at += 1
        following = text[at] if at < end else " "
        if classes & _IN_TOKEN:
            at = _run_end(text, at, end, _IN_TOKEN)
            while _is_inner_apostrophe(text, at, end, _LETTER):
                at = _run_end(text, at + 1, end, _LETTER)
            tokens.append(text[start:at])
        elif (first == "-" and following == ">") or (first == ":" and following == ":"):
            at += 1
            tokens.append(text[start:at])
        elif first in "(=$" or (first == "." and _classes_of(ord(following)) & _IN_NAME):
            tokens.append(text[start:at])
        elif not classes & (_IN_NAME | _SPACE):
            while at < end and not _classes_of(ord(text[at])) & (_IN_NAME | _LETTER | _CODE_MARK):
                at += 1
            tokens.append("")
    return tokens


def long_names(text: str, spans: Iterable[tuple[int, int]]) -> set[str]:
    """The distinct matches of `LONG_NAME` within the spans."""
    names: set[str] = set()
    for at, end in spans:
        if not _IS_COMPILED:
            names.update(LONG_NAME.findall(text, at, end))
            continue
        end = min(end, len(text))
        if 0 < at < end and _classes_of(ord(text[at - 1])) & _IN_NAME:
            at = _run_end(text, at, end, _IN_NAME)
        while at < end:
            start, at = at, _run_end(text, at, end, _IN_NAME)
            if (
                _SHORTEST_NAME <= at - start <= _LONGEST_NAME
                and _classes_of(ord(text[start])) & _OPENS_NAME
                and not _is_inner_apostrophe(text, at, end, _IN_NAME)
            ):
                names.add(text[start:at])
            at += 1
    return names


def _run_end(text: str, at: int, end: int, wanted: int) -> int:
    while at < end and _classes_of(ord(text[at])) & wanted:
        at += 1
    return at


def _is_inner_apostrophe(text: str, at: int, end: int, wanted: int) -> bool:
    if at + 1 >= end:
        return False
    mark = text[at]
    return mark in "'’" and _classes_of(ord(text[at + 1])) & wanted != 0


def _classes_of(code: int) -> int:
    return _classes[code] or _classify(code)


def _classify(code: int) -> int:
    character = chr(code)
    is_letter = bool(_WORD_CHARACTER.match(character))
    _classes[code] = (
        _MET
        | _LETTER * is_letter
        | _IN_TOKEN * (is_letter or character == "_")
        | _IN_NAME * (character.isalnum() or character == "_")
        | _OPENS_NAME * (character.isascii() and character.isidentifier())
        | _SPACE * character.isspace()
        | _CODE_MARK * (character in ".:(=$-")
    )
    return _classes[code]
