"""The searches for what a non-word was meant to be. No classifier has a say in them."""

from collections.abc import Collection

from wordmend.correction import Corrector
from wordmend.detectors._context import CheckContext
from wordmend.detectors._occurrence import Occurrence
from wordmend.detectors.nonword._slips import (
    IN_COMMON_NAME,
    IN_NAME,
    IN_TEXT,
    SHORTEST_SLIP,
    Slip,
    nearest_slip,
)
from wordmend.detectors.nonword._terms import established_use
from wordmend.induction import DEPENDENCY, FILE_NAME
from wordmend.lexicon import normalize

_MUCH_LIKELIER = 10
_SHORTEST_TERM = 4


class Searches:
    """`listed` searches the vocabulary alone. `slip` reaches the project's terms too."""

    def __init__(self, context: CheckContext) -> None:
        self._vocabulary = vocabulary = context.vocabulary
        self._project = project = context.project
        self._trigrams = context.trigrams
        self._longest_word = context.method.limits.word_length
        self.term_spellings = project.derived(self._term_spellings)
        self.listed = Corrector(vocabulary, context.method)
        self._with_terms = project.corrector(
            vocabulary, context.method, self.term_spellings, is_far=False
        )
        self._slip = project.derived(self._nearest_slip)

    def slip(self, occurrence: Occurrence) -> Slip | None:
        if not occurrence.in_name:
            return self._slip(occurrence.text, IN_TEXT)
        is_common = self._project.is_widely_used(occurrence.key)
        return self._slip(occurrence.text, IN_COMMON_NAME if is_common else IN_NAME)

    def _nearest_slip(self, typed: str, extra: int) -> Slip | None:
        if not SHORTEST_SLIP <= len(normalize(typed)) <= self._longest_word:  # Its menu will warn.
            return None
        return nearest_slip(typed, self._with_terms, self._trigrams, extra)

    def _term_spellings(self, key: str) -> Collection[str]:
        """How to spell a project's word, if it is established enough to be a typo's source."""
        if self._vocabulary.accepts_in_any_case(key):
            return [word for lexicon in self._vocabulary.lexicons for word in lexicon.offers(key)]
        tally = self._project.tally(key)
        if tally.standing != DEPENDENCY:
            is_searched = _SHORTEST_TERM <= len(key) <= self._longest_word
            if not (is_searched and established_use(key, self._project)):
                return ()
        if tally.standing not in (DEPENDENCY, FILE_NAME):
            # It is compared with the listed words alone, or two terms could rule each other out.
            slip = nearest_slip(key, self.listed, self._trigrams, 0)
            if slip and (
                tally.files < 2
                or self._project.expected_uses(slip.source.key) > _MUCH_LIKELIER * tally.uses
            ):
                return ()
        return (tally.usual_spelling(key),)
