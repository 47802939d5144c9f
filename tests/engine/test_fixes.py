"""A finding's menu, and the fix that is made without asking."""

from functools import partial

import pytest

from wordmend import WordList
from wordmend.checking import (
    CheckerInputs,
    Document,
    Engine,
    ScanOptions,
    finished,
    origin_of,
    restyled,
)
from wordmend.fixing import _certainty
from wordmend.resources import DictionaryCache, shipped_rules
from wordmend.suggesting import usage_in


@pytest.fixture(scope="module")
def english():
    lists = (WordList(forbidden=["tomorow", "outthe", "dosent", "febuary"]),)
    return Engine(
        CheckerInputs(("en-US",), lists, (shipped_rules("qwerty"),)), DictionaryCache(None)
    )


def only_finding(engine, text, language=None):
    (finding,) = finished(engine.scan(text, ScanOptions(language), Document())).findings()
    return finding


def menu(engine, text, language=None, limit=10):
    return [it.text for it in engine.fixes(text, only_finding(engine, text, language), limit)]


def sure_fix(engine, text):
    return _certainty.sure_fix(engine, only_finding(engine, text))


def test_a_slip_with_two_likely_fixes_is_not_fixed_until_its_neighbours_choose(english):
    assert set(menu(english, "bettle", limit=4)) >= {"beetle", "battle"}
    assert sure_fix(english, "bettle") is None
    assert sure_fix(english, "They lost the bettle of Hastings.") == "battle"


def test_the_likeliest_fix_leads_the_menu_even_where_a_commoner_word_fits_better(english):
    text = "We keep it in a version-controled file."
    assert menu(english, text)[0] == "controlled"


def test_a_word_with_no_candidate_has_no_likeliest_fix(english):
    origin = origin_of(only_finding(english, "q" * 30))
    assert english.pipeline().ranker.likeliest(origin) == (0, None)


def test_a_word_needs_more_certainty_the_more_sense_it_makes(english):
    needed = partial(_certainty._probability_needed, context=english.pipeline().context)
    assert 1 > needed("jsoned", "joined") > needed("fmroed", "formed")


def test_a_word_of_a_larger_dictionary_is_changed_only_into_one_that_sounds_the_same(english):
    needed = partial(_certainty._probability_needed, context=english.pipeline().context)
    assert min(needed("shorn", "shown"), needed("hewn", "when")) > 1
    assert needed("wether", "whether") < 1


def test_a_menu_has_few_phrases_that_need_an_edit_too(english):
    phrases = [it.text for it in english.suggest("eachothr", 30) if " " in it.text]
    assert (phrases[0], len(phrases)) == ("each other", 2)
    splits = [it.text.replace(" ", "") for it in english.suggest("inthe", 30) if " " in it.text]
    assert len(splits) - splits.count("inthe") == 2 < len(splits)


def test_no_phrase_only_pads_an_earlier_entry(english):
    first, *others = (it.text for it in english.suggest("estopped", 30))
    assert first == "stopped"
    assert not [it for it in others if first in it.split()]


@pytest.mark.parametrize(
    ("text", "fix"),
    [
        ("# We dont mind.", "don't"),
        ("# Isnt it so?", "Isn't"),
        ("# So thats all.", "that's"),
        ("def it_doesnt_block(): ...", None),
        ("# The peer answers DONT to that.", None),
    ],
)
def test_a_contraction_needs_its_apostrophe_except_in_a_name(english, text, fix):
    found = finished(english.scan(text, ScanOptions("python"), Document())).findings()
    assert [_certainty.sure_fix(english, it) for it in found] == ([fix] if fix else [])


@pytest.mark.parametrize(
    ("text", "language", "fix"),
    [
        ("It is definately so.", None, "definitely"),
        ("# It is definately so.", "python", "definitely"),
        ('print("It is definately so.")', "python", None),
        ("definately = 1", "python", None),
        ("Call is_definately first.", None, None),
        ("<p>defin&#97;tely</p>", "html", None),
        ("She sat in the the garden.", None, None),
        ("See you tomorow.", None, None),
    ],
)
def test_only_a_misspelling_in_plain_prose_is_fixed_without_asking(english, text, language, fix):
    assert _certainty.sure_fix(english, only_finding(english, text, language)) == fix


@pytest.mark.parametrize("limit", [-1, 0, 1, 3, 30])
def test_a_menu_is_as_long_as_is_asked(english, limit):
    assert len(english.suggest("bxt", limit)) == max(limit, 0)


def test_a_menu_has_ten_entries_by_default(english):
    assert len(english.suggest("bxt")) == 10
    assert len(english.fixes("hxt", only_finding(english, "hxt"))) == 10


def test_the_fix_that_the_check_settled_on_comes_first_and_once(english):
    first, *others = menu(english, "Mine is much bigger then yours.")
    assert first == "than"
    assert "than" not in others
    assert "them" in others


def test_a_settled_fix_need_not_be_among_the_candidates(english):
    first, second = english.pipeline().ranker.menu("Wnidow", 2, first="door")
    assert (first.text, first.cost, first.edits, second.text) == ("Door", 0, (), "Window")


def test_two_words_get_only_the_settled_fix(english):
    assert menu(english, "We saw th ecat today.") == ["the cat"]


@pytest.mark.parametrize(
    ("name", "fix"),
    [
        ("outthe_door", "out_the"),
        ("door_outthe", "out_the"),
        ("outtheDoor", "outThe"),
        ("doorOutthe", "OutThe"),
        ("a_doorOutthe", "OutThe"),
        ("doorOUTTHE", "OUT_THE"),
        ("dosent_work", "doesnt"),
        ("my_febuary", "february"),
    ],
)
def test_a_fix_keeps_a_name_a_name(english, name, fix):
    assert menu(english, f"{name} = 1", "python")[0] == fix


def test_a_fix_does_not_end_its_string(english):
    assert menu(english, "print('It dosent work')", "python")[0] == "doesn’t"


def test_a_fix_is_restyled_for_another_finding_of_the_word(english):
    fix = english.suggest("wnidow")[0]
    assert restyled(only_finding(english, "Wnidow"), fix) == "Window"
    assert restyled(only_finding(english, "MAX_WNIDOW = 1", "python"), fix) == "WINDOW"


def test_only_the_one_unknown_part_of_a_hyphenated_word_is_corrected(english):
    assert english.suggest("a-well-knwon-fact")[0].text == "a-well-known-fact"


def test_usage_counts_words_in_any_case():
    assert usage_in("The cat, the CAT’s hat") == ({"the": 2, "cat": 1, "cat's": 1, "hat": 1}, 5)


@pytest.mark.parametrize(
    ("use", "typo", "fix"),
    [
        (10, 90_000, "marmot"),
        (0, 240_000, "market"),
        (160_000, 210_000, "marmot"),
        (140_000, 210_000, "market"),
        (340_000, 210_000, "marmot"),
        (360_000, 210_000, "market"),
    ],
)
def test_in_a_long_text_only_the_words_nearby_are_counted(english, use, typo, fix):
    text = " " * 400_000
    for at, words in ((use, "marmot, marmot."), (typo, "(marmet), market.")):
        text = text[:at] + words + text[at + len(words) :]
    assert menu(english, text)[0] == fix
