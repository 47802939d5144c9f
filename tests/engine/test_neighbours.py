"""How prose is read into the model's ids, and which words the sieve keeps in doubt."""

import pytest

from wordmend.detectors.realword import ConfusionFinder, fits_shifted
from wordmend.models import UNKNOWN, around, chunk_reader, neighbours
from wordmend.resources import shipped_trigrams
from wordmend.text import Kind

MODEL = shipped_trigrams("en")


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
    reading = chunk_reader(MODEL)(chunk)
    assert (reading.ids, reading.key, reading.place) == (ids_of(ids), key, place)
    assert (reading.start, reading.word) == (word or (0, ""))


def test_around_leaves_out_the_words_themselves():
    assert around(list(range(10)), 4, 5) == (2, 3, 6, 7)


@pytest.fixture
def context(checker):
    return checker._engine.pipeline().context


def sifted(context, text):
    """The doubtful pairs, and the doubtful words."""
    chunks, passage = text.split(), context.look_up.tokens(text, Kind.PROSE)
    pairs, words = context.part(ConfusionFinder).sift(passage)
    return [" ".join(chunks[at : at + 2]) for at in pairs], [chunks[at] for at in words]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("one of the zq in the world", "the zq zq in"),
        ("zq in the", "zq in"),
        ("one of, zq, in the", ""),
        ("one of a/b zq", ""),
        ("one, of (the zq", "the zq"),
        ("in the the world", ""),
    ],
)
def test_a_suspect_makes_a_pair_with_each_word_that_it_touches(context, text, words):
    pairs = context.look_up.tokens(text, Kind.PROSE).suspect_pairs()
    assert [text[word.start : word.end] for pair in pairs for word in pair] == words.split()


@pytest.mark.parametrize(
    ("text", "word", "is_doubted"),
    [
        ("much bigger then yours", "then", True),
        ("much bigger Then yours", "Then", False),
        ("Its a long way", "Its", True),
        ("thank you very much", "very", False),
        ("much bigger x yours", "x", False),
    ],
)
def test_a_plain_word_that_jars_is_doubted(context, text, word, is_doubted):
    assert (word in sifted(context, text)[1]) == is_doubted


@pytest.mark.parametrize(
    ("pair", "may_be"),
    [
        ("some times", True),
        ("could of", True),
        ("tot he", True),
        ("fort he", True),
        ("could be", False),
        ("could see", False),
        ("one of", False),
        ("green marmot", False),
        ("it is", False),
        ("this is", False),
    ],
)
def test_a_space_is_doubted_if_the_words_join_or_fit_once_it_moves(context, pair, may_be):
    assert sifted(context, pair)[0] == [pair] * may_be


def test_the_sieve_doubts_the_words_that_the_search_then_finds_wrong(context):
    rivals = context.part(ConfusionFinder)._rivals
    for text in (
        "a letter came form the bank",
        "i do not want to loose my job",
        "much bigger then yours",
    ):
        keys, ids = text.split(), [UNKNOWN, UNKNOWN, *ids_of(text), UNKNOWN, UNKNOWN]
        wrong = {
            key
            for place, key in enumerate(keys, 2)
            if len(key) > 1 and rivals.better_word(key, ids[place], around(ids, place, place))
        }
        assert wrong
        assert wrong <= set(sifted(context, text)[1])


@pytest.mark.parametrize("pair", ["to the", "at all", "a he", "a this", "a not"])
def test_a_pair_of_common_words_is_not_doubted_though_it_would_fit_shifted(context, pair):
    assert fits_shifted(*pair.split(), MODEL)
    assert not sifted(context, pair)[0]
