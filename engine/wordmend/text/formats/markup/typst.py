"""Typst, in which markup and code nest: `#` starts code, and `[` in code starts markup again."""

import re
from collections.abc import Iterator

from wordmend.text._declared import Declared, Scopes
from wordmend.text._guard import Guard
from wordmend.text._mask import BLANK, CUT, HIDE, Stroke, painted
from wordmend.text._passages import Passage
from wordmend.text._regex import lazy_pattern
from wordmend.text.formats._format import Format
from wordmend.text.formats._seams import BEFORE_EQUALS_HEADING
from wordmend.text.formats.markup._parts import Part, read_with_parts
from wordmend.text.formats.markup._stars import with_lone_stars

_SHARED = r"""
      (?P<raw> (?P<ticks>`{3,}+) (?P<language>[\w+\#-]*+) (?P<code>.*?) (?:(?P=ticks)|\Z)
        | `[^`]*+` | (?<!\\)\$(?:\\.|[^$\\])*+\$ )
    | (?P<comment> (?<!:)//[^\r\n]*+ | /\*.*?(?:\*/|\Z) )
"""
_LANGUAGE_OR_BRACKET = lazy_pattern(
    _SHARED
    + r"""
    | \\. | (?P<opens>[\[{]) | (?P<closes>[\]}])
    | (?<![\w-]) (?P<set>set\s++)? text \( (?P<settings> (?:[^()]|\([^()]*+\)){0,2000}+ ) \)
    """,
    re.VERBOSE | re.DOTALL,
)
_LANGUAGE = lazy_pattern(r'\blang\s*+:\s*+"(\w++)"')
_REGION = lazy_pattern(r'\bregion\s*+:\s*+"(\w++)"')
_IN_MARKUP = lazy_pattern(
    _SHARED
    + r"""
    | (?P<reference> <[\w:.-]++> | (?<!\w)@[\w-]++(?:[:.][\w-]++)*+ | \\u\{\w*\} | \\. )
    | (?P<statement> \#(?:set|show|let|import|include|if|for|while|context)(?![\w-]) )
    | (?P<call> \#(?:[\w-]++(?:\.[\w-]++)*+)? ) | (?P<bracket>[\[\]]) | (?P<blank>[*~])
    """,
    re.VERBOSE | re.DOTALL,
)
_IN_CODE = lazy_pattern(
    _SHARED
    + r"""
    | (?P<field>\b(?:title|caption|alt|abstract|description):\s*)? (?<!\\)
      "(?P<string>(?:\\.|[^"\\])*+)"
    | (?P<bracket>[\[\](){}\r\n;])
    """,
    re.VERBOSE | re.DOTALL,
)
_MARKUP = "["
_STATEMENT = ";"
_CONTENT = "#["  # Markup in code; more arguments may follow it.


def _read(text: str, guard: Guard) -> Iterator[Passage]:
    parts: list[Part] = []
    strokes: list[Stroke] = []
    nesting = [_MARKUP]
    at = 0
    while at < len(text):
        in_markup = nesting[-1] in (_MARKUP, _CONTENT)
        token = (_IN_MARKUP if in_markup else _IN_CODE).search(text, at)
        if token and token["ticks"]:
            parts.append(Part(token.start("code"), token["code"], token["language"]))
        if in_markup:
            at = _markup_step(text, token, nesting, strokes) if token else len(text)
        else:
            at = _code_step(text, at, token, nesting, strokes)
    mask = with_lone_stars(painted(text, strokes), text, may_be_spaced=True)
    return read_with_parts(mask, parts, guard)


def _markup_step(text: str, token: re.Match[str], nesting: list[str], strokes: list[Stroke]) -> int:
    start, end = token.span()
    if token["comment"]:
        strokes.append((start, start + 2, CUT))
    elif token["statement"]:
        nesting.append(_STATEMENT)
        strokes.append((start, end, CUT))
    elif token["call"]:
        strokes.append((start, end, BLANK))
        return _arguments(text, end, nesting, strokes)
    elif token[0] == "[":
        nesting.append(_MARKUP)
    elif token[0] == "]" and len(nesting) > 1:
        strokes.append((start, end, BLANK))
        if nesting.pop() == _CONTENT and nesting[-1] in (_MARKUP, _CONTENT):
            return _arguments(text, end, nesting, strokes)
    elif token["ticks"]:
        strokes.append((start, end, CUT if "\n" in token[0] or "\r" in token[0] else HIDE))
    elif token[0] != "]":
        strokes.append((start, end, HIDE if token["raw"] else BLANK))
    return end


def _arguments(text: str, at: int, nesting: list[str], strokes: list[Stroke]) -> int:
    """A call goes on only while a bracket follows at once."""
    if not text.startswith(("(", "[", "{"), at):
        return at
    nesting.append(_CONTENT if text[at] == "[" else text[at])
    strokes.append((at, at + 1, BLANK))
    return at + 1


def _code_step(
    text: str, at: int, token: re.Match[str] | None, nesting: list[str], strokes: list[Stroke]
) -> int:
    end = token.end() if token else len(text)
    if token and (token["comment"] or token["field"]):
        low, high = token.span("string") if token["field"] else (token.start() + 2, end)
        strokes += ((at, low, CUT), (high, end, CUT))
        return end
    strokes.append((at, end, CUT))
    bracket = token["bracket"] if token else None
    if bracket in ("(", "{", "["):
        nesting.append(_CONTENT if bracket == "[" else bracket)
    elif bracket and nesting[-1] == _STATEMENT:
        nesting.pop()
        if bracket == "]" and len(nesting) > 1:
            nesting.pop()
    elif bracket in (")", "}"):
        nesting.pop()
        if nesting[-1] in (_MARKUP, _CONTENT):
            return _arguments(text, end, nesting, strokes)
    return end


def _declared(text: str) -> Declared:
    """The first `set` rule outside all brackets is the document's."""
    if "lang" not in text:
        return Declared()
    whole, scopes, next_block = "", Scopes(), (0, "")  # Its offset, and its language.
    for token in _LANGUAGE_OR_BRACKET.finditer(text):
        if token["opens"]:
            scopes.open("", token.end(), next_block[1] if token.start() == next_block[0] else "")
        elif token["closes"]:
            scopes.close("", token.start())
        elif token["settings"] and (language := _LANGUAGE.search(token["settings"])):
            region = _REGION.search(token["settings"])
            tag = language[1] + (f"-{region[1]}" if region else "")
            if not token["set"]:
                next_block = token.end(), tag
            elif whole or scopes.names:
                scopes.switch(token.end(), tag)
            else:
                whole = tag
    return Declared(whole, scopes.switches)


FORMATS = [
    Format(
        name="typst",
        known_as="typst .typ",
        reader=_read,
        seams=BEFORE_EQUALS_HEADING._replace(closers='x] */ " $ `'),
        comments=("// %s",),
        declares=_declared,
        is_fixable=True,
    )
]
