"""Where each format can be cut, so that its sections read as the whole would.

A construct that is not closed runs to the end of its line or of the text, and never fails to match.
"""

from wordmend.text._sections import Seams

# The first is for seams that are sure. The others are likely, and so are used only in large files.
_SMALL, _LARGE = 3000, 48_000

_END = r"(?:\r\n?+|\n)"
_BLANK_LINE = rf"{_END}[ \t]*+{_END}"
_PARAGRAPH = rf"(?P<seam>{_BLANK_LINE}(?=[^\W\d_]))"
_START = r"(?<![^\r\n])"
_REST = r"[^\r\n]*+"
_RAW_HTML = r"""
    <!--(?s:.*?)(?:-->|\Z) | <!\[CDATA\[(?s:.*?)(?:\]\]>|\Z) | <\?(?s:.*?)(?:\?>|\Z)
    | <(?i:(?P<tag>script|style|pre|math|programlisting|screen)(?=[\s>])(?s:.*?)(?:</(?P=tag)|\Z))
"""
_FENCE = r"(?:(?P<ticks{0}>`{{3,}}+)[^`\r\n]*+(?![^\r\n])|(?P<tildes{0}>~{{3,}}+))"
_FENCED = (
    r"(?s:.*?) (?: [\r\n]{1}(?(ticks{0})(?P=ticks{0})`*+|(?P=tildes{0})~*+)[ \t]*+(?![^\r\n])|\Z)"
)
_MARKDOWN = rf"""
    (?=[\r\n`~<+* \t\d-]) (?:
      (?P<seam> {_BLANK_LINE}(?=[^\W\d_]) | {_END}(?=\#{{1,6}}[ ]|[-*][ ][^\W\d_]) )
    | \A(?P<rule>---|\+\+\+)[ \t]*+{_END}(?=\S)(?s:.*?)(?:[\r\n](?:(?P=rule)|\.\.\.)|\Z)
    | {_START} (?: [ ]{{0,1}} {_FENCE.format(1)} {_FENCED.format(1, "[ ]{0,3}")}
      | [ \t]*+ (?:(?:[-*+]|\d++[.)])[ \t]++)*+ {_FENCE.format(2)} {_FENCED.format(2, "[ 	]*+")} )
    | ``++[^`\r\n]*+(?:`(?!`)[^`\r\n]*+)*+`*+ | `[^`\r\n]*+`?
    | {_RAW_HTML} )
"""
_QUOTED = r"""
    \"\"\"(?:[^"\\]++|\\(?s:.)|"(?!""))*+(?:\"\"\")? | '''(?:[^'\\]++|\\(?s:.)|'(?!''))*+(?:''')?
    | "(?:[^"\\\r\n]++|\\\r\n|\\(?s:.))*+"? | '(?:[^'\\\r\n]++|\\\r\n|\\(?s:.))*+'?
"""
_PYTHON = rf"""
    (?=[\r\n\#"']) (?: \#{_REST} | {_QUOTED}
    | (?P<seam> {_BLANK_LINE}(?=(?:[ ]{{4}}|\t)?(?:def[ ]|async[ ]def[ ]|class[ ]|@\w)) ) )
"""
_BRACED = rf"""
    (?=[\r\n/"'`]) (?: //{_REST} | /\*(?s:.*?)(?:\*/|\Z) | `[^`]*+`? | {_QUOTED}
    | (?P<seam> {_END}\}}[);]*+{_BLANK_LINE} ) )
"""
_OTHER_CODE = rf"""
    (?:\#|//|--(?!\[)){_REST} | /\*(?s:.*?)(?:\*/|\Z) | \[=*+\[(?s:.*?)(?:\]=*+\]|\Z) | {_QUOTED}
    | {_PARAGRAPH}
"""
_LATEX = rf"""
    %{_REST} | \$\$(?s:.*?)(?:\$\$|\Z) | \\\[(?s:.*?)(?:\\\]|\Z)
    | \\begin\{{(?!document)(?P<name>[\w*]++)\}}(?s:.*?)(?:\\end\{{(?P=name)\}}|\Z) | \\.
    | {_PARAGRAPH}
"""
_HTML = rf"""{_RAW_HTML} | <[A-Za-z][^<>]*+ | (?P<seam>{_END}[ \t]*+(?=<(?:p|div|h\d|li|tr)\b))"""
_BLOCKS = rf"""
    {_START}(?P<fence>-{{4,}}+|\.{{4,}}+|\+{{4,}}+|```)(?s:.*?)(?:[\r\n](?P=fence)|\Z)
    | (?P<seam>{_BLANK_LINE}(?==++[ ]))
"""

PARAGRAPHS = Seams(_PARAGRAPH, _SMALL)
OTHER_CODE = Seams(_OTHER_CODE, _LARGE)
SEAMS = {
    "rst": PARAGRAPHS,
    "markdown": Seams(_MARKDOWN, _SMALL),
    "python": Seams(_PYTHON, _SMALL),
    "mdx": Seams(_MARKDOWN, _LARGE),
    "latex": Seams(_LATEX, _LARGE),
    "html": Seams(_HTML, _LARGE),
    "commit": Seams(rf"{_START}(?:[\#;][ ]-+[ ]>8|diff[ ]--git|JJ:[ ]ignore-rest)(?s:.*)", _LARGE),
    **dict.fromkeys(("typst", "asciidoc"), Seams(_BLOCKS, _LARGE)),
    **dict.fromkeys("javascript typescript tsx rust go c cpp java".split(), Seams(_BRACED, _LARGE)),
}
