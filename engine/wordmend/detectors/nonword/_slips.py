"""Finds the known word that a non-word is most likely a slip for: its *source*.

The search reaches only as far as a slip could still be likelier than a new word. That distance
grows with the word's length, since a long string is less likely to lie near a word by chance.
"""

from dataclasses import dataclass

from wordmend.correction import Candidate, Corrector, Reach
from wordmend.lexicon import normalize
from wordmend.models import TrigramModel

_BASE_REACH, _REACH_PER_LETTER = 315, 120
SHORTEST_SLIP, _MOST_LETTERS_COUNTED = 3, 8
_BEAM = 300

# Added to the reach. Most suspects are parts of names, and they are slips only if they are near.
IN_TEXT, IN_NAME, IN_COMMON_NAME = 200, -50, -350


@dataclass(frozen=True, slots=True, eq=False)  # By identity, it is a cheap key for a cache.
class Slip:
    """The best explanation of a word as a slip. Costs are the search's."""

    source: Candidate
    margin: int  # How far within the basic reach it lies.
    lead: int  # Over the next candidate, up to the beam.
    others: tuple[Candidate, ...]


def nearest_slip(typed: str, corrector: Corrector, model: TrigramModel, extra: int) -> Slip | None:
    length = len(normalize(typed))
    if length < SHORTEST_SLIP:
        return None
    reach = _BASE_REACH + _REACH_PER_LETTER * min(length, _MOST_LETTERS_COUNTED)
    found = corrector.candidates(typed, Reach(3, _BEAM, max_cost=reach + extra, is_wild=False))
    # `filepath` is a term; `outthe` and `alot`, which hold a function word, are slips.
    match [fix for fix in found if " " not in fix.key or _has_function_word(fix.key, model)]:
        case [best, *others]:
            lead = others[0].cost - best.cost if others else _BEAM
            return Slip(best, reach - best.cost, lead, tuple(others))
    return None


def _has_function_word(phrase: str, model: TrigramModel) -> bool:
    return any(model.is_function_word(model.id_of(word)) for word in phrase.split(" "))
