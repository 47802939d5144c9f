"""`wordmend.status` tells a document without typos from one that was not checked."""

import pytest

from lsp_client import RequestError
from wordmend_server.workspace import _disk
from wordmend_server.workspace._places import dictionary_folder

URI = "untitled:one"
CODES = (
    "misspelling",
    "unknown-word",
    "wrong-word",
    "grammar",
    "forbidden-word",
    "variant-spelling",
)


def status(client, uri):
    client.diagnostics(uri)
    answer = client.command("wordmend.status", {"uri": uri})
    return f"{answer['state']}: {answer['text']}"


@pytest.mark.parametrize(
    ("settings", "name", "text", "expected"),
    [
        ({}, "a.md", "All is well.", "checked: "),
        ({}, "a.md", "", "checked: "),
        ({"languages": ["tlh"]}, "a.md", "A wnidow.", "skipped: no dictionary for tlh"),
        ({}, "a.md", "wordmend:locale tlh\nA wnidow.", "skipped: no dictionary for tlh"),
        ({"exclude": ["a.*"]}, "a.md", "A wnidow.", "skipped: a setting excludes it"),
        ({"word-lists": ["a.txt"]}, "a.txt", "wnidow", "skipped: it is a word list"),
        ({}, "a.md", "<!-- wordmend:disable -->\nA wnidow.", "skipped: a directive"),
        ({"severities": dict.fromkeys(CODES, "off")}, "a.md", "A wnidow.", "skipped: the setting"),
        (
            dict.fromkeys(("comments", "strings", "names"), False),
            "a.py",
            "# A wnidow.",
            "skipped: the settings",
        ),
        ({"limits": {"findings": 1}}, "a.md", "A wnidow, a wnidow.", "partial: the rest of its"),
    ],
)
def test_the_status_says_why_a_document_is_not_checked(
    start, project, settings, name, text, expected
):
    client = start(roots=[project], initializationOptions=settings | {"learn": False})
    client.open(uri := (project / name).as_uri(), text)
    assert status(client, uri).startswith(expected)


def test_every_document_past_the_size_limit_says_so_until_it_shrinks(start):
    client = start(initializationOptions={"limits": {"document-megabytes": 1}})
    for uri in (URI, "untitled:two"):
        client.open(uri, "word " * 220_000)
        assert status(client, uri).startswith("skipped: the document is not checked, because")
    with pytest.raises(RequestError, match="document-megabytes"):
        client.command("wordmend.listUnknownWords", {"uri": URI})
    client.change(URI, {"text": "A word."})
    assert status(client, URI) == "checked: "


def test_a_part_that_is_left_out_counts_for_as_long_as_it_is_there(start):
    client = start(initializationOptions={"limits": {"nesting": 5}})
    deep = "> " * 20 + "Deep.\n\n"
    client.open(URI, deep + "# Title\n\nA plain paragraph.\n\n" * 2000, "markdown")
    assert status(client, URI).startswith("partial: a part is checked without being parsed")
    end = len(client.texts[URI])
    client.edit(URI, end, end, "Another one.")
    assert status(client, URI).startswith("partial")
    client.edit(URI, 0, len(deep), "")
    assert status(client, URI) == "checked: "


def test_it_is_pending_until_the_dictionary_and_the_index_are_there(start, project, spanish):
    client = start(roots=[project], capabilities={"window": {"workDoneProgress": True}})
    assert client.command("wordmend.status", {"uri": URI})["state"] == "pending"
    (project / "a.md").write_text("Use vextrom.")
    client.answers_requests = False  # The index is not taken until its progress token is accepted.
    client.open(uri := (project / "a.md").as_uri(), "Use vextrom.")
    assert status(client, uri) == "pending: the project's words are being learned"
    dictionary_folder().mkdir(parents=True)
    with _disk.locked(dictionary_folder() / "compiling"):
        client.open(URI, "wordmend:language es\nUna cancion.")
        assert status(client, URI) == "pending: its dictionary is being compiled"


def test_checking_the_workspace_names_the_files_that_it_skips(start, project):
    (project / "large.md").write_text("word " * 220_000)
    (project / "large.bin").write_bytes(bytes(1_100_000))
    (project / "packed.js").write_text("f(1);" * 1000)
    (project / "damaged.txt").write_bytes("café ".encode() + b"caf\xe9")
    client = start(roots=[project], initializationOptions={"limits": {"document-megabytes": 1}})
    assert client.command("wordmend.checkWorkspace", {}) == {"files": 0, "findings": 0}
    assert client.shown() == [
        "wordmend: not checked: damaged.txt (in no encoding that can be read),"
        " large.md (past limits.document-megabytes), packed.js (minified)"
    ]
