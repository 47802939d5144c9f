"""Learn string-to-string costs from pairs of errors, after Brill and Moore (2000).

    pip install codespell==2.4.3
    python rules/learn.py CORPORA

CORPORA is a folder with Roger Mitton's corpora. The result, rules/en/learned.rules, depends on the
inputs alone. docs/rules.md gives the method.
"""

import argparse
import math
import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from importlib.resources import files
from pathlib import Path

TRAINING = "missp.dat"
EVALUATION = ("aspell.dat", "wikipedia.dat", "holbrook-tagged-part.dat")

WINDOW = 4  # Aligned symbols in a rule, anchors included.
FEWEST_WORDS = 3  # A rule must come from this many different words, so it cannot be one word's fix.
COST_PER_DECADE = 2.0
COST_PER_RULE = 1.0
MAX_COST = 9.0
MARGIN = 0.6  # What a rule must save over shorter ones.
OUTPUTS_PER_LINE = 10

Pair = tuple[str, str]  # What was typed, and what was meant.


def listed_pairs(path: Path) -> Iterator[Pair]:
    meant = ""
    for line in path.read_text("utf-8").lower().splitlines():
        if line.startswith("$"):
            meant = line[1:].strip()
        elif line.strip():
            yield line.strip(), meant


def codespell_pairs() -> Iterator[Pair]:
    for line in (files("codespell_lib") / "data/dictionary.txt").read_text("utf-8").splitlines():
        typed, _, fixes = line.lower().partition("->")
        yield from ((typed, fix.strip().replace(" ", "_")) for fix in fixes.split(","))


def held_out(corpora: Path) -> set[str]:
    """Every misspelling that accuracy is measured on."""
    *lists, tagged = (corpora / name for name in EVALUATION)
    errors = re.findall(r"<err[^>]*>(.*?)</err>", tagged.read_text("utf-8").lower())
    listed = {typed for path in lists for typed, _ in listed_pairs(path)}
    return listed | {error.strip().replace(" ", "_") for error in errors}


def training_pairs(corpora: Path, more: Iterable[Pair]) -> list[Pair]:
    banned = held_out(corpora)
    word = re.compile("[a-z]+(?:'[a-z]+)?")  # Spaces are left to the hand-written rules.
    return sorted(
        (typed, meant)
        for typed, meant in {*listed_pairs(corpora / TRAINING), *more}
        if typed not in banned
        and typed != meant
        and word.fullmatch(typed)
        and word.fullmatch(meant)
    )


def align(typed: str, meant: str) -> list[Pair]:
    """The cheapest run of single edits. A vowel is nearer to a vowel than to a consonant."""
    best: dict[tuple[int, int], tuple[int, int, int]] = {(0, 0): (0, 0, 0)}
    for i in range(len(typed) + 1):
        for j in range(len(meant) + 1):
            options = []
            if i and j:
                a, b = typed[i - 1], meant[j - 1]
                cost = 0 if a == b else 10 if (a in "aeiouy") == (b in "aeiouy") else 15
                options.append((best[i - 1, j - 1][0] + cost, 1, 1))
            if i > 1 and j > 1 and typed[i - 2 : i] == meant[j - 2 : j][::-1]:
                options.append((best[i - 2, j - 2][0] + 10, 2, 2))
            if i:
                options.append((best[i - 1, j][0] + 10, 1, 0))
            if j:
                options.append((best[i, j - 1][0] + 10, 0, 1))
            if options:
                best[i, j] = min(options, key=lambda option: option[0])
    symbols = []
    i, j = len(typed), len(meant)
    while i or j:
        _, read, wrote = best[i, j]
        symbols.append((typed[i - read : i], meant[j - wrote : j]))
        i, j = i - read, j - wrote
    return [("^", "^"), *reversed(symbols), ("$", "$")]


def learn(pairs: list[Pair]) -> dict[Pair, float]:
    """The cost of a rule is -log P(its typed side | its meant side), smoothed.

    The windows of one and two symbols are the confusion matrices of Kernighan, Church and Gale.
    """
    seen: Counter[Pair] = Counter()
    words: defaultdict[Pair, set[str]] = defaultdict(set)
    chances: Counter[str] = Counter()
    for typed, meant in pairs:
        symbols = align(typed, meant)
        if 2 * sum(a != b for a, b in symbols) > len(meant) + 1:
            continue  # Another word altogether, which says nothing about letters.
        anchored = f"^{meant}$"
        for start in range(len(anchored)):
            chances.update(anchored[start:end] for end in range(start, len(anchored) + 1)[:9])
        rules = {
            ("".join(a for a, _ in window), "".join(b for _, b in window))
            for start in range(len(symbols))
            for width in range(1, WINDOW + 1)
            if len(window := symbols[start : start + width]) == width
        }
        for rule in rules:
            if rule[0] != rule[1] and not (rule[0].startswith("^") and rule[0].endswith("$")):
                seen[rule] += 1
                words[rule].add(meant[:6])  # The forms of one word count once.
    costs = {
        rule: COST_PER_RULE - COST_PER_DECADE * math.log10((count - 0.5) / (chances[rule[1]] + 20))
        for rule, count in seen.items()
        if len(words[rule]) >= FEWEST_WORDS
    }
    return {rule: round(cost, 1) for rule, cost in costs.items() if cost <= MAX_COST}


def prune(costs: dict[Pair, float]) -> dict[Pair, float]:
    """Drop each rule that shorter ones explain nearly as cheaply."""
    kept: dict[Pair, float] = {}
    for rule in sorted(costs, key=lambda rule: (len(rule[0]) + len(rule[1]), rule)):
        if cheapest(*rule, kept) > costs[rule] + MARGIN:
            kept[rule] = costs[rule]
    return kept


def cheapest(typed: str, meant: str, rules: dict[Pair, float]) -> float:
    best = {(0, 0): 0.0}
    for i in range(len(typed) + 1):
        for j in range(len(meant) + 1):
            for (read, wrote), cost in list(best.items()):
                if read <= i and wrote <= j:
                    piece = typed[read:i], meant[wrote:j]
                    # `.` inserts only between letters, never beside an anchor.
                    beside_anchor = not piece[0] and (typed[:i] == "^" or typed[i:] == "$")
                    step = 0 if piece[0] == piece[1] else rules.get(piece, math.inf)
                    if not (beside_anchor and piece[1]) and cost + step < best.get(
                        (i, j), math.inf
                    ):
                        best[i, j] = cost + step
    return best.get((len(typed), len(meant)), math.inf)


def notation(costs: dict[Pair, float]) -> Iterator[str]:
    outputs: defaultdict[str, list[str]] = defaultdict(list)
    for (typed, meant), cost in sorted(costs.items(), key=lambda item: (item[1], item[0])):
        outputs[typed or "."].append(f"{cost:g}{meant.strip('^$') or '.'}")
    for typed, written in sorted(outputs.items()):
        for start in range(0, len(written), OUTPUTS_PER_LINE):
            yield f"{typed}>{','.join(written[start : start + OUTPUTS_PER_LINE])}\n"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpora", type=Path)
    parser.add_argument("--output", type=Path, default=Path(__file__).parent / "en/learned.rules")
    options = parser.parse_args()
    pairs = training_pairs(options.corpora, codespell_pairs())
    costs = prune(learn(pairs))
    header = (
        "# Written by rules/learn.py; do not edit. The costs come from the Birkbeck corpus,\n"
        "# collected by Roger Mitton, and from the list of typos that codespell's authors keep.\n"
    )
    options.output.write_text(header + "".join(notation(costs)), "utf-8", newline="\n")
    print(f"{len(costs)} rules from {len(pairs)} pairs")


if __name__ == "__main__":
    main()
