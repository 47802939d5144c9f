"""Adds TISC's candidates to the search's, under an induced lexicon.

The levels only propose words. Those are made into a lexicon of their own, and the one search walks
it, so they have costs on its scale, edits to show, and the typed word's case.
"""

from collections.abc import Collection
from functools import lru_cache
from itertools import islice
from operator import attrgetter
from typing import NamedTuple

from wordmend.correction import Candidate, Corrector, Reach
from wordmend.detectors import UNKNOWN_WORD, CheckContext, Occurrence
from wordmend.detectors.nonword import Judge
from wordmend.induction import InputText, LanguageLexicon, Levels, Proposals, ProposedLexicon
from wordmend.lexicon import Vocabulary, capitalize, normalize
from wordmend.suggesting._ranking import by_likeness
from wordmend.text import WORD

_REACH = Reach(size=200, beam=1400, max_cost=1400)  # Without priors.
_BEAM = 700
_MOST_ADDED = 10
_WORDS_KEPT = 2000
_COST = attrgetter("cost")


class Surroundings(NamedTuple):
    """The keys of the words on each side of a typed one, and the text that holds it."""

    before: str = ""
    after: str = ""
    text: str = ""


class Tiers:
    """For one vocabulary and project. It must not outlive a change to either."""

    def __init__(self, context: CheckContext) -> None:
        self._vocabulary = context.vocabulary
        self._judge = context.part(Judge)
        self._method = context.method
        self._languages = [
            own for own in self._vocabulary.lexicons if isinstance(own, LanguageLexicon)
        ]
        self._code = context.project.derived(self._code_alone, _WORDS_KEPT)
        self._input_text = lru_cache(len(self._languages))(_input_text)

    def merged(self, typed: str, found: list[Candidate], place: Surroundings) -> list[Candidate]:
        """The search's candidates with the levels', best first."""
        if not self._languages or not WORD.fullmatch(typed):
            return found
        if len(key := normalize(typed).lower()) > self._method.limits.word_length:
            return found
        for language in self._languages:
            found = self._merged(typed, key, found, place, language)
        return found

    def _merged(
        self,
        typed: str,
        key: str,
        found: list[Candidate],
        place: Surroundings,
        language: LanguageLexicon,
    ) -> list[Candidate]:
        levels = language.induced.levels
        text = self._input_text(place.text, levels)
        by_corpus = _cheapest(
            levels.alone(key),
            levels.beside(key, place.before, place.after),
            levels.spaced(key),
            levels.by_halves(key),
        )
        by_text = levels.from_text(key, text) if text.size else {}
        added = self._costed(typed, _cheapest(by_corpus, by_text), language)
        found, added = (_lifted(fixes, levels, place, text) for fixes in (found, added))
        bound = min((fix.cost for fix in (*found, *added)), default=0) + _BEAM
        searched = {fix.key for fix in found}
        run_together = {fix.key.replace(" ", "") for fix in found}

        def is_fit(fix: Candidate) -> bool:
            """A fix must not be the next finding, unless it is the text's own word."""
            if fix.key in searched or " " in fix.key:
                return True
            if self._vocabulary.accepts_in_any_case(fix.key):
                return True
            is_own = fix.key not in by_corpus or text.uses(fix.key)
            return self._code(fix.text) in ((None, UNKNOWN_WORD) if is_own else (None,))

        near = (fix for fix in added if fix.cost <= bound or fix.key in run_together)
        return _one_menu(found, list(islice(filter(is_fit, near), _MOST_ADDED)))

    def _costed(
        self, typed: str, proposals: Proposals, language: LanguageLexicon
    ) -> list[Candidate]:
        allowed = {
            key: prior
            for key, (prior, parts) in proposals.items()
            if all(map(self._may_be_offered, parts))
        }
        words = {word for key in allowed for word in key.split(" ")}
        if not words:
            return []
        lexicon = ProposedLexicon({word: self._spellings(word, language) for word in words})
        rules = self._method.rules_for(language)
        method = self._method._replace(rules_for=lambda _: rules)
        reached = Corrector(Vocabulary([lexicon]), method).candidates(typed, _REACH)
        costed = [
            fix._replace(cost=fix.cost + allowed[fix.key], prior=allowed[fix.key])
            for fix in reached
            if fix.key in allowed
            and not any(map(self._vocabulary.forbids, normalize(fix.text).split()))
        ]
        return by_likeness(typed, costed)

    def _spellings(self, key: str, language: LanguageLexicon) -> Collection[str]:
        if self._vocabulary.accepts_in_any_case(key):
            return [word for lexicon in self._vocabulary.lexicons for word in lexicon.offers(key)]
        tally = language.induced.corpus.words.get(key)
        spelling = tally.usual_spelling(key) if tally else key
        return () if self._vocabulary.forbids(spelling) else (spelling,)

    def _may_be_offered(self, key: str) -> bool:
        """A word that is forbidden or never offered is not offered within a compound either."""
        vocabulary = self._vocabulary
        if vocabulary.forbids(capitalize(key)):
            return False
        return not vocabulary.accepts_in_any_case(key) or any(
            lexicon.offers(key) for lexicon in vocabulary.lexicons
        )

    def _code_alone(self, word: str) -> str | None:
        return self._judge.verdict(Occurrence(word)).rule.code


def _input_text(text: str, levels: Levels) -> InputText:
    return InputText(text, levels.compounds)


def _cheapest(*levels: Proposals) -> Proposals:
    merged: Proposals = {}
    for key, proposal in (item for level in levels for item in level.items()):
        merged[key] = min(proposal, merged.get(key, proposal))
    return merged


def _lifted(
    candidates: list[Candidate], levels: Levels, place: Surroundings, text: InputText
) -> list[Candidate]:
    before, after, _ = place
    lifted = (
        fix.charged(
            -levels.lift(fix.key, before, after) - levels.lift_in_text(fix.key, before, after, text)
        )
        for fix in candidates
    )
    return sorted(lifted, key=_COST)


def _one_menu(found: list[Candidate], added: list[Candidate]) -> list[Candidate]:
    """Each text once, at its lower cost. Two words come after the compound that they make."""
    costs = {fix.key: fix.cost for fix in added}

    def behind_compound(fix: Candidate) -> Candidate:
        whole = costs.get(fix.key.replace(" ", "")) if " " in fix.key else None
        return (
            fix if whole is None or fix.key in costs else fix.charged(max(whole + 1 - fix.cost, 0))
        )

    menu: dict[str, Candidate] = {}
    for fix in sorted([*map(behind_compound, found), *added], key=_COST):
        menu.setdefault(fix.text, fix)
    return list(menu.values())
