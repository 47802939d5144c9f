"""Comments and docstrings: prose, with the markup of every documentation tool mixed in."""

import re

from wordmend.text._mask import CUT, paint
from wordmend.text._regex import LINE_REST, LINE_START, lazy_pattern
from wordmend.text.formats._html import TAG_AMID_TEXT
from wordmend.text.formats._rst import mask_rst

_LEADERS = lazy_pattern(
    rf"""
      (?P<blank> \A (?: /\*[*!]*+<? | --\[=*+\[ | <!-- | \(\* | \{{- | <\# ) )
    | (?P<cut> ---[ ]?@\w++ (?:[ ]\S++){{0,2}} )  # An annotation for Lua, with its name and type.
    | {LINE_START} [ \t]*+ (?P<blank2> //[/!]*+<? | \*++(?!/) | \#[\#:]*+ | ---*+ | ;++ | %++ )
    | (?P<blank3> (?: \*/ | \]=*+\] | --> | \*\) | -\}} | \#> ) \s*+\Z )
    """,
    re.VERBOSE,
)
_CODE_IN_PROSE = lazy_pattern(
    rf"""
      (?P<cut> {LINE_START} [ \t]*+ (?:```|~~~) (?s:.*?) (?: [\r\n][ \t]*+(?:```|~~~) | \Z ) )
    | (?P<hide> (?<![\w:]) (?::[\w:.+-]{{1,40}}:)? (?: ``[^`]{{1,500}}+``
      | `[^`{CUT}]{{1,500}}+` ) )
    """,
    re.VERBOSE,
)

_TYPE = r"\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*+\})*+\})*+\}"
_PRAGMAS = r"""
    noqa\b | type: | pragma\b |
      (?:pylint|mypy|pyright|ruff|flake8|fmt|isort|cython|luacheck|stylua):
    | (?:es|ts)lint[- ] | prettier-ignore | biome-ignore | (?:istanbul|c8|v8)[ ]ignore | nolint
    | NOLINT | clang-format[ ] | shellcheck[ ] | go:\w | \+build\b | -\*- | vim?:[ ] | SPDX- | !/
    | @ts- | sourceMappingURL | <reference[ ] | yaml-language-server:
"""
_MARKUP = lazy_pattern(
    rf"""
      (?P<cut> {LINE_START} [ \t]*+ (?:
            (?:{_PRAGMAS}) {LINE_REST}
          | (?i: (?:portions[ ])?copyright\b | \(c\) | © | @?authors?\b:? | written[ ]by\b )
            {LINE_REST}
          | >>>[ ] {LINE_REST} (?: \r?\n [ \t]*+ \S {LINE_REST} )*+
          | \[[^\[\]\r\n]++\]:[ ] \S++ (?![^\r\n])
          # Code that is commented out.
          | (?=[^\r\n]*?(?:\w\(|[ ]=[ ]|\)[ ]?\{{))
            (?![^\r\n]*?\b[a-z]++[ ][a-z]++[ ][a-z]++[ ][a-z])
            {LINE_REST} (?<=[;{{}}])
          | (?:\#[ ]?)?include[ ]?[<"] {LINE_REST} | from[ ][\w.]++[ ]import[ ] {LINE_REST}
          | [a-z_][\w.]*+ (?:[ ]=[ ][\w.]++)? \( {LINE_REST} (?<=\))
          # An argument, as numpy and Google list it.
          | \*{{0,2}}[a-z_]\w*+ (?: [ ]:[ ]{LINE_REST} | [ ]\([^()\r\n]*+\): | (?<=\w):(?=\s) )
        ) )
    | (?P<cut2> [@\\]code\b (?<!\{{@code) (?s:.*?) (?:[@\\]endcode|\Z)
      | <pre\b (?s:.*?) (?:</pre>|\Z)
        | @example\b (?s:.*?) (?= [\r\n][ \t]*+@ | \Z ) )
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
    re.VERBOSE,
)


def mask_code_in_prose(text: str) -> str:
    return paint(_CODE_IN_PROSE, text) if "`" in text or "~~~" in text else text


def mask_comment(comment: str) -> str:
    """For one block comment, or a run of line comments, with their leaders."""
    text = paint(_LEADERS, comment)
    if "::" in text and re.search(r"::[ \t]*+\r?\n[ \t]*+\r?\n", text):
        text = mask_rst(text)
    return paint(_MARKUP, mask_code_in_prose(text))


def mask_docstring(content: str, column: int) -> str:
    """`column` is where the string starts, which its later lines are indented to match."""
    unfenced = re.sub(r"```(?s:.*?)(?:```|\Z)", lambda block: CUT * len(block[0]), content)
    return paint(_MARKUP, mask_rst(" " * column + unfenced))[column:]
