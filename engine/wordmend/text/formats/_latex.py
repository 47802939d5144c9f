"""LaTeX: the text and the comments, without mathematics, labels, citations or definitions."""

import re
import unicodedata

from wordmend.text._mask import BLANK, CUT, HIDE, JOIN
from wordmend.text._regex import LINE_REST, lazy_pattern
from wordmend.text._sections import Seams
from wordmend.text.formats._format import Format, prose_reader
from wordmend.text.formats._seams import LIKELY, PARAGRAPH

_ACCENTS = {
    "`": "\u0300", "'": "\u0301", "^": "\u0302", "~": "\u0303", "=": "\u0304", "u": "\u0306",
    ".": "\u0307", '"': "\u0308", "r": "\u030a", "H": "\u030b", "v": "\u030c", "d": "\u0323",
    "c": "\u0327", "k": "\u0328",
}  # fmt: skip
_LETTERS = {"ss": "ß", "ae": "æ", "oe": "œ", "aa": "å", "o": "ø", "l": "ł", "i": "i"}

_NOT_TEXT = """
    algorithmic align alignat array comment displaymath eqnarray equation filecontents flalign
    gather lstlisting math minted multline thebibliography tikzcd tikzpicture [Vv]erbatim
"""
# Commands with no text in any of their arguments, and those with none in the first.
_NO_TEXT = r"""
    [A-Za-z]{0,12}[Cc]ite[a-z]{0,12} (?!href)[A-Za-z]{0,8}ref(?:range)? label bibitem bibliography
    bibliographystyle addbibresource documentclass usepackage RequirePackage input include
    includegraphics includeonly graphicspath lstinputlisting inputminted mintinline url path texttt
    [Gg]ls(?:pl)? ac[slfp]? index [vh]space setlength addtolength setcounter addtocounter
    (?:this)?pagestyle pagenumbering color definecolor geometry [a-z]{1,12}setup [a-z]{1,8}set
    use[a-z]{0,12}(?:theme|library) ensuremath si SI qty unit num rule cline cmidrule newtheorem
    (?:re)?new(?:command|environment) providecommand DeclareMathOperator selectlanguage
"""
_TEXT_AFTER_FIRST = "href textcolor colorbox foreignlanguage parbox scalebox multicolumn multirow"
_BREAKS = "item par title author date caption chapter (?:sub){0,2}(?:section|paragraph) footnote"


def _either(names: str) -> str:
    return f"(?:{'|'.join(names.split())})(?![A-Za-z])\\*?"


_GROUP = r"\{(?:[^{}]|\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*+\})*+\})*+\})*+\}"
_OPTION = r"\[[^\[\]]*+\]"
_TOKEN = lazy_pattern(
    rf"""
      %(?P<comment>[^\r\n]*+)
    | (?P<open>\{{)? \\ (?: (?P<accent>[`'^~=."]|[urHvdck](?![A-Za-z])) [ ]?
            (?: \{{\\?(?P<braced>[A-Za-z])\}} | \\?(?P<bare>[A-Za-z]) )
          | (?P<letter>ss|ae|oe|aa|[oli]) (?![A-Za-z]) (?:\{{\}})? ) (?(open)\}})
    | (?P<join> \\- )
    | (?P<cut> \\begin\{{(?P<name>{_either(_NOT_TEXT)})\}} .*? (?:\\end\{{(?P=name)\}}|\Z)
        | \\begin\{{(?:tabular[x*]?|longtable|minipage|wrapfigure|subfigure)\}}
          (?:{_GROUP}|{_OPTION})*+
        | \\begin{_GROUP} (?:\[(?:[!htbpH]++|[^\[\]=]*+=[^\[\]]*+)\])? | \\end{_GROUP}
        | \\(?:[gex]?def|let|(?:re)?newcommand\*?) \\[A-Za-z@]++ [^{{\r\n]*+ (?:{_GROUP})?
        | \\\\ (?:{_OPTION})? | & | \\{_either(_BREAKS)} )
    | (?P<hide> \$\$.*?(?:\$\$|\Z) | \\\[.*?(?:\\\]|\Z) | \\\(.*?(?:\\\)|\Z)
        | \$ (?:\\.|[^$\\\n]|\n(?![ \t\r]*\n)){{1,2000}}+ \$
        | \\(?:verb\*?|lstinline) (?: {_GROUP} | (?P<bar>[^A-Za-z\s]) [^\r\n]*? (?P=bar) ) )
    | (?P<apart> \\{_either(_NO_TEXT)} (?:{_GROUP}|{_OPTION})*+ )
    | \\multi(?:column|row){_GROUP}{_GROUP} | \\{_either(_TEXT_AFTER_FIRST)} (?:{_OPTION})? {_GROUP}
    | \\[A-Za-z@]++\*? (?:\[[^\[\]=]*+=[^\[\]]*+\])? | \\. | [{{}}~]
    """,
    re.VERBOSE | re.DOTALL,
)
_SEAMS = rf"""
    %{LINE_REST} | \$\$(?s:.*?)(?:\$\$|\Z) | \\\[(?s:.*?)(?:\\\]|\Z)
    | \\begin\{{(?!document)(?P<name>[\w*]++)\}}(?s:.*?)(?:\\end\{{(?P=name)\}}|\Z) | \\.
    | {PARAGRAPH}
"""


def mask_latex(text: str) -> str:
    return _TOKEN.sub(_masked, text)


def _masked(token: re.Match[str]) -> str:
    size = len(token[0])
    if (comment := token["comment"]) is not None:
        is_for_a_tool = comment.lstrip().startswith("!")
        return CUT * size if is_for_a_tool else BLANK + mask_latex(comment.replace("%", BLANK))
    if token["accent"]:
        letter = (token["braced"] or token["bare"]) + _ACCENTS[token["accent"]]
        return unicodedata.normalize("NFC", letter).ljust(size, JOIN)
    if token["letter"]:
        return _LETTERS[token["letter"]].ljust(size, JOIN)
    if token["apart"]:  # A citation sits right against its word.
        return BLANK + HIDE * (size - 1)
    return size * (
        JOIN if token["join"] else CUT if token["cut"] else HIDE if token["hide"] else BLANK
    )


FORMATS = [
    Format(
        name="latex",
        known_as="latex tex plaintex .tex .ltx",
        reader=prose_reader(mask_latex),
        seams=Seams(_SEAMS, LIKELY, closers="]}}}}"),
        comments=("%% %s",),
    )
]
