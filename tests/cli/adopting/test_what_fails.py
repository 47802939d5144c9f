"""Forbidden phrases fail. Other people's names, and the neighbours of a listed word, do not."""

import pytest


@pytest.mark.parametrize(
    "settings",
    [
        {".wordmend-words.txt": "!leverage -> use, exploit  # Plain words.\n!in order to -> to\n"},
        {"wordmend.toml": 'forbidden-words = ["leverage->use,exploit", "in order to -> to"]'},
        {"cspell.json": '{"flagWords": ["leverage: use, exploit", "in order to->to"]}'},
    ],
    ids=lambda settings: "+".join(settings),
)
def test_replacements_lead_the_menu(write, rows, cli, settings):
    text = "# Leverage it in order\n# to win, in order too.\nx = 'In order to'\n"
    write({"a.py": text, **settings})
    found = [(row["word"], row["suggestions"][:2]) for row in rows() if row["fails"]]
    assert found[0] == ("Leverage", ["Use", "Exploit"])
    assert found[1:] == [("in order\n# to", ["to"]), ("In order to", ["To"])]
    assert cli("suggest", "leverage").stdout.startswith("leverage -> use, exploit")


def test_a_phrase_is_listed_and_removed(cli, personal):
    personal.write_text("!at this point -> now\nzorv\n")
    assert cli("words", "list").stdout == "!at this point -> now\nzorv\n"
    cli("words", "remove", "at this point")
    assert personal.read_text() == "zorv\n"


def test_an_editor_sees_a_new_phrase_and_its_fix(start, project, personal):
    client, uri = start(), (project / "a.md").as_uri()
    personal.write_text("zorv\n")
    client.open(uri, "We stop at this point.\n", "markdown")
    personal.write_text("zorv\n!at this point -> now\n")
    client.open(other := (project / "b.md").as_uri(), "We stop at this point.\n", "markdown")
    assert [found["code"] for found in client.diagnostics(other)] == ["forbidden-word"]


def test_options_do_not_fail(write, failing):
    write({"a.md": "Give -passin and -recieve to it, agian.\n\n-definately a list item\n"})
    write({"a.py": 'run(["openssl", "-passin", "--enviroment"])\n'})
    assert failing() == ["a.md:1 agian", "a.md:3 definately", "a.py:1 enviroment"]


def test_the_names_of_events_and_of_a_tool_s_settings_do_not_fail(write, failing):
    write({"a.js": "video.addEventListener('seeked', () => log('A wnidow.'));\n"})
    write({"pyproject.toml": "[tool.a]\nenviroment = 1\n[other]\nkeybiard = 1\n"})
    assert failing() == ["a.js:1 wnidow", "pyproject.toml:4 keybiard"]


@pytest.mark.parametrize(
    "files",
    [
        {".pre-commit-config.yaml": "repos:\n- repo: local\n  hooks:\n  - id: wnidow\n"},
        {".github/workflows/a.yml": "steps:\n  - run: |\n      cd a\n      uvx wnidow --all\n"},
        {".github/workflows/a.yml": "steps:\n  - uses: someone/wnidow-action@v1\n"},
        {"Makefile": "lint:\n\t@CI=1 wnidow src\n"},
        {"Dockerfile": "RUN apt-get install -y \\\n  curl wnidow\n"},
        {"package.json": '{"scripts": {"lint": "tsc && wnidow ."}}'},
        {"pyproject.toml": "[tool.wnidow]\n"},
        {"tox.ini": "[testenv]\ncommands =\n    wnidow src\n"},
        {"ci.sh": "cat <<END | wnidow\nkeybiard\nEND\ncat a | wnidow\n"},
        {".wnidowrc": ""},
    ],
    ids=lambda files: "+".join(files),
)
def test_a_tool_that_the_project_names_does_not_fail(write, failing, files):
    write({"a.md": "Open the wnidow now.\n\nThe keybiard is here.\n", **files})
    assert failing("a.md") == ["a.md:3 keybiard"]


def test_adding_a_word_makes_no_other_fail(write, rows, cli):
    write({"a.md": "The zorvikaal is ready.\n", "a.py": "my_zorvikaal = 1\n"})
    assert not any(row["fails"] for row in rows())
    cli("words", "add", "--workspace", "zorvikal")
    found = rows()
    assert not any(row["fails"] for row in found)
    assert (found[0]["rule"], found[0]["suggestions"][0]) == ("typo-by-word-list", "zorvikal")
