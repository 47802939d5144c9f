"""The record of the fixes that a user has chosen. docs/editors.md has its format.

A choice appends a line, as a word does to its list, so two editors and a kill lose none.
"""

import re
from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager
from pathlib import Path

from wordmend import WordmendError
from wordmend.service import Choice, choice_of
from wordmend.service.files import rewrite_file
from wordmend_server.workspace import _disk
from wordmend_server.workspace.decoding import LINE_END, decode

_FORMAT = 1
_HEADER = f"# wordmend choices, format {_FORMAT}. wordmend:disable"
_VERSION = re.compile(r"# wordmend choices, format (\d{1,9})")
_ARROW = " -> "
_WORD = r"[^\s#<>\x00-\x1f\x7f-\x9f\ud800-\udfff]{1,120}"
_WORDS = re.compile(rf"{_WORD}(?: {_WORD}){{0,2}}")  # More would be a piece of the user's text.
_MOST_LINES, _LINES_KEPT = 2500, 2000


def is_recordable(choice: Choice) -> bool:
    return all(map(_WORDS.fullmatch, choice))


def parse_choices(text: str, path: Path) -> list[Choice]:
    """The oldest first. A line that is no choice is passed over, and kept."""
    if (version := _VERSION.match(text)) and int(version[1]) > _FORMAT:
        raise WordmendError(f"{path}: it has format {version[1]}, so it needs a newer wordmend")
    return list(filter(None, map(_choice_in, LINE_END.split(text))))


def read_choices(path: Path) -> list[Choice]:
    try:
        return parse_choices(decode(_disk.read_bytes(path), path).text, path)
    except FileNotFoundError:
        return []
    except OSError as cause:
        raise WordmendError(f"{path}: cannot be read: {cause.strerror}") from None


def record_choice(path: Path, choice: Choice) -> None:
    """Return once it is on disk. A full record loses its oldest choices."""
    line = _ARROW.join(choice)
    with _editing(path) as (target, lines, is_appendable):
        if len(lines) >= _MOST_LINES:
            _write(target, [_HEADER, *lines[1 - _LINES_KEPT :], line])
        elif is_appendable:
            _disk.append(target, f"{line}\n".encode())
        else:
            _write(target, [*(lines or [_HEADER]), line])


def retract_choice(path: Path, choice: Choice) -> None:
    """Take back the last time that it was made."""
    _drop(path, lambda own: own == choice, most=1)


def forget_choices(path: Path, words: Collection[str] = ()) -> list[Choice]:
    """Those in which one of these words was typed or chosen; with no word, all. Return them."""
    keys = {choice_of(word, word).typed for word in words}
    return _drop(path, lambda own: not keys or own.typed in keys or own.chosen.lower() in keys)


def _drop(path: Path, is_unwanted: Callable[[Choice], bool], most: int = 0) -> list[Choice]:
    if not path.exists():
        return []
    with _editing(path) as (target, lines, _):
        choices = ((at, _choice_in(line)) for at, line in enumerate(lines))
        dropped = dict([(at, own) for at, own in choices if own and is_unwanted(own)][-most:])
        if dropped:
            _write(target, [line for at, line in enumerate(lines) if at not in dropped])
    return list(dropped.values())


def _choice_in(line: str) -> Choice | None:
    typed, _, chosen = line.partition("#")[0].partition(_ARROW.strip())
    return choice if is_recordable(choice := choice_of(typed, chosen)) else None


def _write(target: Path, lines: list[str]) -> None:
    rewrite_file(target, "".join(f"{line}\n" for line in lines).encode())


@contextmanager
def _editing(path: Path) -> Iterator[tuple[Path, list[str], bool]]:
    """Lock and read it, and say if a line can be appended. One that is unread is never written."""
    try:
        target = _disk.real_path(path)
        target.parent.mkdir(parents=True, exist_ok=True)
        with _disk.locked(target):
            stored = decode(_disk.read_bytes(target), path)
            parse_choices(stored.text[: len(_HEADER)], path)
            lines = LINE_END.split(stored.text)
            is_whole = len(lines) > 1 and not lines[-1]
            yield target, lines if lines[-1] else lines[:-1], is_whole and stored.codec == "utf-8"
    except OSError as cause:
        raise WordmendError(f"{path}: cannot be changed: {cause.strerror or cause}") from None
