"""A chunk as a language model sees it: words, and marks for what stands between them."""

import re
from enum import Enum

from wordmend.text._regex import lazy_pattern
from wordmend.text._words import DIGIT, HYPHENATED, WORD, Span


class Mark(Enum):
    """Stands for what is not a word, so that the words on its two sides are not neighbours."""

    STOP = "."  # A sentence ends.
    PAUSE = ","  # A comma, a quotation mark or a bracket.
    GAP = "_"  # Anything else: a number, a name, an address.


_PROSE = lazy_pattern(
    rf"""([(\["'‘“„«¿¡]*+) ({HYPHENATED})? ([)\]"'’”“»,;:.!?…–—]*+)""",
    re.VERBOSE,
)


def tokens(chunk: str) -> list[Span | Mark]:
    if not (match := _PROSE.fullmatch(chunk)):
        return [Mark.GAP, Mark.STOP] if chunk.endswith((".", "!", "?")) else [Mark.GAP]
    opening, _, closing = match.groups()
    found: list[Span | Mark] = [Mark.PAUSE] if opening else []
    for word in WORD.finditer(chunk, len(opening), len(chunk) - len(closing)):
        found.append(Mark.GAP if DIGIT.search(word[0]) else Span(word.start(), word[0]))
    if closing:
        ends = any(mark in closing for mark in ".!?") and ".." not in closing
        found.append(Mark.STOP if ends else Mark.PAUSE)
    return found
