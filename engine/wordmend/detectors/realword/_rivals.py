"""Finds a known word's rivals: the words near it in rule space that fit its neighbours as well.

A word that the trigram model lacks, or that stands alone, has none.

This module is compiled with Cython; its C types are in the .pxd file.
"""

import re
from functools import lru_cache
from typing import NamedTuple

from wordmend.correction import COST_UNIT, Candidate, Corrector, Reach
from wordmend.detectors.realword._rival_table import Found, RivalTable
from wordmend.languages import Language
from wordmend.lexicon import prior_of, without_accents
from wordmend.models import STEPS_PER_DECADE, UNKNOWN, Neighbours

# The evidence for another word, in the model's steps: its fit, less the typed word's fit, plus
# how much commoner it is, less the cost of the rules.
_TYPED_FIT_WEIGHT = 1.1
_RARITY_WEIGHT = 0.65
_STEPS_PER_RULE_COST = 0.62 * STEPS_PER_DECADE / COST_UNIT
_THRESHOLD = -0.5 * STEPS_PER_DECADE
# Trigrams are poor judges of number and tense. A known confusion or a misplaced space is seldom a
# false alarm.
_INFLECTION_PENALTY = 1.3 * STEPS_PER_DECADE
_CONFUSION_PENALTY = -0.7 * STEPS_PER_DECADE
_BOUNDARY_PENALTY = -1.0 * STEPS_PER_DECADE

_MAX_RULE_COST = 650
_RIVALS = 12
_WORDS_KEPT = 15_000
# No search is made for a word that fits this well, unless it is known to be confused.
_GOOD_FIT = 0.5 * STEPS_PER_DECADE

# Its key, its ids, and all the evidence against it that does not depend on the neighbours: in all,
# and then its rules' cost and its penalty.
_Listed = tuple[str, tuple[int, ...], float, int, int]


class Rival(NamedTuple):
    """A word or phrase that may have been meant in place of a known one."""

    key: str
    ids: tuple[int, ...]
    advantage: int  # Its better fit, less all that speaks against it; in the trigram model's steps.
    rule_cost: int
    penalty: int  # For its kind: negative for a known confusion, positive for an inflection.


class Rivals:
    """Finds the rival that fits a known word's place far better, if there is one.

    A word's rivals cost one search, unless `table` has them, and are then cached.
    """

    def __init__(
        self, corrector: Corrector, language: Language, table: RivalTable | None = None
    ) -> None:
        self._table = table
        self._corrector = corrector
        self._model = language.trigrams
        self._inflection = language.inflection
        self._known_rivals: dict[str, list[_Listed]] = {}
        self._has_own_rule = lru_cache(maxsize=_WORDS_KEPT)(corrector.has_own_rule)

    def may_be_wrong(
        self, key: str, fit: int, older: int, old: int, word: int, after: int, later: int
    ) -> bool:
        """False if `better_word` would find none. It makes no search."""
        if word == UNKNOWN or old == after == UNKNOWN:
            return False
        if not self._is_doubted(key, fit):
            return False
        rivals = self._rivals_at_hand(key)
        return rivals is None or self._winner(rivals, fit, older, old, after, later) is not None

    def better_word(self, key: str, word: int, around: Neighbours) -> Rival | None:
        """For one known word, given in lower case and by its id."""
        older, old, after, later = around
        fit = self._model.fit(older, old, (word,), after, later)
        if not self.may_be_wrong(key, fit, older, old, word, after, later):
            return None
        return self._winner(self._rivals(key), fit, older, old, after, later)

    def better_boundary(self, phrase: str, around: Neighbours) -> Rival | None:
        """For two known words, whose space may be in the wrong place or not belong at all."""
        older, old, after, later = around
        ids = self._model.ids_of(phrase)
        if UNKNOWN in ids:
            return None
        fit = self._model.fit(older, old, ids, after, later)
        return self._winner(self._rivals(phrase), fit, older, old, after, later)

    def _is_doubted(self, key: str, fit: int) -> bool:
        return fit <= _GOOD_FIT or self._has_own_rule(key)

    def _winner(
        self, rivals: list[_Listed], fit: int, older: int, old: int, after: int, later: int
    ) -> Rival | None:
        best, winner = _THRESHOLD + _TYPED_FIT_WEIGHT * fit, None
        for key, ids, handicap, rule_cost, penalty in rivals:
            evidence = self._model.fit(older, old, ids, after, later) - handicap
            if evidence > best:
                advantage = round(evidence - _TYPED_FIT_WEIGHT * fit)
                best, winner = evidence, Rival(key, ids, advantage, rule_cost, penalty)
        return winner

    def search(self, phrase: str) -> list[Found]:
        """The rivals of a word or phrase that the model has, as a `RivalTable` stores them."""
        typed_ids = self._model.ids_of(phrase)
        rarities = [self._model.unigram(word) for word in typed_ids]
        max_cost = sum(prior_of(rarity / STEPS_PER_DECADE) for rarity in rarities) + _MAX_RULE_COST
        reach = Reach(_RIVALS, beam=max_cost, max_cost=max_cost, max_rule_cost=_MAX_RULE_COST)
        found = []
        for candidate in self._corrector.candidates(phrase, reach):
            ids = self._model.ids_of(candidate.key)
            if UNKNOWN in ids or ids == typed_ids:
                continue
            rule_cost = candidate.rule_cost
            if (penalty := _penalty(phrase, candidate, rule_cost, self._inflection)) is not None:
                found.append((candidate.key, rule_cost, penalty))
        return found

    def of_word(self, key: str) -> list[Found]:
        """The same as `search`, from the table or the cache if they have it."""
        return [(rival, cost, penalty) for rival, _, _, cost, penalty in self._rivals(key)]

    def _rivals(self, phrase: str) -> list[_Listed]:
        rivals = self._rivals_at_hand(phrase)
        return self._keep(phrase, self.search(phrase)) if rivals is None else rivals

    def _rivals_at_hand(self, phrase: str) -> list[_Listed] | None:
        rivals = self._known_rivals.get(phrase)
        if rivals is None and self._table is not None:
            found = self._table.rivals_of(phrase)
            return None if found is None else self._keep(phrase, found)
        return rivals

    def _keep(self, phrase: str, found: list[Found]) -> list[_Listed]:
        rarity = sum([self._model.unigram(word) for word in self._model.ids_of(phrase)])
        rivals = []
        for key, rule_cost, penalty in found:
            ids = self._model.ids_of(key)
            rarer = sum([self._model.unigram(word) for word in ids]) - rarity
            handicap = _RARITY_WEIGHT * rarer + _STEPS_PER_RULE_COST * rule_cost + penalty
            rivals.append((key, ids, handicap, rule_cost, round(penalty)))
        if len(self._known_rivals) >= _WORDS_KEPT:
            self._known_rivals.clear()
        self._known_rivals[phrase] = rivals
        return rivals


def _penalty(
    typed: str, rival: Candidate, rule_cost: int, inflection: re.Pattern[str] | None
) -> float | None:
    """What speaks against a rival beyond its costs; None rules it out."""
    _, read_from, read_to, _, _ = rival.steps[0]
    if read_to - read_from == len(typed) and rule_cost <= 4 * COST_UNIT:
        return _CONFUSION_PENALTY  # A rule for this very word has set its own price.
    if " " in typed:
        return _BOUNDARY_PENALTY if typed.replace(" ", "") == rival.key.replace(" ", "") else None
    if "'s" in typed or "'s" in rival.key or without_accents(typed) == without_accents(rival.key):
        return None  # The model was made from speech, which has neither.
    shorter, longer = sorted((typed, rival.key), key=len)
    is_inflection = (
        longer.startswith(shorter) and inflection and inflection.fullmatch(longer, len(shorter))
    )
    return _INFLECTION_PENALTY if is_inflection else 0
