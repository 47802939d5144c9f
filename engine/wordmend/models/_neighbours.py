"""A word's neighbours in its sentence, and what they say of the candidates for its place."""

from operator import attrgetter
from typing import NamedTuple

from wordmend.correction import Candidate
from wordmend.lexicon import without_accents
from wordmend.models._reading import chunk_reader, opening
from wordmend.models._trigram_file import STEPS_PER_DECADE
from wordmend.models._trigrams import UNKNOWN, TrigramModel
from wordmend.text import HYPHENS

_REACH = 120  # Characters on each side in which two neighbours are looked for.
_FIT_PER_DECADE = 240  # In the search's hundredths of a rule cost.
_COST = attrgetter("cost")


class Neighbours(NamedTuple):
    """The trigram model's ids for the two words on each side, within the sentence."""

    older: int = UNKNOWN
    old: int = UNKNOWN
    after: int = UNKNOWN
    later: int = UNKNOWN


NOWHERE = Neighbours()


def around(ids: list[int], first: int, last: int) -> Neighbours:
    return Neighbours(ids[first - 2], ids[first - 1], ids[last + 1], ids[last + 2])


def neighbours(prose: str, start: int, end: int, model: TrigramModel) -> Neighbours:
    before = prose[max(start - _REACH, 0) : start].rstrip(HYPHENS).rsplit(maxsplit=2)
    after = prose[end : end + _REACH].lstrip(HYPHENS).split(maxsplit=2)
    read = chunk_reader(model)
    left = opening(prose, model) if start <= _REACH else [UNKNOWN, UNKNOWN]
    right: list[int] = []
    for chunk in before[-2:]:
        left += read(chunk).ids
    for chunk in after[:2]:
        right += read(chunk).ids
    right += (UNKNOWN, UNKNOWN)
    return Neighbours(left[-2], left[-1], right[0], right[1])


def by_neighbours(
    candidates: list[Candidate], around: Neighbours, model: TrigramModel
) -> list[Candidate]:
    """Best first. A word that the model lacks neither gains nor loses."""
    if around == NOWHERE and not any(" " in candidate.key for candidate in candidates):
        return sorted(candidates, key=_COST)
    older, old, after, later = around
    costs = []
    for candidate in candidates:
        key = candidate.key
        if not key.isascii() and UNKNOWN in model.ids_of(key):
            key = without_accents(key)
        fit = model.fit(older, old, model.ids_of(key), after, later)
        costs.append(-fit * _FIT_PER_DECADE // STEPS_PER_DECADE)
    return with_extra_costs(candidates, costs)


def with_extra_costs(candidates: list[Candidate], costs: list[int]) -> list[Candidate]:
    """Best first. The sort is stable, so ties stay as the search broke them."""
    pairs = zip(candidates, costs, strict=True)
    charged = [candidate.charged(cost) if cost else candidate for candidate, cost in pairs]
    return sorted(charged, key=_COST)
