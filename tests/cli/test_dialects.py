"""Other kinds of English, and other languages, when they are not turned on."""

import json

import pytest

from wordmend import Checker

BRITISH = "The neighbour's flavour was organised, and the tokeniser travelled a kilometre.\n"
GERMAN = (
    "Das ist ein kurzer Absatz, der nicht auf Englisch geschrieben wurde und keine Fehler hat.\n"
)


@pytest.fixture
def check(cli):
    def rows(*arguments):
        done = cli("check", "--format", "json", *arguments)
        return done.returncode, list(map(json.loads, done.stdout.splitlines()))

    return rows


def test_with_no_language_set_every_english_is_right(project, check):
    (project / "a.txt").write_text(BRITISH + "The neighbor was organized.\n")
    assert check("--strict") == (0, [])
    assert Checker().check(BRITISH) == []


def test_a_language_that_is_set_has_its_own_spellings_first(project, check):
    (project / "a.txt").write_text(BRITISH + "It is grey.\n")
    status, rows = check("--language", "en-US")
    assert (status, {it["code"] for it in rows}) == (1, {"misspelling"})
    firsts = [it["suggestions"][0] for it in rows]
    assert firsts == [
        "neighbor's",
        "flavor",
        "organized",
        "tokenizer",
        "traveled",
        "kilometer",
        "gray",
    ]


def test_a_language_that_is_set_leaves_names_and_its_own_rare_words_alone():
    text = "background_color = 1  # The tokeniser is quantised, in any color."
    assert [it.word for it in Checker("en-GB").check(text, language_id="python")] == ["color"]
    assert Checker("en-GB").check("background_color = 1", language_id="python") == []


def test_a_document_can_set_its_own_dialect(project, check):
    (project / "a.md").write_text("---\nlang: en-GB\n---\nThe flavor.\n")
    (project / "b.md").write_text("---\nlang: en\n---\nThe flavour, the flavor.\n")
    assert [(it["path"], it["word"]) for it in check()[1]] == [("a.md", "flavor")]


@pytest.mark.parametrize(("usual", "odd"), [("flavor", "flavour"), ("flavour", "flavor")])
def test_the_form_that_a_project_seldom_writes_gets_a_hint_and_stays(
    project, cli, check, usual, odd
):
    (project / "a.md").write_text(f"A {usual}, one {usual}, this {usual} and that {usual} too.\n")
    (project / "b.md").write_text(text := f"The {odd} is new.\n")
    status, (row,) = check("--strict")
    assert (status, row["word"], row["code"], row["suggestions"][0]) == (
        0,
        odd,
        "variant-spelling",
        usual,
    )
    assert cli("check", "--fix").returncode == 0
    assert (project / "b.md").read_text() == text
    assert "::notice " in cli("check", "--format", "github").stdout


def test_a_british_project_gets_british_fixes(project, check):
    (project / "a.md").write_text("A flavour, one flavour, that flavour and a new favourit.\n")
    assert [it["suggestions"][0] for it in check()[1]] == ["favourite"]


@pytest.mark.parametrize(
    ("text", "name", "tag"),
    [
        (GERMAN, "German", "de"),
        ("Este párrafo está escrito en otro idioma, y no tiene ningún error.\n", "Spanish", "es"),
        ("Questa frase non è in inglese, ma si può leggere senza problemi.\n", "Italian", "it"),
    ],
)
def test_a_paragraph_in_another_language_gets_one_hint(project, check, text, name, tag):
    (project / "a.md").write_text(f"{text}\nThis one has a mistkae.\n")
    _, (hint, typo) = check()
    assert (hint["code"], hint["suggestions"], typo["word"]) == ("unknown-word", [], "mistkae")
    assert name in hint["message"]
    assert f"wordmend languages add {tag}-" in hint["message"]


def test_a_forbidden_word_is_found_in_any_language(project, check):
    (project / "wordmend.toml").write_text('forbidden-words = ["Fehler"]')
    (project / "a.md").write_text(GERMAN)
    assert [it["code"] for it in check()[1]] == ["unknown-word", "forbidden-word"]


def test_english_with_many_errors_is_no_other_language():
    text = "Teh dgo ws runing doun teh rode wen it sor a rabit."
    assert len(Checker().check(text)) > 5


def test_explain_gives_the_probability_and_its_reasons(cli):
    row = json.loads(cli("suggest", "--explain", "--format", "json", "keybaord").stdout)
    assert row["probability"] > 0.8
    assert 'for a slip: it is one edit from "keyboard"' in row["reasons"]
    lines = cli("suggest", "--explain", "keybaord").stdout.splitlines()
    assert lines[1] == f"  the probability of a slip is {row['probability']:.2f}"
    assert lines[2].strip() == row["reasons"][0]
