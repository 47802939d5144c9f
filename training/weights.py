"""Fit the few weights that join the language model to the rest. See training/README.md."""

import argparse
import pickle
import sys
import tomllib
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path
from typing import NamedTuple
from unittest.mock import patch

import numpy
from scipy.optimize import minimize

from examples import Label, Sample, engine_for, index_of, samples_of
from history import read_project
from train import CHECKOUT, short
from wordmend.checking import (
    MISSPELLING,
    UNKNOWN_WORD,
    Costs,
    Engine,
    Origin,
    Signs,
    finished,
    for_model,
    menu_question,
    usage_in,
)
from wordmend.models.neural import Reader, model_in
from wordmend.text import Kind

sys.path.insert(0, str(CHECKOUT / "benchmarks"))
from corpora import is_non_word, read_tagged

HOLBROOK = "holbrook"
MENU = "menu"  # The origin of a slip whose menu is an example. A project's are seldom in doubt.
FIXED_WRONG_WORD = 12  # As in fit.py: most are never fixed, so each that was stands for several.
# Added to the base. Even so, most of the likeliest "false alarms" are errors that nobody has fixed.
UNFIXED = 0.8


class Choice(NamedTuple):
    """A menu: for each candidate its cost in the search, then its `Costs`; and if it was meant."""

    rows: list[tuple[float, ...]]
    is_meant: list[bool]


class Verdict(NamedTuple):
    """One rival of one doubt."""

    signs: Signs
    is_slip: bool


def gather(source: tuple[str, str], options: argparse.Namespace) -> list[Choice | Verdict]:
    """A project is judged by the trees that were trained without it."""
    name, commit = short(source[0]), source[1]
    kept = options.work / f"{name}.answers"
    if not (options.reuse and kept.exists()):
        if commit:
            project = read_project(options.clones / name, commit)
            engine, samples = engine_for(index_of(project.files)), []
            for path, text in sorted(project.files.items()):
                samples += samples_of(path, text, project.slips.get(path, {}), "fixed")
            folds = options.work.glob("fold-*")
            trees = next(it for it in folds if name in (it / "left-out.txt").read_text().split())
        else:
            engine, samples, trees = engine_for(None), _holbrook(options), CHECKOUT / "models"
        with patch("wordmend.checking._forest.shipped_text", lambda it: (trees / it).read_text()):
            found = list(_asked(samples, engine, Reader(model_in(options.model), threads=1)))
        kept.write_bytes(pickle.dumps(found))
        print("asked", name, flush=True)
    examples: list[Choice | Verdict] = pickle.loads(kept.read_bytes())
    return examples


def _holbrook(options: argparse.Namespace) -> list[Sample]:
    slips: dict[str, dict[int, Label]] = {}
    for error in read_tagged(options.corpora / "holbrook-tagged-part.dat"):
        origin = MENU if is_non_word(error) else "weak"
        slips.setdefault(error.line, {})[error.column] = Label(min(error.meant), origin)
    return [
        it._replace(labels={at - it.passage.start: label for at, label in own.items()})
        for line, own in slips.items()
        for it in samples_of("a.txt", line, {}, "")
    ]


def _asked(samples: list[Sample], engine: Engine, reader: Reader) -> Iterator[Choice | Verdict]:
    for form, passage, labels in samples:
        if passage.kind not in (Kind.PROSE, Kind.COMMENT) or passage.guest:
            continue
        pipeline, text = engine.pipeline(engine.vocabulary_key(form)), passage.text
        for doubt in finished(pipeline.doubts(passage)):
            meant = labels.get(doubt.start, Label("", "")).meant.lower()
            for key, signs in doubt.signs(finished(reader.answer(doubt.question))):
                if key == meant or not meant:
                    yield Verdict(signs, key == meant)
        for fault in finished(pipeline.faults(passage, True)) if labels else ():
            meant, kind = labels.get(fault.start, Label("", ""))
            if fault.code in (MISSPELLING, UNKNOWN_WORD) and kind == MENU:
                origin = Origin(pipeline.key, passage, fault)
                costed = pipeline.ranker.model_costs(origin, usage_in(text))
                if any(is_meant := [it.key == meant.lower() for it, _ in costed]):
                    answer = finished(reader.answer(menu_question(origin, for_model(costed))))
                    pairs = zip(costed, answer, strict=True)
                    rows = [(it.cost, *own._replace(surprise=-odds)) for (it, own), odds in pairs]
                    yield Choice(rows, is_meant)


def menu_weights(choices: list[Choice]) -> Costs:
    """Those under which the words that were meant are likeliest, in units of the search's cost."""
    menus = [(numpy.array(it.rows), numpy.array(it.is_meant)) for it in choices]
    spread = numpy.concatenate([rows - rows.mean(axis=0) for rows, _ in menus]).std(axis=0)

    def loss(weights: numpy.ndarray) -> float:
        scores = ((-rows @ (weights / spread), is_meant) for rows, is_meant in menus)
        total = numpy.logaddexp.reduce
        return sum(total(score) - total(score[is_meant]) for score, is_meant in scores)

    unit, *weights = minimize(loss, numpy.zeros(len(spread))).x / spread
    return Costs(*(float(f"{it / unit:.2g}") for it in weights))


def doubt_weights(verdicts: list[tuple[Verdict, float]]) -> Signs:
    """A logistic regression. Each verdict comes with what it counts for."""
    signs = numpy.array([it.signs for it, _ in verdicts])
    sides = numpy.array([1 if it.is_slip else -1 for it, _ in verdicts])
    counts = numpy.array([count for _, count in verdicts])
    fitted = minimize(
        lambda weights: counts @ numpy.logaddexp(0, -sides * (signs @ weights)) / counts.sum(),
        numpy.zeros(len(Signs._fields)),
    )
    base, *others = fitted.x
    return Signs(*(round(float(it), 2) for it in (base + UNFIXED, *others)))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    for name in ("corpora", "clones", "work"):
        parser.add_argument(name, type=Path, help="as for train.py, which has to run first")
    parser.add_argument("model", type=Path, help="from `wordmend model install -o`")
    parser.add_argument("--reuse", action="store_true", help="keep the answers of the last run")
    options = parser.parse_args()
    sources = {HOLBROOK: ""} | tomllib.loads((CHECKOUT / "training/projects.toml").read_text())
    with ProcessPoolExecutor(max_tasks_per_child=1) as pool:  # A process keeps its first trees.
        found = list(pool.map(partial(gather, options=options), sources.items()))
    print(menu_weights([it for it in found[0] if isinstance(it, Choice)]))
    verdicts = [
        (it, FIXED_WRONG_WORD if it.is_slip and name != HOLBROOK else 1)
        for name, own in zip(sources, found, strict=True)
        for it in own
        if isinstance(it, Verdict)
    ]
    print(doubt_weights(verdicts))


if __name__ == "__main__":
    main()
