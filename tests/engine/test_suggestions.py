from pathlib import Path

import pytest

from wordmend import Checker, WordList
from wordmend.correction._corrector import Corrector, Method, Reach
from wordmend.correction._notation import parse_rules
from wordmend.correction._rule_table import rule_table
from wordmend.lexicon._vocabulary import Vocabulary


def menu(checker, word, **options):
    return [suggestion.text for suggestion in checker.suggest(word, **options)]


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        # Mistypings.
        ("keybiard", "keyboard"),
        ("wnidow", "window"),
        ("algorihmt", "algorithm"),
        ("betwen", "between"),
        ("lemonadew", "lemonade"),
        ("fromthe", "from the"),
        ("well-knwon", "well-known"),
        ("elep hant", "elephant"),
        # Misspellings.
        ("fotograf", "photograph"),
        ("nuckle", "knuckle"),
        ("baloon", "balloon"),
        ("sircumstanse", "circumstance"),
        # Affixes.
        ("inpossible", "impossible"),
        ("heroicly", "heroically"),
        ("lazyness", "laziness"),
        ("flexable", "flexible"),
        # Accents and apostrophes.
        ("souflé", "soufflé"),
        ("fiancèe", "fiancée"),
        ("couldnt", "couldn't"),
        ("should'nt", "shouldn't"),
        # Case and apostrophe style.
        ("Wnidow", "Window"),
        ("WNIDOW", "WINDOW"),
        ("WNIDOW's", "WINDOW's"),
        ("WIndow", "Window"),
        ("Fromthe", "From the"),
        ("london", "London"),
        ("lodnon", "London"),
        ("Javascirpt", "JavaScript"),
        ("Iphone", "iPhone"),
        ("coudln’t", "couldn’t"),
        ("COUDLN’T", "COULDN’T"),
        ("soufle\u0301", "soufflé"),
    ],
)
def test_the_word_that_was_meant_comes_first(checker, typed, meant):
    assert menu(checker, typed)[0] == meant


@pytest.mark.parametrize(
    "typed", ["", "'", "😀😀😀", "a" * 1000, "\0", "\ud800x", "\ufdd3\ufdd4", " "]
)
def test_anything_can_be_asked_about(checker, typed):
    assert typed not in menu(checker, typed)


def test_a_menu_is_sorted_distinct_and_limited(checker):
    suggestions = checker.suggest("bal")
    assert len({suggestion.text for suggestion in suggestions}) == 10
    assert [it.cost for it in suggestions] == sorted(it.cost for it in suggestions)
    assert checker.suggest("bal", limit=3) == suggestions[:3]
    assert checker.suggest("bal", limit=0) == []


def test_a_suggestion_knows_its_rules(checker):
    (edit,) = checker.suggest("wnidow")[0].edits
    assert "wnidow".replace(edit.typed, edit.replacement, 1) == "window"
    name, line = edit.source.split(":")
    rules = next(Path(__file__).parents[2].glob(f"rules/*/{name}")).read_text("utf-8").splitlines()
    source, target = edit.rule.split(">")
    assert rules[int(line) - 1].startswith(f"{source}>")
    assert target in rules[int(line) - 1]


def test_ties_break_by_prefix_then_suffix_then_alphabet():
    rules = (rule_table(parse_rules("*>5*", Path("test.rules"))),)
    words = WordList(["axcd", "abzd", "abyd", "zbcd", "abcz"])
    corrector = Corrector(Vocabulary([], [words]), Method(lambda _: rules))
    assert [it.text for it in corrector.candidates("abcd", Reach(9))] == [
        "abcz",
        "abyd",
        "abzd",
        "axcd",
        "zbcd",
    ]

    rules = (rule_table(parse_rules("b>5z\nbc>5yy", Path("test.rules"))),)
    words = WordList(["ayyd", "azcd"])
    corrector = Corrector(Vocabulary([], [words]), Method(lambda _: rules))
    assert [it.text for it in corrector.candidates("abcd", Reach(9))] == ["azcd", "ayyd"]


def test_listed_and_shipped_words_merge_into_one_menu():
    checker = Checker(word_lists=[WordList(["tokio", "Zorvath", "token"])])
    assert menu(checker, "tokoi")[0] == "tokio"
    assert menu(checker, "tokin").count("token") == 1
    assert {"tokio", "token"} <= set(menu(checker, "tokin"))
    assert menu(checker, "zorvaht's")[0] == "Zorvath's"
    assert menu(checker, "withtokio")[0] == "with tokio"


def test_a_forbidden_word_is_never_offered():
    checker = Checker(word_lists=[WordList(forbidden=["window"])])
    for typed in ("wnidow", "Wnidow", "WNIDOW", "thewindow", "window"):
        assert "window" not in " ".join(menu(checker, typed)).lower().split()
    assert menu(checker, "window")


@pytest.mark.parametrize("word", ["fuck", "shitty", "bitches", "faggot"])
def test_an_obscenity_is_accepted_but_never_offered(checker, word):
    assert checker.knows(word)
    for typed in (word + word[-1], word.upper() + "Q", "the" + word):
        assert word not in " ".join(menu(checker, typed)).lower().split()


@pytest.mark.parametrize("word", ["assess", "welfare", "kumquat", "shiitake"])
def test_a_harmless_look_alike_is_offered(checker, word):
    assert word in menu(checker, word[:2] + word[3] + word[2] + word[4:] + "e")
