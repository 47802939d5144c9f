"""Chooses the report, and which findings it lists."""

import argparse
import os

from wordmend.service import CODES
from wordmend.service.languages import how_to_check
from wordmend_server.cli._jobs import Found
from wordmend_server.cli.reports._ci import GitHubReport, JsonReport, SarifReport
from wordmend_server.cli.reports._report import Report
from wordmend_server.cli.reports._summary import Summary
from wordmend_server.cli.reports._text import BriefReport, TextReport, WordsReport

_REPORTS: dict[str, type[Report]] = {
    "text": TextReport,
    "brief": BriefReport,
    "words": WordsReport,
    "json": JsonReport,
    "sarif": SarifReport,
    "github": GitHubReport,
}
_MOST_THAT_PASS = 20  # With more, a run is large.


def report_for(options: argparse.Namespace, summary: Summary) -> Report:
    """Whoever names one file means to read all about it."""
    report, paths = _REPORTS[options.format](), options.paths
    if options.quiet:
        return _OnlyFailures(report)
    is_one_file = len(paths) == 1 and not (options.pre_commit or os.path.isdir(paths[0]))
    if report.is_long and not (options.all or is_one_file):
        report = _Shortened(report, summary, keeps_slips=options.thorough)
    return _WithOneHint(report)


class _Filter(Report):
    """Passes findings on to another report."""

    def __init__(self, report: Report) -> None:
        self.suggestions, self.has_summary = report.suggestions, report.has_summary
        self._report = report
        self._waiting: list[Found] = []

    def finish(self) -> None:
        for found in self._waiting:
            self._report.add(found)
        self._report.finish()


class _OnlyFailures(_Filter):
    """For `--quiet`."""

    def add(self, found: Found) -> None:
        if found.row.fails:
            self._report.add(found)


class _WithOneHint(_Filter):
    """Lets the first hint of a language without a dictionary stand for those of all the files.

    What follows it has to wait, since only the end of the run tells which languages there are.
    """

    def add(self, found: Found) -> None:
        if found.row.languages or self._waiting:
            self._waiting.append(found)
        else:
            self._report.add(found)

    def finish(self) -> None:
        if hints := [found for found in self._waiting if found.row.languages]:
            tags = list(dict.fromkeys(tag for found in hints for tag in found.row.languages))
            row = hints[0].row._replace(message=how_to_check(tags, len(hints)))
            others = (found for found in self._waiting if not found.row.languages)
            self._waiting = [hints[0]._replace(row=row), *others]
        super().finish()


class _Shortened(_Filter):
    """Lists what does not fail only if there is little of it. Until that is known, all waits.

    With `keeps_slips`, those between words are always listed, since the user has asked for them.
    """

    def __init__(self, report: Report, summary: Summary, *, keeps_slips: bool) -> None:
        super().__init__(report)
        self._summary = summary
        self._keeps_slips = keeps_slips
        self._passing = 0

    def add(self, found: Found) -> None:
        self._passing += not self._is_wanted(found)
        self._waiting.append(found)
        if not 0 < self._passing <= _MOST_THAT_PASS:
            for wanted in filter(self._is_wanted, self._waiting):
                self._report.add(wanted)
            self._waiting.clear()
            self._summary.unlisted = self._passing

    def _is_wanted(self, found: Found) -> bool:
        row = found.row
        is_slip = self._keeps_slips and CODES[row.code].depends_on_place
        return row.fails or is_slip or bool(row.languages)
