"""The searches for what a non-word was meant to be. No classifier has a say in them."""

import math
from collections.abc import Collection, Iterable
from functools import cached_property

from wordmend.correction import Candidate, Corrector, Reach
from wordmend.detectors._context import CheckContext
from wordmend.detectors._occurrence import Occurrence
from wordmend.detectors.nonword._loans import Loans
from wordmend.detectors.nonword._slips import (
    IN_COMMON_NAME,
    IN_INFLECTED_TEXT,
    IN_NAME,
    IN_TEXT,
    LONGEST_TOOL,
    TOOL_IN_PROSE,
    Slip,
    nearest_slip,
    reach_beside,
    widened,
)
from wordmend.detectors.nonword._terms import established_use
from wordmend.induction import DEPENDENCY, FILE_NAME, ProposedLexicon
from wordmend.lexicon import POSSESSIVE, bare_key, normalize, prior_of, without_accents
from wordmend.project import Term
from wordmend.text import Kind

_MUCH_LIKELIER = 10
_SHORTEST_TERM = 4
_FAR_BETTER_KNOWN = 7  # In frequency: five times.
_KNOWN_NAME, _FAME_PER_LETTER, _LONG_NAME = 15, 3, 10  # Two frequencies, and a length.
_ONCE_USED, _IN_DOUBT = 4.8, 7.5  # Rarities of a word that the document has.
_STEADY = 3  # Uses.
_NAME_MARGIN = 300  # Names lie near words by chance.
_TWIN_REACH = Reach(size=3, beam=1300, max_cost=1300)  # Without priors.
_TWINS_KEPT = 2000
_DIGRAPHS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "ß": "ss", "œ": "oe", "æ": "ae"})


class Searches:
    """`listed` searches the vocabulary alone.

    `slip` also reaches the project's terms, the rare words, and the document's own words.
    """

    def __init__(self, context: CheckContext) -> None:
        self._vocabulary = vocabulary = context.vocabulary
        self._project = project = context.project
        self._language = context.language
        self._method = context.method
        self._trigrams = context.trigrams
        self._loans = context.part(Loans) if context.language.lender else None
        self._in_text = IN_INFLECTED_TEXT if self._loans else IN_TEXT
        self._has_accents = any(language.lender for language in context.languages.all)
        self._longest_word = context.method.limits.word_length
        self.term_spellings = project.derived(self._term_spellings)
        self.listed = Corrector(vocabulary, context.method)
        self._with_terms = project.corrector(
            vocabulary, context.method, self.term_spellings, is_far=False
        )
        self._slip = project.derived(self._nearest_slip)
        self._slip_with_twins = project.derived(self._nearest_with_twins, _TWINS_KEPT)

    def slip(self, occurrence: Occurrence) -> Slip | None:
        typed, key = occurrence.text, occurrence.key
        if occurrence.in_name:
            is_common = self._project.is_widely_used(key)
            slip = self._slip(typed, IN_COMMON_NAME if is_common else IN_NAME)
            return None if slip and self._has_accents and _is_in_ascii(key, slip) else slip
        may_be_tool = occurrence.kind is Kind.PROSE and len(key) <= LONGEST_TOOL and typed.islower()
        extra = TOOL_IN_PROSE if may_be_tool and self._language.is_software_term(key) else IN_TEXT
        extra = max(extra, self._in_text)
        if twins := occurrence.in_document.twins:
            return self._slip_with_twins(typed, extra, twins)
        return self._slip(typed, extra)

    def among_twins(self, typed: str, twins: Iterable[Term]) -> list[Candidate]:
        """With the priors that the document gives them."""
        ending = POSSESSIVE * normalize(typed).lower().endswith(POSSESSIVE)
        by_key = {
            term.spelling.lower() + ending: term for term in twins if self._may_be_source(term)
        }
        if not by_key:
            return []
        lexicon = ProposedLexicon(
            {key: [_likely_case(term, typed) + ending] for key, term in by_key.items()}
        )
        corrector = Corrector(self._vocabulary.searching([lexicon]), self._method)
        priors = {key: prior_of(self._rarity(term)) for key, term in by_key.items()}
        return [
            fix._replace(cost=fix.cost + priors[fix.key], prior=priors[fix.key])
            for fix in corrector.candidates(typed, _TWIN_REACH)
            if fix.key in priors
        ]

    def _nearest_slip(self, typed: str, extra: int) -> Slip | None:
        if len(normalize(typed)) > self._longest_word:  # Its menu will warn.
            return None
        slip = nearest_slip(typed, self._with_terms, self._trigrams, extra)
        if slip and self._loans:
            return widened(typed, None, self._loans.plausible(typed, (slip.source, *slip.others)))
        if extra < IN_TEXT:
            return slip
        rare = self._rare.candidates(typed, reach_beside(slip))
        return widened(typed, slip, [fix for fix in rare if self._is_better_known(fix, typed)])

    def _nearest_with_twins(self, typed: str, extra: int, twins: tuple[Term, ...]) -> Slip | None:
        return widened(typed, self._slip(typed, extra), self.among_twins(typed, twins))

    @cached_property
    def _rare(self) -> Corrector:
        return Corrector(self._vocabulary.searching(self._language.rare_words), self._method)

    def _is_better_known(self, fix: Candidate, typed: str) -> bool:
        """Rare words lie close together, and one is no slip for the next."""
        key, source = bare_key(typed), bare_key(fix.key)
        frequency, sources, _ = self._language.attestation(key)
        if source in (key, key.removesuffix("s"), f"{key}s"):
            return False
        fame = self._language.attestation(source).frequency
        lead = fame - frequency
        if not (fix.entry.islower() or self._project.uses(source)):
            # Any surname is one letter from another, and a short one from many.
            needed = _KNOWN_NAME + _FAME_PER_LETTER * max(_LONG_NAME - len(source), 0)
            return fame >= needed and lead >= _FAR_BETTER_KNOWN
        return lead >= (_FAR_BETTER_KNOWN if sources else 0)

    def _rarity(self, term: Term) -> float:
        """Two tries at a hard word are twins too, so a term needs more than one use to count."""
        is_in_doubt = term.uses < _STEADY and term.spelling.islower()
        if is_in_doubt and not self._language.is_rare_word(term.spelling):
            return _IN_DOUBT
        return _ONCE_USED - math.log10(term.uses)

    def _may_be_source(self, term: Term) -> bool:
        """Not if it is as likely to be a typo itself."""
        key = term.spelling.lower()
        if self._vocabulary.forbids(term.spelling) or self._language.is_offensive(key):
            return False
        if self._vocabulary.accepts_in_any_case(key):
            return False  # It is in the wrong case, and the search has the right one.
        if term.uses >= _STEADY or self._language.is_rare_word(key):
            return True
        slip = self._slip(term.spelling, IN_TEXT)
        return not slip or slip.margin < (0 if term.spelling.islower() else _NAME_MARGIN)

    def _term_spellings(self, key: str) -> Collection[str]:
        """How to spell a project's word, if it is established enough to be a typo's source."""
        if self._vocabulary.accepts_in_any_case(key):
            return [word for lexicon in self._vocabulary.lexicons for word in lexicon.offers(key)]
        tally = self._project.tally(key)
        is_rare_word = self._language.is_rare_word(key)
        if tally.standing != DEPENDENCY:
            is_searched = _SHORTEST_TERM <= len(key) <= self._longest_word
            is_term = is_searched and (is_rare_word or established_use(key, self._project))
            if not is_term or self._language.is_offensive(key):
                return ()
        spelling = tally.usual_spelling(key)
        if tally.standing not in (DEPENDENCY, FILE_NAME):
            # It is compared with the listed words alone, or two terms could rule each other out.
            slip = nearest_slip(key, self.listed, self._trigrams, 0)
            if slip and (
                (tally.files < 2 and spelling == key and not is_rare_word)
                or self._project.expected_uses(slip.source.key) > _MUCH_LIKELIER * tally.uses
            ):
                return ()
        return (spelling,)


def _is_in_ascii(key: str, slip: Slip) -> bool:
    """Whether it is a word with accents, as a name in code has to spell that."""
    sources = [fix.key for fix in (slip.source, *slip.others)]
    return any(
        key in (without_accents(source), without_accents(source.translate(_DIGRAPHS)))
        for source in sources
    )


def _likely_case(term: Term, typed: str) -> str:
    """One or two capitals may be those of a sentence's start or of a heading."""
    is_in_doubt = term.uses < _STEADY and term.spelling.istitle() and typed.islower()
    return term.spelling.lower() if is_in_doubt else term.spelling
