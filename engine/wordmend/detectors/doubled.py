"""A word that was typed twice: `the the`."""

from collections.abc import Iterator

from wordmend.detectors._codes import WRONG_WORD
from wordmend.detectors._context import CheckContext
from wordmend.detectors._detector import Detector
from wordmend.detectors._rules import Fault, Priority, Rule
from wordmend.detectors._tokens import Tokens, Word
from wordmend.lexicon import is_shouted

__all__ = ["DoubledWords", "is_surely_doubled"]

_SMALL_WORD = 65  # A frequency. Any other lone letter may be a variable.

DOUBLED_WORD = Rule(
    "doubled-word", WRONG_WORD, Priority.PHRASE, reason="the same word stands twice"
)


class DoubledWords(Detector):
    """The fault spans both words, and its fix is one of them."""

    rules = (DOUBLED_WORD,)
    reads_sentences = True

    def detect(self, passage: Tokens, context: CheckContext) -> Iterator[Fault]:
        for index in passage.repeats():
            first, second = passage.word(index), passage.word(index + 1)
            is_meant = first.key in context.language.rightly_doubled
            if not is_meant and is_surely_doubled(first, second, passage, context):
                yield Fault(first.start, second.end, DOUBLED_WORD, fix=first.key)


def is_surely_doubled(first: Word, second: Word, passage: Tokens, context: CheckContext) -> bool:
    if not (first.is_known and second.is_known and second.text.islower()) or is_shouted(first.text):
        return False
    # Wide gaps separate the cells of a table, and a heading may be right above its text.
    gap = passage.text[first.end : second.start]
    if gap != " " and not ("\n" in gap and first.text.islower() and len(first.key) > 1):
        return False
    if not context.language.has_statistics:
        return _is_never_doubled(first, passage, context)
    model, word, around = passage.model, passage.ids[first.place], passage.around(first, second)
    # Code repeats names, so any other word counts only if a single one fits its neighbours.
    return model.is_function_word(word) or (
        model.lists(around.old, word)
        and model.lists(word, around.after)
        and not model.lists(word, word)
    )


def _is_never_doubled(word: Word, passage: Tokens, context: CheckContext) -> bool:
    """By the language's customs alone, for a word that stands in a sentence."""
    language, key = context.language, word.key
    if language.customs.never_doubled:
        return key in language.customs.never_doubled.split()
    spellings = language.lexicon.spellings(key)
    may_be_noun = language.customs.capitalises_nouns and word.text in spellings and word.text != key
    is_word = len(key) > 1 or language.attestation(key).frequency >= _SMALL_WORD
    is_in_list = passage.keys.count(key) > 2 and 2 * passage.keys.count(key) > len(passage.keys)
    return bool(spellings) and is_word and len(passage.keys) > 2 and not (may_be_noun or is_in_list)
