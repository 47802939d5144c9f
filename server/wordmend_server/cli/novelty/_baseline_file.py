"""The baseline as a file. docs/adopting.md has the format, which later releases must read."""

import os
import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from urllib.parse import quote, unquote

from wordmend import WordmendError
from wordmend.service.files import replace_file, rewrite_file
from wordmend_server.cli._jobs import Entry
from wordmend_server.workspace import LINE_END, decode, read_bytes

BASELINE = ".wordmend-baseline"

_FORMAT = 1
_HEADER = f"# wordmend baseline, format {_FORMAT}. `wordmend check` leaves these findings out.\n"
_VERSION = re.compile(r"# wordmend baseline, format (\d{1,9})")
_PLACE = "_"  # Of the word among its neighbours.
_FIELDS = 4
_UNFIT = re.compile(r"\A#|[%\x00-\x1f\x7f-\x9f\ud800-\udfff]")


def read_baseline(path: Path) -> Iterator[tuple[str, Entry]]:
    """Each entry, after its path from the baseline's folder. No error quotes the file."""
    try:
        text = decode(read_bytes(path), path).text
    except OSError as cause:
        raise WordmendError(f"{path}: cannot be read: {cause.strerror}") from None
    if (version := _VERSION.search(text)) and int(version[1]) > _FORMAT:
        raise NewerBaselineError(
            f"{path}: it has format {version[1]}, so it needs a newer wordmend"
        )
    for number, line in enumerate(LINE_END.split(text), 1):
        if not line.strip() or line.startswith("#"):
            continue
        fields = line.split("\t")
        if len(fields) < _FIELDS or _PLACE not in (context := fields[3].split()):
            is_conflict = line.startswith(("<<<<<<<", "|||||||", "=======", ">>>>>>>"))
            fault = "a merge conflict; keep both sides" if is_conflict else "this line is no entry"
            raise WordmendError(f"{path}:{number}: {fault}, or run --write-baseline again")
        name, word = (unquote(field, errors="surrogateescape") for field in fields[:2])
        at = context.index(_PLACE)
        yield name, Entry(word, fields[2], tuple(context[:at]), tuple(context[at + 1 :]))


class NewerBaselineError(WordmendError):
    """Such a file is never written over."""


def write_baseline(path: Path, entries: Iterable[tuple[str, Entry]]) -> None:
    lines = sorted(
        f"{_escaped(name)}\t{_escaped(word)}\t{code}\t{' '.join((*before, _PLACE, *after))}\n"
        for name, (word, code, before, after) in entries
    )
    data = (_HEADER + "".join(lines)).encode()
    if os.path.islink(path):  # A cloned project could point it at any file.
        raise WordmendError(f"{path}: cannot be written: it is a link")
    try:
        if not path.exists():
            replace_file(path, data)
        elif read_bytes(path) != data:
            rewrite_file(path, data)
    except OSError as cause:
        raise WordmendError(f"{path}: cannot be written: {cause.strerror}") from None


def _escaped(text: str) -> str:
    return _UNFIT.sub(lambda found: quote(found[0], errors="surrogateescape"), text)
