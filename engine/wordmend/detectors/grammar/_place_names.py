"""A place's name of two words, of which only the second has its capital: `united States`."""

from collections.abc import Container

from wordmend.detectors._codes import GRAMMAR
from wordmend.detectors._rules import Fault, Priority, Rule
from wordmend.detectors.grammar._phrases import Cue, CuedDetector
from wordmend.languages import Grammar

PLACE_CASE = Rule(
    "place-case",
    GRAMMAR,
    Priority.GRAMMAR,
    '{word}: the name is written "{fix}"',
    reason="this name is written with other capitals",
)


class PlaceNames(CuedDetector):
    """The cue is the first word. After `a`, it is an adjective: `a new England`."""

    rules = (PLACE_CASE,)

    def cues(self, grammar: Grammar) -> Container[str]:
        return grammar.place_names

    def fault_at(self, cue: Cue) -> Fault | None:
        if cue.key(1) not in cue.grammar.place_names[cue.key(0)] or not cue.lower(0):
            return None
        second = cue.passage.word(cue.index + 1)
        if not second.text.istitle() or cue.key(-1) in cue.grammar.articles:
            return None
        return cue.fault(PLACE_CASE, cue.key(0).title())
