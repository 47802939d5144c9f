"""Parses a .dic file."""

import re
from collections.abc import Iterator
from functools import cache

from wordmend._errors import WordmendError
from wordmend.lexicon.hunspell._affix_file import (
    LONGEST_FORM,
    MOST_UNDECODED,
    UNDECODED,
    AffixFile,
    Flags,
)
from wordmend.lexicon.hunspell._traits import FIRST_MARK

_MORPHOLOGY = re.compile(r"\t|(?<=\S)[ ]++\S\S:")
_ENTRY = re.compile(r"(.(?:\\/|[^/])*+)/?(\S*)")


def read_stems(data: bytes, name: object, affixes: AffixFile) -> Iterator[tuple[str, Flags]]:
    lines = affixes.lines(data, name)
    if lines[0].strip()[:1].isdecimal():  # The number of words, which we have no need of.
        lines[0] = ""
    forbidding, allowed = affixes.special.get("FORBIDDENWORD"), set()
    flags_of = cache(affixes.flags)
    undecoded = 0
    for number, line in enumerate(lines, 1):
        if not (entry := _ENTRY.match(_MORPHOLOGY.split(line, 1)[0].strip(" "))):
            continue
        stem = affixes.options.without_ignored(entry[1].replace("\\/", "/"))
        if UNDECODED.search(stem):
            # Some published dictionaries have a few such lines, which Hunspell can never match.
            if (undecoded := undecoded + 1) > MOST_UNDECODED * len(lines):
                raise WordmendError(f"{name}:{number}: not in the encoding that SET declares")
        elif 0 < len(stem) <= LONGEST_FORM and max(stem) < FIRST_MARK:
            flags = flags_of(entry[2])
            if forbidding not in flags:
                allowed.add(stem)
            elif stem in allowed:  # Of two entries for a stem, the first says if it is forbidden.
                continue
            yield stem, flags
