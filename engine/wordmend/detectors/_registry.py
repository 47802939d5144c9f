"""Every check, in the order in which they run. Each sees only the suspects that are still open."""

from wordmend.detectors._detector import Detector, SourceDetector, WordDetector
from wordmend.detectors.alternatives import Alternatives
from wordmend.detectors.compounds import CompoundExemptions
from wordmend.detectors.contractions import Contractions
from wordmend.detectors.dialects import Dialects
from wordmend.detectors.doubled import DoubledWords
from wordmend.detectors.file_names import TYPO_IN_FILE_NAME
from wordmend.detectors.forbidden import Forbidden, ForbiddenPhrases
from wordmend.detectors.foreign import FOREIGN_RULES
from wordmend.detectors.grammar import (
    Agreement,
    Apostrophes,
    Articles,
    CapitalPronoun,
    Capitals,
    MissingSpaces,
    NeighbouringKeys,
    PhrasalVerbs,
    PlaceNames,
    PluralSubjects,
    RepeatedWords,
    SplitWords,
    VerbForms,
)
from wordmend.detectors.identifiers import Identifiers
from wordmend.detectors.listed import TYPO_BY_WORD_LIST, ListedPhrases, ListedWords
from wordmend.detectors.nonword import NonWords
from wordmend.detectors.other_languages import (
    InclusiveForms,
    LookalikeWords,
    SuspendedHyphens,
    UnlistedForms,
)
from wordmend.detectors.realword import RealWords
from wordmend.detectors.sentence import SENTENCE_RULES
from wordmend.detectors.spacing import MisplacedSpaces
from wordmend.detectors.units import Units

DETECTORS: list[Detector] = [
    ForbiddenPhrases(),
    Forbidden(),
    ListedPhrases(),
    InclusiveForms(),
    SuspendedHyphens(),
    DoubledWords(),
    RealWords(),
    LookalikeWords(),
    MisplacedSpaces(),
    ListedWords(),
    UnlistedForms(),
    Units(),
    CompoundExemptions(),
    Contractions(),
    Dialects(),
    NonWords(),
    Alternatives(),
    Articles(),
    CapitalPronoun(),
    Apostrophes(),
    SplitWords(),
    PhrasalVerbs(),
    MissingSpaces(),
    RepeatedWords(),
    Capitals(),
    PlaceNames(),
    NeighbouringKeys(),
    Agreement(),
    PluralSubjects(),
    VerbForms(),
]
SOURCE_DETECTORS: list[SourceDetector] = [Identifiers()]

_WITHOUT_DETECTOR = (*SENTENCE_RULES, *FOREIGN_RULES, TYPO_BY_WORD_LIST, TYPO_IN_FILE_NAME)
RULES = {
    rule.id: rule
    for detectors in (DETECTORS, SOURCE_DETECTORS)
    for detector in detectors
    for rule in detector.rules
} | {rule.id: rule for rule in _WITHOUT_DETECTOR}
RULINGS = [detector.verdict for detector in DETECTORS if isinstance(detector, WordDetector)]
