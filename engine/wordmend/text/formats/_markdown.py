"""Markdown and MDX, through pulldown-cmark. What it does not call text or HTML is painted over."""

import re
from collections.abc import Iterator
from typing import Any

import pyromark

from wordmend.text._mask import BLANK, CUT, HIDE, Stroke, ascii_twin, paint, painted
from wordmend.text.formats._html import mask_html

_OPTIONS = (
    pyromark.Options.ENABLE_TABLES
    | pyromark.Options.ENABLE_FOOTNOTES
    | pyromark.Options.ENABLE_STRIKETHROUGH
    | pyromark.Options.ENABLE_TASKLISTS
    | pyromark.Options.ENABLE_HEADING_ATTRIBUTES
    | pyromark.Options.ENABLE_MATH
    | pyromark.Options.ENABLE_GFM
)
_KEPT = frozenset({"Text", "Html", "InlineHtml", "SoftBreak"})
_HIDDEN = frozenset({"Code", "InlineMath", "DisplayMath"})
_INLINE = frozenset({"Emphasis", "Strong", "Strikethrough", "Link", "FootnoteReference"})

_FRONT_MATTER = re.compile(
    r"\A\s?(---|\+\+\+)[ \t]*\r?\n(?=\S).*?^(?:\1|\.\.\.)[ \t]*\r?$", re.S | re.M
)
_READ_FIELD = re.compile(
    r"^(?:title|subtitle|description|summary|excerpt|abstract)[ \t]*[:=](.*(?:\n[ \t]+\S.*)*)", re.M
)
_TITLE = re.compile(r"""\s(?:"([^"]*+)"|'([^']*+)')\s*+\)\Z""")
_EXTENSIONS = re.compile(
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
_MDX_MODULE = re.compile(
    r"(?P<cut>(?:\A|(?<=\n\n)|(?<=\n\r\n))(?:import|export)\s(?:.++\n?(?!\r))++)"
)
_MDX_EXPRESSION = re.compile(r"(?P<hide>\{(?:[^{}]|\{[^{}]*+\})*+\})")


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
    """Paint the gaps between the spans that are kept."""
    done, fill, skip_to = 0, CUT, 0
    events: Any = pyromark.events_with_range(twin, options=_OPTIONS)
    for event, span in events:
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


def _unwrapped(event: Any) -> tuple[str, Any]:
    return (event, None) if isinstance(event, str) else next(iter(event.items()))
