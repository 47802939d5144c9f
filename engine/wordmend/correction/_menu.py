"""Merges the kernel's results from all lexicons into one ranked menu.

This module is compiled with Cython; its C types are in the .pxd file.
"""

from bisect import insort
from functools import lru_cache
from typing import NamedTuple

from wordmend.automata import shared_length
from wordmend.correction._kernel import Step
from wordmend.correction._notation import COST_UNIT
from wordmend.correction._rule_table import RuleTable
from wordmend.correction._slots import TABLE_SHIFT
from wordmend.correction._suggestion import Edit, Suggestion
from wordmend.correction._wildcards import simplified
from wordmend.lexicon import Lexicon, Vocabulary, is_shouted, normalize, restyle

# For each capital that was not typed: `teh` is likelier `ten` than `Ted`, and `Ted` than `TED`.
_NAME_COST = 330
_ACRONYM_COST = 500

_RULE_MASK = (1 << TABLE_SHIFT) - 1
_EDITS_KEPT = 2000


class Candidate(NamedTuple):
    """A word that the search reached, and the steps to it. `cost` includes `prior`.

    Both are in hundredths. `entry` is the lexicon's spelling, and `key` is that in lower case.
    """

    text: str  # In the typed word's style.
    entry: str
    key: str
    cost: int
    prior: int
    steps: list[Step]
    tables: tuple[RuleTable, ...] = ()  # Of the rules in the steps.

    @property
    def rule_cost(self) -> int:
        tables, total = self.tables, 0
        for step in self.steps:
            total += tables[step[0] >> TABLE_SHIFT].cost(step[0] & _RULE_MASK)
        return total

    @property
    def rule_sources(self) -> list[str]:
        """Where the rule of each step was written."""
        return [
            self.tables[step[0] >> TABLE_SHIFT].describe(step[0] & _RULE_MASK)[1]
            for step in self.steps
        ]

    def edits(self, typed: str) -> list[Edit]:
        read, wrote, tables = normalize(typed).lower(), self.key, self.tables
        read = simplified(read) if "*" in read else read
        return [
            _edit(tables[rule >> TABLE_SHIFT], rule & _RULE_MASK, read[start:end], wrote[low:high])
            for rule, start, end, low, high in self.steps
        ]

    def suggestion(self, typed: str) -> Suggestion:
        cost, edits = self.cost / COST_UNIT, tuple(self.edits(typed))
        return Suggestion(text=self.text, cost=cost, edits=edits, _entry=self.entry)

    def charged(self, extra: int) -> "Candidate":
        """The same, at a higher cost."""
        text, entry, key, cost, prior, steps, tables = self
        return Candidate(text, entry, key, cost + extra, prior, steps, tables)


@lru_cache(_EDITS_KEPT)
def _edit(table: RuleTable, rule: int, typed: str, replacement: str) -> Edit:
    notation, source = table.describe(rule)
    cost = table.cost(rule) / COST_UNIT
    return Edit(typed=typed, replacement=replacement, cost=cost, rule=notation, source=source)


class Menu:
    """Keeps the `size` best candidates that cost at most `max_cost`, and `beam` more than the best.

    `bound` is the highest cost that can still enter.
    """

    def __init__(
        self, typed: str, vocabulary: Vocabulary, size: int, beam: int, max_cost: int
    ) -> None:
        self.bound = max_cost
        self.best: Candidate | None = None
        self._costs: list[int] = []  # Ascending.
        self._typed = typed
        self._plain = normalize(typed)
        self._key = self._plain.lower()
        self._is_shouted = is_shouted(self._plain)
        self._is_styled = not (typed.isascii() and typed.islower())
        self._vocabulary = vocabulary
        self._may_forbid = vocabulary.forbids_anything
        self._size = size
        self._beam = beam
        self._candidates: dict[str, Candidate] = {}
        self._reported: dict[tuple[object, ...], int] = {}

    def consider(
        self,
        tables: tuple[RuleTable, ...],
        lexicons: list[Lexicon],
        key: str,
        cost: int,
        prior: int,
        layers: list[int],
        steps: list[Step],
    ) -> int:
        """With its first two arguments bound, the kernel's `Report`."""
        # The walks from the two ends find many of the same results.
        result = (key, tables, *layers)
        if self._reported.get(result, cost + 1) <= cost:
            return self.bound
        self._reported[result] = cost

        words: list[str] = []
        for part in key.split(" "):
            lexicon, first = lexicons[layers[len(words)]], not words
            spelling = self._spelling(lexicon, part, first)
            if spelling is None:
                return self.bound
            cost += self._case_cost(spelling, first)
            if key == self._key:
                cost += lexicon.recasing_cost
            words.append(spelling)

        entry = " ".join(words)
        text = restyle(entry, self._typed, lexicon.is_dotless) if self._is_styled else entry
        if cost <= self.bound and self._is_a_fix(normalize(text)):
            rival = self._candidates.get(text)
            if rival is None or cost < rival.cost:
                self._take(Candidate(text, entry, key, cost, prior, steps, tables), rival)
        return self.bound

    def ranked(self) -> list[Candidate]:
        """By cost; then by the longer common prefix, the longer common suffix, and the alphabet."""
        typed, mirrored = self._key, self._key[::-1]
        ranks = []
        for candidate in self._candidates.values():
            cost, key = candidate.cost, candidate.key
            if cost <= self.bound:
                prefix, suffix = shared_length(typed, key), shared_length(mirrored, key[::-1])
                ranks.append((cost, -prefix, -suffix, key, candidate.text))
        ranks.sort()
        return [self._candidates[rank[4]] for rank in ranks[: self._size]]

    def _spelling(self, lexicon: Lexicon, key: str, first: bool) -> str | None:
        """The cheapest that may be offered. At equal cost, lower case: it sorts last."""
        if not lexicon.may_replace(self._key, key):
            return None
        best, least = None, 0
        for spelling in lexicon.offers(key):
            if not (self._may_forbid and self._vocabulary.forbids(spelling)):
                cost = self._case_cost(spelling, first)
                if best is None or cost < least or (cost == least and spelling > best):
                    best, least = spelling, cost
        return best

    def _is_a_fix(self, plain: str) -> bool:
        if self._may_forbid and any(map(self._vocabulary.forbids, plain.split(" "))):
            return False
        return plain != self._plain

    def _case_cost(self, spelling: str, first: bool) -> int:
        if spelling.islower() or self._is_shouted:
            return 0
        capital_typed = first and self._plain[0].isupper()
        if is_shouted(spelling.removesuffix("s")) or is_shouted(spelling):
            return _ACRONYM_COST - _NAME_COST * capital_typed
        only_case_differs = spelling.lower() == self._key  # paris is not pairs.
        is_pronoun = spelling.partition("'")[0] == "I"
        return 0 if capital_typed or only_case_differs or is_pronoun else _NAME_COST

    def _take(self, candidate: Candidate, rival: Candidate | None) -> None:
        self._candidates[candidate.text] = candidate
        if rival:
            self._costs.remove(rival.cost)
        insort(self._costs, candidate.cost)
        if self.best is None or candidate.cost < self.best.cost:
            self.best = candidate
        self.bound = min(self.bound, self.best.cost + self._beam)
        if 0 < self._size <= len(self._costs):
            self.bound = min(self.bound, self._costs[self._size - 1])
