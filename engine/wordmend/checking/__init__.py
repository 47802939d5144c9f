"""Checking: the pipeline from a document to its findings and their fixes.

1. _document.py cuts the text into sections. _section.py reads each that has changed into passages,
   and has _mentions.py look up the names that it uses.
2. _passage.py goes through one passage. _suspects.py gives it the words that no list accepts, and
   the trigram model the real words that do not fit their place.
3. _verdict.py judges each suspect: a misspelling, an unknown word, or nothing to report.
4. What is reported becomes a `Finding` (_finding.py), which is plain data.
5. When a menu is asked for, _fixes.py ranks the search's candidates for that finding's place,
   and _choice.py says how likely the best are. Under an induced lexicon, _tiers.py adds more.
6. With a language model, _review.py has it judge the _doubts.py that the check left, and
   _model_menu.py has it rank a menu.

A `Pipeline` connects steps 2, 3 and 5 for one vocabulary, and caches their results. Start at
_engine.py, which is the way in.
"""

from wordmend.checking._choice import CHOICE_FEATURES
from wordmend.checking._completion import Completion, has_wildcard_near
from wordmend.checking._dialects import changes_dialect
from wordmend.checking._document import Document, Scan, SectionFindings
from wordmend.checking._doubts import Signs
from wordmend.checking._engine import (
    Engine,
    Explanation,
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
    is_probably_right,
    origin_of,
)
from wordmend.checking._fixes import ALONE, FixRanker, is_in_single_quotes, usage_in
from wordmend.checking._forest import LOG_ODDS_UNIT
from wordmend.checking._inputs import CheckerInputs, ExtraList, ScanOptions
from wordmend.checking._letting_go import LettingGo
from wordmend.checking._model_menu import Costs, for_model, menu_question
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
    "Costs",
    "Document",
    "Engine",
    "Explanation",
    "ExtraList",
    "Fault",
    "Finding",
    "FixRanker",
    "LettingGo",
    "Origin",
    "RivalEvidence",
    "Scan",
    "ScanOptions",
    "SectionFindings",
    "Sharing",
    "Signs",
    "changes_dialect",
    "finished",
    "for_model",
    "has_wildcard_near",
    "is_in_single_quotes",
    "is_probably_right",
    "menu_question",
    "origin_of",
    "restyled",
    "singular_of",
    "usage_in",
]
