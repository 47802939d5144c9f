"""AsciiDoc."""

import re

from wordmend.text._mask import CUT, paint
from wordmend.text._regex import LINE_END, LINE_REST, LINE_START, lazy_pattern
from wordmend.text.formats._format import Format, prose_reader
from wordmend.text.formats._seams import BEFORE_EQUALS_HEADING

_PARAGRAPH_REST = rf"{LINE_REST} (?: {LINE_END} [ \t]*+ \S {LINE_REST} )*+"

_FENCE = lazy_pattern(
    rf"{LINE_START}(-{{4,}}+|\.{{4,}}+|\+{{4,}}+|```)\w*+[ \t]*+{LINE_END}"
    rf".*?(?:{LINE_START}\1[ \t]*+(?![^\r\n])|\Z)",
    re.DOTALL,
)
_BLOCKS = lazy_pattern(
    rf"""
    {LINE_START} (?:
        (?P<cut> \[(?:source|listing|literal|stem|latexmath)\b {LINE_REST} {LINE_END} (?!\.\w)
          {_PARAGRAPH_REST} )
      | (?P<cut2> :!?[\w-]++!?: (?<!:description:) {LINE_REST} | \[ {LINE_REST} (?<=\]) )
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
        (?:(?![\w-]++=)[^\[\],])*+ (?P<blank2> [^\[\]]*+\] )
    | (?P<blank3> <<[^<>,]*+, | >> | \[[.\#][\w.-]++\](?=[\#*_]) )
    | (?P<cut> \| )
    """,
    re.VERBOSE,
)


def mask_asciidoc(text: str) -> str:
    without_fences = _FENCE.sub(lambda block: CUT * len(block[0]), text)
    return paint(_INLINE, paint(_BLOCKS, without_fences))


FORMATS = [
    Format(
        name="asciidoc",
        known_as="asciidoc .adoc .asciidoc",
        reader=prose_reader(mask_asciidoc),
        seams=BEFORE_EQUALS_HEADING._replace(closers="x]] >> ``"),
        comments=("// %s",),
    )
]
