"""Clients that differ from VS Code and Neovim."""

import pytest

from learned_project import write_project
from lsp_client import RequestError, span

URI = "untitled:one"
NO_LITERALS = {"textDocument": {"codeAction": {}}}


@pytest.mark.parametrize(
    "params",
    [
        {"capabilities": {"textDocument": {"semanticTokens": {"formats": 3}, "hover": []}}},
        {"capabilities": {"general": {"positionEncodings": [[], 7]}, "workspace": "all"}},
        {"capabilities": {"textDocument": {"diagnostic": False}, "general": []}},
        {"capabilities": None, "clientInfo": {}, "trace": [], "locale": 5},
        {"capabilities": {}, "workspaceFolders": [{"uri": "file:///nowhere"}, None]},
    ],
)
def test_what_is_malformed_and_not_needed_does_not_refuse_initialize(start, params):
    client = start(initialize=False)
    client.request("initialize", params)
    client.open(URI, "A wnidow.")
    client.expect(URI, ["wnidow"])


def test_a_client_without_literals_gets_commands_that_work(start, personal):
    client = start(capabilities=NO_LITERALS | {"workspace": {"applyEdit": True}})
    assert client.capabilities["codeActionProvider"] is True
    client.open(URI, text := "😀 A wnidow.")
    menu = {it["title"]: it for it in client.actions(URI, 5)}
    assert all(it.keys() == {"title", "command", "arguments"} for it in menu.values())
    assert {it["command"] for it in menu.values()} <= {
        *client.capabilities["executeCommandProvider"]["commands"]
    }
    fix, add = (
        menu['Replace "wnidow" with "window"'],
        menu['Add "wnidow" to the personal dictionary'],
    )
    client.command(fix["command"], *fix["arguments"])
    (request,) = client.sent("workspace/applyEdit")
    edit = {"range": span(text, 4, 10), "newText": "window"}
    assert request["params"]["edit"] == {"changes": {URI: [edit]}}
    client.command(add["command"], *add["arguments"])
    assert "wnidow" in personal.read_text()

    client.edit(URI, 0, 0, "\n")
    with pytest.raises(RequestError, match="has changed"):
        client.command(fix["command"], *fix["arguments"])


def test_a_client_that_cannot_apply_edits_is_offered_none(start):
    client = start(capabilities=NO_LITERALS)
    client.open(URI, "A wnidow.")
    commands = {it["command"] for it in client.actions(URI, 3)}
    assert commands == {"wordmend.addWord", "wordmend.ignoreWord", "wordmend.forbidWord"}


def test_no_progress_follows_a_refused_token(start, project):
    write_project(project)
    client = start(roots=[project], capabilities={"window": {"workDoneProgress": True}})
    client.answers_requests = False
    client.open(uri := (project / "notes.md").as_uri(), "Use quarbix, not vextrom.", "markdown")
    (request,) = client.wait(lambda: client.sent("window/workDoneProgress/create"))
    client.send(id=request["id"], error={"code": -32603, "message": "no"})
    client.expect(uri, ["vextrom"])
    assert client.sent("$/progress") == []


@pytest.mark.parametrize("key", ["rootUri", "rootPath"])
def test_localhost_and_a_root_path_name_the_workspace(start, tmp_path, key):
    (root := tmp_path / "a föld").mkdir()
    uri = root.as_uri().replace("file://", "file://localhost")
    client = start(**{key: uri if key == "rootUri" else str(root)})
    for document in (f"{uri}/a.md", (root / "a.md").as_uri()):
        described = client.command("wordmend.describe", {"uri": document})
        assert described["workspace"] == str(root / ".wordmend-words.txt")


def test_helix_is_asked_to_refresh(start):
    workspace = {"diagnostic": {"refreshSupport": True}}
    client = start(capabilities={"textDocument": {"diagnostic": {}}, "workspace": workspace})
    client.open(URI, "A wnidow.")
    client.command("wordmend.addWord", {"word": "wnidow"})
    assert client.sent("workspace/diagnostic/refresh")
