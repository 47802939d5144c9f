"""Comments and docstrings: prose, with the markup of every documentation tool mixed in."""

import re
from collections.abc import Iterator

from wordmend.text._guard import Guard
from wordmend.text._mask import CUT, paint
from wordmend.text._passages import Kind, Passage, passages
from wordmend.text._regex import LINE_REST, LINE_START, lazy_pattern, sparse_pattern
from wordmend.text._spans import Spans
from wordmend.text.formats._examples import Block, read_blocks
from wordmend.text.formats._nesting import in_order
from wordmend.text.formats.markup.html import TAG_AMID_TEXT, mask_markup_in_words
from wordmend.text.formats.markup.rst import mask_rst

# The bounds of examples, which are both cut from the prose and read as code.
_FENCE, _FENCE_END = rf"{LINE_START} [ \t]*+ (?:```|~~~)", r"(?: [\r\n][ \t]*+(?:```|~~~) | \Z )"
_CODE_TAG, _CODE_TAG_END = r"[@\\]code\b (?<!\{@code)", r"(?: [@\\]endcode | \Z )"
_NEXT_TAG = r"(?= [\r\n][ \t]*+@ | \Z )"

_LEADERS = sparse_pattern(
    rf"""
      (?P<blank> \A (?: /\*[*!]*+<? | --\[=*+\[ | <!-- | \(\* | \{{- | <\# ) )
    | (?P<cut> ---[ ]?@\w++ (?:[ ]\S++){{0,2}} )  # An annotation for Lua, with its name and type.
    | {LINE_START} [ \t]*+ (?P<blank2> //[/!]*+<? | \*++(?!/) | \#[\#:]*+ | ---*+ | ;++ | %++ )
    | (?P<blank3> (?: \*/ | \]=*+\] | --> | \*\) | -\}} | \#> ) \s*+\Z )
    """,
    marks="-*]#",
)
_CODE_IN_PROSE = sparse_pattern(
    rf"""
      (?P<cut> {_FENCE} (?s:.*?) {_FENCE_END} )
    | (?P<hide> (?<![\w:]) (?::[\w:.+-]{{1,40}}:)? (?: ``[^`]{{1,500}}+``
      | `[^`{CUT}]{{1,500}}+` ) )
    """,
    marks=":`",
)

_TYPE = r"\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*+\})*+\})*+\}"
_PRAGMAS = r"""
    noqa\b | type: | pragma\b |
      (?:pylint|mypy|pyright|ruff|flake8|fmt|isort|cython|luacheck|stylua):
    | (?:es|ts)lint[- ] | prettier-ignore | biome-ignore | (?:istanbul|c8|v8)[ ]ignore | nolint
    | NOLINT | clang-format[ ] | shellcheck[ ] | go:\w | \+build\b | -\*- | vim?:[ ] | SPDX- | !/
    | @ts- | sourceMappingURL | <reference[ ] | yaml-language-server:
"""
_MARKUP = sparse_pattern(
    rf"""
      (?P<cut> {LINE_START} [ \t]*+ (?:
            (?:{_PRAGMAS}) {LINE_REST}
          | (?i: (?:portions[ ])?copyright\b | \(c\) | © | @?authors?\b:? | written[ ]by\b )
            {LINE_REST}
          | >>>[ ] {LINE_REST} (?: \r?\n [ \t]*+ \S {LINE_REST} )*+
          | \[[^\[\]\r\n]++\]:[ ] \S++ (?![^\r\n])
          # Code that is commented out.
          | (?={LINE_REST}(?<=[;{{}}])) (?=[^\r\n]*?(?:\w\(|[ ]=[ ]|\)[ ]?\{{))
            (?![^\r\n]*?\b[a-z]++[ ][a-z]++[ ][a-z]++[ ][a-z])
            {LINE_REST}
          | (?:\#[ ]?)?include[ ]?[<"] {LINE_REST} | from[ ][\w.]++[ ]import[ ] {LINE_REST}
          | [a-z_][\w.]*+ (?:[ ]=[ ][\w.]++)? \( {LINE_REST} (?<=\))
          # An argument, as numpy and Google list it.
          | \*{{0,2}}[a-z_]\w*+ (?: [ ]:[ ]{LINE_REST} | [ ]\([^()\r\n]*+\): | (?<=\w):(?=\s) )
        ) )
    | (?P<cut2> {_CODE_TAG} (?s:.*?) {_CODE_TAG_END} | <pre\b (?s:.*?) (?:</pre>|\Z)
      | @example\b (?s:.*?) {_NEXT_TAG} )
    | (?P<hide> \{{@(?:[^{{}}]|\{{[^{{}}]*+\}})*+\}} | <(?:code|tt)>[^<]*+</\w++>
      | \]\([^()\s]*+\) )
    | (?P<cut3> (?<![\w@\\]) (?:
      [@\\](?:t?param|arg|argument|property|prop|throws|exception|template|
                  typedef|field|class|type|see|retval|alias|cast|[apc])\b
                (?:\[[\w, ]++\])? (?:[ \t]*+{_TYPE})? (?:[ \t]++\S++)?
            | @[a-z][\w-]*+ (?:[ \t]*+{_TYPE})? | \\(?:brief|returns?|note|file|details|ingroup)\b )
        | {TAG_AMID_TEXT} | (?<=TODO|IXME) \([\w.@ -]*+\) )
    | (?P<blank> \\[nrt](?=[a-z]) (?<![\w:]\\.) )
    """,
    marks="@\\<{](",
)

_MAY_HAVE_EXAMPLE = lazy_pattern(r"```|~~~|@example|@code|\\code|<pre")
_EXAMPLE = sparse_pattern(
    rf"""
      {_FENCE} [`~]*+ (?P<language>[\w+\#-]*+) {LINE_REST} (?P<fenced> (?s:.*?) ) {_FENCE_END}
    | @example\b {LINE_REST} (?!\s*+```) (?P<tagged> (?s:.*?) ) {_NEXT_TAG}
    | {_CODE_TAG} (?P<code> (?s:.*?) ) {_CODE_TAG_END}
    | <pre\b[^<>]*+> (?:\s*+(?:<code[^<>]*+>|\{{@code))? (?P<pre> (?s:.*?) )
      (?:(?:</code>\s*+)?</pre>|\Z)
    """,
    marks="@\\<",
)
_FENCED = lazy_pattern(r"(?P<cut>```(?s:.*?)(?:```|\Z))")
_RUSTDOC_ATTRIBUTES = ("compile_fail", "ignore", "no_run", "should_panic")
_HIDDEN_LINE_MARK = lazy_pattern(rf"{LINE_START}[ \t]*+(?P<blank>\#)(?!\S)")


def mask_code_in_prose(text: str) -> str:
    return paint(_CODE_IN_PROSE, text) if "`" in text or "~~~" in text else text


def mask_comment(comment: str) -> str:
    """For a comment in which no example is looked for."""
    return _without_markup(mask_code_in_prose(paint(_LEADERS, comment)))


def read_comment(comment: str, offset: int, language: str, guard: Guard) -> Iterator[Passage]:
    """For one block comment, or a run of line comments, with their leaders.

    `language` is that of the code around it, and so of an example that names none.
    """
    text = mask = paint(_LEADERS, comment)
    examples = _examples_in(text, language)
    if "::" in text and re.search(r"::[ \t]*+\r?\n[ \t]*+\r?\n", text):
        mask = mask_rst(text, None if examples else examples)
    read = passages(_without_markup(mask_code_in_prose(mask)), Kind.COMMENT, offset)
    return _with_examples(read, text, offset, examples, guard)


def read_docstring(content: str, offset: int, column: int, guard: Guard) -> Iterator[Passage]:
    """`column` is where the string starts, which its later lines are indented to match."""
    text = " " * column + content
    examples = _examples_in(text, "")
    unfenced = paint(_FENCED, text) if "```" in text else text
    mask = _without_markup(mask_rst(unfenced, None if examples else examples))
    read = passages(mask[column:], Kind.COMMENT, offset)
    return _with_examples(read, text, offset - column, examples, guard)


def _without_markup(mask: str) -> str:
    return paint(_MARKUP, mask_markup_in_words(mask))


def _examples_in(text: str, language: str) -> list[Block]:
    if not _MAY_HAVE_EXAMPLE.search(text):
        return []
    blocks = []
    for found in _EXAMPLE.finditer(text):
        if not found.lastindex:
            continue
        named = found["language"] or ""
        is_own = not named or (language == "rust" and named in _RUSTDOC_ATTRIBUTES)
        blocks.append(Block(*found.span(found.lastindex), language if is_own else named))
    return blocks


def _with_examples(
    read: Iterator[Passage], text: str, offset: int, examples: list[Block], guard: Guard
) -> Iterator[Passage]:
    if not examples:
        return read
    if any(example.language == "rust" for example in examples):
        text = paint(_HIDDEN_LINE_MARK, text)
    prose = list(read)
    # Where the two patterns disagree on a block's extent, a word must still be read only once.
    taken = Spans((passage.start, passage.start + len(passage.text)) for passage in prose)
    shown = read_blocks(text, offset, examples, guard)
    return in_order(
        prose,
        (
            passage
            for passage in shown
            if not taken.overlaps(passage.start, passage.start + len(passage.text))
        ),
    )
