"""A plural noun with a singular auxiliary: `The cells was sorted`."""

from collections.abc import Container

from wordmend.detectors._codes import GRAMMAR
from wordmend.detectors._rules import Fault, Priority, Rule
from wordmend.detectors.grammar._phrases import Cue, CuedDetector
from wordmend.languages import Grammar
from wordmend.lexicon import Form, PartOfSpeech

PLURAL_SUBJECT = Rule(
    "plural-subject",
    GRAMMAR,
    Priority.GRAMMAR,
    '{word}: a plural subject takes "{fix}"',
    reason="this verb does not go with a plural subject",
)


class PluralSubjects(CuedDetector):
    """Only for a subject of two words that opens its sentence: `one of the cells was` is right."""

    rules = (PLURAL_SUBJECT,)

    def cues(self, grammar: Grammar) -> Container[str]:
        return grammar.plural_verbs

    def fault_at(self, cue: Cue) -> Fault | None:
        grammar, keys = cue.grammar, cue.passage.keys
        if cue.index < 2 or keys[cue.index - 2] not in grammar.plural_determiners:
            return None
        is_plural = cue.can_be(-1, PartOfSpeech.NOUN, Form.WITH_S) and not cue.can_be(
            -1, PartOfSpeech.NOUN, Form.BASE
        )
        if not (is_plural and cue.key(-2) and cue.key(-1) not in grammar.singular_plurals):
            return None
        # In `the options is a table`, the noun is a name.
        is_name = cue.key(1) in grammar.determiners or not cue.key(1)
        subject = Cue(cue.passage, cue.index - 2, cue.context)
        if is_name or not subject.opens_sentence() or cue.is_spoken():
            return None
        return cue.fault(PLURAL_SUBJECT, grammar.plural_verbs[cue.key(0)])
