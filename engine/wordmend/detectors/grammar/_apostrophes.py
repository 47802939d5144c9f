"""An apostrophe too few or too many, where that leaves a word: `cant go`, `it's own`."""

from collections.abc import Container

from wordmend.detectors._codes import GRAMMAR
from wordmend.detectors._rules import Fault, Priority, Rule
from wordmend.detectors.grammar._phrases import Cue, CuedDetector
from wordmend.languages import Grammar
from wordmend.lexicon import Form, PartOfSpeech

BARE_CONTRACTION = Rule(
    "bare-contraction",
    GRAMMAR,
    Priority.GRAMMAR,
    "{word}: missing apostrophe? {fix}",
    reason="it seems to be a contraction without its apostrophe",
)
POSSESSIVE_CONTRACTION = Rule(
    "contraction-for-possessive",
    GRAMMAR,
    Priority.GRAMMAR,
    '{word}: the possessive is "{fix}"',
    reason="it is a contraction, where a possessive seems meant",
)


class Apostrophes(CuedDetector):
    """`cant` and `wont` are nouns too, but then no verb follows them."""

    rules = (BARE_CONTRACTION, POSSESSIVE_CONTRACTION)

    def cues(self, grammar: Grammar) -> Container[str]:
        return grammar.apostrophe_cues

    def fault_at(self, cue: Cue) -> Fault | None:
        grammar, key = cue.grammar, cue.key(0)
        if possessive := grammar.possessives.get(key):
            is_owner = cue.key(1) == grammar.own
            return cue.fault(POSSESSIVE_CONTRACTION, possessive) if is_owner else None
        if cue.key(-1) in grammar.determiners or not (cue.word.text[1:].islower() and cue.key(1)):
            return None
        contraction, step = grammar.contractions[key], cue.past_adverb()
        is_verb = cue.key(step) == grammar.passive_auxiliary or (
            cue.can_be(step, PartOfSpeech.VERB, Form.BASE)
        )
        if contraction in grammar.modals:
            return cue.fault(BARE_CONTRACTION, contraction) if is_verb else None
        is_subject = cue.opens_clause() or cue.key(-1) in grammar.conjunctions
        return cue.fault(BARE_CONTRACTION, contraction) if is_subject else None
