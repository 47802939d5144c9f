"""Markdown and MDX, through pulldown-cmark. Only what it calls text or HTML is prose.

What documentation tools add is in _markdown_containers.py, _markdown_fences.py and
_markdown_inline.py. All of it is read in any file, since a file does not name its tool.
"""

import re
from collections.abc import Iterator
from functools import partial
from typing import Any, NamedTuple

from wordmend.text._guard import Guard, ParseRisk, has_too_many_markers
from wordmend.text._mask import BLANK, CUT, HIDE, Stroke, ascii_twin, paint, painted
from wordmend.text._passages import Passage, passages
from wordmend.text._regex import BLANK_LINE, LINE_END, LINE_REST, LINE_START, lazy_pattern
from wordmend.text._sections import Seams
from wordmend.text._spans import Spans
from wordmend.text.formats._format import Format, whole_text
from wordmend.text.formats._protection import (
    MARKED_HEADING,
    around,
    line_around,
    protect_data_and_labels,
)
from wordmend.text.formats._seams import LIKELY, SURE
from wordmend.text.formats.markup._lang_attributes import declared_in_markdown
from wordmend.text.formats.markup._markdown_containers import (
    indented_as_items,
    may_have_directives,
    opened_directives,
)
from wordmend.text.formats.markup._markdown_fences import read_fence
from wordmend.text.formats.markup._markdown_inline import mask_extensions, role_strokes
from wordmend.text.formats.markup._options import Span, read_captions
from wordmend.text.formats.markup._parts import Part, read_with_parts
from wordmend.text.formats.markup.html import (
    HTML_CLOSERS,
    UNCUTTABLE_HTML,
    mask_html,
    without_stray_openers,
)
from wordmend.text.formats.markup.latex import protect_arguments

_CURLY_QUOTE = lazy_pattern("[“”‘’]")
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
_INFO = lazy_pattern(rf"[`~]++[ \t]*+({LINE_REST})")
_MARKERS = lazy_pattern(r"\S")
_DEEPEST_DIRECTIVE = 6  # Each level costs a parse.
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

_TAB = lazy_pattern(r'===[!+]* "|\{(?:tab|tab-item|group-tab)\}|/// tab\b')
_IN_RAW_TEX = lazy_pattern(r"\\[A-Za-z]+[{\[][^{}\n]*\Z")


class _Apart(NamedTuple):
    """Collects what is painted over in the mask, and read apart from it."""

    parts: list[Part]
    captions: list[Span]
    html: list[Span]  # The blocks of HTML, which stay in the mask.


def _read(text: str, guard: Guard, *, is_mdx: bool) -> Iterator[Passage]:
    if has_too_many_markers(text, guard.nesting):
        guard.report(ParseRisk.NESTING)
        return passages(text)
    apart = _Apart([], [], [])
    mask = _mask(text, apart, is_mdx=is_mdx)
    captions = read_captions(text, apart.captions, mask_markdown)
    return read_with_parts(mask, apart.parts, guard, captions)


def mask_markdown(text: str) -> str:
    """Only the prose, without what the code blocks hold."""
    return _mask(text, _Apart([], [], []), is_mdx=False)


def _mask(text: str, apart: _Apart, *, is_mdx: bool) -> str:
    # As spaces, the quotation marks at a paragraph's ends would be no part of it.
    twin = ascii_twin(text if text.isascii() else _CURLY_QUOTE.sub(",", text))
    head = ""
    if front := _FRONT_MATTER.match(twin):
        fields = (field.span(1) for field in _READ_FIELD.finditer(front[0]))
        head = painted(CUT * front.end(), ((low, high, text[low:high]) for low, high in fields))
        twin = twin[front.end() :]
    if is_mdx:
        twin = paint(_MDX_MODULE, twin).replace(CUT, "\n")
    twin, events = _parsed("\n" * len(head) + indented_as_items(twin), apart.captions)
    body = painted(text, _strokes(text, twin, events, apart, is_mdx))
    body = without_stray_openers(body, Spans(apart.html))[len(head) :]
    mask = head + mask_html(mask_extensions(body))
    return paint(_MDX_EXPRESSION, mask) if is_mdx else mask


def _parsed(twin: str, captions: list[Span]) -> tuple[str, Any]:
    """The twin with its directives opened, and the parser's events for that."""
    events = _events(twin)
    for _ in range(_DEEPEST_DIRECTIVE):
        if not may_have_directives(twin):
            break
        events = list(events)
        code = {
            span["start"]: span["end"]
            for event, span in events
            if "End" in event and event["End"] == "CodeBlock"
        }
        if not (strokes := list(opened_directives(twin, code, captions))):
            break
        twin = painted(twin, strokes)
        events = _events(twin)
    return twin, events


def _strokes(text: str, twin: str, events: Any, apart: _Apart, is_mdx: bool) -> Iterator[Stroke]:
    """The spans to replace with filler: all that lies between the spans that are kept."""
    done, fill, events = 0, CUT, iter(events)
    for event, span in events:
        start, end = span["start"], span["end"]
        # An event, and the tag in it, is a name or else a mapping from one name to its details.
        (name,) = (event,) if type(event) is str else event
        if name in ("Start", "End"):
            edge, tag = name, event[name]
            (name,) = (tag,) if type(tag) is str else tag
            if name == "CodeBlock" and edge == "Start":
                if tag[name] != "Indented":
                    _fenced(text, twin, start, events, apart)
                elif not is_mdx:  # MDX has none such.
                    line = max(twin.rfind("\n", 0, start) + 1, done)
                    apart.parts.append(Part(line, _code(text, line, events)))
            elif name == "HtmlBlock" and edge == "Start":
                apart.html.append((start, end))
            ends_link = edge == "End" and name in ("Link", "Image")
            if ends_link and (title := _TITLE.search(twin, max(done, start), end)):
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
                is_role = name == "Code" and twin[start - 1] == "}"
                yield from (is_role and role_strokes(twin, start, end)) or [(start, end, HIDE)]
            done, fill = max(done, end), BLANK
        elif name not in _INLINE:
            fill = CUT
    yield done, len(twin), CUT


def _fenced(text: str, twin: str, start: int, events: Any, apart: _Apart) -> None:
    info = _INFO.search(twin, start)
    assert info
    part, captions = read_fence(info[1], info.start(1), _code(text, info.end(), events), info.end())
    apart.captions.extend(captions)
    if part:
        apart.parts.append(part)


def _code(text: str, done: int, events: Any) -> str:
    """Takes the rest of a code block's events. Its containers' markers become spaces."""
    pieces = []
    for event, span in events:
        if "End" in event:
            break
        if span["start"] > done:
            pieces.append(_MARKERS.sub(" ", text[done : span["start"]]))
        pieces.append(text[max(span["start"], done) : span["end"]])
        done = max(done, span["end"])
    return "".join(pieces)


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


def _protect(text: str, start: int, end: int) -> str | None:
    line = line_around(text, start, end)
    # Tabs with the same title switch together, on every page. In Quarto they are headings.
    if _TAB.search(line) or (MARKED_HEADING.match(line) and "tabset" in text):
        return "in a tab's title"
    if _IN_RAW_TEX.search(around(text, start, end).before):
        return protect_arguments(text, start, end)
    return protect_data_and_labels(text, start, end)


FORMATS = [
    Format(
        name="markdown",
        known_as="markdown myst quarto rmd pandoc .md .markdown .mdown .mkd"
        " .mdwn .mkdn .mdtext .livemd .myst .qmd .rmd .rmarkdown",
        reader=partial(_read, is_mdx=False),
        seams=Seams(_SEAMS, SURE, closers=_CLOSERS),
        comments=("<!-- %s -->",),
        names_in=whole_text,
        declares=declared_in_markdown,
        is_fixable=True,
        protects=_protect,
    ),
    Format(
        name="mdx",
        known_as="mdx markdown.mdx .mdx",
        reader=partial(_read, is_mdx=True),
        seams=Seams(_SEAMS, LIKELY, closers=_CLOSERS),
        comments=("{/* %s */}",),
        declares=declared_in_markdown,
        is_fixable=True,
    ),
]
