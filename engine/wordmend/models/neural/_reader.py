"""Answers a question with as few passes through the model as will settle its best fillers.

A filler of several tokens gets as many masks, which are filled from the left, a pass for each.
Fillers that agree so far share a pass, so all those of one token take one.
"""

from collections.abc import Generator
from dataclasses import dataclass
from functools import lru_cache

from wordmend.models.neural._folder import Model, ModelError, need_runtime, verify
from wordmend.models.neural._question import Question

_TOKENS_BEFORE, _TOKENS_AFTER = 32, 24
_LONGEST_FILLER = 16
# Effort is counted in tokens, and never timed, so that an answer does not depend on the machine.
_EFFORT, _EFFORT_A_PASS = 150, 8
_FEWEST_PASSES = 3  # What a word of two tokens takes.
_SETTLED = 2
# In decades. A filler's first token is likelier before more masks than it is alone.
_HOPE, _UNREAD_TOKEN = 1.5, 0.7
_STATES_KEPT = 500


@dataclass
class _Filler:
    """`score` is for the `read` tokens. Until there is one, it is the first token's as a word."""

    tokens: tuple[int, ...]
    handicap: float
    read: int = 0
    score: float = 0.0

    @property
    def unread(self) -> int:
        return len(self.tokens) - self.read

    @property
    def best_case(self) -> float:
        return (self.score if self.read else min(self.score + _HOPE, 0)) - self.handicap

    @property
    def estimate(self) -> float:
        return self.score - _UNREAD_TOKEN * (self.unread - (not self.read))

    @property
    def gap(self) -> tuple[tuple[int, ...], int]:
        return self.tokens[: self.read], self.unread


class Reader:
    """Making one takes most of a second, and may raise `ModelError`. Use it from one thread."""

    def __init__(self, model: Model, threads: int) -> None:
        need_runtime()
        verify(model)
        try:
            from wordmend.models.neural._masked import MaskedModel

            self._model = MaskedModel(model.folder, threads)
        except Exception as cause:  # Each of four libraries has errors of its own.
            reason = " ".join(str(cause).split())
            raise ModelError(f"{model.folder}: the language model cannot run: {reason}") from None
        self._state = lru_cache(_STATES_KEPT)(self._model.state)

    def answer(self, question: Question) -> Generator[None, None, list[float]]:
        """Yields after each pass. If it is given up and asked again, those passes are not lost."""
        model, before = self._model, question.before.rstrip(" ")
        space = question.before[len(before) :]  # It belongs to the token that follows it.
        left = (model.start, *model.tokens(before)[-_TOKENS_BEFORE:])
        right = (*model.tokens(question.after.rstrip())[:_TOKENS_AFTER], model.end)
        fillers = [
            _Filler(tuple(model.tokens(space + text)[:_LONGEST_FILLER]), handicap)
            for text, handicap in zip(question.fillers, question.handicaps, strict=True)
        ]

        def predict(known: tuple[int, ...], masks: int, own: list[_Filler]) -> list[float]:
            state = self._state((*left, *known, *[model.mask] * masks, *right))
            return model.log_probabilities(state, [filler.tokens[filler.read] for filler in own])

        for filler, score in zip(fillers, predict((), 1, fillers), strict=True):
            filler.score, filler.read = score, int(filler.unread == 1)
        estimates = [filler.estimate for filler in fillers]
        for _ in range(
            max(_EFFORT // (len(left) + len(right) + _EFFORT_A_PASS), _FEWEST_PASSES) - 1
        ):
            leaders = sorted(fillers, key=lambda filler: -filler.best_case)[:_SETTLED]
            if not (gap := next((filler.gap for filler in leaders if filler.unread), None)):
                break
            yield None
            own = [filler for filler in fillers if filler.gap == gap]
            for filler, score in zip(own, predict(*gap, own), strict=True):
                filler.score = score + filler.score * bool(filler.read)
                filler.read += 1
        pairs = zip(fillers, estimates, strict=True)
        return [
            filler.estimate + question.estimated * (first - filler.estimate)
            for filler, first in pairs
        ]
