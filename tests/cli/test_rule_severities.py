"""`severities` takes the id of a rule, which wins over its code."""

import json

import pytest

TEXT = "Open the the wnidow. It is much bigger then yours.\n"


def levels(cli, project, severities):
    (project / "a.txt").write_text(TEXT)
    (project / "wordmend.toml").write_text(f"fail-on = []\n[severities]\n{severities}\n")
    (run,) = json.loads(cli("check", "--format", "sarif", "a.txt").stdout)["runs"]
    return [(result["ruleId"], result["level"]) for result in run["results"]]


@pytest.mark.parametrize(
    ("severities", "expected"),
    [
        ('doubled-word = "off"', [("misspelling", "warning"), ("wrong-word", "warning")]),
        (
            'wrong-word = "off"\ndoubled-word = "error"',
            [("wrong-word", "error"), ("misspelling", "warning")],
        ),
        (
            'wrong-word = "hint"\nconfused-word = "error"\ntypo = "off"',
            [("wrong-word", "note"), ("wrong-word", "error")],
        ),
    ],
)
def test_a_rule_wins_over_its_code(cli, project, severities, expected):
    assert levels(cli, project, severities) == expected


def test_a_mistyped_rule_is_named(cli, project):
    (project / "wordmend.toml").write_text('severities = { double-word = "off" }\n')
    (project / "a.md").write_text("Open the door.\n")
    done = cli("check")
    assert done.returncode == 2
    assert "did you mean 'doubled-word'?" in done.stderr
