"""Make the files of models/ that serve languages with a Hunspell dictionary. See README.md."""

import argparse
import os
import pickle
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from multiprocessing import get_context
from pathlib import Path

from abroad.judge import judge_examples
from abroad.lookalikes import lookalikes_text
from abroad.sources import dictionary_of, languages_with
from digests import ABROAD_FILE, LOOKALIKES, abroad_headers
from examples import ABROAD, Example
from fit import fit, forest_text, table_of

MODELS = Path(__file__).resolve().parents[1] / "models"


def _examples(code: str, work: Path, *, reuse: bool) -> list[Example]:
    path = work / f"{code}.examples"
    if not (reuse and path.exists()):
        path.write_bytes(pickle.dumps(judge_examples(code, work)))
        print("gathered", code, flush=True)
    found: list[Example] = pickle.loads(path.read_bytes())
    return found


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("work", type=Path, help="a folder for the manuals and the examples")
    parser.add_argument("--reuse", action="store_true", help="keep the examples of the last run")
    parser.add_argument("--only", choices=("typos", "lookalikes"), help="make only these")
    options = parser.parse_args()
    work, headers = options.work.absolute(), abroad_headers()
    work.mkdir(parents=True, exist_ok=True)
    judged, modelled = languages_with("judge"), languages_with("context")
    for code in (*judged, *modelled):
        dictionary_of(code, work)
    # Each worker loads BLAS afresh, with one thread. More would fight over the cores.
    os.environ["OPENBLAS_NUM_THREADS"] = "1"
    with ProcessPoolExecutor(mp_context=get_context("spawn")) as pool:
        if options.only != "lookalikes":
            found = pool.map(partial(_examples, work=work, reuse=options.reuse), judged)
            trees = fit(ABROAD, table_of(ABROAD, dict(zip(judged, found, strict=True)), ()))
            _write(ABROAD_FILE, headers[ABROAD_FILE] + forest_text(ABROAD, trees))
        if options.only != "typos":
            texts = pool.map(partial(lookalikes_text, work=work), modelled)
            for code, text in zip(modelled, texts, strict=True):
                _write(code + LOOKALIKES, headers[LOOKALIKES] + text)


def _write(name: str, text: str) -> None:
    (MODELS / name).write_text(text, "utf-8", newline="\n")


if __name__ == "__main__":
    main()
