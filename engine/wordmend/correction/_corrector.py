"""Runs the search for one word, with a bound that rises until the menu is settled.

The work grows exponentially with the bound. So most words, which are one cheap slip from their
fix, never pay for the wide search that a wild guess needs, and the repeated passes add little.
"""

from typing import NamedTuple

from wordmend.correction._kernel import Layer, Search
from wordmend.correction._menu import Candidate, Menu
from wordmend.correction._moves import Moves
from wordmend.correction._notation import COST_UNIT, END, START
from wordmend.correction._rule_table import RuleTable
from wordmend.correction._suggestion import Edit, Suggestion
from wordmend.lexicon._lexicon import Index
from wordmend.lexicon._spelling import normalize
from wordmend.lexicon._vocabulary import Vocabulary

MAX_WORD_LENGTH = 48

_FIRST_BOUND = 1000
_BOUND_STEP = 300

# No new pass starts after this many prefixes. It is a count, not a time, so that the compiled and
# the interpreted kernel stop at the same point.
_EFFORT = 30_000


class Reach(NamedTuple):
    """The `size` best candidates that cost at most `max_cost`, and `beam` more than the best."""

    size: int
    beam: int = 700
    max_cost: int = 3100
    max_rule_cost: int = 3100  # Without the priors.


class Corrector:
    def __init__(self, rules: RuleTable, vocabulary: Vocabulary, *, priors: bool = True) -> None:
        self._rules = rules
        self._vocabulary = vocabulary
        self._forward = [_layer(lexicon.forward, priors) for lexicon in vocabulary.lexicons]
        self._backward = [_layer(lexicon.backward, priors) for lexicon in vocabulary.lexicons]

    def candidates(self, typed: str, reach: Reach) -> list[Candidate]:
        """Best first, by the cost of the rules and the priors of the words."""
        key = normalize(typed).lower()
        if not 0 < len(key) <= MAX_WORD_LENGTH or reach.size < 1:
            return []
        menu = Menu(typed, self._vocabulary, reach.size, reach.beam, reach.max_cost)
        rule_cost = min(reach.max_cost, reach.max_rule_cost)
        forward, backward = (
            Search(Moves(self._rules, key, rule_cost, is_backward), layers, menu.consider)
            for is_backward, layers in ((False, self._forward), (True, self._backward))
        )
        floor = -1
        while floor < menu.bound and forward.visits + backward.visits < _EFFORT:
            bound = min(menu.bound, max(_FIRST_BOUND, floor + _BOUND_STEP))
            forward.run(floor, bound)
            backward.run(floor, min(bound, menu.bound))
            floor = bound
        return menu.ranked()

    def has_own_rule(self, key: str) -> bool:
        """Whether some rule reads exactly this word or phrase, as those for confusions do."""
        return f"{chr(START)}{key}{chr(END)}" in self._rules.inputs

    def rule_cost(self, candidate: Candidate) -> int:
        return sum(self._rules.costs[step[0]] for step in candidate.steps)

    def suggestion(self, typed: str, candidate: Candidate) -> Suggestion:
        key = normalize(typed).lower()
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
        return Suggestion(
            text=candidate.text,
            cost=candidate.cost / COST_UNIT,
            edits=tuple(edits),
            _entry=candidate.entry,
        )


def _layer(index: Index, priors: bool) -> Layer:
    return Layer(*index) if priors else Layer(index.automaton, 0, None)
