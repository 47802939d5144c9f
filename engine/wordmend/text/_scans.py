"""Splits a chunk into its words, marks and parts, or finds the names in a text.

A regular expression defines each. The loop beside it finds the same several times faster once it is
compiled, but is slower if it is not, so then the expression runs.

This module is compiled with Cython; its C types are in the .pxd file.
"""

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
ASCII_PART = lazy_pattern("[A-Z]{2,}s?(?![a-z])|[A-Z]?[a-z]+|[A-Z]")
ASCII_WORDS = {
    has_digits: lazy_pattern(f"[{letters}]++(?:'[{letters}]++)*+")
    for has_digits, letters in ((False, "A-Za-z"), (True, "A-Za-z0-9"))
}

# The classes of a character, as bits. Each is worked out when the character is first met.
_MET, _LETTER, _IN_TOKEN, _IN_NAME, _UPPER, _LOWER, _SPACE, _CODE_MARK = 1, 2, 4, 8, 16, 32, 64, 128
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


def long_names(text: str, start: int, end: int) -> tuple[list[str], list[int]]:
    """The matches of `LONG_NAME` in a span, and their offsets."""
    if not _IS_COMPILED:
        matches = list(LONG_NAME.finditer(text, start, end))
        return [match[0] for match in matches], [match.start() for match in matches]
    names, offsets = [], []
    at, end = start, min(end, len(text))
    if 0 < at < end and _classes_of(ord(text[at - 1])) & _IN_NAME:
        at = _run_end(text, at, end, _IN_NAME)
    while at < end:
        start, at = at, _run_end(text, at, end, _IN_NAME)
        if (
            _SHORTEST_NAME <= at - start <= _LONGEST_NAME
            and (_classes_of(ord(text[start])) & (_UPPER | _LOWER) or text[start] == "_")
            and not _is_inner_apostrophe(text, at, end, _IN_NAME)
        ):
            names.append(text[start:at])
            offsets.append(start)
        at += 1
    return names, offsets


def ascii_words(chunk: str, has_digits: bool) -> list[str]:
    """What `ASCII_WORDS[has_digits]` finds in an ASCII chunk."""
    if not _IS_COMPILED:
        return ASCII_WORDS[has_digits].findall(chunk)
    words, wanted = [], _LETTER if has_digits else _UPPER | _LOWER
    at, end = 0, len(chunk)
    while at < end:
        start, at = at, _run_end(chunk, at, end, wanted)
        while at > start and _is_inner_apostrophe(chunk, at, end, wanted):
            at = _run_end(chunk, at + 1, end, wanted)
        if at > start:
            words.append(chunk[start:at])
        at += 1
    return words


def ascii_parts(name: str) -> list[str]:
    """`ASCII_PART.findall(name)`: as `parts`, but any other character only separates two."""
    if not _IS_COMPILED:
        return ASCII_PART.findall(name)
    found = []
    at, end = 0, len(name)
    while at < end:
        start, past_capitals = at, _run_end(name, at, end, _UPPER)
        at = _run_end(name, past_capitals, end, _LOWER)
        is_plural = at == past_capitals + 1 and name[past_capitals] == "s"
        if past_capitals - start > 1 and at > past_capitals and not is_plural:
            at = past_capitals - 1  # The last capital starts the next word.
        if at > start:
            found.append(name[start:at])
        else:
            at += 1
    return found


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
        | _UPPER * (character.isascii() and character.isupper())
        | _LOWER * (character.isascii() and character.islower())
        | _SPACE * character.isspace()
        | _CODE_MARK * (character in ".:(=$-")
    )
    return _classes[code]
