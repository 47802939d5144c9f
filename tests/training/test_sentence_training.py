"""The sentence model's data, and a whole fit of its trees on tiny books."""

import shutil
import subprocess
from random import Random

import pytest

from wordmend.detectors.sentence import EditFeatures, Signs
from wordmend.models import Forest, weights_from
from wordmend.resources import TAGGER_FILE

pytest.importorskip("lightgbm")

from digests import EDITS_FILE, RESCORING_FILE, sentence_headers
from sentence_model.seeding import Seeder
from sentence_model.sources import BOOKS, Source, read_source
from sentence_model.tags import slips_between
from sentence_model.trees import gather_all, train_sentence_trees

# A phrase that a book repeats is its own, and the large model is never asked about it.
VERBS = """
    extract copy remove delete read fetch take move recover restore select choose load import export
    download retrieve collect gather get pull drop separate exclude erase pick unpack transfer
    obtain clear omit
""".split()
RIGHT = "In step {0} you will need to {1} the files from the archive."
WRONG = RIGHT.replace("need to", "need")
UNFIXED = "In part {} there is no the reason why it would matter to them."


def commit(clone, message, lines):
    for number, line in enumerate(lines):
        (clone / f"{number}.md").write_text(line.format(number, VERBS[number % len(VERBS)]) + "\n")
    who = ("-c", "user.name=A", "-c", "user.email=a@example.com", "-c", "commit.gpgsign=false")
    for command in (["init"], ["add", "."], ["commit", "-m", message]):
        subprocess.run(["git", *who, *command], cwd=clone, check=True, capture_output=True)


def book(folder, name):
    (clone := folder / name).mkdir()
    commit(clone, "Write it", [WRONG] * 31 + [UNFIXED] * 200)
    commit(clone, "Fix grammar", [RIGHT] * 31)
    commit(clone, "Say it better", ["Step {} is gone."])
    return Source(BOOKS, name, "HEAD")


@pytest.mark.parametrize(
    ("typed", "meant", "tags"),
    [
        ("we need extract it", "we need to extract it", [(2, "insert:to")]),
        ("it is the a cat", "it is a cat", [(2, "delete")]),
        ("it work well", "it works well", [(1, "inflect:with_s")]),
        ("more then that", "more than that", [(1, "replace:than")]),
        ("a god idea", "a good idea", [(1, "respell")]),
        ("a fine idea", "a good idea", []),
        ("a goood idea", "a good idea", []),
        ("the colour red", "the color red", []),
    ],
)
def test_a_change_has_a_tag_only_if_it_mends_a_real_word(typed, meant, tags):
    slips = slips_between(tuple(typed.split()), tuple(meant.split()))
    assert [slip[:2] for slip in slips] == tags


def test_a_seeded_slip_is_undone_by_its_tag():
    clean = [
        tuple(text.format("one", "extract")[:-1].split())
        for text in (RIGHT, UNFIXED, "It was a good thing to have.")
    ]
    seeder, chance, kinds = (
        Seeder(clean, slips_between(("more", "then"), ("more", "than"))),
        Random(0),
        set(),
    )
    for words in clean * 200:
        typed, slips = seeder.seeded(words, chance)
        undone = [word.lower() for word in typed]
        for word, tag, wrong, meant in reversed(slips):
            undone[word : word + bool(wrong)] = [meant] * bool(meant)
            kinds.add(tag.partition(":")[0])
        differing = [one for one, other in zip(undone, words, strict=True) if one != other.lower()]
        assert len(differing) <= 1  # A non-word has no tag.
    assert kinds == {"insert", "delete", "inflect", "replace", "respell"}


def test_a_slip_is_for_the_trees_if_its_line_stands_and_else_for_the_tagger(tmp_path):
    history, clean = read_source(book(tmp_path, "one"), tmp_path, tmp_path)
    assert (len(history.restored), history.files["1.md"]) == (30, WRONG.format(1, "copy") + "\n")
    assert [" ".join(tagged.words[:3]) for tagged in history.displaced] == ["In step 0"]
    assert 100 < len(clean) < 200
    assert not [words for words in clean if "archive" in words]


def test_the_trees_learn_which_proposals_the_authors_took(tmp_path, without_shipped_models):
    sources, output = [book(tmp_path, name) for name in ("one", "two")], tmp_path / "models"
    output.mkdir()
    tagger = output / shutil.copy(TAGGER_FILE, output)

    def ask(questions):
        return {question: [-1.0] * len(question.fillers) for question in questions}

    train_sentence_trees(sources, tmp_path, tmp_path / "work", ask, output)
    for name, header in sentence_headers(tagger).items():
        assert (output / name).read_text().startswith(header)
    assert any(weights_from((output / RESCORING_FILE).read_text(), Signs._fields))
    trees = Forest((output / EDITS_FILE).read_text(), EditFeatures._fields)
    (gathered,) = gather_all(sources[:1], tmp_path, tmp_path / "work", tagger)
    judged = {
        (own.is_right, trees.probability(own.proposal.features) > 0.5) for own in gathered.examples
    }
    assert judged == {(True, True), (False, False)}
