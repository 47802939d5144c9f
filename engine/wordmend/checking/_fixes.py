"""Puts a menu together, from the search's candidates and all that is known of their place."""

import re
from collections import Counter
from typing import NamedTuple

from wordmend.checking._certainty import SURE_FIX
from wordmend.checking._choice import Chooser, Site, site_of
from wordmend.checking._finding import MISSPELLING, UNKNOWN_WORD, Fault, Origin
from wordmend.checking._model_menu import Costs, by_model, costs_of, for_model, menu_question
from wordmend.checking._project import Corpora
from wordmend.checking._slips import Slip
from wordmend.checking._tiers import Surroundings, Tiers
from wordmend.context import (
    Neighbours,
    TrigramModel,
    Usage,
    by_likeness,
    by_neighbours,
    by_usage,
    neighbours,
)
from wordmend.correction import Candidate, Corrector, Reach, Suggestion
from wordmend.induction import EVERYTHING
from wordmend.lexicon import capitalize, is_shouted, normalize, restyle
from wordmend.neural import Answers
from wordmend.text import WORD, lazy_pattern

# Neighbours can lift a candidate from far down, so the search reaches further when there are some.
ALONE = Reach(size=20, beam=700)
IN_CONTEXT = Reach(size=50, beam=900, leniency=100)
# For a report of many findings. A slip's fix is seldom further, and nobody wants a name's.
_NEAR = Reach(size=10, beam=550, is_wild=False)
_NEAREST = Reach(size=3, beam=300, max_cost=1900, is_wild=False)
_NOWHERE, _NO_TEXT = Neighbours(), Surroundings()
_SEARCHES_KEPT = 60  # A wide one holds fifty candidates, each with its steps.
_NEAR_SEARCHES_KEPT = 1000
_MODEL_CHOICES_KEPT = 8  # Between a question and its answer.
_EDITED_PHRASES = 2

_PLAIN_SLIP, _LIKELY_FIX = 0.9, 0.5

_OPEN_ATTRIBUTE, _LONGEST_TAG = lazy_pattern(r"<\w[^<>]*=\s*'[^'<>]*\Z"), 2000
_APOSTROPHE = re.compile("['’‘ʼ´]")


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
        corpora: Corpora | None = None,
        for_reports: Corrector | None = None,
        tiers: Tiers | None = None,
    ) -> None:
        self._tiers = tiers
        self._corpora = corpora or Corpora((), model)
        self.chooser = Chooser(self._corpora, model)
        self._corrector = corrector
        self._for_reports = for_reports or corrector
        self._model = model
        self._candidates = self._corpora.trail.remembered(_SEARCHES_KEPT, self._search)
        self._near = self._corpora.trail.remembered(_NEAR_SEARCHES_KEPT, self._near_search)
        self._for_model = self._corpora.trail.remembered(_MODEL_CHOICES_KEPT, self._model_choices)

    def menu(
        self,
        typed: str,
        limit: int,
        around: Neighbours = _NOWHERE,
        usage: Usage | None = None,
        first: str | None = None,
        place: Surroundings = _NO_TEXT,
    ) -> list[Suggestion]:
        """`first` is the key of a fix that the check has already settled on."""
        reach = ALONE if around == _NOWHERE else IN_CONTEXT
        found = self._candidates(typed, reach._replace(size=max(reach.size, limit)))
        return self._ranked(typed, found, limit, around, usage, first, place)

    def near_menu(
        self, origin: Origin, limit: int, slip: Slip | None, text: str = ""
    ) -> list[Suggestion]:
        """Without a far search. `slip` is what the judge's own search found."""
        typed, fault, around = origin.typed, origin.fault, self._around(origin)
        self._for_reports.warn_if_too_long(normalize(typed).lower())
        if fault.code == UNKNOWN_WORD:
            found = by_likeness(typed, [slip.source, *slip.others] if slip else [])
            found = found or self._near(typed, _NEAREST)
        else:
            found = self._near(typed, _NEAR) if WORD.fullmatch(typed) or not fault.fix else []
            if not (found or fault.fix):  # Whatever fails a check is worth a suggestion.
                found = self._near(typed, ALONE)
        first = self._leader(origin, found)
        return self._ranked(typed, found, limit, around, None, first, self._place(origin, text))

    def _ranked(
        self,
        typed: str,
        found: list[Candidate],
        limit: int,
        around: Neighbours,
        usage: Usage | None,
        first: str | None,
        place: Surroundings,
    ) -> list[Suggestion]:
        if self._tiers:
            found = self._tiers.merged(typed, found, place)
        found = by_neighbours(found, around, self._model)
        if usage:
            found = by_usage(found, usage)
        if first:
            settled = [it for it in found if it.key == first][:1]
            settled = settled or [Candidate(restyle(first, typed), first, first, 0, 0, [])]
            # For two words, the other candidates would change each of them in every way.
            found = settled + [it for it in found if it.key != first and WORD.fullmatch(typed)]
        return _shown(typed, found, limit)

    def menu_for(
        self, origin: Origin, usage: Usage, limit: int, text: str = ""
    ) -> list[Suggestion]:
        around, place = self._around(origin), self._place(origin, text)
        return self.menu(origin.typed, limit, around, usage, self._leader(origin), place)

    def menu_by_model(
        self, origin: Origin, usage: Usage, limit: int, answers: Answers, *, is_far: bool
    ) -> list[Suggestion] | None:
        """None if there is no answer, or nothing to ask."""
        if len(costed := self.model_costs(origin, usage, is_far=is_far)) < 2:
            return None
        found = for_model(costed)
        answer = answers(menu_question(origin, found))
        return _shown(origin.typed, by_model(found, answer) if answer else [], limit) or None

    def model_costs(
        self, origin: Origin, usage: Usage, *, is_far: bool = True
    ) -> list[tuple[Candidate, Costs]]:
        """What the language model is to choose from. It has no say without a sentence."""
        _, passage, fault = origin
        is_alone = fault.in_name or len(passage.text.split(maxsplit=1)) < 2
        if fault.fix or is_alone or self._tiers:  # It knows nothing of an induced language.
            return []
        choices = self._for_model(origin, is_far)
        return costs_of(choices.searched, by_usage(choices.in_context, usage)) if choices else []

    def _model_choices(self, origin: Origin, is_far: bool) -> Choices | None:
        search = self._candidates if is_far else self._near
        choices = self.choices(origin, search(origin.typed, IN_CONTEXT))
        if origin.fault.code == MISSPELLING and self._corpora.size:
            # The chooser knows the project's words, and the language model does not.
            chance, fix = self._likeliest_of(choices)
            if fix and chance >= SURE_FIX and self._corpora.uses(fix.key):
                return None
        return choices

    def leading_fix(self, origin: Origin) -> Suggestion | None:
        first = self._leader(origin)
        return self.menu(origin.typed, 1, self._around(origin), None, first)[0] if first else None

    def _leader(self, origin: Origin, found: list[Candidate] | None = None) -> str | None:
        """The key of the fix that leads the menu whatever else the document holds, if one does."""
        fault = origin.fault
        if fault.code == MISSPELLING and not fault.fix:
            chance, fix = self._likeliest_of(self.choices(origin, found))
            return fix.key if fix and _leads(chance, fault) else None
        return fault.fix

    def likeliest(self, origin: Origin) -> tuple[float, Candidate | None]:
        """A slip's best fix, after the probability that it was meant."""
        return self._likeliest_of(self.choices(origin))

    def _likeliest_of(self, choices: Choices) -> tuple[float, Candidate | None]:
        return next(iter(self.chooser.chances(*choices)), (0.0, None))

    def choices(self, origin: Origin, found: list[Candidate] | None = None) -> Choices:
        """Among `found`, or else among the candidates of a far search."""
        around, fault = self._around(origin), origin.fault
        if found is None:
            found = self._candidates(origin.typed, ALONE if around == _NOWHERE else IN_CONTEXT)
        site = site_of(origin.passage.text, fault.start, fault.end, around)
        return Choices(site, found, by_neighbours(found, around, self._model))

    def _around(self, origin: Origin) -> Neighbours:
        fault = origin.fault
        if fault.in_name:
            return _NOWHERE
        return neighbours(origin.passage.text, fault.start, fault.end, self._model)

    def _place(self, origin: Origin, text: str) -> Surroundings:
        if not self._tiers:
            return _NO_TEXT
        site = site_of(origin.passage.text, origin.fault.start, origin.fault.end, _NOWHERE)
        return Surroundings(site.before, site.after, text)

    def _search(self, typed: str, reach: Reach) -> list[Candidate]:
        self._corpora.trail.note(EVERYTHING)
        return by_likeness(typed, self._corrector.search(typed, reach))

    def _near_search(self, typed: str, reach: Reach) -> list[Candidate]:
        found = self._for_reports.search(typed, reach)
        self._corpora.note_search(typed, self._for_reports)
        return by_likeness(typed, found)


def _shown(typed: str, ranked: list[Candidate], limit: int) -> list[Suggestion]:
    """A space and an edit together can make any number of phrases, so few of those are shown."""
    key, shown, phrases = normalize(typed).lower(), list[Candidate](), 0
    for it in ranked:
        if len(shown) >= limit:
            break
        words = it.key.split(" ")
        if len(words) > 1 and " " not in key and "".join(words) != key:
            # `a allowed` adds nothing to `allowed`.
            is_padded = any(one.key in words and len(one.key) >= len(key) - 1 for one in shown)
            if is_padded or phrases == _EDITED_PHRASES:
                continue
            phrases += 1
        shown.append(it)
    return [it.suggestion(typed) for it in shown]


def _leads(chance: float, fault: Fault) -> bool:
    """Costs rank a weak speller's wild try better, and the chooser a plain slip."""
    is_plain = (fault.probability or 0) >= _PLAIN_SLIP
    return chance >= (_LIKELY_FIX if is_plain else SURE_FIX)


def usage_in(text: str) -> Usage:
    counts = Counter(WORD.findall(normalize(text).lower()))
    return Usage(counts, counts.total())


def is_in_single_quotes(text: str, at: int) -> bool:
    """As the value of a tag's attribute, which is read as prose."""
    return bool(_OPEN_ATTRIBUTE.search(text, max(at - _LONGEST_TAG, 0), at))


def for_place(fix: str, origin: Origin) -> str | None:
    """Adapt a fix to where it goes, so that the code still runs; None if it cannot be."""
    typed, passage, fault = origin.typed, origin.passage, origin.fault
    if not fault.in_name:
        return fix.replace("'", passage.apostrophe)
    first, *others = _APOSTROPHE.sub("", fix.lower() if typed.islower() else fix).split(" ")
    joints = passage.text[max(fault.start - 1, 0) : fault.end + 1]
    if "_" in joints or is_shouted(typed):
        fix = "_".join([first, *others])
    else:
        fix = "".join([first, *map(capitalize, others)])
    return fix if fix != typed else None
