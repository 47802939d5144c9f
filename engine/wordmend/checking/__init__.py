"""Checking: from a document to its findings.

1. _document.py cuts the text into sections, and keeps the findings of those that have not changed.
2. _section.py checks the passages of a section.
3. _pipeline.py runs the detectors over each, with the vocabulary of its language (_inputs.py).
4. A fault that is to be reported becomes a `Finding` (_finding.py), which is plain data.
   _details.py says what a front end shows and does for it.
5. _review.py gives a section its second reading, by the sentence model. _reviewer.py does that at
   once, for a caller that can wait.

Start at _engine.py, which is the way in.
"""

from wordmend.checking._details import (
    OFF,
    details_of,
    is_probably_right,
    menu_of,
    message_of,
    restyled,
    rules_on,
    severity_of,
    written_for,
)
from wordmend.checking._document import Document, Scan, SectionFindings
from wordmend.checking._engine import Engine, finished
from wordmend.checking._finding import Finding, moved, origin_of, vocabulary_of
from wordmend.checking._inputs import CheckerInputs, ExtraList, ScanOptions
from wordmend.checking._pipeline import Pipeline
from wordmend.checking._review import Review, Terms, Untagged
from wordmend.checking._reviewer import Reviewer, shipped_tagger

__all__ = [
    "OFF",
    "CheckerInputs",
    "Document",
    "Engine",
    "ExtraList",
    "Finding",
    "Pipeline",
    "Review",
    "Reviewer",
    "Scan",
    "ScanOptions",
    "SectionFindings",
    "Terms",
    "Untagged",
    "details_of",
    "finished",
    "is_probably_right",
    "menu_of",
    "message_of",
    "moved",
    "origin_of",
    "restyled",
    "rules_on",
    "severity_of",
    "shipped_tagger",
    "vocabulary_of",
    "written_for",
]
