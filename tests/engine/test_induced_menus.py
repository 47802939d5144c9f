"""Under an induced lexicon: what TISC's levels suggest, and what its checks accept."""

import random

import pytest

from wordmend import Checker, WordList
from wordmend.checking import CheckerInputs, Engine, ExtraList
from wordmend.induction import Corpus, Tally
from wordmend.project import Counting
from wordmend.resources import DictionaryCache, shipped_rules

COMMON, RARE = Tally(uses=60, files=1, before_words=20, after_words=20), Tally(uses=2, files=1)
WORDS = "wasser flasche garten tisch kaffee becher guten morgen eine alte emission".split()


@pytest.fixture
def lexicon(tmp_path):
    def write(words=(), pairs=(), size=20_000):
        path = tmp_path / f"{len(list(tmp_path.iterdir()))}.lexicon"
        tallies = dict.fromkeys(WORDS, COMMON) | dict(words)
        path.write_bytes(Corpus(tallies, dict(pairs), size).to_bytes())
        return str(path)

    return write


def suggested(checker, word):
    return [it.text for it in checker.suggest(word)]


def menu(checker, text, word):
    finding = next(it for it in checker.check(text) if it.word == word)
    return [it.text for it in checker.fixes(text, finding)]


def flagged(checker, text):
    return [it.word for it in checker.check(text)]


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("wassreflasche", "wasserflasche"),
        ("Wassreflasche", "Wasserflasche"),
        ("WASSERFLASHCE", "WASSERFLASCHE"),
        ("waserflasche", "wasserflasche"),
        ("wasserflaxche", "wasserflasche"),
        ("wassefrlasche", "wasserflasche"),
        ("wasserxflasche", "wasserflasche"),
    ],
)
def test_an_unseen_compound_is_corrected_as_one_word_and_then_accepted(lexicon, typed, meant):
    checker = Checker(lexicon())
    assert suggested(checker, typed)[0] == menu(checker, f"eine {typed}", typed)[0] == meant
    assert checker.knows(meant)
    assert flagged(checker, f"eine alte {meant}") == []


def test_a_slip_in_a_compound_does_not_pass_as_a_name(lexicon):
    checker = Checker(lexicon())
    assert "Wassreflasche" in flagged(checker, "eine Zorvika Wassreflasche")
    assert "Vextromer" not in flagged(checker, "eine Zorvika Vextromer")


def test_a_compound_has_the_edits_and_the_cost_of_the_search(lexicon):
    whole, apart = Checker(lexicon()).suggest("wassreflasche")[:2]
    assert [(it.typed, it.replacement) for it in whole.edits] == [("re", "er")]
    assert (apart.text, whole.edits[0].cost < whole.cost < apart.cost) == ("wasser flasche", True)


def test_one_word_beats_two_however_common_they_are(lexicon):
    everywhere = COMMON._replace(uses=10**7)
    checker = Checker(lexicon({"wasser": everywhere, "flasche": everywhere}, size=10**8))
    assert suggested(checker, "wassreflasche")[:2] == ["wasserflasche", "wasser flasche"]


def test_a_pair_that_only_chance_made_does_not_stand_against_the_compound(tmp_path):
    counting, chance = Counting(), random.Random(0)
    counting.add_file([". ".join(" ".join(chance.choices(WORDS, k=8)) for _ in range(300))])
    data = counting.corpus(2, 2).to_bytes()
    assert b"wasser flasche\t" in data
    (path := tmp_path / "small.lexicon").write_bytes(data)
    assert suggested(Checker(str(path)), "wassreflasche")[0] == "wasserflasche"


def test_a_part_that_never_stands_alone_is_learned_from_compounds(lexicon):
    words = {"arbeit": COMMON, "arbeitstisch": RARE, "arbeitsbecher": RARE}
    checker = Checker(lexicon(words))
    assert suggested(checker, "arbeitsflashce")[0] == "arbeitsflasche"
    assert checker.knows("arbeitsflasche")


@pytest.mark.parametrize(("word", "uses"), [("wird", 15_000), ("die", 1000)])
def test_a_word_that_the_corpus_keeps_out_of_compounds_makes_none(lexicon, word, uses):
    words = {left + right: RARE for left in WORDS[2:8] for right in WORDS[2:8]}
    checker = Checker(lexicon(words | {word: COMMON._replace(uses=uses)}))
    assert f"wasser{word}" not in suggested(checker, f"wassre{word}")


def test_a_slip_that_splits_into_words_is_still_a_slip(lexicon):
    words = {"wasserflaschen": COMMON._replace(uses=5000), "flasschen": COMMON}
    assert flagged(Checker(lexicon(words)), "wasserflasschen") == ["wasserflasschen"]


@pytest.mark.parametrize("word", ["wasserflasche", "Wasserflasche", "flasche"])
def test_a_forbidden_word_is_not_offered_even_as_a_part(lexicon, word):
    words = WordList()
    words.forbid(word)
    checker = Checker(lexicon(), word_lists=[words])
    assert "Wasserflasche" not in suggested(checker, "Wassreflasche")


def test_a_forbidden_word_is_not_offered_from_the_text(lexicon):
    words = WordList()
    words.forbid("zyrkulane")
    checker = Checker(lexicon(), word_lists=[words])
    assert menu(checker, "zyrkulane, zyrkulane, zyrkulnae", "zyrkulnae") == []


def test_a_word_that_is_never_offered_is_not_made_of_its_parts(lexicon):
    words = WordList()
    words.add("wasserflasche")
    hidden = ExtraList(words, is_suggested=False)
    inputs = CheckerInputs((lexicon(),), (), (shipped_rules("qwerty"),), extra_lists=(hidden,))
    assert "wasserflasche" not in suggested(Engine(inputs, DictionaryCache(None)), "wassreflasche")


def test_the_unigram_level_has_words_that_are_too_rare_for_the_search(lexicon):
    assert suggested(Checker(lexicon({"korkenzieher": RARE})), "korkenzeiher") == ["korkenzieher"]


def test_the_bigram_level_reaches_further(lexicon):
    checker = Checker(lexicon({"zopf": RARE}, {"alte zopf": 2}))
    assert "zopf" not in suggested(checker, "ozpff")
    assert menu(checker, "alte ozpff", "ozpff")[0] == "zopf"


@pytest.mark.parametrize("meant", ["zwarbel", "zwerbel"])
def test_a_known_pair_lifts_its_word(lexicon, meant):
    checker = Checker(lexicon({"zwarbel": RARE, "zwerbel": RARE}, {f"alte {meant}": 2}))
    assert menu(checker, "alte zwürbel", "zwürbel")[0] == meant


@pytest.mark.parametrize(("uses", "is_offered"), [(0, False), (1, True), (2, True)])
def test_a_word_that_the_text_repeats_is_offered(lexicon, uses, is_offered):
    text = "eine Zyrkulane. " * uses + "eine Zyrkulnae."
    assert ("Zyrkulane" in menu(Checker(lexicon()), text, "Zyrkulnae")) == is_offered


def test_a_slip_that_the_text_repeats_is_not_offered(lexicon):
    checker = Checker(lexicon({"flasche": COMMON._replace(uses=5000)}))
    assert "flashce" not in menu(checker, "flashce, flashce, flashcee", "flashcee")


@pytest.mark.parametrize(
    ("text", "is_offered"), [("zyrkultisch", False), ("zyrkultisch, zyrkulbecher", True)]
)
def test_a_part_that_the_text_repeats_makes_compounds(lexicon, text, is_offered):
    fixes = menu(Checker(lexicon()), f"{text}, zyrklugarten", "zyrklugarten")
    assert ("zyrkulgarten" in fixes) == is_offered


def test_the_text_corrects_the_papers_example(lexicon):
    checker = Checker(lexicon({"one": COMMON}))
    assert menu(checker, "eine noe-emission", "noe")[0] == "one"
    assert menu(checker, "no-emission, no-emission, eine noe-emission", "noe")[0] == "no"


def test_a_known_pair_without_its_space_is_no_compound(lexicon):
    checker = Checker(lexicon(pairs={"guten morgen": 30}))
    assert menu(checker, "gutenmorgen", "gutenmorgen")[0] == "guten morgen"
    assert "gutenmorgen" not in menu(checker, "gutenmorgne", "gutenmorgne")
    assert flagged(checker, "morgenguten") == []


def test_a_compound_is_accepted_if_only_the_inverted_pair_is_known(lexicon):
    words, typed = {"tässchen": RARE}, "kaffeetässchen"
    assert flagged(Checker(lexicon(words)), typed) == [typed]
    assert flagged(Checker(lexicon(words, {"tässchen kaffee": 2})), typed) == []


@pytest.mark.parametrize(
    ("word", "is_right"), [("fla-sche", True), ("fla-schx", False), ("flash-alte", True)]
)
def test_a_dash_may_stand_in_a_known_word_or_pair(lexicon, word, is_right):
    checker = Checker(lexicon({"flash": RARE}, {"flash alte": 2}))
    assert checker.knows(word) == (not checker.check(f"eine {word}")) == is_right


def test_a_dash_does_not_hide_a_forbidden_word(lexicon):
    for forbidden in ("flasche", "sche"):
        words = WordList()
        words.forbid(forbidden)
        checker = Checker(lexicon(), word_lists=[words])
        assert "sche" in flagged(checker, "fla-sche")
        assert not checker.knows("fla-sche")


def test_a_rare_word_is_a_part_once_it_is_in_one_compound(lexicon):
    assert not Checker(lexicon({"korken": RARE})).knows("korkenbecher")
    assert Checker(lexicon({"korken": RARE, "korkentisch": RARE})).knows("korkenbecher")


def test_a_known_pair_is_offered_though_its_words_are_too_rare_for_the_search(lexicon):
    checker = Checker(lexicon({"hokus": RARE, "pokus": RARE}, {"hokus pokus": 2}))
    assert suggested(checker, "hokuspokus") == ["hokus pokus"]
