"""How often the right word is among the first suggestions. docs/benchmarks.md gives the method."""

import argparse
import os
from pathlib import Path

import matplotlib.pyplot as plt

import ours
import peers
from corpora import Error, is_non_word, is_real_word, read_list, read_tagged

RANKS = (1, 2, 3, 5, 10)
HOLBROOK = "Holbrook non-words"


def processor_seconds() -> float:
    """With that of the programs that we ran. Unlike the clock, it does not count waiting."""
    return sum(os.times()[:4])


def table(title: str, errors: list[Error], rows: list[tuple[str, ours.Method]]) -> dict[str, float]:
    """Print one corpus's table, with times relative to its first row. Return the top-1 scores."""
    print(f"\n| {title} ({len(errors)}) |", *(f"top-{n} |" for n in RANKS), "ms a word | time |")
    print("|---" * (len(RANKS) + 3) + "|")
    seconds, firsts = [], {}
    for label, method in rows:
        started = processor_seconds()
        pairs = list(zip(errors, method(errors), strict=True))
        seconds.append(processor_seconds() - started)
        scores = [
            100
            * sum(not it.meant.isdisjoint(map(str.lower, menu[:n])) for it, menu in pairs)
            / len(pairs)
            for n in RANKS
        ]
        timing = f"{1000 * seconds[-1] / len(errors):.1f} | {seconds[-1] / seconds[0]:.1f}× |"
        print(f"| {label} |", *(f"{score:.1f} |" for score in scores), timing, flush=True)
        firsts[label] = scores[0]
    return firsts


def draw(firsts: dict[str, dict[str, float]], path: Path) -> None:
    labels = list(firsts[HOLBROOK])
    figure, panels = plt.subplots(ncols=len(firsts), sharey=True, figsize=(10, 4.5), layout="tight")
    for panel, (title, scores) in zip(panels, firsts.items(), strict=True):
        colours = ["#1f6feb" if it.startswith(("wordmend", "+")) else "#9aa4b0" for it in scores]
        bars = panel.barh(list(map(labels.index, scores)), list(scores.values()), color=colours)
        panel.bar_label(bars, fmt="%.1f", padding=2)
        panel.set(
            title=title, xlim=(0, 115), xticks=[], yticks=range(len(labels)), yticklabels=labels
        )
        panel.spines[["top", "right", "bottom"]].set_visible(False)
    panels[0].invert_yaxis()
    figure.suptitle("Per cent of misspellings with the right word first")
    figure.savefig(path, dpi=90, metadata={"Software": None})


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpora", type=Path, help="the folder that holds the error corpora")
    parser.add_argument("--quick", action="store_true", help="of the peers, run only Aspell")
    parser.add_argument("--chart", type=Path, help="also draw the top-1 scores into this image")
    options = parser.parse_args()
    others = [next(peers.checkers())] if options.quick else [*peers.checkers(), *peers.baselines()]

    prose = read_tagged(options.corpora / "holbrook-tagged-part.dat")
    corpora = {name: read_list(options.corpora / name) for name in ("aspell.dat", "wikipedia.dat")}
    firsts = {
        title: table(
            title, list(filter(is_non_word, errors)), [*others, *ours.methods(errors is prose)]
        )
        for title, errors in (corpora | {HOLBROOK: prose}).items()
    }
    real_words = list(filter(is_real_word, prose))
    table("Holbrook real words", real_words, [("wordmend", ours.menus_in_an_editor)])
    if options.chart:
        draw(firsts, options.chart)


if __name__ == "__main__":
    main()
