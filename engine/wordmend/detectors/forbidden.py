"""Words that a list, a setting or a directive forbids."""

from wordmend.detectors._codes import FORBIDDEN_WORD
from wordmend.detectors._context import CheckContext
from wordmend.detectors._detector import WordDetector
from wordmend.detectors._occurrence import Occurrence
from wordmend.detectors._rules import Priority, Rule, Verdict
from wordmend.lexicon import normalize

FORBIDDEN = Rule("forbidden", FORBIDDEN_WORD, Priority.USER, severity="warning")


class Forbidden(WordDetector):
    """The look-up makes a suspect of each, even if a dictionary has it."""

    rules = (FORBIDDEN,)

    def verdict(self, occurrence: Occurrence, context: CheckContext) -> Verdict | None:
        is_forbidden = context.vocabulary.forbids(normalize(occurrence.text))
        return Verdict(FORBIDDEN) if is_forbidden else None
