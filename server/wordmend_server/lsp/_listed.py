"""Finds the entries of the two dictionaries that stand for the word at the cursor."""

import re
from contextlib import suppress
from functools import lru_cache
from pathlib import Path

from wordmend import WordmendError
from wordmend.service.settings import normalize
from wordmend_server.workspace import read_words

_REACH = 100
_LETTERS = r"[\w\u0300-\u036f]+"
# A hyphenated or dotted term, a word with its apostrophes, and a part of a name.
_SHAPES = (
    re.compile(rf"{_LETTERS}(?:['’.-]{_LETTERS})*"),
    re.compile(rf"{_LETTERS}(?:['’]{_LETTERS})*"),
    re.compile(r"[A-Z]+(?![^\W\d_A-Z])|[A-Z]?[^\W\d_A-Z]+"),
)


def entry_at(text: str, offset: int, path: Path) -> tuple[str, bool] | None:
    """The entry as the list spells it, and whether it forbids the word."""
    with suppress(OSError, WordmendError):  # The check reports a list that cannot be read.
        status = path.stat()
        entries = _entries(path, (status.st_mtime_ns, status.st_size))
        for shape in _SHAPES:
            for match in shape.finditer(text, max(offset - _REACH, 0), offset + _REACH):
                if match.start() <= offset <= match.end():
                    word = normalize(match[0]).removesuffix("'s")
                    for form in (word, word.lower(), word.capitalize(), word.removesuffix("s")):
                        if form in entries:
                            return form, entries[form]
    return None


@lru_cache(maxsize=4)
def _entries(path: Path, _stamp: tuple[int, int]) -> dict[str, bool]:
    listed = sorted(read_words(path).words, key=lambda entry: entry.forbidden)  # A ban wins.
    return {entry.word: entry.forbidden for entry in listed}
