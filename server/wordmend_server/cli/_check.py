"""`wordmend check`."""

import argparse
import sys

from wordmend import WordmendError
from wordmend_server.cli._diff import is_written_to_a_file
from wordmend_server.cli._fix_summary import FixSummary
from wordmend_server.cli._output import CLEAN, FINDINGS, Problems, Progress
from wordmend_server.cli._placing import Placing
from wordmend_server.cli._run import Run
from wordmend_server.cli.novelty import Baselines
from wordmend_server.cli.reports import Summary, report_for
from wordmend_server.workspace import Problem

_SKIPPED = "excluded, ignored, hidden, generated and binary files are skipped"


def run(options: argparse.Namespace, problems: Problems) -> int:
    is_fixing, is_filter = options.fix or options.diff, options.fix and "-" in options.paths
    _refuse_misfits(options, is_filter)
    is_listed = not (options.diff or is_filter or options.write_baseline)
    summary, fixes, placing = Summary(options), FixSummary(), Placing(is_strict=options.strict)
    report = report_for(options, summary)
    run = Run(options, problems)
    if not (is_fixing and "-" in options.paths):
        run.take_diffs_apart()
    baselines = Baselines(is_on=options.baseline, starts_afresh=options.write_baseline)
    baselines.load(run.jobs)
    if is_fixing:
        run.jobs = [job._replace(recorded=baselines.entries_of(job)) for job in run.jobs]
    orders = run.orders(0 if options.diff or is_filter else report.suggestions)._replace(
        fix=options.fix, diff=options.diff, escapes_diffs=not is_written_to_a_file()
    )

    with Progress("Checking") as progress:
        for done, (job, outcome) in enumerate(run.outcomes(orders), 1):
            if outcome.problems or outcome.rows:
                progress.clear()
            for problem in outcome.problems:
                problems(problem)
            summary.note(outcome)
            for found in baselines.new_among(job, outcome, list(placing(job, outcome.rows))):
                summary.add(found)
                if is_listed:
                    report.add(found)
            if is_filter and problems.failed:
                break  # With a word list unread, say, no fix can be trusted.
            sys.stdout.buffer.write(outcome.diff)
            if outcome.data:
                options.standard_input.answer(outcome.data)
            fixes.add(outcome)
            progress.show(done, len(run.jobs))
    if is_listed:
        report.finish()
    sys.stdout.flush()
    run.save_caches()
    may_have_no_file = options.pre_commit or options.since is not None
    if not (summary.files_checked or may_have_no_file or problems.failed):
        problems(Problem(f"no file was checked: {_SKIPPED}", is_error=False))
    fixes.print(is_preview=options.diff)

    if options.since is None:
        baselines.find_stale(run.listing.walked, run.listing.passed_over)
    if options.write_baseline or options.prune_baseline:
        if problems.failed:
            raise WordmendError("the baseline is unchanged, since not everything could be checked")
        summary.say(baselines.save())
    if is_listed and report.has_summary:
        summary.print(baselines.excused, baselines.stale)
    has_failed = not summary.is_whole or (summary.has_failed and not options.write_baseline)
    return FINDINGS if has_failed else CLEAN


def _refuse_misfits(options: argparse.Namespace, is_filter: bool) -> None:
    is_piped = "-" in options.paths
    if (options.diff or is_filter) and options.format != "text":
        raise WordmendError("--format cannot be used where a diff or the fixed text is printed")
    if is_filter and len(options.paths) > 1:
        raise WordmendError("--fix takes either standard input or files")
    if options.stdin_filename and not is_piped:
        raise WordmendError("--stdin-filename names standard input, so one path must be -")
    if options.since is not None and is_piped and not options.stdin_filename:
        raise WordmendError(
            "--since needs --stdin-filename, to know what to compare the input with"
        )
    is_partial = is_piped or options.since is not None or options.diff
    if is_partial and (options.write_baseline or options.prune_baseline):
        raise WordmendError("a baseline is for whole files; leave out -, --since and --diff")
