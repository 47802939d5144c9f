"""The escapes within a line of roff: fonts, special characters, strings and motions."""

import re
import unicodedata

from wordmend.text._mask import BLANK, HIDE, JOIN, spelled
from wordmend.text._regex import lazy_pattern

_NAME = r"(?:\(..|\[[^\[\]\r\n]*+\]|.)"
_ESCAPE = lazy_pattern(
    rf"""\\ (?:
      (?P<font> [fFmM]{_NAME} | s[+-]?(?:\(\d\d|\[[^\[\]]*+\]|\d) )
    | (?P<character> \(.. | \[[^\[\]\r\n]*+\] | \*{_NAME} )
    | (?P<hidden> [n$gkVY][+-]?{_NAME} | [ABCDHLNRSXZbhlovwx]'[^'\r\n]*+' | [e\\] )
    | (?P<unseen> [&%:|^/,)] ) | . | $ )""",
    re.VERBOSE,
)
# What is set in a font of constant width is code.
_CODE = lazy_pattern(r"\\f(?:C|\(C[WRBI]|\[[CV][WRBI]?\])(?:[^\\]|\\[^f])*+")
_ACCENTS = {
    "'": "\u0301",
    "`": "\u0300",
    "^": "\u0302",
    "~": "\u0303",
    ":": "\u0308",
    ",": "\u0327",
}
_CHARACTERS = {"aq": "'", "Aq": "'", "cq": "’", "ss": "ß", "ae": "æ", "oa": "å", "/o": "ø"}
_CHARACTERS |= dict.fromkeys(("dq", 'L"', 'R"'), '"') | {"lq": "“", "rq": "”", "hy": "-"}
_CODE_POINT = lazy_pattern(r"u([0-9A-F]{4})")


def mask_escapes(line: str) -> str:
    if "\\" not in line:
        return line
    return _ESCAPE.sub(_masked, _CODE.sub(lambda code: HIDE * len(code[0]), line))


def _masked(escape: re.Match[str]) -> str:
    line, (start, end), size = escape.string, escape.span(), len(escape[0])
    if name := escape["character"]:
        name = name.removeprefix("*")
        return spelled(_character(name[1:].removesuffix("]")), escape)
    if escape["hidden"]:
        return HIDE * size
    if escape[0] == "\\-":
        return "--"  # A blank would break an address in two.
    if escape[0] == "\\:" and line[start - 1 : start] in ("/", ".", "-"):
        return JOIN * size
    # The letter before may be the end of another escape.
    after_letter = line[start - 1 : start].isalpha() and "\\" not in line[max(start - 3, 0) : start]
    if after_letter and line[end : end + 1].isalpha():
        return (JOIN if escape["unseen"] else HIDE if escape["font"] else BLANK) * size
    return BLANK * size


def _character(name: str) -> str:
    if len(name) == 2 and name[0] in _ACCENTS and name[1].isalpha():
        return unicodedata.normalize("NFC", name[1] + _ACCENTS[name[0]])
    if code := _CODE_POINT.fullmatch(name):
        return chr(int(code[1], 16))
    return _CHARACTERS.get(name, "")
