"""No space after a mark: `It ended.Then it began`."""

import re
from collections.abc import Iterator

from wordmend.detectors._codes import GRAMMAR
from wordmend.detectors._context import CheckContext
from wordmend.detectors._detector import Detector
from wordmend.detectors._rules import Fault, Priority, Rule
from wordmend.detectors._tokens import Tokens

MISSING_SPACE = Rule(
    "missing-space",
    GRAMMAR,
    Priority.GRAMMAR,
    "{word}: missing space?",
    reason="a space seems to be missing after the punctuation",
)

_RUN_TOGETHER = re.compile(r"([a-z]{2,})(?:[.?!]([A-Z][a-z']*)|[,;]([a-z]{2,}))(?=,? [a-z])")


class MissingSpaces(Detector):
    """`errors.New` and `key,value` are code, so the second word has to be a small one."""

    rules = (MISSING_SPACE,)
    reads_sentences = True

    def detect(self, passage: Tokens, context: CheckContext) -> Iterator[Fault]:
        grammar = context.language.grammar
        for index in passage.indexes_without_word():
            found = _RUN_TOGETHER.match(passage.text, passage.offsets[index])
            if not (found and index and passage.keys[index - 1]):
                continue
            first, opener, following = found.groups(default="")
            is_prose = opener.lower() in grammar.sentence_openers or (
                following in grammar.small_words and first not in grammar.small_words
            )
            if is_prose and context.vocabulary.is_language(first):
                cut = len(first) + 1
                spaced = f"{found[0][:cut]} {found[0][cut:]}"
                yield Fault(*found.span(), MISSING_SPACE, replacement=spaced)
