"""Checks, and perhaps fixes, one file. It prints nothing, so it can run in a worker process."""

from collections.abc import Callable
from dataclasses import replace
from functools import cache, partial
from pathlib import Path
from typing import NamedTuple

from wordmend import Finding, WordmendError
from wordmend.service import (
    Fixes,
    Scan,
    SectionCache,
    changed,
    finished,
)
from wordmend.service.index import ProjectIndex, Sharing, open_index
from wordmend.service.model import Answers
from wordmend.service.settings import Limits, past_word_length
from wordmend_server.cli._diff import unified_diff
from wordmend_server.cli._jobs import Job, Orders, Outcome, Row
from wordmend_server.cli._projects import compile_with_progress
from wordmend_server.cli._reader import ModelAnswers
from wordmend_server.cli._rows import Rows
from wordmend_server.cli.novelty import matched
from wordmend_server.workspace import (
    Decoded,
    NotTextError,
    Problem,
    Setup,
    Workspace,
    allowance,
    decode,
    digest_of,
    is_minified,
    is_mostly_text,
    real_path,
    save_over,
    sniff,
)

_SAMPLE = 65_536


class Examined(NamedTuple):
    """One version of a file, checked. Each finding is with its row."""

    setup: Setup
    stored: Decoded
    scan: Scan | None
    findings: dict[Finding, Row]


class FileChecker:
    """Does jobs one at a time, and keeps its engines between them.

    A file that cannot be read or fixed gives a problem in the outcome, not an exception.
    """

    def __init__(self, orders: Orders) -> None:
        self._orders = orders
        self._project = cache(self._open_index)
        self._problems: list[Problem] = []
        self._has_faulty_input = False
        self._workspace = Workspace(self._problems.append, compile_with_progress, orders.config)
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
        outcome.problems.extend(self.take_problems())
        return outcome

    def take_problems(self) -> list[Problem]:
        problems = self._problems.copy()
        self._problems.clear()
        return problems

    def examine(self, job: Job, data: bytes) -> Examined:
        """For a caller that is to change the file itself. It sees changes to the word lists."""
        self._workspace.refresh()
        setup, stored = self._setup(job), decode(data, job.name)
        scan = self._scan(job, setup, stored.text, SectionCache(is_edited=False))
        findings, _ = _findings(scan)
        rows = self._rows(job, setup).in_text(stored.text, scan, findings)
        return Examined(setup, stored, scan, dict(zip(findings, rows, strict=True)))

    def answers(self, setup: Setup) -> Answers | None:
        return self._model.of(setup.model) if setup.model else None

    def _warn(self, message: str) -> None:
        self._problems.append(Problem(message, is_error=False))

    def _setup(self, job: Job) -> Setup:
        flags, project = self._orders.flags, partial(self._project, job.root)
        return self._workspace.setup(*place_of(job), flags=flags, project=project)

    def _scan(self, job: Job, setup: Setup, text: str, sections: SectionCache) -> Scan | None:
        scan = finished(setup.scan(text, sections, "diff" if job.part else None, lines=job.lines))
        return scan and self._model.reviewed(scan, setup.model)

    def _open_index(self, root: Path | None) -> ProjectIndex | None:
        data = self._orders.corpora.get(root) if root else None
        return open_index(data, root, is_traced=self._orders.is_traced) if data else None

    def _check(self, job: Job) -> Outcome:
        workspace, flags = self._workspace, self._orders.flags
        workspace.settings(
            *place_of(job), flags=flags
        )  # Every run reports what is wrong with these.
        reported = len(self._problems)
        setup = self._setup(job)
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
        outcome.rows[:0] = Rows(job, setup, self._orders.suggestions).in_names()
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
        scan = self._scan(job, setup, text, sections)
        findings, is_whole = _findings(scan)
        if job.part or not (self._orders.fix or self._orders.diff):
            return Outcome(
                job.name,
                self._rows(job, setup).in_text(text, scan, findings),
                [],
                is_whole=is_whole,
            )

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
            rows = self._rows(job, setup).in_text(text, scan, findings)
            return Outcome(job.name, rows, [], words, held, diff.data, is_whole=is_whole)
        new_data = stored.mark + fixed.encode(stored.codec) if words else data
        if words and job.file and not self._write(job, job.file, data, new_data):
            fixed, words = text, []
        if words:
            findings, is_whole = _findings(self._scan(job, setup, fixed, sections))
        rows, printed = (
            self._rows(job, setup).in_text(fixed, scan, findings),
            new_data if job.is_piped else b"",
        )
        return Outcome(job.name, rows, [], words, held, data=printed, is_whole=is_whole)

    def _share(self, job: Job, setup: Setup) -> None:
        """An engine's first file names its scope, since all its files have the same inputs."""
        if (board := self._orders.board) and job.path and not setup.engine.sharing:
            files = self._workspace.inputs_digest(job.path, self._orders.flags)
            settings = ascii((job.root, replace(setup.settings, exclude=()))).encode()
            setup.engine.sharing = Sharing(board, digest_of(files, settings).hex())

    def _fixes(self, job: Job, setup: Setup, stored: Decoded, scan: Scan) -> Fixes:
        text, codec, is_wanted = stored.text, stored.codec, self._new_in(job, setup, stored, scan)
        fixes = finished(setup.sure_fixes(text, scan, job.root, None, stored.can_encode, is_wanted))
        if fixes.changes and not stored.round_trips:
            fixes = Fixes([], f"it is not fixed, because {codec} would change other bytes too")
        if fixes.refusal:
            self._warn(f"{job.name}: {fixes.refusal}")
        return fixes

    def _new_in(
        self, job: Job, setup: Setup, stored: Decoded, scan: Scan
    ) -> Callable[[Finding], bool]:
        """What a report leaves out as old is not changed either."""
        if not (job.new or job.recorded):
            return bool
        findings = list(scan.findings())
        rows = Rows(job, setup).in_text(stored.text, scan, findings)
        entries = matched(rows, list(job.recorded))
        return {
            finding
            for finding, row, entry in zip(findings, rows, entries, strict=True)
            if not entry and (not job.new or job.new.has(row))
        }.__contains__

    def _write(self, job: Job, path: Path, old: bytes, new: bytes) -> bool:
        if reason := save_over(path, old, new):
            self._problems.append(Problem(f"{job.name}: cannot be fixed: {reason}"))
        return not reason

    def _rows(self, job: Job, setup: Setup) -> Rows:
        return Rows(job, setup, self._orders.suggestions, self.answers(setup))


def place_of(job: Job) -> tuple[Path, str | None]:
    """The folder and the name that choose its settings."""
    return (job.path.parent, job.path.name) if job.path else (Path.cwd(), None)


def _past_links(job: Job) -> str:
    """The name for a diff, since no tool patches through a symbolic link."""
    target, here = real_path(job.file) if job.file and job.is_named else None, Path.cwd()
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
