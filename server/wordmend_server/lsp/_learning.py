"""Keeps an index of each project that has an open document, in the background."""

import asyncio
import json
import logging
import time
from collections.abc import Callable, Collection
from dataclasses import dataclass, field
from pathlib import Path

from lsprotocol import types

from wordmend import WordmendError
from wordmend.service.index import ProjectIndex, open_index
from wordmend_server.lsp._background import in_background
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
    """One root's latest index, and the task that makes a new one when `is_outdated` is set."""

    index: ProjectIndex | None = None
    header: bytes = b""  # It holds the checksum, so it tells whether anything changed.
    warning: str = ""
    excluded: str = ""  # The editor's `exclude`, as the helper takes it.
    looked_at: float = 0.0
    is_outdated: asyncio.Event = field(default_factory=asyncio.Event)
    was_tried: asyncio.Event = field(default_factory=asyncio.Event)  # Even if in vain.
    task: "asyncio.Task[None] | None" = None


class Learning:
    """Gives a project's latest index without waiting, and calls `changed` when there is a new one.

    It needs a running event loop. Each project has at most one helper process at a time.
    """

    def __init__(self, connection: Connection, editor: Editor, changed: Callable[[], None]) -> None:
        self._connection = connection
        self._editor = editor
        self._changed = changed
        self._projects: dict[Path, _Project] = {}

    def index(self, root: Path) -> ProjectIndex | None:
        """What is known so far. This never waits."""
        if root not in self._projects:
            self._projects[root] = project = _Project()
            project.task = asyncio.create_task(self._follow(root, project))
        project = self._projects[root]
        excluded = json.dumps(self._editor.excluded(root))
        if excluded != project.excluded or time.monotonic() - project.looked_at > _LOOK_SECONDS:
            project.excluded, project.looked_at = excluded, time.monotonic()
            project.is_outdated.set()
        return project.index

    def is_awaited(self, root: Path | None) -> bool:
        """Whether its first index is being made. `changed` is called when that ends."""
        return root in self._projects and not self._projects[root].was_tried.is_set()

    async def first_index(self, root: Path | None) -> None:
        """Wait until the index that was asked for has come, or has failed."""
        if root in self._projects:
            await self._projects[root].was_tried.wait()

    def note_change(self, path: Path | None) -> None:
        for root, project in self._projects.items():
            if path and path.is_relative_to(root) and ".git" not in path.parts:
                project.is_outdated.set()

    def keep_only(self, roots: Collection[Path | None], *, spare: int = _PROJECTS_KEPT) -> None:
        unused = [root for root in self._projects if root not in roots]
        for root in unused[: max(len(unused) - spare, 0)]:
            project = self._projects.pop(root)
            project.was_tried.set()
            if project.task:
                project.task.cancel()

    async def _follow(self, root: Path, project: _Project) -> None:
        while await project.is_outdated.wait():
            project.is_outdated.clear()
            started = time.monotonic()
            try:
                await self._update(root, project)
            except (OSError, ValueError, WordmendError) as error:
                _log.exception("Could not index %s", root)
                self._warn(project, f"{root}: its words could not be learned: {error}")
                if not project.was_tried.is_set():
                    self._changed()  # What was held back for it must be shown.
            project.was_tried.set()
            project.looked_at = time.monotonic()
            await asyncio.sleep(_REST_FACTOR * (project.looked_at - started))

    async def _update(self, root: Path, project: _Project) -> None:
        title = f"Learning the words of {root.name}"
        task = ("index", root, project.excluded)
        warning, data = await in_background(self._connection, self._editor, title, *task)
        self._warn(project, warning)
        header = data[: data.find(b"\n")]
        if header != project.header:
            project.index = await asyncio.to_thread(open_index, data, root)
            project.header = header
            self._changed()

    def _warn(self, project: _Project, warning: str) -> None:
        if warning and warning != project.warning:
            self._connection.show(warning, types.MessageType.Warning)
        project.warning = warning
