"""The trigram model's look-ups, against dictionaries that hold the same small model."""

import random
from array import array
from itertools import product

import pytest

from wordmend.models import NO_WEIGHT, UNKNOWN, TrigramModel, write_trigrams

WORDS = ["a", "b", "c", "d", "e", "<s>", "</s>"]
IDS = range(len(WORDS))


class Reference:
    def __init__(self, seed):
        chance = random.Random(seed)

        def some(keys):
            return {key: chance.randrange(1, 120) for key in keys if chance.random() < 0.6}

        self.unigrams = [44, 45, *chance.sample(range(46, 120), len(WORDS) - 2)]
        self.weights = chance.sample(range(120), len(WORDS))
        self.bigrams, self.pairs = some(product(IDS, IDS)), some(product(IDS, IDS))
        self.trigrams = some((*pair, word) for pair in self.pairs for word in IDS)

    def columns(self):
        def table(rows, histories):
            starts = [sum(key[:-1] < it for key in rows) for it in histories]
            words = array("H", [key[-1] for key in rows])
            return array("i", [*starts, len(rows)]).tobytes(), words.tobytes(), bytes(rows.values())

        words = [(it,) for it in IDS]
        return [
            bytes(self.unigrams),
            bytes(self.weights),
            *table(self.bigrams, words),
            *table(self.pairs, words),
            *table(self.trigrams, self.pairs),
        ]

    def cost(self, older, old, word):
        if (older, old, word) in self.trigrams:
            return self.trigrams[older, old, word]
        backed_off = self.weights[old] - NO_WEIGHT + self.unigrams[word]
        weight = self.pairs.get((older, old), NO_WEIGHT) - NO_WEIGHT
        return weight + self.bigrams.get((old, word), backed_off)

    def gain(self, older, old, word):
        return 0 if UNKNOWN in (old, word) else self.unigrams[word] - self.cost(older, old, word)


@pytest.fixture(params=range(3))
def reference(request):
    return Reference(request.param)


@pytest.fixture
def model(reference, tmp_path):
    ids = dict(zip(WORDS, IDS, strict=True)) | {"bee": 1}
    write_trigrams(tmp_path / "small.trigrams", ids, reference.columns())
    return TrigramModel(tmp_path / "small.trigrams")


def test_words_have_their_ids_and_two_spellings_may_share_one(model):
    assert [model.id_of(it) for it in [*WORDS, "bee", "z"]] == [*IDS, 1, UNKNOWN]
    assert (model.start, model.end) == (5, 6)


def test_only_the_commonest_are_function_words(model):
    assert [it for it in [UNKNOWN, *IDS] if model.is_function_word(it)] == [0]


def test_only_stored_bigrams_are_listed(model, reference):
    pairs = product([UNKNOWN, *IDS], repeat=2)
    assert {it for it in pairs if model.lists(*it)} == set(reference.bigrams)


def test_a_gain_backs_off_from_trigram_to_bigram_to_word(model, reference):
    for words in product([UNKNOWN, *IDS], repeat=3):
        assert model.gain(*words) == reference.gain(*words)


@pytest.mark.parametrize("size", [1, 2, 3])
def test_a_fit_is_the_gain_of_the_words_and_of_the_two_after_them(model, reference, size):
    chance = random.Random(size)
    for _ in range(50):
        ids = chance.choices([UNKNOWN, *IDS], k=size + 4)
        gains = [reference.gain(*ids[at : at + 3]) for at in range(size + 2)]
        assert model.fit(*ids[:2], tuple(ids[2:-2]), *ids[-2:]) == sum(gains)
