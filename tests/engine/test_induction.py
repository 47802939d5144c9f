import random
from pathlib import Path

import pytest
from jellyfish import damerau_levenshtein_distance

from wordmend import Checker
from wordmend._errors import DataFileError
from wordmend.detectors.nonword._morphology import is_abbreviation, root_of
from wordmend.induction._anagrams import Alphabet, AnagramIndex, anagram_key
from wordmend.induction._corpus import DECLARED, Tally, corpus_from
from wordmend.induction._tisc import Tisc
from wordmend.languages.english import english
from wordmend.project import Counting, _counting


def corpus_of(*texts, threshold=1):
    counting = Counting()
    for text in texts:
        counting.add_file([text])
    return counting.corpus(threshold, threshold)


def test_the_counts_of_a_word():
    corpus = corpus_of("a Zorv b, c zorv b. zorv's", "def zorvName(x): max_zorv + x.zorv")
    assert corpus.words["zorv"] == Tally(
        uses=6,
        files=2,
        before_words=1,
        after_words=2,
        before_parts=1,
        after_parts=1,
        uses_as_code=3,
        uses_capitalised=1,
        standing=DECLARED,
    )
    assert corpus.pairs["zorv b"] == 2
    assert "b c" not in corpus.pairs


def test_the_threshold_drops_what_is_rare():
    corpus = corpus_of("green bottle, green bottle, green bottel", threshold=2)
    assert (set(corpus.words), set(corpus.pairs)) == ({"green", "bottle"}, {"green bottle"})


def test_memory_is_bounded_and_the_frequent_survive(monkeypatch):
    monkeypatch.setattr(_counting, "_MOST_KEYS", 200)
    monkeypatch.setattr(_counting, "_MOST_PAIRS", 200)
    chance, counting = random.Random(1), Counting()
    for _ in range(200):
        noise = ("".join(chance.choices("abcdefgh", k=8)) for _ in range(20))
        counting.add_file([" green bottle ".join(noise)])
        assert max(counting.distinct_keys, counting.counts().next_words.size) <= 200
    assert counting.corpus(2, 2).words["bottle"][:2] == (200 * 19, 200)


def test_a_stored_corpus_reads_back_and_damage_is_named():
    corpus = corpus_of("grüne Flasche, grüne Flasche")
    data = corpus.to_bytes()
    assert corpus_from(data, "x") == corpus_from(data.replace(b"\n", b"\r\n"), "x") == corpus
    for spoiled, complaint in [
        (data[:-3], "damaged"),
        (data.replace(b"lexicon 1", b"lexicon 2"), "newer format 2"),
        (b"", "not a lexicon"),
    ]:
        with pytest.raises(DataFileError, match=f"^x: .*{complaint}"):
            corpus_from(spoiled, "x")


def test_a_lexicon_of_format_1_still_opens():
    checker = Checker(str(Path(__file__).parent / "format-1.lexicon"))
    assert checker.knows("Flasche")
    assert checker.suggest("flashce")[0].text == "Flasche"


def test_anagrams_share_a_key_as_in_the_paper():
    assert anagram_key("trout") == anagram_key("tutor") == 100036040884


@pytest.mark.parametrize("seed", range(5))
def test_key_arithmetic_finds_every_word_one_edit_away(seed):
    chance = random.Random(seed)
    words = {"".join(chance.choices("abcde", k=chance.randint(2, 5))) for _ in range(400)}
    index = AnagramIndex(words, Alphabet(words))
    for typed in chance.sample(sorted(words), 20):
        near = {word for word in words if damerau_levenshtein_distance(typed, word) == 1}
        assert set(index.near(typed, typed, 1)) == near


@pytest.fixture(scope="module")
def tisc():
    company = "red blue old new big tall".split()
    lines = [
        f"{a} {noun} {b}."
        for noun in ("bottle", "battle", "neck")
        for a in company
        for b in company
    ]
    return Tisc(corpus_of(" ".join(lines + ["green bottle was empty. fierce battle began."] * 3)))


def test_the_zipf_filter_asks_more_company_of_a_shorter_word():
    tisc = Tisc(corpus_of("a zq b, c zq d, a zorvikalness b, c zorvikalness d"))
    assert tisc.passes_zipf_filter("zorvikalness")
    assert not tisc.passes_zipf_filter("zq")


def test_a_compound_splits_into_words_that_pass(tisc):
    assert tisc.split("bottleneck") == ("bottle", "neck")
    assert tisc.split("bottlezorv") is None


def test_the_neighbours_decide_and_without_them_nothing_is_agreed(tisc):
    assert tisc.agreed_correction("buttle", ["the", "green"], ["was", "empty"]) == "bottle"
    assert tisc.agreed_correction("buttle", ["fierce", "long"], []) == "battle"
    assert tisc.agreed_correction("buttle", ["unseen"], []) is None


def test_the_compound_level_agrees_with_the_word_level():
    lines = [f"{a} {noun} {a}." for noun in ("bottle", "neck") for a in "ab cd ef gh ij kl".split()]
    tisc = Tisc(corpus_of(" ".join(lines + ["bottleneck."] * 3)))
    assert tisc.agreed_correction("bottlenekc", [], []) == "bottleneck"


@pytest.mark.parametrize(
    ("word", "root"),
    [
        ("unstubbed", "stub"),
        ("parsable", "parse"),
        ("proxies", "proxy"),
        ("hashless", "hash"),
        ("stubing", None),
        ("parseing", None),
        ("proxys", None),
        ("hashs", None),
        ("hashingly", "hash"),
        ("hashly", None),
        ("hashinged", None),
    ],
)
def test_a_derived_form_must_keep_the_rules_of_spelling(word, root):
    assert root_of(word, {"stub", "parse", "proxy", "hash"}.__contains__, english("en-US")) == root


def test_abbreviations():
    assert is_abbreviation("cnt", "count")
    assert is_abbreviation("recurs", "recursion")
    assert not is_abbreviation("cout", "count")


@pytest.mark.parametrize(
    ("text", "language", "found"),
    [
        ("The wallpaperless hall was unrepaintable.", "plaintext", []),
        ("We met Ada Zorvathsky, who saw Zorvathsky later.", "plaintext", ["Zorvathsky"]),
        ("# Set the maxretrydelay first", "python", []),
        ("Set the maxretrydelay first", "plaintext", ["maxretrydelay"]),
        (
            "# It is begining to be usefull and forgotton",
            "python",
            ["begining", "usefull", "forgotton"],
        ),
    ],
)
def test_what_is_regular_is_not_wrong(checker, text, language, found):
    assert [it.word for it in checker.check(text, language_id=language)] == found
