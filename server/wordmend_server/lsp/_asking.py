"""Puts questions to a model in a process of its own, so that no keystroke waits for it."""

import asyncio
import json
from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import Any, NamedTuple

from wordmend.service.model import Answer, Model, Question
from wordmend.service.sentences import Edit, Edits, Words
from wordmend_server._children import command_for

_ANSWERS_KEPT = 2000
_SENTENCES_KEPT = 3000
_LONGEST_LINE = 1 << 20
_IDLE = 900.0  # Seconds without a question, after which its memory is given back.


class _Wish(NamedTuple):
    """A question that someone is waiting for."""

    future: "asyncio.Future[None]"
    question: str  # As JSON.
    is_urgent: bool


class _AskedProcess(ABC):
    """Starts at the first question. If it fails, `warn` is called once, and it answers no more.

    It works on one question at a time: the first of the urgent ones, or else the first.
    """

    def __init__(self, name: str, command: list[str], warn: Callable[[str], None]) -> None:
        self.failure: str | None = None
        self._name = name
        self._command = command
        self._warn = warn
        self._wishes: list[_Wish] = []
        self._current: str | None = None
        self._running: asyncio.Task[None] | None = None
        self._input: asyncio.StreamWriter | None = None
        self._idle: asyncio.TimerHandle | None = None

    def close(self) -> None:
        self.failure = self.failure or f"{self._name} was closed"
        self._stop()

    @abstractmethod
    def _keep(self, question: Any, answer: Any) -> None:
        """Both are as JSON gives them."""

    async def _ask(self, question: object, *, is_urgent: bool = False) -> None:
        """Wait until its answer is kept, or the model has failed. To cancel this stops the work."""
        if self.failure:
            return
        wish = _Wish(asyncio.get_running_loop().create_future(), json.dumps(question), is_urgent)
        self._wishes.append(wish)
        self._running = self._running or asyncio.create_task(self._run())
        self._send_next()
        try:
            await wish.future
        finally:
            self._wishes.remove(wish)
            self._send_next()

    def _stop(self) -> None:
        """A later question starts it again."""
        if self._running:
            self._running.cancel()
        self._running = self._input = self._current = None
        self._grant(lambda _question: True)

    def _send_next(self) -> None:
        waiting = [wish for wish in self._wishes if not wish.future.done()]
        question = min(waiting, key=lambda wish: not wish.is_urgent).question if waiting else None
        if self._input and not self._input.is_closing() and question != self._current:
            self._current = question
            self._input.write(f"{question or 'null'}\n".encode())
        if self._idle:
            self._idle.cancel()
        self._idle = None if waiting else asyncio.get_running_loop().call_later(_IDLE, self._stop)

    def _grant(self, is_meant: Callable[[str], bool]) -> None:
        for wish in self._wishes:
            if is_meant(wish.question) and not wish.future.done():
                wish.future.set_result(None)

    async def _run(self) -> None:
        try:
            failure = await self._converse()
        except OSError as cause:
            failure = self._warning(f"cannot be started: {cause}")
        self.failure = failure
        self._warn(failure)
        self._running = None
        self._stop()

    async def _converse(self) -> str:
        """Returns why it ended."""
        pipe = asyncio.subprocess.PIPE
        process = await asyncio.create_subprocess_exec(
            *self._command, stdin=pipe, stdout=pipe, limit=_LONGEST_LINE
        )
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
                self._keep(said["question"], said["answer"])
                if (question := json.dumps(said["question"])) == self._current:
                    self._current = None
                self._grant(question.__eq__)
        finally:
            with suppress(ProcessLookupError):
                process.kill()
            await process.communicate()
        return self._warning("ended, perhaps for lack of memory")

    def _warning(self, event: str) -> str:
        return f"{self._name} {event}. Checking goes on without it"


class ModelProcess(_AskedProcess):
    """The optional large model."""

    def __init__(self, model: Model, warn: Callable[[str], None]) -> None:
        super().__init__("the language model", command_for("_model_process", model.folder), warn)
        self.model = model
        self._answers: dict[Question, Answer] = {}

    def known(self, question: Question) -> Answer | None:
        return self._answers.get(question)

    async def ask(self, question: Question, *, is_urgent: bool = False) -> Answer | None:
        """None if the model has failed."""
        if question not in self._answers:
            await self._ask(question, is_urgent=is_urgent)
        return self.known(question)

    def _keep(self, question: Any, answer: Any) -> None:
        before, after, fillers, handicaps, share = question
        self._answers[Question(before, after, tuple(fillers), tuple(handicaps), share)] = answer
        if len(self._answers) > _ANSWERS_KEPT:
            del self._answers[next(iter(self._answers))]


class TaggerProcess(_AskedProcess):
    """The sentence model's tagger. A question is a few sentences."""

    def __init__(self, warn: Callable[[str], None]) -> None:
        super().__init__("the sentence model", command_for("_model_process"), warn)
        self._edits: dict[Words, Edits] = {}

    def known(self, words: Words) -> Edits | None:
        return self._edits.get(words)

    async def tag(self, sentences: Sequence[Words]) -> None:
        if new := [words for words in dict.fromkeys(sentences) if words not in self._edits]:
            await self._ask(new)

    def _keep(self, question: Any, answer: Any) -> None:
        for words, edits in zip(question, answer, strict=True):
            self._edits[tuple(words)] = tuple(map(Edit._make, edits))
        while len(self._edits) > _SENTENCES_KEPT:
            del self._edits[next(iter(self._edits))]
