"""Gives the verdict on a suspect word, from the typo classifier's probability."""

from functools import cached_property

from wordmend import _policy as policy
from wordmend.detectors._codes import MISSPELLING, UNKNOWN_WORD
from wordmend.detectors._context import CheckContext
from wordmend.detectors._occurrence import Occurrence
from wordmend.detectors._rules import ACCEPTED, Priority, Rule, Verdict
from wordmend.detectors.nonword._acceptance import Acceptance
from wordmend.detectors.nonword._explanation import main_reasons
from wordmend.detectors.nonword._features import FEATURES, FeatureExtractor
from wordmend.detectors.nonword._loans import LOAN_FEATURES, Loans
from wordmend.detectors.nonword._searches import Searches
from wordmend.detectors.nonword._slips import Slip
from wordmend.models import Forest
from wordmend.resources import shipped_forest

TYPO = Rule("typo", MISSPELLING, Priority.LIKELY_WORD, is_fixable=True)
# Code is full of words that no dictionary has.
UNLISTED_WORD = Rule("unlisted-word", UNKNOWN_WORD, Priority.LIKELY_WORD, severity_in_code="hint")

# A language with a Hunspell dictionary has a classifier of its own.
ABROAD_FEATURES = (*FEATURES, *LOAN_FEATURES)

PART_OF_NAME = "it is part of a name, and no slip"


class Judge:
    """For one context."""

    def __init__(self, context: CheckContext) -> None:
        self._context = context
        self._project = context.project
        self._extractor = context.part(FeatureExtractor)
        self._loans = context.part(Loans) if context.language.lender else None
        self._names = ABROAD_FEATURES if self._loans else FEATURES
        self._acceptance = context.part(Acceptance)
        self.slip = context.part(Searches).slip
        self.probability_alone = context.project.derived(self._probability_alone)

    def verdict(self, occurrence: Occurrence) -> Verdict:
        """That of the first rule that speaks, or else the classifier's."""
        return self._context.ruling(occurrence) or self.classify(occurrence)

    def classify(self, occurrence: Occurrence) -> Verdict:
        likely, unlikely = (
            (policy.LIKELY_TYPO_ABROAD, policy.UNLIKELY_TYPO_ABROAD)
            if self._loans
            else (policy.LIKELY_TYPO, policy.UNLIKELY_TYPO)
        )
        slip = self.slip(occurrence)
        probability = self._forest.probability(self._features(occurrence, slip))
        if slip and (reason := self._acceptance.own_name(occurrence, slip.source.key)):
            return Verdict(ACCEPTED, reason, probability)
        if self._context.languages.others and (reason := self._acceptance.quotation(occurrence)):
            return Verdict(ACCEPTED, reason, probability)
        if slip and probability >= likely:
            return Verdict(TYPO, "", probability)
        if occurrence.in_name:
            return Verdict(ACCEPTED, PART_OF_NAME, probability)
        if reason := self._acceptance.other_language(occurrence):
            return Verdict(ACCEPTED, reason, probability)
        if probability < unlikely and (
            reason := self._acceptance.reason(occurrence, slip.source.key if slip else "")
        ):
            return Verdict(ACCEPTED, reason, probability)
        languages = () if slip else self._project.induced_languages
        if any(induced.levels.is_nearly_compound(occurrence.key) for induced in languages):
            return Verdict(UNLISTED_WORD)  # The classifier saw no near word, so it is too sure.
        return Verdict(UNLISTED_WORD, "", probability)

    def why_accepted(self, occurrence: Occurrence) -> str | None:
        """None if it is reported. Most words need no search to be refused."""
        if ruling := self._context.ruling(occurrence):
            return ruling.reason or None
        may_pass = occurrence.in_name or self._acceptance.reason(occurrence)
        return self.classify(occurrence).reason or None if may_pass else None

    def features(self, occurrence: Occurrence) -> tuple[int, ...]:
        """What the classifier is given, in a check and in training alike."""
        return self._features(occurrence, self.slip(occurrence))

    def reasons(self, occurrence: Occurrence) -> list[str]:
        """What weighed most in its probability."""
        slip, features = self.slip(occurrence), self.features(occurrence)
        values = dict(zip(self._names, features, strict=True))
        source = slip.source.entry if slip else ""
        return main_reasons(
            self._forest.contributions(features), values, source, self._context.language.name
        )

    @cached_property
    def _forest(self) -> Forest:
        return shipped_forest("typos-abroad" if self._loans else "typos", self._names)

    def _features(self, occurrence: Occurrence, slip: Slip | None) -> tuple[int, ...]:
        usual = self._extractor.features(occurrence, slip)
        return usual + self._loans.features(occurrence, slip) if self._loans else usual

    def _probability_alone(self, key: str) -> float:
        return self._forest.probability(self.features(Occurrence(key)))
