"""What goes to a worker process for one file, and what comes back. All can be pickled."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from wordmend.service.index import Board
from wordmend_server.workspace import Layer, Problem, language_flags


class Row(NamedTuple):
    """A finding as reports need it. Lines and columns count from 1; the end is exclusive.

    In the name of a file or a folder, they are all 0.
    """

    line: int
    column: int
    end_line: int
    end_column: int
    word: str
    code: str
    rule: str
    severity: str
    suggestions: list[str]
    before: str  # The rest of the line or the name, on each side.
    after: str
    message: str
    probability: float | None
    languages: Sequence[str]  # Set if it stands for the text in these, which lack dictionaries.
    why_it_passes: str  # Empty if it fails the check.
    fails_if_strict: bool
    kind: str  # Of its passage.
    cell: int | None = None  # In a notebook.
    folders_up: int = 0  # From the file to the folder whose name it is in.

    @property
    def fails(self) -> bool:
        return not self.why_it_passes


class New(NamedTuple):
    """The parts of a file that a change has brought."""

    lines: frozenset[int] | None  # None for all.
    names: frozenset[int] = frozenset()  # As in `Row.folders_up`.

    def has(self, row: Row) -> bool:
        if not row.line:
            return row.folders_up in self.names
        return self.lines is None or not self.lines.isdisjoint(range(row.line, row.end_line + 1))


class Entry(NamedTuple):
    """A finding as a baseline records it, with the words beside it on its line."""

    word: str
    code: str
    before: tuple[str, ...]
    after: tuple[str, ...]


class DiffPart(NamedTuple):
    """Says that a job's data is cut from a diff: the changes to one file, or all the rest."""

    name: str  # These two are the diff's own.
    path: Path | None
    lines_above: int = 0  # To add to a line of the data, for that of the diff.
    # For each line of the data that the file has: its number here and there, and its mark's width.
    places: tuple[tuple[int, int, int], ...] = ()


class Job(NamedTuple):
    """One file to check."""

    name: str  # As it is reported.
    path: Path | None  # It chooses the settings and the format. None for a text without a name.
    is_named: bool  # On the command line, rather than found in a folder.
    root: Path | None  # Of its project.
    data: bytes | None = None  # If it has been read already.
    is_piped: bool = False
    part: DiffPart | None = None
    new: New | None = None  # If only what is new counts.
    recorded: tuple[Entry, ...] = ()  # In the baseline. Only a job that fixes is told.

    @property
    def file(self) -> Path | None:
        """Its path, if its text is that file's."""
        return None if self.is_piped or self.part else self.path

    @property
    def lines(self) -> frozenset[int] | None:
        """Those of its text that count, if not all do."""
        return self.new.lines if self.new and not self.part else None


class Orders(NamedTuple):
    """What holds for every job of a run. Each worker process gets one copy."""

    languages: list[str] | None
    suggestions: int
    fix: bool
    diff: bool
    corpora: dict[Path, bytes]  # By root.
    is_traced: bool = False  # Each outcome is to say what it has read of its project's index.
    model_threads: int = 1
    board: Board | None = None  # Where there are several workers.
    escapes_diffs: bool = True
    is_thorough: bool = False
    shows_progress: bool = False  # Within a file, where no other process is at work.
    config: Path | None = None

    @property
    def flags(self) -> list[Layer]:
        """The settings that the command line gives."""
        return language_flags(self.languages) + [{"thorough": True}] * self.is_thorough


class Outcome(NamedTuple):
    """All that there is to print for one job. After `--fix`, `rows` are the findings left."""

    name: str
    rows: list[Row]
    problems: list[Problem]
    fixed: Sequence[tuple[str, str]] = ()  # Each word that is changed, and its fix.
    held: Sequence[tuple[str, str]] = ()  # Each word whose clear fix is not made, and the reason.
    diff: bytes = b""
    data: bytes = b""  # Standard input, fixed.
    is_skipped: bool = False  # It is excluded, or no text that people wrote.
    is_whole: bool = True  # It did not end at the limit on findings.
    content_digest: bytes = b""  # Of the bytes that were checked.
    lasting_warnings: tuple[str, ...] = ()
    is_repeatable: bool = False  # Those and the rows are all that the same check would ever say.
    facts: str = ""  # What it has read of the index, a line for each.


class Found(NamedTuple):
    """A finding in the file or the folder for which it is reported."""

    name: str
    path: Path | None
    row: Row
    in_diff: "Found | None" = None  # The same, at its place in the diff that it was read from.
