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
from typing import Any

from examples import ABROAD, FEATURE_NAMES, FORESTS, MENUS, TYPOS, Example, examples
from samples import Sample, engine_for, index_of, pipeline_for, samples_of
from wordmend.detectors.sentence import (
    EditFeatures,
    Proposal,
    Signs,
    proposals,
    question_about,
    signs_of,
)
from wordmend.models import cues_at
from wordmend.models.neural import Question
from wordmend.models.tagger import Edit
from wordmend.resources import DATA_FOLDER
from wordmend.suggesting import Costs
from wordmend.text import WORD, sentences

MENUS_FILE, EDITS_FILE, RESCORING_FILE = "menus.weights", "edits.forest", "rescoring.weights"
ABROAD_FILE, LOOKALIKES = f"{ABROAD}.forest", ".lookalikes"  # A language's code comes before that.

# They stand in for the tagger's, whose last digits may differ from one processor to the next.
_PROBE_TAGS = "insert:the delete inflect:with_s respell replace:is insert:to replace:for".split()
_TYPO = re.compile(r"«([^»|]+)\|([^»|]+)»")
_COPIES = 7  # Of the right text in the index, so that its words count as widely used.


def headers() -> dict[str, str]:
    """The first line of each model's file, by the file's name."""
    found = list(probe_examples())
    rows = {
        model: [tuple(FEATURE_NAMES[model]), *(_row(own) for own in found if own.model == model)]
        for model in (*FORESTS, MENUS)
    }
    asked = [example.question for example in found if example.model == MENUS]
    files = {f"{model}.forest": _header(rows[model]) for model in FORESTS}
    return files | {MENUS_FILE: _header([Costs._fields, rows[MENUS], asked])}


def sentence_headers(tagger: Path) -> dict[str, str]:
    """The same for the two files that were fitted to this tagger's proposals."""
    found = list(probe_proposals())
    rows = [
        (proposal.fault.replacement, list(map(int, proposal.features))) for proposal, _ in found
    ]
    trees = [hashlib.sha256(tagger.read_bytes()).hexdigest(), EditFeatures._fields, rows]
    asked = [(question, signs_of(proposal, 0, [-1, -9])) for proposal, question in found]
    return {EDITS_FILE: _header(trees), RESCORING_FILE: _header([trees, Signs._fields, asked])}


def abroad_headers() -> dict[str, str]:
    """The same for the models of other languages. Their lookalikes all have one."""
    foreign = _probe()["foreign"]
    right = [_TYPO.sub(r"\2", text) for text in foreign.values()]
    words = sorted({word.lower() for text in right for word in WORD.findall(text)})
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        dictionary = Path(folder, "de.dic")
        dictionary.write_text("\n".join(words), "utf-8")
        dictionary.with_suffix(".aff").write_text("SET UTF-8\n")
        dictionary.with_suffix(".wordfreq").write_bytes((DATA_FOLDER / "de.wordfreq").read_bytes())
        engine = engine_for(index_of(_corpus(foreign)), (str(dictionary),))
        rows = list(map(_row, examples(_samples(foreign), engine, "probe", models=(TYPOS,))))
    cues = [
        cues_at(text, *word.span(), {"der": "1"}) for text in right for word in WORD.finditer(text)
    ]
    script = "train_languages.py"
    return {
        ABROAD_FILE: _header([FEATURE_NAMES[ABROAD], rows], script),
        LOOKALIKES: _header(cues, script),
    }


def probe_proposals() -> Iterator[tuple[Proposal, Question]]:
    english = _probe()["english"]
    for engine in (engine_for(index_of(_corpus(english))), engine_for(None)):
        for form, passage, *_ in _samples(english):
            context = pipeline_for(engine, form, passage).context
            for number, sentence in enumerate(sentences(passage.text)):
                edits = tuple(
                    Edit(at, _PROBE_TAGS[(at + number) % len(_PROBE_TAGS)], at % 7 * 5, at % 5 * 9)
                    for at in range(len(sentence))
                )
                for proposal in proposals(passage, sentence, edits, context):
                    yield proposal, question_about(proposal, sentence, passage.text)


def probe_examples() -> Iterator[Example]:
    """In a project, in a lone file with a word list, and under an induced lexicon."""
    probe = _probe()
    english, foreign, models = probe["english"], probe["foreign"], FEATURE_NAMES.keys()
    for engine in (engine_for(index_of(_corpus(english))), engine_for(None, words=probe["listed"])):
        yield from examples(_samples(english), engine, "probe", models=models)
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        lexicon = Path(folder, "probe.lexicon")
        lexicon.write_bytes(index_of(_corpus(foreign)).corpus.to_bytes())
        yield from examples(_samples(foreign), engine_for(None, (str(lexicon),)), "probe")


def _probe() -> dict[str, Any]:
    return tomllib.loads(Path(__file__).with_name("probe.toml").read_text("utf-8"))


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


def _header(content: object, script: str = "train.py") -> str:
    digest = hashlib.sha256(ascii(content).encode()).hexdigest()[:16]
    return f"# Written by training/{script}, for the features {digest}.\n"
