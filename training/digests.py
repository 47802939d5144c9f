"""Digests of each model's features: their names, and their values on the text of probe.toml.

A model's file starts with its digest. If that differs from today's, the model was fitted to other
features than it is now given. This needs only the engine, so the ordinary tests can run it.
"""

import hashlib
import re
import tempfile
import tomllib
from array import array
from collections.abc import Iterator
from pathlib import Path

from examples import (
    FEATURE_NAMES,
    FORESTS,
    MENUS,
    WIDE_CONFUSIONS,
    Example,
    confusion_features,
    examples,
)
from samples import Sample, engine_for, index_of, samples_of
from wordmend.detectors.realword import Signs, case_at, signs_of
from wordmend.models import Forest
from wordmend.suggesting import Costs

WEIGHTS_FILE = "neural.weights"

_TYPO = re.compile(r"«([^»|]+)\|([^»|]+)»")
_COPIES = 7  # Of the right text in the index, so that its words count as widely used.


def headers() -> dict[str, str]:
    """The first line of each model's file, by the file's name."""
    found = list(probe_examples())
    rows = {
        model: [
            tuple(names),
            *(_row(example) for example in found if example.model == model),
        ]
        for model, names in FEATURE_NAMES.items()
    }
    files: dict[str, object] = {f"{model}.forest": rows[model] for model in FORESTS}
    asked = [_question(example) for example in found if example.model in (MENUS, WIDE_CONFUSIONS)]
    files[WEIGHTS_FILE] = [Costs._fields, Signs._fields, rows[MENUS], rows[WIDE_CONFUSIONS], asked]
    return {
        name: f"# Written by training/train.py, for the features {_digest(content)}.\n"
        for name, content in files.items()
    }


def probe_examples() -> Iterator[Example]:
    """In a project, in a lone file with a word list, and under an induced lexicon."""
    probe = tomllib.loads(Path(__file__).with_name("probe.toml").read_text("utf-8"))
    english, foreign, models = probe["english"], probe["foreign"], FEATURE_NAMES.keys()
    for engine in (engine_for(index_of(_corpus(english))), engine_for(None, words=probe["listed"])):
        yield from examples(_samples(english), engine, "probe", models=models)
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        lexicon = Path(folder, "probe.lexicon")
        lexicon.write_bytes(index_of(_corpus(foreign)).corpus.to_bytes())
        yield from examples(_samples(foreign), engine_for(None, (str(lexicon),)), "probe")


def _corpus(files: dict[str, str]) -> dict[str, str]:
    """Each file as it was typed, and several times as it was meant."""
    return {
        f"{copy}/{name}": _TYPO.sub(r"\2" if copy else r"\1", text)
        for name, text in files.items()
        for copy in range(1 + _COPIES)
    }


def _samples(files: dict[str, str]) -> Iterator[Sample]:
    for name, text in files.items():
        typos = {
            len(_TYPO.sub(r"\1", text[: typo.start()])): typo[2] for typo in _TYPO.finditer(text)
        }
        yield from samples_of(name, _TYPO.sub(r"\1", text), typos, "probe")


def _row(example: Example) -> tuple[str, str, list[int]]:
    return example.word, example.candidate, array("i", example.features).tolist()


def _question(example: Example) -> tuple[object, ...]:
    """What the neural model is asked, and for a rival the signs that its answer is added to."""
    if example.question:
        return example.question
    rival = signs_of(example.candidate, confusion_features(example), Forest("", ()))
    return case_at(example.passage, example.start, example.end, (rival,))


def _digest(content: object) -> str:
    return hashlib.sha256(ascii(content).encode()).hexdigest()[:16]
