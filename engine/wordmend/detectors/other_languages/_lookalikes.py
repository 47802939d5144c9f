"""A word for one that looks or sounds like it, where the sentence clearly wants the other."""

from collections.abc import Iterator

from wordmend._policy import LIKELY_CONFUSION_ABROAD, SURE_CONFUSION_ABROAD
from wordmend.detectors._context import CheckContext
from wordmend.detectors._detector import Detector
from wordmend.detectors._rules import Fault
from wordmend.detectors._tokens import Tokens, Word
from wordmend.detectors.realword import CONFUSED_WORD
from wordmend.detectors.sentence import DOUBTFUL_WORD
from wordmend.lexicon import without_accents

_FEWEST_CHUNKS = 4


class LookalikeWords(Detector):
    """Each fault comes with its fix."""

    rules = (CONFUSED_WORD, DOUBTFUL_WORD)
    reads_sentences = True

    def detect(self, passage: Tokens, context: CheckContext) -> Iterator[Fault]:
        model = context.language.lookalikes
        if not model or len(passage.keys) < _FEWEST_CHUNKS:
            return
        for index in passage.indexes_of(model):
            if not _is_in_sentence(word := passage.word(index), index, passage, context):
                continue
            for pair, meant in model.of(word.key):
                if _is_bare_capital(word, meant) or not context.vocabulary.is_language(meant):
                    continue
                probability = model.probability(pair, passage.text, word.start, word.end)
                if probability >= LIKELY_CONFUSION_ABROAD:
                    rule = CONFUSED_WORD if probability >= SURE_CONFUSION_ABROAD else DOUBTFUL_WORD
                    yield Fault(word.start, word.end, rule, meant, probability=probability)


def _is_in_sentence(word: Word, index: int, passage: Tokens, context: CheckContext) -> bool:
    """Not if it is a name, is quoted, or stands beside a word of no known meaning."""
    near = passage.suspects_of[max(index - 1, 0) : index + 2]
    is_quoted = passage.text[word.start - 1 : word.start] in tuple("\"'“„«‘")
    if any(near) or is_quoted or not (word.is_plain or word.text.islower()):
        return False
    if not passage.is_pair(index - 1) or context.language.customs.capitalises_nouns:
        return True
    # The manuals hardly ever have a person for a subject.
    before = passage.word(index - 1)
    return before.text.islower() or before.text not in context.language.lexicon.spellings(
        before.key
    )


def _is_bare_capital(word: Word, meant: str) -> bool:
    """Many keyboards have no accents for capitals, and many a style does without."""
    return word.text[0].isupper() and word.key == without_accents(meant[0]) + meant[1:]
