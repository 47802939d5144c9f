"""Checking in other languages: translated books, manuals with seeded slips, and a real project.

docs/benchmarks.md gives the method. Each language is added as a user adds it, in a folder of ours.
"""

import argparse
import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from random import Random
from typing import NamedTuple

from slips import NON_WORD, Span, mends, slips_of, span_at, text_of, touches, words_in
from tables import print_table
from wordmend.languages import Language, open_language
from wordmend.lexicon import restyle
from wordmend.resources import CATALOGUE, DictionaryCache, source_of
from wordmend.text import HIDE
from wordmend_server.workspace import dictionary_folder

sys.path.insert(0, str(Path(__file__).parent.parent / "training"))
from abroad.judge import WORD
from abroad.slips import Slips
from abroad.sources import LISTED, languages_with, paragraphs

FAILING = ("misspelling", "wrong-word")
REAL_WORD = "real word"
PARAGRAPHS_A_FILE, MOST_WORDS = 40, 50_000
RATE, REAL_WORD_RATE = 0.005, 0.03  # The second is of the words that have a lookalike.
TRANSLATION = re.compile(r"(?:^|/)(?:i18n/(?!en\b|templates/)|docs/fr/|README\.fr)")


class Run(NamedTuple):
    """What a command printed, and what it cost."""

    lines: list[str]
    seconds: float
    megabytes: float


def timed(*command: object, cwd: Path | None = None) -> Run:
    words = ["/usr/bin/time", "-f", "%e %M", *map(str, command)]
    done = subprocess.run(words, cwd=cwd, capture_output=True, text=True)
    if done.returncode > 1:
        raise SystemExit(f"{command} failed: {done.stderr}")
    seconds, kilobytes = map(float, done.stderr.split()[-2:])
    return Run(done.stdout.split("\n")[:-1], seconds, kilobytes / 1024)


def check(tree: Path, *flags: str) -> tuple[list[Span], Run]:
    run = timed(
        "wordmend", "check", "--no-cache", "--thorough", "--format", "json", *flags, cwd=tree
    )
    findings = []
    for row in map(json.loads, run.lines):
        place, fix = (tree / row["path"], row["line"], row["column"] - 1), row["suggestions"][:1]
        findings.append(
            span_at(*place, row["word"], "".join(fix) or None)._replace(kind=row["code"])
        )
    return findings, run


def tally(slips: list[Span], findings: list[Span], words: int) -> Counter[str]:
    counts, used = Counter(words=words), set()
    for slip in slips:
        hits = [own for own in findings if own.file == slip.file and touches(own, slip)]
        used.update(hits)
        kind = NON_WORD if slip.kind == NON_WORD else REAL_WORD
        counts[kind] += 1
        counts[f"{kind} found"] += bool(hits)
        counts[f"{kind} mended"] += any(mends(own, slip) for own in hits)
        counts[f"{kind} failing"] += any(own.kind in FAILING for own in hits)
    others = [finding for finding in findings if finding not in used]
    return counts + Counter(
        underlines=len(others), failing=sum(own.kind in FAILING for own in others)
    )


SCORES = [
    "non-words", "found", "of those, `misspelling`", "of those, first fix right", "other slips",
    "found too", "other failing findings", "other underlines",
]  # fmt: skip


def scores(counts: Counter[str]) -> list[str]:
    def share(part: str, whole: str) -> str:
        return f"{counts[part] / counts[whole]:.0%}" if counts[whole] else ""

    found = f"{NON_WORD} found"
    return [
        str(counts[NON_WORD]),
        share(found, NON_WORD),
        share(f"{NON_WORD} failing", found),
        share(f"{NON_WORD} mended", found),
        str(counts[REAL_WORD] or ""),
        share(f"{REAL_WORD} found", REAL_WORD),
        *(f"{10_000 * counts[own] / counts['words']:.1f}" for own in ("failing", "underlines")),
    ]


def book_rows(books: Path) -> Iterator[list[str]]:
    total = Counter[str]()
    for truth in sorted(books.glob("*/slips.json")):
        tree, tag = truth.parent / "tree", json.loads(truth.read_text())["language"]
        words = words_in(path for path in tree.rglob("*") if path.is_file())
        counts = tally(list(slips_of(truth.parent)), check(tree, "--language", tag)[0], words)
        total += counts
        yield [truth.parent.name, *scores(counts)]
    yield ["All", *scores(total)]


def seeded_manual(code: str, language: Language, work: Path) -> tuple[Path, list[Span]]:
    """Plain text, in which a number stands for each piece of code."""
    tree, chance, slips = work / f"seeded-{code}", Random(code), []
    tree.mkdir(exist_ok=True)
    seeder, texts, size = Slips(language, chance), [], 0
    for text in paragraphs(code, "report", work):
        if (size := size + len(text.split())) <= MOST_WORDS:
            texts.append(re.sub(f"{HIDE}+", "0", text).replace("\u2060", ""))
    pairs = [pair.split(">") for pair in language.customs.common_slips.split()]
    lookalikes = {meant: typed for typed, meant in pairs}
    for at in range(0, len(texts), PARAGRAPHS_A_FILE):
        file, page, done = tree / f"{at}.txt", "", 0
        right = "\n\n".join(texts[at : at + PARAGRAPHS_A_FILE]) + "\n"
        for word in WORD.finditer(right):
            typed, kind = None, NON_WORD
            if word[0].lower() in lookalikes and chance.random() < REAL_WORD_RATE:
                typed, kind = restyle(lookalikes[word[0].lower()], word[0]), REAL_WORD
            elif len(word[0]) > 3 and word[0][1:].islower() and chance.random() < RATE:
                typed = seeder.non_word(word[0]) if language.lexicon.accepts(word[0]) else None
            if typed:
                page, done = page + right[done : word.start()], word.end()
                slips.append(Span(file, len(page), len(page + typed), word[0], kind))
                page += typed
        file.write_text(page + right[done:], "utf-8")
    return tree, slips


def beside_hunspell(tag: str, language: Language, tree: Path, seeded: int) -> list[str]:
    """Its own underlines per 10,000 words, and the share of the words on which we agree with it."""
    files = sorted(tree.iterdir())
    words = Counter(
        word for file in files for word in WORD.findall(text_of(file)) if word.isalpha()
    )
    command = ["hunspell", "-L", "-i", "utf-8", "-d", source_of(tag).with_suffix("")]
    lines, environment = "\n".join(words) + "\n", os.environ | {"LC_ALL": "C.UTF-8"}
    refused = set(subprocess.check_output(command, input=lines, text=True, env=environment).split())
    same = sum(words[word] for word in words if language.lexicon.accepts(word) != (word in refused))
    underlines = sum(words[word] for word in refused if len(word) > 1) - seeded
    return [f"{10_000 * underlines / words_in(files):.0f}", f"{same / words.total():.2%}"]


def print_manuals(work: Path, costs: dict[str, list[str]]) -> None:
    rows = []
    for code in languages_with("report"):
        tag = LISTED[code]["dictionary"]
        language = open_language(tag, DictionaryCache(dictionary_folder()))
        tree, slips = seeded_manual(code, language, work)
        findings, run = check(tree, "--language", tag)
        counts = tally(slips, findings, words_in(tree.iterdir()))
        underlines, agreement = beside_hunspell(tag, language, tree, counts[NON_WORD])
        rows.append([tag, *scores(counts), underlines])
        costs[tag] += [f"{run.seconds:.1f}", f"{run.megabytes:.0f}", agreement]
    print_table("seeded-manuals", ["", *SCORES, "Hunspell's underlines"], rows)


def added(tag: str, work: Path) -> list[str]:
    """One that cannot be added is the system's, and is only compiled."""
    if tag in CATALOGUE:
        run, size = timed("wordmend", "languages", "add", tag), str(CATALOGUE[tag].megabytes)
    else:
        run, size = timed("wordmend", "suggest", "--language", tag, "a", cwd=work / "data"), ""
    return [size, f"{run.seconds:.0f}", f"{run.megabytes:.0f}"]


def project_row(label: str, tree: Path) -> list[str]:
    findings, _ = check(tree)
    own = [one for one in findings if TRANSLATION.search(one.file.relative_to(tree).as_posix())]
    failing = sum(finding.kind in FAILING for finding in own)
    return [label, str(failing), str(len(own) - failing)]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("books", type=Path, help="holds a folder for each book, and FreshRSS")
    parser.add_argument("--work", type=Path, help="keeps the manuals from one run to the next")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        work = (options.work or Path(scratch)).absolute()
        for name in ("DATA", "CACHE", "CONFIG"):  # Not the user's own.
            Path(scratch, name.lower()).mkdir()
            os.environ[f"XDG_{name}_HOME"] = f"{scratch}/{name.lower()}"
        tags = [LISTED[code]["dictionary"] for code in languages_with("report")]
        costs = {tag: added(tag, Path(scratch)) for tag in tags}
        print_table("translated-books", ["", *SCORES], list(book_rows(options.books)))
        print_manuals(work, costs)
        header = [
            "", "download, MB", "to add, s", "peak MB", "to check, s", "its peak MB",
            "agreement with Hunspell",
        ]  # fmt: skip
        print_table("language-costs", header, ([tag, *cells] for tag, cells in costs.items()))
        # Its settings for typos would leave the translations out.
        left_out = shutil.ignore_patterns(".git", "*typos.toml")
        copy = shutil.copytree(options.books / "FreshRSS", Path(scratch, "app"), ignore=left_out)
        row = project_row("With those dictionaries", copy)
        print_table("translated-project", ["", "failing findings", "other underlines"], [row])


if __name__ == "__main__":
    main()
