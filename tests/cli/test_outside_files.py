"""A project can name any file, or link to it. Nothing of a file outside it is ever shown."""

import json

import pytest

from wordmend_server.workspace import Workspace

SECRET = "zorvathian"
LINES = f"{SECRET}\npassword = {SECRET} x\n"
TEXT = "A zorvathain, and a wnidow.\n"
DICTIONARY = {"dictionaries": ["d"], "dictionaryDefinitions": [{"name": "d", "path": "../s.txt"}]}
IMPORT = {"cspell.json": '{"import": "../s.json"}'}
DIC = {"s.dic": f"1\n{SECRET}\n", "s.aff": "SET UTF-8\n"}

# The project's files, those outside it, and the links from the one to the other.
CASES = {
    "word list": ({"wordmend.toml": 'word-lists = ["../s.txt"]'}, {"s.txt": LINES}, {}),
    "override": (
        {"wordmend.toml": '[[overrides]]\nfiles = ["*"]\nword-lists = ["../s.txt"]'},
        {"s.txt": LINES},
        {},
    ),
    "git's folder": (
        {"wordmend.toml": 'word-lists = [".git/config"]', ".git/config": LINES},
        {},
        {},
    ),
    "linked list": ({}, {"s.txt": LINES}, {".wordmend-words.txt": "s.txt"}),
    "linked folder": (
        {"wordmend.toml": 'word-lists = [".up/s.txt"]'},
        {"s.txt": LINES},
        {".up": "."},
    ),
    "rules": ({"wordmend.toml": 'rules = [".a.rules"]'}, {"s": LINES}, {".a.rules": "s"}),
    "bad settings": ({}, {"s": f"{SECRET} = 1"}, {"wordmend.toml": "s"}),
    "linked settings": (
        {},
        {"s": f'words = ["{SECRET}"]\nword-lists = ["{SECRET}"]'},
        {"wordmend.toml": "s"},
    ),
    "linked language": ({}, {"s": f'languages = ["{SECRET}.dic"]'}, {"wordmend.toml": "s"}),
    "cspell dictionary": ({"cspell.json": json.dumps(DICTIONARY)}, {"s.txt": LINES}, {}),
    "bad import": ({"cspell.json": '{"import": "../s.yaml"}'}, {"s.yaml": f"a: b: {SECRET}"}, {}),
    "import": (
        IMPORT,
        {
            "s.json": json.dumps(
                {
                    SECRET: 1,
                    "words": [SECRET],
                    "language": SECRET,
                    "import": [SECRET, f"./{SECRET}"],
                }
            )
        },
        {},
    ),
    "language": ({"wordmend.toml": 'languages = ["en-US", "../s.dic"]'}, DIC, {}),
    "only language": ({"wordmend.toml": 'languages = ["../s.dic"]'}, DIC, {}),
    "bad language": (
        {"wordmend.toml": 'languages = [".a.dic"]', ".a.dic": "1\na\n"},
        {"s": f"SET {SECRET}\n"},
        {".a.aff": "s"},
    ),
}


@pytest.mark.parametrize("name", CASES)
def test_no_message_or_suggestion_quotes_it(cli, project, name):
    inside, outside, links = CASES[name]
    for folder, files in ((project, {"a.txt": TEXT, **inside}), (project.parent, outside)):
        for path, text in files.items():
            (folder / path).write_text(text)
    for path, target in links.items():
        (project / path).symlink_to(project.parent / target)
    for arguments in (["check", "--format", "json", "a.txt"], ["suggest", "zorvathain"]):
        done = cli(*arguments)
        assert done.stdout or done.stderr
        assert SECRET not in (done.stdout + done.stderr).lower()


def test_its_words_are_still_accepted(cli, project):
    (project.parent / "s.txt").write_text("wnidow\ntwo words\n")
    (project / "wordmend.toml").write_text('word-lists = ["../s.txt"]')
    done = cli("check", "-", stdin=b"A wnidow.")
    assert done.returncode == 0
    assert "s.txt: is partly skipped" in done.stderr


@pytest.mark.parametrize("is_users", [True, False])
def test_the_user_s_files_and_the_project_s_own_are_quoted(cli, project, personal, is_users):
    folder = project.parent if is_users else project
    (folder / "s.txt").write_text(LINES)
    for settings in (project, *[personal.parent] * is_users):
        (settings / "wordmend.toml").write_text(f"word-lists = ['{folder / 's.txt'}']", "utf-8")
    done = cli("suggest", "zorvathain")
    assert SECRET in done.stdout
    assert f"password = {SECRET}" in done.stderr


def test_a_list_that_becomes_a_link_is_no_longer_quoted(project):
    problems = []
    workspace, words = Workspace(problems.append), project / ".wordmend-words.txt"
    words.write_text("zarvik\n")
    workspace.setup(project)
    (project.parent / "s.txt").write_text(LINES)
    words.unlink()
    words.symlink_to(project.parent / "s.txt")
    assert workspace.refresh()
    workspace.setup(project)
    assert problems
    assert SECRET not in str(problems)


SLOW = f"/(a|aa)+$|{SECRET}/"  # No machine could finish it.
SLOW_TEXT = "<!-- cspell:ignoreRegExp named -->\n" + "a" * 80 + "b"


@pytest.mark.parametrize("is_inside", [True, False])
@pytest.mark.parametrize(
    ("name", "settings"),
    [
        ("cspell.json", json.dumps({"ignoreRegExpList": [SLOW]})),
        ("cspell.json", json.dumps({"includeRegExpList": [SLOW.strip("/")]})),
        ("cspell.json", json.dumps({"patterns": [{"name": "named", "pattern": SLOW}]})),
        ("wordmend.toml", f"ignore-patterns = ['{SLOW}']"),
    ],
)
def test_a_slow_pattern_is_quoted_only_from_inside(
    cli, project, time_limits, name, settings, is_inside
):
    time_limits(pattern=0.2)
    source = (project if is_inside else project.parent) / f"s-{name}"
    source.write_text(settings)
    if name == "cspell.json":
        (project / name).write_text(json.dumps({"import": str(source)}))
    else:
        (project / name).symlink_to(source)
    (project / "a.md").write_text(SLOW_TEXT)
    warnings = cli("check", "a.md").stderr
    assert "too long, so it is skipped" in warnings
    assert (SECRET in warnings) == is_inside


def all_that_is_shown(client, folder):
    uri = (folder / "a.txt").as_uri()
    client.open(uri, f"{TEXT}A {SECRET}.")
    client.expect(uri, ["zorvathain", "wnidow"])
    return str([[it["title"] for it in client.actions(uri, 3)], client.shown()])


@pytest.mark.parametrize("way", ["initial", "pushed", "pulled"])
def test_an_editor_s_settings_may_come_from_the_project(start, project, way):
    (project.parent / "s.txt").write_text(LINES)
    settings = {"word-lists": ["../s.txt"]}
    client = start(initialize=False)
    client.configuration = {project.as_uri(): settings}
    client.initialize(
        roots=[project],
        capabilities={"workspace": {"configuration": way == "pulled"}},
        initializationOptions=settings if way == "initial" else {},
    )
    if way == "pushed":
        client.notify("workspace/didChangeConfiguration", {"settings": {"wordmend": settings}})
    assert SECRET not in all_that_is_shown(client, project)


@pytest.mark.parametrize(
    ("named", "folder", "is_shown"),
    [
        ("../s.txt", "..", False),  # The document's own folder does not widen the project.
        ("../s.add", ".", True),
        ("link.add", ".", False),
        ("s.txt", ".", True),
    ],
)
def test_which_of_an_editor_s_lists_are_suggested(start, project, named, folder, is_shown):
    for name in ("s.txt", "../s.txt", "../s.add"):
        (project / name).write_text(LINES)
    (project / "link.add").symlink_to(project.parent / "s.txt")
    client = start(roots=[project], initializationOptions={"word-lists": [named]})
    assert (SECRET in all_that_is_shown(client, (project / folder).resolve())) == is_shown
