"""Ranks a menu by the fixes that its writer has chosen before.

Deorowicz and Ciura give each cause of an error one cost for all writers. Here a writer's own
choices make the rules cheaper that they went through. No check and no `--fix` is ever given these.
The weights are in rule costs; docs/benchmarks.md says what they were tuned on.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from wordmend.correction import Corrector, Edit, Method, Reach, RuleTable, Suggestion, entry_of
from wordmend.detectors import CheckContext, Origin, why_known
from wordmend.induction import ProposedLexicon
from wordmend.lexicon import Vocabulary, normalize, restyle
from wordmend.models import NOWHERE, by_neighbours, neighbours
from wordmend.suggesting._menus import given_fix

MENU_DEPTH = 50  # A habit can lift a fix from far down.

_RULE_SHARE = 0.7  # The most that is taken off a rule's cost.
_RULE_HALFWAY = 1.0  # Half of that is reached with so many different slips.
_MOST_OFF_RULES = 3.0  # For all the rules of one fix.
_WORD_LIFT = 0.5  # For a word that the writer has meant before, however it was typed.
_AGAIN_LIFT = 1.0  # Among the fixes for one slip, for each time that one was chosen.
_CLEARLY = 700  # How much better its neighbours must fit another word, in hundredths.
_SLIPS_LEARNED_FROM = 200  # The newest. Each takes a search.
_HABITUAL = 2
_ALIGNING = Reach(size=1)


class Choice(NamedTuple):
    """A slip in lower case, and the fix that was chosen, as a dictionary spells it."""

    typed: str
    chosen: str


def choice_of(typed: str, chosen: str) -> Choice:
    return Choice(_key_of(typed), " ".join(normalize(chosen).split()))


def _key_of(typed: str) -> str:
    return " ".join(normalize(typed).lower().split())


class Habits:
    """One writer's choices, the oldest first. It never changes."""

    def __init__(self, choices: Iterable[Choice] = ()) -> None:
        self.counts = Counter[Choice]()  # The one that was last made comes last.
        for choice in choices:
            self.counts[choice] = self.counts.pop(choice, 0) + 1
        self._fixes: defaultdict[str, dict[str, int]] = defaultdict(dict)
        for (typed, chosen), count in reversed(self.counts.items()):
            self._fixes[typed][chosen] = count
        self.meant = frozenset(chosen.lower() for _, chosen in self.counts)

    def __bool__(self) -> bool:
        return bool(self.counts)

    def fixes_for(self, typed: str) -> dict[str, int]:
        """How often each was chosen; the newest first."""
        return self._fixes.get(_key_of(typed), {})

    def is_habitual(self, typed: str, fix: str) -> bool:
        """It was chosen at least twice, and at least twice as often as all others together."""
        fixes = self.fixes_for(typed)
        own = sum(count for chosen, count in fixes.items() if chosen.lower() == _key_of(fix))
        return own >= _HABITUAL * max(sum(fixes.values()) - own, 1)


class HabitRanker:
    """For one vocabulary. Get it from `CheckContext.part`."""

    def __init__(self, context: CheckContext) -> None:
        self._context = context
        self._tables = context.method.rules_for(context.language.lexicon)
        self._shares = lru_cache(maxsize=1)(self._shares_off)

    def ranked(
        self, origin: Origin, menu: list[Suggestion], habits: Habits, *, keeps_first: bool
    ) -> list[Suggestion]:
        """With `keeps_first`, a classifier is sure of that fix, so only a remembered one passes."""
        shares = self._shares(habits)

        def lifted(fix: Suggestion) -> Suggestion:
            off = min(
                sum(own.cost * shares.get(_kind(own), 0) for own in fix.edits), _MOST_OFF_RULES
            )
            is_meant = entry_of(fix).lower() in habits.meant
            return replace(fix, cost=fix.cost - off - _WORD_LIFT * is_meant)

        fixes = list(map(lifted, menu))
        fixes[keeps_first:] = sorted(fixes[keeps_first:], key=lambda fix: fix.cost)
        if not (remembered := self._remembered(origin, fixes, habits)):
            return fixes
        others = [fix for fix in fixes if all(fix.text != own.text for own in remembered)]
        is_overruled = fixes and self._fits_far_better(origin, fixes[0], remembered[0])
        order = [fixes[0], *remembered, *others] if is_overruled else [*remembered, *others]
        # Whoever shows a menu judges each fix by how far behind the first it is.
        least = min(fix.cost for fix in fixes or remembered)
        return [replace(fix, cost=least) if fix in remembered else fix for fix in order]

    def _remembered(
        self, origin: Origin, menu: list[Suggestion], habits: Habits
    ) -> list[Suggestion]:
        """The likeliest first. One that is no word here, as in another dialect, is left out."""
        typed, by_key = origin.typed, {entry_of(fix).lower(): fix for fix in reversed(menu)}
        far = max((fix.cost for fix in menu), default=0)
        found = []
        for chosen, count in habits.fixes_for(typed).items():
            if not (fix := by_key.get(chosen.lower())) and why_known(chosen, self._context):
                own = given_fix(chosen)._replace(text=restyle(chosen, typed.split()[0]))
                fix = replace(own.suggestion(typed), cost=far)
            if fix and fix.text != typed:
                found.append((fix.cost - _AGAIN_LIFT * count, fix))
        return [fix for _, fix in sorted(found, key=lambda pair: pair[0])]

    def _fits_far_better(self, origin: Origin, rival: Suggestion, own: Suggestion) -> bool:
        passage, fault, model = *origin, self._context.trigrams
        around = neighbours(passage.text, fault.start, fault.end, model)
        if fault.in_name or around == NOWHERE:
            return False
        pair = [given_fix(normalize(fix.text)) for fix in (own, rival)]
        best, other = by_neighbours(pair, around, model)
        return best.key == pair[1].key and other.cost - best.cost >= _CLEARLY

    def _shares_off(self, habits: Habits) -> dict[tuple[str, str], float]:
        """For each kind of edit. A slip counts once, however often it was made."""
        newest = list(habits.counts)[-_SLIPS_LEARNED_FROM:]
        slips = Counter(kind for choice in newest for kind in _kinds_in(choice, self._tables))
        return {kind: _RULE_SHARE * own / (own + _RULE_HALFWAY) for kind, own in slips.items()}


def _kind(edit: Edit) -> tuple[str, str]:
    return edit.typed, edit.replacement


@lru_cache(maxsize=4 * _SLIPS_LEARNED_FROM)
def _kinds_in(choice: Choice, tables: tuple[RuleTable, ...]) -> frozenset[tuple[str, str]]:
    """Those on the cheapest way from the slip to its fix. None if the rules do not lead there."""
    lexicon = ProposedLexicon({key: [key] for key in choice.chosen.lower().split()})
    corrector = Corrector(Vocabulary([lexicon]), Method(lambda _: tables))
    found = corrector.candidates(choice.typed, _ALIGNING)
    edits = (fix.edits(choice.typed) for fix in found if fix.key == choice.chosen.lower())
    return frozenset(map(_kind, next(edits, ())))
