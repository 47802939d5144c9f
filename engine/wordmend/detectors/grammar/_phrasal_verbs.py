"""A verb of two words that is written as its noun: `to setup the account`."""

from collections.abc import Container

from wordmend.detectors._codes import GRAMMAR
from wordmend.detectors._rules import Fault, Priority, Rule
from wordmend.detectors.grammar._phrases import Cue, CuedDetector
from wordmend.languages import Grammar

NOUN_FOR_VERB = Rule(
    "noun-for-verb",
    GRAMMAR,
    Priority.GRAMMAR,
    '{word}: the verb is "{fix}"',
    reason="the verb is written as two words, and only the noun as one",
)


class PhrasalVerbs(CuedDetector):
    """Only where no noun could stand: `from setup to teardown` is right."""

    rules = (NOUN_FOR_VERB,)

    def cues(self, grammar: Grammar) -> Container[str]:
        return grammar.phrasal_verbs

    def fault_at(self, cue: Cue) -> Fault | None:
        is_verb = cue.lower(0) and _is_verb(cue)
        if not is_verb or cue.context.vocabulary.is_listed_by_user(cue.key(0)):
            return None
        return cue.fault(NOUN_FOR_VERB, cue.grammar.phrasal_verbs[cue.key(0)])


def _is_verb(cue: Cue) -> bool:
    grammar, before, after = cue.grammar, cue.key(-1), cue.key(1)
    if before in grammar.modals:
        return bool(cue.key(-2))  # Not in a question: `Should cleanup run first?`
    has_object = after in grammar.determiners
    if before == grammar.infinitive_marker:
        return has_object or cue.key(-2) in grammar.infinitive_takers
    is_next_step = before in grammar.clause_openers and cue.key(-2) in grammar.conjunctions
    if before in grammar.subjects or is_next_step:
        return has_object or after in grammar.prepositions
    return False
