"""Runs the search for one word, with a bound that rises until the menu is settled.

The work grows exponentially with the bound. So most words, which are one cheap slip from their
fix, never pay for the wide search that a wild guess needs, and the repeated passes add little.
"""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from wordmend._limits import Limits, past_limit, past_word_length
from wordmend.correction._kernel import Search
from wordmend.correction._layer import Layer
from wordmend.correction._menu import Candidate, Menu
from wordmend.correction._notation import END, START
from wordmend.correction._repair import Plan, Repair
from wordmend.correction._rule_table import RuleTable
from wordmend.correction._wildcards import is_pattern, simplified, starts_vaguer, style_of
from wordmend.lexicon import Lexicon, Vocabulary, normalize

_FIRST_BOUND = 1000
_BOUND_STEP = 300
_LAST_STEP = 700  # A pass just short of the menu's bound would be nearly all done again.

# Beside a near candidate, those with costly edits in both halves of the word are most of the work
# and almost never right. So one half may cost at most this, or this share of the best's rule cost.
_CHEAPER_HALF, _CHEAPER_HALF_SHARE = 400, 0.8
# A rare word that is further behind the best candidate is hardly ever meant, and slow to find.
_NARROW_BEAM = 300
_MILLION = 1_000_000

# No new pass starts after this many prefixes. It is a count, not a time, so that the compiled and
# the interpreted kernel stop at the same point.
_PATIENCE = 30_000

# A search has large arrays, so they are used again. One may start within another.
_idle_searches: list[Search] = []


class Reach(NamedTuple):
    """The `size` best candidates that cost at most `max_cost`, and `beam` more than the best."""

    size: int
    beam: int = 700
    max_cost: int = 3100
    max_rule_cost: int = 3100  # Without the priors.
    leniency: int = 0  # How much more than usual the cheaper half may cost.
    is_wild: bool = True  # Until there is a candidate, the cheaper half may cost anything.


class Method(NamedTuple):
    """How to search. Lexicons that have the same rules are searched together."""

    rules_for: Callable[[Lexicon], tuple[RuleTable, ...]]
    limits: Limits = Limits()
    warn: Callable[[str], None] = lambda _message: None
    priors: bool = True


class _Walk(NamedTuple):
    """One pass over the lexicons that share their rules, from the start of a word or its end."""

    tables: tuple[RuleTable, ...]
    lexicons: list[Lexicon]  # One for each layer.
    layers: tuple[Layer, ...]
    is_backward: bool
    has_twin: bool  # Another walk covers the same lexicons in the other direction.


class Corrector:
    """Finds the words of a vocabulary that the rules reach most cheaply from a typed word.

    It knows no context and caches no result: each call searches, within the method's limits.
    """

    def __init__(self, vocabulary: Vocabulary, method: Method) -> None:
        self._vocabulary = vocabulary
        self._method = method
        groups: dict[tuple[RuleTable, ...], list[Lexicon]] = {}
        self._narrow_walks: list[_Walk] = []
        for lexicon in vocabulary.lexicons:
            tables = method.rules_for(lexicon)
            if lexicon.most_rule_cost("") is None:
                groups.setdefault(tables, []).append(lexicon)
            else:
                self._narrow_walks += _walks(tables, [lexicon], method.priors)
        self._walks = [it for group in groups.items() for it in _walks(*group, method.priors)]
        self.tables = [table for walk in self._walks + self._narrow_walks for table in walk.tables]
        self._patience = _PATIENCE * max(len(groups), 1)
        self.items = 0  # Of the latest repair.
        self.has_warned = False  # The latest search has met a limit.
        self.was_strained = False  # A few more words might have cut the latest search short.

    def candidates(self, typed: str, reach: Reach) -> list[Candidate]:
        """Best first, by the cost of the rules and the priors of the words."""
        key = normalize(typed).lower()
        if not self._is_searched(key, reach):
            self.was_strained, self.has_warned = False, True
            return []
        menu = Menu(typed, self._vocabulary, reach.size, reach.beam, reach.max_cost)
        rule_cost = min(reach.max_cost, reach.max_rule_cost)
        effort = self._method.limits.search_effort * _MILLION
        searches = [_begun(walk, key, rule_cost, menu, effort) for walk in self._walks]
        floor, visits = -1, 0
        while searches and floor < menu.bound and visits < self._patience:
            is_last = floor > 0 and menu.bound <= floor + _LAST_STEP
            bound, visits = menu.bound if is_last else max(_FIRST_BOUND, floor + _BOUND_STEP), 0
            for search in searches:
                search.run(floor, min(bound, menu.bound), _most_in_half(menu, reach))
                visits += search.visits
            floor = bound
        is_cut_short = _ended(searches)
        # These come last, since what they find must not narrow the search for common words.
        for walk in self._narrow_walks:
            if most := min(walk.lexicons[0].most_rule_cost(key) or 0, rule_cost):
                search = _begun(walk, key, most, menu, effort)
                near_best = menu.best.cost + _NARROW_BEAM if menu.best else menu.bound
                search.run(-1, min(menu.bound, near_best), most)
                is_cut_short |= _ended([search])
        self.has_warned = is_cut_short
        if is_cut_short:
            self._warn_of_effort()
        self.was_strained = 2 * visits > self._patience
        return menu.ranked()

    def completions(self, pattern: str, reach: Reach, plan: Plan | None = None) -> list[Candidate]:
        """The same for a word with `?` or `*` in it, but for lexicons that have a narrow reach."""
        key = simplified(normalize(pattern).lower())
        if not self._is_searched(key, reach):
            return []
        menu = Menu(style_of(pattern), self._vocabulary, reach.size, reach.beam, reach.max_cost)
        plan = plan or Plan(most_steps=self._method.limits.search_effort * _MILLION)
        self.items = 0
        for walk in self._walks:
            if not walk.has_twin or walk.is_backward == starts_vaguer(key):
                repair = Repair(walk.tables, walk.layers, key, walk.is_backward, plan)
                repair.run(partial(menu.consider, walk.tables, walk.lexicons), menu.bound)
                self.items += repair.items
                if repair.is_spent:
                    self._warn_of_effort()
        return menu.ranked()

    def search(self, typed: str, reach: Reach) -> list[Candidate]:
        return (self.completions if is_pattern(typed) else self.candidates)(typed, reach)

    def has_own_rule(self, key: str) -> bool:
        """Whether some rule reads exactly this word or phrase, as those for confusions do."""
        whole = f"{chr(START)}{key}{chr(END)}"
        return any(whole in table.inputs for walk in self._walks for table in walk.tables)

    def warn_if_too_long(self, key: str) -> None:
        """Each search does this. It is for a caller that answers from a cache."""
        limits = self._method.limits
        if len(key) > limits.word_length and " " not in key:
            self._method.warn(past_word_length(limits))

    def _is_searched(self, key: str, reach: Reach) -> bool:
        self.warn_if_too_long(key)
        return 0 < len(key) <= self._method.limits.word_length and reach.size > 0

    def _warn_of_effort(self) -> None:
        consequence = "a search was cut short, and its menu may lack words"
        self._method.warn(past_limit(self._method.limits, "search_effort", consequence))


def _most_in_half(menu: Menu, reach: Reach) -> int:
    if menu.best is None:
        return reach.max_cost if reach.is_wild else _CHEAPER_HALF + reach.leniency
    share = int(_CHEAPER_HALF_SHARE * (menu.best.cost - menu.best.prior))
    return max(_CHEAPER_HALF, share) + reach.leniency


def _begun(walk: _Walk, key: str, rule_cost: int, menu: Menu, effort: int) -> Search:
    try:
        search = _idle_searches.pop()
    except IndexError:
        search = Search()
    search.moves.prepare(walk.tables, key, rule_cost, walk.is_backward, walk.has_twin)
    search.begin(walk.layers, partial(menu.consider, walk.tables, walk.lexicons), effort)
    return search


def _ended(searches: list[Search]) -> bool:
    """Return whether the limit on effort cut one short."""
    spent = [search.end() for search in searches]
    _idle_searches.extend(searches)
    return any(spent)


def _walks(tables: tuple[RuleTable, ...], lexicons: list[Lexicon], priors: bool) -> list[_Walk]:
    ways = [(lexicon, index) for lexicon in lexicons for index in (lexicon.forward, *lexicon.more)]
    forward = tuple(Layer(index, priors) for _, index in ways)
    backward = tuple(Layer(it.backward, priors) for it in lexicons if it.backward)
    if len(backward) < len(forward):
        return [_Walk(tables, [lexicon for lexicon, _ in ways], forward, False, False)]
    return [
        _Walk(tables, lexicons, forward, False, True),
        _Walk(tables, lexicons, backward, True, True),
    ]
