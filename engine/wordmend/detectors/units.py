"""The symbol of a unit: `5 mL`, `mg/dL`."""

from functools import cache

from wordmend.detectors._context import CheckContext
from wordmend.detectors._detector import WordDetector
from wordmend.detectors._occurrence import Occurrence
from wordmend.detectors._rules import ACCEPTED, Verdict
from wordmend.resources import shipped_text


class Units(WordDetector):
    """Many a symbol is a short typo too, so it needs a number, a slash or its own odd case."""

    def verdict(self, occurrence: Occurrence, context: CheckContext) -> Verdict | None:
        symbol = occurrence.text
        if symbol not in _symbols():
            return None
        follows_number = "".join(occurrence.before[-1:])[-1:].isdigit()
        is_placed = follows_number or "/" in (occurrence.left, occurrence.right)
        has_odd_case = not (symbol[1:].islower() or symbol.isupper())
        return Verdict(ACCEPTED, "it is a unit") if is_placed or has_odd_case else None


@cache
def _symbols() -> frozenset[str]:
    return frozenset(shipped_text("units.txt").split())
