"""Checking: the pipeline from a document to its findings and their fixes.

1. _document.py cuts the text into sections. _section.py reads each that has changed into passages,
   and has _mentions.py look up the names that it uses.
2. _passage.py goes through one passage. _suspects.py gives it the words that no list accepts, and
   the trigram model the real words that do not fit their place.
3. _verdict.py judges each suspect: a misspelling, an unknown word, or nothing to report.
4. What is reported becomes a `Finding` (_finding.py), which is plain data.
5. When a menu is asked for, _fixes.py ranks the search's candidates for that finding's place,
   and _choice.py says how likely the best are.

A `Pipeline` connects steps 2, 3 and 5 for one vocabulary, and caches their results. Start at
_engine.py, which is the way in.
"""

from wordmend.checking._choice import CHOICE_FEATURES
from wordmend.checking._completion import Completion, has_wildcard_near
from wordmend.checking._dialects import changes_dialect
from wordmend.checking._document import Document, Scan, SectionFindings
from wordmend.checking._engine import (
    CheckerInputs,
    Engine,
    Explanation,
    ExtraList,
    ScanOptions,
    finished,
    restyled,
)
from wordmend.checking._evidence import FEATURES
from wordmend.checking._finding import (
    CODES,
    DESCRIPTIONS,
    FORBIDDEN_WORD,
    MISSPELLING,
    UNKNOWN_WORD,
    VARIANT_SPELLING,
    WRONG_WORD,
    Fault,
    Finding,
    Origin,
    origin_of,
)
from wordmend.checking._fixes import ALONE, FixRanker, is_in_single_quotes, usage_in
from wordmend.checking._forest import LOG_ODDS_UNIT
from wordmend.checking._regular import singular_of
from wordmend.checking._rivals import RivalEvidence
from wordmend.checking._sharing import Board, Sharing

__all__ = [
    "ALONE",
    "CHOICE_FEATURES",
    "CODES",
    "DESCRIPTIONS",
    "FEATURES",
    "FORBIDDEN_WORD",
    "LOG_ODDS_UNIT",
    "MISSPELLING",
    "UNKNOWN_WORD",
    "VARIANT_SPELLING",
    "WRONG_WORD",
    "Board",
    "CheckerInputs",
    "Completion",
    "Document",
    "Engine",
    "Explanation",
    "ExtraList",
    "Fault",
    "Finding",
    "FixRanker",
    "Origin",
    "RivalEvidence",
    "Scan",
    "ScanOptions",
    "SectionFindings",
    "Sharing",
    "changes_dialect",
    "finished",
    "has_wildcard_near",
    "is_in_single_quotes",
    "origin_of",
    "restyled",
    "singular_of",
    "usage_in",
]
