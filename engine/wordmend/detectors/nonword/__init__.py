"""Non-words: decides what to say of a word that no list accepts and no rule has settled.

1. A search finds the word that it may be a typo of (_slips.py), among the listed words, the
   rare ones, and the terms of the project and the document (_searches.py).
2. _features.py turns that, the counts of both and the word's place into numbers, from which a
   classifier gives the probability that it is a typo. _explanation.py puts that into words.
3. A likely typo is a `misspelling`. An unlikely one passes if there is evidence that it is a word
   (_acceptance.py, _morphology.py). All else is an `unknown-word`.

Other languages have their own classifier, which also weighs what they borrow (_loans.py).
A part of a name is also weighed by what the project knows of the whole name (_names.py).
Start at _judge.py.
"""

from wordmend.detectors.nonword._acceptance import Acceptance
from wordmend.detectors.nonword._detector import TYPO_IN_NAME, NonWords
from wordmend.detectors.nonword._features import FEATURES, consonants, undoubled
from wordmend.detectors.nonword._judge import ABROAD_FEATURES, PART_OF_NAME, UNLISTED_WORD, Judge
from wordmend.detectors.nonword._loans import Loans
from wordmend.detectors.nonword._morphology import Morphology
from wordmend.detectors.nonword._names import defined_twin, may_be_a_slip, name_at
from wordmend.detectors.nonword._searches import Searches
from wordmend.detectors.nonword._slips import Slip, cheapest_of_each
from wordmend.detectors.nonword._terms import established_use

__all__ = [
    "ABROAD_FEATURES",
    "FEATURES",
    "PART_OF_NAME",
    "TYPO_IN_NAME",
    "UNLISTED_WORD",
    "Acceptance",
    "Judge",
    "Loans",
    "Morphology",
    "NonWords",
    "Searches",
    "Slip",
    "cheapest_of_each",
    "consonants",
    "defined_twin",
    "established_use",
    "may_be_a_slip",
    "name_at",
    "undoubled",
]
