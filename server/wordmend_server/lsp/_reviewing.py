"""Has the models review documents after their check, and the language model rank their menus.

No check waits for them. Their work on a document starts near where the user is, and is cancelled
with the check that it follows.
"""

import asyncio
from collections.abc import Awaitable, Callable
from contextlib import suppress
from functools import partial
from heapq import nsmallest
from pathlib import Path
from typing import NamedTuple

from wordmend import Finding, Suggestion
from wordmend.service.model import Answer, Model, Question
from wordmend.service.sentences import Review, Untagged
from wordmend_server.lsp._asking import ModelProcess, TaggerProcess
from wordmend_server.lsp._document import Checked, Document
from wordmend_server.lsp._pacing import in_time_slices

_MENU_PATIENCE = 0.3  # Seconds. With the rest of its work, a menu then takes a third of one.
_REST = 0.8  # Seconds after an edit, from which its sentence is no longer being typed.
_SCREEN = 4000  # Characters on each side of the focus that may be in sight.
_MENUS_PREPARED = 25
_SENTENCES_A_QUESTION = 8  # Few, so that the tagger soon turns to where the user has gone.
_STOPS = frozenset(".!?:")


class Menu(NamedTuple):
    """A finding, and its fixes in order."""

    finding: Finding
    fixes: list[Suggestion]


class _Placed(NamedTuple):
    """A section's review, with the section's span in the document."""

    start: int
    end: int
    review: Review

    def distance(self, offset: int) -> int:
        return max(self.start - offset, offset - self.end, 0)


class Reviewing:
    """Owns the models' processes. `idle` waits until no document is being checked."""

    def __init__(self, warn: Callable[[str], None], idle: Callable[[], Awaitable[None]]) -> None:
        self._warn = warn
        self._idle = idle
        self._tagger = TaggerProcess(warn)
        self._processes: dict[Path, ModelProcess] = {}  # By the model's folder.
        self._is_stopped = False

    def stop(self) -> None:
        self._is_stopped = True
        for process in (self._tagger, *self._processes.values()):
            process.close()

    def failure_of(self, model: Model) -> str | None:
        process = self._processes.get(model.folder)
        return process.failure if process and process.model == model else None

    def recall(self, checked: Checked) -> None:
        """Apply the verdicts on earlier versions, so that none blinks at an edit."""
        self._take(checked)
        checked.has_news = False

    async def review(
        self, checked: Checked, show: Callable[[], None], document: Document | None = None
    ) -> None:
        """`show` is called when there may be news. An open document gets its menus prepared."""
        focus, edited_at = (document.focus, document.edited_at) if document else (0, None)
        sections = sorted(_reviews(checked), key=lambda placed: placed.distance(focus))
        near = [placed for placed in sections if placed.distance(focus) <= _SCREEN]
        read = partial(self._read, checked, focus=focus, show=show)
        for placed in near:
            await read(placed, is_left=partial(_is_edited, edited_at, placed))
        if edited_at is not None:
            await asyncio.sleep(_REST)
            for placed in near:
                await read(placed, is_left=partial(_is_unfinished, edited_at, placed))
        if document and (process := self._process(checked)):
            await self._prepare_menus(checked, process, document, show)
        for placed in sections[len(near) :]:
            await read(placed, is_left=partial(_is_unfinished, edited_at, placed))

    async def menu(self, checked: Checked, start: int, end: int) -> Menu | None:
        """For the finding at a span. If there is time, the language model ranks its fixes."""
        due = asyncio.get_running_loop().time() + _MENU_PATIENCE
        if not (finding := checked.finding_at(start, end)):
            return None
        return Menu(finding, await _fixes(checked, finding, self._process(checked), due))

    async def _read(
        self,
        checked: Checked,
        placed: _Placed,
        focus: int,
        show: Callable[[], None],
        is_left: Callable[[Untagged], bool],
    ) -> None:
        def take() -> None:
            self._take(checked)
            show()

        offset, _, review = placed
        while not self._tagger.failure:
            await self._idle()
            untagged = await in_time_slices(review.untagged(self._tagger.known), self._idle)
            await self._rescore(checked, placed, focus, take)
            take()
            wanted = (sentence for sentence in untagged if not is_left(sentence))
            nearest = nsmallest(
                _SENTENCES_A_QUESTION, wanted, key=lambda own: abs(offset + own.start - focus)
            )
            if not nearest:
                break
            await self._tagger.tag([sentence.words for sentence in nearest])

    async def _rescore(
        self, checked: Checked, placed: _Placed, focus: int, take: Callable[[], None]
    ) -> None:
        if process := self._process(checked):
            unanswered = partial(
                placed.review.unanswered, process.known, checked.terms(has_large_model=True)
            )
            for query in sorted(
                unanswered(), key=lambda own: abs(placed.start + own.start - focus)
            ):
                await process.ask(query.question)
                unanswered()
                take()

    def _take(self, checked: Checked) -> None:
        checked.take(has_large_model=self._process(checked) is not None)

    async def _prepare_menus(
        self, checked: Checked, process: ModelProcess, document: Document, show: Callable[[], None]
    ) -> None:
        focus = document.focus
        seen = [finding for finding in checked.findings if abs(finding.start - focus) <= _SCREEN]
        for finding in nsmallest(
            _MENUS_PREPARED, seen, key=lambda finding: abs(finding.start - focus)
        ):
            await asyncio.sleep(0.001)  # Each menu takes a search.
            await self._idle()
            for first in (await _fixes(checked, finding, process))[:1]:
                is_other = checked.likely_fix(finding) not in (None, first.text)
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


def _reviews(checked: Checked) -> list[_Placed]:
    sections = checked.plain.sections if checked.plain else ()
    return [_Placed(at, at + len(own.text), own.review) for at, own in sections if own.review]


def _is_edited(edited_at: int | None, placed: _Placed, sentence: Untagged) -> bool:
    """A space after its last word is within it too."""
    return edited_at is not None and sentence.start <= edited_at - placed.start <= sentence.end + 1


def _is_unfinished(edited_at: int | None, placed: _Placed, sentence: Untagged) -> bool:
    """However long its writer thinks, half a sentence has not lost a word."""
    return _is_edited(edited_at, placed, sentence) and _STOPS.isdisjoint(sentence.words[-2:])


async def _fixes(
    checked: Checked, finding: Finding, process: ModelProcess | None, due: float | None = None
) -> list[Suggestion]:
    """In the plain order, unless the model answers by `due`. With that time, it is urgent."""
    setup = checked.setup
    rank = partial(setup.engine.fixes, checked.text.content, finding, habits=setup.habits)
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
