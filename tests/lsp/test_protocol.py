"""The faults of pygls that `lsp/_protocol.py` and `lsp/_text.py` mend."""

import asyncio
import io
import json
import random
import subprocess
import sys

import pytest
from lsprotocol import types

from lsp_client import PATIENCE, RequestError, flagged, position
from wordmend_server.lsp import _server, _text
from wordmend_server.lsp._protocol import Connection

URI = "untitled:one"
PULLS = {"textDocument": {"diagnostic": {}}}
ENDLESS_SCAN = """
def scan(self, text, *more, real_scan=Setup.scan):
    while text == "endless":
        yield
    return (yield from real_scan(self, text, *more))
Setup.scan = scan
"""


def code_of(call, *arguments):
    with pytest.raises(RequestError) as caught:
        call(*arguments)
    return caught.value.code


def at(line, character):
    return {"line": line, "character": character}


@pytest.mark.parametrize("odd", ["\f", "\v", "\x1c", "\x85", "\u2028", "\u2029"])
def test_only_cr_and_lf_end_a_line(start, odd):
    client = start()
    client.open(URI, f"one{odd}two\nthe word")
    client.change(URI, {"range": {"start": at(1, 4), "end": at(1, 8)}, "text": "wrod"})
    (item,) = client.expect(URI, ["wrod"])
    assert item["range"] == {"start": at(1, 4), "end": at(1, 8)}


@pytest.mark.parametrize("seed", range(20))
def test_places_stay_right_through_edits(monkeypatch, seed):
    monkeypatch.setattr(_text, "_MARK_SPACING", 5)
    chance = random.Random(seed)

    def some_text(most):
        return "".join(chance.choices("ab😀\r\n\n", k=chance.randrange(most)))

    def some_offsets(content, count):
        places = [it for it in range(len(content) + 1) if content[it - 1 : it + 1] != "\r\n"]
        return chance.choices(places, k=count)

    text = _text.Text(some_text(200), "utf-16")
    for _ in range(50):
        old, new = text.content, some_text(20)
        start, end = sorted(some_offsets(old, 8))[3:5]
        text = text.edited(types.TextDocumentContentChangePartial(text.range(start, end), new))
        assert text.content == old[:start] + new + old[end:]
        for offset in some_offsets(text.content, 5):
            assert at(*text.place(offset)) == position(text.content, offset)


@pytest.mark.parametrize(
    ("text", "where", "expected"),
    [
        ("", at(0, 0), (0, 1)),
        ("", at(5, 5), (0, 1)),
        ("one\r\ntwo", at(0, 99), (0, 4)),
        ("é😀\ntwo", at(0, 99), (0, 4)),
        ("é😀\ntwo", at(0, 2), (0, 2)),
        ("one\ntwo", at(2, 0), (1, 4)),
        ("one\n", at(1, 0), (1, 1)),
    ],
)
def test_a_position_past_an_end_is_that_end(start, text, where, expected):
    client = start()
    client.open(URI, text)
    client.change(URI, {"range": {"start": where, "end": where}, "text": " wrod "})
    (item,) = client.expect(URI, ["wrod"])
    assert item["range"]["start"] == at(*expected)


def test_unknown_enum_values_and_a_nested_jsonrpc_key_are_let_through(start):
    tags = {"tagSupport": {"valueSet": [1, 3]}}
    client = start(
        capabilities={
            "textDocument": {"publishDiagnostics": tags, "hover": {"contentFormat": ["braille"]}},
            "general": {"positionEncodings": ["utf-7", "utf-8"]},
            "experimental": {"jsonrpc": "2.0", "id": 1},
        },
        trace="chatty",
    )
    assert client.capabilities["positionEncoding"] == "utf-8"
    client.open(URI, "wrod", language="a-language-from-the-future")
    foreign = [{"tags": [3], "severity": 9, "data": {"jsonrpc": "2.0"}}]
    assert client.actions(URI, 0, diagnostics=foreign, triggerKind=7)


def test_every_bad_request_is_answered_and_the_server_lives(start):
    client = start(initialize=False)
    assert code_of(client.request, "initialize", {"capabilities": 5, "processId": "x"}) == -32602
    client.initialize()
    for params in (None, [], {}, {"textDocument": {"uri": None}, "range": 1, "context": {}}):
        assert code_of(client.request, "textDocument/codeAction", params) == -32602
    assert code_of(client.request, "no/such/method") == -32601
    assert code_of(client.request, 7) == -32600
    assert (
        code_of(client.request, "textDocument/didClose", {"textDocument": {"uri": URI}}) == -32600
    )
    for body in (b"{not json", b"\xff\xfe{", b"[]", b"[" * 100_000, b'{"id": {}}'):
        client.send_bytes(body)
    client.notify("no/such/notification")
    client.send(id="never asked", result=None)
    client.open(URI, "wrod \ud800")
    client.expect(URI, ["wrod"])
    codes = [reply["error"]["code"] for reply in client.sent(None) if reply["id"] is None]
    assert codes == [-32700, -32700, -32600, -32700, -32600]


def test_a_bad_notification_is_shown_and_not_coerced(start):
    client = start()
    client.open(URI, None)
    client.expect_message("Invalid textDocument/didOpen")


def test_messages_leave_nothing_behind():
    async def type_a_while():
        connection = Connection(io.BytesIO(), io.BytesIO())
        connection.handle("initialize", lambda params: _server._initialize(connection, params))

        def send(method, params, **more):
            message = {"jsonrpc": "2.0", "method": method, "params": params, **more}
            connection.protocol.receive(json.dumps(message).encode())

        send("initialize", {"capabilities": {}}, id=0)
        document = {"uri": URI, "version": 1}
        send("textDocument/didOpen", {"textDocument": document | {"languageId": "", "text": ""}})
        for number in range(1, 50):
            change = {"textDocument": document, "contentChanges": [{"text": "fine"}]}
            send("textDocument/didChange", change)
            send("textDocument/diagnostic", {"textDocument": document}, id=number)
        await asyncio.wait(asyncio.all_tasks() - {asyncio.current_task()})
        assert connection._writer.getvalue().count(b'"kind":"full"') == 49
        return connection.protocol._request_futures, connection.protocol._result_types

    assert asyncio.run(type_a_while()) == ({}, {})


def test_long_work_blocks_neither_other_documents_nor_cancellation_nor_exit(start, patch_programs):
    patch_programs("wordmend_server.workspace._setup", ENDLESS_SCAN)
    client = start(capabilities=PULLS)
    client.open("untitled:huge", "endless")
    slow = client.begin("textDocument/diagnostic", {"textDocument": {"uri": "untitled:huge"}})
    client.open(URI, "wrod")
    assert flagged(client.pull(URI)) == ["wrod"]
    client.notify("$/cancelRequest", {"id": slow})
    assert code_of(client.answer, slow) == -32800
    client.request("shutdown")
    client.notify("exit")
    assert client.process.wait(PATIENCE) == 0


def test_the_life_cycle(start):
    client = start(initialize=False)
    assert code_of(client.request, "shutdown") == -32002
    client.open(URI, "wrod")
    client.initialize(capabilities=PULLS)
    assert client.pull(URI) == []
    assert code_of(client.request, "initialize", {"capabilities": {}}) == -32600
    assert client.request("shutdown") is None
    assert code_of(client.pull, URI) == -32600
    client.notify("exit")
    assert client.process.wait(PATIENCE) == 0


@pytest.mark.parametrize(
    "leave", [lambda it: it.notify("exit"), lambda it: it.process.stdin.close()]
)
def test_leaving_without_shutdown_exits_with_1(start, leave):
    client = start()
    leave(client)
    assert client.process.wait(PATIENCE) == 1


def test_the_server_exits_when_its_editor_dies(start):
    with subprocess.Popen([sys.executable, "-c", "input()"], stdin=subprocess.PIPE) as editor:
        client = start(processId=editor.pid)
        editor.kill()
    assert client.process.wait(PATIENCE) == 1


def test_a_closed_document_is_not_read_from_the_disk(start, project):
    path = project / "a.txt"
    path.write_text("wnidow")
    client = start(capabilities=PULLS)
    client.open(path.as_uri(), "wrod")
    assert flagged(client.pull(path.as_uri())) == ["wrod"]
    client.close(path.as_uri())
    assert client.pull(path.as_uri()) == []
    assert client.actions(path.as_uri(), 0) == []
