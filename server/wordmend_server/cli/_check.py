"""`wordmend check`."""

import argparse
import os
import sys
from collections.abc import Iterator
from pathlib import Path

from wordmend import WordmendError
from wordmend._finding import UNKNOWN_WORD
from wordmend_server.cli._checking import FileChecker, Job, Orders
from wordmend_server.cli._output import CLEAN, FINDINGS, Problems, Progress, printable
from wordmend_server.cli._parallel import in_parallel
from wordmend_server.cli._reports import REPORTS
from wordmend_server.workspace._discovery import files_under
from wordmend_server.workspace._workspace import Workspace


def run(options: argparse.Namespace, problems: Problems) -> int:
    paths = options.paths or ["."]
    prints_text = options.diff or (options.fix and "-" in paths)
    if prints_text and options.format != "text":
        raise WordmendError("--format cannot be used where a diff or the fixed text is printed")
    if options.fix and "-" in paths and len(paths) > 1:
        raise WordmendError("--fix takes either standard input or files")
    report = REPORTS[options.format]()
    orders = Orders(
        options.language, 0 if prints_text else report.suggestions, options.fix, options.diff
    )
    jobs = list(_jobs(paths, problems))

    status, fixed = CLEAN, 0
    with Progress("Checking", len(jobs)) as progress:
        for outcome in in_parallel(FileChecker, orders, jobs):
            if outcome.problems or outcome.rows:
                progress.clear()
            for problem in outcome.problems:
                problems(problem)
            for row in outcome.rows:
                if options.strict or row.code != UNKNOWN_WORD:
                    status = FINDINGS
                if not prints_text:
                    report.add(outcome.name, row)
            print(printable(outcome.diff, keep="\t\n\f", keep_crlf=True), end="")
            if outcome.data:
                sys.stdout.buffer.write(outcome.data)
            fixed += outcome.fixed
            progress.advance()
    report.finish()
    if fixed and not options.diff:
        print(f"wordmend: fixed {fixed} word{'s' * (fixed > 1)}", file=sys.stderr)
    return status


def _jobs(arguments: list[str], problems: Problems) -> Iterator[Job]:
    """Each file once."""
    workspace = Workspace(problems)

    def excludes(path: Path, is_folder: bool) -> bool:
        return is_folder and workspace.settings(path.parent).excludes(path, is_folder)

    seen = set()
    for argument in dict.fromkeys(arguments):
        if argument == "-":
            yield Job("-", None, True, sys.stdin.buffer.read())
            continue
        top = Path(os.path.abspath(argument))
        is_named = not os.path.isdir(top)
        for path in [top] if is_named else files_under(top, excludes, problems):
            if path not in seen:
                seen.add(path)
                yield Job(_relative(path), path, is_named)


def _relative(path: Path) -> str:
    try:
        return os.path.relpath(path)
    except ValueError:  # It is on another Windows drive.
        return str(path)
