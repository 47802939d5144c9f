"""Train the judge's models, from git history to models/*.forest. See training/README.md."""

import argparse
import pickle
import sys
import tomllib
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path

from errors import Errors, read_errors
from examples import MODELS, Example, index_of
from fit import fit
from history import read_project
from scenes import Scenes, foreign_examples

CHECKOUT = Path(__file__).resolve().parents[1]
FOLDS = 6
# A Hunspell dictionary, or None for a lexicon that is induced from the text itself.
LANGUAGES = {"de": "de-DE", "es": "es-ES", "fr": "fr-FR", "it": None, "pt": None}


def gather(source: tuple[str, str], errors: Errors, options: argparse.Namespace) -> list[Example]:
    """The examples of a project at a commit, or of a language. They are kept in the work folder."""
    name, commit = source
    kept = options.work / f"{short(name)}.examples"
    if not (options.reuse and kept.exists()):
        if commit:
            project = read_project(options.clones / short(name), commit)
            found = Scenes(name, project, errors).all()
        else:
            paragraphs, lexicon = foreign_text(name, options.work)
            found = foreign_examples(paragraphs, lexicon, errors, name)
        kept.write_bytes(pickle.dumps(list(found)))
        print("gathered", name, flush=True)
    examples: list[Example] = pickle.loads(kept.read_bytes())
    return examples


def foreign_text(language: str, work: Path) -> tuple[list[str], str]:
    """The paragraphs of a manual, and the tag or the path of a lexicon for them."""
    sys.path.insert(0, str(CHECKOUT / "dictionaries"))
    from model.manuals import paragraphs, unpack

    text = paragraphs(unpack(f"debian-reference-{language}", work), ["**/*.html"])
    if tag := LANGUAGES[language]:
        return text, tag
    # What is checked must be new to the lexicon.
    lexicon = work / f"{language}.lexicon"
    known = {str(at): it for at, it in enumerate(text) if at % 6}
    lexicon.write_bytes(index_of(known).corpus.to_bytes())
    return text[::6], str(lexicon)


def short(repository: str) -> str:
    return repository.rpartition("/")[2]


def write_models(
    job: tuple[Path, list[str]], examples: dict[str, list[Example]], errors: Errors
) -> None:
    folder, left_out = job
    folder.mkdir(parents=True, exist_ok=True)
    used = {name: examples[name] for name in examples if short(name) not in left_out}
    for model in MODELS:
        text = fit(model, used, errors.held_out)
        (folder / f"{model}.forest").write_text(text, "utf-8", newline="\n")
    if left_out:
        (folder / "left-out.txt").write_text("".join(f"{name}\n" for name in left_out))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpora", type=Path, help="a folder with Roger Mitton's error corpora")
    parser.add_argument("clones", type=Path, help="a folder with a clone of each project")
    parser.add_argument("work", type=lambda it: Path(it).absolute(), help="for all else")
    parser.add_argument("--reuse", action="store_true", help="keep the examples of the last run")
    options = parser.parse_args()
    options.work.mkdir(parents=True, exist_ok=True)
    errors = read_errors(options.corpora)
    projects = tomllib.loads((CHECKOUT / "training/projects.toml").read_text("utf-8"))
    sources = projects | dict.fromkeys(LANGUAGES, "")
    names = list(map(short, projects))
    jobs = [(options.work / f"fold-{at}", names[at::FOLDS]) for at in range(FOLDS)]
    with ProcessPoolExecutor() as pool:
        gathered = pool.map(partial(gather, errors=errors, options=options), sources.items())
        examples = dict(zip(sources, gathered, strict=True))
        write = partial(write_models, examples=examples, errors=errors)
        list(pool.map(write, [(CHECKOUT / "models", []), *jobs]))


if __name__ == "__main__":
    main()
