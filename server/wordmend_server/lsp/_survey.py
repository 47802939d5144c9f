"""Checks a workspace's files on the disk, and keeps their findings up to date afterwards."""

import asyncio
import logging
from collections.abc import Callable, Collection, Generator, Iterable
from functools import lru_cache
from pathlib import Path
from typing import Protocol

from wordmend import WordmendError
from wordmend.service import SectionCache
from wordmend.service.languages import NotReadyError
from wordmend_server.lsp._background import progress
from wordmend_server.lsp._compiling import Compiling
from wordmend_server.lsp._coverage import coverage_of
from wordmend_server.lsp._diagnostics import Writer
from wordmend_server.lsp._document import Checked, Document
from wordmend_server.lsp._editor import Editor
from wordmend_server.lsp._learning import Learning
from wordmend_server.lsp._pacing import in_time_slices
from wordmend_server.lsp._protocol import Connection
from wordmend_server.lsp._reviewing import Reviewing
from wordmend_server.lsp._text import Text
from wordmend_server.workspace import (
    NotTextError,
    Problem,
    Setup,
    Workspace,
    allowance,
    decode,
    files_under,
    is_minified,
    read_bytes,
    sniff,
)

_SAMPLE = 65_536  # Bytes, to tell whether a large file is text.
_MOST_NAMED = 10

_log = logging.getLogger(__name__)


class _SkippedError(Exception):
    """A text file is not checked. The message says why, in a few words."""


class Host(Protocol):
    """What a survey needs of the session."""

    connection: Connection
    editor: Editor
    learning: Learning
    compiling: Compiling
    reviewing: Reviewing
    ignored: set[str]
    documents: dict[str, Document]

    async def idle(self) -> None: ...
    def setup_for(self, uri: str | None, workspace: Workspace | None = None) -> Setup: ...
    def publish(self, uri: str, version: int | None, items: str) -> None: ...
    def show_problem(self, problem: Problem) -> None: ...


class Survey:
    """Publishes the findings of files that are not open. It gives way to every open document."""

    def __init__(self, host: Host) -> None:
        self._host = host
        # Its own, or a large project would push the open documents' engines out of the caches.
        self._workspace = Workspace(self._report, host.compiling.start)
        self._flagged: set[Path] = set()  # The files that had findings, open or not.
        self._outdated: set[Path] = set()
        self._following: asyncio.Task[None] | None = None
        self._turn = asyncio.Lock()
        self._reported: set[Problem] = set()
        self._skipped: dict[Path, str] = {}  # Each with the reason.

    async def check(self, roots: Collection[Path]) -> dict[str, int]:
        """How many files were checked, and how many findings they have."""
        host, counts = self._host, []
        title = "Checking the spelling of the workspace"
        async with (
            self._turn,
            progress(host.connection, host.editor, title, is_cancellable=True) as report,
        ):
            self._reported.clear()
            self._skipped.clear()
            self._workspace.refresh()
            self._workspace.forget_engines()
            for root in roots:
                host.setup_for(root.as_uri())  # So that the session follows its word lists too.
            paths = list({path: None for root in roots for path in await self._files(root)})
            for path in self._flagged.difference(paths):
                if any(map(path.is_relative_to, roots)):
                    self._show(path, "[]")
            for done, path in enumerate(paths, 1):
                if (count := await self._check_file(path)) is not None:
                    counts.append(count)
                report(100 * done // len(paths))
            if self._skipped:
                self._report(Problem(_summary(self._skipped), is_error=False))
        return {"files": len(counts), "findings": sum(counts)}

    def recheck(self, paths: Iterable[Path | None] | None = None) -> None:
        """Those of these files that had findings; by default, all that had."""
        self._outdated |= self._flagged if paths is None else self._flagged.intersection(paths)
        if self._outdated and (not self._following or self._following.done()):
            self._following = asyncio.create_task(self._follow())

    def hand_over(self, document: Document) -> None:
        """Its findings would be listed twice: if they are pulled, or are now those of a cell."""
        is_cell = not document.uri.lower().startswith("file:")
        if (is_cell or self._host.editor.pulls_diagnostics) and document.path in self._flagged:
            self._host.publish(document.path.as_uri(), None, "[]")

    def stop(self) -> None:
        if self._following:
            self._following.cancel()

    async def _follow(self) -> None:
        async with self._turn:
            while self._outdated:
                paths, self._outdated = self._outdated, set()
                self._workspace.refresh()
                for path in sorted(paths):
                    await self._check_file(path)

    async def _files(self, root: Path) -> list[Path]:
        editor, problems = self._host.editor, list[Problem]()
        workspace = Workspace(lambda _problem: None)  # The thread's own. The checks report these.

        @lru_cache(maxsize=64)
        def excludes_in(folder: Path) -> Callable[[Path, bool], bool]:
            layers, above = editor.layers(folder), editor.settings_folder(folder)
            return workspace.settings(folder, editor=layers, editor_folder=above).excludes

        def excludes(path: Path, is_folder: bool) -> bool:
            return is_folder and excludes_in(path.parent)(path, is_folder)

        paths = await asyncio.to_thread(list, files_under(root, excludes, problems.append))
        for problem in problems:
            self._report(problem)
        return paths

    async def _check_file(self, path: Path) -> int | None:
        """The number of its findings. None if it is not checked."""
        items, checked = "[]", None
        try:
            checked = await self._checked(path)
            if checked and checked.scan and not self._open(path):
                await self._host.reviewing.review(checked, lambda: None)
                writer = Writer(self._host.editor.encoding)
                text, most = checked.text.content, len(checked.findings)
                advice = writer.advise(text, checked.scan, checked.setup, most)
                await in_time_slices(advice, self._host.idle)
                steps = writer.array(checked.scan, checked.setup)
                items, _ = await in_time_slices(steps, self._host.idle)
        except _SkippedError as reason:
            self._skipped[path] = str(reason)
        except WordmendError as error:
            self._report(Problem(str(error)))
        except Exception:
            _log.exception("Could not check %s", path)
            self._skipped[path] = "an internal error"
        self._show(path, items)
        others = [await cell.checked() for cell in self._documents_of(path)[1:]]
        count = sum(len(own.findings) for own in (checked, *others) if own)
        if count:
            self._flagged.add(path)
        return count if checked and checked.scan else None

    async def _checked(self, path: Path) -> Checked | None:
        host, uri = self._host, path.as_uri()
        await host.idle()
        host.setup_for(uri, self._workspace)  # It asks for the index, if one is wanted.
        await host.learning.first_index(host.editor.learned_root(uri))
        if document := self._open(path):
            checked = await document.checked()
            if not (checked and (checked.scan or checked.setup.is_left_out)):
                raise _SkippedError(coverage_of(document).text)
            return checked
        setup = host.setup_for(uri, self._workspace)
        text = None if setup.is_left_out else await asyncio.to_thread(_text_of, path, setup)
        while text is not None:
            try:
                return await in_time_slices(self._scan(text, setup), host.idle)
            except NotReadyError:
                await host.compiling.finished()
        return None

    def _scan(self, text: str, setup: Setup) -> Generator[None, None, Checked]:
        # It is cut into sections as an edited text is, which keeps the steps short.
        scan = yield from setup.scan(text, SectionCache(), None, self._host.ignored)
        return Checked(Text(text, self._host.editor.encoding), 0, setup, scan)

    def _report(self, problem: Problem) -> None:
        if problem not in self._reported:  # Not again for each file.
            self._reported.add(problem)
            self._host.show_problem(problem)

    def _open(self, path: Path) -> Document | None:
        return next(iter(self._documents_of(path)), None)

    def _documents_of(self, path: Path) -> list[Document]:
        """A notebook has one for each cell."""
        return [document for document in self._host.documents.values() if document.path == path]

    def _show(self, path: Path, items: str) -> None:
        if (items != "[]" or path in self._flagged) and not self._open(path):
            self._host.publish(path.as_uri(), None, items)
        self._flagged.discard(path)


def _text_of(path: Path, setup: Setup) -> str | None:
    """None for a file that is gone or is not text. Raise `_SkippedError` for any other not read."""
    try:
        if setup.complaint_of_size(path.stat().st_size // allowance(path)):
            with path.open("rb") as file:
                head = file.read(_SAMPLE)
            if "\0" in head.decode(sniff(head)[0], "replace"):
                return None
            raise _SkippedError("past limits.document-megabytes")
        text = decode(read_bytes(path), path).text
    except (FileNotFoundError, NotTextError):
        return None
    except OSError as cause:
        raise _SkippedError(cause.strerror) from None
    except WordmendError:
        raise _SkippedError("in no encoding that can be read") from None
    if is_minified(path, text):
        raise _SkippedError("minified")
    return text


def _summary(skipped: dict[Path, str]) -> str:
    named = [f"{path.name} ({reason})" for path, reason in list(skipped.items())[:_MOST_NAMED]]
    more = len(skipped) - len(named)
    return f"not checked: {', '.join(named)}" + f", and {more} more" * bool(more)
