"""Gives each of a slip's likeliest fixes the probability that it is the word that was meant.

A menu's costs are tuned to put the right word near the top for any speller, so they say little of
how sure the first one is. This classifier also sees how the project writes, and each fix beside its
best competitor. A change to its features needs it to be trained again; see training/README.md.
"""

import re
from collections.abc import Sequence
from typing import NamedTuple

from jellyfish import damerau_levenshtein_distance, metaphone

from wordmend.automata import shared_length
from wordmend.correction import Candidate, is_irregular_form
from wordmend.detectors.nonword import consonants, undoubled
from wordmend.lexicon import bare_key
from wordmend.models import UNKNOWN, Neighbours, TrigramModel
from wordmend.project import Project, magnitude
from wordmend.resources import shipped_forest
from wordmend.text import WORD

_BY_SEARCH, _IN_CONTEXT = 5, 3  # How many of the best of each order are weighed.
_REACH = 50
_ENDING = re.compile(r"(?:ing|ed|ly|(?<!s)s)?\Z")


class Merits(NamedTuple):
    """What speaks for one fix. More is better in each."""

    by_rules: int
    by_search: int
    in_context: int
    by_distance: int
    commonness: int
    fit: int
    uses: int
    fewer_pairs: int
    more_pairs: int


class Likeness(NamedTuple):
    """One fix beside the typed word, and the place of both."""

    length: int
    length_change: int
    shared_start: int
    shared_end: int
    keeps_ending: int
    is_anagram: int
    differs_in_doubling: int
    differs_in_vowels: int
    sounds_alike: int
    is_phrase: int
    is_name: int
    is_in_model: int
    is_irregular: int
    equally_near: int  # How many other fixes are as few edits away, or fewer.
    known_neighbours: int
    project_size: int


CHOICE_FEATURES = (*Merits._fields, *(f"lead_{name}" for name in Merits._fields), *Likeness._fields)
_NO_COMPETITOR = Merits(-2000, -3000, -3000, -5, -1000, 0, 0, 0, 0)


class Site(NamedTuple):
    """A slip, with the keys of the words on each side of it."""

    key: str
    before: str
    after: str
    around: Neighbours


def site_of(passage: str, start: int, end: int, around: Neighbours) -> Site:
    before = "".join(WORD.findall(passage, max(start - _REACH, 0), start)[-1:])
    after = "".join(WORD.findall(passage, end, end + _REACH)[:1])
    return Site(bare_key(passage[start:end]), bare_key(before), bare_key(after), around)


class Chooser:
    """For one project. Its methods take the same candidates in two orders, each with its costs."""

    def __init__(self, project: Project, model: TrigramModel) -> None:
        self._project = project
        self._model = model

    def chances(
        self, site: Site, searched: Sequence[Candidate], in_context: Sequence[Candidate]
    ) -> list[tuple[float, Candidate]]:
        """The likeliest first. They add up to less than 1 if the word meant may be none of them."""
        forest = shipped_forest("fixes", CHOICE_FEATURES)
        found = [
            (forest.probability(features), fix)
            for fix, features in self.features(site, searched, in_context)
        ]
        total = max(sum(chance for chance, _ in found), 1)
        return sorted(((chance / total, fix) for chance, fix in found), key=lambda pair: -pair[0])

    def features(
        self, site: Site, searched: Sequence[Candidate], in_context: Sequence[Candidate]
    ) -> list[tuple[Candidate, tuple[int, ...]]]:
        """For each fix that is worth weighing, in the order of `CHOICE_FEATURES`."""
        texts = {fix.text for fix in (*searched[:_BY_SEARCH], *in_context[:_IN_CONTEXT])}
        costs = {fix.text: fix.cost for fix in in_context}
        fixes = [fix for fix in searched if fix.text in texts]
        merits = [self._merits(site, fix, costs[fix.text]) for fix in fixes]
        weighed = []
        for at, (fix, own) in enumerate(zip(fixes, merits, strict=True)):
            others = [*merits[:at], *merits[at + 1 :]]
            best = map(max, zip(*others or [_NO_COMPETITOR], strict=True))
            leads = (mine - theirs for mine, theirs in zip(own, best, strict=True))
            near = sum(other.by_distance >= own.by_distance for other in others)
            weighed.append((fix, (*own, *leads, *self._likeness(site, fix, near))))
        return weighed

    def _merits(self, site: Site, fix: Candidate, cost_in_context: int) -> Merits:
        key, (older, old, following, later) = bare_key(fix.key), site.around
        ids = self._model.ids_of(fix.key)
        pairs = sorted(map(magnitude, self._project.uses_beside(key, site.before, site.after)))
        return Merits(
            by_rules=-fix.rule_cost,
            by_search=-fix.cost,
            in_context=-cost_in_context,
            by_distance=-1
            if is_irregular_form(fix)
            else -damerau_levenshtein_distance(site.key, key),
            commonness=-fix.prior,
            fit=self._model.fit(older, old, ids, following, later),
            uses=magnitude(self._project.uses(key)),
            fewer_pairs=pairs[0],
            more_pairs=pairs[1],
        )

    def _likeness(self, site: Site, fix: Candidate, equally_near: int) -> Likeness:
        typed, key, (_, old, following, _) = site.key, bare_key(fix.key), site.around
        return Likeness(
            length=len(typed),
            length_change=len(typed) - len(key),
            shared_start=shared_length(typed, key),
            shared_end=shared_length(typed[::-1], key[::-1]),
            keeps_ending=_ENDING.findall(typed)[0] == _ENDING.findall(key)[0],
            is_anagram=sorted(typed) == sorted(key),
            differs_in_doubling=undoubled(typed) == undoubled(key),
            differs_in_vowels=consonants(typed) == consonants(key),
            sounds_alike=metaphone(typed) == metaphone(key),
            is_phrase=" " in key,
            is_name=not fix.entry.islower(),
            is_in_model=UNKNOWN not in self._model.ids_of(key),
            is_irregular=is_irregular_form(fix),
            equally_near=equally_near,
            known_neighbours=(old != UNKNOWN) + (following != UNKNOWN),
            project_size=magnitude(self._project.size) // 10,
        )
