"""Make every file of models/, from git history and error corpora. See training/README.md."""

import argparse
import os
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from importlib.resources import files
from pathlib import Path
from typing import NamedTuple

from answers import answers_to
from digests import WEIGHTS_FILE, headers
from examples import FEATURE_NAMES, FORESTS, MENUS, WIDE_CONFUSIONS, Example
from fit import fit, forest_text, table_of
from gather import Inputs, gather, read_inputs
from holbrook import HOLBROOK
from weights import Answers, confusion_weights, labelled_cases, menu_weights, weights_text
from wordmend.models import Forest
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
    """Nothing is written to `output` until all is fitted."""
    header_of, gathered = headers(), gather(inputs, reuse=reuse)
    projects, shipped = list(inputs.projects), ModelSet(output, [], {})
    folds = [
        ModelSet(inputs.work / f"fold-{number}", projects[number::FOLDS], {})
        for number in range(min(FOLDS, len(projects)))
    ]
    _fit_forests([shipped, *folds], gathered, inputs.errors.held_out)
    models_for = {HOLBROOK: shipped} | {name: fold for fold in folds for name in fold.left_out}
    weights = _fit_weights(models_for, gathered, ask)
    for folder, left_out, texts in (shipped, *folds):
        folder.mkdir(parents=True, exist_ok=True)
        for name, text in (texts | {WEIGHTS_FILE: weights}).items():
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


def _fit_weights(
    models_for: dict[str, ModelSet], gathered: dict[str, list[Example]], ask: Ask
) -> str:
    """`models_for` has, for each source, the models that were fitted without it."""
    cases = [
        case
        for source, models in models_for.items()
        for case in labelled_cases(
            gathered[source],
            Forest(models.texts[f"{WIDE_CONFUSIONS}.forest"], FEATURE_NAMES[WIDE_CONFUSIONS]),
        )
    ]
    menus = [example for example in gathered[HOLBROOK] if example.model == MENUS]
    questions = [case.question for case, _ in cases]
    questions += [example.question for example in menus if example.question]
    answers = ask(questions)
    return weights_text(menu_weights(menus, answers), confusion_weights(cases, answers))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add("corpora", type=Path, help="a folder with Roger Mitton's error corpora")
    add("clones", type=Path, help="a folder with a clone of each project")
    add("model", type=Path, help="the neural model, from `wordmend model install -o`")
    add("work", type=Path, help="a folder for the examples, the answers and the folds")
    add("--reuse", action="store_true", help="keep the examples and answers of the last run")
    options = parser.parse_args()
    model_in(options.model)  # It is needed last, so fail now if it is not there.
    typo_list = Path(str(files("codespell_lib")), "data/dictionary.txt")
    sources = CHECKOUT / "training/projects.toml"
    inputs = read_inputs(options.corpora, typo_list, options.clones, options.work, sources)
    ask = partial(answers_to, model=options.model, work=inputs.work, reuse=options.reuse)
    train(inputs, ask, CHECKOUT / "models", reuse=options.reuse)


if __name__ == "__main__":
    main()
