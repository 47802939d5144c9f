"""TISC and the lexicons of a corpus, on counts that are written out."""

import pytest

from wordmend.induction import (
    DECLARED,
    DEPENDENCY,
    Induced,
    InducedLexicon,
    LanguageLexicon,
    Tally,
)
from wordmend.induction._anagrams import Alphabet, AnagramIndex, anagram_key
from wordmend.induction._corpus import Corpus
from wordmend.lexicon import LISTED_WORD_PRIOR, prior_of

COMMON = Tally(uses=50, before_words=20)
LONELY = Tally(uses=3)


def induced(words, pairs=(), size=0, **options):
    return Induced(Corpus(words, dict.fromkeys(pairs, 3), size), **options)


def priors(index, words):
    numbers = {word: index.automaton.number(word) for word in words}
    leaves = index[2][len(index[2]) // 2 :]
    return {word: leaves[number] for word, number in numbers.items() if number >= 0}


@pytest.mark.parametrize(
    ("length", "needed"), [(1, 36), (3, 12), (6, 6), (7, 6), (8, 4), (10, 3), (29, 2), (30, 1)]
)
def test_the_company_that_the_zipf_filter_asks_for(length, needed):
    word = "z" * length
    assert induced({word: Tally(after_words=needed)}).tisc.passes_zipf_filter(word)
    assert not induced({word: Tally(999, after_words=needed - 1)}).tisc.passes_zipf_filter(word)


def test_a_language_accepts_and_offers_only_what_passes_the_zipf_filter():
    words = {"haus": COMMON._replace(uses_capitalised=50), "huas": Tally(uses=50)}
    lexicon = LanguageLexicon(induced(words, is_language=True))
    assert [list(lexicon.spellings(it)) for it in ("haus", "huas", "")] == [["haus"], [], []]
    assert [list(lexicon.offers(it)) for it in ("haus", "huas")] == [["Haus"], []]


def test_a_project_accepts_nothing_and_offers_what_it_is_told():
    lexicon = InducedLexicon(induced({"zorv": COMMON}), lambda key: [key.upper()])
    assert (list(lexicon.spellings("zorv")), lexicon.offers("zorv")) == ([], ["ZORV"])


@pytest.mark.parametrize(
    ("word", "halves"),
    [("catdog", ("cat", "dog")), ("oxdog", None), ("dogox", None), ("catfish", None)],
)
def test_each_half_of_a_compound_has_three_letters_and_passes(word, halves):
    words = {"cat": COMMON, "dog": COMMON, "ox": COMMON, "fish": LONELY}
    assert induced(words).tisc.split(word) == halves


@pytest.mark.parametrize(("variety", "halves"), [(14, ("wachs", "tube")), (17, ("wach", "stube"))])
def test_the_split_whose_weaker_half_is_the_stronger_wins(variety, halves):
    words = {"wachs": Tally(before_words=99), "tube": COMMON, "wach": Tally(before_words=30)}
    words["stube"] = Tally(before_words=variety)
    assert induced(words).tisc.split("wachstube") == halves


@pytest.mark.parametrize(
    ("typed", "meant", "is_found"),
    [
        ("hxuse", "house", True),
        ("ohuse", "house", True),
        ("hxxse", "house", False),
        ("gaxxen", "garden", True),
        ("gaxxens", "gardens", True),
        ("gxaren", "garden", True),
        ("agdrne", "garden", False),
    ],
)
def test_a_longer_word_may_be_two_edits_away(typed, meant, is_found):
    tisc = induced({meant: LONELY}, [f"old {meant}", f"{meant} door"]).tisc
    expected = meant if is_found else None
    assert tisc.agreed_correction(typed, ["old"], []) == expected
    assert tisc.agreed_correction(typed, [], ["door"]) == expected


def test_the_level_of_pairs_alone_is_not_trusted():
    tisc = induced({"house": Tally(uses=2), "mouth": COMMON}, ["old house"]).tisc
    assert tisc.agreed_correction("hxuse", ["old"], []) is None


def test_a_pair_counts_only_if_the_neighbour_is_unchanged():
    tisc = induced({"garden": COMMON}, ["sold garden", "garden doors"]).tisc
    assert tisc.agreed_correction("gardens", ["old"], []) is None
    assert tisc.agreed_correction("sgarden", [], ["door"]) is None


@pytest.mark.parametrize(
    ("word", "is_agreed"), [("bat", True), ("bit", True), ("but", True), ("bet", False)]
)
def test_only_the_three_commonest_of_equal_candidates_are_compared(word, is_agreed):
    words = {"bat": Tally(9), "bit": Tally(8), "but": Tally(7), "bet": Tally(6)}
    found = induced(words, [f"old {word}"]).tisc.agreed_correction("bxt", ["old"], [])
    assert found == (word if is_agreed else None)


def test_more_neighbours_outvote_a_commoner_word():
    tisc = induced({"bat": Tally(9), "bit": Tally(3)}, ["a bat", "a bit", "bit more"]).tisc
    assert tisc.agreed_correction("bxt", ["a"], []) == "bat"
    assert tisc.agreed_correction("bxt", ["a"], ["more"]) == "bit"


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("bxttleneck", "bottleneck"),
        ("bottlenxck", "bottleneck"),
        ("bxxtleneck", None),
        ("bottlenxxk", None),
        ("bottledeck", None),
    ],
)
def test_one_half_is_kept_and_the_other_may_be_one_edit_away(typed, meant):
    words = {"bottle": COMMON, "neck": COMMON, "deck": COMMON, "bottleneck": LONELY}
    assert induced(words).tisc.agreed_correction(typed, [], []) == meant


def test_the_halves_must_agree_with_the_best_whole_word():
    words = {"bottle": COMMON, "neck": COMMON, "bottleneck": LONELY, "bottlenock": Tally(9)}
    words["nock"] = Tally(2)
    assert induced(words).tisc.agreed_correction("bottlenxck", [], []) is None


def test_a_word_is_not_its_own_neighbour_and_a_space_is_a_letter():
    index = AnagramIndex(["alot", "a lot", "allot"], Alphabet(["allot"]))
    assert set(index.near("alot", "alot", 1)) == {"a lot", "allot"}


def test_an_alphabet_keeps_the_commonest_letters_and_pairs():
    letters = [chr(0x4E00 + number) for number in range(200)]
    words = [letter * 2 for count, letter in enumerate(letters, 1) for _ in range(count)]
    kept = ["", " ", *letters[-60:], *(letter * 2 for letter in letters[-150:])]
    assert set(Alphabet(words).keys) == set(map(anagram_key, kept))


def test_the_search_reaches_words_that_are_frequent_or_have_standing():
    words = {"ab": Tally(10), "cd": Tally(3), "ef": Tally(2), "g": Tally(99)}
    words["hi"] = Tally(standing=DECLARED)
    corpus = induced(words, size=50_000)
    expected = {"ab": prior_of(4), "cd": prior_of(4.523), "hi": prior_of(5)}
    assert priors(corpus.forward, words) == expected
    assert priors(corpus.backward, ["ba", "ab"]) == {"ba": prior_of(4)}


def test_a_projects_dependency_ranks_no_lower_than_a_listed_word():
    words = {"rare": Tally(1, standing=DEPENDENCY), "used": Tally(1000, standing=DEPENDENCY)}
    project, language = (induced(words, size=50_000, is_language=it) for it in (False, True))
    assert priors(project.forward, words) == {"rare": LISTED_WORD_PRIOR, "used": prior_of(2)}
    assert priors(language.forward, words) == {"rare": prior_of(5), "used": prior_of(2)}


@pytest.mark.parametrize(("latin", "scripts"), [(4, 2), (5, 1)])
def test_a_script_needs_a_fifth_of_the_words(latin, scripts):
    words = dict.fromkeys(["я", *"abcde"[:latin]], COMMON)
    assert induced(words).scripts == ["CYRILLIC", "LATIN"][-scripts:]


def test_if_neither_half_passes_neither_is_corrected():
    words = {"bottle": LONELY, "neck": LONELY, "bottleneck": LONELY}
    assert induced(words).tisc.agreed_correction("bxttleneck", [], []) is None
    assert induced(words).tisc.agreed_correction("bottlenxck", [], []) is None
