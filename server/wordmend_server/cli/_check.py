"""`wordmend check`."""

import argparse
import os
import sys
from bisect import bisect_right
from collections.abc import Iterator
from pathlib import Path

from wordmend import WordmendError
from wordmend._finding import UNKNOWN_WORD
from wordmend_server.cli._output import CLEAN, FINDINGS, Problems, print_json, print_line
from wordmend_server.workspace._decoding import NotTextError, decode, line_starts
from wordmend_server.workspace._discovery import files_under
from wordmend_server.workspace._settings import OFF, language_flags
from wordmend_server.workspace._sources import Problem
from wordmend_server.workspace._workspace import Workspace

_FIXES_IN_TEXT = 3


def run(options: argparse.Namespace, problems: Problems) -> int:
    workspace = Workspace(problems)
    status = CLEAN
    for name, folder, text in _texts(options.paths or ["."], problems):
        checker, settings = workspace.setup(folder, flags=language_flags(options.language))
        starts = line_starts(text)
        for finding in checker.check(text, wrong_words=settings.finds_wrong_words):
            word, code = finding.word, finding.code
            if settings.severities.get(code) == OFF:
                continue
            if options.strict or code != UNKNOWN_WORD:
                status = FINDINGS
            line = bisect_right(starts, finding.start)
            column = finding.start - starts[line - 1] + 1
            limit = 10 if options.format == "json" else _FIXES_IN_TEXT
            fixes = [fix.text for fix in checker.fixes(text, finding, limit=limit)]
            if options.format == "json":
                print_json(
                    path=name,
                    line=line,
                    column=column,
                    word=word,
                    code=code,
                    suggestions=fixes,
                )
            else:
                advice = f" -> {', '.join(fixes)}" if fixes else ""
                print_line(f"{name}:{line}:{column}: {code}: {word}{advice}")
    return status


def _texts(arguments: list[str], problems: Problems) -> Iterator[tuple[str, Path, str]]:
    """The name, folder and text of each file, once."""
    seen = set()
    for argument in arguments:
        if argument == "-":
            yield "-", Path.cwd(), decode(sys.stdin.buffer.read(), "standard input").text
            continue
        top = Path(os.path.abspath(argument))
        walked = os.path.isdir(top)
        for path in files_under(top, problems) if walked else [top]:
            if path in seen:
                continue
            seen.add(path)
            name = _relative(path)
            try:
                text = decode(path.read_bytes(), name).text
            except OSError as cause:
                problems(Problem(f"{name}: cannot be read: {cause.strerror}"))
            except WordmendError as error:
                if not (walked and isinstance(error, NotTextError)):
                    problems(Problem(str(error)))
            else:
                yield name, path.parent, text


def _relative(path: Path) -> str:
    try:
        return os.path.relpath(path)
    except ValueError:  # It is on another Windows drive.
        return str(path)
