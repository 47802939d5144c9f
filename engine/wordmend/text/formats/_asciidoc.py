"""AsciiDoc."""

import re

from wordmend.text._mask import CUT, paint

_START = r"(?<![^\r\n])"
_REST = r"[^\r\n]*+"
_BREAK = r"(?:\r\n?+|\n)"
_PARAGRAPH_REST = rf"{_REST} (?: {_BREAK} [ \t]*+ \S {_REST} )*+"

_FENCE = re.compile(
    rf"{_START}(-{{4,}}+|\.{{4,}}+|\+{{4,}}+|```)\w*+[ \t]*+{_BREAK}"
    rf".*?(?:{_START}\1[ \t]*+(?![^\r\n])|\Z)",
    re.DOTALL,
)
_BLOCKS = re.compile(
    rf"""
    {_START} (?:
        (?P<cut> \[(?:source|listing|literal|stem|latexmath)\b {_REST} {_BREAK} (?!\.\w)
          {_PARAGRAPH_REST} )
      | (?P<cut2> :!?[\w-]++!?: (?<!:description:) {_REST} | \[ {_REST} (?<=\]) )
      | (?P<cut3> (?:include|ifdef|ifndef|ifeval|endif|toc):: {_REST} )
      | {_BREAK} (?P<cut4> [ \t]++ (?![*.\s-]|\d+\.) {_PARAGRAPH_REST} )
      | (?P<cut5> :description: | ///*+ | \.(?=\w) | (?:NOTE|TIP|IMPORTANT|WARNING|CAUTION): )
    )
    """,
    re.VERBOSE,
)
_INLINE = re.compile(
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
