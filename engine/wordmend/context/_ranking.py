"""Reorders a word's candidates by what the search cannot see: sound, neighbours, and the document.

The search has charged for the channel and the prior of a noisy channel. The weights here are in the
same hundredths of a rule cost; docs/benchmarks.md says what they were tuned on.
"""

import math
from collections import Counter
from operator import attrgetter
from typing import NamedTuple

from jellyfish import metaphone

from wordmend.context._reading import Neighbours
from wordmend.context._trigram_file import STEPS_PER_DECADE
from wordmend.context._trigrams import TrigramModel
from wordmend.correction import Candidate, is_pattern
from wordmend.lexicon import POSSESSIVE, PRIOR_PER_DECADE, normalize, rarity_of, without_accents

_OTHER_SOUND_COST = 120
_OTHER_INITIAL_COST = 130
_OTHER_ENDING_COST = 200
_LOST_ACCENT_COST = 200
_FIT_PER_DECADE = 240

# A writer's next word comes from the document so far with this chance. A short document is taken
# to have some more words, so that one use in it does not outweigh everything else.
_DOCUMENT_SHARE = 0.1
_UNSEEN_WORDS = 2000
_MAX_LIFT_DECADES = 1.5

_NOWHERE = Neighbours()
_COST = attrgetter("cost")


class Usage(NamedTuple):
    """How often a document uses each lower-case word."""

    counts: Counter[str]
    total: int


def by_likeness(typed: str, candidates: list[Candidate]) -> list[Candidate]:
    """Weak spellers keep a word's sound; nearly everyone keeps its initial, accents and `'s`."""
    key = normalize(typed).lower()
    sound = None if is_pattern(key) else _sound(key)

    initial, is_possessive, is_accented = key[:1], key.endswith(POSSESSIVE), not key.isascii()

    def unlikeness(other: str) -> int:
        keeps_initial = initial in (other[0], "?", "*") or initial == without_accents(other[0])
        return (
            _OTHER_SOUND_COST * (sound is not None and _sound(other) != sound)
            + _OTHER_INITIAL_COST * (not keeps_initial)
            + _OTHER_ENDING_COST * (other.endswith(POSSESSIVE) != is_possessive)
            + _LOST_ACCENT_COST * (is_accented and other.isascii())
        )

    return _with_extra_costs(candidates, [unlikeness(it.key) for it in candidates])


def by_neighbours(
    candidates: list[Candidate], around: Neighbours, model: TrigramModel
) -> list[Candidate]:
    """A word that the model lacks neither gains nor loses."""
    if around == _NOWHERE and not any(" " in it.key for it in candidates):
        return sorted(candidates, key=_COST)
    older, old, after, later = around
    keys = (it.key if it.key.isascii() else without_accents(it.key) for it in candidates)
    phrases = (tuple(map(model.id_of, key.split(" "))) for key in keys)
    fits = (model.fit(older, old, phrase, after, later) for phrase in phrases)
    return _with_extra_costs(
        candidates, [-fit * _FIT_PER_DECADE // STEPS_PER_DECADE for fit in fits]
    )


def by_usage(candidates: list[Candidate], usage: Usage) -> list[Candidate]:
    """Favour the words that the document uses, above all those that are rare elsewhere."""

    def lift(candidate: Candidate) -> int:
        here = _DOCUMENT_SHARE * usage.counts[candidate.key] / (usage.total + _UNSEEN_WORDS)
        decades = math.log10(1 + here * 10 ** rarity_of(candidate.prior))
        return round(min(decades, _MAX_LIFT_DECADES) * PRIOR_PER_DECADE)

    return _with_extra_costs(candidates, [-lift(candidate) for candidate in candidates])


def _with_extra_costs(candidates: list[Candidate], costs: list[int]) -> list[Candidate]:
    """The sort is stable, so ties stay as the menu broke them."""
    pairs = zip(candidates, costs, strict=True)
    charged = [it.charged(cost) if cost else it for it, cost in pairs]
    return sorted(charged, key=_COST)


def _sound(key: str) -> str:
    letters = key if key.isalpha() else "".join(filter(str.isalpha, key))
    return metaphone(letters)
