"""Checks, and perhaps fixes, one file. It prints nothing, so it can run in a worker process."""

import os
import re
from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import replace
from functools import cache, partial
from pathlib import Path
from typing import NamedTuple

from wordmend import Finding, WordmendError
from wordmend.service import (
    Fixes,
    Scan,
    SectionCache,
    cell_number,
    changed,
    details_of,
    finished,
    message_of,
)
from wordmend.service.files import rewrite_file
from wordmend.service.index import Board, ProjectIndex, Sharing, open_index
from wordmend.service.settings import Limits, past_word_length
from wordmend_server.cli._diff import unified_diff
from wordmend_server.cli._projects import compile_with_progress
from wordmend_server.cli._reader import ModelAnswers
from wordmend_server.workspace import (
    Decoded,
    Layer,
    NotTextError,
    Problem,
    Setup,
    Workspace,
    allowance,
    decode,
    digest_of,
    is_minified,
    is_mostly_text,
    language_flags,
    line_starts,
    read_bytes,
    real_path,
    sniff,
)

_EXCERPT_REACH = 60
_SAMPLE = 65_536


class Job(NamedTuple):
    """One file to check. It can be pickled for a worker process."""

    name: str  # As it is reported.
    path: Path | None  # None for standard input.
    is_named: bool  # On the command line, rather than found in a folder.
    root: Path | None  # Of its project.
    data: bytes | None = None  # If it has been read already.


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

    @property
    def flags(self) -> list[Layer]:
        """The settings that the command line gives."""
        return language_flags(self.languages) + [{"thorough": True}] * self.is_thorough


class Row(NamedTuple):
    """A finding as reports need it. Lines and columns count from 1; the end is exclusive."""

    line: int
    column: int
    end_line: int
    end_column: int
    word: str
    code: str
    rule: str
    severity: str
    suggestions: list[str]
    before: str  # The rest of the line, on each side.
    after: str
    message: str
    probability: float | None
    languages: Sequence[str]  # Set if it stands for the text in these, which lack dictionaries.
    is_under_cspell: bool = False  # The project's settings are cspell's alone.
    cell: int | None = None  # In a notebook.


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


class FileChecker:
    """Does jobs one at a time, and keeps its engines between them.

    A file that cannot be read or fixed gives a problem in the outcome, not an exception.
    """

    def __init__(self, orders: Orders) -> None:
        self._orders = orders
        self._project = cache(self._open_index)
        self._problems: list[Problem] = []
        self._has_faulty_input = False
        self._workspace = Workspace(self._problems.append, compile_with_progress)
        self._model = ModelAnswers(
            orders.model_threads, self._warn, shows_progress=orders.shows_progress
        )

    def __call__(self, job: Job) -> Outcome:
        outcome = Outcome(job.name, [], [])
        try:
            outcome = self._check(job)
        except OSError as cause:
            self._problems.append(Problem(f"{job.name}: cannot be read: {cause.strerror}"))
        except WordmendError as error:
            if job.is_named or not isinstance(error, NotTextError):
                self._problems.append(Problem(str(error)))
        outcome.problems.extend(self._problems)
        self._problems.clear()
        return outcome

    def _warn(self, message: str) -> None:
        self._problems.append(Problem(message, is_error=False))

    def _scan(self, setup: Setup, text: str, sections: SectionCache) -> Scan | None:
        scan = finished(setup.scan(text, sections))
        return scan and self._model.reviewed(scan, setup.model)

    def _open_index(self, root: Path | None) -> ProjectIndex | None:
        data = self._orders.corpora.get(root) if root else None
        return open_index(data, root, is_traced=self._orders.is_traced) if data else None

    def _check(self, job: Job) -> Outcome:
        folder, name = (job.path.parent, job.path.name) if job.path else (Path.cwd(), None)
        workspace, flags = self._workspace, self._orders.flags
        workspace.settings(folder, name, flags=flags)  # Every run reports what is wrong with these.
        reported = len(self._problems)
        setup = workspace.setup(folder, name, flags=flags, project=partial(self._project, job.root))
        # What is wrong with a list is said only once, so no later result may stand in for that.
        self._has_faulty_input |= len(self._problems) > reported
        data = None if setup.is_left_out else _content(job, setup)
        if data is None:
            if job.is_named:
                self._warn(f"{job.name}: not checked, because the settings leave it out")
            return Outcome(job.name, [], [], is_skipped=True)
        workspace.lately_warned.clear()
        index = self._project(job.root) if setup.settings.learn else None
        if index:
            index.trail.begin()
        try:
            outcome = self._check_content(job, setup, data)
        except NotTextError:
            if job.is_named:
                raise
            if is_mostly_text(data):
                self._warn(f"{job.name}: not checked, because it has control characters")
            outcome = Outcome(job.name, [], [], is_skipped=True)
        # Any other warning may depend on the machine's speed, or on what was checked before.
        lasting = workspace.lately_warned & {past_word_length(Limits(**setup.settings.limits))}
        said = {
            *workspace.lately_warned,
            *(problem.message for problem in self._problems[reported:]),
        }
        return outcome._replace(
            content_digest=digest_of(data),
            lasting_warnings=tuple(lasting),
            is_repeatable=said == lasting and not (outcome.fixed or self._has_faulty_input),
            facts="\n".join(index.trail.end(set())) if index else "",
        )

    def _check_content(self, job: Job, setup: Setup, data: bytes) -> Outcome:
        stored = decode(data, job.name)
        text = stored.text
        if job.path and not job.is_named and is_minified(job.path, text):
            return Outcome(job.name, [], [], is_skipped=True)
        self._share(job, setup)
        sections = SectionCache(is_edited=False)
        scan = self._scan(setup, text, sections)
        findings, is_whole = _findings(scan)
        if not (self._orders.fix or self._orders.diff):
            return Outcome(job.name, self._rows(setup, text, scan, findings), [], is_whole=is_whole)

        fixes = self._fixes(job, setup, stored, scan) if scan else Fixes([])
        fixed = changed(text, fixes.changes)
        words = [(text[start:end], new) for start, end, new in fixes.words]
        held = [(text[fix.start : fix.end], reason) for fix, reason in fixes.held]
        if self._orders.diff:
            diff = unified_diff(
                _past_links(job), stored, fixed, is_escaped=self._orders.escapes_diffs
            )
            if diff.warning:
                self._warn(f"{job.name}: {diff.warning}")
            rows = self._rows(setup, text, scan, findings)
            return Outcome(job.name, rows, [], words, held, diff.data, is_whole=is_whole)
        new_data = stored.mark + fixed.encode(stored.codec) if words else data
        if words and job.path and not self._write(job, job.path, data, new_data):
            fixed, words = text, []
        if words:
            findings, is_whole = _findings(self._scan(setup, fixed, sections))
        rows, printed = self._rows(setup, fixed, scan, findings), b"" if job.path else new_data
        return Outcome(job.name, rows, [], words, held, data=printed, is_whole=is_whole)

    def _share(self, job: Job, setup: Setup) -> None:
        """An engine's first file names its scope, since all its files have the same inputs."""
        if (board := self._orders.board) and job.path and not setup.engine.sharing:
            files = self._workspace.inputs_digest(job.path, self._orders.flags)
            settings = ascii((job.root, replace(setup.settings, exclude=()))).encode()
            setup.engine.sharing = Sharing(board, digest_of(files, settings).hex())

    def _fixes(self, job: Job, setup: Setup, stored: Decoded, scan: Scan) -> Fixes:
        codec = stored.codec

        def can_encode(fix: str) -> bool:
            return fix.encode(codec, "ignore").decode(codec) == fix

        fixes = finished(setup.sure_fixes(stored.text, scan, job.root, can_encode=can_encode))
        if fixes.changes and not stored.round_trips:
            fixes = Fixes([], f"it is not fixed, because {codec} would change other bytes too")
        if fixes.refusal:
            self._warn(f"{job.name}: {fixes.refusal}")
        return fixes

    def _write(self, job: Job, path: Path, old: bytes, new: bytes) -> bool:
        try:
            target = real_path(path)
            if not os.access(target, os.W_OK):
                reason = "it is read-only"
            elif read_bytes(target) != old:
                reason = "it changed while it was being checked"
            else:
                rewrite_file(target, new)
                return True
        except OSError as cause:
            reason = str(cause.strerror)
        self._problems.append(Problem(f"{job.name}: cannot be fixed: {reason}"))
        return False

    def _rows(
        self, setup: Setup, text: str, scan: Scan | None, findings: list[Finding]
    ) -> list[Row]:
        if not (scan and findings):
            return []
        starts, engine = line_starts(text), setup.engine

        answers = self._model.of(setup.model) if setup.model else None
        fixes = partial(engine.fixes, limit=self._orders.suggestions, is_far=False, answers=answers)

        def place(offset: int) -> tuple[int, int]:
            line = bisect_right(starts, offset)
            return line, offset - starts[line - 1] + 1

        return [
            Row(
                *place(finding.start),
                *place(finding.end),
                finding.word,
                finding.code,
                finding.rule,
                setup.severity(finding),
                [fix.text for fix in fixes(text, finding)],
                re.split("[\r\n]", text[max(finding.start - _EXCERPT_REACH, 0) : finding.start])[
                    -1
                ],
                re.split("[\r\n]", text[finding.end : finding.end + _EXCERPT_REACH])[0],
                message_of(finding),
                finding.probability,
                details_of(finding).languages,
                setup.settings.is_cspells,
                cell_number(text, scan, finding),
            )
            for finding in findings
        ]


def _past_links(job: Job) -> str:
    """The name for a diff, since no tool patches through a symbolic link."""
    target, here = real_path(job.path) if job.path and job.is_named else None, Path.cwd()
    return str(target.relative_to(here)) if target and target.is_relative_to(here) else job.name


def _content(job: Job, setup: Setup) -> bytes | None:
    """None for a file that is too large, if a smaller one of its kind would be skipped too."""
    size = job.path.stat().st_size if job.path and job.data is None else len(job.data or b"")
    if not (complaint := setup.complaint_of_size(size // allowance(job.path))):
        return job.path.read_bytes() if job.path and job.data is None else job.data
    if job.path and not job.is_named:
        with job.path.open("rb") as file:
            head = file.read(_SAMPLE)
        text = head.decode(sniff(head)[0], "replace")
        if "\0" in text or is_minified(job.path, text):
            return None
    raise WordmendError(complaint)


def _findings(scan: Scan | None) -> tuple[list[Finding], bool]:
    return (list(scan.findings()), scan.is_whole) if scan else ([], True)
