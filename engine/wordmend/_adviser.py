"""Puts a menu together, from the search's candidates and all that is known of their place."""

import re
from collections import Counter

from wordmend.context._ranking import Usage, by_likeness, by_neighbours, by_usage
from wordmend.context._reading import Neighbours
from wordmend.context._trigrams import TrigramModel
from wordmend.correction._corrector import Corrector, Reach
from wordmend.correction._menu import Candidate
from wordmend.correction._suggestion import Suggestion
from wordmend.lexicon._spelling import capitalize, is_shouted, normalize, restyle
from wordmend.text._words import WORD

# Neighbours can lift a candidate from far down, so the search reaches further when there are some.
ALONE = Reach(size=20, beam=700)
IN_CONTEXT = Reach(size=50, beam=900)

_SNAKE_JOINT = re.compile("_[A-Za-z0-9]")
_CAMEL_JOINT = re.compile("[A-Za-z]")
_APOSTROPHE = re.compile("['’‘ʼ´]")


class Adviser:
    def __init__(self, corrector: Corrector, model: TrigramModel) -> None:
        self._corrector = corrector
        self._model = model

    def menu(
        self,
        typed: str,
        limit: int,
        around: Neighbours = Neighbours(),  # noqa: B008 (A tuple.)
        usage: Usage | None = None,
        first: str | None = None,
    ) -> list[Suggestion]:
        """`first` is the key of a fix that the check has already settled on."""
        reach = ALONE if around == Neighbours() else IN_CONTEXT
        found = self._corrector.candidates(typed, reach._replace(size=max(reach.size, limit)))
        found = by_neighbours(by_likeness(typed, found), around, self._model)
        if usage:
            found = by_usage(found, usage)
        if first:
            settled = [it for it in found if it.key == first][:1]
            settled = settled or [Candidate(restyle(first, typed), first, first, 0, 0, [])]
            # For two words, the other candidates would change each of them in every way.
            found = settled + [it for it in found if it.key != first and WORD.fullmatch(typed)]
        return [self._corrector.suggestion(typed, it) for it in found[: max(limit, 0)]]


def usage_in(text: str) -> Usage:
    counts = Counter(WORD.findall(normalize(text).lower()))
    return Usage(counts, counts.total())


def for_place(fix: str, text: str, start: int, end: int) -> str | None:
    """Adapt a fix to a part of a name, which can take neither a space nor an apostrophe."""
    typed, before, after = text[start:end], text[max(start - 2, 0) : start], text[end : end + 2]
    in_snake_case = _SNAKE_JOINT.match(after) or _SNAKE_JOINT.match(before[::-1])
    if not (in_snake_case or _CAMEL_JOINT.match(after) or _CAMEL_JOINT.match(before[::-1])):
        return fix
    first, *others = _APOSTROPHE.sub("", fix.lower() if typed.islower() else fix).split(" ")
    if in_snake_case or is_shouted(typed):
        fix = "_".join([first, *others])
    else:
        fix = "".join([first, *map(capitalize, others)])
    return fix if fix != typed else None
