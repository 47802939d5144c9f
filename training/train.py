"""Make every file of models/ but the tagger. See training/README.md."""

import argparse
import os
import shutil
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from importlib.resources import files
from pathlib import Path
from typing import NamedTuple

from answers import answers_to
from digests import MENUS_FILE, headers
from examples import FORESTS, MENUS, Example
from fit import fit, forest_text, table_of
from gather import Inputs, gather, read_inputs
from holbrook import HOLBROOK
from sentence_model.sources import listed_sources
from sentence_model.trees import train_sentence_trees
from weights import Answers, menu_weights, weights_text
from wordmend.models.neural import Question, model_in

CHECKOUT = Path(__file__).resolve().parents[1]
FOLDS = 6

Ask = Callable[[list[Question]], Answers]


class ModelSet(NamedTuple):
    """The shipped models, or those of one fold of the cross-validation."""

    folder: Path
    left_out: list[str]
    texts: dict[str, str]  # Each file without its header, by its name.


def train(inputs: Inputs, ask: Ask, output: Path, *, reuse: bool = False) -> None:
    """The models for words. Nothing is written to `output` until all is fitted."""
    header_of, gathered = headers(), gather(inputs, reuse=reuse)
    projects, shipped = list(inputs.projects), ModelSet(output, [], {})
    folds = [
        ModelSet(inputs.work / f"fold-{number}", projects[number::FOLDS], {})
        for number in range(min(FOLDS, len(projects)))
    ]
    _fit_forests([shipped, *folds], gathered, inputs.errors.held_out)
    menus = [example for example in gathered[HOLBROOK] if example.model == MENUS]
    answers = ask([example.question for example in menus if example.question])
    weights = weights_text(menu_weights(menus, answers))
    for folder, left_out, texts in (shipped, *folds):
        folder.mkdir(parents=True, exist_ok=True)
        for name, text in (texts | {MENUS_FILE: weights}).items():
            (folder / name).write_text(header_of[name] + text, "utf-8", newline="\n")
        if left_out:
            (folder / "left-out.txt").write_text("".join(f"{name}\n" for name in left_out))


def _fit_forests(
    sets: list[ModelSet], gathered: dict[str, list[Example]], held_out: frozenset[str]
) -> None:
    tables = {model: table_of(model, gathered, held_out) for model in FORESTS}

    def fit_one(job: tuple[str, ModelSet]) -> None:
        model, (folder, left_out, texts) = job
        texts[f"{model}.forest"] = forest_text(model, fit(model, tables[model], left_out))
        print("fitted", folder.name, model, flush=True)

    # LightGBM releases the GIL. Each fit has one thread, so that its sums have one order.
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        list(pool.map(fit_one, [(model, models) for model in FORESTS for models in sets]))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add("corpora", type=Path, help="a folder with Roger Mitton's error corpora")
    add("clones", type=Path, help="a folder with a clone of each project")
    add("model", type=Path, help="the neural model, from `wordmend model install -o`")
    add("work", type=Path, help="a folder for the examples, the answers and the folds")
    add("--reuse", action="store_true", help="keep the examples and answers of the last run")
    add("--only", choices=("words", "sentences"), help="make only the models for these")
    options = parser.parse_args()
    model_in(options.model)  # It is needed last, so fail now if it is not there.
    typo_list = Path(str(files("codespell_lib")), "data/dictionary.txt")
    lists = [CHECKOUT / "training" / name for name in ("projects.toml", "books.toml")]
    inputs = read_inputs(options.corpora, typo_list, options.clones, options.work, *lists)
    ask, output = partial(answers_to, model=options.model, reuse=options.reuse), CHECKOUT / "models"
    if options.only != "sentences":
        train(inputs, partial(ask, work=inputs.work), output, reuse=options.reuse)
    if options.only != "words":
        listed = listed_sources(*lists)
        work = inputs.work / "sentences"
        if not options.reuse:
            shutil.rmtree(work, ignore_errors=True)
        work.mkdir(parents=True, exist_ok=True)
        train_sentence_trees(listed, inputs.clones, work, partial(ask, work=work), output)


if __name__ == "__main__":
    main()
