"""Runs long work in a helper process, and shows its progress in the editor."""

import asyncio
import json
from collections.abc import AsyncIterator, Callable
from contextlib import asynccontextmanager, suppress
from functools import lru_cache
from itertools import count
from typing import Any

from lsprotocol import types

from wordmend import WordmendError
from wordmend_server._children import command_for
from wordmend_server.lsp._editor import Editor
from wordmend_server.lsp._protocol import REFUSED, Connection

_TOKEN_PATIENCE = 1.0  # Seconds to wait for the editor to accept a progress token.
_CLEARING_PATIENCE = 10.0  # Seconds for a cancelled helper to remove what it has written.
_tokens = count(1)
_cancellable: dict[int | str, "asyncio.Task[Any]"] = {}  # By token.


async def in_background(
    connection: Connection,
    editor: Editor,
    title: str,
    *arguments: object,
    is_cancellable: bool = False,
) -> tuple[str, bytes]:
    """The helper's warning, if it has one, and its data. Its error is raised."""
    async with _helper(*map(str, arguments)) as output:

        async def next_line() -> dict[str, Any]:
            if not (line := await output.readline()):
                raise WordmendError(f"{title} ended early, perhaps for lack of memory")
            return dict(json.loads(line))

        said = await next_line()
        if "done" in said:
            async with progress(connection, editor, title, is_cancellable=is_cancellable) as report:
                while "done" in said:
                    report(100 * said["done"] // said["total"])
                    said = await next_line()
        data = await output.read()
    if "error" in said:
        raise WordmendError(said["error"])
    return said["warning"], data


@asynccontextmanager
async def progress(
    connection: Connection, editor: Editor, title: str, *, is_cancellable: bool = False
) -> AsyncIterator[Callable[[int], None]]:
    """Gives a function that takes a percentage. The user's Cancel cancels the current task."""
    if not editor.can("window.workDoneProgress"):
        yield lambda _percentage: None
        return
    protocol, token = connection.protocol, f"wordmend-{next(_tokens)}"

    params = types.WorkDoneProgressCreateParams(token)
    created = protocol.send_request(types.WINDOW_WORK_DONE_PROGRESS_CREATE, params)
    await asyncio.wait([asyncio.wrap_future(created)], timeout=_TOKEN_PATIENCE)
    is_accepted = created.done() and not created.cancelled() and created.result() is not REFUSED

    def send(value: object) -> None:
        if is_accepted:
            protocol.notify(types.PROGRESS, types.ProgressParams(token, value))

    @lru_cache(maxsize=1)  # So the same percentage is not sent twice.
    def report(percentage: int) -> None:
        send(types.WorkDoneProgressReport(percentage=percentage))

    if is_cancellable and (task := asyncio.current_task()):
        _cancellable[token] = task
    send(types.WorkDoneProgressBegin(title, cancellable=is_cancellable or None, percentage=0))
    try:
        yield report
    finally:
        _cancellable.pop(token, None)
        send(types.WorkDoneProgressEnd())


def cancel_progress(params: types.WorkDoneProgressCancelParams) -> None:
    if task := _cancellable.get(params.token):
        task.cancel()


@asynccontextmanager
async def _helper(*arguments: str) -> AsyncIterator[asyncio.StreamReader]:
    command = command_for("_helper", *arguments)
    process = await asyncio.create_subprocess_exec(
        *command, stdin=asyncio.subprocess.DEVNULL, stdout=asyncio.subprocess.PIPE
    )
    assert process.stdout is not None
    try:
        yield process.stdout
    finally:
        if not process.stdout.at_eof():
            with suppress(ProcessLookupError, TimeoutError):
                process.terminate()
                await asyncio.wait_for(process.communicate(), _CLEARING_PATIENCE)
        if not process.stdout.at_eof():
            with suppress(ProcessLookupError):
                process.kill()
        await process.communicate()
