"""Runs the models for `check`, in the process that asks. No answer depends on timing."""

from collections.abc import Callable
from functools import cache, lru_cache

from wordmend.service import Scan, finished
from wordmend.service.model import Answer, Answers, Model, ModelError, Question, Reader
from wordmend.service.sentences import Reviewer, Tagger, TaggerError, shipped_tagger
from wordmend_server._cores import limit_tagger_threads
from wordmend_server.cli._output import Progress

_ANSWERS_KEPT = 5000  # A licence's words stand in every file.


class ModelAnswers:
    """Loads a model when it is first needed. If it fails, each use says so, and has no answer."""

    def __init__(self, threads: int, warn: Callable[[str], None], *, shows_progress: bool) -> None:
        self._threads = threads
        self._warn = warn
        self._shows_progress = shows_progress
        self._reviewer = Reviewer(self._tagger)
        self._tagger_or_error = cache(self._open_tagger)
        self._reader = lru_cache(maxsize=1)(self._open)
        self._answer = lru_cache(_ANSWERS_KEPT)(self._read)

    def of(self, model: Model) -> Answers:
        def answer(question: Question) -> Answer | None:
            if isinstance(reader := self._reader(model), str):
                self._warn(reader)
                return None
            return self._answer(reader, question)

        return answer

    def reviewed(self, scan: Scan, model: Model | None) -> Scan:
        with Progress("Reading sentences") as progress:
            try:
                show = progress.show if self._shows_progress else None
                return self._reviewer.reviewed(scan, self.of(model) if model else None, show)
            except TaggerError as error:
                self._warn(error.as_warning())
                return scan

    def _tagger(self) -> Tagger:
        if isinstance(tagger := self._tagger_or_error(), TaggerError):
            raise tagger
        return tagger

    def _open_tagger(self) -> Tagger | TaggerError:
        limit_tagger_threads(self._threads)
        try:
            return shipped_tagger()
        except TaggerError as error:
            return error

    def _open(self, model: Model) -> Reader | str:
        try:
            return Reader(model, self._threads)
        except ModelError as error:
            return error.as_warning()

    def _read(self, reader: Reader, question: Question) -> Answer:
        return finished(reader.answer(question))
