"""Leaves out the far-fetched fixes, which would only push a menu's other entries out of sight."""

from enum import Enum
from typing import NamedTuple

from wordmend.correction import Suggestion

# A word that is probably right gets few guesses, and none that costs more than the base and one
# for each letter: not `Service` for `Zorvik`.
_GUESSES, _GUESS_BASE = 3, 10.0


class _Bounds(NamedTuple):
    """After the first few, a fix may cost only so much more than the first."""

    always_shown: int
    margin: float
    most: int | None = None


class Purpose(Enum):
    """What the fixes are offered for."""

    REPLACING = _Bounds(5, 7.0)
    COMPLETING = _Bounds(1, 7.0)
    REPLACING_ALL = _Bounds(1, 1.0, most=3)
    RENAMING = _Bounds(1, 3.0)  # A far-fetched name would come first where the right one is taken.


def worth_showing(fixes: list[Suggestion], purpose: Purpose) -> list[Suggestion]:
    always_shown, margin, most = purpose.value
    rest = (fix for fix in fixes[always_shown:most] if fix.cost <= fixes[0].cost + margin)
    return [*fixes[:always_shown], *rest]


def guesses_at(word: str, fixes: list[Suggestion]) -> list[Suggestion]:
    """For a word that is probably right."""
    near = [fix for fix in fixes[:_GUESSES] if fix.cost <= _GUESS_BASE + len(word)]
    # In lower case it is no name, and may be a weak speller's wild try.
    return near or (fixes[:1] if word.islower() else [])
