"""Typos found, and noise, in projects whose own fixed typos have been put back.

docs/benchmarks.md gives the method, and the layout of a project's folder.
"""

import argparse
import json
import re
import shutil
import subprocess
import tempfile
from collections.abc import Callable, Iterator
from difflib import SequenceMatcher
from functools import cache
from pathlib import Path
from typing import NamedTuple

CSPELL = "cspell@9.8.0"


class Found(NamedTuple):
    path: str
    line: int
    word: str
    fix: str  # The first suggestion.


def _output(tree: Path, *command: str) -> list[str]:
    done = subprocess.run(command, cwd=tree, capture_output=True, text=True)
    if not done.stdout:
        raise SystemExit(f"{command[0]} found nothing in {tree}: {done.stderr}")
    return done.stdout.split("\n")[:-1]


@cache
def _wordmend(tree: Path) -> list[tuple[str, Found]]:
    rows = map(json.loads, _output(tree, "wordmend", "check", "--format", "json"))
    return [
        (it["code"], Found(it["path"], it["line"], it["word"], "".join(it["suggestions"][:1])))
        for it in rows
    ]


def _fixed(tree: Path) -> Iterator[Found]:
    """The words that `--fix` changes, with what it writes."""
    with tempfile.TemporaryDirectory() as scratch:
        copy = Path(shutil.copytree(tree, Path(scratch, tree.name)))
        _output(copy, "wordmend", "check", "--fix")
        for _, (path, line, word, _) in _wordmend(tree):
            old, new = (
                (top / path).read_text("utf-8").split("\n")[line - 1] for top in (tree, copy)
            )
            was, now = (re.findall(r"[\w'’]+", text) for text in (old, new))
            for _, low, high, start, end in SequenceMatcher(None, was, now, False).get_opcodes():
                changes = [now[start:end]] if high - low == 1 else [[it] for it in now[start:end]]
                for typed, fix in zip(was[low:high], changes, strict=False):
                    if typed == word and fix != [word]:
                        yield Found(path, line, word, " ".join(fix))


def _typos(tree: Path) -> Iterator[Found]:
    for row in map(json.loads, _output(tree, "typos", "--isolated", "--format", "json")):
        if row["type"] == "typo" and "line_num" in row:
            fix = "".join((row["corrections"] or [])[:1])
            yield Found(row["path"].removeprefix("./"), row["line_num"], row["typo"], fix)


def _by_pattern(pattern: str, *command: str) -> Callable[[Path], Iterator[Found]]:
    def findings(tree: Path) -> Iterator[Found]:
        for match in filter(None, map(re.compile(pattern).match, _output(tree, *command))):
            yield Found(match[1].removeprefix("./"), int(match[2]), match[3], match[4] or "")

    return findings


TOOLS: dict[str, Callable[[Path], Iterator[Found]]] = {
    "wordmend": lambda tree: (found for _, found in _wordmend(tree)),
    "without `unknown-word`": lambda tree: (
        it for code, it in _wordmend(tree) if code != "unknown-word"
    ),
    "`--fix`": _fixed,
    "typos": _typos,
    "codespell": _by_pattern(r"(.+?):(\d+): (\S+) ==> ([^,|]*)", "codespell"),
    "cspell": _by_pattern(
        r"(.+?):(\d+):\d+ - \w+ word \((.+?)\)(?: fix: \(([^,)]*))?",
        *("npx", "--yes", CSPELL, "lint", "--no-progress", "--no-summary", "--no-color", "**"),
    ),
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("projects", nargs="+", type=Path)
    parser.add_argument("--quick", action="store_true", help="leave out the peers")
    options = parser.parse_args()
    truths = {it / "tree": json.loads((it / "truth.json").read_text()) for it in options.projects}
    words = sum(truth["words"] for truth in truths.values())
    right = {
        (tree, typo["path"], typo["line"], typo["wrong"]): typo["right"]
        for tree, truth in truths.items()
        for typo in truth["typos"]
    }
    print("| | found | others per 10,000 words | first fix right | precision | F-score | fitness |")
    print("|---" * 7 + "|")
    for label, tool in list(TOOLS.items())[: 3 if options.quick else None]:
        fixes = {(tree, *found[:3]): found.fix for tree in truths for found in tool(tree)}
        hits = fixes.keys() & right.keys()
        corrected = sum(fixes[hit] == right[hit] for hit in hits)
        noise = 10_000 * (len(fixes) - len(hits)) / words
        precision, recall = corrected / len(fixes), corrected / len(right)
        print(
            f"| {label} | {len(hits) / len(right):.1%} | {noise:.1f}",
            f"| {corrected / len(hits):.1%} | {precision:.2f}",
            f"| {2 * precision * recall / (precision + recall):.2f}",
            f"| {corrected / (len(fixes) - corrected):.2f} |",
            flush=True,
        )


if __name__ == "__main__":
    main()
