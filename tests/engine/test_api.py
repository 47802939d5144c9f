"""What programs may rely on."""

import copy
import dataclasses
import json
import pickle
import re
from pathlib import Path

import pytest

import wordmend
from wordmend import Checker, Finding

TEXT = "# wordmend:words zorvikal\nvalue = 'it couldnt be'  # The zorvikla is bigger then mine.\n"


@pytest.mark.parametrize(
    "duplicate",
    [
        copy.copy,
        copy.deepcopy,
        dataclasses.replace,
        lambda it: pickle.loads(pickle.dumps(it)),
        lambda it: Finding(**dataclasses.asdict(it)),
    ],
)
def test_a_copy_of_a_finding_gets_the_same_fixes_from_another_checker(checker, duplicate):
    findings = checker.check(TEXT, language_id="python")
    copies = list(map(duplicate, findings))
    other = Checker()
    menus = [other.fixes(TEXT, it) for it in copies]
    assert copies == findings
    assert [menu[0].text for menu in menus] == ["couldn’t", "zorvikal", "than"]
    assert menus == [checker.fixes(TEXT, it) for it in findings]


def test_a_finding_holds_only_what_json_can(checker):
    (finding,) = checker.check("A wnidow.")
    stored = json.loads(json.dumps(dataclasses.asdict(finding)))
    assert stored.items() >= {"start": 2, "end": 8, "word": "wnidow", "code": "misspelling"}.items()


def test_the_released_names_are_there():
    from wordmend import checker

    released = {"Checker", "Edit", "Finding", "Suggestion", "WordList", "WordmendError"}
    assert released <= set(wordmend.__all__) <= set(vars(wordmend))
    assert checker.Checker is Checker
    for name in ("Finding", "Suggestion", "WordList", "WordmendError"):
        assert getattr(checker, name) is getattr(wordmend, name)


def test_the_example_in_the_manual_holds(capsys):
    manual = (Path(__file__).parents[2] / "docs/api.md").read_text("utf-8")
    exec(re.search("```python\n(.*?)```", manual, re.DOTALL)[1], {})
    assert capsys.readouterr().out == "3 misspelling receive\n28 misspelling tokio\n"
