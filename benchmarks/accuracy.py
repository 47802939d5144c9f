"""How often the right word is among the first suggestions. docs/benchmarks.md gives the method."""

import argparse
import os
from collections.abc import Iterator
from pathlib import Path

import ours
import peers
from corpora import Error, is_non_word, is_real_word, read_list, read_tagged
from tables import SKIPPED, print_table

RANKS = (1, 2, 3, 5, 10)
TOPS = [f"top-{rank}" for rank in RANKS]
HOLBROOK = "Holbrook non-words"


def processor_seconds() -> float:
    """With that of the programs that we ran. Unlike the clock, it does not count waiting."""
    return sum(os.times()[:4])


def scores_of(errors: list[Error], menus: list[list[str]]) -> list[float]:
    """For each of `RANKS`, per cent of the errors with a right word among so many suggestions."""
    pairs = list(zip(errors, menus, strict=True))
    hits = (
        sum(not error.meant.isdisjoint(map(str.lower, menu[:rank])) for error, menu in pairs)
        for rank in RANKS
    )
    return [100 * count / len(pairs) for count in hits]


def table(
    name: str, title: str, errors: list[Error], methods: dict[str, ours.Method | None]
) -> dict[str, float]:
    """Print one corpus's table, with times relative to its first row. Return the top-1 scores.

    A method that is None is skipped.
    """
    seconds, firsts = [], {}

    def rows() -> Iterator[list[str]]:
        for label, method in methods.items():
            if method is None:
                yield [label, *[SKIPPED] * (len(RANKS) + 1)]
                continue
            started = processor_seconds()
            menus = method(errors)
            seconds.append(processor_seconds() - started)
            scores = scores_of(errors, menus)
            firsts[label] = scores[0]
            yield [label, *(f"{figure:.1f}" for figure in (*scores, seconds[-1] / seconds[0]))]

    print_table(name, [f"{title} ({len(errors)})", *TOPS, "time"], rows())
    return firsts


def draw(firsts: dict[str, dict[str, float]], path: Path) -> None:
    import matplotlib.pyplot as plt

    others = [label for label in firsts["aspell.dat"] if label not in firsts[HOLBROOK]]
    labels = [*others, *firsts[HOLBROOK]]
    figure, panels = plt.subplots(ncols=len(firsts), sharey=True, figsize=(10, 4.5), layout="tight")
    for panel, (title, scores) in zip(panels, firsts.items(), strict=True):
        colours = [
            "#1f6feb" if label.startswith(("wordmend", "+")) else "#9aa4b0" for label in scores
        ]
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
    others = {label: None if options.quick else make() for label, make in peers.OTHERS.items()}

    prose = read_tagged(options.corpora / "holbrook-tagged-part.dat")
    corpora = {
        "aspell": ("aspell.dat", read_list(options.corpora / "aspell.dat")),
        "wikipedia": ("wikipedia.dat", read_list(options.corpora / "wikipedia.dat")),
        "holbrook": (HOLBROOK, prose),
    }
    firsts = {}
    for name, (title, errors) in corpora.items():
        methods = {"Aspell": peers.aspell} | (others if name == "aspell" else {})
        methods.update(ours.methods(errors is prose))
        firsts[title] = table(name, title, list(filter(is_non_word, errors)), methods)
    real_words = list(filter(is_real_word, prose))
    scores = scores_of(real_words, ours.menus_in_an_editor(real_words))
    print_table(
        "holbrook-real-words",
        [f"Holbrook real words ({len(real_words)})", *TOPS],
        [["wordmend, as shipped", *(f"{score:.1f}" for score in scores)]],
    )
    if options.chart:
        draw(firsts, options.chart)


if __name__ == "__main__":
    main()
