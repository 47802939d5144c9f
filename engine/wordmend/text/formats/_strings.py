"""The content of string literals, without escapes and format fields."""

import re
import sys

from wordmend.text._mask import CUT, HIDE, paint, spelled
from wordmend.text._regex import lazy_pattern, sparse_pattern
from wordmend.text.formats._comments import mask_code_in_prose
from wordmend.text.formats.markup.html import TAG_AMID_TEXT, mask_markup_in_words

_ESCAPE = lazy_pattern(
    r"""\\(?:
        (?:x1[bB]|0?33|e|u001[bB]|u\{1[bB]\})\[[0-9;?]*+[A-Za-z]
      | (?:x(?P<byte>[0-9A-Fa-f]{2})|u(?P<short>[0-9A-Fa-f]{4})|u\{(?P<braced>[0-9A-Fa-f]{1,6})\})
      | U[0-9A-Fa-f]{8} | N\{[^{}]*+\} | [0-7]{1,3} | (?P<kept>["'`\\/$]) | [abefnrtvz\r\n]
    )""",
    re.VERBOSE,
)
_FIELDS = sparse_pattern(
    r"""
      (?P<hide> [$\#]?\{ (?:[^{}\s]|\{[^{}]*+\})*+ \} | \{\{[^{}]*+\}\} | \{%[^%]*+%\}
        | \$[A-Za-z_]\w*+
        | %(?:\([\w.]++\)|<\w++>|\[\d\]|\d\$)? [-+\#0]*+ [\d*]*+ (?:\.[\d*]++)? (?:hh|ll|[hlLjzt])?
          [A-Za-z] )
    | (?P<cut> """
    + TAG_AMID_TEXT
    + r""" )
    """,
    marks="$#{%<",
    breaks="",
)
# Each branch starts with a literal, so that `re` can skip ahead.
_REGULAR_EXPRESSION = lazy_pattern(
    r"\\[dwsbDWS](?![a-z]{3})|\(\?[:=!<Pi]|\[\^|\[\w-\w"
    r"|\][*+]\??[)$\\]|\.[*+]\??[)$\\]|\^(?<=\A\^).*\$\Z"
)
# As in a character class. `mask_string` changes nothing in a text that has none of these.
STRING_MARKS = r"\\(\[^*+`~{$%<&"


def mask_escapes(content: str) -> str:
    return _ESCAPE.sub(_unescaped, content) if "\\" in content else content


def mask_string(content: str, *, is_raw: bool) -> str:
    if _REGULAR_EXPRESSION.search(content):
        return CUT * len(content)
    unescaped = mask_markup_in_words(content if is_raw else mask_escapes(content))
    return paint(_FIELDS, mask_code_in_prose(unescaped))


def _unescaped(escape: re.Match[str]) -> str:
    if escape["kept"] in ("\\", "/"):  # Paths must stay in one piece to be recognised.
        return escape["kept"] * 2
    if escape["kept"]:
        return spelled(escape["kept"], escape)
    if escape["byte"]:
        return HIDE * len(escape[0])
    code = int(escape["short"] or escape["braced"] or "0", 16)
    return spelled(chr(code), escape) if 0x20 <= code <= sys.maxunicode else CUT * len(escape[0])
