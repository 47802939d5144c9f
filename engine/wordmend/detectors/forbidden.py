"""Words and phrases that a list, a setting or a directive forbids."""

from collections.abc import Iterable

from wordmend.detectors._codes import FORBIDDEN_WORD
from wordmend.detectors._context import CheckContext
from wordmend.detectors._detector import Detector, WordDetector
from wordmend.detectors._occurrence import Occurrence
from wordmend.detectors._rules import Fault, Priority, Rule, Verdict
from wordmend.detectors._tokens import Tokens
from wordmend.lexicon import normalize

FORBIDDEN = Rule("forbidden", FORBIDDEN_WORD, Priority.USER, severity="warning")


class Forbidden(WordDetector):
    """The look-up makes a suspect of each, even if a dictionary has it."""

    rules = (FORBIDDEN,)

    def verdict(self, occurrence: Occurrence, context: CheckContext) -> Verdict | None:
        is_forbidden = context.vocabulary.forbids(normalize(occurrence.text))
        return Verdict(FORBIDDEN) if is_forbidden else None


class ForbiddenPhrases(Detector):
    """A phrase may run over the end of a line, but not over markup."""

    rules = (FORBIDDEN,)
    reads_sentences = reads_strings = True

    def detect(self, passage: Tokens, context: CheckContext) -> Iterable[Fault]:
        bans = context.vocabulary.bans
        spans = bans.phrases_in(passage.text) if bans.has_phrases else ()
        return [Fault(start, end, FORBIDDEN) for start, end in spans]
