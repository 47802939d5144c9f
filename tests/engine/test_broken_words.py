"""Words that are written in pieces."""

import pytest

from wordmend.text import LINE_BREAK
from wordmend.text._passages import passages


@pytest.mark.parametrize("language", ["plaintext", "markdown"])
@pytest.mark.parametrize(
    "text",
    [
        "Name the library(ies), the ox(en), the knife(ves) and the matrix(ces).",
        "It (de)compresses the CATEGORY(IES).",
        "Press [q]uit, (s)kip, ig[n]ore or [D]elete/[R]ename.",
        "Choose Pro&perties, Su_bscribe or Cus&tomize...",
        "The govern-\nment has estab-\r\n  lished a depart- \nment of INFOR-\nMATION.",
        "A long-\nlived and self-\ncontained pre-\nand post-war plan.",
        "An incom-\npre-\nhensible and well-estab-\nlished rule.",
    ],
)
def test_pieces_of_a_right_word_are_silent(checker, text, language):
    assert checker.check(text, language_id=language) == []


@pytest.mark.parametrize(
    ("text", "word"),
    [
        ("Name the libary(ies) here.", "libary"),
        ("Call open(wnidow) here.", "wnidow"),
        ("Close the door&wnidow here.", "wnidow"),
        ("A half-\nwnidow here.", "wnidow"),
        ("A wnidow-\nshaped hole.", "wnidow"),
        ("They estab-\nlsihed it.", "estab-\nlsihed"),
    ],
)
def test_a_slip_among_pieces_is_found(checker, text, word):
    assert [it.word for it in checker.check(text)] == [word]


def test_a_broken_word_is_joined_past_a_comment_s_leader(checker):
    text = "# It is estab-\n# lished by the gover-\n# nmnet.\n"
    (finding,) = checker.check(text, language_id="python")
    assert finding.word == "gover-\n# nmnet"
    assert checker.fixes(text, finding)[0].text == "government"


def test_a_hyphen_before_a_capital_is_the_word_s_own():
    assert [LINE_BREAK in it.text for it in passages("mid-\nJune\n\nmid-\nday")] == [False, True]
