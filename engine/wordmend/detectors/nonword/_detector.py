"""Has the judge decide on each suspect of a passage that no rule has settled."""

from collections.abc import Iterator

from wordmend._policy import TYPO_BESIDE_RIGHT_NAME, TYPO_IN_LONG_OPTION
from wordmend.detectors._codes import MISSPELLING, UNKNOWN_WORD
from wordmend.detectors._context import CheckContext
from wordmend.detectors._detector import Detector
from wordmend.detectors._occurrence import OccurrenceIn
from wordmend.detectors._rules import Fault, Priority, Rule
from wordmend.detectors._suspects import Suspect
from wordmend.detectors._tokens import Tokens
from wordmend.detectors.nonword._judge import TYPO, UNLISTED_WORD, Judge
from wordmend.detectors.nonword._names import defined_twin, is_borrowed, name_at
from wordmend.detectors.nonword._options import dashes_before
from wordmend.text import Kind

TYPO_IN_NAME = Rule(
    "typo-in-name",
    MISSPELLING,
    Priority.LIKELY_WORD,
    reason="this part of a name is probably a typo{for_fix}",
)
TYPO_IN_OPTION = Rule(
    "typo-in-option",
    UNKNOWN_WORD,
    Priority.LIKELY_WORD,
    severity_in_code="hint",
    reason="this part of an option may be a typo{for_fix}",
)


class NonWords(Detector):
    """It speaks for every suspect, so it comes last."""

    rules = (TYPO, TYPO_IN_NAME, TYPO_IN_OPTION, UNLISTED_WORD)

    def detect(self, passage: Tokens, context: CheckContext) -> Iterator[Fault | None]:
        for suspect in passage.undecided:
            yield _fault(suspect, passage, context)


def _fault(suspect: Suspect, passage: Tokens, context: CheckContext) -> Fault | None:
    judge, occurrence = context.part(Judge), OccurrenceIn(passage, suspect)
    slip = judge.slip(occurrence)
    if occurrence.in_name and not slip:  # It passes whatever the classifier says.
        return None
    rule, _, probability, _ = judge.classify(occurrence)
    start, end = suspect.start, suspect.end
    is_mention = suspect.in_name and passage.kind is not Kind.NAME
    if is_mention and (probability or 0) >= TYPO_BESIDE_RIGHT_NAME:
        name = name_at(passage.text, start, end)
        if not name.is_one_word and (twin := defined_twin(name, slip, context.project)):
            return Fault(start, end, TYPO_IN_NAME, twin, True, probability)
        if is_borrowed(name, context.project):
            return None
    if rule is TYPO and (dashes := dashes_before(suspect, passage)):
        # A long option is made of plain words, so an obvious typo in it is one all the same.
        is_obvious = dashes > 1 and (probability or 0) >= TYPO_IN_LONG_OPTION
        rule = TYPO_IN_NAME if is_obvious else TYPO_IN_OPTION
        return Fault(start, end, rule, None, suspect.in_name, probability)
    if rule is TYPO and suspect.in_name:
        rule = TYPO_IN_NAME
    fault = Fault(start, end, rule, None, suspect.in_name, probability)
    return fault._replace(twins=occurrence.in_document.twins) if rule.code else None
