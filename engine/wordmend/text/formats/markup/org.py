"""Org: text, headings, captions and comments, without drawers, settings, targets or code."""

import re
from collections.abc import Iterator

from wordmend.text._declared import declared_in_header
from wordmend.text._guard import Guard
from wordmend.text._mask import CUT, paint
from wordmend.text._passages import Passage
from wordmend.text._regex import BLANK_LINE, LINE_END, LINE_REST, LINE_START, lazy_pattern
from wordmend.text._sections import Seams
from wordmend.text.formats._format import Format
from wordmend.text.formats._seams import SURE
from wordmend.text.formats.markup._parts import Part, read_with_parts

# A heading ends any block.
_BLOCK = rf"""
    {LINE_START} [ \t]*+ (?:
        (?i: \#\+begin_(?P<kind>src|example|export) ) (?!\S) [ \t]*+ (?P<language>\S*+) {LINE_REST}
        (?P<code> (?: {LINE_END} (?!\*++[ ]|[ \t]*+(?i:\#\+end_(?P=kind))) {LINE_REST} )*+ )
      | \\begin\{{(?P<name>[\w*]++)\}} (?:(?!\\end\{{(?P=name)\}}|[\r\n]\*++[ ])(?s:.))*+ )
"""
_BLOCKS = lazy_pattern(_BLOCK, re.VERBOSE)
_LINES = lazy_pattern(
    rf"""
    {LINE_START} (?:
        (?P<cut> \*++[ ] (?:[ ]*+(?:TODO|DONE|COMMENT|\[\#\w++\])(?!\S))*+ )
      | [ \t]*+ (?P<cut2>
          (?i: \#\+ (?:title|subtitle|description|caption(?:\[[^\]\r\n]*+\])?) : )
        | (?: \#\+ | :(?:[^\s:]++:)*+(?!\S) | (?:CLOCK|CLOSED|DEADLINE|SCHEDULED): | %%\(
            | \#[ ]++-\*- ) {LINE_REST} )
      | [ \t]*+ (?P<blank> \#(?!\S) ) )
    | (?<=[ \t]) (?P<cut3> : (?:[\w@\#%]++:)++ ) [ \t]*+ (?![^\r\n])     # A heading's tags.
    """,
    re.VERBOSE,
)
# No object reaches past its paragraph.
_ANY = rf"(?:[^\r\n{CUT}]|{LINE_END}(?![ \t]*+[\r\n]))"
_TARGET = rf"(?:(?![\[\]]){_ANY}){{1,1000}}+"
_BEFORE, _AFTER = rf"""(?<![^\s({{\['"*/_|{CUT}-])""", r"""(?![^\s.,;:!?'")}\[\]*/_|\\-])"""
_OBJECTS = lazy_pattern(
    rf"""
      (?P<blank> \[\[ {_TARGET} \]\[ | \[fn:[\w-]*+[:\]] | \[cite(?:/[\w/-]++)?: )
    | (?P<hide> \[\[ {_TARGET} \]\] | <<<?[^<>\r\n]++>>>?
      | {_BEFORE} (?=.\S) (?: ={_ANY}{{1,300}}?(?<=\S)= | ~{_ANY}{{1,300}}?(?<=\S)~ ) {_AFTER}
      | \{{\{{\{{ (?:(?!\{{\{{){_ANY}){{1,300}}? \}}\}}\}} | @@[\w-]++: {_ANY}{{0,300}}? @@
      | \b(?:src|call)_[\w+-]++ (?:\[[^\[\]\r\n]*+\]|\{{[^{{}}\r\n]*+\}}|\([^()\r\n]*+\))++
      | [<\[] \d{{4}}-\d\d-\d\d [^<>\[\]\r\n]*+ [>\]]
      | \b(?:attachment|cite[a-z]{{0,6}}|elisp|eqref|file|help|id|info|label|news|ref|shell)
        :[^\s\]]++
      | (?<!\w) @[\w:./-]++ | `[^\s`']++'
      | \\\( (?:(?!\\[()]){_ANY})*+ \\\) | \\\[ (?:(?!\\[\[\]]){_ANY})*+ \\\]
      | \$\$ {_ANY}{{0,1000}}? \$\$
      | (?<![\w$]) \$ (?![\s$]) [^$\r\n]{{1,300}}+ (?<!\s) \$ (?!\w)
      | \\[A-Za-z]++ (?:\[[^\[\]\r\n]*+\]|\{{[^{{}}\r\n]*+\}})*+ )
    | (?P<blank2> \]\] ) | (?P<cut2> \| )
    """,
    re.VERBOSE,
)
# Left in, the slashes of italics would make a path of their word.
_EMPHASIS = lazy_pattern(
    rf"""{_BEFORE} (?P<blank>[/*_+]) (?=\S) (?:(?!(?P=blank)){_ANY}){{1,300}}+
    (?<=\S) (?P<blank2>(?P=blank)) {_AFTER}""",
    re.VERBOSE,
)
_SEAMS = rf"{_BLOCK} | (?P<seam>{LINE_END}(?=\*++[ ])|{BLANK_LINE}(?=[^\W\d_]))"


def _read(text: str, guard: Guard) -> Iterator[Passage]:
    parts: list[Part] = []

    def without_block(block: re.Match[str]) -> str:
        if (kind := (block["kind"] or "").lower()) in ("src", "example"):
            language = block["language"] if kind == "src" else ""
            parts.append(Part(block.start("code"), block["code"], language))
        return CUT * len(block[0])

    mask = paint(_OBJECTS, paint(_LINES, _BLOCKS.sub(without_block, text)))
    return read_with_parts(paint(_EMPHASIS, paint(_EMPHASIS, mask)), parts, guard)


FORMATS = [
    Format(
        name="org",
        known_as="org .org",
        reader=_read,
        seams=Seams(_SEAMS, SURE),
        comments=("# %s",),
        declares=declared_in_header(rf"(?i){LINE_START}[ \t]*+#\+LANGUAGE:[ \t]*+([\w-]++)"),
        is_fixable=True,
    )
]
