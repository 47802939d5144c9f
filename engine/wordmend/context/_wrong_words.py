"""Finds the slips that make real words: `better then`, `some times`.

A word is in doubt when one near it in rule space, a rival, fits its neighbours about as well or
better. A word that the trigram model lacks, or that stands alone, never is. The judge has the last
word.

This module is compiled with Cython; its C types are in the .pxd file.
"""

import re
from functools import lru_cache
from operator import attrgetter

from wordmend.context._reading import Neighbours, Rival
from wordmend.context._rival_table import Found, RivalTable
from wordmend.context._trigram_file import STEPS_PER_DECADE
from wordmend.context._trigrams import UNKNOWN, TrigramModel
from wordmend.correction import COST_UNIT, Candidate, Corrector, Reach
from wordmend.lexicon import prior_of, without_accents

# The evidence for another word, in the model's steps: its fit, less the typed word's fit, plus
# how much commoner it is, less the cost of the rules.
_TYPED_FIT_WEIGHT = 1.1
_RARITY_WEIGHT = 0.65
_STEPS_PER_RULE_COST = 0.62 * STEPS_PER_DECADE / COST_UNIT
_THRESHOLD = -0.5 * STEPS_PER_DECADE
# Trigrams are poor judges of number and tense. A known confusion or a misplaced space is seldom a
# false alarm.
_INFLECTION_DOUBT = 1.3 * STEPS_PER_DECADE
_CONFUSION_DOUBT = -0.7 * STEPS_PER_DECADE
_BOUNDARY_DOUBT = -1.0 * STEPS_PER_DECADE
_INFLECTION = re.compile("e?[sd]")

_MAX_RULE_COST = 650
_RIVALS = 12
_WORDS_KEPT = 15_000
# No search is made for a word that fits this well, unless it is known to be confused.
_GOOD_FIT = 0.5 * STEPS_PER_DECADE
# The same bounds for the wide sieve, which keeps this many rivals.
_WIDE_THRESHOLD, _VERY_GOOD_FIT, _CONTENDERS = -2.0 * STEPS_PER_DECADE, 1.5 * STEPS_PER_DECADE, 3

# Its key, its ids, and all the evidence against it that does not depend on the neighbours: in all,
# and then its rules' cost and its doubt.
_Listed = tuple[str, tuple[int, ...], float, int, int]


class WrongWords:
    """Finds the rival that fits a known word's place far better, if there is one.

    A word's rivals cost one search, unless `table` has them, and are then cached.
    """

    def __init__(
        self, corrector: Corrector, model: TrigramModel, table: RivalTable | None = None
    ) -> None:
        self._table = table
        self._corrector = corrector
        self._model = model
        self._known_rivals: dict[str, list[_Listed]] = {}
        self._has_own_rule = lru_cache(maxsize=_WORDS_KEPT)(corrector.has_own_rule)

    def may_be_wrong(
        self, key: str, older: int, old: int, word: int, after: int, later: int
    ) -> bool:
        """False if `better_word` would find none. It makes no search."""
        if word == UNKNOWN or old == after == UNKNOWN:
            return False
        fit = self._model.fit(older, old, (word,), after, later)
        if not self._is_doubted(key, fit):
            return False
        rivals = self._rivals_at_hand(key)
        return rivals is None or self._winner(rivals, fit, older, old, after, later) is not None

    def better_word(self, key: str, word: int, around: Neighbours) -> Rival | None:
        """For one known word, given in lower case and by its id."""
        older, old, after, later = around
        if not self.may_be_wrong(key, older, old, word, after, later):
            return None
        fit = self._model.fit(older, old, (word,), after, later)
        return self._winner(self._rivals(key), fit, older, old, after, later)

    def contenders(self, key: str, word: int, around: Neighbours) -> list[Rival]:
        """A wider sieve than `better_word`, for a judge that sees more. The best come first."""
        older, old, after, later = around
        if word == UNKNOWN or old == after == UNKNOWN:
            return []
        fit = self._model.fit(older, old, (word,), after, later)
        if fit > _VERY_GOOD_FIT and not self._has_own_rule(key):
            return []
        found = []
        for rival, ids, handicap, rule_cost, doubt in self._rivals(key):
            evidence = self._model.fit(older, old, ids, after, later) - handicap
            advantage = evidence - _TYPED_FIT_WEIGHT * fit
            if advantage > _WIDE_THRESHOLD:
                found.append(Rival(rival, ids, round(advantage), rule_cost, doubt))
        return sorted(found, key=attrgetter("advantage"), reverse=True)[:_CONTENDERS]

    def better_boundary(self, phrase: str, around: Neighbours) -> Rival | None:
        """For two known words, whose space may be in the wrong place or not belong at all."""
        older, old, after, later = around
        ids = self._ids(phrase)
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
        for key, ids, handicap, rule_cost, doubt in rivals:
            evidence = self._model.fit(older, old, ids, after, later) - handicap
            if evidence > best:
                advantage = round(evidence - _TYPED_FIT_WEIGHT * fit)
                best, winner = evidence, Rival(key, ids, advantage, rule_cost, doubt)
        return winner

    def search(self, phrase: str) -> list[Found]:
        """The rivals of a word or phrase that the model has, as a `RivalTable` stores them."""
        typed_ids = self._ids(phrase)
        rarities = [self._model.unigram(word) for word in typed_ids]
        max_cost = sum(prior_of(it / STEPS_PER_DECADE) for it in rarities) + _MAX_RULE_COST
        reach = Reach(_RIVALS, beam=max_cost, max_cost=max_cost, max_rule_cost=_MAX_RULE_COST)
        found = []
        for candidate in self._corrector.candidates(phrase, reach):
            ids = self._ids(candidate.key)
            if UNKNOWN in ids or ids == typed_ids:
                continue
            rule_cost = candidate.rule_cost
            if (doubt := _doubt(phrase, candidate, rule_cost)) is not None:
                found.append((candidate.key, rule_cost, doubt))
        return found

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
        rarity = sum([self._model.unigram(it) for it in self._ids(phrase)])
        rivals = []
        for key, rule_cost, doubt in found:
            ids = self._ids(key)
            rarer = sum([self._model.unigram(it) for it in ids]) - rarity
            handicap = _RARITY_WEIGHT * rarer + _STEPS_PER_RULE_COST * rule_cost + doubt
            rivals.append((key, ids, handicap, rule_cost, round(doubt)))
        if len(self._known_rivals) >= _WORDS_KEPT:
            self._known_rivals.clear()
        self._known_rivals[phrase] = rivals
        return rivals

    def _ids(self, phrase: str) -> tuple[int, ...]:
        return tuple([self._model.id_of(word) for word in phrase.split(" ")])


def _doubt(typed: str, rival: Candidate, rule_cost: int) -> float | None:
    """What speaks against a rival beyond its costs; None rules it out."""
    _, read_from, read_to, _, _ = rival.steps[0]
    if read_to - read_from == len(typed) and rule_cost <= 4 * COST_UNIT:
        return _CONFUSION_DOUBT  # A rule for this very word has set its own price.
    if " " in typed:
        return _BOUNDARY_DOUBT if typed.replace(" ", "") == rival.key.replace(" ", "") else None
    if "'s" in typed or "'s" in rival.key or without_accents(typed) == without_accents(rival.key):
        return None  # The model was made from speech, which has neither.
    shorter, longer = sorted((typed, rival.key), key=len)
    is_inflection = longer.startswith(shorter) and _INFLECTION.fullmatch(longer, len(shorter))
    return _INFLECTION_DOUBT if is_inflection else 0
