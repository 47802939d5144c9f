"""Which rule finds what, and which of two faults that overlap stands."""

import pickle
import random
import re
from pathlib import Path

import pytest

from wordmend import Checker, WordList
from wordmend.detectors import CODES, RULES, Fault, Rule, without_overlaps
from wordmend.detectors._rules import Priority

DOCS = Path(__file__).parents[2] / "docs"
FRENCH = "Nous avons toujours besoin de vous pour faire quelque chose avec cette maison."


@pytest.mark.parametrize(
    ("text", "word", "rule"),
    [
        ("Please open the wnidow now.", "wnidow", "typo"),
        ("Call open_the_wnidow now.", "wnidow", "typo-in-name"),
        ("It doesnt open.", "doesnt", "missing-apostrophe"),
        ("What colour is it?", "colour", "other-dialect"),
        ("We saw an elep hant there.", "elep hant", "misplaced-space"),
        ("We met zxqvw there.", "zxqvw", "unlisted-word"),
        (FRENCH, "avons", "other-language"),
        ("It is much bigger then yours.", "then", "confused-word"),
        ("Please send it tot he server.", "tot he", "confused-space"),
        ("Open the the door.", "the the", "doubled-word"),
        ("We could of done it.", "could of", "fixed-phrase"),
        ("We utilize it.", "utilize", "forbidden"),
    ],
)
def test_a_finding_names_its_rule(text, word, rule):
    checker = Checker("en-US", word_lists=[WordList(forbidden=["utilize"])])
    (finding,) = checker.check(text)
    assert (finding.word, finding.rule, finding.code) == (word, rule, RULES[rule].code)
    assert pickle.loads(pickle.dumps(finding)).rule == rule


def test_the_manual_lists_every_rule_with_its_code():
    rows = re.findall(r"(?m)^\| `([a-z-]+)` \| `([a-z-]+)` \|", (DOCS / "checking.md").read_text())
    assert dict(rows) == {rule.id: rule.code for rule in RULES.values()}
    assert {rule.code for rule in RULES.values()} == set(CODES)
    assert not RULES.keys() & CODES.keys()  # `severities` takes both.


def test_the_example_on_the_architecture_page_is_the_real_check():
    example = re.search(r"(?s)```python\n(.*?)```", (DOCS / "architecture.md").read_text())[1]
    assert example in (DOCS.parent / "engine/wordmend/detectors/doubled.py").read_text()


def fault(start, end, priority, code="misspelling"):
    return Fault(start, end, Rule("a", code, priority))


@pytest.mark.parametrize(
    ("winner", "loser"),
    [
        (fault(4, 6, Priority.USER), fault(0, 9, Priority.PHRASE)),
        (fault(0, 5, Priority.PHRASE), fault(4, 20, Priority.PHRASE)),
        (fault(0, 9, Priority.PHRASE), fault(0, 5, Priority.PHRASE)),
        (fault(0, 9, Priority.LANGUAGE, code=None), fault(3, 5, Priority.WORD)),
    ],
)
def test_priority_wins_and_then_the_first_and_then_the_longer(winner, loser):
    assert without_overlaps([winner, loser]) == without_overlaps([loser, winner]) == [winner]


def test_a_fault_that_lost_silences_no_other():
    first, second, third = (fault(start, start + 5, Priority.PHRASE) for start in (0, 3, 6))
    assert without_overlaps([third, second, first]) == [first, third]


def test_an_exemption_silences_only_lower_priorities_and_always_stands():
    exemption = fault(0, 20, Priority.LANGUAGE, code=None)
    higher, equal = fault(2, 4, Priority.USER), fault(6, 8, Priority.LANGUAGE)
    faults = [fault(10, 12, Priority.WORD), equal, higher, exemption]
    assert without_overlaps(faults) == [exemption, higher, equal]


def test_what_stands_never_overlaps_and_nothing_is_dropped_without_cause():
    chance = random.Random(1)
    for _ in range(300):
        starts = chance.choices(range(30), k=8)
        faults = {fault(at, at + chance.randint(1, 6), chance.choice([*Priority])) for at in starts}
        standing = without_overlaps(faults)
        for one in faults:
            met = [other for other in standing if one.start < other.end and other.start < one.end]
            if one in standing:
                assert met == [one]
            else:
                assert any(other.rule.priority <= one.rule.priority for other in met)


def test_a_forbidden_word_is_reported_in_text_that_is_not_judged():
    checker = Checker(word_lists=[WordList(forbidden=["maison"])])
    assert [finding.rule for finding in checker.check(FRENCH)] == ["other-language", "forbidden"]


def test_a_doubled_word_in_the_wrong_case_is_left_to_its_own_rule(checker):
    (finding,) = checker.check("He speaks English english well.")
    assert finding.word == "english"
