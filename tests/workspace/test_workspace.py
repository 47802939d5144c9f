from itertools import filterfalse

import pytest

from wordmend_server.workspace._workspace import Workspace


@pytest.fixture
def problems():
    return []


@pytest.fixture
def workspace(problems):
    return Workspace(lambda problem: problems.append(problem.message))


def test_settings_apply_in_order(workspace, personal, project):
    def languages(**layers):
        workspace.refresh()
        return workspace.setup(project / "docs", **layers).settings.languages

    editor, flags = [{"languages": ("en-CA",)}], [{"languages": ("en-US", "en-GB")}]
    assert languages() == ()
    personal.with_name("wordmend.toml").write_text('languages = ["en-GB"]')
    assert languages() == ("en-GB",)
    assert languages(editor=editor) == ("en-CA",)
    (project / "pyproject.toml").write_text('[tool.wordmend]\nlanguages = ["en-AU"]')
    assert languages(editor=editor) == ("en-AU",)
    assert languages(editor=editor, flags=flags) == ("en-US", "en-GB")


def test_the_nearest_project_settings_win_and_severities_merge(workspace, personal, project):
    personal.with_name("wordmend.toml").write_text('severities.misspelling = "error"')
    (project / "wordmend.toml").write_text('languages = ["en-GB"]')
    (project / "a/b").mkdir(parents=True)
    (project / "a/wordmend.toml").write_text('severities.unknown-word = "off"')
    (project / "a/b/pyproject.toml").write_text("[project]\ndependencies = ['wordmend']")
    settings = workspace.setup(project / "a/b").settings
    assert settings.languages == ()
    assert settings.severities == {"misspelling": "error", "unknown-word": "off"}


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ('language = "en-US"', "unknown setting 'language'; did you mean 'languages'?"),
        ('languages = "en-US"', "languages: expected a list of strings"),
        ('languages = ["Klingon"]', "languages: 'Klingon' is not a language tag"),
        ('severities.misspelling = "loud"', "severities: unknown severity 'loud'"),
        ("languages = [", "not valid TOML"),
    ],
)
def test_bad_settings_are_named_once_and_the_last_good_ones_stay(
    workspace, problems, project, text, complaint
):
    path = project / "wordmend.toml"
    path.write_text('languages = ["en-GB"]')
    workspace.setup(project)
    path.write_text(text)
    assert not workspace.refresh()
    assert not workspace.refresh()
    assert workspace.setup(project).settings.languages == ("en-GB",)
    (problem,) = problems
    assert problem.startswith(f"{path}: {complaint}")


def test_word_lists_add_up_from_every_folder_above(workspace, personal, project):
    personal.write_text("zorv\n")
    (project / "inner").mkdir()
    (project / ".wordmend-words.txt").write_text("zarv\n")
    (project / "inner/.wordmend-words.txt").write_text("zirv\n")

    def unknown(folder):
        return list(filterfalse(workspace.setup(folder).engine.why_known, ["zorv", "zarv", "zirv"]))

    assert unknown(project / "inner") == []
    assert unknown(project) == ["zirv"]
    assert unknown(None) == ["zarv", "zirv"]


def test_an_edit_of_the_same_size_in_the_same_instant_is_seen(workspace, personal):
    for word in ["zorv", "zarv", "zirv"] * 5:
        personal.write_text(f"{word}\n")
        workspace.refresh()
        engine = workspace.setup(None).engine
        assert [it for it in ("zorv", "zarv", "zirv") if engine.why_known(it)] == [word]


def test_a_list_that_goes_bad_keeps_its_words(workspace, problems, personal):
    personal.write_text("zorv\n")
    workspace.setup(None)
    personal.write_bytes(b"\0\0\0")
    workspace.refresh()
    assert workspace.setup(None).engine.why_known("zorv")
    assert problems == [f"{personal}: not a text file"]


@pytest.mark.parametrize(
    "name", ["docs/wordmend.toml", "lists/own.txt", ".vscode/cspell.json", ".config/cspell.json"]
)
def test_what_bears_on_an_open_document_is_followed_when_other_folders_are_let_go(
    workspace, project, name
):
    for folder in ("docs", "lists", ".vscode", ".config", "closed"):
        (project / folder).mkdir()
    (project / "wordmend.toml").write_text('word-lists = ["lists/own.txt"]')
    for path in (project / "lists/own.txt", project / "closed/.wordmend-words.txt"):
        path.write_text("zorvath")
    if name.startswith(".vscode"):
        (project / name).write_text("{}")
    for folder in ("docs", "closed", *map(str, range(100))):
        workspace.setup(project / folder)
    workspace.keep_only([project / "docs"])

    (project / "closed/.wordmend-words.txt").write_text("plonkit")
    assert not workspace.refresh()
    (project / name).write_text('{"words": ["plonkit"]}' if name.endswith(".json") else "")
    assert workspace.refresh()


@pytest.mark.parametrize(
    ("name", "text"),
    [
        (".wordmend-words.txt", "zorvath"),
        ("wordmend.toml", 'words = ["zorvath"]'),
        ("pyproject.toml", 'tool.wordmend.words = ["zorvath"]'),
        ("package.json", '{"cspell": {"words": ["zorvath"]}}'),
        (".config/cspell.json", '{"words": ["zorvath"]}'),
        (".vscode/settings.json", '{"cSpell.words": ["zorvath"]}'),
    ],
)
def test_words_appear_move_and_vanish_in_the_folders_above(workspace, project, name, text):
    def is_known():
        workspace.refresh()
        return bool(workspace.setup(project / "a/b").engine.why_known("zorvath"))

    (project / "a/b").mkdir(parents=True)
    (path := project / "other" / name).parent.mkdir(parents=True)
    path.write_text(text)
    assert not is_known()
    for folder, expected in (("a", True), ("", True), ("other", False)):
        (project / folder / name).parent.mkdir(exist_ok=True)
        path = path.rename(project / folder / name)
        assert is_known() == expected
