"""Any word that was typed twice. ../doubled.py has those that are sure enough to fail a check."""

from collections.abc import Iterator

from wordmend.detectors._codes import GRAMMAR
from wordmend.detectors._context import CheckContext
from wordmend.detectors._detector import Detector
from wordmend.detectors._rules import Fault, Priority, Rule
from wordmend.detectors._tokens import Tokens
from wordmend.detectors.doubled import is_surely_doubled
from wordmend.detectors.grammar._phrases import Cue
from wordmend.lexicon import PartOfSpeech
from wordmend.text import Kind

REPEATED_WORD = Rule(
    "repeated-word",
    GRAMMAR,
    Priority.GRAMMAR,
    'extra "{fix}"?',
    reason="the same word stands twice",
)

_SHORTEST = 3
_HABITUAL = 3  # Uses of the pair in the project.


class RepeatedWords(Detector):
    """Only inside a sentence: a table, a command and `@param name name of` repeat words too."""

    rules = (REPEATED_WORD,)
    reads_sentences = True

    def detect(self, passage: Tokens, context: CheckContext) -> Iterator[Fault]:
        for index in passage.repeats() if context.language.has_statistics else ():
            cue = Cue(passage, index, context)
            # Whoever turns that rule off is not to get its findings from this one.
            is_taken = is_surely_doubled(cue.word, passage.word(index + 1), passage, context)
            if _is_in_sentence(cue) and not (is_taken or _is_meant(cue) or cue.may_be_foreign()):
                yield cue.fault(REPEATED_WORD, cue.key(0), 0, 1)


def _is_in_sentence(cue: Cue) -> bool:
    gap = cue.passage.text[cue.word.end : cue.passage.offsets[cue.index + 1]]
    needed = (-1,) if cue.passage.kind is Kind.PROSE else (-2, -1, 2)
    is_apart = gap == " " or "\n" in gap
    return is_apart and all(map(cue.key, needed)) and bool(cue.lower(0) and cue.lower(1))


def _is_meant(cue: Cue) -> bool:
    context, key, model = cue.context, cue.key(0), cue.passage.model
    word = model.id_of(key)
    return (
        len(key) < _SHORTEST
        or key in context.language.rightly_doubled
        or key in (cue.key(-1), cue.key(2))
        or not context.vocabulary.is_language(key)
        or (cue.can_be(0, PartOfSpeech.ADJECTIVE) and model.lists(word, word))  # `big big`
        or _has_two_jobs(cue)
        or cue.is_spoken()
        or context.project.uses(f"{key} {key}") >= _HABITUAL
    )


def _has_two_jobs(cue: Cue) -> bool:
    """A noun and then a verb, or the reverse: `the tests tests nothing`, `to cache cache keys`."""
    is_both = cue.can_be(0, PartOfSpeech.NOUN) and cue.can_be(0, PartOfSpeech.VERB)
    return is_both and cue.is_noun(2)
