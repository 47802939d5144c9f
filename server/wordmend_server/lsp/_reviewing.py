"""Has the language model review documents after their check, and rank their menus.

No check waits for it. Its work on a document starts near where the user is, and is cancelled with
the check that it follows.
"""

import asyncio
from collections.abc import Awaitable, Callable
from contextlib import suppress
from functools import partial
from heapq import nsmallest
from pathlib import Path
from typing import NamedTuple

from wordmend import Finding, Suggestion
from wordmend.service import Scan, SectionFindings
from wordmend.service.model import Answer, Model, Question
from wordmend_server.lsp._document import Checked, Document
from wordmend_server.lsp._model import ModelProcess
from wordmend_server.lsp._pacing import in_time_slices

_MENU_PATIENCE = 0.3  # Seconds. With the rest of its work, a menu then takes a third of one.
_SCREEN = 4000  # Characters on each side of the focus that may be in sight.
_MENUS_PREPARED = 25
_MOST_SIFTED_AT_ONCE = 8000  # Characters of new sections, within an edit's check.


class Menu(NamedTuple):
    """A finding, and its fixes in order."""

    finding: Finding
    fixes: list[Suggestion]


class Reviewing:
    """Owns the models' processes. `idle` waits until no document is being checked."""

    def __init__(self, warn: Callable[[str], None], idle: Callable[[], Awaitable[None]]) -> None:
        self._warn = warn
        self._idle = idle
        self._processes: dict[Path, ModelProcess] = {}  # By the model's folder.
        self._is_stopped = False

    def stop(self) -> None:
        self._is_stopped = True
        for process in self._processes.values():
            process.close()

    def failure_of(self, model: Model) -> str | None:
        process = self._processes.get(model.folder)
        return process.failure if process and process.model == model else None

    async def recall(self, checked: Checked, *, is_edited: bool) -> None:
        """Apply what the model has said already, so that its findings do not blink at an edit."""
        if process := self._process(checked):
            sections = (section for _, section in _plain(checked).sections)
            new = [
                section for section in sections if section.review and not section.review.is_sifted
            ]
            if is_edited and sum(len(section.text) for section in new) <= _MOST_SIFTED_AT_ONCE:
                for review in filter(None, (section.review for section in new)):
                    await in_time_slices(review.queries())
            checked.take(process.known)
            checked.has_news = False

    async def review(
        self, checked: Checked, show: Callable[[], None], document: Document | None = None
    ) -> None:
        """`show` is called when there may be news. An open document gets its menus prepared."""
        if not (process := self._process(checked)):
            return
        focus = document.focus if document else 0
        sections = sorted(_plain(checked).sections, key=lambda placed: _distance(focus, *placed))
        near = [placed for placed in sections if _distance(focus, *placed) <= _SCREEN]
        await self._judge(checked, process, near, focus, show)
        if document:
            await self._prepare_menus(checked, process, document, show)
        await self._judge(checked, process, sections[len(near) :], focus, show)

    async def menu(self, checked: Checked, start: int, end: int) -> Menu | None:
        """For the finding at a span. If there is time, the model judges it and ranks its fixes."""
        due = asyncio.get_running_loop().time() + _MENU_PATIENCE
        if process := self._process(checked):
            with suppress(TimeoutError):
                async with asyncio.timeout_at(due):
                    await _judge_span(checked, process, start, end)
            checked.take(process.known)
        if not (finding := checked.finding_at(start, end)):
            return None
        return Menu(finding, await _fixes(checked, finding, process, due))

    async def _judge(
        self,
        checked: Checked,
        process: ModelProcess,
        sections: list[tuple[int, SectionFindings]],
        focus: int,
        show: Callable[[], None],
    ) -> None:
        for offset, section in sections:
            if section.review and not (section.review.is_done or process.failure):
                await self._idle()
                queries = await in_time_slices(section.review.queries(), self._idle)
                for query in sorted(queries, key=lambda query: abs(offset + query.start - focus)):
                    await process.ask(query.question)
                    checked.take(process.known)
                    show()
        # A menu for an earlier version may have had one of these sections judged meanwhile.
        checked.take(process.known)
        show()

    async def _prepare_menus(
        self, checked: Checked, process: ModelProcess, document: Document, show: Callable[[], None]
    ) -> None:
        focus, engine = document.focus, checked.setup.engine
        seen = [finding for finding in checked.findings if abs(finding.start - focus) <= _SCREEN]
        for finding in nsmallest(
            _MENUS_PREPARED, seen, key=lambda finding: abs(finding.start - focus)
        ):
            await asyncio.sleep(0.001)  # Each menu takes a search.
            await self._idle()
            for first in (await _fixes(checked, finding, process))[:1]:
                is_other = engine.likely_fix(finding) not in (None, first.text)
                if is_other and document.writer.overrule(finding, first.text):
                    checked.has_news = True
                    show()

    def _process(self, checked: Checked) -> ModelProcess | None:
        if self._is_stopped or not (checked.plain and (model := checked.setup.model)):
            return None
        process = self._processes.get(model.folder)
        if not process or process.model != model:
            if process:
                process.close()
            process = self._processes[model.folder] = ModelProcess(model, self._warn)
        return None if process.failure else process


def _plain(checked: Checked) -> Scan:
    assert checked.plain
    return checked.plain


def _distance(offset: int, start: int, section: SectionFindings) -> int:
    return max(start - offset, offset - start - len(section.text), 0)


async def _judge_span(checked: Checked, process: ModelProcess, start: int, end: int) -> None:
    for offset, section in _plain(checked).sections:
        if section.review and not _distance(start, offset, section):
            for query in await in_time_slices(section.review.queries()):
                if offset + query.start <= end and start <= offset + query.end:
                    await process.ask(query.question, is_urgent=True)


async def _fixes(
    checked: Checked, finding: Finding, process: ModelProcess | None, due: float | None = None
) -> list[Suggestion]:
    """In the plain order, unless the model answers by `due`. With that time, it is urgent."""
    rank = partial(checked.setup.engine.fixes, checked.text.content, finding)
    if not process:
        return rank()
    unanswered: list[Question] = []

    def known(question: Question) -> Answer | None:
        if (answer := process.known(question)) is None:
            unanswered.append(question)
        return answer

    fixes = rank(answers=known)
    with suppress(TimeoutError):
        async with asyncio.timeout_at(due):
            if unanswered and await process.ask(unanswered[0], is_urgent=due is not None):
                return rank(answers=process.known)
    return fixes
