"""Puts questions to the language model, which runs in a process of its own."""

import asyncio
import json
from collections.abc import Callable
from contextlib import suppress
from typing import NamedTuple

from wordmend.service.model import Answer, Model, ModelError, Question
from wordmend_server._children import command_for

_ANSWERS_KEPT = 2000
_IDLE = 900.0  # Seconds without a question, after which its memory is given back.


class _Wish(NamedTuple):
    """A question that someone is waiting for."""

    future: "asyncio.Future[Answer | None]"
    question: Question
    is_urgent: bool


class ModelProcess:
    """Starts at the first question. If it fails, `warn` is called once, and it answers no more.

    It works on one question at a time: the first of the urgent ones, or else the first.
    """

    def __init__(self, model: Model, warn: Callable[[str], None]) -> None:
        self.model = model
        self._warn = warn
        self.failure: str | None = None
        self._answers: dict[Question, Answer] = {}
        self._wishes: list[_Wish] = []
        self._current: Question | None = None
        self._running: asyncio.Task[None] | None = None
        self._input: asyncio.StreamWriter | None = None
        self._idle: asyncio.TimerHandle | None = None

    def known(self, question: Question) -> Answer | None:
        return self._answers.get(question)

    async def ask(self, question: Question, *, is_urgent: bool = False) -> Answer | None:
        """None if the model has failed. To cancel this stops the work on it."""
        if self.failure or question in self._answers:
            return self.known(question)
        wish = _Wish(asyncio.get_running_loop().create_future(), question, is_urgent)
        self._wishes.append(wish)
        self._running = self._running or asyncio.create_task(self._run())
        self._send_next()
        try:
            return await wish.future
        finally:
            self._wishes.remove(wish)
            self._send_next()

    def close(self) -> None:
        self.failure = self.failure or "the language model was closed"
        self._stop()

    def _stop(self) -> None:
        """A later question starts it again."""
        if self._running:
            self._running.cancel()
        self._running = self._input = self._current = None
        self._grant(lambda _question: True, None)

    def _send_next(self) -> None:
        waiting = [wish for wish in self._wishes if not wish.future.done()]
        question = min(waiting, key=lambda wish: not wish.is_urgent).question if waiting else None
        if self._input and not self._input.is_closing() and question != self._current:
            self._current = question
            self._input.write(json.dumps(question).encode() + b"\n")
        if self._idle:
            self._idle.cancel()
        self._idle = None if waiting else asyncio.get_running_loop().call_later(_IDLE, self._stop)

    def _grant(self, is_meant: Callable[[Question], bool], answer: Answer | None) -> None:
        for wish in self._wishes:
            if is_meant(wish.question) and not wish.future.done():
                wish.future.set_result(answer)

    async def _run(self) -> None:
        try:
            failure = await self._converse()
        except OSError as cause:
            failure = ModelError(f"the language model cannot be started: {cause}").as_warning()
        self.failure = failure
        self._warn(failure)
        self._running = None
        self._stop()

    async def _converse(self) -> str:
        """Returns why it ended."""
        command = command_for("_model_process", self.model.folder)
        pipe = asyncio.subprocess.PIPE
        process = await asyncio.create_subprocess_exec(*command, stdin=pipe, stdout=pipe)
        assert process.stdout
        try:
            self._input = process.stdin
            self._send_next()
            async for line in process.stdout:
                if not line.endswith(b"\n"):
                    break
                said = json.loads(line)
                if "error" in said:
                    return str(said["error"])
                before, after, fillers, handicaps, share = said["question"]
                self._take(
                    Question(before, after, tuple(fillers), tuple(handicaps), share), said["answer"]
                )
        finally:
            with suppress(ProcessLookupError):
                process.kill()
            await process.communicate()
        return ModelError("the language model ended, perhaps for lack of memory").as_warning()

    def _take(self, question: Question, answer: Answer) -> None:
        self._answers[question] = answer
        if len(self._answers) > _ANSWERS_KEPT:
            del self._answers[next(iter(self._answers))]
        if question == self._current:
            self._current = None
        self._grant(question.__eq__, answer)
