"""Puts a menu together, from the search's candidates and all that is known of their place."""

from collections.abc import Callable, Collection, Sequence
from typing import NamedTuple

from wordmend import _policy as policy
from wordmend.correction import Candidate, Corrector, Reach, Suggestion
from wordmend.detectors import (
    MISSPELLING,
    UNKNOWN_WORD,
    CheckContext,
    Fault,
    Occurrence,
    Origin,
    is_typo,
)
from wordmend.detectors.nonword import Judge, Loans, Searches, Slip, cheapest_of_each
from wordmend.lexicon import normalize, restyle
from wordmend.models import NOWHERE, Neighbours, TrigramModel, by_neighbours, neighbours
from wordmend.models.neural import Answers
from wordmend.project import InDocument, Project, Term
from wordmend.suggesting._choice import Chooser, Site, site_of
from wordmend.suggesting._neural import Costs, by_model, costs_of, for_model, menu_question
from wordmend.suggesting._ranking import Usage, by_likeness, by_pairs, by_usage
from wordmend.suggesting._tiers import Surroundings, Tiers
from wordmend.text import WORD

# Neighbours can lift a candidate from far down, so the search reaches further when there are some.
ALONE = Reach(size=20, beam=700)
IN_CONTEXT = Reach(size=50, beam=900, leniency=100)
# Reports use a narrow search, since they have many findings.
_NEAR = Reach(size=10, beam=550, is_wild=False)
_NEAREST = Reach(size=3, beam=300, max_cost=1900, is_wild=False)
_NO_TEXT = Surroundings()
_SEARCHES_KEPT = 60  # A wide one holds fifty candidates, each with its steps.
_NEAR_SEARCHES_KEPT = 1000
_MODEL_CHOICES_KEPT = 8  # Between a question and its answer.
_EDITED_PHRASES = 2
_MOST_WORDS_SEARCHED = 2  # A longer finding has only the fix that its rule gave.

AmongTwins = Callable[[str, Sequence[Term]], list[Candidate]]


class Choices(NamedTuple):
    """What the chooser is given for a slip: the same candidates in two orders."""

    site: Site
    searched: list[Candidate]
    in_context: list[Candidate]


class FixRanker:
    """Ranks the search's candidates by sound, by neighbours and by the document's own words.

    It caches recent searches, so it must not outlive a change to the vocabulary.
    """

    def __init__(
        self,
        corrector: Corrector,
        model: TrigramModel,
        project: Project | None = None,
        for_reports: Corrector | None = None,
        tiers: Tiers | None = None,
        among_twins: AmongTwins = lambda _typed, _twins: [],
        loans: Loans | None = None,
    ) -> None:
        """In a language with `loans`, the project's pairs have a say, and English sounds none."""
        self._loans = loans
        self._tiers = tiers
        self._among_twins = among_twins
        self._project = project or Project((), model)
        self.chooser = Chooser(self._project, model)
        self.corrector = corrector
        self._for_reports = for_reports or corrector
        self._model = model
        self._candidates = self._project.derived(self._search, _SEARCHES_KEPT)
        self._near = self._project.derived(self._near_search, _NEAR_SEARCHES_KEPT)
        self._for_model = self._project.derived(self._model_choices, _MODEL_CHOICES_KEPT)

    def menu(
        self,
        typed: str,
        limit: int,
        around: Neighbours = NOWHERE,
        usage: Usage | None = None,
        first: str | None = None,
        place: Surroundings = _NO_TEXT,
        twins: Sequence[Term] = (),
    ) -> list[Suggestion]:
        """`first` is the key of a fix that the check has already settled on."""
        found = self.candidates(typed, limit, around, usage, first, place, twins)
        return _suggestions(typed, found)

    def candidates(
        self,
        typed: str,
        limit: int,
        around: Neighbours = NOWHERE,
        usage: Usage | None = None,
        first: str | None = None,
        place: Surroundings = _NO_TEXT,
        twins: Sequence[Term] = (),
    ) -> list[Candidate]:
        """The same menu, for a caller that has no use for the edits."""
        reach = ALONE if around == NOWHERE else IN_CONTEXT
        if first and len(typed.split()) > _MOST_WORDS_SEARCHED:
            return self._ranked(typed, [], limit, around, usage, first, place)
        found = self._candidates(typed, reach._replace(size=max(reach.size, limit)))
        found = self._with_twins(typed, found, twins)
        return self._ranked(typed, found, limit, around, usage, first, place)

    def near_menu(
        self, origin: Origin, limit: int, slip: Slip | None, text: str = ""
    ) -> list[Suggestion]:
        """Without a far search. `slip` is what the judge's own search found."""
        typed, fault, around = origin.typed, origin.fault, self._around(origin)
        self._for_reports.warn_if_too_long(normalize(typed).lower())
        if fault.rule.code == UNKNOWN_WORD and not is_typo(fault):
            found = self._by_likeness(typed, [slip.source, *slip.others] if slip else [])
            found = self._with_twins(typed, found, fault.twins) or self._near(typed, _NEAREST)
        else:
            found = self._near(typed, _NEAR) if WORD.fullmatch(typed) or not fault.fix else []
            found = self._with_twins(typed, found, fault.twins)
            if not (found or fault.fix):  # Whatever fails a check is worth a suggestion.
                found = self._near(typed, ALONE)
        first = self._leader(origin, found)
        place = self._place(origin, text)
        return _suggestions(typed, self._ranked(typed, found, limit, around, None, first, place))

    def _with_twins(
        self, typed: str, found: list[Candidate], twins: Sequence[Term]
    ) -> list[Candidate]:
        own = self._by_likeness(typed, self._among_twins(typed, twins)) if twins else []
        return cheapest_of_each([*found, *own]) if own else found

    def _ranked(
        self,
        typed: str,
        found: list[Candidate],
        limit: int,
        around: Neighbours,
        usage: Usage | None,
        first: str | None,
        place: Surroundings,
    ) -> list[Candidate]:
        if self._tiers:
            found = self._tiers.merged(typed, found, place)
        found = by_neighbours(found, around, self._model)
        if self._loans and self._project.size:
            found = by_pairs(found, place.before, place.after, self._project)
        if usage:
            found = by_usage(found, usage)
        if first:
            settled = [fix for fix in found if fix.key == first][:1]
            settled = settled or [Candidate(restyle(first, typed), first, first, 0, 0, [])]
            # For two words, the other candidates would change each of them in every way.
            found = settled + [fix for fix in found if fix.key != first and WORD.fullmatch(typed)]
        return _shown(typed, found, limit)

    def menu_for(
        self, origin: Origin, usage: Usage, limit: int, text: str = ""
    ) -> list[Suggestion]:
        around, place, first = self._around(origin), self._place(origin, text), self._leader(origin)
        return self.menu(origin.typed, limit, around, usage, first, place, origin.fault.twins)

    def menu_by_model(
        self, origin: Origin, usage: Usage, limit: int, answers: Answers, *, is_far: bool
    ) -> list[Suggestion] | None:
        """None if there is no answer, or nothing to ask."""
        if len(costed := self.model_costs(origin, usage, is_far=is_far)) < 2:
            return None
        found = for_model(costed)
        answer = answers(menu_question(origin, found))
        shown = _shown(origin.typed, by_model(found, answer) if answer else [], limit)
        return _suggestions(origin.typed, shown) or None

    def model_costs(
        self, origin: Origin, usage: Usage, *, is_far: bool = True
    ) -> list[tuple[Candidate, Costs]]:
        """What the neural model is to choose from. It has no say without a sentence."""
        passage, fault = origin
        is_alone = fault.in_name or len(passage.text.split(maxsplit=1)) < 2
        # It knows nothing of the document's own words, nor of an induced language.
        if fault.fix or is_alone or fault.twins or self._tiers:
            return []
        choices = self._for_model(origin, is_far)
        return costs_of(choices.searched, by_usage(choices.in_context, usage)) if choices else []

    def _model_choices(self, origin: Origin, is_far: bool) -> Choices | None:
        search = self._candidates if is_far else self._near
        choices = self.choices(origin, search(origin.typed, IN_CONTEXT))
        if origin.fault.rule.code == MISSPELLING and self._project.size:
            # The chooser knows the project's words, and the neural model does not.
            chance, fix = self._likeliest_of(choices)
            if fix and chance >= policy.SURE_FIX and self._project.uses(fix.key):
                return None
        return choices

    def leading_fix(self, origin: Origin) -> Suggestion | None:
        if own := own_menu(origin):
            return own[0]
        if not (first := self._leader(origin)):
            return None
        around, twins = self._around(origin), origin.fault.twins
        return self.menu(origin.typed, 1, around, first=first, twins=twins)[0]

    def _leader(self, origin: Origin, found: list[Candidate] | None = None) -> str | None:
        """The key of the fix that leads the menu whatever else the document holds, if one does."""
        fault = origin.fault
        if is_typo(fault) and not fault.fix:
            chance, fix = self._likeliest_of(self.choices(origin, found))
            return fix.key if fix and _leads(chance, fault) else None
        return fault.fix

    def likeliest(self, origin: Origin) -> tuple[float, Candidate | None]:
        """Return (probability, best fix)."""
        return self._likeliest_of(self.choices(origin))

    def _likeliest_of(self, choices: Choices) -> tuple[float, Candidate | None]:
        return next(iter(self.chooser.chances(*choices)), (0.0, None))

    def choices(self, origin: Origin, found: list[Candidate] | None = None) -> Choices:
        """Among `found`, or else among the candidates of a far search."""
        around, fault = self._around(origin), origin.fault
        if found is None:
            found = self._candidates(origin.typed, ALONE if around == NOWHERE else IN_CONTEXT)
            found = self._with_twins(origin.typed, found, fault.twins)
        site = site_of(origin.passage.text, fault.start, fault.end, around)
        return Choices(site, found, by_neighbours(found, around, self._model))

    def _around(self, origin: Origin) -> Neighbours:
        fault = origin.fault
        if fault.in_name:
            return NOWHERE
        return neighbours(origin.passage.text, fault.start, fault.end, self._model)

    def _place(self, origin: Origin, text: str) -> Surroundings:
        if not (self._tiers or self._loans):
            return _NO_TEXT
        site = site_of(origin.passage.text, origin.fault.start, origin.fault.end, NOWHERE)
        return Surroundings(site.before, site.after, text)

    def _by_likeness(self, typed: str, found: list[Candidate]) -> list[Candidate]:
        if not self._loans:
            return by_likeness(typed, found)
        return by_likeness(typed, self._loans.plausible(typed, found), by_sound=False)

    def _search(self, typed: str, reach: Reach) -> list[Candidate]:
        return self._by_likeness(typed, self.corrector.search(typed, reach))

    def _near_search(self, typed: str, reach: Reach) -> list[Candidate]:
        return self._by_likeness(typed, self._for_reports.search(typed, reach))


def own_menu(origin: Origin) -> list[Suggestion]:
    """The replacement that a fault has brought along, if it has."""
    text = origin.fault.replacement
    return _suggestions(origin.typed, [given_fix(text)] if text else [])


def given_fix(text: str) -> Candidate:
    """One that no search has found."""
    return Candidate(text, text, text.lower(), 0, 0, [])


def _suggestions(typed: str, fixes: list[Candidate]) -> list[Suggestion]:
    return [fix.suggestion(typed) for fix in fixes]


def _shown(typed: str, ranked: list[Candidate], limit: int) -> list[Candidate]:
    """A space and an edit together can make any number of phrases, so few of those are shown."""
    key, shown, phrases = normalize(typed).lower(), list[Candidate](), 0
    for fix in ranked:
        if len(shown) >= limit:
            break
        words = fix.key.split(" ")
        if len(words) > 1 and " " not in key and "".join(words) != key:
            # `a allowed` adds nothing to `allowed`.
            is_padded = any(one.key in words and len(one.key) >= len(key) - 1 for one in shown)
            if is_padded or phrases == _EDITED_PHRASES:
                continue
            phrases += 1
        shown.append(fix)
    return shown


def _leads(chance: float, fault: Fault) -> bool:
    """Trust the fix classifier for obvious typos, and otherwise the search's order."""
    is_obvious = (fault.probability or 0) >= policy.OBVIOUS_TYPO
    return chance >= (policy.LIKELY_FIX if is_obvious else policy.SURE_FIX)


def ranker_for(context: CheckContext) -> FixRanker:
    """It offers the rare words, and those terms of the text that are no misspellings."""
    vocabulary, project, judge = context.vocabulary, context.project, context.part(Judge)

    @project.derived
    def offered(key: str) -> Collection[str]:
        spellings = context.part(Searches).term_spellings(key)
        is_term = spellings and not vocabulary.accepts_in_any_case(key)
        is_misspelled = is_term and any(
            judge.verdict(Occurrence(spelling)).rule.code == MISSPELLING for spelling in spellings
        )
        return () if is_misspelled else spellings

    def is_right(term: Term) -> bool:
        alone = Occurrence(term.spelling)
        alone.in_document = InDocument(term.uses, term.variety)
        return judge.verdict(alone).rule.code != MISSPELLING

    def among_twins(typed: str, twins: Sequence[Term]) -> list[Candidate]:
        return context.part(Searches).among_twins(typed, filter(is_right, twins))

    wider = vocabulary.including(context.language.rare_words)
    far, near = (
        project.corrector(wider, context.method, offered, is_far=is_far) for is_far in (True, False)
    )
    tiers = Tiers(context) if project.induced_languages else None
    loans = context.part(Loans) if context.language.lender else None
    return FixRanker(far, context.trigrams, project, near, tiers, among_twins, loans)
