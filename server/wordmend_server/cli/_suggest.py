"""`wordmend suggest`."""

import argparse
import codecs
import dataclasses
import sys
from collections.abc import Iterator
from functools import cache, partial
from pathlib import Path
from typing import NamedTuple

from wordmend import Suggestion, WordmendError
from wordmend.service import is_pattern
from wordmend.service.index import open_index
from wordmend_server.cli._output import CLEAN, Problems, as_json, printable
from wordmend_server.cli._parallel import in_parallel
from wordmend_server.cli._projects import (
    compile_with_progress,
    root_for,
    stored_corpus,
)
from wordmend_server.workspace import LINE_END, Problem, Workspace, language_flags, sniff

_BLOCK = 1 << 18
_FEWEST_TO_SHARE = 300


class _Orders(NamedTuple):
    """What holds for every word of a run. `corpus` is the stored index, or empty for none."""

    languages: list[str] | None
    as_json: bool
    explain: bool
    corpus: bytes


class _Suggester:
    """Turns words into lines of output. It prints nothing, so it can run in a worker process."""

    def __init__(self, orders: _Orders) -> None:
        self._orders = orders
        self._problems: list[Problem] = []
        self._engine = (
            Workspace(self._problems.append, compile_with_progress)
            .setup(
                Path.cwd(),
                flags=language_flags(orders.languages),
                project=lambda: open_index(orders.corpus, Path.cwd()) if orders.corpus else None,
            )
            .engine
        )

    def __call__(self, word: str) -> tuple[str, list[Problem]]:
        lines = "".join(f"{line}\n" for line in self._report(word))
        problems, self._problems[:] = list(self._problems), []
        return lines, problems

    def _report(self, word: str) -> Iterator[str]:
        reason = None if is_pattern(word) else self._engine.why_known(word)
        if self._orders.explain:
            yield from self._explained(word, reason)
            return
        texts = [] if reason else self._engine.suggested_texts(word)
        if self._orders.as_json:
            yield as_json(word=word, known=bool(reason), suggestions=texts)
        elif texts:
            yield printable(f"{word} -> {', '.join(texts)}")
        else:
            yield printable(f"{word}: {'known' if reason else 'no suggestions'}")

    def _explained(self, word: str, reason: str | None) -> Iterator[str]:
        fixes = [] if reason else self._engine.suggest(word)
        probability, reasons = (None, []) if is_pattern(word) else self._engine.explain(word)
        if self._orders.as_json:
            yield as_json(
                word=word,
                known=bool(reason),
                suggestions=[fix.text for fix in fixes],
                reason=reason,
                explanations=list(map(_explanation, fixes)),
                probability=probability,
                reasons=reasons,
            )
            return
        heading = f"{word}: known, because {reason}" if reason else f"{word}: no suggestions"
        lines = (*_verdict_lines(probability, reasons), *_fix_lines(fixes))
        yield from map(printable, (word if fixes else heading, *lines))


def run(options: argparse.Namespace, problems: Problems) -> int:
    root = root_for(Path.cwd()) if Workspace(problems).settings(Path.cwd()).learn else None
    corpus = stored_corpus(root, problems) if root else b""
    orders = _Orders(options.language, options.format == "json", options.explain, corpus)
    own = cache(partial(_Suggester, orders))
    for argument in options.words:
        for words in _input_words() if argument == "-" else [[argument]]:
            is_shared = len(words) >= _FEWEST_TO_SHARE
            for lines, met in (
                in_parallel(_Suggester, orders, words) if is_shared else map(own(), words)
            ):
                for problem in met:
                    problems(problem)
                sys.stdout.write(lines)
            sys.stdout.flush()  # A program at the other end may wait for each answer.
    return CLEAN


def _input_words() -> Iterator[list[str]]:
    """All the lines that have come so far, and then those that come next."""
    with open(sys.stdin.fileno(), "rb", closefd=False) as stream:
        codec, mark = sniff(stream.peek())
        stream.read(len(mark))
        decoder, rest, block = codecs.getincrementaldecoder(codec)(), "", b"?"
        while block:
            block = stream.read1(_BLOCK)
            try:
                text = rest + decoder.decode(block, final=not block)
            except UnicodeDecodeError:
                raise WordmendError(f"standard input is not valid {codec.upper()}") from None
            *lines, rest = LINE_END.split(text if block else text + "\n")
            yield list(filter(None, map(str.strip, lines)))


def _explanation(fix: Suggestion) -> dict[str, object]:
    return {"text": fix.text, "cost": fix.cost, "edits": list(map(dataclasses.asdict, fix.edits))}


def _verdict_lines(probability: float | None, reasons: list[str]) -> Iterator[str]:
    if probability is not None:
        yield f"  the probability of a slip is {probability:.2f}"
        yield from (f"    {reason}" for reason in reasons)


def _fix_lines(fixes: list[Suggestion]) -> Iterator[str]:
    for fix in fixes:
        yield f"  {fix.cost:5.2f}  {fix.text}"
        for edit in fix.edits:
            change = f'"{edit.typed}" -> "{edit.replacement}"'
            yield f"         {edit.cost:5.2f}  {change} by {edit.rule} ({edit.source})"
        if rest := round(fix.cost - sum(edit.cost for edit in fix.edits), 2):
            yield f"         {rest:5.2f}  rarity, case and sound"
