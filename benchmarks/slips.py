"""Slips of every kind that are found, in books whose own fixed slips have been put back.

docs/benchmarks.md gives the method, and the layout of a book's folder.
"""

import argparse
import json
import re
import shutil
import subprocess
import tempfile
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import accumulate
from pathlib import Path
from typing import NamedTuple

from projects import output_of
from tables import SKIPPED, print_table

HARPER = "harper.js@2.10.0"
CODES = ("misspelling", "wrong-word", "grammar")
NON_WORD = "non-word"
BETWEEN_WORDS = ("missing word", "extra word", "doubled word", "a or an", "space")
FILES_FOR_ONE_SAMPLED = 10
ALL, REAL_WORDS = "All", "All but non-words"
FIRST_FIX, NOISE = "Of those found, first fix right", "Other findings per 10,000 words"


class Span(NamedTuple):
    """A slip with the authors' fix, or a finding with its first one."""

    file: Path
    start: int
    end: int
    fix: str | None
    kind: str = ""

    def applied(self, low: int, high: int) -> list[str]:
        text = text_of(self.file)
        fixed = text[low : self.start] + (self.fix or "") + text[self.end : high]
        return fixed.replace("’", "'").split()


@cache
def text_of(file: Path) -> str:
    return file.read_bytes().decode()


@cache
def line_starts(file: Path) -> list[int]:
    return list(accumulate((len(line) + 1 for line in text_of(file).split("\n")), initial=0))


def span_at(file: Path, line: int, column: int, typed: str, fix: str | None) -> Span:
    start = line_starts(file)[line - 1] + column
    return Span(file, start, start + len(typed), fix)


def slips_of(book: Path) -> Iterator[Span]:
    for slip in json.loads((book / "slips.json").read_text())["slips"]:
        place = book / "tree" / slip["path"], slip["line"], slip["start"]
        yield span_at(*place, slip["wrong"], slip["right"])._replace(kind=slip["kind"])


def by_wordmend(tree: Path, flags: Sequence[str], model: Path | None = None) -> Iterator[Span]:
    command = ("wordmend", "check", "--no-cache", "--format", "json", *flags)
    for row in map(json.loads, output_of(tree, *command, model=model)):
        if row["code"] in CODES:
            place = tree / row["path"], row["line"], row["column"] - 1
            fix = next(iter(row["suggestions"]), None)
            yield span_at(*place, row["word"], fix)._replace(kind=row["code"])


def by_harper(parts: Sequence[Span]) -> Iterator[Span]:
    """It has no reader for LaTeX or for code here, so those are plain text to it."""
    texts = [
        (text_of(file)[start:end], "markdown" if file.suffix == ".md" else "plaintext")
        for file, start, end, *_ in parts
    ]
    with tempfile.TemporaryDirectory() as folder:
        install = ["npm", "install", "--silent", "--no-audit", "--no-fund", "--prefix", folder]
        subprocess.run([*install, HARPER], check=True)
        script = shutil.copy(Path(__file__).with_name("harper.mjs"), folder)
        printed = subprocess.check_output(["node", script], input=json.dumps(texts), text=True)
    for part, lints in zip(parts, json.loads(printed), strict=True):
        for start, end, fix in lints:
            yield Span(part.file, part.start + start, part.start + end, fix)


def paragraph_of(slip: Span) -> Span:
    text = text_of(slip.file)
    end = text.find("\n\n", slip.end)
    return Span(slip.file, text.rfind("\n\n", 0, slip.start) + 1, end if end > 0 else len(text), "")


def words_in(files: Iterable[Path]) -> int:
    return sum(len(re.findall(r"[^\W\d_]{2,}", text_of(file))) for file in files)


def touches(finding: Span, slip: Span) -> bool:
    reach = 2 * (slip.kind in BETWEEN_WORDS)
    return finding.start < slip.end + reach and slip.start - reach < finding.end


def mends(finding: Span, slip: Span) -> bool:
    low, high = max(min(finding.start, slip.start) - 20, 0), max(finding.end, slip.end) + 20
    return finding.fix is not None and finding.applied(low, high) == slip.applied(low, high)


def column(slips: list[Span], findings: Iterable[Span], counted: set[Path]) -> dict[str, str]:
    """The cells, by their rows' labels. Other findings are those in the `counted` files."""
    by_file = defaultdict(set)
    for finding in findings:
        by_file[finding.file].add(finding)
    there, found, mended, used = Counter(), Counter(), Counter(), set()
    for slip in slips:
        hits = [finding for finding in by_file[slip.file] if touches(finding, slip)]
        used.update(hits)
        for label in labels_of(slip):
            there[label] += 1
            found[label] += bool(hits)
            mended[label] += any(mends(finding, slip) for finding in hits)
    others = sum(len(by_file[file] - used) for file in counted)
    return {label: f"{found[label] / there[label]:.1%}" for label in there} | {
        FIRST_FIX: f"{mended[REAL_WORDS] / found[REAL_WORDS]:.1%}",
        NOISE: f"{10_000 * others / words_in(counted):.1f}",
    }


def labels_of(slip: Span) -> list[str]:
    return [slip.kind.capitalize(), ALL, *[REAL_WORDS] * (slip.kind != NON_WORD)]


def harper_column(slips: list[Span], files: list[Path]) -> dict[str, str]:
    """It is slow, and reads by paragraph. So it gets a sample, and each slip's paragraph."""
    sample = [file for file in files if file.suffix == ".md"][::FILES_FOR_ONE_SAMPLED]
    parts = [Span(file, 0, len(text_of(file)), "") for file in sample]
    parts += dict.fromkeys(paragraph_of(slip) for slip in slips if slip.file not in sample)
    return column(slips, by_harper(parts), set(sample))


def print_slips(books: list[Path], model: Path | None, *, skips_peers: bool) -> None:
    slips = [slip for book in books for slip in slips_of(book)]
    trees = [book / "tree" for book in books]
    files = sorted(file for tree in trees for file in tree.rglob("*") if file.is_file())

    def ours(*flags: str, model: Path | None = None) -> dict[str, str]:
        findings = (finding for tree in trees for finding in by_wordmend(tree, flags, model))
        return column(slips, findings, set(files))

    columns = {
        "Harper": {} if skips_peers else harper_column(slips, files),
        "`check`": ours(),
        "`--thorough`": ours("--thorough"),
        "With the model": ours("--thorough", model=model) if model else {},
    }
    counts = Counter(label for slip in slips for label in labels_of(slip))
    kinds = [label for label, _ in counts.most_common() if label not in (ALL, REAL_WORDS)]
    rows = (
        [label, str(counts[label] or ""), *(own.get(label, SKIPPED) for own in columns.values())]
        for label in (*kinds, ALL, REAL_WORDS, FIRST_FIX, NOISE)
    )
    print_table("slips", ["", "Slips", *columns], rows)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("books", type=Path, help="the folder that holds a folder for each book")
    parser.add_argument("--model", type=Path, help="from `wordmend model install -o`")
    parser.add_argument("--quick", action="store_true", help="leave out Harper")
    options = parser.parse_args()
    books = sorted(path.parent for path in options.books.glob("*/slips.json"))
    print_slips(books, options.model, skips_peers=options.quick)


if __name__ == "__main__":
    main()
