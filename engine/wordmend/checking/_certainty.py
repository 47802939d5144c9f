"""How sure the judge must be of a slip before the word is changed unasked.

Its false alarms are nearly all words that have a reading of their own. Where a word has none, it
is a typo far more often than its probability says, since the model counts each unfixed typo in its
training projects as a right word. docs/benchmarks.md says how often the changes are right.
"""

from math import inf

from jellyfish import metaphone

from wordmend.checking._evidence import Witness
from wordmend.checking._project import Corpora
from wordmend.checking._regular import Morphology
from wordmend.lexicon import Source, bare_key

# From this chance that it was meant, a slip's fix leads its menu whatever it costs.
SURE_FIX = 0.75

_WITHOUT_READING, _WITH_READING, _WITH_OTHER_SENSE = 0.55, 0.86, 0.95
_SHORT = 4


class Certainty:
    """For one vocabulary and project."""

    def __init__(self, corpora: Corpora, morphology: Morphology, witness: Witness) -> None:
        self._corpora = corpora
        self._morphology = morphology
        self._witness = witness

    def needed(self, word: str, fix: str) -> float:
        key, morphology = bare_key(word), self._morphology
        attested = self._witness.attestation(key)
        # `wether` is a common way to spell `whether`, but `shorn` is seldom meant as `shown`.
        if Source.WORD in attested.sources and metaphone(key) != metaphone(bare_key(fix)):
            return inf
        if len(key) < _SHORT or morphology.has_other_root(key, bare_key(fix)):
            return _WITH_OTHER_SENSE
        has_reading = (
            len(key) <= _SHORT + bool(attested.frequency)
            or not word.islower()
            or morphology.possible_roots(key)
            or len(morphology.pieces(key)) == 2
            or attested.sources
            or self._corpora.tally(key).uses_as_code
        )
        # Without a project and English counts, the model has less to go on.
        if not (self._corpora.size and self._witness.attestation(bare_key(fix)).frequency):
            return _WITH_OTHER_SENSE if has_reading else _WITH_READING
        return _WITH_READING if has_reading else _WITHOUT_READING


# wordmend:ignore wether shorn
