"""Word lists on disk. The text is the only record, so a change touches no byte that it need not."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import NamedTuple

from wordmend import WordmendError
from wordmend.service.files import rewrite_file
from wordmend.service.settings import Ban, entry_for, normalize, parse_ban
from wordmend_server.workspace import _disk, _places
from wordmend_server.workspace.decoding import LINE_END, Decoded, decode

_LINE = re.compile(r"([^#\r\n]*)([^\r\n]*)(\r\n?|\n|\Z)")


class Listed(NamedTuple):
    """One normalized entry of a word list. Only a forbidden one may be a phrase, or have fixes."""

    word: str
    forbidden: bool
    fixes: tuple[str, ...] = ()
    line: int = 0  # From 1, where it is known.

    @property
    def ban(self) -> Ban:
        return Ban(self.word, self.fixes)

    @property
    def written(self) -> str:
        return f"!{self.ban.written}" if self.forbidden else self.word


class Listing(NamedTuple):
    """A list's entries in the order of the file, and a warning for each line that was skipped."""

    words: list[Listed]
    warnings: list[str]


def entry_from(written: str, is_forbidden: bool) -> Listed:
    """Raise `WordmendError` if it is not one."""
    if not is_forbidden:
        return Listed(entry_for(written), False)
    ban = parse_ban(written)
    return Listed(ban.text, True, ban.fixes)


def parse_words(text: str, path: Path) -> Listing:
    """A line that is no entry is skipped with a warning; the others still count."""
    listing = Listing([], [])
    for number, line in enumerate(_LINE.finditer(text), 1):
        # Joining two files leaves a byte-order mark inside.
        if written := line[1].replace("\ufeff", "").strip():
            try:
                entry = entry_from(written.removeprefix("!").lstrip(), written.startswith("!"))
                listing.words.append(entry._replace(line=number))
            except WordmendError as cause:
                listing.warnings.append(f"{path}:{number}: skipped, since {cause}")
    return listing


def read_words(path: Path) -> Listing:
    try:
        return parse_words(decode(_disk.read_bytes(path), path).text, path)
    except FileNotFoundError:
        return Listing([], [])
    except OSError as cause:
        raise WordmendError(f"{path}: cannot be read: {cause.strerror}") from cause


def storable(word: object) -> str:
    """The entry that a word would get. Raise `WordmendError` if it would not read back as one."""
    entry = entry_for(word)
    if "#" in entry:
        raise WordmendError(f"{entry!r} cannot be listed, since # starts a comment")
    if entry.startswith("!"):
        raise WordmendError(f"{entry!r} cannot be listed, since a leading ! forbids a word")
    if not _can_match(entry):
        raise WordmendError(f"{entry!r} would never match; leave out the punctuation around it")
    return entry


def storable_entry(entry: Listed) -> Listed:
    """The same for one that may be forbidden."""
    if "#" in entry.written:
        raise WordmendError(f"{entry.word!r} cannot be listed, since # starts a comment")
    return entry if entry.ban.is_phrase else entry._replace(word=storable(entry.word))


def _can_match(entry: str) -> bool:
    return not any(unicodedata.category(end)[0] in "PS" for end in (entry[0], entry[-1]))


def add_word(path: Path, word: object) -> bool:
    """Append a word, and return once it is on disk. Return False if it was there already."""
    entry = storable(word)
    with _editing(path, f"cannot add {entry!r}") as (target, stored):
        may_hold_it = entry in normalize(stored.text).replace("\ufeff", "")
        words = parse_words(stored.text, path).words if may_hold_it else []
        same = [listed for listed in words if listed.word == entry]
        if ban := next((listed for listed in same if listed.forbidden), None):
            raise WordmendError(f"{path}:{ban.line}: this line forbids it; remove the line first")
        if not same:
            _append_lines(target, [entry], stored, path)
    return not same


def forbid_word(path: Path, word: object) -> bool:
    """Append `!word`, which wins over any line that accepts it. Return False if it was there."""
    entry = storable(word)
    with _editing(path, f"cannot forbid {entry!r}") as (target, stored):
        if is_new := (entry, True) not in (own[:2] for own in parse_words(stored.text, path).words):
            _append_lines(target, [f"!{entry}"], stored, path)
    return is_new


def add_entries(path: Path, entries: Iterable[Listed]) -> list[Listed]:
    """Append storable entries. Return those that the list lacked."""
    with _editing(path, "cannot add the words") as (target, stored):
        listed = {entry.word for entry in parse_words(stored.text, path).words}
        new = [entry for entry in dict.fromkeys(entries) if entry.word not in listed]
        if new:
            _append_lines(target, [entry.written for entry in new], stored, path)
    return new


def _append_lines(target: Path, lines: list[str], stored: Decoded, path: Path) -> None:
    first_end = LINE_END.search(stored.text)
    line_end = first_end[0] if first_end else "\n"
    unfinished = stored.text and not stored.text.endswith(("\n", "\r"))
    added = (line_end if unfinished else "") + "".join(line + line_end for line in lines)
    _disk.append(target, _encoded(added, stored, path))


def _encoded(line: str, stored: Decoded, path: Path) -> bytes:
    """Without a byte-order mark, new bytes can change what a file's encoding is taken to be."""
    with suppress(UnicodeEncodeError, WordmendError):
        data = line.encode(stored.codec)
        whole = stored.mark + stored.text.encode(stored.codec) + data
        if decode(whole, path).text == stored.text + line:
            return data
    raise WordmendError(f"{path}: its encoding cannot hold this word; save the file as UTF-8")


def remove_word(path: Path, word: object) -> bool:
    """Drop the lines that accept or forbid a word, but not their comments. Return if any did."""
    entry = parse_ban(word).text if isinstance(word, str) else entry_for(word)
    if not any(listed.word == entry for listed in read_words(path).words):
        return False
    with _editing(path, f"cannot remove {entry!r}") as (target, stored):
        listing = parse_words(stored.text, path)
        dropped = {listed.line for listed in listing.words if listed.word == entry}
        text = "".join(
            (line[2] and line[2] + line[3]) if number in dropped else line[0]
            for number, line in enumerate(_LINE.finditer(stored.text), 1)
        )
        if not stored.round_trips:
            raise WordmendError(f"{path}: other bytes would change; save the file as UTF-8")
        rewrite_file(target, stored.mark + text.encode(stored.codec))
    return bool(dropped)


def _is_fit_target(path: Path, target: Path) -> bool:
    """A project may link to a list that several share, but not redirect writes to other files."""
    if target.parent == _disk.real_path(path.parent) and target.name == path.name:
        return True
    is_inside = target.is_relative_to(_disk.real_path(path.parent)) and ".git" not in target.parts
    looks_right = target.suffix in (".txt", ".dic", ".words") and (is_inside or target.is_file())
    return looks_right and not read_words(target).warnings


@contextmanager
def _editing(path: Path, failure: str) -> Iterator[tuple[Path, Decoded]]:
    """Lock and read a list. One that cannot be read is never written."""
    try:
        target = _disk.real_path(path)
        if path.name == _places.WORKSPACE_WORDS and not _is_fit_target(path, target):
            raise WordmendError(f"{path} is a link to {target}, which is not a word list")
        target.parent.mkdir(parents=True, exist_ok=True)
        with _disk.locked(target):
            yield target, decode(_disk.read_bytes(target), path)
    except FileExistsError as cause:
        raise WordmendError(f"{failure}: {cause.filename} is not a folder") from cause
    except OSError as cause:
        raise WordmendError(f"{failure}: {path}: {cause.strerror or cause}") from cause
    except WordmendError as cause:
        raise WordmendError(f"{failure}: {cause}") from cause
