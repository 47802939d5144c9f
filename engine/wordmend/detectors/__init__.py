"""Detectors: each check is one file or folder here, and one line in _registry.py.

A `Detector` takes a passage's `Tokens`, and gives `Fault`s. A fault names its `Rule`, which has its
code, message and severity, and says whether `--fix` may apply it. _overlaps.py settles which faults
stand. A detector asks its `CheckContext` for the vocabulary, the language and the project's counts,
and knows nothing of caches or of front ends.

The modules whose names have an underscore are what the checks share. _suspects.py is the look-up,
which finds the words that no lexicon accepts. Start at _detector.py, and then at doubled.py.
"""

from wordmend.detectors._alone import Explanation, explain, why_known
from wordmend.detectors._codes import (
    CODES,
    GRAMMAR,
    MISSPELLING,
    UNKNOWN_WORD,
    WRONG_WORD,
    Code,
    Failing,
)
from wordmend.detectors._context import CheckContext
from wordmend.detectors._detector import Detector
from wordmend.detectors._incomplete import INCOMPLETE_TOKEN, is_word_like
from wordmend.detectors._occurrence import Occurrence, OccurrenceIn, uses_in
from wordmend.detectors._overlaps import without_overlaps
from wordmend.detectors._registry import DETECTORS, RULES, RULINGS, SOURCE_DETECTORS
from wordmend.detectors._rules import NOT_JUDGED, Fault, Origin, Rule
from wordmend.detectors._suspects import suspects
from wordmend.detectors._tokens import Tokens
from wordmend.detectors.compounds import CompoundExemptions
from wordmend.detectors.dialects import twin_of
from wordmend.detectors.file_names import TYPO_IN_FILE_NAME, typos_in_file_name
from wordmend.detectors.forbidden import FORBIDDEN
from wordmend.detectors.foreign import OTHER_LANGUAGE, how_to_check, is_typo, tentatively
from wordmend.detectors.listed import failing_as_without_lists, may_depend_on_lists

__all__ = [
    "CODES",
    "DETECTORS",
    "FORBIDDEN",
    "GRAMMAR",
    "INCOMPLETE_TOKEN",
    "MISSPELLING",
    "NOT_JUDGED",
    "OTHER_LANGUAGE",
    "RULES",
    "RULINGS",
    "SOURCE_DETECTORS",
    "TYPO_IN_FILE_NAME",
    "UNKNOWN_WORD",
    "WRONG_WORD",
    "CheckContext",
    "Code",
    "CompoundExemptions",
    "Detector",
    "Explanation",
    "Failing",
    "Fault",
    "Occurrence",
    "OccurrenceIn",
    "Origin",
    "Rule",
    "Tokens",
    "explain",
    "failing_as_without_lists",
    "how_to_check",
    "is_typo",
    "is_word_like",
    "may_depend_on_lists",
    "suspects",
    "tentatively",
    "twin_of",
    "typos_in_file_name",
    "uses_in",
    "why_known",
    "without_overlaps",
]
