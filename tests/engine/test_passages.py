"""Which words of a passage are suspects, and which neighbours make one fault."""

import pytest

from wordmend import Checker, WordList


def found(checker, text, language=None):
    return [it.word for it in checker.check(text, language_id=language)]


@pytest.mark.parametrize(
    "name", "a_@ @_a a.@ f().@ --@ a->@ @->a a::@ @::a $@ %@ a=@ @=1 @() @[0]".split()
)
def test_what_stands_around_a_word_shows_a_name_whose_case_is_free(checker, name):
    assert found(checker, f"Use {name.replace('@', 'london')} here") == []


@pytest.mark.parametrize("prose", ["(@)", "@(s)", "word--@", "$(@)", "@."])
def test_other_marks_show_no_name(checker, prose):
    assert found(checker, f"Use {prose.replace('@', 'london')} here") == ["london"]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("getZq = 1", []),
        ("getTeh = 1", ["Teh"]),
        ("wnidow2frame = 1", ["wnidow"]),
        ("getПривет = 1", []),
        ("wnidowPDFAs = 1", ["wnidow"]),
        ('a = "zxqvwk"', []),
        ('a = "the zxqvwk"', ["zxqvwk"]),
        ('a = "the big zxqvwk"', ["zxqvwk"]),
        ("# zxqvwk", ["zxqvwk"]),
        ('a = "Mine is much bigger then yours."', []),
        ("# Mine is much bigger then yours.", ["then"]),
        ('a = "She sat in the the wnidow."', ["wnidow"]),
        ('a = "An elep hant is big."', ["elep hant"]),
    ],
)
def test_each_kind_of_passage_has_its_own_checks(checker, text, words):
    assert found(checker, text, "python") == words


def test_an_entry_may_have_up_to_four_words():
    four, five = "zqa-zqb-zqc-zqd", "zqv-zqwv-zqx-zqy-zqz"
    checker = Checker(word_lists=[WordList([four, five])])
    assert found(checker, f"{four}-wnidow") == ["wnidow"]
    assert found(checker, five) == five.split("-")


def test_a_forbidden_word_is_found_in_any_name():
    checker = Checker(word_lists=[WordList(forbidden=["slave", "db"])])
    text = "slave = 1\nslave_count = 2\ngardenDb = 3"
    assert found(checker, text, "python") == ["slave", "slave", "Db"]
    finding = checker.check(text, language_id="python")[0]
    assert (finding.start, finding.code) == (0, "forbidden-word")
    assert all(it.text.isidentifier() for it in checker.fixes(text, finding))


@pytest.mark.parametrize(
    ("text", "forbidden", "words"),
    [
        ("Mine is much bigger then yours.", "than", []),
        ("I some times go there.", "sometimes", []),
        ("He could of gone home.", "have", []),
        ("It is de facto so.", "facto", ["de", "facto"]),
        ("An elep hant is big.", "elep", ["elep", "hant"]),
    ],
)
def test_a_forbidden_word_is_neither_proposed_nor_excused(text, forbidden, words):
    assert found(Checker(word_lists=[WordList(forbidden=[forbidden])]), text) == words


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("She sat in the the the garden.", ["the the"]),
        ("She sat in the, the garden.", []),
        ("She sat in the  the garden.", []),
        ("She sat in the The garden.", []),
        ("She sat in THE the garden.", []),
        ("The\nthe garden is green.", []),
        ("She sat in a\na garden.", []),
        ("She sat in\nin a garden.", ["in\nin"]),
        ("It is very very good.", []),
        ("Use marmot marmot here.", []),
        ("Please open the window window marmot.", []),
        ("Please marmot window window in the kitchen.", []),
        ("The wnidow wnidow is open.", ["wnidow", "wnidow"]),
    ],
)
def test_when_a_word_counts_as_doubled(checker, text, words):
    assert [own.word for own in checker.check(text) if own.code != "grammar"] == words


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("An elep\nhant is big.", ["elep", "hant"]),
        ("An elep  hant is big.", ["elep", "hant"]),
        ("An elep, hant is big.", ["elep", "hant"]),
        ("It is et, al so.", ["et", "al"]),
        ("We asked Some times to go.", []),
        ("It is a nother day.", ["a nother"]),
        ("The informatio n is here.", ["informatio n"]),
    ],
)
def test_only_one_plain_space_can_be_misplaced(checker, text, words):
    assert found(checker, text) == words


def test_a_misplaced_space_that_makes_a_non_word_is_a_misspelling(checker):
    (finding,) = checker.check("We saw th ecat today.", wrong_words=False)
    assert (finding.word, finding.code) == ("th ecat", "misspelling")


def test_faults_of_every_kind_come_in_order(checker):
    text = "The wnidow is much bigger then yours, in the the garden."
    assert found(checker, text) == ["wnidow", "then", "the the"]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("Mine is much bigger Then yours.", []),
        ("Mine is much bigger THEN yours.", []),
        ("ITS a long way home.", []),
        ("This id a good idea.", ["id"]),
        ("We went Tot he shop.", []),
    ],
)
def test_only_a_plain_word_can_be_a_wrong_word(checker, text, words):
    assert found(checker, text) == words


def test_a_listed_phrase_is_right_and_a_hyphenated_entry_hides_no_wrong_word():
    checker = Checker(word_lists=[WordList(["zorv-zarv", "bigger-then"])])
    assert found(checker, "The zorv zarv is much bigger then yours.") == ["then"]


def test_a_typo_is_not_merged_with_its_neighbour_unless_only_the_space_moves(checker):
    assert found(checker, "We saw teh ncat today.")[0] == "teh"


def test_a_name_is_seen_after_a_title_anywhere_in_a_passage(checker):
    text = "So it is. " * 20 + "We thank Dr Zorvathsky."
    assert found(checker, text) == []
