"""Turns findings into rows."""

import re
from bisect import bisect_right
from pathlib import Path

from wordmend import Finding
from wordmend.service import Scan, cell_number, details_of, message_of, why_it_passes
from wordmend.service.model import Answers
from wordmend_server.cli._jobs import Job, Row
from wordmend_server.workspace import Setup, line_starts

_EXCERPT_REACH = 60
_LINE_BREAK = re.compile("[\r\n]")


def rows_for(
    setup: Setup,
    text: str,
    scan: Scan,
    findings: list[Finding],
    suggestions: int,
    answers: Answers | None = None,
) -> list[Row]:
    starts = line_starts(text)

    def place(offset: int) -> tuple[int, int]:
        line = bisect_right(starts, offset)
        return line, offset - starts[line - 1] + 1

    return [
        _row(
            (*place(finding.start), *place(finding.end)), setup, text, finding, suggestions, answers
        )._replace(cell=cell_number(text, scan, finding))
        for finding in findings
    ]


def rows_for_names(job: Job, setup: Setup, suggestions: int) -> list[Row]:
    """For the name of a job's file, and those of the folders above it within its project."""
    if not job.file:
        return []
    inner = setup.path_in(job.root)
    paths: list[Path] = [job.file, *job.file.parents][: len(inner.parts) if inner else 1]
    return [
        _row((0, 0, 0, 0), setup, path.name, finding, suggestions)._replace(folders_up=steps)
        for steps, path in reversed(list(enumerate(paths)))
        for finding in setup.check_file_name(path)
    ]


def _row(
    place: tuple[int, int, int, int],
    setup: Setup,
    text: str,
    finding: Finding,
    suggestions: int,
    answers: Answers | None = None,
) -> Row:
    details = details_of(finding)
    fixes = setup.engine.fixes(text, finding, suggestions, is_far=False, answers=answers)
    usually, strictly = (
        why_it_passes(finding.rule, finding.probability, setup.standard(is_strict=is_strict))
        for is_strict in (False, True)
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
        why_it_passes=usually,
        fails_if_strict=not strictly,
        kind=details.kind.value,
    )
