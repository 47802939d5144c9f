"""The options of a code chunk or a directive, as knitr, Quarto and MyST write them.

Nearly all are settings. The few that a reader is shown are captions.
"""

import re
from collections.abc import Callable, Iterator

from wordmend.text._passages import Passage, passages
from wordmend.text._regex import LINE_END, LINE_REST, LINE_START, lazy_pattern

Span = tuple[int, int]

CAPTION_KEY = (
    r"(?:(?:fig|tbl|tab|lst)[.-](?:cap|subcap|scap|alt)|alt|caption|title|subtitle|code-summary"
    r"|link-alt|img-alt|synopsis)"
)
# An escaped quote opens none, or each in a string that is not closed would be tried to the end.
_STRING = r"""(?<!\\)(?:"(?:[^"\\]|\\.)*+"|'(?:[^'\\]|\\.)*+')"""
_ARGUMENT = lazy_pattern(
    rf"(?<![\w.-]){CAPTION_KEY}\s*+=\s*+(?P<value>{_STRING}|c\((?:[\s,]*+{_STRING})++)|{_STRING}"
)
_QUOTED = lazy_pattern(_STRING)
# A value goes on in the lines that are indented further than its key.
_FIELD = lazy_pattern(
    rf"""{LINE_START} (?P<indent>[ \t]*+) :?{CAPTION_KEY}: [ \t]*+ (?:[|>][+-]?(?!\S))?
    (?P<value> {LINE_REST} (?: {LINE_END} (?P=indent) (?:[ \t]|-[ ]) {LINE_REST} )*+ )""",
    re.VERBOSE,
)
_LISTED = lazy_pattern(r"""[\s\[-]*+["']""")
_COMMENTED_OPTIONS = lazy_pattern(rf"(?:\s*+(?:#|//|%%|--)[ ]?\|{LINE_REST})++")
_LEADER = lazy_pattern(rf"{LINE_START}[ \t]*+(?:#|//|%%|--)[ ]?\|")
_ESCAPE = lazy_pattern(r"\\[\\nt]")


def captions_in_arguments(source: str, offset: int) -> Iterator[Span]:
    """In `label, fig.cap="A map", echo=FALSE`."""
    for argument in _ARGUMENT.finditer(source):
        if argument["value"]:
            yield from _strings(argument["value"], offset + argument.start("value"))


def captions_in_fields(source: str, offset: int) -> Iterator[Span]:
    """In lines of `key: value` or `:key: value`."""
    for field in _FIELD.finditer(source):
        value, start = field["value"], offset + field.start("value")
        if _LISTED.match(value):
            yield from _strings(value, start)
        elif not value.startswith("!expr"):
            yield start + len(value) - len(value.lstrip()), start + len(value)


def commented_options(code: str, offset: int) -> tuple[int, list[Span]]:
    """The length of the `#|` lines that open a chunk, and their captions."""
    if not (options := _COMMENTED_OPTIONS.match(code)):
        return 0, []
    source = _LEADER.sub(_blanked, options[0])
    spans = [*captions_in_fields(source, offset)] or [*captions_in_arguments(source, offset)]
    return options.end(), spans


def read_captions(text: str, spans: list[Span], mask: Callable[[str], str]) -> Iterator[Passage]:
    """`mask` is that of the document's own markup, which a caption may use."""
    for start, end in spans:
        quote, source = text[start - 1], _LEADER.sub(_blanked, text[start:end])
        if quote in "\"'":
            source = _ESCAPE.sub(lambda escape: " \\" if escape[0] == "\\\\" else "  ", source)
        yield from passages(mask(source), offset=start, apostrophe="’" if quote == "'" else "'")


def _blanked(match: re.Match[str]) -> str:
    return " " * len(match[0])


def _strings(source: str, offset: int) -> Iterator[Span]:
    return (
        (offset + quoted.start() + 1, offset + quoted.end() - 1)
        for quoted in _QUOTED.finditer(source)
    )
