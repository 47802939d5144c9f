import pytest

from wordmend_server.cli._jobs import Found, Row
from wordmend_server.cli.reports._text import TextReport


@pytest.mark.parametrize(
    ("before", "word", "indent", "carets"),
    [
        ("世界 ", "wrod", 5, 4),
        ("cafe\u0301 ", "wrod", 5, 4),
        ("😀 ", "wrod", 3, 4),
        ("👩\u200d🔬 ", "wrod", 3, 4),
        ("❤\ufe0f ", "wrod", 3, 4),
        ("a ", "cafe\u0301e", 2, 5),
        ("“é” ", "wröd", 4, 4),
    ],
    ids=["wide", "combining", "emoji", "joined", "by selector", "within the word", "narrow"],
)
def test_the_carets_stand_under_the_word(capsys, before, word, indent, carets):
    row = Row(*[1] * 4, word, "misspelling", "typo", "", [], before, ".", "", 1, (), "", True, "")
    TextReport().add(Found("a.txt", None, row))
    _, line, marks = capsys.readouterr().out.splitlines()
    assert line == f"  | {before}{word}."
    assert marks == "  | " + " " * indent + "^" * carets
