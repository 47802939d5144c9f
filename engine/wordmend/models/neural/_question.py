"""What the model is asked. It is plain data, so that another process can answer it."""

import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

from wordmend.lexicon import normalize
from wordmend.text import HIDE, JOIN

_REACH_BEFORE, _REACH_AFTER = 200, 150  # Characters; more than the model will read.
_HIDDEN = re.compile(rf"\w*+{HIDE}[{HIDE}\w]*+")
_STAND_IN = "X"  # For code or a formula within a sentence.
_SOFT_HYPHEN = "\xad"
_SPACE = re.compile(r"\s+")
_LOOSE_MARK = re.compile(r" (?=[.,;:!?)](?!\w))")  # Masked markup leaves these: `*this*, and`.


class Question(NamedTuple):
    """How likely is each of `fillers` between `before` and `after`?

    A filler's handicap is what else speaks against it, in decades. The model spends its effort on
    those that could still come first, and estimates the rest.
    """

    before: str
    after: str
    fillers: tuple[str, ...]
    handicaps: tuple[float, ...]
    # Several masks give a word's length away, which flatters it. So this share of its score is an
    # estimate from one mask.
    estimated: float = 0.0


Answer = Sequence[float]  # For each filler, the decimal logarithm of its probability.
Answers = Callable[[Question], Answer | None]  # None where the model has not answered.


def question_at(
    passage: str, start: int, end: int, fillers: Sequence[str], handicaps: Sequence[float]
) -> Question:
    """About the span of a masked passage."""
    before, after = (
        passage[max(start - _REACH_BEFORE, 0) : start],
        passage[end : end + _REACH_AFTER],
    )
    plain = tuple(map(normalize, fillers))  # With a soft hyphen in it, any word is unlikely.
    return Question(_as_prose(before).lstrip(), _as_prose(after), plain, tuple(handicaps))


def _as_prose(mask: str) -> str:
    joined = mask.replace(JOIN, "").replace(_SOFT_HYPHEN, "")
    readable = joined.encode(errors="replace").decode()  # No lone surrogate.
    return _LOOSE_MARK.sub("", _SPACE.sub(" ", _HIDDEN.sub(_STAND_IN, readable)))
