"""Real words: finds the slips that make another word, such as `better then` and `some times`.

1. _sieve.py picks out the few words and pairs of a passage that fit their neighbours poorly.
2. _rivals.py finds a *rival* for each: a word a few cheap rules away that fits there better.
   The build stores the rivals of common words (_rival_table.py).
3. A classifier weighs each such *confusion* by _features.py, which sees what a trigram cannot.

The sentence model then has a say on each confused word (../sentence/). Start at _detector.py.
"""

from wordmend.detectors.realword._confusions import ConfusionFinder, compile_rivals
from wordmend.detectors.realword._detector import CONFUSED_WORD, RealWords, is_fixed_phrase
from wordmend.detectors.realword._features import ConfusionFeatures
from wordmend.detectors.realword._rivals import Rival
from wordmend.detectors.realword._sieve import fits_shifted

__all__ = [
    "CONFUSED_WORD",
    "ConfusionFeatures",
    "ConfusionFinder",
    "RealWords",
    "Rival",
    "compile_rivals",
    "fits_shifted",
    "is_fixed_phrase",
]
