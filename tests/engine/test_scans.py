"""Each fast way through a text, against the plain way that defines it."""

import random
from collections import Counter
from itertools import pairwise

import pytest

from wordmend.detectors._look_up import SuspectFinder
from wordmend.detectors._suspects import suspects
from wordmend.languages import Languages
from wordmend.languages.english import english
from wordmend.lexicon import Vocabulary, WordList
from wordmend.resources import shipped_lexicon
from wordmend.text import CHUNK

MARKS = [*"aZ_9 \n'’.:->(=$,é书²\u0301\u2060\u05be\x1c\ud800😀", "name", "x" * 48]


def texts(pieces, longest, count=5000):
    chance = random.Random(1)
    for _ in range(count):
        yield "".join(chance.choices(pieces, k=chance.randint(1, longest)))


def test_tokens_are_those_of_the_pattern(engine):
    for text in ("", *texts(MARKS, 20)):
        assert engine.code_tokens(text) == engine.CODE_TOKEN.findall(text)


def test_chunks_are_those_of_the_pattern_and_each_has_one_id(engine):
    table, chance = engine.TokenTable(), random.Random(1)
    for text in ("", *texts(MARKS, 20, 1000)):
        span = sorted(chance.choices(range(len(text) + 3), k=2))
        ids, offsets = table.cut(text, *span)
        cut = [(offset, table.texts[number]) for number, offset in zip(ids, offsets, strict=True)]
        assert cut == [(chunk.start(), chunk[0]) for chunk in CHUNK.finditer(text, *span)]
    assert len(set(table.texts)) == len(table.texts)


def test_names_are_those_of_the_pattern(engine):
    chance, table = random.Random(2), engine.TokenTable()
    for text in texts(MARKS + ["name", "x" * 48] * 5, 20):
        span = sorted(chance.choices(range(len(text) + 3), k=2))
        ids, offsets = table.cut_names(text, *span)
        cut = [(offset, table.texts[number]) for number, offset in zip(ids, offsets, strict=True)]
        assert cut == [(name.start(), name[0]) for name in engine.LONG_NAME.finditer(text, *span)]


def test_ascii_words_and_parts_are_those_of_the_patterns(engine):
    for text in texts("aAZs9_'.", 10):
        assert engine.ascii_parts(text) == engine.ASCII_PART.findall(text)
        for has_digits, pattern in engine.ASCII_WORDS.items():
            assert engine.ascii_words(text, has_digits) == pattern.findall(text)


@pytest.mark.parametrize(("length", "is_found"), [(4, False), (5, True), (101, True), (102, False)])
def test_a_name_is_neither_short_nor_endless(engine, length, is_found):
    assert bool(engine.long_names("n" * length, 0, length)[0]) == is_found


def test_words_and_pairs_are_counted_as_a_counter_does(engine):
    words, files, pairs = Counter(), Counter(), Counter()
    counting, chance = engine.Counting(), random.Random(3)
    for length in (0, 1, 50, 3000, 3000):
        text = ["".join(chance.choices("abcdefghi", k=3)) for _ in range(length)]
        counting.add_file([" ".join(text)])
        words.update(text)
        files.update(set(text))
        pairs.update(map(" ".join, pairwise(text)))
    corpus = counting.corpus(1, 1)
    assert {word: tally[:2] for word, tally in corpus.words.items()} == {
        word: (words[word], files[word]) for word in words
    }
    assert corpus.pairs == pairs


@pytest.mark.parametrize("is_name", [False, True])
@pytest.mark.parametrize("forbidden", [[], ["theCat"]])
def test_the_quick_test_passes_no_suspect(is_name, forbidden):
    vocabulary = Vocabulary([shipped_lexicon("en-US")], [WordList(forbidden=forbidden)])
    finder = SuspectFinder(vocabulary, Languages([english("en-US")], ()))
    for chunk in texts("the Cat T He he URL s As zq paris Zqx _ 2 . q ' é".split(), 4, 2000):
        assert list(finder.in_chunk(chunk, is_name)) == list(suspects(chunk, vocabulary, is_name))
