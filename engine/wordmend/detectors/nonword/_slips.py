"""Finds the known word that a non-word is most likely a slip for: its *source*.

The search reaches only as far as a slip could still be likelier than a new word. That distance
grows with the word's length, since a long string is less likely to lie near a word by chance.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from operator import attrgetter

from wordmend.correction import Candidate, Corrector, Reach
from wordmend.lexicon import normalize
from wordmend.models import TrigramModel

_BASE_REACH, _REACH_PER_LETTER = 315, 120
_SHORTEST_SLIP, _MOST_LETTERS_COUNTED = 3, 8
_KEPT, _BEAM = 3, 300

# Added to the reach. Most suspects are parts of names, and they are slips only if they are near.
IN_TEXT, IN_NAME, IN_COMMON_NAME = 200, -50, -350
# Where words have many forms and compounds, each is rare, and so has a high prior.
IN_INFLECTED_TEXT = 750
# A tool's name would pass, so what it may be a slip for is sought further: `wud` for `would`.
TOOL_IN_PROSE, LONGEST_TOOL = 500, 5


@dataclass(frozen=True, slots=True, eq=False)  # By identity, it is a cheap key for a cache.
class Slip:
    """The best explanation of a word as a slip. Costs are the search's."""

    source: Candidate
    margin: int  # How far within the basic reach it lies.
    lead: int  # Over the next candidate, up to the beam.
    others: tuple[Candidate, ...]


def nearest_slip(typed: str, corrector: Corrector, model: TrigramModel, extra: int) -> Slip | None:
    is_plain_word = extra >= IN_TEXT and typed.islower()  # Else two letters are an abbreviation.
    if len(normalize(typed)) < _SHORTEST_SLIP - is_plain_word:
        return None
    reach = Reach(_KEPT, _BEAM, max_cost=_basic_reach(typed) + extra, is_wild=False)
    found = corrector.candidates(typed, reach)
    # `filepath` is a term; `outthe` and `alot`, which hold a function word, are slips.
    fixes = [fix for fix in found if " " not in fix.key or _has_function_word(fix.key, model)]
    return widened(typed, None, fixes)


def reach_beside(slip: Slip | None) -> Reach:
    """For a search of more words: no further than `widened` would keep them."""
    usual = Reach(_KEPT, _BEAM, is_wild=False)
    return usual._replace(max_cost=slip.source.cost + _BEAM) if slip else usual


def widened(typed: str, slip: Slip | None, more: Sequence[Candidate]) -> Slip | None:
    """With more candidates to choose from."""
    if not more:
        return slip
    best, *rest = cheapest_of_each([*((slip.source, *slip.others) if slip else ()), *more])
    others = tuple(fix for fix in rest[: _KEPT - 1] if fix.cost <= best.cost + _BEAM)
    lead = others[0].cost - best.cost if others else _BEAM
    return Slip(best, _basic_reach(typed) - best.cost, lead, others)


def cheapest_of_each(fixes: Iterable[Candidate]) -> list[Candidate]:
    """Best first, with each text once."""
    by_text: dict[str, Candidate] = {}
    for fix in sorted(fixes, key=attrgetter("cost")):
        by_text.setdefault(fix.text, fix)
    return list(by_text.values())


def _basic_reach(typed: str) -> int:
    return _BASE_REACH + _REACH_PER_LETTER * min(len(normalize(typed)), _MOST_LETTERS_COUNTED)


def _has_function_word(phrase: str, model: TrigramModel) -> bool:
    return any(model.is_function_word(model.id_of(word)) for word in phrase.split(" "))


# wordmend:ignore wud
