"""The real model, through `wordmend check`."""

import json
import os
import shutil

import pytest

from wordmend.checking import finished
from wordmend.models.neural import Question, Reader, model_in, question_at
from wordmend.text import HIDE

pytestmark = pytest.mark.model

SHEEP = "The farmer sheared the shep for their wool."
CROWN = "The king wore a golden crow on his head at the coronation."


@pytest.fixture
def check(cli, project):
    """Each finding's word and first suggestion."""

    def run(text, *flags, name="a.md"):
        (project / name).write_text(text)
        done = cli("check", "--format", "json", name, *flags)
        run.warnings = done.stderr.splitlines()
        rows = map(json.loads, done.stdout.splitlines())
        return [(it["word"], *it["suggestions"][:1]) for it in rows]

    return run


def copy_of(model, personal):
    folder = shutil.copytree(model, personal.parent / "copy")
    (personal.parent / "wordmend.toml").write_text('model = "copy"')
    return folder


def test_the_sentence_decides_and_the_cache_knows_which_model_did(check, model, project):
    text = f"{SHEEP}\n\nA sailor climbed the mast of the old shep.\n\n{CROWN}"
    with_model = [("shep", "sheep"), ("shep", "ship"), ("crow", "crown")]
    assert check(text) == with_model
    (project / "wordmend.toml").write_text("model = false")
    plain = check(text)
    assert plain[0] != with_model[0]
    assert "crow" not in dict(plain)
    (project / "wordmend.toml").unlink()
    assert check(text) == check(text) == with_model


@pytest.mark.parametrize("sped", ["sped", "sp&#101;d", "sp\xaded"])
def test_it_overrules_a_plain_wrong_word_but_not_a_rule(check, model, project, sped):
    text = f"We added a cache, and that {sped} things up.\n\nIt is is here."
    assert check(text) == [("is is", "is")]
    (project / "wordmend.toml").write_text("model = false")
    assert len(check(text)) == 2


@pytest.mark.parametrize(
    ("settings", "expected"),
    [
        ('words = ["crow"]', []),
        ('ignore-words = ["crow"]', []),
        ('forbidden-words = ["crown"]', []),
        ('severities = {wrong-word = "off"}', []),
        ("", [("crow", "crown")]),
    ],
)
def test_the_users_words_and_settings_bind_it(check, model, project, settings, expected):
    (project / "wordmend.toml").write_text(settings)
    assert check(CROWN) == expected


def test_a_contraction_stands_where_it_is_undecided(check, model):
    assert check("Its been raining all day.") == [("Its", "It's")]


def test_it_reads_comments_and_leaves_strings_alone(check, model):
    text = "If the data size is large than the limit, the request is send to the server."
    assert ("send", "sent") in check(f"# {text}", name="a.py")
    assert check(f"x = '{text}'", name="a.py") == []


def test_the_projects_own_phrase_is_excused(check, model, project):
    for number in range(6):
        (project / f"{number}.md").write_text(f"We keep {number} as a golden crow on a pole.\n" * 9)
    assert check(CROWN) == []


def test_a_sure_fix_that_the_project_uses_keeps_its_lead(check, model, project):
    text = "The fisherman mended his nets and hauled in the cach."
    assert check(text) == [("cach", "catch")]
    (project / "b.md").write_text("Look in the cache. It is all in the cache.\n" * 20)
    assert check(text) == [("cach", "cache")]


def test_fix_writes_the_same_with_it(cli, model, project):
    (project / "a.md").write_text(f"{CROWN}\n\nWe recieve mail.\n")
    assert cli("check", "--fix").returncode == 1
    assert (project / "a.md").read_text() == f"{CROWN}\n\nWe receive mail.\n"


def test_workers_print_what_one_process_does(cli, model, project):
    for number in range(18):
        (project / f"{number}.txt").write_text((SHEEP, CROWN)[number % 2])
    (project / "wordmend.toml").write_text("learn = false")
    flags = ("check", "--no-cache", "--format", "json")
    together = cli(*flags).stdout.splitlines()
    assert len(together) == 18
    assert set(cli(*flags, "0.txt", "1.txt").stdout.splitlines()) < set(together)


def test_damage_that_keeps_the_size_gives_one_warning(check, model, personal):
    weights = copy_of(model, personal) / "model.bin"
    assert check(CROWN) == [("crow", "crown")]
    times = weights.stat()
    with weights.open("r+b") as file:
        file.seek(50_000_000)
        file.write(b"damage")
    os.utime(weights, ns=(times.st_atime_ns, times.st_mtime_ns))
    for _ in range(2):
        assert check(CROWN) == []
        assert ["model.bin has the wrong checksum" in it for it in check.warnings] == [True]


def test_answers(model):
    one, two = (Reader(model_in(model), threads) for threads in (1, 2))

    def scores(before, after, *fillers, reader=one):
        return finished(reader.answer(Question(before, after, fillers, (0,) * len(fillers))))

    capital, banana = scores("Paris is the ", " of France.", "capital", "banana")
    assert -0.1 < capital <= 0
    assert banana < -5
    # These take several tokens each, and are alike in the first.
    asked = ("The stegosaurus and the ", " were both dinosaurs.", "triceratops", "tricycle")
    dinosaur, tricycle = scores(*asked)
    assert dinosaur > max(-5, tricycle + 1)
    assert scores(*asked, reader=two) == [dinosaur, tricycle]
    # A mask that the user wrote must not be taken for ours.
    assert scores("Type <mask> here. Paris is the ", " of France.", "capital")[0] > -0.5


def test_a_question_reads_as_prose():
    text = f"Call {HIDE * 5}s \ud800\n  now  , or teh  e\xadnd ."
    at = text.index("teh")
    question = question_at(text, at, at + 3, ["the"], [0])
    assert (question.before, question.after) == ("Call X? now, or ", " end.")
