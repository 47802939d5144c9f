"""reStructuredText, with Sphinx's directives and roles. Blocks go by line, then inline markup."""

import re
from collections.abc import Iterator
from string import ascii_letters

from wordmend.text._guard import Guard
from wordmend.text._mask import CUT, paint
from wordmend.text._passages import Passage, passages
from wordmend.text._regex import lazy_pattern, sparse_pattern
from wordmend.text.formats._examples import Block, read_blocks
from wordmend.text.formats._format import Format, whole_text
from wordmend.text.formats._nesting import in_order
from wordmend.text.formats._protection import LABEL, around, protect_data
from wordmend.text.formats._seams import PARAGRAPHS
from wordmend.text.formats._sentences import mask_sentences
from wordmend.text.formats.markup._stars import with_lone_stars

__all__ = ["FORMATS", "mask_rst"]

_CODE_DIRECTIVES = frozenset(
    [
        "autosummary",
        "code",
        "code-block",
        "digraph",
        "doctest",
        "graphviz",
        "highlight",
        "index",
        "ipython",
        "literalinclude",
        "math",
        "mermaid",
        "parsed-literal",
        "productionlist",
        "raw",
        "sourcecode",
        "testcleanup",
        "testcode",
        "testoutput",
        "testsetup",
        "toctree",
    ]
)
_EXAMPLE_DIRECTIVES = frozenset(
    ["code", "code-block", "doctest", "ipython", "sourcecode", "testcode"]
)
# Those whose first line is prose too.
_PROSE_DIRECTIVES = frozenset(
    [
        "admonition",
        "attention",
        "card",
        "caution",
        "contents",
        "csv-table",
        "danger",
        "deprecated",
        "dropdown",
        "epigraph",
        "error",
        "grid-item-card",
        "highlights",
        "hint",
        "important",
        "list-table",
        "note",
        "pull-quote",
        "replace",
        "rubric",
        "seealso",
        "sidebar",
        "table",
        "tip",
        "todo",
        "topic",
        "versionadded",
        "versionchanged",
        "versionremoved",
        "warning",
    ]
)

_LINE = lazy_pattern(r"[^\r\n]*(?:\r\n?|\n)|[^\r\n]+")
_STARTS_NO_MARKUP = frozenset(ascii_letters + "\r\n")
_MARKER = lazy_pattern(r"[ \t]*+(?:[-*+]|\d+[.)]|#\.)[ \t]+")
_DIRECTIVE = lazy_pattern(r"\.\.[ \t]+(?:\|[^|]+\|[ \t]+)?([\w:.+-]+?)[ \t]?::(?!\S)")
_TARGET = lazy_pattern(r"\.\.[ \t]+_|__[ \t]")
_READ_OPTION = lazy_pattern(r"\s*:(?:alt|caption|synopsis):")
_RULE = lazy_pattern(r"(?:[^\w\s]|_){3}[\W_]*$")

_READ_ROLES = "abbr|dfn|emphasis|guilabel|menuselection|strong|term|title-reference"
_INLINE = sparse_pattern(
    rf"""
      (?P<hide> (?<!`) ``[^{CUT}]{{1,2000}}?``(?!`) )
    | (?P<blank> :(?:{_READ_ROLES}):` ) [^`<]*+ (?P<blank2> (?:<[^`]*+)? ` )
    | (?P<blank3> (?::(?:ref|doc|any):|(?<!\w))` ) [^`<{CUT}]++ (?<=\s)
      (?P<blank4> <[^`]*+`_{{0,2}} )
    | (?P<blank5> (?<!\w)` ) [^`{CUT}]++ (?P<blank6> `__? )
    | (?P<hide2> (?:(?<![\w:]) (?::[\w.+-]++){{1,3}}:|(?<!\w)) `[^`{CUT}]++` (?::[\w.+-]++:)? )
    | (?P<cut> (?<![^\r\n]) [ \t]*+ (?: :(?:r?type|vartype|meta)\b[^\r\n]*+
      | :[^:`\r\n]++:(?!\S) ) )
    | (?P<hide3> \|[^\s|][^|\r\n]{{0,80}}(?<!\s)\|_{{0,2}} | \[[\w#*.-]++\]_? (?<=_) )
    | (?P<cut2> (?<!\S) \| (?!\S) | (?<![^\r\n]) [ \t]*+ \.\.[ \t]++ (?:\[[\w#*.-]++\])? )
    | (?P<blank7> (?<![\w*]) \*\*?(?=\w) | (?<=[\w.]) \*\*?(?![\w*]) )
    """,
    marks="`:|[*",
)

_ROLE_OPENS, _ROLE_TARGET = lazy_pattern(r":`[^`<]*\Z"), lazy_pattern(r"[^`<]*<[^`]*>`(?!_)")
_BLANK_LINE = lazy_pattern(r"\n[ \t\r]*\n")
_PARAGRAPH_REACH = 5000


def mask_rst(text: str, examples: list[Block] | None = None) -> str:
    """`examples` gets the code blocks and the doctests."""
    lines = _without_blocks(_LINE.findall(text), [] if examples is None else examples)
    prose = "".join(lines)
    return with_lone_stars(paint(_INLINE, prose), prose)


def _read(text: str, guard: Guard) -> Iterator[Passage]:
    examples: list[Block] = []
    prose = passages(mask_rst(text, examples))
    return in_order(prose, read_blocks(text, 0, examples, guard))


def _without_blocks(lines: list[str], examples: list[Block]) -> list[str]:
    code_margin = None  # Lines indented further than this are code.
    header_margin = None  # Likewise a directive's arguments and options, up to a blank line.
    in_doctest = False
    language: str | None = None  # Of the code that follows; None if that is no example.
    is_open, end = False, 0  # Whether the last example goes on; where this line ends.
    masked = []
    for line in lines:
        end += len(line)
        is_in_text = code_margin is None and header_margin is None and not in_doctest
        body = line.lstrip(" \t")
        if is_in_text and body[:1] in _STARTS_NO_MARKUP and "::" not in body:
            masked.append(line)
            continue
        indent = len(line[: len(line) - len(body)].expandtabs())
        kept_from = 0
        if not body.strip():
            header_margin, in_doctest = None, False
        elif in_doctest or (code_margin is not None and indent > code_margin):
            kept_from = len(line)
            is_option = header_margin is not None and body.startswith(":")
            if language is not None and not is_option:
                start = examples.pop().start if is_open else end - len(line)
                examples.append(Block(start, end, language))
                is_open = True
        elif header_margin is not None and indent > header_margin and _is_header(body, masked[-1]):
            option = _READ_OPTION.match(line)
            kept_from = option.end() if option else len(line)
        else:
            code_margin = header_margin = language = None
            is_open = False
            margin = marker.end() if (marker := _MARKER.match(line)) else len(line) - len(body)
            if directive := _DIRECTIVE.match(line, margin):
                is_prose = directive[1] in _PROSE_DIRECTIVES or (
                    directive[1] not in _CODE_DIRECTIVES and mask_sentences(line[directive.end() :])
                )
                kept_from = directive.end() if is_prose else len(line)
                header_margin = indent
                code_margin = indent if directive[1] in _CODE_DIRECTIVES else None
                if directive[1] in _EXAMPLE_DIRECTIVES:
                    language = line[directive.end() :].strip()
            elif _TARGET.match(body):
                kept_from, code_margin = len(line), indent
            elif body.startswith(">>>"):
                kept_from, in_doctest, language, is_open = len(line), True, "", True
                examples.append(Block(end - len(line), end))
            elif _RULE.match(body):
                kept_from = len(line)
            elif body.rstrip().endswith("::"):
                code_margin, language = len(line[:margin].expandtabs()), ""
        if kept_from:
            kept_from = min(kept_from, len(line.rstrip("\r\n")))
        masked.append(CUT * kept_from + line[kept_from:])
    return masked


def _is_header(body: str, line_above: str) -> bool:
    """An option, or one more line of a signature. The body of a directive may follow at once."""
    return bool(re.match(r":[\w-]+:(?!\S)", body)) or (
        not line_above.strip() and not re.match(r"[A-Z][a-z]* \w", body)
    )


def _protect(text: str, start: int, end: int) -> str | None:
    paragraph = _BLANK_LINE.split(text[max(start - _PARAGRAPH_REACH, 0) : start])[-1]
    after = around(text, start, end).after
    is_in_backticks = paragraph.replace("```", "").count("`") % 2
    # A role's own title, as in :ref:`title <label>`, is no label.
    is_title = _ROLE_OPENS.search(paragraph) and _ROLE_TARGET.match(after)
    is_label = after.startswith("_") or (is_in_backticks and not is_title)
    return protect_data(text, start, end) or (LABEL if is_label else None)


FORMATS = [
    Format(
        name="rst",
        known_as="rst restructuredtext .rst .rest .rst.txt",
        reader=_read,
        seams=PARAGRAPHS._replace(closers="x``"),
        comments=(".. %s",),
        names_in=whole_text,
        is_fixable=True,
        protects=_protect,
    )
]
