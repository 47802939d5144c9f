"""What counting makes of raw text, and how the counts are stored."""

import pickle
import random
import zlib

import pytest

from wordmend._errors import DataFileError
from wordmend.induction import (
    DECLARED,
    DEPENDENCY,
    FILE_NAME,
    UNSEEN,
    Tally,
    corpus_from,
)
from wordmend.project import Counting, Counts, _counting


def counted(*texts):
    counting = Counting()
    for text in texts:
        counting.add_file([text])
    return counting


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("aZorv", "a zorv"),
        ("max_zorv2size", "max zorv size"),
        ("Zorv’s", "zorv"),
        ("z" * 40, "z" * 40),
        ("z" * 41, ""),
        ("é" * 40, "é" * 40),
        ("é" * 41, ""),
        ("abc_" * 40, "abc"),
        ("abc_" * 40 + "d", ""),
    ],
)
def test_names_are_split_and_what_is_too_long_is_dropped(text, words):
    assert set(counted(text).corpus(1, 1).words) == set(words.split())


@pytest.mark.parametrize(
    ("text", "uses"),
    [
        *((it, 1) for it in ["zorv(", "zorv=", "zorv.x", "x.zorv", "$zorv", "x->zorv", "zorv::x"]),
        *((it, 1) for it in ["zorv_max(", "x.zorv_max", "max_zorv(", "a_b_zorv"]),
        *((it, 0) for it in ["zorv", "zorv. x", "(zorv", "a zorv b"]),
    ],
)
def test_a_use_as_code_counts_once(text, uses):
    assert counted(text, text).corpus(1, 1).words["zorv"].uses_as_code == 2 * uses


def test_pairs_are_of_plain_words_and_thresholds_keep_what_reaches_them():
    corpus = counted("a b, a b, a b, c d, c d, e f, a x_y, a x_y, x_y b, x_y b").corpus(5, 2)
    assert corpus.pairs == {"a b": 3, "c d": 2}
    assert (set(corpus.words), corpus.size) == ({"a", "b"}, 24)


def test_a_file_in_pieces_counts_once():
    counting = Counting()
    counting.add_file(["zorv a", "zorv b"])
    assert counting.corpus(1, 1).words["zorv"][:2] == (2, 1)


def test_a_word_keeps_its_highest_standing_and_a_name_needs_no_uses():
    counting = counted("import zorv, def plom, plain")
    counting.add_names("zorv_page", ["zorv-kit"])
    words = counting.corpus(1, 1).words
    standings = {word: tally.standing for word, tally in words.items() if tally.standing}
    assert standings == {"zorv": DEPENDENCY, "kit": DEPENDENCY, "page": FILE_NAME, "plom": DECLARED}
    assert 0 < DECLARED < FILE_NAME < DEPENDENCY
    assert set(counting.corpus(2, 2).words) == {"zorv", "kit", "page"}


@pytest.mark.parametrize(("most", "kept"), [(5, "a b c d e"), (4, "d e"), (3, "d e")])
def test_past_the_limit_the_rarer_half_of_the_words_goes(monkeypatch, most, kept):
    monkeypatch.setattr(_counting, "_MOST_KEYS", most)
    words = counted("a b b c c c d d d d e e e e e").corpus(1, 1).words
    assert {word: it.files for word, it in words.items()} == dict.fromkeys(kept.split(), 1)


@pytest.mark.parametrize(("most", "kept"), [(3, ["a a", "a b", "b b"]), (2, ["b b"])])
def test_past_the_limit_the_rarer_half_of_the_pairs_goes(monkeypatch, most, kept):
    monkeypatch.setattr(_counting, "_MOST_PAIRS", most)
    assert list(counted("a a a b b b b").corpus(1, 1).pairs) == kept


def test_variety_is_the_sum_of_the_four_kinds_of_neighbour():
    assert Tally(100, 200, 1, 2, 4, 8, 300, 400).variety == 15
    assert not any(UNSEEN)


@pytest.mark.parametrize(("capitalised", "spelling"), [(0, "zorv"), (8, "zorv"), (9, "Zorv")])
def test_a_word_is_capitalised_if_it_nearly_always_is(capitalised, spelling):
    assert Tally(uses=10, uses_capitalised=capitalised).usual_spelling("zorv") == spelling


def stored(body, size=1):
    return b"wordmend-lexicon 1 %d %d\n" % (size, zlib.crc32(body)) + body


def test_the_stored_form_is_sorted_text_and_may_gain_a_byte_order_mark():
    corpus = counted("b a").corpus(1, 1)
    data = stored(b"a\t1 1 0 1 0 0 0 0 0\nb\t1 1 1 0 0 0 0 0 0\nb a\t1\n", size=2)
    assert corpus.to_bytes() == data
    assert corpus_from(b"\xef\xbb\xbf" + data, "x") == corpus


@pytest.mark.parametrize("size", [0, 10**15 - 1])
def test_any_likely_size_is_read(size):
    assert corpus_from(stored(b"", size), "x") == ({}, {}, size, {})


@pytest.mark.parametrize(
    ("data", "complaint"),
    [
        (b"wordmend-lexicon\n", "damaged"),
        (b"wordmend-lexicon one 0 0\n", "damaged"),
        (b"wordmend-lexicon 1 0 1\n", "damaged"),
        (b"wordmend-lexicon 1 0 0\na b\t1\n", "damaged"),
        (b"wordmend-lexicon 7 0 0\n", "newer format 7"),
        (b"zebra 1 0 0\n", "not a lexicon"),
        (stored(b"", -1), "damaged"),
        (stored(b"", 10**15), "damaged"),
        (stored(b"", 10**16), "damaged"),
        (stored(b"a b\t-1\n"), "damaged"),
        (stored(b"a b\t1 2\n"), "damaged"),
        (stored(b"a\t1 2\n"), "damaged"),
        (stored(b"\xff b\t1\n"), "damaged"),
    ],
)
def test_a_bad_header_or_row_is_refused(data, complaint):
    with pytest.raises(DataFileError, match=complaint):
        corpus_from(data, "x")


def test_two_names_make_no_pair():
    assert counted("a_b c_d").corpus(1, 1).pairs == {}


def random_files(count):
    chance = random.Random(3)
    pieces = "a b Zorv zorv_max maxZorv def import = ( . -> , é 7".split() + [" "] * 12
    return ["".join(chance.choices(pieces, k=60)) for _ in range(count)]


def test_the_counts_of_two_processes_add_up_to_those_of_one():
    files, total = random_files(30), Counts()
    for share in (files[:11], files[11:]):
        total.add_packed(pickle.loads(pickle.dumps(counted(*share).counts().packed())))
    assert total.stored(2, 3, True) == counted(*files).counts().stored(2, 3, True)


def test_forgetting_the_chunks_changes_no_count(monkeypatch):
    expected = counted(*random_files(30)).corpus(1, 1, with_names=True)
    monkeypatch.setattr(_counting, "_CHUNKS_KEPT", 5)
    assert counted(*random_files(30)).corpus(1, 1, with_names=True) == expected


def test_the_entries_have_the_rows_of_the_stored_corpus():
    counts = counted(*random_files(30)).counts()
    rows = "".join(entry.rows(key, 2, 3) for key, entry in counts.entries())
    assert counts.stored(2, 3, True).partition(b"\n")[2].decode() == rows
