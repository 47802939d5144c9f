"""The least of an editor that it takes to time a language server. Linux only."""

import json
import os
import subprocess
import time
from pathlib import Path
from typing import Any

URI = "untitled:benchmark"


class Editor:
    def __init__(self, *command: str, root: Path | None = None) -> None:
        self.started = time.perf_counter()
        self._process = subprocess.Popen(
            command or ("wordmend", "serve"), stdin=subprocess.PIPE, stdout=subprocess.PIPE
        )
        self._version = 0
        uri = root and root.as_uri()
        literals = {"codeActionKind": {"valueSet": ["quickfix"]}}
        able = {"textDocument": {"codeAction": {"codeActionLiteralSupport": literals}}}
        self.request("initialize", processId=os.getpid(), rootUri=uri, capabilities=able)
        self._send(method="initialized", params={})

    def __enter__(self) -> "Editor":
        return self

    def __exit__(self, *_: object) -> None:
        self._process.kill()
        self._process.communicate()

    def request(self, method: str, **params: object) -> Any:
        self._send(id=1, method=method, params=params)
        while (message := self._receive()).get("id") != 1 or "method" in message:
            pass
        return message["result"]

    def open(self, text: str, language: str) -> list[Any]:
        self._version += 1
        item = {"uri": URI, "languageId": language, "version": self._version, "text": text}
        self._send(method="textDocument/didOpen", params={"textDocument": item})
        return self.diagnostics()

    def edit(self, line: int, removed: int, inserted: str) -> list[Any]:
        """At the start of a line."""
        self._version += 1
        span = {
            "start": {"line": line, "character": 0},
            "end": {"line": line, "character": removed},
        }
        changes = [{"range": span, "text": inserted}]
        document = {"uri": URI, "version": self._version}
        params = {"textDocument": document, "contentChanges": changes}
        self._send(method="textDocument/didChange", params=params)
        return self.diagnostics()

    def diagnostics(self) -> list[Any]:
        while (params := self._receive().get("params") or {}).get("version") != self._version:
            pass
        return params["diagnostics"]

    def megabytes(self, field: str = "VmHWM") -> float:
        """By default the peak."""
        return _megabytes(self._process.pid, field)

    def megabytes_of_helpers(self) -> float:
        """The peaks of those that are running."""
        parent = f"PPid:\t{self._process.pid}\n"
        processes = (entry for entry in Path("/proc").iterdir() if entry.name.isdigit())
        helpers = (
            int(entry.name) for entry in processes if parent in (entry / "status").read_text()
        )
        return sum(_megabytes(helper, "VmHWM") for helper in helpers)

    def processor_seconds(self) -> float:
        return int(Path(f"/proc/{self._process.pid}/schedstat").read_text().split()[0]) / 1e9

    def _send(self, **message: object) -> None:
        body = json.dumps({"jsonrpc": "2.0", **message}).encode()
        self._process.stdin.write(b"Content-Length: %d\r\n\r\n%b" % (len(body), body))
        self._process.stdin.flush()

    def _receive(self) -> Any:
        size = int(self._process.stdout.readline().partition(b":")[2])
        while self._process.stdout.readline().strip():
            pass
        return json.loads(self._process.stdout.read(size))


def _megabytes(process: int, field: str) -> float:
    status = Path(f"/proc/{process}/status").read_text()
    return int(status.partition(f"{field}:")[2].split()[0]) / 1024
