"""Each fast way through a text, against the plain way that defines it."""

import random
from collections import Counter
from itertools import pairwise

import pytest

from wordmend.checking._suspects import remembered_suspects, suspects
from wordmend.lexicon import Vocabulary, WordList
from wordmend.resources import shipped_lexicon
from wordmend.text import CHUNK, Span, ascii_parts, parts

MARKS = [*"aZ_9 \n'’.:->(=$,é书²\u0301\u2060\u05be\x1c\ud800😀", "name", "x" * 48]


def texts(pieces, longest, count=5000):
    chance = random.Random(1)
    for _ in range(count):
        yield "".join(chance.choices(pieces, k=chance.randint(1, longest)))


def test_tokens_are_those_of_the_pattern(engine):
    for text in ("", *texts(MARKS, 20)):
        assert engine.code_tokens(text) == engine.CODE_TOKEN.findall(text)


def test_chunks_start_where_the_pattern_says(engine):
    for text in ("", *texts(MARKS, 20, 1000)):
        assert engine.chunk_starts(text) == [it.start() for it in CHUNK.finditer(text)]


def test_names_are_those_of_the_pattern(engine):
    chance = random.Random(2)
    for text in texts(MARKS + ["name", "x" * 48] * 5, 20):
        spans = [sorted(chance.choices(range(len(text) + 3), k=2)) for _ in range(2)]
        expected = {name for span in spans for name in engine.LONG_NAME.findall(text, *span)}
        assert engine.long_names(text, spans) == expected


@pytest.mark.parametrize(("length", "is_found"), [(4, False), (5, True), (101, True), (102, False)])
def test_a_name_is_neither_short_nor_endless(engine, length, is_found):
    assert bool(engine.long_names("n" * length, [(0, length)])) == is_found


def test_the_table_counts_as_a_counter_does(engine):
    tokens, pairs = Counter(kept=3), Counter({("kept", "7"): 2})
    table, chance = engine.TokenTable(tokens, pairs), random.Random(3)
    for length in (0, 1, 50, 3000, 3000):
        text = [str(chance.randrange(700)) for _ in range(length)]
        assert table.add(text) == list(dict.fromkeys(text))
        tokens.update(text)
        pairs.update(pairwise(text))
    assert list(table.tokens()) == list(tokens.items())
    assert list(table.pairs()) == list(pairs.items())
    assert (table.token_count, table.pair_count) == (len(tokens), len(pairs))


def test_ascii_letters_have_the_same_parts_either_way():
    for word in texts("ABSabs", 8):
        assert ascii_parts(word) == [it.text for it in parts(Span(0, word))]


@pytest.mark.parametrize("is_name", [False, True])
@pytest.mark.parametrize("forbidden", [[], ["theCat"]])
def test_the_quick_test_passes_no_suspect(is_name, forbidden):
    vocabulary = Vocabulary([shipped_lexicon("en-US")], [WordList(forbidden=forbidden)])
    remembered = remembered_suspects(vocabulary, is_name)
    for chunk in texts("the Cat T He he URL s As zq paris Zqx _ 2 . q".split(), 4, 2000):
        assert list(remembered(chunk)) == list(suspects(chunk, vocabulary, is_name))
