"""`wordmend suggest`."""

import argparse
import dataclasses
import io
import sys
from collections.abc import Iterator
from pathlib import Path

from wordmend import Suggestion, WordmendError
from wordmend.correction._wildcards import is_pattern
from wordmend.induction._lexicon import Induced
from wordmend_server.cli._lexicon import compile_with_progress
from wordmend_server.cli._output import CLEAN, Problems, print_json, print_line
from wordmend_server.cli._projects import induced_from, root_for, stored_corpus
from wordmend_server.workspace._decoding import sniff
from wordmend_server.workspace._settings import language_flags
from wordmend_server.workspace._workspace import Workspace


def run(options: argparse.Namespace, problems: Problems) -> int:
    def project() -> Induced | None:
        root = root_for(Path.cwd())
        return induced_from(stored_corpus(root, problems)) if root else None

    flags = language_flags(options.language)
    workspace = Workspace(problems, compile_with_progress)
    checker = workspace.setup(Path.cwd(), flags=flags, project=project).checker
    for argument in options.words:
        for word in _input_words() if argument == "-" else [argument]:
            reason = None if is_pattern(word) else checker._why_known(word)
            report = _report_json if options.format == "json" else _report_text
            report(word, reason, [] if reason else checker.suggest(word), options.explain)
            sys.stdout.flush()  # A program at the other end may wait for each answer.
    return CLEAN


def _input_words() -> Iterator[str]:
    with open(sys.stdin.fileno(), "rb", closefd=False) as stream:
        codec, mark = sniff(stream.peek())
        stream.read(len(mark))
        try:
            with io.TextIOWrapper(stream, codec) as lines:
                yield from filter(None, map(str.strip, lines))
        except UnicodeDecodeError:
            raise WordmendError(f"standard input is not valid {codec.upper()}") from None


def _report_json(
    word: str, reason: str | None, suggestions: list[Suggestion], explain: bool
) -> None:
    more = (
        {"reason": reason, "explanations": list(map(_explanation, suggestions))} if explain else {}
    )
    print_json(word=word, known=bool(reason), suggestions=[fix.text for fix in suggestions], **more)


def _explanation(fix: Suggestion) -> dict[str, object]:
    return {"text": fix.text, "cost": fix.cost, "edits": list(map(dataclasses.asdict, fix.edits))}


def _report_text(
    word: str, reason: str | None, suggestions: list[Suggestion], explain: bool
) -> None:
    if reason:
        print_line(f"{word}: known, because {reason}" if explain else f"{word}: known")
    elif not suggestions:
        print_line(f"{word}: no suggestions")
    elif not explain:
        print_line(f"{word} -> {', '.join(fix.text for fix in suggestions)}")
    else:
        print_line(word)
        for fix in suggestions:
            print_line(f"  {fix.cost:5.2f}  {fix.text}")
            for edit in fix.edits:
                change = f'"{edit.typed}" -> "{edit.replacement}"'
                print_line(f"         {edit.cost:5.2f}  {change} by {edit.rule} ({edit.source})")
            if rest := round(fix.cost - sum(edit.cost for edit in fix.edits), 2):
                print_line(f"         {rest:5.2f}  rarity, case and sound")
