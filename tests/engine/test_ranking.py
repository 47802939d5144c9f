"""How sound, neighbours and a document's own words reorder a menu."""

from collections import Counter

import pytest

from wordmend.correction import Candidate
from wordmend.lexicon import prior_of
from wordmend.models import UNKNOWN, Neighbours, by_neighbours
from wordmend.resources import shipped_trigrams
from wordmend.suggesting import Usage, by_likeness, by_usage


def tied(*keys, prior=0):
    return [Candidate(key, key, key, 1000, prior, []) for key in keys]


def costs(candidates):
    return [(it.key, it.cost - 1000) for it in candidates]


def test_a_word_that_sounds_the_same_is_ranked_first():
    assert [it.key for it in by_likeness("nite", tied("nice", "night"))] == ["night", "nice"]


@pytest.mark.parametrize(
    ("typed", "like", "unlike"),
    [
        ("Kat", "kit", "cat"),
        ("elan", "élan", "alan"),
        ("élen", "élan", "èlan"),
        ("?at", "cat", "cat's"),
        ("dogg's", "dog's", "dogs"),
        ("doggs", "dogs", "dog's"),
        ("caffé", "café", "cafe"),
        ("alott", "a lot", "aloft"),
    ],
)
def test_an_initial_an_ending_and_an_accent_are_kept(typed, like, unlike):
    best, other = by_likeness(typed, tied(unlike, like))
    assert (best.key, best.cost) == (like, 1000)
    assert other.cost > 1000


@pytest.mark.parametrize("pattern", ["?at", "*at"])
def test_a_pattern_has_no_sound_and_ties_keep_their_order(pattern):
    assert costs(by_likeness(pattern, tied("rat", "at", "cat"))) == [
        ("rat", 0),
        ("at", 0),
        ("cat", 0),
    ]


def test_neighbours_lift_what_fits_and_leave_what_the_model_lacks():
    model = shipped_trigrams("en")
    around = Neighbours(*map(model.id_of, ["cup", "of", "and", "a"]))
    found = dict(costs(by_neighbours(tied("seem", "quarbix", "coffee", "cöffee"), around, model)))
    assert found["coffee"] == found["cöffee"] < found["quarbix"] < found["seem"]
    assert costs(by_neighbours(tied("quarbix"), around._replace(later=UNKNOWN), model)) == [
        ("quarbix", 0)
    ]


@pytest.mark.parametrize(
    ("uses", "rarity", "lift"),
    [(0, 6, 0), (9, 4, 45), (9, 5, 160), (1, 5, 48), (9, 7, 240)],
)
def test_use_lifts_a_rare_word_more_up_to_a_limit(uses, rarity, lift):
    candidates, usage = tied("word", prior=prior_of(rarity)), Usage(Counter(word=uses), 8000)
    assert costs(by_usage(candidates, usage)) == [("word", -lift)]
