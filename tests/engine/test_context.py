import pytest

from wordmend import Checker, WordList


def first_fixes(checker, text):
    return [(it.word, checker.fixes(text, it)[0].text) for it in checker.check(text)]


@pytest.mark.parametrize(
    ("text", "fix"),
    [
        ("He poured a glass of watr.", "water"),
        ("They went to watr with France.", "war"),
        ("I would like a cup of cofe.", "coffee"),
        ("The source cofe is in one file.", "code"),
        ("We rode our biks to school.", "bikes"),
        ("The value has eight biks set.", "bits"),
        ("A very well-knwn fact.", "known"),
    ],
)
def test_the_neighbours_pick_the_word(checker, text, fix):
    assert [found for _, found in first_fixes(checker, text)] == [fix]


def test_context_stops_at_the_end_of_a_sentence(checker):
    def menu(text):
        return checker.fixes(text, checker.check(text)[0])

    assert menu("Go to. Watr. With them") == menu("Go of. Watr. With them")
    assert menu("Go to Watr with them") != menu("Go of Watr with them")


def test_a_word_that_the_document_uses_is_lifted(checker):
    for word in ("marmot", "market"):
        assert first_fixes(checker, f"A {word}, and a {word}. (marmet)") == [("marmet", word)]


def test_a_listed_word_wins_when_it_is_nearer_though_the_model_lacks_it():
    checker = Checker(word_lists=[WordList(["serde"])])
    assert first_fixes(checker, "We use the sedre library.") == [("sedre", "serde")]
    assert first_fixes(checker, "We use the sevrer here.") == [("sevrer", "server")]


def test_a_british_spelling_does_not_pay_for_an_american_model():
    text = "What is your favourite colur?"
    assert first_fixes(Checker("en-GB"), text) == [("colur", "colour")]


@pytest.mark.parametrize(
    ("typed", "meant"), [("newmoanya", "pneumonia"), ("filosofikal", "philosophical")]
)
def test_a_wild_guess_is_found(checker, typed, meant):
    assert meant in [fix.text for fix in checker.suggest(typed, limit=3)]


@pytest.mark.parametrize(
    ("text", "word", "fix"),
    [
        ("Mine is much bigger then yours.", "then", "than"),
        ("I think their is a problem.", "their", "there"),
        ("They lost there keys.", "there", "their"),
        ("Its a long way home.", "Its", "It's"),
        ("The team lost it’s way.", "it’s", "its"),
        ("A letter came form the bank.", "form", "from"),
        ("I do not want to loose my job.", "loose", "lose"),
        ("Please red the manual first.", "red", "read"),
        ("I would like to thank you for you help.", "you", "your"),
        ("He could of gone home.", "could of", "could have"),
        ("I some times go there.", "some times", "sometimes"),
        ("We went tot he shop.", "tot he", "to the"),
        ("She sat in the the garden.", "the the", "the"),
        ("The the garden is green.", "The the", "The"),
        ("She sat in the\nthe garden.", "the\nthe", "the"),
        ("Please open the window window in the kitchen.", "window window", "window"),
    ],
)
def test_a_wrong_word_is_found_where_the_context_is_decisive(checker, text, word, fix):
    assert first_fixes(checker, text) == [(word, fix)]
    assert checker.check(text)[0].code == "wrong-word"
    assert checker.check(text, wrong_words=False) == []


@pytest.mark.parametrize(
    "text",
    [
        "If it is better, then we keep it.",
        "Fill in the form from the bank.",
        "She had had enough, and said that that was all.",
        "There are some times when a loose screw is their fault.",
        "Options\nOptions are listed below.",
        "name    name    value",
        "then",
        "We asked Then Form about the marmot.",
    ],
)
def test_right_text_raises_no_alarm(checker, text):
    assert checker.check(text) == []


@pytest.mark.parametrize(
    ("text", "found"),
    [
        ("We saw th ecat today.", [("th ecat", "the cat")]),
        ("An elep hant is big.", [("elep hant", "elephant")]),
        ("We came to gether here.", [("to gether", "together")]),
        ("We saw teh cat today.", [("teh", "the")]),
    ],
)
def test_a_misplaced_space_is_one_finding(checker, text, found):
    assert first_fixes(checker, text) == found
