import random

import pytest

from lsp_client import ENCODINGS, flagged, span

URI = "untitled:one"


@pytest.mark.parametrize("encoding", ENCODINGS)
def test_ranges_are_exact_in_every_encoding(start, encoding):
    client = start(encoding=encoding)
    assert client.capabilities["positionEncoding"] == encoding
    text = "👩‍🔬 café wnidow 世界 dosen’t\r\n😀 cafe\u0301e"
    client.open(URI, text)
    words = ["wnidow", "dosen’t", "cafe\u0301e"]
    assert [item["range"] for item in client.expect(URI, words)] == [
        span(text, text.index(word), text.index(word) + len(word), encoding) for word in words
    ]


def test_codes_and_default_severities(start, personal):
    personal.write_text("!utilize\n")
    client = start()
    for language, unknown in (("markdown", 3), ("lua", 4)):
        client.open(URI, "-- wnidow zxqvw utilize", language)
        assert [(it["source"], it["code"], it["severity"]) for it in client.diagnostics(URI)] == [
            ("wordmend", "misspelling", 3),
            ("wordmend", "unknown-word", unknown),
            ("wordmend", "forbidden-word", 2),
        ]


@pytest.mark.parametrize(
    "uri", [URI, "file://", "file:///no/such/folder/a.txt", "git:/a?b", "file:///a%00b/c"]
)
def test_any_document_gets_a_publication_and_closing_clears_it(start, uri):
    client = start()
    client.open(uri, "all fine")
    assert client.diagnostics(uri) == []
    client.change(uri, {"text": "wrod"})
    client.expect(uri, ["wrod"])
    client.close(uri)
    assert client.diagnostics(uri) == []
    assert client.shown() == []


def test_a_client_that_pulls_gets_no_pushes_and_is_told_to_pull_again(start):
    client = start(
        capabilities={
            "textDocument": {"diagnostic": {}},
            "workspace": {"diagnostics": {"refreshSupport": True}},
        }
    )
    assert "diagnosticProvider" in client.capabilities
    client.open(URI, "zorvik wrod")
    assert flagged(client.pull(URI)) == ["zorvik", "wrod"]
    client.command("wordmend.addWord", {"word": "zorvik", "scope": "user", "uri": URI})
    assert client.sent("workspace/diagnostic/refresh")
    assert flagged(client.pull(URI)) == ["wrod"]
    client.close(URI)
    client.request("shutdown")
    assert client.sent("textDocument/publishDiagnostics") == []


def test_a_client_that_cannot_pull_is_not_offered_it(start):
    assert "diagnosticProvider" not in start().capabilities


@pytest.mark.parametrize("encoding", ENCODINGS)
def test_after_any_edits_the_findings_equal_those_of_a_fresh_open(start, encoding):
    chance = random.Random(encoding)
    pieces = [
        "the ",
        "wrod ",
        "é",
        "😀",
        "’",
        "\n",
        "\r",
        "\r\n",
        "\f",
        "\u2028",
        " ",
        "http://",
        "-",
    ]
    client = start(encoding=encoding)
    client.open(URI, "".join(chance.choices(pieces, k=40)))
    compared = 0
    for step in range(300):
        text = client.texts[URI]
        places = [at for at in range(len(text) + 1) if at == 0 or text[at - 1 : at + 1] != "\r\n"]
        first = chance.randrange(len(places))
        last = min(first + chance.choice([0, 0, 1, 3, 12]), len(places) - 1)
        new = "".join(chance.choices(pieces, k=chance.randint(0, 3)))
        client.edit(URI, places[first], places[last], new)
        if step % 15 == 14:
            client.open("untitled:fresh", client.texts[URI])
            for uri in (URI, "untitled:fresh"):  # A wait within a wait could miss a message.
                client.diagnostics(uri)
            client.wait(lambda: client.diagnostics(URI) == client.diagnostics("untitled:fresh"))
            compared += len(client.diagnostics(URI))
    assert compared > 50


def test_the_changes_of_one_notification_apply_in_turn(start):
    client = start()
    client.open(URI, "one")
    client.change(
        URI,
        {"text": "two three"},
        {"range": span("two three", 3, 4), "text": "\n"},
        {"range": span("two\nthree", 5, 7), "text": "rh"},
    )
    (item,) = client.expect(URI, ["trhee"])
    assert item["range"] == span("two\ntrhee", 4, 9)


def test_the_word_being_typed_waits_for_a_separator(start, patch_programs):
    patch_programs("wordmend_server.lsp._session", "_PAUSE = 3600")
    client = start()
    client.open(URI, "wrod keybiar")
    client.expect(URI, ["wrod", "keybiar"])
    client.edit(URI, 12, 12, "d")
    assert flagged(client.diagnostics(URI)) == ["wrod"]
    client.edit(URI, 13, 13, " ")
    assert flagged(client.diagnostics(URI)) == ["wrod", "keybiard"]


def test_the_word_being_typed_is_flagged_after_a_pause(start):
    client = start()
    client.open(URI, "wrod keybiar")
    client.expect(URI, ["wrod", "keybiar"])
    client.edit(URI, 12, 12, "d")
    client.expect(URI, ["wrod", "keybiard"])
