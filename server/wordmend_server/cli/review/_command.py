"""Checks the files, starts the screen, and says at the end what was done."""

import argparse
import sys

from wordmend import WordmendError
from wordmend_server.cli._checking import FileChecker
from wordmend_server.cli._output import CLEAN, Problems, Progress, print_line
from wordmend_server.cli._run import Run
from wordmend_server.cli.reports import Report
from wordmend_server.cli.review._drafts import Drafts
from wordmend_server.cli.review._proofreading import Proofreading
from wordmend_server.cli.review._screen import show


def run(options: argparse.Namespace, problems: Problems) -> int:
    if "-" in options.paths:
        raise WordmendError("review changes files, so it cannot take standard input")
    if not (sys.stdin.isatty() and sys.stdout.isatty()):
        raise WordmendError("review needs a terminal; in a script, use `wordmend check --fix`")
    run = Run(options, problems)
    orders = run.orders(Report.suggestions)  # As for `check`, so that they share their cache.
    checker = FileChecker(orders._replace(suggestions=0, is_traced=False))
    drafts = Drafts(checker)
    with Progress("Checking") as progress:
        for done, (job, outcome) in enumerate(run.outcomes(orders), 1):
            for problem in outcome.problems:
                progress.clear()
                problems(problem)
            drafts.add(job, outcome)
            progress.show(done, len(run.jobs))
    run.save_caches()
    proofreading = Proofreading(drafts)
    try:
        if proofreading.word:
            show(proofreading)
    finally:
        for problem in checker.take_problems():
            problems(problem)
        for line in proofreading.account():
            print_line(line)
    return CLEAN
