"""Which part of a document is taken for the incomplete word at the cursor."""

import pytest

from wordmend.checking import (
    CheckerInputs,
    Document,
    Engine,
    ScanOptions,
    finished,
)
from wordmend.resources import DictionaryCache, shipped_rules
from wordmend.suggesting import has_wildcard_near


@pytest.fixture(scope="module")
def complete():
    engine = Engine(
        CheckerInputs(("en-US",), (), (shipped_rules("qwerty"),)), DictionaryCache(None)
    )

    def at_the_bar(marked, language="markdown", is_asked_for=False):
        text = marked.replace("|", "")
        scan = finished(engine.scan(text, ScanOptions(language), Document()))
        found = engine.completions(text, scan, marked.index("|"), is_asked_for=is_asked_for)
        costs = [it.suggestion.cost for it in found]
        assert costs == sorted(costs)
        return [(text[it.start : it.end], it.suggestion.text) for it in found]

    return at_the_bar


@pytest.mark.parametrize("before", ["", "Some words.\n\n", "Some more words.\n\n" * 701])
@pytest.mark.parametrize(
    ("marked", "pattern"),
    [
        ("|wind?w", "wind?w"),
        ("a wind?w| and d??r", "wind?w"),
        ("fl??r,wi|nd?w,fl??r", "wind?w"),
        ("a *wind?w|* b", "wind?w"),
        ("a **wind?w|** b", "wind?w"),
        ("*wind?w| frame*", "wind?w"),
        ("*the wind?w|*", "wind?w"),
        ("a *ndow| b", "*ndow"),
        ("a ?indow| b", "?indow"),
        ("a windo*| b", "windo*"),
        ("a wnid?w| b", "wnid?w"),
    ],
)
def test_the_pattern_is_the_word_at_the_cursor_without_its_markup(
    complete, before, marked, pattern
):
    assert complete(before + marked)[0] == (pattern, "window")


@pytest.mark.parametrize(
    ("marked", "language"),
    [
        ("|", "markdown"),
        ("wind?w |and", "markdown"),
        ("and| wind?w", "markdown"),
        ("wind?w,a|nd", "markdown"),
        ("a|nd,wind?w", "markdown"),
        ("w?n|", "markdown"),
        ("wind?w2|", "markdown"),
        ("a *window|* b", "markdown"),
        ("a **window|** b", "plaintext"),
        ("a `wind?w|` b", "markdown"),
        ("https://a.org/wind?w|", "plaintext"),
        ("area = wind*w|  # Not here.", "python"),
    ],
)
def test_what_is_no_pattern_even_on_request(complete, marked, language):
    assert complete(marked, language, is_asked_for=True) == []


def test_three_letters_are_enough_and_ten_completions_are_given(complete):
    assert complete("wh?t|")[0] == ("wh?t", "what")
    assert len(complete("con*|")) == 10


@pytest.mark.parametrize(("marked", "word"), [("wind?|", "winds"), ("wnido*|", "window")])
def test_a_question_or_a_loose_fit_at_the_edge_is_completed_only_on_request(complete, marked, word):
    assert complete(marked) == []
    assert complete(marked, is_asked_for=True)[0] == (marked[:-1], word)


def test_a_last_question_mark_is_read_both_ways(complete):
    assert complete("is it wind?w?|")[:2] == [("wind?w", "window"), ("wind?w?", "windows")]


def test_the_neighbours_order_the_completions(complete):
    start = "Some words.\n\n"
    assert complete(f"{start}I read a good bo?k| about it")[0][1] == "book"
    assert complete(f"{start}We have to t?ke| care of it")[0][1] == "take"
    assert complete(f"{start}I would l?ve| to see it")[0][1] == "love"
    assert complete(f"{start}The people who l?ve| in the city")[0][1] == "live"


def test_a_wildcard_is_looked_for_only_near_the_cursor():
    text = " " * 500 + "?" + " " * 500
    near = [offset for offset in range(len(text)) if has_wildcard_near(text, offset)]
    assert near == list(range(301, 701))
    assert has_wildcard_near("?", 0)


def test_a_pattern_is_found_far_into_a_later_section(complete):
    before = "".join(f"Page {number}.\n\n" + "1234 " * 200 + "\n\n" for number in range(30))
    assert complete(f"{before}The people who l?ve| in the city")[0] == ("l?ve", "live")


def test_an_unknown_word_before_a_question_mark_is_no_question(complete):
    assert complete("a windo?|")[0] == ("windo?", "window")


def test_a_pattern_in_a_comment_is_completed(complete):
    assert complete("size = 1  # the wind?w|", "python")[0] == ("wind?w", "window")
