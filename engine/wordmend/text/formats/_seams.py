"""Parts of the seam patterns that several formats share.

They only propose cuts, so one that loses track costs time and changes no finding (_cuts.py).
A construct that is not closed runs to the end of its line or of the text, and never fails to match.
"""

import sys

from wordmend.text._regex import BLANK_LINE, LINE_END, LINE_REST, LINE_START
from wordmend.text._sections import Seams

# The shortest section, in characters: SURE where nearly every seam is confirmed, and LIKELY where
# fewer are, so that only large files are cut there.
SURE, LIKELY = 3000, 48_000
CODE_AHEAD = 1000  # Enough for a parser to see what follows a seam, and to get over an error.

PARAGRAPH = rf"(?P<seam>{BLANK_LINE}(?=[^\W\d_]))"
QUOTED = r"""
    \"\"\"(?:[^"\\]++|\\(?s:.)|"(?!""))*+(?:\"\"\")? | '''(?:[^'\\]++|\\(?s:.)|'(?!''))*+(?:''')?
    | "(?:[^"\\\r\n]++|\\\r\n|\\(?s:.))*+"? | '(?:[^'\\\r\n]++|\\\r\n|\\(?s:.))*+'?
"""

UNCUT = Seams("", sys.maxsize)
PARAGRAPHS = Seams(PARAGRAPH, SURE)
AFTER_CLOSING_BRACE = Seams(
    rf"""
    (?=[\r\n/"'`]) (?: //{LINE_REST} | /\*(?s:.*?)(?:\*/|\Z) | `[^`]*+`? | {QUOTED}
    | (?P<seam> {LINE_END}\}}[);]*+{BLANK_LINE} ) )
    """,
    LIKELY,
    CODE_AHEAD,
)
PARAGRAPHS_OF_CODE = Seams(
    rf"""
    (?:\#|//|--(?!\[)){LINE_REST} | /\*(?s:.*?)(?:\*/|\Z) | \[=*+\[(?s:.*?)(?:\]=*+\]|\Z) | {QUOTED}
    | {PARAGRAPH}
    """,
    LIKELY,
    CODE_AHEAD,
)
BEFORE_EQUALS_HEADING = Seams(
    rf"""
    {LINE_START}(?P<fence>-{{4,}}+|\.{{4,}}+|\+{{4,}}+|```)(?s:.*?)(?:[\r\n](?P=fence)|\Z)
    | (?P<seam>{BLANK_LINE}(?==++[ ]))
    """,
    LIKELY,
)
