"""`wordmend check`."""

import argparse
import sys
from collections.abc import Callable, Iterator
from contextlib import closing, suppress
from pathlib import Path

from wordmend import WordmendError
from wordmend.service import fails
from wordmend_server._cores import model_threads
from wordmend_server.cli._checking import FileChecker, Job, Orders, Outcome
from wordmend_server.cli._contents import Contents
from wordmend_server.cli._diff import is_written_to_a_file
from wordmend_server.cli._fix_summary import FixSummary
from wordmend_server.cli._listing import Listing
from wordmend_server.cli._output import CLEAN, FINDINGS, Problems, Progress
from wordmend_server.cli._parallel import in_parallel, processes_for
from wordmend_server.cli._projects import note_cache_trouble, stored_corpus
from wordmend_server.cli._reports import REPORTS, WithOneHint
from wordmend_server.cli._results import Results
from wordmend_server.workspace import Problem, Workspace

_SKIPPED = "excluded, ignored, hidden, generated and binary files are skipped"
_MOST_WITH_MODEL = 4  # Processes, for each loads a copy.


def run(options: argparse.Namespace, problems: Problems) -> int:
    paths = options.paths or ["."]
    is_filter = options.fix and "-" in paths
    prints_text = options.diff or is_filter
    if prints_text and options.format != "text":
        raise WordmendError("--format cannot be used where a diff or the fixed text is printed")
    if is_filter and len(paths) > 1:
        raise WordmendError("--fix takes either standard input or files")
    report = WithOneHint(REPORTS[options.format]())
    workspace = Workspace(problems)
    listing = Listing(workspace, problems)
    jobs = list(listing.jobs(paths, options))
    contents = Contents(jobs)
    cache_writes: list[Callable[[], None]] = []  # They wait until the report is out.
    corpora = {
        root: stored_corpus(
            root,
            problems,
            is_cached=options.cache,
            read=contents.read_afresh,
            paths=listing.of(root),
            postpone=cache_writes.append,
        )
        for root in dict.fromkeys(job.root for job in jobs)
        if root and any(_learns(job, workspace) for job in jobs if job.root == root)
    }
    suggestions = 0 if prints_text else report.suggestions
    orders = Orders(
        options.language, suggestions, options.fix, options.diff, corpora, options.cache
    )._replace(escapes_diffs=not is_written_to_a_file(), is_thorough=options.thorough)

    has_model = any(workspace.models.chosen(model) for model in _models_wanted(jobs, workspace))
    results = Results(workspace, orders, contents.read) if options.cache else None
    status, summary, checked = CLEAN, FixSummary(), 0
    with Progress("Checking") as progress:
        for done, outcome in enumerate(_outcomes(jobs, orders, results, contents, has_model), 1):
            if outcome.problems or outcome.rows:
                progress.clear()
            for problem in outcome.problems:
                problems(problem)
            if not outcome.is_whole:
                status = FINDINGS
            for row in outcome.rows:
                if fails(
                    row.rule,
                    row.probability,
                    is_strict=options.strict,
                    is_under_cspell=row.is_under_cspell,
                    has_language_flag=bool(options.language),
                ):
                    status = FINDINGS
                if not prints_text:
                    report.add(outcome.name, row)
            if is_filter and problems.failed:
                break  # With a word list unread, say, no fix can be trusted.
            sys.stdout.buffer.write(outcome.diff)
            if outcome.data:
                options.standard_input.answer(outcome.data)
            summary.add(outcome)
            checked += not outcome.is_skipped
            progress.show(done, len(jobs))
    report.finish()
    sys.stdout.flush()
    for write in cache_writes:
        write()
    if results:
        results.save()
    note_cache_trouble(problems)
    if not (checked or options.pre_commit or problems.failed):
        problems(Problem(f"no file was checked: {_SKIPPED}", is_error=False))
    summary.print(is_preview=options.diff)
    return status


def _outcomes(
    jobs: list[Job], orders: Orders, results: Results | None, contents: Contents, has_model: bool
) -> Iterator[Outcome]:
    """In order. Only the files that have no cached result are checked."""
    known = results.known(jobs) if results else {}
    # A fix to one file also changes its other names, so those have to be read afresh.
    left = [job if orders.fix else contents.with_data(job) for job in jobs if job not in known]
    processes = min(processes_for(len(left)), _MOST_WITH_MODEL if has_model else sys.maxsize)
    orders = orders._replace(model_threads=model_threads(processes), shows_progress=processes == 1)
    if processes > 1:
        # Without room for it, or without ctypes, each process searches for itself.
        with suppress(OSError, ImportError):
            from wordmend_server.cli._board import SharedBoard

            orders = orders._replace(board=SharedBoard())
    with closing(in_parallel(FileChecker, orders, left, processes)) as checked:
        for job in jobs:
            outcome = known.get(job) or next(checked)
            if results and job not in known:
                results.note(job, outcome)
            yield outcome


def _models_wanted(jobs: list[Job], workspace: Workspace) -> Iterator[Path | bool]:
    """A project can only turn the model off, so one file of each says enough."""
    for job in {job.root: job for job in jobs}.values():
        yield workspace.settings(job.path.parent if job.path else Path.cwd()).model


def _learns(job: Job, workspace: Workspace) -> bool:
    return workspace.settings(
        *((job.path.parent, job.path.name) if job.path else (Path.cwd(), None))
    ).learn
