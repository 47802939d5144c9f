"""Cutting a passage into sentences, and finding what it quotes."""

import random

import pytest

from wordmend.text import HIDE, LONGEST_SENTENCE, quotations, sentences
from wordmend.text.formats import choose_format


def cut(passage):
    joined = (" ".join(piece.text for piece in sentence) for sentence in sentences(passage))
    return [sentence.replace(HIDE, "#") for sentence in joined]


@pytest.mark.parametrize(
    ("passage", "expected"),
    [
        ("It works. Does it? Yes!", ["It works .", "Does it ?", "Yes !"]),
        ("Ask Dr. Who, or J. Smith.", ["Ask Dr . Who , or J . Smith ."]),
        ("“It’s late.” He left.", ['" It\'s late . "', "He left ."]),
        ("Set max_size or os.path, via getName().", ["Set # or # , via # ."]),
        (f"Use {HIDE * 3} {HIDE}s here.", ["Use # here ."]),
        ("Options:\n- a big one\n- a small one", ["Options :", "- a big one", "- a small one"]),
    ],
)
def test_sentences_and_their_pieces(passage, expected):
    assert cut(passage) == expected


def test_pieces_are_in_order_and_leave_out_no_letter():
    chance = random.Random(0)
    for _ in range(300):
        passage = "".join(chance.choices(f"ab A.,'\"(_)\n-1é{HIDE}  ", k=chance.randrange(400)))
        found = list(sentences(passage))
        assert all(0 < len(sentence) <= LONGEST_SENTENCE for sentence in found)
        done = 0
        for start, end, text in (piece for sentence in found for piece in sentence):
            assert text
            assert done <= start < end
            assert not any(map(str.isalpha, passage[done:start]))
            done = end
        assert not any(map(str.isalpha, passage[done:]))


@pytest.mark.parametrize(
    ("passage", "quoted"),
    [
        ('He said "go on" and “stop”.', ['"go on"', "“stop”"]),
        ("‘It’s late,’ said the boys’ aunt.", ["‘It’s late,’"]),
        ("``Go on,'' he said.", ["``Go on,''"]),
        ("and so on,” he said. “And then", ["and so on,”", "“And then"]),
        ('A 3" nail and the boys’ hammer.', []),
    ],
)
def test_quotations(passage, quoted):
    assert [passage[start:end] for start, end in quotations(passage)] == quoted


def test_a_paragraph_of_markdown_keeps_the_quotation_marks_at_its_ends():
    (passage,) = choose_format("markdown", None).read("“It is late.”")
    assert passage.text == "“It is late.”"
