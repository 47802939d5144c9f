"""The wrong form of a verb after a modal: `should checks`, `can be change`."""

from collections.abc import Container

from wordmend.detectors._codes import GRAMMAR
from wordmend.detectors._rules import Fault, Priority, Rule
from wordmend.detectors.grammar._phrases import Cue, CuedDetector
from wordmend.languages import Grammar
from wordmend.lexicon import Form, PartOfSpeech
from wordmend.models import STEPS_PER_DECADE, UNKNOWN

VERB_FORM = Rule(
    "verb-form",
    GRAMMAR,
    Priority.GRAMMAR,
    '{word}: the form here is "{fix}"',
    reason="the word before it needs another form of the verb",
)

_CLEAR_LEAD = 2 * STEPS_PER_DECADE  # Of the participle over the typed word, after `be`.


class VerbForms(CuedDetector):
    """Only after a subject: `Should tests fail` and `the will is` are right."""

    rules = (VERB_FORM,)

    def cues(self, grammar: Grammar) -> Container[str]:
        return grammar.modals

    def fault_at(self, cue: Cue) -> Fault | None:
        grammar, step = cue.grammar, cue.past_adverb()
        if cue.lower(step) == grammar.passive_auxiliary:
            step, fix = step + 1, _participle(cue, step + 1)
        else:
            fix = _base_form(cue, step)
        if not (fix and cue.lower(0)) or cue.is_spoken():
            return None
        return cue.fault(VERB_FORM, fix, step, step)


def _base_form(cue: Cue, step: int) -> str | None:
    grammar, typed = cue.grammar, cue.lower(step)
    if not typed.endswith(grammar.third_person_ending):  # This spares most words a look-up.
        return None
    bases = grammar.verb_forms(typed, Form.WITH_S, Form.BASE)
    if not bases or typed in bases or typed in grammar.auxiliaries:
        return None
    before = cue.key(-1)
    has_subject = before in grammar.subjects | grammar.objects or cue.is_noun(-1)
    is_noun = cue.can_be(0, PartOfSpeech.NOUN) and cue.key(-2) in grammar.determiners
    may_be_inverted = cue.is_noun(step) and cue.can_be(step + 1, PartOfSpeech.VERB, Form.BASE)
    return (
        bases[0]
        if has_subject and not (is_noun and cue.is_noun(step)) and not may_be_inverted
        else None
    )


def _participle(cue: Cue, step: int) -> str | None:
    typed, model = cue.lower(step), cue.passage.model
    participles = cue.grammar.verb_forms(typed, Form.BASE, Form.PARTICIPLE)
    if not participles or typed in participles or cue.can_be(step, PartOfSpeech.ADJECTIVE):
        return None
    if cue.key(-1) == cue.grammar.existential:
        return None
    # `can be user defined`, `will be type checked`, `must be line 1`
    following = cue.key(step + 1)
    ends = cue.passage.text.startswith((".", ","), cue.passage.word(cue.index + step).end)
    if not (ends or following in cue.grammar.small_words or _is_adverb(cue, step + 1)):
        return None
    auxiliary = model.id_of(cue.grammar.passive_auxiliary)

    def likelihood(key: str) -> int:
        word = model.id_of(key)
        return model.gain(UNKNOWN, auxiliary, word) - model.unigram(word)

    best = max(participles, key=lambda key: model.lists(auxiliary, model.id_of(key)))
    if UNKNOWN in (model.id_of(typed), model.id_of(best)):
        return None
    return best if likelihood(best) - likelihood(typed) >= _CLEAR_LEAD else None


def _is_adverb(cue: Cue, step: int) -> bool:
    return cue.can_be(step, PartOfSpeech.ADVERB) and not cue.can_be(step, PartOfSpeech.VERB)
