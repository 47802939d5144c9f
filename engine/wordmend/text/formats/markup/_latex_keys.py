"""The keys that a document's own commands and environments take: `\\sectionid{groups}`.

Their definitions are in other files, so only its shape tells a key from prose. One word may be
either. It is taken out of the sentence and read alone, where only a misspelling is reported.
"""

import re
from collections.abc import Iterator

from wordmend.text._mask import HIDE, JOIN, Stroke, painted
from wordmend.text._passages import Kind, Passage, new_passage
from wordmend.text._regex import lazy_pattern
from wordmend.text.formats.markup._latex_names import (
    BREAKS,
    GROUP,
    IN_SENTENCE,
    OPTION,
    SIGNATURES,
    either,
)

_KNOWN = either(" ".join((BREAKS, IN_SENTENCE, *SIGNATURES)))
# An environment's option is its title.
_COMMAND = lazy_pattern(
    rf"""\\ (?: (?!{_KNOWN}) (?: (?P<environment> begin\{{[^{{}}]*+\}} (?:{OPTION})?+ )
    | (?!(?:begin|end)\{{) (?P<name>[A-Za-z@]++) \*? ) (?=[{{\[]) | \\ )""",
    re.VERBOSE,
)
_ARGUMENT = lazy_pattern(f"{GROUP}|{OPTION}")
_TAKES_KEYS = lazy_pattern(r"(?i)(?:(?<![aeiou])(?<!val)id|key|label|lbl|tag|file|path|url)s?\Z")
_TAKES_ENTRIES = lazy_pattern(r"(?i)inde?x|idx")
_KEY = r"[\w:.!@|/+=-]++"
_KEYS = lazy_pattern(rf"{_KEY}(?:[,;][ ]?{_KEY})*+")
_LABEL = lazy_pattern(r"\w[:_=]\w")  # `sec:groups`, `width=half`
_SENTENCE_WORD = lazy_pattern(r"[A-Z](?:[^\W\d_]|-)*+[.:!]?|[^\W\d_]++[.:!]")
_WORD = lazy_pattern(rf"[\w'’{JOIN}]{{4,}}+")  # A shorter one is most likely cut short: `thm`.


def without_keys(text: str, mask: str) -> tuple[str, list[Passage]]:
    """The mask of `text` without the keys, and those of them that may be words."""
    strokes: list[Stroke] = []
    apart: list[Passage] = []
    for name, start, end in sorted(_arguments(text), key=lambda argument: argument[1]):
        if strokes and start < strokes[-1][1]:
            continue
        shown = mask[start:end]
        is_entry, is_key_shaped = _TAKES_ENTRIES.search(name), _KEYS.fullmatch(shown)
        if is_key_shaped and not is_entry and (_TAKES_KEYS.search(name) or _LABEL.search(shown)):
            strokes.append((start, end, HIDE))
        elif is_entry or (is_key_shaped and not _SENTENCE_WORD.fullmatch(shown)):
            strokes.append((start, end, HIDE))
            words = _WORD.finditer(mask, start, end)
            apart += (new_passage(word.start(), word[0], Kind.STRING) for word in words)
    return painted(mask, strokes), apart


def _arguments(text: str) -> Iterator[tuple[str, int, int]]:
    """The command's name, and the span of the content, for each argument of an unknown command."""
    for command in _COMMAND.finditer(text):
        at = command.end()
        while command.lastgroup and (argument := _ARGUMENT.match(text, at)):
            at = argument.end()
            yield command["name"] or "", argument.start() + 1, at - 1
