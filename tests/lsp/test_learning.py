import json

import pytest

from learned_project import write_project
from lsp_client import flagged

PROGRESS = {"window": {"workDoneProgress": True}}
TEXT = "Use quarbix, not vextrom, in a wnidow."


def test_the_server_learns_in_the_background_with_progress_and_follows_saves(start, project):
    write_project(project)
    client = start(roots=[project], capabilities={"window": {"workDoneProgress": True}})
    uri = (project / "notes.md").as_uri()
    client.answers_requests = False  # The index is not taken until its progress token is accepted.
    client.open(uri, "Use quarbix, not vextrom.", "markdown")
    assert client.diagnostics(uri) == []
    (request,) = client.wait(lambda: client.sent("window/workDoneProgress/create"))
    client.answers_requests = True
    client.send(id=request["id"], result=None)
    client.expect(uri, ["vextrom"])
    kinds = [message["params"]["value"]["kind"] for message in client.sent("$/progress")]
    assert (kinds[0], kinds[-1]) == ("begin", "end")

    (project / "vextrom.md").touch()
    change = {"uri": (project / "vextrom.md").as_uri(), "type": 1}
    client.notify("workspace/didChangeWatchedFiles", {"changes": [change]})
    client.expect(uri, [])
    (project / "vextrom.md").unlink()
    client.notify("textDocument/didSave", {"textDocument": {"uri": uri}})
    client.expect(uri, ["vextrom"])

    client.notify("workspace/didChangeConfiguration", {"settings": {"wordmend": {"learn": False}}})
    client.expect(uri, ["quarbix", "vextrom"])
    assert client.shown() == []


def test_an_editor_that_never_accepts_progress_gets_the_index(start, project, time_limits):
    time_limits(progress=0.01)
    write_project(project)
    client = start(roots=[project], capabilities={"window": {"workDoneProgress": True}})
    client.answers_requests = False
    client.open(uri := (project / "notes.md").as_uri(), "Use quarbix, not vextrom.", "markdown")
    client.expect(uri, ["vextrom"])


def release_index(client):
    (request,) = client.wait(lambda: client.sent("window/workDoneProgress/create"))
    client.answers_requests = True
    client.send(id=request["id"], result=None)


def test_what_is_sure_shows_at_once_and_a_project_s_term_never(start, project):
    write_project(project)
    client = start(roots=[project], capabilities=PROGRESS)
    client.answers_requests = False
    client.open(uri := (project / "notes.md").as_uri(), TEXT, "markdown")
    client.expect(uri, ["wnidow"])
    release_index(client)
    client.expect(uri, ["vextrom", "wnidow"])
    assert not any("quarbix" in flagged(it) for it in client.publications(uri))


def test_an_editor_that_pulls_is_asked_again_for_what_was_held_back(start, project):
    write_project(project)
    workspace = {"diagnostics": {"refreshSupport": True}}
    pulls = {"textDocument": {"diagnostic": {}}, "workspace": workspace}
    client = start(roots=[project], capabilities=PROGRESS | pulls)
    client.answers_requests = False
    client.open(uri := (project / "notes.md").as_uri(), "Use quarbix, not vextrom.", "markdown")
    assert client.pull(uri) == []
    release_index(client)
    client.wait(lambda: client.sent("workspace/diagnostic/refresh"))
    assert flagged(client.pull(uri)) == ["vextrom"]


def test_nothing_is_held_back_from_an_editor_that_cannot_be_told_later(start, project):
    write_project(project)
    client = start(roots=[project], capabilities=PROGRESS | {"textDocument": {"diagnostic": {}}})
    client.answers_requests = False
    client.open(uri := (project / "notes.md").as_uri(), TEXT, "markdown")
    assert flagged(client.pull(uri)) == ["quarbix", "vextrom", "wnidow"]


def test_holding_back_ends_when_indexing_fails(start, project, patch_programs):
    patch_programs(
        "wordmend_server.workspace.index._index", "index_project = lambda *_: os._exit(1)"
    )
    client = start(roots=[project])
    client.open(uri := (project / "notes.md").as_uri(), TEXT, "markdown")
    client.expect(uri, ["quarbix", "vextrom", "wnidow"])
    client.expect_message("could not be learned")


@pytest.mark.parametrize("is_opened", [False, True])
def test_the_home_folder_is_not_indexed_but_a_project_in_it_is(start, home, is_opened):
    for folder in (home, home / "work"):
        (folder / ".git").mkdir(parents=True)
        write_project(folder)
    client = start(roots=[home] * is_opened)
    client.open(uri := (home / "notes.md").as_uri(), TEXT, "markdown")
    client.open(inner := (home / "work/notes.md").as_uri(), TEXT, "markdown")
    client.expect(inner, ["vextrom", "wnidow"])
    client.expect(uri, ["quarbix", "vextrom", "wnidow"])
    assert all("quarbix" in flagged(it) for it in client.publications(uri))


def test_the_editor_s_exclude_reaches_the_index(start, project):
    write_project(project)
    client = start(roots=[project])
    client.open(uri := (project / "notes.md").as_uri(), TEXT, "markdown")
    client.expect(uri, ["vextrom", "wnidow"])
    settings = {"wordmend": {"exclude": ["page*.md"]}}
    client.notify("workspace/didChangeConfiguration", {"settings": settings})
    client.expect(uri, ["quarbix", "vextrom", "wnidow"])


def codes_on_the_command_line(cli, path, cwd):
    lines = cli("check", "--format", "json", str(path), cwd=cwd).stdout.splitlines()
    return {row["word"]: row["code"] for row in map(json.loads, lines)}


@pytest.mark.parametrize("layout", ["unmarked", "part of a repository", "holds a repository"])
def test_the_editor_and_the_command_line_learn_from_the_same_folder(
    start, cli, tmp_path, home, layout
):
    book = tmp_path / "shelf/book"
    (book / "part").mkdir(parents=True)
    opened = {"unmarked": [], "part of a repository": [book / "part"]}.get(layout, [book.parent])
    if layout != "unmarked":
        (book / ".git").mkdir()
    (book.parent / "vextrom.md").touch()  # Outside the project, so it excuses nothing.
    write_project(book)
    chapter = book / ("part/one.md" if layout == "part of a repository" else "one.md")
    chapter.write_text(TEXT)
    client = start(roots=opened)
    client.open(chapter.as_uri(), TEXT, "markdown")
    codes = [item["code"] for item in client.expect(chapter.as_uri(), ["vextrom", "wnidow"])]
    for cwd in (chapter.parent, home):
        found = codes_on_the_command_line(cli, chapter, cwd)
        assert found == dict(zip(["vextrom", "wnidow"], codes, strict=True))


def test_the_folder_in_which_the_editor_was_started_is_learned(start, tmp_path, monkeypatch):
    (tmp_path / "book/part").mkdir(parents=True)
    write_project(tmp_path / "book")
    monkeypatch.chdir(tmp_path / "book")
    client = start()
    client.open(uri := (tmp_path / "book/part/one.md").as_uri(), TEXT, "markdown")
    client.expect(uri, ["vextrom", "wnidow"])


def test_a_hidden_folder_is_not_learned_unasked(start, home):
    (home / ".keys").mkdir()
    write_project(home / ".keys")
    client = start()
    client.open(uri := (home / ".keys/notes.md").as_uri(), TEXT, "markdown")
    client.expect(uri, ["quarbix", "vextrom", "wnidow"])


def test_a_folder_s_exclude_holds_when_the_project_is_larger(start, project):
    (inner := project / "docs").mkdir()
    write_project(inner)
    client = start(initialize=False)
    client.configuration[inner.as_uri()] = {"exclude": ["page*.md"]}
    client.initialize(roots=[inner], capabilities={"workspace": {"configuration": True}})
    client.open(uri := (inner / "notes.md").as_uri(), TEXT, "markdown")
    client.expect(uri, ["quarbix", "vextrom", "wnidow"])


def test_an_unsaved_document_teaches_its_names_as_they_are_typed(start):
    client, uri = start(), "untitled:Untitled-1"
    text = "We met Ysolmar at dawn.\n\nThen we let Ysolmar pass.\n\n"
    client.open(uri, text, "markdown")
    client.expect(uri, ["Ysolmar", "Ysolmar"])
    client.edit(
        uri, len(text), len(text), more := "So long, Ysolmar! That night Ysomlar was gone.\n"
    )
    client.expect(uri, ["Ysomlar"])
    first = client.actions(uri, (text + more).index("Ysomlar"))[0]
    assert first["title"] == 'Replace "Ysomlar" with "Ysolmar"'
    client.notify("workspace/didChangeConfiguration", {"settings": {"wordmend": {"learn": False}}})
    client.expect(uri, ["Ysolmar", "Ysolmar", "Ysolmar", "Ysomlar"])
