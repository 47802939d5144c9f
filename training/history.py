"""Reads a project from git, with the slips that its own maintainers fixed put back."""

import re
import subprocess
from collections import Counter, defaultdict
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import NamedTuple

from jellyfish import damerau_levenshtein_distance

from wordmend.resources import shipped_lexicon

ENDINGS = tuple(".c .cpp .go .h .hpp .java .js .md .py .rb .rs .rst .ts".split())
LARGEST_FILE = 500_000
MOST_REPEATS = 3  # Of one change, so that a single search-and-replace cannot dominate.

_WORD = re.compile(r"([A-Za-z]+(?:'[a-z]+)?)")


class Change(NamedTuple):
    """One word of one line, before and after a commit that fixed typos."""

    typed: str
    meant: str
    new_line: str
    column: int

    @property
    def is_real_word(self) -> bool:
        return is_english(self.typed.lower())


class Project(NamedTuple):
    """`slips` has the start and the word meant of each slip in `files`, by path."""

    files: dict[str, str]
    slips: dict[str, dict[int, str]]
    displaced: list[Change]  # Those whose lines are gone.


@cache
def is_english(key: str) -> bool:
    return any(shipped_lexicon(tag).spellings(key) for tag in ("en-US", "en-GB"))


def read_project(repository: Path, commit: str) -> Project:
    lines = {path: text.split("\n") for path, text in files_at(repository, commit)}
    homes = defaultdict(list)
    for path in lines:
        for number, line in enumerate(lines[path]):
            homes[line.strip()].append((path, number))
    restored, displaced = [], []
    repeats: Counter[tuple[str, str]] = Counter()
    for change in _changes(repository, commit):
        repeats[pair := (change.typed.lower(), change.meant.lower())] += 1
        if repeats[pair] > MOST_REPEATS:
            continue
        match homes.pop(change.new_line, []):
            case [(path, number)]:
                line = lines[path][number]
                at = line.index(change.new_line) + change.column
                lines[path][number] = line[:at] + change.typed + line[at + len(change.meant) :]
                restored.append((path, number, at, change.meant))
            case _:
                displaced.append(change)
    slips: dict[str, dict[int, str]] = defaultdict(dict)
    for path, number, at, meant in restored:
        slips[path][sum(map(len, lines[path][:number])) + number + at] = meant
    return Project({path: "\n".join(own) for path, own in lines.items()}, slips, displaced)


def git(repository: Path, *arguments: str, given: bytes = b"") -> bytes:
    # The user's own settings could change how a diff is made.
    command = [
        "git",
        "-C",
        str(repository),
        "-c",
        "diff.algorithm=myers",
        "-c",
        "color.ui=never",
        *arguments,
    ]
    return subprocess.run(command, input=given, stdout=subprocess.PIPE, check=True).stdout


def files_at(
    repository: Path, commit: str, endings: tuple[str, ...] = ENDINGS
) -> Iterator[tuple[str, str]]:
    listing = git(repository, "ls-tree", "-rz", commit).decode()
    wanted = {
        path: blob
        for blob, path in re.findall(r"100\d+ blob (\w+)\t([^\0]+)", listing)
        if path.endswith(endings) and "/." not in f"/{path}"
    }
    rest = memoryview(
        git(repository, "cat-file", "--batch", given="\n".join(wanted.values()).encode())
    )
    for path in wanted:
        header = bytes(rest[:100]).partition(b"\n")[0]
        rest = rest[len(header) + 1 :]
        if not header.endswith(b"missing"):  # A partial clone lacks large files.
            size = int(header.split()[-1])
            if size < LARGEST_FILE:
                yield path, str(rest[:size], "utf-8", "replace")
            rest = rest[size + 1 :]


def _changes(repository: Path, commit: str) -> Iterator[Change]:
    options = "--no-merges --patch --unified=0 --format= --no-ext-diff -i -E"
    log = git(repository, "log", commit, "--grep=typo|spelling|misspell?", *options.split())
    hunks = re.findall(r"^@@.*\n((?:-.*\n)+)((?:\+.*\n)+)", log.decode("utf-8", "replace"), re.M)
    for removed, added in hunks:
        if removed.count("\n") == added.count("\n"):
            for old, new in zip(removed.split("\n"), added.split("\n"), strict=True):
                if change := _one_word_change(old[1:].strip(), new[1:].strip()):
                    yield change


def _one_word_change(old: str, new: str) -> Change | None:
    before, after = _WORD.split(old), _WORD.split(new)  # The words have the odd indices.
    if len(before) != len(after):
        return None
    match [at for at in range(len(before)) if before[at] != after[at]]:
        case [at] if at % 2:
            change = Change(before[at], after[at], new, len("".join(after[:at])))
            return change if _is_slip(change.typed.lower(), change.meant.lower()) else None
    return None


def _is_slip(typed: str, meant: str) -> bool:
    """As opposed to a change of wording, case, number or tense."""
    distance = damerau_levenshtein_distance(typed, meant)
    if not (is_english(meant) and 0 < distance <= 2 + (len(meant) > 8)):
        return False
    if not is_english(typed):
        return len(typed) > 2 and distance <= len(meant) // 2
    stems = {re.sub("(?<=...)(e?[sd]|ing|e)$", "", word) for word in (typed, meant)}
    return len(typed) > 1 and len(stems) == 2
