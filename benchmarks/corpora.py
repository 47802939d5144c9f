"""Reads Roger Mitton's error corpora, and picks the errors that every checker can be scored on."""

import re
import subprocess
from dataclasses import dataclass
from functools import cache
from itertools import accumulate
from pathlib import Path

_TAG = re.compile(r"<ERR targ=([^>]*)> (.*?) </ERR>")
_HEADING = re.compile(r"\W*([A-Z]+ [A-Z]+) page \d+")
_LINES_AROUND = 15


@dataclass(frozen=True)
class Error:
    typed: str
    meant: frozenset[str]  # In lower case.
    line: str = ""
    column: int = 0
    document: str = ""
    writer: str = ""


def read_list(path: Path) -> list[Error]:
    """`$word` starts an entry, each line below it is a misspelling, and `_` is a space."""
    meant: dict[str, set[str]] = {}
    for entry in path.read_text("utf-8").replace("_", " ").split("$")[1:]:
        word, *misspellings = filter(None, map(str.strip, entry.splitlines()))
        for typed in misspellings:
            meant.setdefault(typed, set()).add(word.lower())
    return [Error(typed, frozenset(words)) for typed, words in meant.items()]


@cache
def aspell_list(language: str) -> frozenset[str]:
    command = ["aspell", "--master", language, "dump", "master"]
    return frozenset(subprocess.check_output(command, text=True).lower().split())


def is_non_word(error: Error) -> bool:
    """The filter rests on Aspell's word lists, so that it does not favour ours."""
    american, british = aspell_list("en_US"), aspell_list("en_GB")
    typed = error.typed.lower()
    return (
        re.fullmatch("[A-Za-z]{2,}('[a-z]+)?", error.typed) is not None
        and typed not in american
        and typed not in british
        and any(american.issuperset(phrase.split()) for phrase in error.meant)
    )


def read_tagged(path: Path) -> list[Error]:
    """Running text, in which an error is `<ERR targ=meant> typed </ERR>`.

    Each comes with its line, as the writer wrote it, and with the lines around that.
    """
    lines = path.read_text("utf-8").splitlines()
    written = [_TAG.sub(r"\2", line) for line in lines]
    names = (heading[1] if (heading := _HEADING.match(line)) else "" for line in lines)
    writers = list(accumulate(names, lambda earlier, name: name or earlier))
    return [
        Error(
            tag[2],
            frozenset([tag[1].lower()]),
            written[number],
            len(_TAG.sub(r"\2", line[: tag.start()])),
            "\n\n".join(written[max(number - _LINES_AROUND, 0) : number + _LINES_AROUND]),
            writers[number],
        )
        for number, line in enumerate(lines)
        for tag in _TAG.finditer(line)
    ]


def is_real_word(error: Error) -> bool:
    typed, lists = error.typed.lower(), (aspell_list("en_US"), aspell_list("en_GB"))
    all_listed = all(any(word in words for words in lists) for word in (typed, *error.meant))
    return typed.isalpha() and typed not in error.meant and all_listed
