"""Finds the word with `?` or `*` in it at a place in a document, and its completions."""

import re
from bisect import bisect_right
from collections.abc import Callable, Iterator
from typing import NamedTuple

from wordmend._outline import Scan
from wordmend.context._ranking import Usage
from wordmend.context._reading import neighbours
from wordmend.correction._suggestion import Suggestion
from wordmend.correction._wildcards import is_pattern
from wordmend.lexicon._spelling import normalize
from wordmend.text._machine_text import blank_machine_text
from wordmend.text._passages import Kind, Passage
from wordmend.text._words import CHUNK, WORD_CHARACTERS

_REACH = 200
_FEWEST_LETTERS = 3
_TOKEN = re.compile(rf"[{WORD_CHARACTERS}?*]++(?:['’][{WORD_CHARACTERS}?*]++)*+")
_EMPHASIS = re.compile(r"(\*++)(?:.+(?<!\*)\1(?=\??\Z))")


class Completion(NamedTuple):
    start: int
    end: int
    suggestion: Suggestion


def has_wildcard_near(text: str, offset: int) -> bool:
    return is_pattern(text[max(offset - _REACH, 0) : offset + _REACH])


def completions_at(
    scan: Scan, offset: int, usage: Callable[[], Usage], *, is_asked_for: bool, limit: int = 10
) -> list[Completion]:
    """Best first. Unless they are asked for, `what?` is taken for a question and gets none."""
    starts = [start for start, _ in scan.sheets]
    if not starts:
        return []
    base, sheet = scan.sheets[bisect_right(starts, offset) - 1]
    token = _token_at(sheet.text, offset - base)
    passage = token and _passage_with(token, scan)
    if not (token and passage):
        return []
    found: dict[str, Completion] = {}
    for start, end in _readings(token, passage, scan, is_asked_for):
        low, high = max(start - passage.start, 0), end - passage.start
        around = neighbours(passage.text, low, high, scan.desk.model)
        pattern = sheet.text[start:end]
        for fix in scan.desk.adviser.menu(pattern, limit, around, usage()):
            if fix.edits and not (is_asked_for or is_pattern(pattern.strip("?*"))):
                continue  # A mark at the edge may be no wildcard, so it has to fit exactly.
            if fix.text not in found or fix.cost <= found[fix.text].suggestion.cost:
                found[fix.text] = Completion(base + start, base + end, fix)
    return sorted(found.values(), key=lambda it: it.suggestion.cost)[:limit]


def _token_at(text: str, offset: int) -> re.Match[str] | None:
    near = (max(offset - _REACH, 0), offset + _REACH)
    for chunk in CHUNK.finditer(text, *near):
        if chunk.start() <= offset <= chunk.end() and blank_machine_text(chunk[0]) == chunk[0]:
            for token in _TOKEN.finditer(text, *chunk.span()):
                letters = sum(map(str.isalpha, token[0]))
                is_word = letters >= _FEWEST_LETTERS and not any(map(str.isdigit, token[0]))
                if token.start() <= offset <= token.end() and is_pattern(token[0]) and is_word:
                    return token
    return None


def _passage_with(token: re.Match[str], scan: Scan) -> Passage | None:
    """A product in code is no word, so its letters must be text that is checked."""
    first = token.start() + len(token[0]) - len(token[0].lstrip("?*"))
    for passage in scan.form.read(token.string):
        if passage.kind is not Kind.NAME and passage.start <= first:
            at = first - passage.start
            if passage.text[at : at + 1] == token.string[first]:
                return passage
    return None


def _readings(
    token: re.Match[str], passage: Passage, scan: Scan, is_asked_for: bool
) -> Iterator[tuple[int, int]]:
    """The spans that may be the pattern, since the marks at its edges may be the sentence's."""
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
    is_question = not is_pattern(core) and scan.desk.vocabulary.accepts_in_any_case(normalize(core))
    if is_pattern(text[start:end]) and (is_asked_for or not is_question):
        yield start, end
    if text[end - 1] == "?" and is_pattern(text[start : end - 1]) and not is_question:
        yield start, end - 1
