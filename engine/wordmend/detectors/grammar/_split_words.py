"""A word with a space in it, where both halves are words: `your self`, `with out`."""

from collections.abc import Container

from wordmend.detectors._codes import GRAMMAR
from wordmend.detectors._rules import Fault, Priority, Rule
from wordmend.detectors.grammar._phrases import Cue, CuedDetector
from wordmend.languages import Grammar
from wordmend.lexicon import PartOfSpeech
from wordmend.models import STEPS_PER_DECADE, UNKNOWN

SPLIT_WORD = Rule(
    "split-word",
    GRAMMAR,
    Priority.GRAMMAR,
    '{word}: one word, "{fix}"?',
    reason="it is usually written as one word",
)

_CLOSE_BOND = STEPS_PER_DECADE // 2


class SplitWords(CuedDetector):
    """The cue is the second half."""

    rules = (SPLIT_WORD,)

    def cues(self, grammar: Grammar) -> Container[str]:
        return grammar.solid_words

    def fault_at(self, cue: Cue) -> Fault | None:
        first, second = cue.key(-1), cue.lower(0)
        if first not in cue.grammar.solid_words.get(second, ()):
            return None
        whole = first + second
        if _goes_with_next(cue, whole) or cue.key(-2) in cue.grammar.determiners:
            return None
        return cue.fault(SPLIT_WORD, whole, -1, 0)


def _goes_with_next(cue: Cue, whole: str) -> bool:
    """`with out of date`, `your self esteem`, `where as many`"""
    model, following = cue.passage.model, cue.passage.model.id_of(cue.key(1))
    apart, solid = (model.gain(UNKNOWN, model.id_of(key), following) for key in (cue.key(0), whole))
    is_compound = cue.is_noun(1) and not cue.can_be(1, PartOfSpeech.VERB)
    return is_compound or (apart > 0 and apart - solid > _CLOSE_BOND)
