"""A pronoun with an auxiliary that is not its own: `he don't`, `they was`."""

from collections.abc import Container

from wordmend.detectors._codes import GRAMMAR
from wordmend.detectors._rules import Fault, Priority, Rule
from wordmend.detectors.grammar._phrases import Cue, CuedDetector
from wordmend.languages import Grammar
from wordmend.lexicon import Form, PartOfSpeech

AGREEMENT = Rule(
    "agreement",
    GRAMMAR,
    Priority.GRAMMAR,
    '{word}: this subject takes "{fix}"',
    reason="the verb does not agree with its subject",
)


class Agreement(CuedDetector):
    """Only where the pronoun opens its clause: `does he have` and `one of you is` are right."""

    rules = (AGREEMENT,)

    def cues(self, grammar: Grammar) -> Container[str]:
        return grammar.agreeing_verbs

    def fault_at(self, cue: Cue) -> Fault | None:
        grammar, verb = cue.grammar, cue.lower(1)
        right = grammar.agreeing_verbs[cue.key(0)].get(verb)
        if not (right and cue.word.text[1:].islower() and cue.opens_clause()) or cue.is_spoken():
            return None
        may_be_subjunctive = cue.key(-1) and cue.can_be(1, PartOfSpeech.VERB, Form.BASE)
        if may_be_subjunctive and cue.key(-1) == grammar.subjunctive_opener:
            return None
        return cue.fault(AGREEMENT, right, 1, 1)
