"""Which language is this? Each passage gets one, and with it the dictionaries that check it.

1. What the text declares holds, and so does its path (_paths.py) if the content agrees.
2. _survey.py names the language of each passage that is long enough: by its script (_scripts.py),
   by the dictionaries that are on, and by the common words of other languages (_words.py).
3. _plan.py adds those up to the document's language. A short line then goes with its neighbours,
   unless its own words clearly say otherwise.
4. _choice.py says what checks a language, and whether its findings may fail a check.

Start at _plan.py.
"""

from wordmend.languages.identifying._choice import (
    Choice,
    Dictionaries,
    lacks_dictionary,
    with_declared,
    with_known_tags,
)
from wordmend.languages.identifying._paths import Claim, claims_of
from wordmend.languages.identifying._plan import Around, Plan
from wordmend.languages.identifying._survey import FOREIGN_SHARE, Guess, Survey, Surveyor
from wordmend.languages.identifying._words import foreign_codes, is_common_abroad

__all__ = [
    "FOREIGN_SHARE",
    "Around",
    "Choice",
    "Claim",
    "Dictionaries",
    "Guess",
    "Plan",
    "Survey",
    "Surveyor",
    "claims_of",
    "foreign_codes",
    "is_common_abroad",
    "lacks_dictionary",
    "with_declared",
    "with_known_tags",
]
