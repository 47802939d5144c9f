"""`--since`: which lines of which files were added or changed since a merge base."""

import hashlib
import os
from collections import Counter, defaultdict
from collections.abc import Iterator
from difflib import SequenceMatcher
from functools import cache, cached_property
from pathlib import Path

from wordmend import WordmendError
from wordmend_server.cli._jobs import Job, New
from wordmend_server.cli.novelty._git import Git
from wordmend_server.workspace import LINE_END, decode, read_bytes

__all__ = ["changed_since"]

_LARGEST = 100_000_000  # Larger files are not compared, and count as new.
_SHA1_DIGITS = 40
_MOST_GONE = 5000  # Files to compare a new one with.
_COMMON = 50  # A line that is in more of those says nothing of where a file came from.


def changed_since(ref: str, jobs: list[Job], arguments: list[str]) -> list[Job]:
    """Those that have anything new, each with what that is. A submodule's are left out."""
    top_of = cache(_top_of)
    tops: dict[Path, dict[str, Job]] = {}
    for argument in arguments:
        path = Path(os.path.abspath(argument))
        if not (top := top_of(path if path.is_dir() else path.parent)):
            raise WordmendError(f"--since needs a git repository, and {path} is in none")
        tops[top] = {}
    for job in jobs:
        if job.path and (top := top_of(job.path.parent)) and top in tops:
            start = len(os.path.join(top, ""))
            tops[top][str(job.path)[start:].replace(os.sep, "/")] = job
    return [job for top, own in tops.items() for job in _Base(top, ref).changed(own)]


def _top_of(folder: Path) -> Path | None:
    above = (folder, *folder.parents)
    return next((own for own in above if os.path.lexists(os.path.join(own, ".git"))), None)


class _Base:
    """The merge base in one repository. A file's name is its path there."""

    def __init__(self, top: Path, ref: str) -> None:
        self._top = top
        self._git = Git(top)
        commit = self._git.merge_base(ref)
        self._hash = hashlib.sha1 if len(commit) == _SHA1_DIGITS else hashlib.sha256
        self._ids = self._git.files_at(commit)

    def changed(self, jobs: dict[str, Job]) -> Iterator[Job]:
        differing: dict[str, bytes] = {}
        for name, job in jobs.items():
            if (data := _content(job)) is None:
                yield job  # Its check will say what is wrong.
            elif self._id_of(data) != self._ids.get(name):
                differing[name] = data
        earlier = {name: name for name in differing if name in self._ids}
        earlier |= self._moves({name: differing[name] for name in differing if name not in earlier})
        old = self._git.contents(self._ids[name] for name in earlier.values())
        for name, data in differing.items():
            was = earlier.get(name)
            lines = _new_lines(old[self._ids[was]], data, name) if was else None
            new = New(lines, frozenset(self._new_names(name, was)))
            if new.names or lines != frozenset():
                yield jobs[name]._replace(new=new)

    def _id_of(self, data: bytes) -> str:
        return self._hash(b"blob %d\0%b" % (len(data), data), usedforsecurity=False).hexdigest()

    def _new_names(self, name: str, was: str | None) -> Iterator[int]:
        """A name that has moved with its file is not new."""
        parts = name.split("/")
        for steps, part in enumerate(reversed(parts) if name != was else ()):
            is_old = steps and "/".join(parts[:-steps]) in self._folders
            if not (is_old or part in (was or "").split("/")):
                yield steps

    @cached_property
    def _folders(self) -> set[str]:
        return {name[:at] for name in self._ids for at, mark in enumerate(name) if mark == "/"}

    def _moves(self, new: dict[str, bytes]) -> dict[str, str]:
        """The old name of each that has one. As in git, half of it must be the same."""
        top = os.path.join(self._top, "")
        gone = [name for name in self._ids if not os.path.lexists(top + name)] if new else []
        by_id: defaultdict[str, list[str]] = defaultdict(list)
        for name in gone:
            by_id[self._ids[name]].append(name)
        moves = {name: same.pop() for name in new if (same := by_id[self._id_of(new[name])])}
        left = {name: set(_lines(new[name], name)) for name in new if name not in moves}
        endings = {os.path.splitext(name)[1] for name in left}
        gone = [name for names in by_id.values() for name in names] if left else []
        gone = sorted(gone, key=lambda name: os.path.splitext(name)[1] not in endings)[:_MOST_GONE]
        old = self._git.contents(self._ids[name] for name in gone)
        return moves | _most_alike(
            left, {own: set(_lines(old[self._ids[own]], own)) for own in gone}
        )


def _most_alike(new: dict[str, set[str]], old: dict[str, set[str]]) -> dict[str, str]:
    """Each has its distinct lines. A file may have been split, so two can come from one."""
    holders: defaultdict[str, list[str]] = defaultdict(list)
    for name, lines in old.items():
        for line in filter(str.strip, lines):
            holders[line].append(name)
    moves = {}
    for name, lines in new.items():
        telling = sorted(line for line in lines if len(holders.get(line, ())) <= _COMMON)
        votes = Counter(holder for line in telling for holder in holders.get(line, ()))
        for was, _ in votes.most_common(1):
            if 2 * len(lines & old[was] - {""}) >= min(len(lines - {""}), len(old[was] - {""})):
                moves[name] = was
    return moves


def _content(job: Job) -> bytes | None:
    try:
        if not job.file:
            return job.data
        return read_bytes(job.file) if job.file.stat().st_size <= _LARGEST else None
    except OSError:
        return None


def _lines(data: bytes, name: str) -> list[str]:
    """Git may store a file with other line ends, or in another encoding."""
    try:
        return LINE_END.split(decode(data, name).text)
    except WordmendError:
        return []


def _new_lines(old_data: bytes, data: bytes, name: str) -> frozenset[int]:
    is_pointer = old_data.startswith(b"version https://git-lfs")
    if is_pointer and hashlib.sha256(data).hexdigest().encode() in old_data:
        return frozenset()
    old, new = _lines(old_data, name), _lines(data, name)
    if not new:  # It is no text, and its check may have to say so.
        return frozenset([1])
    # Most changes are small, and the comparison takes long on lines that repeat.
    head = _same_at_start(old, new)
    tail = _same_at_start(old[head:][::-1], new[head:][::-1])
    old, new = old[head : len(old) - tail], new[head : len(new) - tail]
    blocks = SequenceMatcher(None, old, new).get_matching_blocks()
    kept = {at for _, start, size in blocks for at in range(start, start + size)}
    return frozenset(head + at + 1 for at in range(len(new)) if at not in kept)


def _same_at_start(old: list[str], new: list[str]) -> int:
    pairs = enumerate(zip(old, new, strict=False))
    return next((at for at, (one, other) in pairs if one != other), min(len(old), len(new)))
