"""The rivals that the build stores are those that a search finds."""

import pytest

from wordmend import Checker
from wordmend.correction import Corrector, Method
from wordmend.detectors.realword import _confusions
from wordmend.detectors.realword._rival_table import RivalTable, write_rival_table
from wordmend.detectors.realword._rivals import Rivals
from wordmend.languages.english import english
from wordmend.lexicon import Vocabulary
from wordmend.resources import shipped_rules

USUAL_RULES = (shipped_rules("qwerty"),)


def test_a_table_reads_back(tmp_path):
    rivals = {"then": [("than", 300, -11.2), ("the n", 600, 0)], "café": []}
    write_rival_table(tmp_path / "table", rivals)
    table = RivalTable(tmp_path / "table")
    assert {key: table.rivals_of(key) for key in rivals} == rivals
    assert table.rivals_of("the") is None


@pytest.mark.usefixtures("compiled")
@pytest.mark.parametrize("tag", ["en-US", "en-GB"])
def test_the_shipped_rivals_are_those_that_a_search_finds(tag):
    language = english(tag)
    vocabulary, model = Vocabulary([language.lexicon]), language.trigrams
    corrector = Corrector(vocabulary, Method(lambda _: (shipped_rules("en"), *USUAL_RULES)))
    table = RivalTable(language.stored_rivals(USUAL_RULES))
    for word in (*model.commonest(5000)[::20], "then", "color", "colour"):
        assert table.rivals_of(word) == Rivals(corrector, language).search(word)


@pytest.mark.parametrize(
    ("tags", "rules"),
    [
        ("en-US", "dvorak"),
        ("en-US", "qwerty ocr"),
        ("en-US en-GB", "qwerty"),
        ("en-AU", "qwerty"),
    ],
)
def test_other_languages_and_rules_have_no_table(tags, rules, monkeypatch):
    monkeypatch.setattr(_confusions, "RivalTable", pytest.fail)
    languages, tables = map(english, tags.split()), map(shipped_rules, rules.split())
    assert _confusions._rivals_of.__wrapped__(tuple(languages), tuple(tables)).search("then")


def test_findings_are_the_same_without_the_table(checker, tmp_path):
    text = "It is much bigger then yours. A letter came form the bank. Do not loose your job."
    (tmp_path / "none.rules").write_text("")
    stored, searched = (
        [(it.word, it.probability) for it in each.check(text)]
        for each in (checker, Checker(rules=[tmp_path / "none.rules"]))
    )
    assert stored == searched != []


def test_an_interpreted_kernel_makes_no_table(monkeypatch, tmp_path):
    monkeypatch.setattr(_confusions, "COMPILED", False)
    monkeypatch.setattr(type(english("en-US")), "stored_rivals", lambda *_: tmp_path / "a.rivals")
    _confusions.compile_rivals()
    assert not list(tmp_path.glob("*.rivals"))
