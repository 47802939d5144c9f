import pytest

from wordmend import Checker, WordList, WordmendError
from wordmend.correction._keyboards import LAYOUTS, keyboard_rules


@pytest.mark.parametrize(
    ("keyboard", "neighbours"),
    [
        ("qwerty", "qwsz"),
        ("qwertz", "qwsy"),
        ("azerty", "zq"),
        ("dvorak", "o"),
        ("colemak", "qwrz"),
    ],
)
def test_neighbours_follow_from_the_keys_places(keyboard, neighbours):
    assert {it.output for it in keyboard_rules(keyboard) if it.input == "a"} == set(neighbours)


@pytest.mark.parametrize("keyboard", LAYOUTS)
def test_every_layout_has_the_whole_alphabet(keyboard):
    assert {it.input for it in keyboard_rules(keyboard)} >= set("abcdefghijklmnopqrstuvwxyz")


def test_the_keyboard_decides_between_two_words():
    words = [WordList(["xqzjvk", "xqzjwk"])]
    assert Checker(word_lists=words).suggest("xqzjqk")[0].text == "xqzjwk"
    assert Checker(word_lists=words, keyboard="dvorak").suggest("xqzjzk")[0].text == "xqzjvk"
    assert Checker(word_lists=words, keyboard="azerty").suggest("xqzjxk")[0].text == "xqzjwk"


@pytest.mark.parametrize(("read", "printed"), [("rnoclern", "modern"), ("vvorcl", "word")])
def test_ocr_rules(checker, read, printed):
    assert Checker(rules=["ocr"]).suggest(read)[0].text == printed
    assert printed not in [fix.text for fix in checker.suggest(read, limit=1)]


def test_a_rule_file_of_one_s_own(tmp_path):
    (tmp_path / "mine.rules").write_text("# Shorthand.\nxq$>1ment\n")
    (edit,) = Checker(rules=[tmp_path / "mine.rules"]).suggest("governxq")[0].edits
    assert (edit.replacement, edit.source) == ("ment", "mine.rules:2")


@pytest.mark.parametrize(
    ("choice", "complaint"),
    [({"keyboard": "abc"}, "choose from qwerty"), ({"rules": ["orc"]}, "no such rule file")],
)
def test_an_unknown_choice_is_refused(choice, complaint):
    with pytest.raises(WordmendError, match=complaint):
        Checker(**choice)
