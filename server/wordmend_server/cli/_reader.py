"""Runs the language model for `check`, in the process that asks. No answer depends on timing."""

from collections.abc import Callable
from functools import lru_cache

from wordmend.service import Scan, finished
from wordmend.service.model import Answer, Answers, Model, ModelError, Question, Reader

_ANSWERS_KEPT = 5000  # A licence's words stand in every file.


class ModelAnswers:
    """Loads a model at the first question. If it fails, each use says so, and has no answer."""

    def __init__(self, threads: int, warn: Callable[[str], None]) -> None:
        self._threads = threads
        self._warn = warn
        self._reader = lru_cache(maxsize=1)(self._open)
        self._answer = lru_cache(_ANSWERS_KEPT)(self._read)

    def of(self, model: Model) -> Answers:
        def answer(question: Question) -> Answer | None:
            if isinstance(reader := self._reader(model), str):
                self._warn(reader)
                return None
            return self._answer(reader, question)

        return answer

    def reviewed(self, scan: Scan, model: Model) -> Scan:
        for _, section in scan.sections:
            if section.review:
                finished(section.review.queries())
        return scan.reviewed(self.of(model))

    def _open(self, model: Model) -> Reader | str:
        try:
            return Reader(model, self._threads)
        except ModelError as error:
            return error.as_warning()

    def _read(self, reader: Reader, question: Question) -> Answer:
        return finished(reader.answer(question))
