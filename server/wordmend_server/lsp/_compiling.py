"""Has Hunspell dictionaries compiled in the background."""

import asyncio
from collections.abc import Callable
from pathlib import Path

from wordmend import WordmendError
from wordmend.service.languages import NotReadyError
from wordmend_server.lsp._background import in_background
from wordmend_server.lsp._editor import Editor
from wordmend_server.lsp._protocol import Connection


class Compiling:
    """Runs at most one helper process for each dictionary, and calls `done` when one ends.

    A failure is remembered, and that file is not tried again.
    """

    def __init__(self, connection: Connection, editor: Editor, done: Callable[[], None]) -> None:
        self._connection = connection
        self._editor = editor
        self._done = done
        self._tasks: dict[Path, asyncio.Task[None]] = {}
        self._failures: dict[Path, str] = {}  # So that none is tried again on every keystroke.

    def start(self, dic: Path, output: Path) -> None:
        """Start compiling, and raise `NotReadyError`; or `WordmendError` if it failed before."""
        if output in self._failures:
            raise WordmendError(self._failures[output])
        if output not in self._tasks:
            self._tasks[output] = asyncio.create_task(self._compile(dic, output))
        raise NotReadyError

    async def finished(self) -> None:
        if self._tasks:
            await asyncio.wait(self._tasks.values())

    def stop(self) -> None:
        for task in self._tasks.values():
            task.cancel()

    async def _compile(self, dic: Path, output: Path) -> None:
        title = f"Compiling the dictionary {dic.stem}"
        try:
            await in_background(self._connection, self._editor, title, "compile", dic, output)
        except (OSError, WordmendError) as error:
            self._failures[output] = str(error)
        del self._tasks[output]
        self._done()
