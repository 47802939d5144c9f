"""The words of other fields: terms, names, units, phrases and irregular forms."""

import pytest

from wordmend import Checker, WordList
from wordmend.lexicon import Form
from wordmend.resources import regularised, shipped_rare_words


def mended(checker, text):
    for finding in reversed(checker.check(text, wrong_words=False)):
        fix = checker.fixes(text, finding)[0].text
        text = text[: finding.start] + fix + text[finding.end :]
    return text


@pytest.mark.parametrize(
    ("sentence", "typed", "meant"),
    [
        ("The {} lines the inner wall.", "endomysuim", "endomysium"),
        ("Each {} has one nucleus.", "cardiomyocite", "cardiomyocyte"),
        ("We dissolved it in {} overnight.", "tetrahydrofurn", "tetrahydrofuran"),
        ("The {} must pay for the harm.", "tortfeaser", "tortfeasor"),
        ("The test allows for {} in the errors.", "heteroscedasticty", "heteroscedasticity"),
        ("The buyer has a {} in that town.", "monopsomy", "monopsony"),
        ("It follows from a theorem of Andrey {} on sums.", "Kolmogrov", "Kolmogorov"),
        ("We read Friedrich {} at school.", "Nietzshe", "Nietzsche"),
    ],
)
def test_what_is_accepted_is_suggested(checker, sentence, typed, meant):
    assert checker.check(sentence.format(meant), wrong_words=False) == []
    assert mended(checker, sentence.format(typed)) == sentence.format(meant)


def test_a_rare_word_stays_behind_a_common_one(checker):
    assert shipped_rare_words().offers("patellar") == ("patellar",)
    menu = [fix.text for fix in checker.suggest("patelar")]
    assert menu[0] == "patellar"
    assert [fix.text for fix in checker.suggest("spetial")][:2] == ["special", "spatial"]


@pytest.mark.parametrize("slur", ["niggaz", "faggy", "golliwogs", "fuckwit", "libtard", "beaner"])
def test_a_slur_is_offered_from_no_list_and_no_document(checker, slur):
    assert not shipped_rare_words().offers(slur)
    typed = slur[:3] + slur[2:]
    text = f"He said {slur} once, then {slur} twice, and {slur} again. What is {typed} for?"
    menus = [checker.fixes(text, finding) for finding in checker.check(text)]
    assert menus
    assert slur not in [fix.text for menu in menus for fix in menu]


def test_a_forbidden_term_is_not_offered():
    words = WordList()
    words.forbid("patellar")
    assert "patellar" not in [fix.text for fix in Checker(word_lists=[words]).suggest("patelar")]


@pytest.mark.parametrize(
    "sentence",
    [
        "As {} argues, it is no use.",
        "That was shown by {} (2019) at last.",
        "We follow {} et al. in this.",
        "It was given to Mark {} in June.",
        "We use the test of Kruskal and {} here.",
    ],
)
def test_an_unknown_surname_passes(checker, sentence):
    assert checker.check(sentence.format("Vondrakowicz"), wrong_words=False) == []


def test_a_surname_is_no_typo_of_another_that_few_know(checker):
    assert shipped_rare_words().offers("zebrowski")
    assert checker.check("As Zabrowski argues, it is no use.", wrong_words=False) == []


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("We gave 5 mmol and 20 nM of it, or 3 mg/dL, at 40 kPa.", []),
        ("It is given in mL.", []),
        ("I do nt know.", ["nt"]),
        ("It holds ex officio, pro tempore and mutatis mutandis.", []),
        ("It was his raison d'être, and a coup de grâce.", []),
    ],
)
def test_units_and_foreign_phrases_pass(checker, text, words):
    assert [finding.word for finding in checker.check(text, wrong_words=False)] == words


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("They buyed a house and selled it.", "They bought a house and sold it."),
        ("She has writed to us.", "She has written to us."),
        ("She writed to us.", "She wrote to us."),
        ("The childs swimmed across.", "The children swam across."),
        ("Two womans stood there.", "Two women stood there."),
    ],
)
def test_an_irregular_word_with_the_regular_ending_leads_to_its_form(checker, typed, meant):
    assert mended(checker, typed) == meant


@pytest.mark.parametrize(
    ("base", "form", "spellings"),
    [
        ("fly", Form.PAST, {"flyed", "flied"}),
        ("hit", Form.PAST, {"hited", "hitted"}),
        ("take", Form.PAST, {"taked"}),
        ("crisis", Form.WITH_S, {"crisises"}),
        ("wife", Form.WITH_S, {"wifes"}),
    ],
)
def test_the_regular_ending_is_added_in_each_likely_way(base, form, spellings):
    assert regularised(base, form) == spellings


@pytest.mark.parametrize(
    ("text", "typed"),
    [
        ("We waited util the rain stopped.", "util"),
        ("She put the brd back in its cage.", "brd"),
        ("It is a good plc to sit and read.", "plc"),
    ],
)
def test_the_name_of_a_tool_excuses_no_slip_in_plain_prose(checker, text, typed):
    assert [finding.word for finding in checker.check(text, wrong_words=False)] == [typed]
