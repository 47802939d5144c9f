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
_WORDS_IN_A_JOB = 10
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

    def __call__(self, words: list[str]) -> tuple[str, list[Problem]]:
        lines = "".join(f"{line}\n" for word in words for line in self._report(word))
        problems, self._problems[:] = list(self._problems), []
        return lines, problems

    def _report(self, word: str) -> Iterator[str]:
        reason = None if is_pattern(word) else self._engine.why_known(word)
        fixes = [] if reason else self._engine.suggest(word)
        is_weighed = self._orders.explain and not is_pattern(word)
        probability, reasons = self._engine.explain(word) if is_weighed else (None, [])
        if not self._orders.as_json:
            heading, *rest = _text(word, reason, fixes, self._orders.explain)
            yield from map(printable, (heading, *_verdict_lines(probability, reasons), *rest))
            return
        more: dict[str, object] = {}
        if self._orders.explain:
            more = {"reason": reason, "explanations": list(map(_explanation, fixes))}
            more |= {"probability": probability, "reasons": reasons}
        yield as_json(
            word=word, known=bool(reason), suggestions=[fix.text for fix in fixes], **more
        )


def run(options: argparse.Namespace, problems: Problems) -> int:
    root = root_for(Path.cwd()) if Workspace(problems).settings(Path.cwd()).learn else None
    corpus = stored_corpus(root, problems) if root else b""
    orders = _Orders(options.language, options.format == "json", options.explain, corpus)
    own = cache(partial(_Suggester, orders))
    for argument in options.words:
        for words in _input_words() if argument == "-" else [[argument]]:
            jobs = [
                words[at : at + _WORDS_IN_A_JOB] for at in range(0, len(words), _WORDS_IN_A_JOB)
            ]
            is_shared = len(words) >= _FEWEST_TO_SHARE
            for lines, met in (
                in_parallel(_Suggester, orders, jobs) if is_shared else map(own(), jobs)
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


def _text(
    word: str, reason: str | None, suggestions: list[Suggestion], explain: bool
) -> Iterator[str]:
    if reason:
        yield f"{word}: known, because {reason}" if explain else f"{word}: known"
    elif not suggestions:
        yield f"{word}: no suggestions"
    elif not explain:
        yield f"{word} -> {', '.join(fix.text for fix in suggestions)}"
    else:
        yield word
        for fix in suggestions:
            yield f"  {fix.cost:5.2f}  {fix.text}"
            for edit in fix.edits:
                change = f'"{edit.typed}" -> "{edit.replacement}"'
                yield f"         {edit.cost:5.2f}  {change} by {edit.rule} ({edit.source})"
            if rest := round(fix.cost - sum(edit.cost for edit in fix.edits), 2):
                yield f"         {rest:5.2f}  rarity, case and sound"
