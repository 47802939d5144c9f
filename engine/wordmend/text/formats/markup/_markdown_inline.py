"""What tools for manuals and notes add to Markdown: attributes, roles, references, tags, TeX.

These work on the mask, in which code is hidden already and a CUT ends each block.
"""

import re

from wordmend.text._mask import BLANK, CUT, HIDE, Stroke, paint, painted
from wordmend.text._regex import lazy_pattern, sparse_pattern
from wordmend.text.formats.markup._options import captions_in_arguments
from wordmend.text.formats.markup.latex import mask_latex

_LINE_START = rf"(?<![^\r\n{CUT}])"
_COMMON = sparse_pattern(
    rf"""
      # An admonition; then an emoji, a role, or the target of a wiki link.
      (?P<cut> {_LINE_START} [ ]*+ (?: :::+ | !!! | \?\?\? ) [ ]*+ \{{?[\w.-]*+\}}? )
    | (?P<hide> (?<!\w) :[a-z][a-z0-9_+-]*+:(?!\w) | \{{[\w:+-]++\}}(?={HIDE})
      | \[\[[^\[\]|]*+[|\]] )
      # A reference or a footnote whose definition is in another section.
    | (?P<blank> \[(?!\^) ) (?=[^\[\]]*+\]\[[^\[\]]*+\])
    | (?P<blank2> \]\[[^\[\]]*+\] | \[\^[^\[\]\s]++\] )
    """,
    marks=":{[]",
    breaks=f"\r\n{CUT}",
)
# Each with the text that it cannot match without.
_RARE = [
    (sign, lazy_pattern(pattern))
    for sign, pattern in {
        ")=": rf"{_LINE_START}[ ]*+(?P<cut>\([^()\r\n{CUT}]++\)=)",  # A MyST target.
        # A citation or a cross-reference. Plainer ones pass for @name.
        "@": rf"(?P<hide>@(?<![\w.]@)(?:ref\([^\s()]*+\)|\{{[^{{}}{CUT}]*+\}}"
        r"|[\w-]++(?:[:#$%&+?~][\w.-]++)++))",
        "(ref:": r"(?P<hide>\(ref:[\w/-]++\))",  # A text reference in bookdown.
        f"{HIDE} (": rf"{HIDE}[ ](?P<hide>\(\w++:[\w:-]++\))",  # An equation's label.
        "[!": rf"{_LINE_START}[ ]*+(?P<cut>\[![\w|-]++\][+-]?)",  # A callout's kind.
        "#": rf"(?P<hide>#(?<![^\s({CUT}]#)[^\W\d][\w/-]*+(?![\w:]))",  # A tag.
        " ^": rf"[ ](?P<blank>\^[A-Za-z0-9-]++)(?![^\r\n{CUT}])",  # A block's id.
        ":: ": rf"(?:{_LINE_START}[ ]*+|(?<=[\[(]))(?P<hide>[\w-]++::)(?=[ ])",  # A field's name.
        "==": rf"(?P<blank>==)(?<![\w=]==)(?=\w)[^={CUT}]++(?<=\S)(?P<blank2>==)",  # Highlighting.
        "#eq:": r"(?P<hide>#eq:[\w/-]++)",
        "++": r"(?P<hide>\+\+(?<![\w+]\+\+)[\w-]++(?:\+[\w-]++)*+\+\+)",  # Keys to press.
        "--8<--": rf"(?P<cut>--8<--[^\r\n{CUT}]*+)",  # A file to include.
        "/// ": rf"{_LINE_START}(?P<cut>///++[ ][\w-]++(?:[ ]\||(?:\r?\n[ ]*+[\w-]++:.*+)*+))",
    }.items()
]
_VALUE = rf"""(?:"[^"{CUT}]{{0,2000}}+"|'[^'{CUT}]{{0,2000}}+'|[^\s{{}}{CUT}]*+)"""
_ATTRIBUTE = rf"(?:[#.=][A-Za-z][\w:.-]*+|[\w:-]++={_VALUE})"
_ATTRIBUTES = lazy_pattern(
    rf"\{{(?<!\{{\{{):?[ ]*+{_ATTRIBUTE}(?:[ \t\r\n,]*+(?:{_ATTRIBUTE}|[\w-]++))*+[ ]*+\}}"
)
_GROUP = rf"\{{(?:[^{{}}{CUT}]|\{{[^{{}}{CUT}]*+\}})*+\}}"
_TEX = lazy_pattern(
    rf"""\\ (?: begin\{{([A-Za-z]++\*?)\}} [^{CUT}]*? (?:\\end\{{\1\}}|(?={CUT})|\Z)
    | [A-Za-z]{{2,}}+ \*? (?:\[[^\[\]{CUT}]*+\]){{0,2}} (?:{_GROUP})++ )""",
    re.VERBOSE,
)

_ROLE = lazy_pattern(r"\{([\w:+-]++)\}\Z")
_LONGEST_ROLE = 40
_TEXT_ROLES = frozenset(
    ["abbr", "del", "dfn", "emphasis", "guilabel", "menuselection", "strong", "u", "underline"]
)
_LINK_ROLES = frozenset(["any", "doc", "download", "numref", "ref", "term"])
_TITLED = lazy_pattern(r"`++([^`<]++)(?<=\s)<[^`<>]*+>`++")


def mask_extensions(mask: str) -> str:
    if "{" in mask:
        mask = _ATTRIBUTES.sub(_attributes, mask)
        mask = _TEX.sub(lambda tex: mask_latex(tex[0]), mask)
    for sign, pattern in _RARE:
        if sign in mask:
            mask = paint(pattern, mask)
    return paint(_COMMON, mask)


def _attributes(match: re.Match[str]) -> str:
    """Captions keep their quotes."""
    source = match[0]
    spans = ((low - 1, high + 1) for low, high in captions_in_arguments(source, 0))
    kept = [(low, high, source[low:high]) for low, high in spans]
    return painted((CUT if kept else BLANK) * len(source), kept)


def role_strokes(twin: str, start: int, end: int) -> list[Stroke]:
    """For a code span after a `}`. There are none unless it is a MyST role that shows its text."""
    if not (role := _ROLE.search(twin, max(start - _LONGEST_ROLE, 0), start)):
        return []
    if role[1] in _TEXT_ROLES:
        low, high = start + 1, end - 1
    elif role[1] in _LINK_ROLES and (titled := _TITLED.fullmatch(twin, start, end)):
        low, high = titled.span(1)
    else:
        return []
    return [(role.start(), low, BLANK), (high, end, BLANK)]
