"""The blocks of prose that documentation tools add to Markdown, and CommonMark takes for code.

The parser is given a twin of the text in which each is a block that it knows, of the same length.
An admonition becomes a list item, whose body is indented alike. A directive's fences and options
become empty headings, which leaves its body as ordinary Markdown. So they nest as lists do.
"""

import re
from collections.abc import Iterator

from wordmend.text._mask import Stroke
from wordmend.text._regex import LINE_REST, LINE_START, lazy_pattern
from wordmend.text._spans import Spans
from wordmend.text.formats.markup._markdown_fences import NOT_MARKDOWN, OPTIONS
from wordmend.text.formats.markup._options import Span, captions_in_arguments, captions_in_fields

# The directives whose argument is prose too, and those in which only the body is.
_TITLED = frozenset(
    [
        "admonition",
        "aside",
        "attention",
        "card",
        "caution",
        "danger",
        "deprecated",
        "dropdown",
        "error",
        "exercise",
        "grid-item-card",
        "hint",
        "important",
        "list-table",
        "margin",
        "note",
        "rubric",
        "seealso",
        "sidebar",
        "tab",
        "tab-item",
        "table",
        "tip",
        "todo",
        "toggle",
        "topic",
        "versionadded",
        "versionchanged",
        "versionremoved",
        "warning",
        "contents",
        "group-tab",
    ]
)
_UNTITLED = frozenset(
    [
        "asis",
        "block",
        "block2",
        "blockquote",
        "button-link",
        "button-ref",
        "card-carousel",
        "compound",
        "conjecture",
        "container",
        "corollary",
        "definition",
        "div",
        "epigraph",
        "example",
        "figure",
        "figure-md",
        "glossary",
        "grid",
        "grid-item",
        "highlights",
        "hlist",
        "image",
        "lemma",
        "only",
        "proof",
        "proposition",
        "pull-quote",
        "remark",
        "solution",
        "subfigure",
        "tab-set",
        "tabs",
        "theorem",
    ]
)
_DOMAINS = ("prf:", "py:", "c:", "cpp:", "js:", "glue:figure")

_MARGIN = r"[ \t>]*+(?:(?:[-*+]|\d{1,9}[.)])[ \t]++)?"
_INDENTING_SIGNS = ("!!!", "???", "===", "\n: ", "\r: ")
_INDENTING = lazy_pattern(
    rf"""{LINE_START} ({_MARGIN}) (?:
        (?P<admonition> (?:!!!|\?\?\?\+?) [ ]?
          (?: (?:[\w-]++[ ]++)*+ (?=") | [\w-]++ (?:[ ]inline(?:[ ]end)?\b)? ) )
      | (?P<tab> ===[!+]{{0,2}}[ ] ) (?=")
      | (?P<definition> : ) (?=[ ]{{1,3}}\S) )""",
    re.VERBOSE,
)
_DIRECTIVE_SIGNS = ("``{", "~~{", "::{", "`` {", ":: {")
_DIRECTIVE = lazy_pattern(
    rf"""{LINE_START} {_MARGIN} (?P<fence>`{{3,}}+|~{{3,}}+|:{{3,}}+) [ ]?
    \{{ (?P<name>[A-Za-z][\w:-]*+) (?P<arguments>[ ,][^{{}}\r\n]*+)? \}} (?P<title>{LINE_REST})""",
    re.VERBOSE,
)
_LAST_FENCE = lazy_pattern(r"[\r\n][ \t>]*+(`{3,}+|~{3,}+)\s*+\Z")
_COLONS = lazy_pattern(r"[\r\n][ \t>]*+(:{3,}+)[ \t]*+(?![^\r\n])")
_CONTENT = lazy_pattern(rf"[\r\n][ \t>]*+(\S{LINE_REST})")


def indented_as_items(twin: str) -> str:
    """MkDocs' admonitions and tabs, and the definitions of a definition list."""
    if not any(sign in twin for sign in _INDENTING_SIGNS):
        return twin
    return _INDENTING.sub(_as_item, twin)


def _as_item(match: re.Match[str]) -> str:
    size = len(match[0]) - len(match[1])
    # The first mark after the bullet sets the indent of the body.
    item = "-   #" if match["admonition"] and size > 5 else "-   ."
    return match[1] + item[:size].ljust(size)


def may_have_directives(twin: str) -> bool:
    return "{" in twin and any(sign in twin for sign in _DIRECTIVE_SIGNS)


def opened_directives(twin: str, code: dict[int, int], captions: list[Span]) -> Iterator[Stroke]:
    """The changes that show the parser one more level of MyST's directives.

    `code` has the end of each code block by its start. The options' captions go to `captions`.
    """
    in_code, at = Spans(code.items()), 0
    while opening := _DIRECTIVE.search(twin, at):
        (start, end), at = opening.span("fence"), opening.end()
        name, size = opening["name"].lower(), end - start
        if twin[start] == ":":
            if in_code.overlaps(start, end):
                continue
            if name in NOT_MARKDOWN:
                closings = (
                    colons for colons in _COLONS.finditer(twin, at) if len(colons[1]) >= size
                )
                yield start, end, "~"
                if not (closing := next(closings, None)):
                    return
                yield *closing.span(1), "~"
                at = closing.end()
                continue
            limit = len(twin)
        else:
            is_prose = name in _TITLED or name in _UNTITLED or name.startswith(_DOMAINS)
            # An open one stays code, so that no section ends within it.
            closing = _LAST_FENCE.search(twin, at, code.get(start, at)) if is_prose else None
            if not (closing and closing[1].startswith(opening["fence"])):
                continue
            yield _as_heading(*closing.span(1))
            limit = closing.start()
        yield _as_heading(start, opening.start("title") if name in _TITLED else at)
        captions += captions_in_arguments(opening["arguments"] or "", opening.start("arguments"))
        if options := OPTIONS.match(twin, at, limit):
            captions += captions_in_fields(options[0].replace(">", " "), at)
            yield from (
                _as_heading(*line.span(1)) for line in _CONTENT.finditer(twin, *options.span())
            )
            at = options.end()
        if twin[start] != ":":
            at = limit


def _as_heading(start: int, end: int) -> Stroke:
    return start, end, "#".ljust(end - start)
