"""A contraction without its apostrophe: `doesnt`."""

from wordmend.detectors._codes import MISSPELLING
from wordmend.detectors._context import CheckContext
from wordmend.detectors._detector import WordDetector
from wordmend.detectors._occurrence import Occurrence
from wordmend.detectors._rules import ACCEPTED, Priority, Rule, Verdict
from wordmend.text import Kind

MISSING_APOSTROPHE = Rule(
    "missing-apostrophe",
    MISSPELLING,
    Priority.WORD,
    is_fixable=True,
    reason="it is a contraction without its apostrophe",
)

_HABITUAL = 10  # Uses.


class Contractions(WordDetector):
    """Only where an apostrophe could stand."""

    rules = (MISSING_APOSTROPHE,)

    def verdict(self, occurrence: Occurrence, context: CheckContext) -> Verdict | None:
        key = occurrence.key
        if not (whole := context.language.contraction_of(key, context.vocabulary.is_language)):
            return None
        if occurrence.in_name or occurrence.text.isupper():
            return Verdict(ACCEPTED, "a name or a constant cannot have the apostrophe")
        # A string may hold code, and then the word is one of its names.
        if occurrence.kind is Kind.STRING and context.project.uses(key) >= _HABITUAL:
            return Verdict(ACCEPTED, "the project uses it as a name in code")
        return Verdict(MISSING_APOSTROPHE, fix=whole)
