"""Keeps an index of each project that has an open document, in the background."""

import asyncio
import json
import logging
import sys
import time
import uuid
from collections.abc import AsyncIterator, Callable, Collection
from contextlib import asynccontextmanager, suppress
from dataclasses import dataclass, field
from pathlib import Path

from lsprotocol import types

from wordmend import WordmendError
from wordmend.induction._corpus import corpus_from
from wordmend.induction._lexicon import Induced
from wordmend_server.lsp._editor import Editor
from wordmend_server.lsp._protocol import Connection

# After a run, rest this many times as long, so that a large project takes a small share of a core.
_REST_FACTOR = 4
# While the user types, look this often for changes that the editor did not tell of.
_LOOK_SECONDS = 30.0
_PROJECTS_KEPT = 4

_log = logging.getLogger(__name__)


@dataclass
class _Project:
    induced: Induced | None = None
    header: bytes = b""  # It holds the checksum, so it tells whether anything changed.
    warning: str = ""
    looked_at: float = 0.0
    is_outdated: asyncio.Event = field(default_factory=asyncio.Event)
    task: "asyncio.Task[None] | None" = None


class Learning:
    def __init__(self, connection: Connection, editor: Editor, changed: Callable[[], None]) -> None:
        self._connection = connection
        self._editor = editor
        self._changed = changed
        self._projects: dict[Path, _Project] = {}

    def induced(self, root: Path) -> Induced | None:
        """What is known so far. This never waits."""
        if root not in self._projects:
            self._projects[root] = project = _Project()
            project.task = asyncio.create_task(self._follow(root, project))
        project = self._projects[root]
        if not project.looked_at or time.monotonic() - project.looked_at > _LOOK_SECONDS:
            project.looked_at = time.monotonic()
            project.is_outdated.set()
        return project.induced

    def note_change(self, path: Path | None) -> None:
        for root, project in self._projects.items():
            if path and path.is_relative_to(root) and ".git" not in path.parts:
                project.is_outdated.set()

    def keep_only(self, roots: Collection[Path | None], *, spare: int = _PROJECTS_KEPT) -> None:
        unused = [root for root in self._projects if root not in roots]
        for root in unused[: max(len(unused) - spare, 0)]:
            if task := self._projects.pop(root).task:
                task.cancel()

    async def _follow(self, root: Path, project: _Project) -> None:
        while await project.is_outdated.wait():
            project.is_outdated.clear()
            started = time.monotonic()
            try:
                await self._update(root, project)
            except (OSError, ValueError, WordmendError) as error:
                _log.exception("Could not index %s", root)
                self._warn(project, f"{root}: its words could not be learned: {error}")
            project.looked_at = time.monotonic()
            await asyncio.sleep(_REST_FACTOR * (project.looked_at - started))

    async def _update(self, root: Path, project: _Project) -> None:
        async with _indexer(root) as output:
            said = json.loads(await output.readline())
            if "done" in said:
                async with self._progress(root) as report:
                    while "done" in said:
                        report(100 * said["done"] // said["total"])
                        said = json.loads(await output.readline())
            data = await output.read()
        self._warn(project, said["warning"])
        header = data[: data.find(b"\n")]
        if header != project.header:
            project.induced = await asyncio.to_thread(lambda: Induced(corpus_from(data, root)))
            project.header = header
            self._changed()

    def _warn(self, project: _Project, warning: str) -> None:
        if warning and warning != project.warning:
            self._connection.show(warning, types.MessageType.Warning)
        project.warning = warning

    @asynccontextmanager
    async def _progress(self, root: Path) -> AsyncIterator[Callable[[int], None]]:
        if not self._editor.can("window.work_done_progress"):
            yield lambda _percentage: None
            return
        protocol, token = self._connection.protocol, str(uuid.uuid4())

        def send(value: object) -> None:
            protocol.notify(types.PROGRESS, types.ProgressParams(token, value))

        params = types.WorkDoneProgressCreateParams(token)
        created = protocol.send_request(types.WINDOW_WORK_DONE_PROGRESS_CREATE, params)
        await asyncio.wait([asyncio.wrap_future(created)], timeout=1)
        send(types.WorkDoneProgressBegin(title=f"Learning the words of {root.name}", percentage=0))
        try:
            yield lambda percentage: send(types.WorkDoneProgressReport(percentage=percentage))
        finally:
            send(types.WorkDoneProgressEnd())


@asynccontextmanager
async def _indexer(root: Path) -> AsyncIterator[asyncio.StreamReader]:
    # With -P, a module in the current folder, which is the project's, cannot stand in for ours.
    command = (sys.executable, "-P", "-m", "wordmend_server.workspace._indexer", str(root))
    process = await asyncio.create_subprocess_exec(
        *command, stdin=asyncio.subprocess.DEVNULL, stdout=asyncio.subprocess.PIPE
    )
    assert process.stdout is not None
    try:
        yield process.stdout
    finally:
        if not process.stdout.at_eof():
            with suppress(ProcessLookupError):
                process.kill()
        await process.communicate()
