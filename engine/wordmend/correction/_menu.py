"""Merges the kernel's results from all lexicons into one ranked menu."""

from bisect import insort
from collections.abc import Iterator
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
        return sum(table.cost(rule) for table, rule in self._rules())

    def edits(self, typed: str) -> Iterator[Edit]:
        key = simplified(normalize(typed).lower())
        for (table, rule), step in zip(self._rules(), self.steps, strict=True):
            _, read_from, read_to, wrote_from, wrote_to = step
            notation, source = table.describe(rule)
            yield Edit(
                typed=key[read_from:read_to],
                replacement=self.key[wrote_from:wrote_to],
                cost=table.cost(rule) / COST_UNIT,
                rule=notation,
                source=source,
            )

    def suggestion(self, typed: str) -> Suggestion:
        cost, edits = self.cost / COST_UNIT, tuple(self.edits(typed))
        return Suggestion(text=self.text, cost=cost, edits=edits, _entry=self.entry)

    def _rules(self) -> Iterator[tuple[RuleTable, int]]:
        for step in self.steps:
            table, rule = divmod(step[0], 1 << TABLE_SHIFT)
            yield self.tables[table], rule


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
        self._vocabulary = vocabulary
        self._size = size
        self._beam = beam
        self._candidates: dict[str, Candidate] = {}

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
        words: list[str] = []
        for part, layer in zip(key.split(" "), layers, strict=True):
            if not lexicons[layer].may_replace(self._key, part):
                return self.bound
            choices = [
                (self._case_cost(spelling, first=not words), spelling)
                for spelling in lexicons[layer].offers(part)
                if not self._vocabulary.forbids(spelling)
            ]
            if not choices:
                return self.bound
            # At equal cost, lower case comes first: it sorts last.
            case_cost, spelling = max(choices, key=lambda choice: (-choice[0], choice[1]))
            cost += case_cost
            words.append(spelling)

        text = restyle(entry := " ".join(words), self._typed)
        if cost <= self.bound and self._is_a_fix(normalize(text)):
            rival = self._candidates.get(text)
            if rival is None or cost < rival.cost:
                self._take(Candidate(text, entry, key, cost, prior, steps, tables), rival)
        return self.bound

    def ranked(self) -> list[Candidate]:
        """By cost; then by the longer common prefix, the longer common suffix, and the alphabet."""
        typed = self._key

        def rank(candidate: Candidate) -> tuple[int, int, int, str, str]:
            prefix = shared_length(typed, candidate.key)
            suffix = shared_length(typed[::-1], candidate.key[::-1])
            return candidate.cost, -prefix, -suffix, candidate.key, candidate.text

        fit = (candidate for candidate in self._candidates.values() if candidate.cost <= self.bound)
        return sorted(fit, key=rank)[: self._size]

    def _is_a_fix(self, plain: str) -> bool:
        return plain != self._plain and not any(map(self._vocabulary.forbids, plain.split(" ")))

    def _case_cost(self, spelling: str, *, first: bool) -> int:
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
        last = self._costs[self._size - 1 : self._size]
        self.bound = min(self.bound, self.best.cost + self._beam, *last)
