"""The pronoun that takes a capital, without it: `then i left`."""

from collections.abc import Container

from wordmend.detectors._codes import GRAMMAR
from wordmend.detectors._rules import Fault, Priority, Rule
from wordmend.detectors.grammar._phrases import Cue, CuedDetector
from wordmend.languages import Grammar
from wordmend.lexicon import Form, PartOfSpeech
from wordmend.models import UNKNOWN

LOWER_CASE_PRONOUN = Rule(
    "lower-case-pronoun",
    GRAMMAR,
    Priority.GRAMMAR,
    '{word}: the pronoun is "{fix}"',
    reason="this pronoun is written with a capital",
)


class CapitalPronoun(CuedDetector):
    """`i` is an index too. So it has to be a verb's subject wherever the passage has it."""

    rules = (LOWER_CASE_PRONOUN,)

    def cues(self, grammar: Grammar) -> Container[str]:
        return grammar.capital_pronouns

    def fault_at(self, cue: Cue) -> Fault | None:
        if not (cue.word.text.islower() and _is_subject(cue)):
            return None
        passage = cue.passage
        others = (Cue(passage, index, cue.context) for index in passage.indexes_of({cue.key(0)}))
        if any(other.word.text.islower() and _is_variable(other) for other in others):
            return None
        return Fault(
            cue.word.start, cue.word.end, LOWER_CASE_PRONOUN, replacement=cue.key(0).upper()
        )


def _is_subject(cue: Cue) -> bool:
    grammar, model, step = cue.grammar, cue.passage.model, cue.past_adverb()
    verb = grammar.contractions.get(cue.lower(step), cue.lower(step))
    if verb in grammar.modals:  # `i must be less than n`
        return cue.key(step + 1) != grammar.passive_auxiliary and _is_first_person(cue, verb)
    is_verb = verb in grammar.auxiliaries or cue.can_be(
        step, PartOfSpeech.VERB, Form.BASE, Form.PAST
    )
    is_usual = model.lists(model.id_of(cue.key(0)), model.id_of(verb))
    is_small = verb in grammar.small_words - grammar.auxiliaries
    return is_verb and is_usual and not is_small and _is_first_person(cue, verb)


def _is_first_person(cue: Cue, verb: str) -> bool:
    model = cue.passage.model
    return model.gain(UNKNOWN, model.id_of(cue.key(0)), model.id_of(verb)) > 0


def _is_variable(cue: Cue) -> bool:
    """`node i`, `for i in`, `i = 0`"""
    follows_name = cue.key(-2) and not cue.lower(-1)
    is_labelled = follows_name or (cue.is_noun(-1) and not cue.can_be(-1, PartOfSpeech.VERB))
    is_object = cue.key(-1) in cue.grammar.determiners or not cue.key(1)
    return bool(is_labelled) or is_object or cue.can_be(1, PartOfSpeech.VERB, Form.WITH_S)
