"""Turns findings into rows."""

import re
from bisect import bisect_right
from typing import NamedTuple

from wordmend import Finding
from wordmend.service import Scan, cell_number, details_of, message_of, why_it_passes
from wordmend.service.model import Answers
from wordmend_server.cli._jobs import Job, Row
from wordmend_server.workspace import Setup, line_starts

_EXCERPT_REACH = 60
_LINE_BREAK = re.compile("[\r\n]")


class Rows(NamedTuple):
    """For one job. Each row gets that many `suggestions`."""

    job: Job
    setup: Setup
    suggestions: int = 0
    answers: Answers | None = None

    def in_text(self, text: str, scan: Scan | None, findings: list[Finding]) -> list[Row]:
        if not (scan and findings):
            return []
        starts = line_starts(text)

        def place(offset: int) -> tuple[int, int]:
            line = bisect_right(starts, offset)
            return line, offset - starts[line - 1] + 1

        return [
            self._row((*place(finding.start), *place(finding.end)), text, finding)._replace(
                cell=cell_number(text, scan, finding)
            )
            for finding in findings
        ]

    def in_names(self) -> list[Row]:
        """That of the file, and those of the folders above it within its project."""
        file, inner = self.job.file, self.setup.path_in(self.job.root)
        paths = [file, *file.parents][: len(inner.parts)] if file and inner else []
        return [
            self._row((0, 0, 0, 0), path.name, finding)._replace(folders_up=steps)
            for steps, path in reversed(list(enumerate(paths)))
            for finding in self.setup.check_file_name(path)
        ]

    def _row(self, place: tuple[int, int, int, int], text: str, finding: Finding) -> Row:
        setup, details, standard = (
            self.setup,
            details_of(finding),
            self.setup.standard(self.job.root),
        )
        fixes = setup.engine.fixes(
            text, finding, self.suggestions, is_far=False, answers=self.answers
        )
        return Row(
            *place,
            finding.word,
            finding.code,
            finding.rule,
            setup.severity(finding),
            [fix.text for fix in fixes],
            _LINE_BREAK.split(text[max(finding.start - _EXCERPT_REACH, 0) : finding.start])[-1],
            _LINE_BREAK.split(text[finding.end : finding.end + _EXCERPT_REACH])[0],
            message_of(finding),
            finding.probability,
            details.languages,
            why_it_passes(finding, standard, is_strict=False),
            fails_if_strict=not why_it_passes(finding, standard, is_strict=True),
            kind=details.kind.value,
        )
