"""A whole training, on a tiny project and tiny corpora, with a stand-in for the neural model."""

import subprocess

import pytest

from wordmend.models import Forest

pytest.importorskip("lightgbm")

from digests import MENUS_FILE, headers
from examples import FEATURE_NAMES, FORESTS, TYPOS
from fit import features_of, table_of
from gather import gather, read_inputs
from train import train

MISSPELLED = {"recieve": "receive", "mesage": "message", "seperate": "separate", "wrok": "work"}
TOOLS = ["quarbix", "zorblib", "vextrom", "frobnix"]
SENTENCES = [
    "The {tool} server will receive a message from each of the {number} workers.",
    "It is faster than a queue, and a separate thread of {tool} does the work.",
]
CORPORA = {
    "missp.dat": "$message\nmessige\n$thread\nthred\n$than\nthen\n$server\nservor\n",
    "aspell.dat": "$separate\nseperate\n",
    "wikipedia.dat": "$server\nservor\n",
    "holbrook-tagged-part.dat": (
        "My dog is bigger <ERR targ=than> then </ERR> the <ERR targ=horse> hors </ERR> .\n"
        "We <ERR targ=went> whent </ERR> to the <ERR targ=shop> shopp </ERR> .\n"
    ),
    "typos.txt": "".join(f"{typo}->{word}\n" for typo, word in MISSPELLED.items()),
}


def commit(clone, message, spelled):
    for number in range(12):
        tool = TOOLS[number % len(TOOLS)]
        lines = [sentence.format(tool=tool, number=number) for sentence in SENTENCES * 4]
        last = f"In step {number} we {spelled} the results of the whole run."
        (clone / f"{number}.md").write_text("\n\n".join([*lines, last]) + "\n")
    who = ("-c", "user.name=A", "-c", "user.email=a@example.com", "-c", "commit.gpgsign=false")
    for command in (["init"], ["add", "."], ["commit", "-m", message]):
        subprocess.run(["git", *who, *command], cwd=clone, check=True, capture_output=True)


@pytest.fixture
def inputs(tmp_path):
    for name, text in CORPORA.items():
        (tmp_path / name).write_text(text)
    for name in ("one", "two"):
        (tmp_path / name).mkdir()
        commit(tmp_path / name, "Write the manual", "colect")
        commit(tmp_path / name, "Fix a typo", "collect")
    sources = tmp_path / "projects.toml"
    sources.write_text('[projects]\n"a/one" = "HEAD"\n"a/two" = "HEAD"\n')
    return read_inputs(tmp_path, tmp_path / "typos.txt", tmp_path, tmp_path / "work", sources)


def prefers_short_words(questions):
    return {question: [-len(filler) for filler in question.fillers] for question in questions}


def texts_in(folder):
    return {path.name: path.read_text("utf-8") for path in folder.iterdir()}


def test_one_run_makes_every_model_from_its_inputs_alone(inputs, tmp_path, without_shipped_models):
    train(inputs, prefers_short_words, tmp_path / "models")
    texts = texts_in(tmp_path / "models")
    assert {name: text.splitlines(keepends=True)[0] for name, text in texts.items()} == headers()
    forests = {model: Forest(texts[f"{model}.forest"], FEATURE_NAMES[model]) for model in FORESTS}
    assert "nan" not in texts[MENUS_FILE]
    fold = texts_in(inputs.work / "fold-1")
    assert fold.pop("left-out.txt") == "two\n"
    assert fold.keys() == texts.keys()
    assert fold["typos.forest"] != texts["typos.forest"]

    gathered = gather(inputs, reuse=True)
    first = {row.word: row for row in reversed(gathered["one"]) if row.model == TYPOS}
    typo, term = first["colect"], first["quarbix"]
    assert (typo.origin, term.origin) == ("fixed", "project")
    of_typo, of_term = map(forests[TYPOS].probability, features_of(TYPOS, [typo, term]).tolist())
    assert of_term < 0.5 < of_typo
    assert not {"seperate", "servor"} & first.keys()
    whole, less = (table_of(TYPOS, gathered, held_out).labels for held_out in ((), {"colect"}))
    assert less.sum() < whole.sum()

    train(inputs, prefers_short_words, tmp_path / "again")
    assert texts_in(tmp_path / "again") == texts
