"""Runs the search for one word, with a bound that rises until the menu is settled.

The work grows exponentially with the bound. So most words, which are one cheap slip from their
fix, never pay for the wide search that a wild guess needs, and the repeated passes add little.
"""

from wordmend.correction._kernel import Layer, Search
from wordmend.correction._menu import Candidate, Menu
from wordmend.correction._moves import Moves
from wordmend.correction._notation import COST_UNIT
from wordmend.correction._rule_table import RuleTable
from wordmend.correction._suggestion import Edit, Suggestion
from wordmend.lexicon._spelling import normalize
from wordmend.lexicon._vocabulary import Vocabulary

MAX_WORD_LENGTH = 48

MAX_COST = 2400
BEAM = 600
_SLIP_COST = 790
_FIRST_BOUND = 800
_BOUND_STEP = 200

# No new pass starts after this many prefixes. It is a count, not a time, so that the compiled and
# the interpreted kernel stop at the same point.
_EFFORT = 30_000


class Corrector:
    def __init__(self, rules: RuleTable, vocabulary: Vocabulary, *, priors: bool = True) -> None:
        self._rules = rules
        self._vocabulary = vocabulary
        self._layers = [
            Layer(lexicon.automaton, lexicon.base_prior, lexicon.prior_tree)
            if priors
            else Layer(lexicon.automaton, 0, None)
            for lexicon in vocabulary.lexicons
        ]

    def suggest(self, typed: str, size: int) -> list[Suggestion]:
        key = normalize(typed).lower()
        return [
            Suggestion(
                text=candidate.text,
                cost=candidate.cost / COST_UNIT,
                edits=self._edits(key, candidate),
            )
            for candidate in self.candidates(typed, size, MAX_COST)
        ]

    def is_slip(self, typed: str) -> bool:
        """Whether a known word is so near that this one is very probably a slip for it.

        Short strings lie near some word by chance, so the allowance grows with the length, but
        never to the cost of a split: `filepath` is a term. A capital suggests a name.
        """
        allowance = min((len(typed) + 1) * COST_UNIT, _SLIP_COST) if len(typed) > 2 else 0
        if typed.istitle():
            allowance -= COST_UNIT
        return bool(self.candidates(typed, 1, allowance))

    def candidates(self, typed: str, size: int, max_cost: int) -> list[Candidate]:
        key = normalize(typed).lower()
        if not 0 < len(key) <= MAX_WORD_LENGTH or size < 1:
            return []
        menu = Menu(typed, self._vocabulary, size=size, max_cost=max_cost, beam=BEAM)
        search = Search(Moves(self._rules, key, max_cost), self._layers, menu.consider)
        floor = -1
        while floor < menu.bound and search.visits < _EFFORT:
            bound = min(menu.bound, max(_FIRST_BOUND, floor + _BOUND_STEP))
            search.run(floor, bound)
            floor = bound
        return menu.ranked()

    def _edits(self, key: str, candidate: Candidate) -> tuple[Edit, ...]:
        edits = []
        for rule, read_from, read_to, wrote_from, wrote_to in candidate.steps:
            notation, source = self._rules.describe(rule)
            edits.append(
                Edit(
                    typed=key[read_from:read_to],
                    replacement=candidate.key[wrote_from:wrote_to],
                    cost=self._rules.costs[rule] / COST_UNIT,
                    rule=notation,
                    source=source,
                )
            )
        return tuple(edits)
