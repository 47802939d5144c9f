"""What a language borrows: English words and terms, as they are, inflected, or in compounds.

An English word may also be a typo, as `example` is in French. So this is evidence for the judge.
"""

from collections.abc import Iterable
from typing import NamedTuple

from wordmend.correction import Candidate
from wordmend.detectors._context import CheckContext
from wordmend.detectors._occurrence import Occurrence
from wordmend.detectors.nonword._slips import Slip
from wordmend.induction import cuts
from wordmend.lexicon import LARGER_DICTIONARIES, Source, bare_key, without_accents

_SHORTEST_ROOT, _LONGEST_ENDING = 4, 5
_SHORTEST_PART, _LONGEST_COMPOUND = 2, 40
_SHORT_PART, _SMALL_WORD = 3, 35  # A part so short must have this frequency, as a prefix has.
_IN_USE = 25  # A frequency, in the lender.


class Loan(NamedTuple):
    """The features that the classifier for other languages has beside the usual ones."""

    has_frequencies: int
    capitalises_nouns: int
    has_compounds: int
    is_lenders: int  # 2 if its dictionary has the word, and 1 if a larger one does.
    lender_frequency: int
    lender_lead: int  # Over the frequency in this language.
    loan_root: int  # The length of a borrowed word that it is with an ending.
    shorter_half: int  # Of two known words that it is made of.
    has_loan_half: int
    source_is_lenders: int
    source_is_counted: int
    lacks_first_accent: int
    has_wrong_accent: int


class LoanPlace(NamedTuple):
    """This occurrence."""

    loans_beside: int
    other_loans: int


LOAN_FEATURES = (*Loan._fields, *LoanPlace._fields)


class Loans:
    """For one context, whose language has a lender."""

    def __init__(self, context: CheckContext) -> None:
        assert context.language.lender
        self._language, self._lender = context.language, context.language.lender
        self._vocabulary = context.vocabulary
        self._project = context.project
        self._of_word = context.project.derived(self._features_of_word)

    def as_it_is(self, key: str) -> str:
        """Why it may be a word all the same, in plain words; or nothing."""
        frequency, sources, _ = self._lender.attestation(key)
        if self._standing(key) or frequency >= _IN_USE:
            return f"it is a word of {self._lender.name}"
        return "it names a tool, a library or a constant" if Source.SOFTWARE in sources else ""

    def reason(self, occurrence: Occurrence) -> str:
        """The same, also for a word that is made from others, and for a name."""
        language = self._language
        key = language.unelided(occurrence.key)
        if reason := self.as_it_is(key):
            return reason
        if root := self._root(key):
            return f'it is formed from "{root}"'
        if halves := self._halves(key):
            return f"it is made of {' and '.join(halves)}"
        is_marked = not (occurrence.opens_sentence or language.customs.capitalises_nouns)
        written = occurrence.text[-len(key) :]
        return "it is written as a name" if is_marked and written[0].isupper() else ""

    def plausible(self, typed: str, fixes: Iterable[Candidate]) -> list[Candidate]:
        """A word of the lender is no slip for another: `example` is not for `examples`."""
        if not self._lender.lexicon.spellings(bare_key(typed)):
            return list(fixes)
        return [fix for fix in fixes if all(map(self._vocabulary.is_language, fix.key.split(" ")))]

    def features(self, occurrence: Occurrence, slip: Slip | None) -> tuple[int, ...]:
        """In the order of `LOAN_FEATURES`."""
        beside = (*occurrence.before[-1:], *occurrence.after[:1])
        place = LoanPlace(
            *(sum(map(self._is_loan, own)) for own in (beside, occurrence.other_words))
        )
        return self._of_word(occurrence.key, bare_key(slip.source.key) if slip else "") + place

    def _features_of_word(self, whole: str, whole_source: str) -> Loan:
        language = self._language
        key, source = language.unelided(whole), language.unelided(whole_source)
        frequency, halves = self._lender.attestation(key).frequency, self._halves(key)
        is_accent = key != source and without_accents(key) == without_accents(source)
        return Loan(
            has_frequencies=language.has_frequencies,
            capitalises_nouns=language.customs.capitalises_nouns,
            has_compounds=language.has_compounds,
            is_lenders=self._standing(key),
            lender_frequency=frequency,
            lender_lead=frequency - language.attestation(key).frequency,
            loan_root=len(self._root(key)),
            shorter_half=min(map(len, halves), default=0),
            has_loan_half=not all(map(self._vocabulary.is_language, halves)),
            source_is_lenders=bool(source and self._standing(source)),
            source_is_counted=bool(source and language.attestation(source).frequency),
            lacks_first_accent=is_accent and key[1:] == source[1:],
            has_wrong_accent=is_accent and key != without_accents(key),
        )

    def _standing(self, key: str) -> int:
        if self._lender.lexicon.spellings(key):
            return 2
        return bool(self._lender.attestation(key).sources & LARGER_DICTIONARIES)

    def _is_loan(self, word: str) -> bool:
        key = bare_key(word)
        return bool(self._standing(key)) and not self._vocabulary.is_language(key)

    def _is_borrowed(self, key: str) -> bool:
        """A word of the lender, a software term, or one of the project's."""
        return not self._vocabulary.is_language(key) and bool(
            self._lender.lexicon.spellings(key)
            or self._vocabulary.accepts_in_any_case(key)
            or self._project.is_widely_used(key)
        )

    def _root(self, key: str) -> str:
        sizes = range(len(key) - 1, max(len(key) - _LONGEST_ENDING, _SHORTEST_ROOT) - 1, -1)
        return next((key[:size] for size in sizes if self._is_borrowed(key[:size])), "")

    def _halves(self, key: str) -> tuple[str, ...]:
        """The most even cut into two known words. An `s` may link them."""

        def is_known(part: str) -> bool:
            is_listed = self._vocabulary.is_language(part) or self._is_borrowed(part)
            if len(part) <= _SHORT_PART and self._language.has_frequencies:
                return self._language.attestation(part).frequency >= _SMALL_WORD
            return is_listed and len(part) >= _SHORT_PART

        pairs = cuts(key, _SHORTEST_PART) if len(key) <= _LONGEST_COMPOUND else ()
        for head, tail in sorted(pairs, key=lambda pair: -min(map(len, pair))):
            heads = (head, head.removesuffix("s")) if self._language.has_compounds else (head,)
            if (
                max(len(head), len(tail)) > _SHORTEST_ROOT
                and is_known(tail)
                and any(map(is_known, heads))
            ):
                return head, tail
        return ()
