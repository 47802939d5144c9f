"""A small editor for the tests. It speaks plain JSON, and shares no code with the server."""

import contextlib
import itertools
import json
import os
import re
import subprocess
import threading

# Seconds. Only a failing test waits this long; set it lower while you work on one.
PATIENCE = int(os.environ.get("WORDMEND_TEST_PATIENCE", "300"))
_UNIT_COUNTERS = {
    "utf-8": lambda text: len(text.encode("utf-8", "surrogatepass")),
    "utf-16": lambda text: len(text) + sum(ord(letter) > 0xFFFF for letter in text),
    "utf-32": len,
}
ENCODINGS = list(_UNIT_COUNTERS)
LITERALS = {"codeActionLiteralSupport": {"codeActionKind": {"valueSet": ["quickfix", "source"]}}}


def position(text, offset, encoding="utf-16"):
    *above, line = re.split("\r\n|\r|\n", text[:offset])
    return {"line": len(above), "character": _UNIT_COUNTERS[encoding](line)}


def span(text, start, end, encoding="utf-16"):
    return {"start": position(text, start, encoding), "end": position(text, end, encoding)}


def flagged(diagnostics):
    messages = (item["message"] for item in diagnostics)
    return [it.split('"')[1] if '"' in it else it.split(": ")[0] for it in messages]


class RequestError(Exception):
    def __init__(self, error):
        super().__init__(error["message"])
        self.code = error["code"]


class Client:
    def __init__(self, log):
        with log.open("wb") as stderr:
            self.process = subprocess.Popen(
                ["wordmend", "serve"], stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=stderr
            )
        self.received = []
        self.configuration = {}  # By scope URI; None is the global scope.
        self.answers_requests = True
        self.texts, self._versions = {}, {}
        self._ids = itertools.count(1)
        self._arrival = threading.Condition()
        self._sending = threading.Lock()
        self._listener = threading.Thread(target=self._listen, daemon=True)
        self._listener.start()

    def initialize(self, *, roots=(), encoding="utf-16", capabilities=None, **params):
        self.encoding = encoding
        defaults = {
            "processId": os.getpid(),
            "workspaceFolders": [{"uri": root.as_uri(), "name": root.name} for root in roots],
            "capabilities": {"general": {"positionEncodings": [encoding]}} | (capabilities or {}),
        }
        about_documents = defaults["capabilities"].get("textDocument", {})
        defaults["capabilities"]["textDocument"] = {"codeAction": LITERALS} | about_documents
        self.capabilities = self.request("initialize", defaults | params)["capabilities"]
        self.notify("initialized", {})

    def kill(self):
        self.process.kill()
        self.process.wait()
        self._listener.join()
        self.process.stdout.close()
        with contextlib.suppress(BrokenPipeError):
            self.process.stdin.close()

    def send_bytes(self, body):
        with self._sending:
            self.process.stdin.write(f"Content-Length: {len(body)}\r\n\r\n".encode() + body)
            self.process.stdin.flush()

    def send(self, **message):
        self.send_bytes(json.dumps({"jsonrpc": "2.0", **message}).encode())

    def notify(self, method, params=None):
        self.send(method=method, params=params)

    def begin(self, method, params=None):
        self.send(id=(number := next(self._ids)), method=method, params=params)
        return number

    def answer(self, number):
        reply = self.wait(lambda: [m for m in self.sent(None) if m["id"] == number])[0]
        if "error" in reply:
            raise RequestError(reply["error"])
        return reply["result"]

    def request(self, method, params=None):
        return self.answer(self.begin(method, params))

    def wait(self, condition):
        with self._arrival:
            outcome = self._arrival.wait_for(condition, PATIENCE)
        assert outcome, f"still waiting; the last messages were {str(self.received[-3:])[:2000]}"
        return outcome

    def sent(self, method):
        """What the server has sent with this method; None gives its responses."""
        return [message for message in self.received if message.get("method") == method]

    def shown(self):
        return [message["params"]["message"] for message in self.sent("window/showMessage")]

    def expect_message(self, fragment):
        return self.wait(lambda: [text for text in self.shown() if fragment in text])[0]

    def open(self, uri, text, language="plaintext"):
        self.texts[uri], self._versions[uri] = text, next(self._ids)
        item = {"uri": uri, "languageId": language, "version": self._versions[uri], "text": text}
        self.notify("textDocument/didOpen", {"textDocument": item})

    def change(self, uri, *changes):
        self._versions[uri] = next(self._ids)
        document = {"uri": uri, "version": self._versions[uri]}
        self.notify("textDocument/didChange", {"textDocument": document, "contentChanges": changes})

    def edit(self, uri, start, end, new):
        text = self.texts[uri]
        self.texts[uri] = text[:start] + new + text[end:]
        self.change(uri, {"range": span(text, start, end, self.encoding), "text": new})

    def close(self, uri):
        self._versions[uri] = None
        self.notify("textDocument/didClose", {"textDocument": {"uri": uri}})

    def publications(self, uri):
        """Those for the document's latest version."""
        everything = (message["params"] for message in self.sent("textDocument/publishDiagnostics"))
        wanted = (uri, self._versions[uri])
        return [it["diagnostics"] for it in everything if (it["uri"], it.get("version")) == wanted]

    def diagnostics(self, uri):
        return self.wait(lambda: self.publications(uri))[-1]

    def expect(self, uri, words):
        """Wait until exactly these words stand flagged, and return their diagnostics."""
        self.wait(lambda: [flagged(items) for items in self.publications(uri)[-1:]] == [words])
        return self.diagnostics(uri)

    def pull(self, uri):
        return self.request("textDocument/diagnostic", {"textDocument": {"uri": uri}})["items"]

    def actions(self, uri, start, end=None, **context):
        where = span(self.texts[uri], start, end or start, self.encoding)
        params = {"textDocument": {"uri": uri}, "range": where}
        return self.request(
            "textDocument/codeAction", params | {"context": {"diagnostics": []} | context}
        )

    def command(self, name, *arguments):
        return self.request("workspace/executeCommand", {"command": name, "arguments": arguments})

    def choose(self, uri, offset, title):
        """Pick from the menu, as an editor would."""
        action = {item["title"]: item for item in self.actions(uri, offset)}[title]
        if "edit" in action:
            self.apply(uri, action["edit"]["changes"][uri])
        if command := action.get("command"):
            self.command(command["command"], *command["arguments"])

    def apply(self, uri, edits):
        text = self.texts[uri]
        offsets = {
            str(position(text, at, self.encoding)): at
            for at in range(len(text) + 1)
            if text[at - 1 : at + 1] != "\r\n"
        }
        for edit in reversed(edits):
            start, end = (offsets[str(edit["range"][side])] for side in ("start", "end"))
            self.edit(uri, start, end, edit["newText"])

    def _listen(self):
        stream, headers = self.process.stdout, {}
        for line in stream:
            if line.strip():
                headers.update([line.strip().split(b": ")])
                continue
            body = stream.read(size := int(headers[b"Content-Length"]))
            if len(body) < size:
                return
            message = json.loads(body)
            if "method" in message and "id" in message and self.answers_requests:
                items = (message.get("params") or {}).get("items", ())
                answers = [self.configuration.get(item.get("scopeUri")) for item in items]
                with contextlib.suppress(BrokenPipeError):
                    self.send(id=message["id"], result=answers or None)
            with self._arrival:
                self.received.append(message)
                self._arrival.notify_all()
