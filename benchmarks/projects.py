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
from tables import SKIPPED, print_table

CSPELL = "cspell@9.8.0"
CSPELL_ARGUMENTS = ("lint", "--no-progress", "--no-summary", "--no-color", "**")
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
        truths = {
            folder / "tree": json.loads((folder / "truth.json").read_text()) for folder in projects
        }
        self.trees = list(truths)
        self.words = sum(truth["words"] for truth in truths.values())
        self.typos, self.wrong_words = (
            {
                (tree, error["path"], error["line"], error["wrong"]): error["right"]
                for tree, truth in truths.items()
                for error in truth.get(kind, ())
            }
            for kind in ("typos", "wrong_words")
        )

    def is_other(self, found: Found) -> bool:
        return found[:4] not in self.typos and found[:4] not in self.wrong_words


def output_of(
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
    if done.returncode > 1 and not done.stdout:
        raise SystemExit(f"{command[0]} failed in {tree}: {done.stderr}")
    return done.stdout.split("\n")[:-1]


def library_without(project: str, folds: Path) -> Path:
    """A folder with a `wordmend` package whose classifiers were trained without this project."""
    for fold in sorted(folds.absolute().glob("fold-*")):
        if project in (fold / "left-out.txt").read_text().split():
            installed, copy = Path(wordmend.__file__).parent, fold / "library/wordmend"
            shutil.rmtree(copy, ignore_errors=True)
            shutil.copytree(installed, copy, copy_function=os.symlink)
            for model in (*fold.glob("*.forest"), *fold.glob("*.weights")):
                shipped = copy / "data" / model.name
                if not shipped.exists():  # The figures would silently be the shipped model's.
                    raise SystemExit(f"{model} replaces nothing in {installed / 'data'}")
                shipped.unlink()
                shutil.copy(model, shipped)
            return copy.parent
    raise SystemExit(f"no fold in {folds} leaves out {project}")


def findings_of(tree: Path, library: Path | None, *flags: str) -> Iterator[Found]:
    command = ("wordmend", "check", "--no-cache", "--format", "json", *flags)
    for row in map(json.loads, output_of(tree, *command, library=library)):
        fix = "".join(row["suggestions"][:1])
        yield Found(
            tree, row["path"], row["line"], row["word"], fix, row["code"], row["probability"]
        )


def changes_by_fix(tree: Path, library: Path | None) -> Iterator[Found]:
    """The words that `--fix` would change, with what it would write."""
    path, line, removed = "", 0, []
    for row in output_of(tree, "wordmend", "check", "--no-cache", "--diff", library=library):
        if header := re.match(r"\+\+\+ b/(.*)|@@ -(\d+)|--- a/", row):
            path, line = header[1] or path, int(header[2] or 0)
        elif row.startswith("+"):
            number, old = removed.pop(0)
            was, now = (re.findall(r"[^\W_]+(?:['’]\w+)?", text) for text in (old, row))
            for tag, low, high, start, end in SequenceMatcher(None, was, now, False).get_opcodes():
                changes = (
                    [now[start:end]] if high - low == 1 else [[word] for word in now[start:end]]
                )
                for typed, fix in (
                    zip(was[low:high], changes, strict=False) if tag != "equal" else ()
                ):
                    yield Found(tree, path, number, typed, " ".join(fix))
        elif not row.startswith("\\"):
            removed += [(line, row)] * row.startswith("-")
            line += 1


def _typos(tree: Path) -> Iterator[Found]:
    for row in map(json.loads, output_of(tree, "typos", "--isolated", "--format", "json")):
        if row["type"] == "typo" and "line_num" in row:
            fix = "".join((row["corrections"] or [])[:1])
            yield Found(tree, row["path"].removeprefix("./"), row["line_num"], row["typo"], fix)


def _by_pattern(pattern: str, *command: str) -> Callable[[Path], Iterator[Found]]:
    def findings(tree: Path) -> Iterator[Found]:
        for match in filter(None, map(re.compile(pattern).match, output_of(tree, *command))):
            yield Found(tree, match[1].removeprefix("./"), int(match[2]), match[3], match[4] or "")

    return findings


PEERS: dict[str, Callable[[Path], Iterator[Found]]] = {
    "typos": _typos,
    "codespell": _by_pattern(r"(.+?):(\d+): (\S+) ==> ([^,|]*)", "codespell"),
    "cspell": _by_pattern(
        r"(.+?):(\d+):\d+ - \w+ word \((.+?)\)(?: fix: \(([^,)]*))?",
        *("npx", "--yes", CSPELL, *CSPELL_ARGUMENTS),
    ),
}


class Scores(NamedTuple):
    """One tool's cells in the table."""

    found: str
    noise: str
    first_fix_right: str


def scores(findings: Iterable[Found], truth: Truth, *, real_words: bool = False) -> Scores:
    right = truth.wrong_words if real_words else truth.typos
    by_place = {found[:4]: found for found in findings}
    hits = by_place.keys() & right.keys()
    corrected = sum(by_place[hit].fix == right[hit] for hit in hits)
    noise = 10_000 * sum(map(truth.is_other, by_place.values())) / truth.words
    return Scores(_share(len(hits), len(right)), f"{noise:.2f}", _share(corrected, len(hits)))


def _share(part: int, whole: int) -> str:
    return f"{part / whole:.1%}" if whole else ""


def having(findings: list[Found], *codes: str) -> list[Found]:
    return [found for found in findings if found.code in codes]


def score_rows(
    findings: list[Found], changes: list[Found], truth: Truth, *, skips_peers: bool
) -> Iterator[list[str]]:
    wrong_words = scores(having(findings, "wrong-word"), truth, real_words=True)
    yield ["`misspelling`", *scores(having(findings, "misspelling"), truth)]
    yield ["with `unknown-word`", *scores(having(findings, "misspelling", "unknown-word"), truth)]
    yield ["`wrong-word`, of the wrong words", *wrong_words]
    with_grammar = scores(having(findings, "wrong-word", "grammar"), truth, real_words=True)
    yield ["with `grammar`, of the wrong words", *with_grammar]
    yield ["`--fix`", *scores(changes, truth)]
    for label, peer in PEERS.items():
        theirs = (found for tree in truth.trees for found in peer(tree))
        yield [label, *([SKIPPED] * len(Scores._fields) if skips_peers else scores(theirs, truth))]


def calibration_rows(findings: list[Found], truth: Truth) -> Iterator[list[str]]:
    for low, high in pairwise(PROBABILITIES):
        if band := [found for found in findings if low <= (found.probability or 0) < high]:
            mean = sum(found.probability or 0 for found in band) / len(band)
            known = sum(not truth.is_other(found) for found in band) / len(band)
            yield [f"{low} to {min(high, 1)}", f"{len(band):,}", f"{mean:.2f}", f"{known:.0%}"]


def print_tables(
    findings: list[Found], changes: list[Found], truth: Truth, *, skips_peers: bool
) -> None:
    counts = (len(truth.trees), len(truth.typos), len(truth.wrong_words))
    projects, *errors = (f"{count:,}" for count in counts)
    print_table(
        "project-sizes",
        ["Projects", "Words", "Typos", "Wrong words"],
        [[projects, f"{truth.words / 1e6:.1f} million", *errors]],
    )
    print_table(
        "projects",
        ["", "found", "others per 10,000 words", "first fix right"],
        score_rows(findings, changes, truth, skips_peers=skips_peers),
    )
    print_table(
        "probabilities",
        ["Probability", "Findings", "Mean", "Known typos"],
        calibration_rows(having(findings, "misspelling"), truth),
    )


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
    parser.add_argument("--quick", action="store_true", help="leave out the peers")
    options = parser.parse_args()
    truth, findings, changes = Truth(options.projects), [], []
    for tree in truth.trees:
        library = options.folds and library_without(tree.parent.name, options.folds)
        findings += findings_of(tree, library)
        changes += changes_by_fix(tree, library)
    print_tables(findings, changes, truth, skips_peers=options.quick)
    if options.others:
        write_others(options.others / "misspellings.tsv", having(findings, "misspelling"), truth)
        write_others(options.others / "wrong-words.tsv", having(findings, "wrong-word"), truth)
        write_others(options.others / "changes.tsv", changes, truth)


if __name__ == "__main__":
    main()
