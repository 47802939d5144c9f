"""What goes wrong around the server is said once, and ends nothing."""

import pytest

from lsp_client import RequestError

URI = "untitled:one"


def test_a_limit_is_named_once_through_edits(start):
    client = start(initializationOptions={"limits": {"findings": 2}})
    client.open(URI, "wrod, wrod, wrod, wrod.")
    for _ in range(3):
        client.expect(URI, ["wrod", "wrod"])
        client.edit(URI, 0, 0, "Fine. ")
    client.expect(URI, ["wrod", "wrod"])
    assert [it for it in client.shown() if "limits.findings is 2" in it] == client.shown()[:1] != []


def test_lone_surrogates(start, personal):
    client = start()
    client.open(URI, "# a \ud800 wrod \udfff\nname = 'wo\ud800rd'\n", "python")
    assert "wrod" in str(client.diagnostics(URI))
    assert client.actions(URI, 7)[0]["title"].endswith('" with "word"')
    with pytest.raises(RequestError):
        client.command("wordmend.addWord", {"word": "a\ud800b"})
    client.command("wordmend.addWord", {"word": "wrod"})
    assert personal.read_text() == "wrod\n"


@pytest.mark.parametrize(
    "spoil",
    [lambda folder: folder.symlink_to(folder), lambda folder: folder.write_text("a file")],
    ids=["loop", "file"],
)
def test_a_config_folder_that_is_none(start, personal, spoil):
    personal.parent.rmdir()
    spoil(personal.parent)
    client = start()
    client.open(URI, "A wrod.")
    client.expect(URI, ["wrod"])
    with pytest.raises(RequestError, match=r"cannot add 'wrod': .*wordmend is not a folder"):
        client.command("wordmend.addWord", {"word": "wrod"})
    personal.parent.unlink()
    client.command("wordmend.addWord", {"word": "wrod"})
    client.expect(URI, [])


def test_a_loop_of_links_in_a_project(start, project):
    (project / "round").symlink_to(project)
    (project / ".wordmend-words.txt").symlink_to(project / ".wordmend-words.txt")
    client = start(roots=[project])
    client.open(uri := (project / "a.txt").as_uri(), "A wrod.")
    client.expect(uri, ["wrod"])
    assert ".wordmend-words.txt" in client.expect_message("symbolic links")


def test_a_truncated_lexicon(start, cli, project):
    (project / "words.txt").write_text("alpha\nbeta\n")
    cli("lexicon", "build", "words.txt", "-o", "own.lexicon")
    whole = (lexicon := project / "own.lexicon").read_bytes()
    lexicon.write_bytes(whole[:-40])
    client = start(initializationOptions={"languages": [str(lexicon)]})
    client.open(URI, "alpha gamma")
    assert "own.lexicon" in client.expect_message("cut short")
    lexicon.write_bytes(whole)
    client.edit(URI, 0, 0, "beta ")
    client.expect(URI, ["gamma"])
