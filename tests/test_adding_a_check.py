"""A new check, with a new code, reaches both front ends from the engine alone."""

import json

import pytest

URI = "untitled:one"
TEXT = "At the end of\nthe day, it works. *At the end* of the day, it does.\n"

NEW_CODE = 'CODES["cliche"] = Code("A cliché", "It is worn.", "Cut it.", Failing.IF_STRICT)'
NEW_CHECK = """
from wordmend.detectors._rules import Fault, Priority, Rule

WORN = Rule("worn-phrase", "cliche", Priority.PHRASE, "{word}: worn", "{word}: try {fix}", "error")

class Cliches(Detector):
    rules, reads_sentences = (WORN,), True

    def detect(self, passage, context):
        for at in range(len(passage.keys)):
            if passage.keys[at : at + 6] == "at the end of the day".split():
                yield Fault(passage.word(at).start, passage.word(at + 5).end, WORN, "finally")

DETECTORS.insert(2, Cliches())
RULES[WORN.id] = WORN
"""


@pytest.fixture(autouse=True)
def new_check(patch_programs, project):
    patch_programs("wordmend.detectors._codes", NEW_CODE)
    patch_programs("wordmend.detectors._registry", NEW_CHECK)
    (project / "a.md").write_text(TEXT)


def test_the_command_line_reports_its_six_words_but_not_across_markup(cli, project):
    done = cli("check", "--format", "json")
    (row,) = map(json.loads, done.stdout.splitlines())
    assert (row["word"], row["code"], row["rule"]) == (TEXT[:21], "cliche", "worn-phrase")
    assert (row["suggestions"], row["message"]) == (["Finally"], "At the end of the day: worn")
    assert (done.returncode, cli("check", "--strict").returncode) == (0, 1)
    cli("check", "--fix")
    assert (project / "a.md").read_text() == TEXT


def test_sarif_describes_its_code(cli):
    (run,) = json.loads(cli("check", "--format", "sarif").stdout)["runs"]
    assert [(result["ruleId"], result["level"]) for result in run["results"]] == [
        ("cliche", "error")
    ]
    described = {rule["id"]: rule["help"]["text"] for rule in run["tool"]["driver"]["rules"]}
    assert described["cliche"] == "Cut it."


@pytest.mark.parametrize("name", ["cliche", "worn-phrase"])
def test_the_settings_take_its_code_and_its_rule(cli, project, name):
    (project / "wordmend.toml").write_text(f'severities = {{ {name} = "off" }}\n')
    done = cli("check", "--strict", "a.md")
    assert (done.returncode, done.stdout, done.stderr) == (0, "", "")


def test_the_server_underlines_it_and_offers_its_fix(start):
    client = start()
    client.open(URI, TEXT, "markdown")
    (found,) = client.diagnostics(URI)
    assert (found["code"], found["severity"]) == ("cliche", 1)
    assert found["range"]["end"] == {"line": 1, "character": 7}
    context = {"diagnostics": []}
    asked = {"textDocument": {"uri": URI}, "range": found["range"], "context": context}
    titles = [action["title"] for action in client.request("textDocument/codeAction", asked)]
    assert titles[0] == 'Replace "At the end of the day" with "Finally"'
    assert not any(title.startswith("Add") for title in titles)
