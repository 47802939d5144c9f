"""False alarms in published books, and how their words are mended when they are mistyped.

docs/benchmarks.md gives the method, and the layout of a book's folder.
"""

import argparse
import json
import subprocess
from collections import Counter
from collections.abc import Callable, Iterable
from itertools import chain
from pathlib import Path

from projects import Found, changes_by_fix, findings_of
from tables import print_table

KINDS = {"ordinary": "ordinary words", "terms": "terms", "names": "names"}
UNDERLINES = "Underlines in the clean text, per 10,000 words"
SPELLING = ("misspelling", "unknown-word", "wrong-word")


def by_aspell(tree: Path) -> Iterable[Found]:
    for file in sorted(tree.iterdir()):
        # `!` leaves out the right words, and `^` keeps a line from being read as a command.
        lines = file.read_text("utf-8").replace("’", "'").split("\n")
        given = "!\n" + "".join(f"^{line}\n" for line in lines)
        command = ["aspell", "-a", "--master=en_US", "--encoding=utf-8"]
        line = 1
        for row in subprocess.check_output(command, input=given, text=True).split("\n")[1:]:
            if row:
                fix = row.partition(": ")[2].partition(", ")[0]
                yield Found(tree, file.name, line, row.split()[1], fix, "unknown-word")
            line += not row


def column(
    books: list[Path], clean: list[Found], check: Callable[[Path], Iterable[Found]]
) -> dict[str, str]:
    there, found, mended = Counter(), Counter(), Counter()
    for book in books:
        fixes = {finding[1:4]: finding.fix for finding in check(book / "tree")}
        for slip in truth_of(book)["planted"]:
            fix, kind = fixes.get((slip["path"], slip["line"], slip["wrong"])), slip["kind"]
            there[kind] += 1
            found[kind] += fix is not None
            mended[kind] += fix == slip["right"]
    cells = {
        f"Mistyped {label}: {how}": f"{counts[kind] / there[kind]:.1%}"
        for kind, label in KINDS.items()
        for how, counts in (("found", found), ("right word first", mended))
    }
    return cells | {UNDERLINES: rate(clean, SPELLING, books)}


def truth_of(book: Path) -> dict:
    return json.loads((book / "planted.json").read_text())


def rate(findings: list[Found], codes: Iterable[str], books: list[Path]) -> str:
    words = sum(truth_of(book)["words"] for book in books)
    return f"{10_000 * sum(finding.code in codes for finding in findings) / words:.1f}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("books", type=Path, help="the folder that holds a folder for each book")
    books = sorted(path.parent for path in parser.parse_args().books.glob("*/planted.json"))
    clean = {book: list(findings_of(book / "clean", None, "--thorough")) for book in books}
    ours = column(books, [*chain(*clean.values())], lambda tree: findings_of(tree, None))
    aspell = column(books, [own for book in books for own in by_aspell(book / "clean")], by_aspell)
    rows = ([label, aspell[label], ours[label]] for label in ours)
    print_table("edited-books", ["", "Aspell", "wordmend"], rows)

    codes = (*SPELLING, "grammar")
    changes = {book: list(changes_by_fix(book / "clean", None)) for book in books}
    rows = (
        [
            f"`{book.name}`",
            *(rate(clean[book], [code], [book]) for code in codes),
            len(changes[book]),
        ]
        for book in books
    )
    header = ["Per 10,000 words", *(f"`{code}`" for code in codes), "All changes by `--fix`"]
    print_table("edited-findings", header, ([*map(str, row)] for row in rows))
    for change in chain(*changes.values()):
        print(
            f"{change.tree.parent.name}/{change.path}:{change.line}: {change.word} -> {change.fix}"
        )


if __name__ == "__main__":
    main()
