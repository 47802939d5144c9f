import pytest

from learned_project import write_project
from lsp_client import RequestError, flagged

CHECK = "wordmend.checkWorkspace"
PROGRESS = {"window": {"workDoneProgress": True}}


def on_disk(client, project):
    """The words that stand flagged in each file that is not open."""
    published = (it["params"] for it in client.sent("textDocument/publishDiagnostics"))
    latest = {it["uri"]: it for it in published}
    return {
        uri.removeprefix(project.as_uri() + "/"): flagged(it["diagnostics"])
        for uri, it in latest.items()
        if it["diagnostics"] and "version" not in it
    }


def test_it_checks_the_files_that_the_command_line_finds(start, project):
    for name in ("a.md", "b.txt", "ignored.md", "left-out.md", ".hidden.md", "open.md"):
        (project / name).write_text("A wnidow.\n")
    (project / ".gitignore").write_text("ignored.md\n")
    (project / "right.md").write_text("A window.\n")
    (project / "picture.png").write_bytes(b"\0\0wnidow")
    options = {"exclude": ["left-out.md"]}
    client = start(roots=[project], capabilities=PROGRESS, initializationOptions=options)
    client.open((project / "open.md").as_uri(), "A keybiard, a keybiard.")
    assert client.command(CHECK, {}) == {"files": 4, "findings": 4}
    assert on_disk(client, project) == {"a.md": ["wnidow"], "b.txt": ["wnidow"]}
    assert client.sent("$/progress")[-1]["params"]["value"]["kind"] == "end"
    assert client.shown() == []

    (project / "a.md").unlink()
    assert client.command(CHECK, {"uri": project.as_uri()}) == {"files": 3, "findings": 3}
    assert on_disk(client, project) == {"b.txt": ["wnidow"]}


def test_it_waits_for_the_project_s_own_words(start, project):
    write_project(project)
    (project / "notes.md").write_text("Use quarbix, not vextrom.")
    client = start(roots=[project])
    client.command(CHECK, {})
    assert on_disk(client, project)["notes.md"] == ["vextrom"]


def test_its_findings_follow_the_words_and_the_files(start, project):
    (project / "a.md").write_text("A wnidow, a vextrom, a keybiard.\n")
    client, uri = start(roots=[project]), (project / "a.md").as_uri()
    client.command(CHECK, {})
    client.command("wordmend.addWord", {"word": "vextrom"})
    client.wait(lambda: on_disk(client, project) == {"a.md": ["wnidow", "keybiard"]})
    (project / "a.md").write_text("A wnidow.\n")
    client.notify("workspace/didChangeWatchedFiles", {"changes": [{"uri": uri, "type": 2}]})
    client.wait(lambda: on_disk(client, project) == {"a.md": ["wnidow"]})
    client.open(uri, "A keybiard.")
    client.expect(uri, ["keybiard"])
    client.close(uri)
    client.wait(lambda: on_disk(client, project) == {"a.md": ["wnidow"]})


def test_an_editor_that_pulls_does_not_get_an_opened_file_s_findings_twice(start, project):
    (project / "a.md").write_text("A wnidow.\n")
    client = start(roots=[project], capabilities={"textDocument": {"diagnostic": {}}})
    client.command(CHECK, {})
    client.open(uri := (project / "a.md").as_uri(), "A wnidow.\n")
    assert flagged(client.pull(uri)) == ["wnidow"]
    assert on_disk(client, project) == {}


@pytest.mark.parametrize("by_progress", [False, True])
def test_typing_goes_on_meanwhile_and_it_can_be_cancelled(
    start, project, patch_programs, by_progress
):
    endless = "def _endless(*_):\n    while True: yield\nSurvey._scan = _endless"
    patch_programs("wordmend_server.lsp._survey", endless)
    (project / "a.md").write_text("A wnidow.\n")
    client = start(roots=[project], capabilities=PROGRESS, initializationOptions={"learn": False})
    number = client.begin("workspace/executeCommand", {"command": CHECK, "arguments": [{}]})
    begun = client.wait(lambda: client.sent("$/progress"))[0]["params"]
    assert begun["value"]["cancellable"]
    client.open("untitled:one", "A keybiard.")
    client.expect("untitled:one", ["keybiard"])
    if by_progress:
        client.notify("window/workDoneProgress/cancel", {"token": begun["token"]})
    else:
        client.notify("$/cancelRequest", {"id": number})
    with pytest.raises(RequestError) as raised:
        client.answer(number)
    assert raised.value.code == -32800
    client.wait(lambda: client.sent("$/progress")[-1]["params"]["value"]["kind"] == "end")


def test_without_a_workspace_it_says_so(start):
    with pytest.raises(RequestError, match="no workspace"):
        start().command(CHECK, {})
