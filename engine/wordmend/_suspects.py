"""Decides which words of a chunk are not right, by the vocabulary alone."""

import re
from collections.abc import Iterator

from wordmend.lexicon._spelling import normalize
from wordmend.lexicon._vocabulary import Vocabulary
from wordmend.text._words import HYPHENS, Span, compounds, is_latin, parts, words

_SHORTEST_PART = 3  # Of a name in camelCase; shorter ones are mostly abbreviations.
_LATE_SHIFT = re.compile("[A-Z]{2}[a-z]+")  # THe, WOrd.


def suspects(chunk: str, vocabulary: Vocabulary) -> Iterator[Span]:
    """The words that are forbidden or unknown, in order."""
    for compound in compounds(chunk):
        plain = normalize(compound.text)
        if vocabulary.forbids(plain):
            yield compound
        elif not vocabulary.accepts(plain):  # Users list compounds too: Vue.js, zig-zaggy.
            for word in words(compound):
                yield from _suspects_in_word(word, "_" in plain, chunk, vocabulary)


def _suspects_in_word(
    word: Span, in_snake_case: bool, chunk: str, vocabulary: Vocabulary
) -> Iterator[Span]:
    plain = normalize(word.text)
    if vocabulary.forbids(plain):
        yield word
        return
    if vocabulary.accepts(plain) or not is_latin(plain):
        return
    before, after = chunk[word.start - 1 : word.start], chunk[word.end : word.end + 1]
    if after and after in HYPHENS and vocabulary.accepts(plain + "-"):
        return
    if before and before in HYPHENS and vocabulary.accepts("-" + plain):
        return

    pieces = parts(word)
    late_shift = _LATE_SHIFT.fullmatch(plain) and vocabulary.accepts_in_any_case(plain)
    if late_shift or (len(pieces) == 1 and not in_snake_case):
        yield word
        return
    # Inside a name, case marks the joints and says nothing about the spelling: baseUrl, base_url.
    for piece in pieces:
        plain = normalize(piece.text)
        if vocabulary.forbids(plain) or not _is_fit_part(plain, vocabulary):
            yield piece


def _is_fit_part(part: str, vocabulary: Vocabulary) -> bool:
    return (
        len(part) < _SHORTEST_PART
        or vocabulary.accepts_in_any_case(part)
        or vocabulary.accepts(part)
        or not is_latin(part)
        # What looks like a plural may be an acronym and a word: exportPDFAsImage.
        or (part.endswith(("As", "Is")) and _is_fit_part(part[:-2], vocabulary))
    )
