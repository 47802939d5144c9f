"""Reports the confusions that the classifier finds likely."""

from collections.abc import Iterator
from itertools import chain

from wordmend._policy import LIKELY_CONFUSION, WORTH_CONFIRMING
from wordmend.detectors._codes import WRONG_WORD
from wordmend.detectors._context import CheckContext
from wordmend.detectors._detector import Detector
from wordmend.detectors._rules import Fault, Priority, Rule
from wordmend.detectors._tokens import Tokens
from wordmend.detectors.realword._confusions import ConfusionFinder
from wordmend.detectors.realword._features import Confusion, ConfusionFeatures
from wordmend.resources import shipped_forest

CONFUSED_WORD = Rule("confused-word", WRONG_WORD, Priority.LIKELY_WORD)
CONFUSED_SPACE = Rule(
    "confused-space",
    WRONG_WORD,
    Priority.LIKELY_PHRASE,
    reason="a space seems to be in the wrong place",
)
FIXED_PHRASE = Rule(
    "fixed-phrase", WRONG_WORD, Priority.PHRASE, reason="this phrase is a known mistake{for_fix}"
)

_CLEAR_ADVANTAGE = 26  # In the trigram model's steps; forty times likelier.


class RealWords(Detector):
    """Each fault comes with its fix, which is the rival."""

    rules = (CONFUSED_WORD, CONFUSED_SPACE, FIXED_PHRASE)
    reads_sentences = True

    def detect(self, passage: Tokens, context: CheckContext) -> Iterator[Fault | None]:
        if not context.language.has_statistics:
            return
        finder = context.part(ConfusionFinder)
        pairs, words = finder.sift(passage)
        if pairs or words:
            for confusion in chain(
                finder.of_pairs(passage, pairs), finder.of_words(passage, words)
            ):
                yield confusion and _fault(confusion, passage, finder)


def _fault(confusion: Confusion, passage: Tokens, finder: ConfusionFinder) -> Fault | None:
    start, end, key, rival, *_ = confusion
    if is_fixed_phrase(confusion):
        return Fault(start, end, FIXED_PHRASE, rival.key)
    forest = shipped_forest("confusions", ConfusionFeatures._fields)
    probability = forest.probability(finder.features(confusion, passage))
    rule, least = (
        (CONFUSED_SPACE, LIKELY_CONFUSION) if " " in key else (CONFUSED_WORD, WORTH_CONFIRMING)
    )
    if probability < least:
        return None
    return Fault(start, end, rule, rival.key, probability=probability)


def is_fixed_phrase(confusion: Confusion) -> bool:
    """`could of`: only a rule for that very phrase changes its letters, and it is seldom wrong."""
    typed, rival = confusion.key, confusion.rival
    changes_letters = rival.key.replace(" ", "") != typed.replace(" ", "")
    return " " in typed and changes_letters and rival.advantage >= _CLEAR_ADVANTAGE
