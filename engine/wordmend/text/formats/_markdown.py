"""Markdown and MDX, through pulldown-cmark. Only what it calls text or HTML is kept."""

import re
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

from wordmend.text._guard import Guard, ParseRisk, has_too_many_markers
from wordmend.text._mask import BLANK, CUT, HIDE, Stroke, ascii_twin, paint, painted
from wordmend.text._passages import Passage, passages
from wordmend.text._regex import BLANK_LINE, LINE_END, LINE_START, lazy_pattern
from wordmend.text._sections import Seams
from wordmend.text.formats._format import Format, whole_text
from wordmend.text.formats._html import HTML_CLOSERS, UNCUTTABLE_HTML, mask_html
from wordmend.text.formats._seams import LIKELY, SURE

_KEPT = frozenset({"Text", "Html", "InlineHtml", "SoftBreak"})
_HIDDEN = frozenset({"Code", "InlineMath", "DisplayMath"})
_INLINE = frozenset({"Emphasis", "Strong", "Strikethrough", "Link", "FootnoteReference"})

_FRONT_MATTER = lazy_pattern(
    r"\A\s?(---|\+\+\+)[ \t]*\r?\n(?=\S).*?^(?:\1|\.\.\.)[ \t]*\r?$", re.S | re.M
)
_READ_FIELD = lazy_pattern(
    r"^(?:title|subtitle|description|summary|excerpt|abstract)[ \t]*[:=](.*(?:\n[ \t]+\S.*)*)", re.M
)
_TITLE = lazy_pattern(r"""\s(?:"([^"]*+)"|'([^']*+)')\s*+\)\Z""")
_EXTENSIONS = lazy_pattern(
    rf"""
      # An admonition; then an emoji, a role, or the target of a wiki link.
      (?P<cut> (?<![^\n{CUT}]) [ ]*+ (?: :::+ | !!! | \?\?\? ) [ ]*+ \{{?[\w-]*+\}}? )
    | (?P<hide> (?<!\w) :[a-z][a-z0-9_+-]*+:(?!\w) | \{{[\w:-]++\}}(?={HIDE})
      | \[\[[^\[\]|]*+[|\]] )
      # A reference or a footnote whose definition is in another section.
    | (?P<blank> \[(?!\^) ) (?=[^\[\]]*+\]\[[^\[\]]*+\])
    | (?P<blank2> \]\[[^\[\]]*+\] | \[\^[^\[\]\s]++\] )
    """,
    re.VERBOSE,
)
_MDX_MODULE = lazy_pattern(
    r"(?P<cut>(?:\A|(?<=\n\n)|(?<=\n\r\n))(?:import|export)\s(?:.++\n?(?!\r))++)"
)
_MDX_EXPRESSION = lazy_pattern(r"(?P<hide>\{(?:[^{}]|\{[^{}]*+\})*+\})")

# `{0}` keeps the names of two fences' groups apart, and `{1}` is the closing fence's indent.
_FENCE = r"(?:(?P<ticks{0}>`{{3,}}+)[^`\r\n]*+(?![^\r\n])|(?P<tildes{0}>~{{3,}}+))"
_FENCED = (
    r"(?s:.*?) (?: [\r\n]{1}(?(ticks{0})(?P=ticks{0})`*+|(?P=tildes{0})~*+)[ \t]*+(?![^\r\n])|\Z)"
)
_ANY_INDENT = r"[ \t]*+"
_SEAMS = rf"""
    (?=[\r\n`~<+* \t\d-]) (?:
      (?P<seam> {BLANK_LINE}(?=[^\W\d_])
        | {LINE_END}(?=\#{{1,6}}[ ]|(?:[-*]|\d{{1,9}}\.)[ ][^\W\d_]) )
    | \A(?P<rule>---|\+\+\+)[ \t]*+{LINE_END}(?=\S)(?s:.*?)(?:[\r\n](?:(?P=rule)|\.\.\.)|\Z)
    | {LINE_START} (?: [ ]{{0,1}} {_FENCE.format(1)} {_FENCED.format(1, "[ ]{0,3}")}
      | [ \t]*+ (?:(?:[-*+]|\d++[.)])[ \t]++)*+
        {_FENCE.format(2)} {_FENCED.format(2, _ANY_INDENT)} )
    | ``++[^`\r\n]*+(?:`(?!`)[^`\r\n]*+)*+`*+ | `[^`\r\n]*+`?
    | {UNCUTTABLE_HTML} )
"""
_CLOSERS = f"] {HTML_CLOSERS}\n\n---\n\n+++\n"


def _read(mask: Callable[[str], str], text: str, guard: Guard) -> Iterator[Passage]:
    if has_too_many_markers(text, guard.nesting):
        guard.report(ParseRisk.NESTING)
        return passages(text)
    return passages(mask(text))


def mask_markdown(text: str) -> str:
    return _mask(text, is_mdx=False)


def mask_mdx(text: str) -> str:
    return paint(_MDX_EXPRESSION, _mask(text, is_mdx=True))


def _mask(text: str, *, is_mdx: bool) -> str:
    twin = ascii_twin(text)
    head = ""
    if front := _FRONT_MATTER.match(twin):
        fields = (field.span(1) for field in _READ_FIELD.finditer(front[0]))
        head = painted(CUT * front.end(), ((low, high, text[low:high]) for low, high in fields))
        text, twin = text[front.end() :], twin[front.end() :]
    if is_mdx:
        twin = paint(_MDX_MODULE, twin).replace(CUT, "\n")
    body = painted(text, _strokes(twin, is_mdx))
    return head + mask_html(paint(_EXTENSIONS, body))


def _strokes(twin: str, is_mdx: bool) -> Iterator[Stroke]:
    """The spans to replace with filler: all that lies between the spans that are kept."""
    done, fill, skip_to = 0, CUT, 0
    for event, span in _events(twin):
        start, end = span["start"], span["end"]
        name, detail = _unwrapped(event)
        if start < skip_to:
            continue
        if name in ("Start", "End"):
            edge, (name, detail) = name, _unwrapped(detail)
            if name == "CodeBlock" and not (is_mdx and detail == "Indented"):  # MDX has none such.
                skip_to = end
            title = _TITLE.search(twin, max(done, start), end) if edge == "End" else None
            if title and name in ("Link", "Image"):
                low, high = title.span(title.lastindex or 0)
                yield done, low, CUT
                done, fill = high, CUT
        if name in _KEPT or name in _HIDDEN:
            if start > done:
                inside_word = (
                    twin[done - 1].isalpha() and twin[start].isalpha() and twin[done] in "*~"
                )
                yield done, start, HIDE if fill == BLANK and inside_word else fill
            if name in _HIDDEN:
                yield start, end, HIDE
            done, fill = max(done, end), BLANK
        elif name not in _INLINE:
            fill = CUT
    yield done, len(twin), CUT


def _events(twin: str) -> Any:
    from pyromark import Options, events_with_range

    options = (
        Options.ENABLE_TABLES
        | Options.ENABLE_FOOTNOTES
        | Options.ENABLE_STRIKETHROUGH
        | Options.ENABLE_TASKLISTS
        | Options.ENABLE_HEADING_ATTRIBUTES
        | Options.ENABLE_MATH
        | Options.ENABLE_GFM
    )
    return events_with_range(twin, options=options)


def _unwrapped(event: Any) -> tuple[str, Any]:
    return (event, None) if isinstance(event, str) else next(iter(event.items()))


FORMATS = [
    Format(
        name="markdown",
        known_as="markdown quarto rmd pandoc .md .markdown .mdown .mkd .qmd .rmd",
        reader=partial(_read, mask_markdown),
        seams=Seams(_SEAMS, SURE, closers=_CLOSERS),
        comments=("<!-- %s -->",),
        names_in=whole_text,
    ),
    Format(
        name="mdx",
        known_as="mdx markdown.mdx .mdx",
        reader=partial(_read, mask_mdx),
        seams=Seams(_SEAMS, LIKELY, closers=_CLOSERS),
        comments=("{/* %s */}",),
    ),
]
