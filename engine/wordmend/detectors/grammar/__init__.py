"""Rules for the slips in a sentence that a rule can know. Each is a file, and nearly never wrong.

A rule finds its cue words in one compiled pass, and then reads their neighbours (_phrases.py). The
words come from the language's `Grammar`, so a language without one has no findings here. A fault
carries its replacement as it is to be written. What takes the whole sentence is for ../sentence/.
"""

from wordmend.detectors.grammar._agreement import Agreement
from wordmend.detectors.grammar._apostrophes import Apostrophes
from wordmend.detectors.grammar._articles import Articles
from wordmend.detectors.grammar._capitals import Capitals
from wordmend.detectors.grammar._missing_spaces import MissingSpaces
from wordmend.detectors.grammar._neighbouring_keys import NeighbouringKeys
from wordmend.detectors.grammar._phrasal_verbs import PhrasalVerbs
from wordmend.detectors.grammar._place_names import PlaceNames
from wordmend.detectors.grammar._plural_subjects import PluralSubjects
from wordmend.detectors.grammar._pronoun import CapitalPronoun
from wordmend.detectors.grammar._repeated import RepeatedWords
from wordmend.detectors.grammar._split_words import SplitWords
from wordmend.detectors.grammar._verb_forms import VerbForms

__all__ = [
    "Agreement",
    "Apostrophes",
    "Articles",
    "CapitalPronoun",
    "Capitals",
    "MissingSpaces",
    "NeighbouringKeys",
    "PhrasalVerbs",
    "PlaceNames",
    "PluralSubjects",
    "RepeatedWords",
    "SplitWords",
    "VerbForms",
]
