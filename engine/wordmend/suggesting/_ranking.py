"""Reorders a word's candidates by what the search cannot see: sound, and the document.

The search has charged for the channel and the prior of a noisy channel. The weights here are in the
same hundredths of a rule cost; docs/benchmarks.md says what they were tuned on.
"""

import math
from collections import Counter
from typing import NamedTuple

from jellyfish import metaphone

from wordmend.correction import Candidate, is_pattern
from wordmend.lexicon import POSSESSIVE, PRIOR_PER_DECADE, normalize, rarity_of, without_accents
from wordmend.models import with_extra_costs
from wordmend.project import Project, magnitude
from wordmend.text import WORD

_OTHER_SOUND_COST = 120
_OTHER_INITIAL_COST = 130
_OTHER_ENDING_COST = 200
_LOST_ACCENT_COST = 200
_PAIR_LIFT, _MOST_PAIR_LIFT = 40, 600  # For each step of `magnitude`, and in all.

# A writer's next word comes from the document so far with this chance. A short document is taken
# to have some more words, so that one use in it does not outweigh everything else.
_DOCUMENT_SHARE = 0.1
_UNSEEN_WORDS = 2000
_MAX_LIFT_DECADES = 1.5


class Usage(NamedTuple):
    """How often a document uses each lower-case word."""

    counts: Counter[str]
    total: int


def usage_in(text: str) -> Usage:
    counts = Counter(WORD.findall(normalize(text).lower()))
    return Usage(counts, counts.total())


def by_likeness(typed: str, candidates: list[Candidate], by_sound: bool = True) -> list[Candidate]:
    """Weak spellers keep a word's sound; nearly everyone keeps its initial, accents and `'s`."""
    key = normalize(typed).lower()
    sound = _sound(key) if by_sound and not is_pattern(key) else None
    initial, is_possessive, is_accented = key[:1], key.endswith(POSSESSIVE), not key.isascii()
    costs = []
    for candidate in candidates:
        other, cost = candidate.key, 0
        if sound is not None and _sound(other) != sound:
            cost += _OTHER_SOUND_COST
        if initial not in (other[0], "?", "*") and initial != without_accents(other[0]):
            cost += _OTHER_INITIAL_COST
        if other.endswith(POSSESSIVE) != is_possessive:
            cost += _OTHER_ENDING_COST
        if is_accented and other.isascii():
            cost += _LOST_ACCENT_COST
        costs.append(cost)
    return with_extra_costs(candidates, costs)


def by_usage(candidates: list[Candidate], usage: Usage) -> list[Candidate]:
    """Favour the words that the document uses, above all those that are rare elsewhere."""

    def lift(candidate: Candidate) -> int:
        here = _DOCUMENT_SHARE * usage.counts[candidate.key] / (usage.total + _UNSEEN_WORDS)
        decades = math.log10(1 + here * 10 ** rarity_of(candidate.prior))
        return round(min(decades, _MAX_LIFT_DECADES) * PRIOR_PER_DECADE)

    return with_extra_costs(candidates, [-lift(candidate) for candidate in candidates])


def by_pairs(
    candidates: list[Candidate], before: str, after: str, project: Project
) -> list[Candidate]:
    """Favour the words that the project has beside these neighbours, as TISC does."""
    pairs = (project.uses_beside(candidate.key, before, after) for candidate in candidates)
    lifts = (min(sum(map(magnitude, uses)) * _PAIR_LIFT, _MOST_PAIR_LIFT) for uses in pairs)
    return with_extra_costs(candidates, [-lift for lift in lifts])


def _sound(key: str) -> str:
    letters = key if key.isalpha() else "".join(filter(str.isalpha, key))
    return metaphone(letters)
