"""Typos found, and noise, in projects whose own fixed typos have been put back.

docs/benchmarks.md gives the method, and the layout of a project's folder.
"""

import argparse
import json
import os
import random
import re
import shutil
import subprocess
import tempfile
from collections.abc import Callable, Iterable, Iterator
from difflib import SequenceMatcher
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

import wordmend

CSPELL = "cspell@9.8.0"
PROBABILITIES = (0.5, 0.65, 0.75, 0.85, 0.95, 1.01)


class Found(NamedTuple):
    """A finding or a change. Its first four fields are its place."""

    tree: Path
    path: str
    line: int
    word: str
    fix: str  # The first suggestion.
    code: str = ""
    probability: float | None = None


class Truth:
    """The errors that were put back, each with the right word."""

    def __init__(self, projects: list[Path]) -> None:
        truths = {it / "tree": json.loads((it / "truth.json").read_text()) for it in projects}
        self.trees = list(truths)
        self.words = sum(truth["words"] for truth in truths.values())
        self.typos, self.wrong_words = (
            {
                (tree, it["path"], it["line"], it["wrong"]): it["right"]
                for tree, truth in truths.items()
                for it in truth.get(kind, ())
            }
            for kind in ("typos", "wrong_words")
        )

    def is_other(self, found: Found) -> bool:
        return found[:4] not in self.typos and found[:4] not in self.wrong_words


def _output(
    tree: Path, *command: str, library: Path | None = None, model: Path | None = None
) -> list[str]:
    with tempfile.TemporaryDirectory() as home:
        Path(home, "wordmend").mkdir()
        setting = json.dumps(str(model.resolve()) if model else False)
        Path(home, "wordmend/wordmend.toml").write_text(f"model = {setting}")
        own = {"XDG_CONFIG_HOME": home, "XDG_CACHE_HOME": home, "PYTHONPATH": str(library or "")}
        done = subprocess.run(
            command, cwd=tree, capture_output=True, text=True, env=os.environ | own
        )
    if done.returncode and not done.stdout:
        raise SystemExit(f"{command[0]} failed in {tree}: {done.stderr}")
    return done.stdout.split("\n")[:-1]


def library_without(project: str, folds: Path) -> Path:
    """A folder with a `wordmend` package whose judge was trained without this project."""
    for fold in sorted(folds.absolute().glob("fold-*")):
        if project in (fold / "left-out.txt").read_text().split():
            installed, copy = Path(wordmend.__file__).parent, fold / "library/wordmend"
            shutil.rmtree(copy, ignore_errors=True)
            shutil.copytree(installed, copy, copy_function=os.symlink)
            for model in fold.glob("*.forest"):
                (copy / "data" / model.name).unlink(missing_ok=True)
                shutil.copy(model, copy / "data")
            return copy.parent
    raise SystemExit(f"no fold in {folds} leaves out {project}")


def _wordmend(tree: Path, library: Path | None, model: Path | None = None) -> Iterator[Found]:
    command = ("wordmend", "check", "--no-cache", "--format", "json")
    for it in map(json.loads, _output(tree, *command, library=library, model=model)):
        fix = "".join(it["suggestions"][:1])
        yield Found(tree, it["path"], it["line"], it["word"], fix, it["code"], it["probability"])


def _fixed(tree: Path, library: Path | None) -> Iterator[Found]:
    """The words that `--fix` would change, with what it would write."""
    path, line, removed = "", 0, []
    for row in _output(tree, "wordmend", "check", "--no-cache", "--diff", library=library):
        if header := re.match(r"\+\+\+ b/(.*)|@@ -(\d+)|--- a/", row):
            path, line = header[1] or path, int(header[2] or 0)
        elif row.startswith("+"):
            number, old = removed.pop(0)
            was, now = (re.findall(r"[^\W_]+(?:['’]\w+)?", text) for text in (old, row))
            for tag, low, high, start, end in SequenceMatcher(None, was, now, False).get_opcodes():
                changes = [now[start:end]] if high - low == 1 else [[it] for it in now[start:end]]
                for typed, fix in (
                    zip(was[low:high], changes, strict=False) if tag != "equal" else ()
                ):
                    yield Found(tree, path, number, typed, " ".join(fix))
        elif not row.startswith("\\"):
            removed += [(line, row)] * row.startswith("-")
            line += 1


def _typos(tree: Path) -> Iterator[Found]:
    for row in map(json.loads, _output(tree, "typos", "--isolated", "--format", "json")):
        if row["type"] == "typo" and "line_num" in row:
            fix = "".join((row["corrections"] or [])[:1])
            yield Found(tree, row["path"].removeprefix("./"), row["line_num"], row["typo"], fix)


def _by_pattern(pattern: str, *command: str) -> Callable[[Path], Iterator[Found]]:
    def findings(tree: Path) -> Iterator[Found]:
        for match in filter(None, map(re.compile(pattern).match, _output(tree, *command))):
            yield Found(tree, match[1].removeprefix("./"), int(match[2]), match[3], match[4] or "")

    return findings


PEERS: dict[str, Callable[[Path], Iterator[Found]]] = {
    "typos": _typos,
    "codespell": _by_pattern(r"(.+?):(\d+): (\S+) ==> ([^,|]*)", "codespell"),
    "cspell": _by_pattern(
        r"(.+?):(\d+):\d+ - \w+ word \((.+?)\)(?: fix: \(([^,)]*))?",
        *("npx", "--yes", CSPELL, "lint", "--no-progress", "--no-summary", "--no-color", "**"),
    ),
}


def print_row(
    label: str, findings: Iterable[Found], truth: Truth, *, real_words: bool = False
) -> None:
    right = truth.wrong_words if real_words else truth.typos
    by_place = {it[:4]: it for it in findings}
    hits = by_place.keys() & right.keys()
    corrected = sum(by_place[hit].fix == right[hit] for hit in hits)
    noise = 10_000 * sum(map(truth.is_other, by_place.values())) / truth.words
    print(
        f"| {label} | {len(hits) / len(right):.1%} | {noise:.2f} | {corrected / len(hits):.1%} |",
        flush=True,
    )


def print_calibration(findings: list[Found], truth: Truth) -> None:
    print("\n| probability | findings | mean | known typos |\n" + "|---" * 4 + "|")
    for low, high in pairwise(PROBABILITIES):
        if band := [it for it in findings if low <= (it.probability or 0) < high]:
            mean = sum(it.probability or 0 for it in band) / len(band)
            known = sum(not truth.is_other(it) for it in band) / len(band)
            print(f"| {low} to {min(high, 1)} | {len(band)} | {mean:.2f} | {known:.0%} |")


def write_others(path: Path, findings: list[Found], truth: Truth) -> None:
    """In a random order, so that the first so many are a sample."""
    others = list(filter(truth.is_other, findings))
    random.Random(0).shuffle(others)
    with path.open("w", encoding="utf-8") as file:
        for tree, name, number, word, fix, _, probability in others:
            line = (tree / name).read_text("utf-8").split("\n")[number - 1].strip()
            print(
                probability,
                word,
                fix,
                f"{tree.parent.name}/{name}:{number}",
                line,
                sep="\t",
                file=file,
            )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("projects", nargs="+", type=Path)
    parser.add_argument("--folds", type=Path, help="the work folder of training/train.py")
    parser.add_argument("--others", type=Path, help="list the other findings in this folder")
    parser.add_argument("--model", type=Path, help="check with this language model")
    parser.add_argument("--quick", action="store_true", help="leave out the peers")
    options = parser.parse_args()
    truth, findings, changes = Truth(options.projects), [], []
    for tree in truth.trees:
        library = options.folds and library_without(tree.parent.name, options.folds)
        findings += _wordmend(tree, library, options.model)
        changes += _fixed(tree, library)

    def having(*codes: str) -> list[Found]:
        return [it for it in findings if it.code in codes]

    print("| | found | others per 10,000 words | first fix right |\n" + "|---" * 4 + "|")
    print_row("`misspelling`", having("misspelling"), truth)
    print_row("with `unknown-word`", having("misspelling", "unknown-word"), truth)
    print_row("`wrong-word`", having("wrong-word"), truth, real_words=True)
    print_row("`--fix`", changes, truth)
    for label, peer in () if options.quick else PEERS.items():
        print_row(label, (found for tree in truth.trees for found in peer(tree)), truth)
    print_calibration(having("misspelling"), truth)
    if options.others:
        write_others(options.others / "misspellings.tsv", having("misspelling"), truth)
        write_others(options.others / "wrong-words.tsv", having("wrong-word"), truth)
        write_others(options.others / "changes.tsv", changes, truth)


if __name__ == "__main__":
    main()
