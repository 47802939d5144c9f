"""Razor: HTML and C#, each of which can hold the other, with few marks between them."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from wordmend.text._guard import Guard
from wordmend.text._mask import CUT, HIDE, Stroke, painted
from wordmend.text._passages import PAUSE, Passage
from wordmend.text._regex import LINE_REST, lazy_pattern
from wordmend.text.formats._format import Format
from wordmend.text.formats._nesting import format_named, in_order, read_part
from wordmend.text.formats._seams import UNCUT
from wordmend.text.formats.containers._template_parts import blanked, read_comments
from wordmend.text.formats.containers.pages import HTML
from wordmend.text.formats.markup.html import XML

_COMMENT = r"@\*(?P<comment>.*?)(?:\*@|\Z)"
_LITERAL = r"""
    \"\"\".*?(?:\"\"\"|\Z) | @\$?"(?:[^"]++|"")*+"? | "(?:[^"\\\r\n]++|\\.)*+"? | '(?:[^'\\]|\\.)'
"""
_DIRECTIVES = [
    "addTagHelper",
    "attribute",
    "implements",
    "inherits",
    "inject",
    "layout",
    "model",
    "namespace",
    "page",
    "preservewhitespace",
    "removeTagHelper",
    "rendermode",
    "tagHelperPrefix",
    "typeparam",
    "using",
]
_IN_MARKUP = lazy_pattern(
    rf"""(?xs) {_COMMENT} | @@ | (?<=[^\W_])@(?=\w)  # The last is in an address.
    | (?P<statement> @(?=\{{|(?:if|for|foreach|while|switch|lock|using)\s*+\(|(?:do|try)\s*+\{{) )
    | (?P<members> @(?:code|functions)\s*+(?=\{{) )
    | (?P<directive> @(?:{"|".join(_DIRECTIVES)})[ ]{LINE_REST} | @section[ ]++\w++ )
    | (?P<value> @(?:await[ ]++)?(?:\w++|(?=\()) )
    | <(?P<slash>/?)(?P<tag>[A-Za-z][\w:.-]*+) | (?P<end>/?>) | (?P<line>[\r\n])"""
)
_IN_CODE = lazy_pattern(
    rf"""(?xs) {_COMMENT} | {_LITERAL} | //{LINE_REST} | /\*.*?(?:\*/|\Z) | [{{}}()]
    | (?P<line>@:) | (?P<element> @(?=<) | (?<![\w)\]])(?=<[A-Za-z]) )"""
)
_GOES_ON = lazy_pattern(r"\s*+(?:else\s*+(?:\{|if\b)|catch\s*+[({]|finally\s*+\{|while\s*+\()")
_DO_END = lazy_pattern(r"\s*+while")
_MEMBER = lazy_pattern(r"[?!]?\.[^\W\d]\w*+|\??(?P<open>[(\[])")
_BRACKET = lazy_pattern(rf"(?xs) {_LITERAL} | [()\[\]]")
_VOID = frozenset(
    [
        "area",
        "base",
        "br",
        "col",
        "embed",
        "hr",
        "img",
        "input",
        "link",
        "meta",
        "source",
        "track",
        "wbr",
    ]
)
_CLASS = "class _"  # What the members in `@code` need before them to parse.


@dataclass
class _Level:
    """Code, or markup within code. With no `tag`, markup ends with its line."""

    is_code: bool
    depth: int = 0
    tag: str = ""
    opened: str = ""  # The tag whose `>` is yet to come.
    is_last: bool = False  # In the `while (…)` of a `do`.


class _Scanner:
    """Sorts a text into markup, code and comments in one pass, without recursion."""

    def __init__(self, text: str) -> None:
        self.text = text
        self.page: list[Stroke] = []  # What to paint over to leave the HTML.
        self.code: list[tuple[int, int]] = []
        self.blocks: list[tuple[int, str]] = []  # Where each starts, and what to put before it.
        self.comments: list[tuple[int, int]] = []
        self._levels = [_Level(is_code=False)]
        at = 0
        while at < len(text):
            level = self._levels[-1]
            at = self._in_code(at, level) if level.is_code else self._in_markup(at, level)

    def _in_markup(self, at: int, level: _Level) -> int:
        if not (token := _IN_MARKUP.search(self.text, at)):
            return len(self.text)
        (start, end), kind, is_top = token.span(), token.lastgroup, len(self._levels) == 1
        if kind == "value":
            end = self._value_end(end)
        elif kind == "comment":
            self.comments.append(token.span(kind))
        elif kind in ("statement", "members"):
            self._levels.append(_Level(is_code=True))
            if is_top:
                self.blocks.append((end, _CLASS if kind == "members" else ""))
        elif kind != "directive":
            if not is_top and self._ends(level, token):
                self._levels.pop()
            return end
        self.page.append((start, end, HIDE if kind == "value" else CUT))
        return end

    def _ends(self, level: _Level, token: re.Match[str]) -> bool:
        if not level.tag:
            return bool(token["line"])
        if token["tag"]:
            level.opened = token["slash"] + token["tag"].lower()
        elif token["end"] and level.opened:
            if level.opened == f"/{level.tag}":
                level.depth -= 1
            elif level.opened == level.tag and token[0] == ">" and level.tag not in _VOID:
                level.depth += 1
            level.opened = ""
            return level.depth <= 0
        return False

    def _in_code(self, at: int, level: _Level) -> int:
        text, token = self.text, _IN_CODE.search(self.text, at)
        start, end = token.span() if token else (len(text), len(text))
        self.code.append((at, start if token and token.lastgroup else end))
        if at < end:
            self.page.append((at, end, CUT))
        if not token:
            return end
        if token.lastgroup == "comment":
            self.comments.append(token.span("comment"))
        elif token.lastgroup == "line":
            self._levels.append(_Level(is_code=False))
        elif token.lastgroup == "element":
            tag = _IN_MARKUP.match(text, end)
            if not (tag and tag["tag"]):
                return end
            self._levels.append(_Level(is_code=False, tag=tag["tag"].lower()))
        elif token[0] in ("{", "("):
            level.depth += 1
        elif token[0] in ("}", ")"):
            level.depth -= 1
            if level.depth <= 0 and (token[0] == "}" or level.is_last):
                if level.is_last or not _GOES_ON.match(text, end):
                    self._levels.pop()
                level.is_last = bool(_DO_END.match(text, end))
        return end

    def _value_end(self, at: int) -> int:
        """An implicit expression goes on through members, calls and indices."""
        is_explicit = self.text[at - 1] == "@"
        while member := _MEMBER.match(self.text, at):
            at = self._closed(member.start("open")) if member["open"] else member.end()
            if is_explicit:
                break
        return at

    def _closed(self, at: int) -> int:
        depth = 0
        for token in _BRACKET.finditer(self.text, at):
            depth += (token[0] in ("(", "[")) - (token[0] in (")", "]"))
            if not depth:
                return token.end()
        return len(self.text)


def _read(text: str, guard: Guard) -> Iterator[Passage]:
    scanned = _Scanner(text)
    yield PAUSE
    page = read_part(painted(text, scanned.page), 0, HTML, guard)
    yield from in_order(page, _read_code(scanned, guard), read_comments(text, scanned.comments))


def _read_code(scanned: _Scanner, guard: Guard) -> Iterator[Passage]:
    text, form = scanned.text, format_named("csharp")
    assert form is not None
    code = painted(blanked(text), ((low, high, text[low:high]) for low, high in scanned.code))
    ends = [*(start for start, _ in scanned.blocks[1:]), len(text)]
    for (start, lead), end in zip(scanned.blocks, ends, strict=False):
        read = read_part(lead + code[start:end].rstrip(), start - len(lead), form, guard)
        yield from (passage for passage in read if passage is PAUSE or passage.start >= start)


FORMATS = [
    Format(
        name="razor",
        known_as="razor aspnetcorerazor .cshtml .razor",
        reader=_read,
        seams=UNCUT,  # Markup within code reads like any other, until the code goes on.
        comments=("@* %s *@",),
        declares=XML.declares,
        is_fixed_by_part=True,
    )
]
