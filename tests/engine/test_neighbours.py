"""How prose is read into the model's ids, and which words the sieve keeps in doubt."""

import pytest

from wordmend.context import (
    UNKNOWN,
    Sieve,
    WrongWords,
    around,
    neighbours,
    opening,
    read_chunk,
)
from wordmend.resources import shipped_model

MODEL = shipped_model()


def ids_of(words):
    """A dash stands for no word."""
    return tuple(UNKNOWN if it == "-" else MODEL.id_of(it) for it in words.split())


@pytest.mark.parametrize(
    ("marked", "expected"),
    [
        ("we saw the |cat| in a box", "saw the in a"),
        ("|Cat| food", "- <s> food -"),
        ("|cat|", "- - - -"),
        ("  The |cat|", "<s> the - -"),
        ("the |cat|. It", "- the </s> -"),
        ("It ended. |Cat| food", "- <s> food -"),
        ("red, |cat| too, so", "red - too -"),
        ("a well-|fed|-up cat", "a well up cat"),
        ("The" + " " * 110 + "|cat|" + " " * 110 + "sat", "<s> the sat -"),
        ("The" + " " * 130 + "|cat|" + " " * 130 + "sat", "- - - -"),
        ("So" + " " * 300 + "the |cat| sat", "- the sat -"),
    ],
)
def test_the_neighbours_are_two_near_words_on_each_side(marked, expected):
    before, word, after = marked.split("|")
    found = neighbours(before + word + after, len(before), len(before + word), MODEL)
    assert found == ids_of(expected)


@pytest.mark.parametrize(
    ("chunk", "ids", "word", "key", "place"),
    [
        ("Cat", "cat", (0, "Cat"), "cat", 0),
        ("cat.", "cat </s> - <s>", (0, "cat"), "cat", 0),
        ("(cat", "- cat", (1, "cat"), "cat", 1),
        ("cat-dog", "cat dog", None, "", 0),
        (",", "-", None, "", 0),
    ],
)
def test_a_chunk_has_a_word_only_if_it_has_just_one(chunk, ids, word, key, place):
    assert read_chunk(chunk, MODEL) == (ids_of(ids), word, key, place)


def test_around_leaves_out_the_words_themselves():
    assert around(list(range(10)), 4, 5) == (2, 3, 6, 7)


@pytest.fixture
def sieve(checker):
    corrector = checker._engine.pipeline().judge.listed
    return Sieve(MODEL, WrongWords(corrector, MODEL))


def doubted(sieve, text, context):
    chunks = text.split()
    readings = [read_chunk(it, MODEL) for it in chunks]
    ids = [*opening(text, MODEL), *(it for each in readings for it in each.ids), UNKNOWN, UNKNOWN]
    doubts = sieve.doubts(readings, ["zq" in it for it in chunks], ids, context)
    assert all(ids[place] == MODEL.id_of(readings[at].key) for at, place in doubts.items())
    return [chunks[at] for at in doubts]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("one of the zq in the world", "the zq in"),
        ("zq in the", "zq in"),
        ("one of, zq, in the", ""),
        ("one of a/b zq", ""),
        ("one, of (the zq", "(the zq"),
        ("in the the world", ""),
        ("much bigger then yours", ""),
    ],
)
def test_without_context_only_an_unknown_word_and_those_it_touches_are_doubted(sieve, text, words):
    assert doubted(sieve, text, context=False) == words.split()


@pytest.mark.parametrize(
    ("text", "word", "is_doubted"),
    [
        ("much bigger then yours", "then", True),
        ("much bigger Then yours", "Then", False),
        ("Its a long way", "Its", True),
        ("thank you very much", "very", False),
        ("much bigger x yours", "x", False),
        ("see Paris Paris", "Paris", True),
        ("see Paris, Paris", "Paris", False),
    ],
)
def test_in_context_a_plain_word_that_jars_or_a_doubled_one_is_doubted(
    sieve, text, word, is_doubted
):
    assert (word in doubted(sieve, text, context=True)) == is_doubted


@pytest.mark.parametrize(
    ("pair", "may_be"),
    [
        ("some times", True),
        ("could of", True),
        ("tot he", True),
        ("fort he", True),
        ("i nthe", True),
        ("could be", False),
        ("could see", False),
        ("one of", False),
        ("green marmot", False),
        ("it is", False),
        ("this is", False),
    ],
)
def test_a_space_is_doubted_if_the_words_join_or_fit_once_it_moves(sieve, pair, may_be):
    assert sieve.may_be_recut(*pair.split(), *ids_of(pair)) == may_be


def test_the_sieve_doubts_the_words_that_the_search_then_finds_wrong(checker):
    wrong_words = WrongWords(checker._engine.pipeline().judge.listed, MODEL)
    sieve = Sieve(MODEL, wrong_words)
    for text in (
        "a letter came form the bank",
        "i do not want to loose my job",
        "much bigger then yours",
    ):
        keys, ids = text.split(), [UNKNOWN, UNKNOWN, *ids_of(text), UNKNOWN, UNKNOWN]
        wrong = {
            key
            for place, key in enumerate(keys, 2)
            if len(key) > 1 and wrong_words.better_word(key, ids[place], around(ids, place, place))
        }
        assert wrong
        assert wrong <= set(doubted(sieve, text, context=True))


@pytest.mark.parametrize("pair", ["to the", "at all", "a he", "a this", "a not"])
def test_a_pair_of_common_words_is_not_doubted_though_it_would_fit_shifted(sieve, pair):
    assert sieve.fits_shifted(*pair.split())
    assert not sieve.may_be_recut(*pair.split(), *ids_of(pair))
