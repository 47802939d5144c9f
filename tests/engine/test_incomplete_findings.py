"""The pieces of an incomplete word are no findings, and a typo beside a `?` or `*` still is one."""

import pytest

from wordmend import Checker, WordList

WITH_EMPHASIS = ["markdown", "restructuredtext", "python", "typst", "asciidoc"]


def found(checker, text, language="plaintext"):
    return [it.word for it in checker.check(text, language_id=language)]


def as_prose(text, language):
    return f'"""{text}"""' if language == "python" else text


@pytest.mark.parametrize(
    ("language", "frame"),
    [
        ("plaintext", "I saw a {} in the wnidow."),
        ("markdown", "I saw a {} in the wnidow."),
        ("restructuredtext", "I saw a {} in the wnidow."),
        ("typst", "I saw a {} in the wnidow."),
        ("python", "# I saw a {} in the wnidow."),
        ("c", "/* I saw a {} in the wnidow. */"),
    ],
)
@pytest.mark.parametrize(
    "word",
    "psy*gist resta??ant (psy*gist), psy*gist? **psy*gist** psy*gist's ?indow restaura??".split(),
)
def test_an_incomplete_word_is_not_underlined(checker, language, frame, word):
    assert found(checker, frame.format(word), language) == ["wnidow"]


@pytest.mark.parametrize("word", ["psycholog*", "*cessary", "psy*", "massach*", "psycholog*?"])
@pytest.mark.parametrize("language", ["plaintext", *WITH_EMPHASIS])
@pytest.mark.parametrize("frame", ["I saw a {} there.", "*We* saw `a*` {}\n\nor a thing*."])
def test_a_lone_star_at_an_edge_is_a_wildcard(checker, word, language, frame):
    assert found(checker, as_prose(frame.format(word), language), language) == []


@pytest.mark.parametrize("language", WITH_EMPHASIS)
@pytest.mark.parametrize(
    "text",
    [
        "*becaus*",
        "*we left\nearly becaus*",
        "*becaus we left*",
        "*(we) left becaus*",
        "*becaus (we left)*",
        "*`we` left becaus*",
        "*we \\* left becaus*",
        "psycholog* and *just becaus*",
        "**just becaus**",
    ],
)
def test_a_star_with_a_partner_is_emphasis(checker, text, language):
    assert found(checker, as_prose(f"I saw {text} there.", language), language) == ["becaus"]


def test_a_star_between_spaces_is_a_bullet_in_rst_and_emphasis_in_typst(checker):
    assert found(checker, "* just becaus*", "restructuredtext") == []
    assert found(checker, "* just becaus* and *becaus so *", "typst") == ["becaus"] * 2


@pytest.mark.parametrize("word", ["pys*gist", "embar*mnet", "fotogr?ph"])
def test_the_rest_may_have_a_slip(checker, word):
    assert found(checker, f"I saw a {word} there.") == []


@pytest.mark.parametrize(
    ("text", "typo"),
    [
        ("*becaus*", "becaus"),
        ("*just-becaus*", "becaus"),
        ("*becaus-so*", "becaus"),
        ("**just becaus**", "becaus"),
        ("**cessary thing**", "cessary"),
        ("*is it becaus?*", "becaus"),
        ("*on teh*", "teh"),
        ("*we recieve*", "recieve"),
        ("becaus?", "becaus"),
        ("realy??", "realy"),
        ("informa?Ion", "informa"),
        ("wrod?next", "wrod"),
        ("widht*height", "widht"),
        ("lenght*n", "lenght"),
        ("2*lenght", "lenght"),
        ("test_becaus*", "becaus"),
        ("psy*gist,test_becaus*", "becaus"),
        ("psy*gist,wnidow", "wnidow"),
    ],
)
def test_emphasis_questions_products_and_globs_keep_their_typos(checker, text, typo):
    assert found(checker, f"I saw {text} there.") == [typo]


def test_a_word_list_makes_words_fit_and_forbids_pieces(checker):
    assert found(checker, "I saw a zorva*thian there.")
    listing = Checker(word_lists=[WordList(["zorvalothian"], forbidden=["gist"])])
    assert found(listing, "I saw a zorva*thian and a psy*gist there.") == ["gist"]


def test_a_very_long_chunk_is_not_searched(checker):
    assert found(checker, "embar*ment," * 9) == []
    assert found(checker, "embar*ment," * 10)
