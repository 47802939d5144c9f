"""A capital in the wrong place, in what could also be a name in code: `winDow`, `Iphone`."""

import re
from collections.abc import Callable, Iterator

from wordmend.detectors._codes import GRAMMAR
from wordmend.detectors._context import CheckContext
from wordmend.detectors._detector import Detector
from wordmend.detectors._rules import Fault, Priority, Rule
from wordmend.detectors._tokens import Tokens
from wordmend.text import Kind, memo

STRAY_CAPITAL = Rule(
    "stray-capital",
    GRAMMAR,
    Priority.GRAMMAR,
    '{word}: stray capital? "{fix}"',
    reason="it has a capital in the wrong place",
)
BRAND_CASE = Rule(
    "brand-case",
    GRAMMAR,
    Priority.GRAMMAR,
    '{word}: the name is written "{fix}"',
    reason="this name is written with other capitals",
)

_WORDS_KEPT = 5000
_TWO_PARTS = re.compile("([a-z]+)([A-Z][a-z]*)")
_BRAND = re.compile("[A-Za-z][a-z]*[A-Z][a-z]{2,}")


class Capitals(Detector):
    """Only in prose, since a comment names things as its code does."""

    rules = (STRAY_CAPITAL, BRAND_CASE)
    reads_sentences = True

    def detect(self, passage: Tokens, context: CheckContext) -> Iterator[Fault]:
        if passage.kind is not Kind.PROSE or not context.language.has_statistics:
            return
        recased = context.part(_recasings)
        for index in passage.indexes_with_capital():
            if found := recased(passage.readings[index].word):
                (rule, replacement), word = found, passage.word(index)
                is_in_sentence = passage.is_pair(index - 1) or passage.is_pair(index)
                is_name = rule is STRAY_CAPITAL and context.project.tally(word.key).uses_as_code
                if is_in_sentence and not is_name:
                    yield Fault(word.start, word.end, rule, replacement=replacement)


def _recasings(context: CheckContext) -> Callable[[str], tuple[Rule, str] | None]:
    language, vocabulary = context.language, context.vocabulary

    def is_plain_word(key: str) -> bool:
        return key in language.lexicon.spellings(key)

    def recased(word: str) -> tuple[Rule, str] | None:
        key = word.lower()
        if word.istitle():
            spellings = list(language.lexicon.spellings(key))
            is_brand = len(spellings) == 1 and _BRAND.fullmatch(spellings[0])
            found = (BRAND_CASE, spellings[0]) if is_brand else None
        else:
            parts = _TWO_PARTS.fullmatch(word)
            # `dataBase` and `reTry` are names that someone chose.
            is_stray = parts and is_plain_word(key) and not is_plain_word(parts[2].lower())
            found = (STRAY_CAPITAL, key) if is_stray and not vocabulary.accepts(word) else None
        return None if vocabulary.is_listed_by_user(key) else found

    return memo(_WORDS_KEPT, recased)
