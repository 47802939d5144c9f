"""AsciiDoc."""

import re
from collections.abc import Iterator

from wordmend.text._declared import declared_in_header
from wordmend.text._guard import Guard
from wordmend.text._mask import CUT, paint
from wordmend.text._passages import Passage
from wordmend.text._regex import LINE_END, LINE_REST, LINE_START, lazy_pattern
from wordmend.text.formats._format import Format
from wordmend.text.formats._seams import BEFORE_EQUALS_HEADING
from wordmend.text.formats.markup._parts import Part, read_with_parts
from wordmend.text.formats.markup._stars import with_lone_stars
from wordmend.text.formats.markup.html import mask_entities

_PARAGRAPH_REST = rf"{LINE_REST} (?: {LINE_END} [ \t]*+ \S {LINE_REST} )*+"

_FENCE = lazy_pattern(
    rf"{LINE_START}(-{{4,}}+|\.{{4,}}+|\+{{4,}}+|```)(\w*+)[ \t]*+{LINE_END}"
    rf"(.*?)(?:{LINE_START}\1[ \t]*+(?![^\r\n])|\Z)",
    re.DOTALL,
)
# The attributes of a listing, perhaps with a title or an anchor after them.
_SOURCE = r"\[(?:source[^,\]\r\n]*+)?,[ ]*+([\w+\#-]++)"
_LANGUAGE = lazy_pattern(
    rf"{LINE_START}{_SOURCE}{LINE_REST}{LINE_END}(?:[.\[]{LINE_REST}{LINE_END})*+\Z"
)
_LANGUAGE_REACH = 300
_SOURCE_PARAGRAPH = lazy_pattern(
    rf"{LINE_START} {_SOURCE} {LINE_REST} {LINE_END} (?![.\[{CUT}]) ({_PARAGRAPH_REST})", re.VERBOSE
)
_BLOCKS = lazy_pattern(
    rf"""
    {LINE_START} (?:
        (?P<cut> \[(?:source|listing|literal|stem|latexmath)\b {LINE_REST} {LINE_END} (?!\.\w)
          {_PARAGRAPH_REST} )
      | (?P<cut2> :!?[\w-]++!?: (?<!:description:) {LINE_REST}
          | \[ (?![^\[\]\r\n]*+\][ ]\w) {LINE_REST} (?<=\]) )
      | (?P<cut3> (?:include|ifdef|ifndef|ifeval|endif|toc):: {LINE_REST} )
      | {LINE_END} (?P<cut4> [ \t]++ (?![*.\s-]|\d+\.) {_PARAGRAPH_REST} )
      | (?P<cut5> :description: | ///*+ | \.(?=\w) | (?:NOTE|TIP|IMPORTANT|WARNING|CAUTION): )
    )
    """,
    re.VERBOSE,
)
_INLINE = lazy_pattern(
    rf"""
      (?P<hide> ``[^`]*+`` | `[^`{CUT}]++` | (?<![\w+])\+{{1,3}}+[^+\s][^+\r\n]*+\+{{1,3}}
        | \{{[\w-]++\}}
        | \b(?:kbd|btn|pass|stem|latexmath|asciimath|icon|anchor):[\w,-]*+\[[^\[\]]*+\]
        | \[\[[^\[\]]*+\]\] | <<[^<>,]*+>> )
    | (?P<blank> \b(?:link|xref|image|video|audio|footnote|mailto|https?|ftp)
        ::?[^\s\[]{{0,2000}}+\[ )
        (?: [\w-]++(?!=) | [^\w\[\],-] )*+ (?P<blank2> [^\[\]]*+\] )
    | (?P<blank3> <<[^<>,]*+, | >> | \[[.\#][\w.-]++\](?=[\#*_]) )
    | (?P<blank4> (?<![\w*])\*(?=\w) | (?<=\w)\*(?![\w*]) )
    | (?P<cut> \| )
    """,
    re.VERBOSE,
)


def _read(text: str, guard: Guard) -> Iterator[Passage]:
    parts: list[Part] = []

    def without_fence(block: re.Match[str]) -> str:
        if not block[1].startswith("+"):  # That one is passed to the output as it is.
            named = _LANGUAGE.search(text, max(block.start() - _LANGUAGE_REACH, 0), block.start())
            parts.append(Part(block.start(3), block[3], block[2] or (named[1] if named else "")))
        return CUT * len(block[0])

    rest = _FENCE.sub(without_fence, text)
    if "[source" in rest:
        parts += (
            Part(paragraph.start(2), paragraph[2], paragraph[1])
            for paragraph in _SOURCE_PARAGRAPH.finditer(rest)
        )
    prose = mask_entities(paint(_BLOCKS, rest))
    return read_with_parts(with_lone_stars(paint(_INLINE, prose), prose), sorted(parts), guard)


FORMATS = [
    Format(
        name="asciidoc",
        known_as="asciidoc .ad .adoc .asciidoc",
        reader=_read,
        seams=BEFORE_EQUALS_HEADING._replace(closers="x]] >> ``"),
        comments=("// %s",),
        declares=declared_in_header(rf"{LINE_START}:lang:[ \t]*+([\w-]++)"),
        is_fixable=True,
    )
]
