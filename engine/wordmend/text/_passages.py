"""Cuts a text into passages: stretches that are checked, and remembered, each by itself."""

import re
from collections.abc import Iterator

from wordmend.text._words import Span

# Lines without a blank one between them.
_PARAGRAPH = re.compile(r"\S[^\r\n]*+(?:(?:\r\n?+|\n)[^\S\r\n]*+\S[^\r\n]*+)*+")
# Of a long paragraph: up to the end of a sentence if there is one soon, else of a word.
_STRETCH = re.compile(r"\S(?:.{1000}(?:.{0,1000}?[.!?](?=\s)|\S*+)|.*)", re.DOTALL)


def passages(text: str) -> Iterator[Span]:
    for paragraph in _PARAGRAPH.finditer(text):
        for stretch in _STRETCH.finditer(text, *paragraph.span()):
            yield Span(stretch.start(), stretch[0])
