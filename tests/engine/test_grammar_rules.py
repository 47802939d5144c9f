"""The rules for a sentence: what each finds and writes, and what it leaves alone."""

import pytest

from wordmend import Checker, WordList
from wordmend.service import message_of

SLIPS = {
    "wrong-article": [
        ("It was «a|an» apple.", "It took «a|an» hour.", "She works at «an|a» university."),
        ("«A|An» error is raised.", "Send «a|an» HTTP request.", "It takes «an|a» URL here."),
        ("Use «a|an» 8-bit value.", "Use «an|a» 32-bit value.", "It was «a|an» 11-hour day."),
        ("Draw «a|an» x-axis.", "It raises «a|an» ArgumentError.", 'Give «a|an» "empty" list.'),
        ("Keep «a|an» in-memory copy.", "It is «an|a» one-way street.", "It is «a|an» *odd* one."),
    ],
    "lower-case-pronoun": [("Then «i|I» left early.", "Yes, «i|I» really think so.")],
    "bare-contraction": [
        ("Daemons «wont|won't» terminate them.", "The linker «wont|won't» just discard them."),
        ("«Shes|She's» gone home.",),
    ],
    "contraction-for-possessive": [("Every greenhouse has «it's|its» own water tank.",)],
    "split-word": [
        ("Paint the fence «your self|yourself».", "«Further more|Furthermore», it is slow."),
        ("It is pretty «straight forward|straightforward».",),
    ],
    "noun-for-verb": [
        ("You need to «setup|set up» accounts.", "It will «fallback|fall back» to the default."),
        ("Open it and then «login|log in» to the site.",),
    ],
    "missing-space": [
        ("It has «ended.Then|ended. Then» it began.", "As an «example,the|example, the» cat sat.")
    ],
    "repeated-word": [("She watered the «tomatoes tomatoes|tomatoes» before lunch.",)],
    "stray-capital": [("Please shut the «winDow|window» now.",)],
    "brand-case": [("She filmed it on her «Iphone|iPhone» today.",)],
    "place-case": [("They moved to «new|New» Zealand.", "She left the «united|United» Kingdom.")],
    "neighbouring-key": [
        ("I saw it in «th3|the» garden.", "We «can;t|can't» say.", "It is «n0t|not» a toy."),
        ("She «wouldn;t|wouldn't» say.",),
    ],
    "agreement": [("He «don't|doesn't» know.", "We left because they «was|were» late.")],
    "plural-subject": [("The cells «was|were» sorted.", "Our children «has|have» left.")],
    "verb-form": [
        ("You should «checks|check» it.", "The parser doesn't always «compiles|compile» it."),
        ("It can be «change|changed» later.", "These must be «uphold|upheld»."),
    ],
}
RIGHT = [
    "An MP3, a URL, an hour, a one-off, a European plan, an 18th birthday and an 80% share.",
    "It is a SQL query or an SQL query, a FAQ or an FAQ, a historic or an historic day.",
    "It is a NaN or an NaN, and a 1100 page or an 1100 page book.",
    "Let a be the side. If a equals b, then a and b agree. Plan A ends here. In B, A also holds.",
    "The letter a appears twice, and the a element is a link.",
    "For each i we visit node i, and i can be large. Here i is the index, so i gets larger.",
    "He spoke in cant about it, as was his wont to say.",
    "The hes and the shes were counted.",
    "It came with out of date maps, and hurt your self esteem.",
    "From setup to teardown it is fast. Go to login pages. Should cleanup run first?",
    "Call errors.New to make one, and pass key,value pairs to it.",
    "We had had enough of the big big house, so we want to cache cache keys.",
    "Set the dataBase and the timeOut in it.",
    "They hoped for a new England, and sailed to western Europe.",
    "Use sha1 for the line4 and the h3 of the page.",
    "Does he have a key? One of you is late. We ask that she have one. Let it be.",
    "“He don't know, and they was late,” said the boy.",
    "One of the cells was red. The data is old. The series was long. The options is a table.",
    "Should tests fail, we stop. It can be user defined. There may be concern over it.",
]


def cases():
    for rule, rows in SLIPS.items():
        for text in (text for row in rows for text in row):
            head, rest = text.split("«")
            change, tail = rest.split("»")
            typed, fix = change.split("|")
            yield pytest.param(rule, head + typed + tail, typed, fix, id=text)


@pytest.mark.parametrize(("rule", "text", "typed", "fix"), list(cases()))
def test_a_slip_has_its_rule_and_one_fix(checker, rule, text, typed, fix):
    (finding,) = checker.check(text, language_id="markdown")
    assert (finding.word, finding.code, finding.rule) == (typed, "grammar", rule)
    assert [suggestion.text for suggestion in checker.fixes(text, finding)] == [fix]
    assert "{" not in message_of(finding)


@pytest.mark.parametrize("text", RIGHT)
def test_what_only_looks_like_one_is_left_alone(checker, text):
    assert [found.word for found in checker.check(text) if found.rule in SLIPS] == []


def test_a_message_names_the_fix_on_the_command_line_too(checker):
    assert list(map(message_of, checker.check("It was a apple."))) == ['a: this sound takes "an"']


def test_comments_are_read_and_strings_are_not(checker):
    source = '# It was a apple.\nname = "It was a orange."\n'
    assert [found.start for found in checker.check(source, language_id="python")] == [9]


def test_a_comment_may_name_things_as_its_code_does(checker):
    assert checker.check("# Please shut the winDow now.\n", language_id="python") == []


@pytest.mark.parametrize(
    ("word", "text"),
    [("Iphone", "She filmed it on her Iphone."), ("setup", "You need to setup accounts.")],
)
def test_a_word_that_the_user_lists_stands(word, text):
    assert Checker(word_lists=[WordList([word])]).check(text) == []


def test_a_caller_who_wants_no_wrong_words_gets_no_grammar(checker):
    assert checker.check("It was a apple.", wrong_words=False) == []


def test_a_language_without_a_grammar_has_no_findings(spanish):
    assert [found for found in Checker("es-ES").check("a apple") if found.code == "grammar"] == []


def test_a_sentence_of_another_language_is_left_alone(checker):
    assert "grammar" not in {found.code for found in checker.check("Vamos a estudiar")}


@pytest.mark.parametrize("text", [r"It is a \LaTeX\ example.", r"It is a \myterm{} example."])
def test_an_unknown_macro_may_stand_for_a_word(checker, text):
    assert checker.check(text, language_id="latex") == []


def test_a_declaration_stands_for_none(checker):
    assert [
        found.word for found in checker.check(r"It is a {\bf odd} one.", language_id="latex")
    ] == ["a"]
