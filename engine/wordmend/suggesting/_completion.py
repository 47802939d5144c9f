"""Finds the word with `?` or `*` in it at a place in a document, and its completions."""

import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from wordmend.correction import Suggestion, is_pattern
from wordmend.detectors import INCOMPLETE_TOKEN, CheckContext, is_word_like
from wordmend.lexicon import normalize
from wordmend.models import neighbours
from wordmend.suggesting._menus import ranker_for
from wordmend.suggesting._ranking import Usage
from wordmend.text import CHUNK, Kind, Passage, blank_machine_text, lazy_pattern
from wordmend.text.formats import Format

_REACH = 200
_EMPHASIS = lazy_pattern(r"(\*++)(?:.+(?<!\*)\1(?=\??\Z))")


class Completion(NamedTuple):
    """A suggestion for an incomplete word, with the span of the text that it replaces."""

    start: int
    end: int
    suggestion: Suggestion


def has_wildcard_near(text: str, offset: int) -> bool:
    return is_pattern(text[max(offset - _REACH, 0) : offset + _REACH])


def completions_at(
    context: CheckContext,
    form: Format,
    text: str,
    offset: int,
    usage: Callable[[], Usage],
    *,
    is_asked_for: bool,
    limit: int = 10,
) -> list[Completion]:
    """Best first. Unless they are asked for, `what?` is taken for a question and gets none."""
    token = _token_at(text, offset)
    passage = token and _passage_with(token, form)
    if not (token and passage):
        return []
    found: dict[str, Completion] = {}
    for start, end in _readings(token, passage, context, is_asked_for):
        low, high = max(start - passage.start, 0), end - passage.start
        around = neighbours(passage.text, low, high, context.trigrams)
        pattern = text[start:end]
        for fix in context.part(ranker_for).menu(pattern, limit, around, usage()):
            if fix.edits and not (is_asked_for or is_pattern(pattern.strip("?*"))):
                continue  # A mark at the edge may be no wildcard, so it has to fit exactly.
            if fix.text not in found or fix.cost <= found[fix.text].suggestion.cost:
                found[fix.text] = Completion(start, end, fix)
    return sorted(found.values(), key=lambda found: found.suggestion.cost)[:limit]


def _token_at(text: str, offset: int) -> re.Match[str] | None:
    near = (max(offset - _REACH, 0), offset + _REACH)
    for chunk in CHUNK.finditer(text, *near):
        if chunk.start() <= offset <= chunk.end() and blank_machine_text(chunk[0]) == chunk[0]:
            for token in INCOMPLETE_TOKEN.finditer(text, *chunk.span()):
                is_word = is_word_like(token[0])
                if token.start() <= offset <= token.end() and is_pattern(token[0]) and is_word:
                    return token
    return None


def _passage_with(token: re.Match[str], form: Format) -> Passage | None:
    """The passage that holds the token. `width*height` in code is in none, and is no pattern."""
    first = token.start() + len(token[0]) - len(token[0].lstrip("?*"))
    for passage in form.read(token.string):
        if passage.kind is not Kind.NAME and passage.start <= first:
            at = first - passage.start
            if passage.text[at : at + 1] == token.string[first]:
                return passage
    return None


def _readings(
    token: re.Match[str], passage: Passage, context: CheckContext, is_asked_for: bool
) -> Iterator[tuple[int, int]]:
    """The spans that may be the pattern. A mark at an edge may be emphasis or a question mark."""
    text, (start, end) = token.string, token.span()
    if emphasis := _EMPHASIS.match(token[0]):
        start, end = start + len(emphasis[1]), start + emphasis.end() - len(emphasis[1])

    def is_markup(at: int) -> bool:
        return text[at] == "*" and (
            at < passage.start or passage.text[at - passage.start :][:1] != "*"
        )

    while is_markup(start):
        start += 1
    while is_markup(end - 1):
        end -= 1
    core = text[start:end].rstrip("?")
    is_question = not is_pattern(core) and context.vocabulary.accepts_in_any_case(normalize(core))
    if is_pattern(text[start:end]) and (is_asked_for or not is_question):
        yield start, end
    if text[end - 1] == "?" and is_pattern(text[start : end - 1]) and not is_question:
        yield start, end - 1
