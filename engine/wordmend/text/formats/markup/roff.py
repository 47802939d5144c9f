"""Manual pages, in roff with the man or mdoc macros: text and comments, without the synopsis."""

import re
from collections.abc import Iterator

from wordmend.text._guard import Guard
from wordmend.text._mask import BLANK, CUT, HIDE, paint
from wordmend.text._passages import Passage
from wordmend.text._regex import LINE_END, LINE_REST, LINE_START, lazy_pattern
from wordmend.text._sections import Seams
from wordmend.text.formats._format import Format
from wordmend.text.formats._protection import around, line_around
from wordmend.text.formats._seams import SURE
from wordmend.text.formats.markup._parts import Part, read_with_parts
from wordmend.text.formats.markup._roff_escapes import mask_escapes

_CALL = r"[.'][ \t]*+"

# In another font, or the tag of a paragraph: most likely something to type.
_IN_LITERAL = lazy_pattern(r"\\f(?![RP1]|\[[RP]?\])(?:(?!\\f)[^\n])*\Z|\.T[PQ]\b.*\n.*\Z")


def _until(macros: str) -> str:
    """The lines before one of these macros, or before the next section."""
    return rf"{LINE_REST}(?:{LINE_END}(?!{_CALL}(?:{macros}|S[Hh])(?!\w)){LINE_REST})*+"


_BLOCK = rf"""
    {LINE_START} {_CALL} (?:
        (?:EX|nf|Vb|Bd(?=[^\r\n]*-(?:literal|unfilled))) (?!\w) {LINE_REST}
        (?P<code>{_until("EE|fi|Ve|Ed")})
      | (?:de|am|ig)[1i]? (?!\w) {_until("[.]")} | (?:EQ|PS) (?!\w) {_until("EN|PE")}
      | S[Hh] [ \t]++ "?(?i:synopsis) {_until("S[Hh]")}
      # The names of a page, and the format of a table.
      | SH [ \t]++ "?NAME"? [ \t]*+ {LINE_END} (?!{_CALL}) [^\r\n]*? [ ]\\?-[ ]
      | T[S&] (?:{LINE_END}(?!{_CALL}){LINE_REST}(?<!\.))*+ (?:{LINE_END}(?!{_CALL}){LINE_REST})? )
"""
_BLOCKS = lazy_pattern(_BLOCK, re.VERBOSE)
_LINE = lazy_pattern(
    rf"""(?: {LINE_START} (?P<call>{_CALL}(?P<macro>[^\s\\]*+)) | (?=[^\r\n]) )
    (?P<rest> (?(call) (?:[^\\\r\n]|\\{LINE_END}|\\[^"\#]|\\\Z)*+
      | (?:[^\\\r\n]|\\(?!["\#])[^\r\n]?)*+ ) )
    (?: \\["\#] (?P<comment>{LINE_REST}) )?""",
    re.VERBOSE,
)
_CONTROL_LINE = lazy_pattern(rf"{LINE_START}[.']{LINE_REST}")
_WORD = lazy_pattern(r"\S++")
# An option, another page, and the marks of a table's cell.
_NOT_WORDS = lazy_pattern(
    r"""(?<![\w.:-]) (?P<hide> [\w.:-]++ [ ]{0,6}+ \([0-9][a-z]{0,6}\) | -[-\w]++ )
    | (?P<cut> \t | \bT[{}] )""",
    re.VERBOSE,
)
_OPTION = lazy_pattern(r"(?<![^\s\[|(\"])(?:\\f\w|\\f\[\w*+\]|\\[&%]){0,3}+\\-(?:\\-|[\w-])++")

_FONTS = frozenset(["B", "BI", "BR", "I", "IB", "IR", "RB", "RI", "SB", "SM"])
_HEADINGS = frozenset(["SH", "SS", "IP"])
# In mdoc, a macro holds until the next one on its line.
_MDOC_BREAKS = frozenset(["D1", "It", "Nd", "Sh", "Ss"])
_MDOC_TEXT = _MDOC_BREAKS | frozenset(
    [
        "Ac",
        "Ao",
        "Bc",
        "Bo",
        "Bq",
        "Brq",
        "Dc",
        "Do",
        "Dq",
        "Em",
        "No",
        "Ns",
        "Pc",
        "Pf",
        "Po",
        "Pq",
        "Qc",
        "Qo",
        "Qq",
        "Sc",
        "So",
        "Sq",
        "Sx",
        "Sy",
        "Ta",
        "Xc",
        "Xo",
    ]
)
_MDOC_CODE = frozenset(
    [
        "Ad",
        "An",
        "Ap",
        "Aq",
        "Ar",
        "At",
        "Bsx",
        "Bx",
        "Cd",
        "Cm",
        "Dv",
        "Dx",
        "Er",
        "Ev",
        "Fa",
        "Fc",
        "Fl",
        "Fn",
        "Fo",
        "Ft",
        "Fx",
        "Ic",
        "In",
        "Lb",
        "Li",
        "Lk",
        "Ms",
        "Mt",
        "Nm",
        "Nx",
        "Oc",
        "Oo",
        "Op",
        "Ox",
        "Pa",
        "Ql",
        "St",
        "Tn",
        "Ux",
        "Va",
        "Vt",
        "Xr",
    ]
)
_SEAMS = rf"{_BLOCK} | (?P<seam>{LINE_END}(?=\.(?:S[HhSs]|[LPT]?P|Pp|It)\s))"


def _read(text: str, guard: Guard) -> Iterator[Passage]:
    parts: list[Part] = []

    def without_block(block: re.Match[str]) -> str:
        if code := block["code"]:
            code = _CONTROL_LINE.sub(lambda line: BLANK * len(line[0]), code)
            parts.append(Part(block.start("code"), mask_escapes(code)))
        return CUT * len(block[0])

    mask = _LINE.sub(_masked, _BLOCKS.sub(without_block, text))
    return read_with_parts(paint(_NOT_WORDS, mask), parts, guard)


def _masked(line: re.Match[str]) -> str:
    macro, size = line["macro"], len(line["call"] or "")
    rest = mask_escapes(_OPTION.sub(lambda option: HIDE * len(option[0]), line["rest"]))
    if macro is None:
        mask = rest
    elif macro in _FONTS or macro in _HEADINGS:
        rest = rest.replace('"', BLANK)
        mask = BLANK * size + rest if macro in _FONTS else CUT * size + rest
    elif macro in _MDOC_TEXT or macro in _MDOC_CODE:
        # Even alone, a macro such as `.Nm` stands for a word.
        fill = CUT if macro in _MDOC_BREAKS else HIDE if macro in _MDOC_CODE else BLANK
        mask = fill * size + _mdoc_arguments(macro, rest)
    else:
        mask = (CUT if macro else BLANK) * (size + len(rest))
    if (comment := line["comment"]) is None:
        return mask
    is_markup = comment.lstrip().startswith((".", "-*-", "$"))
    return mask + BLANK * 2 + (CUT * len(comment) if is_markup else mask_escapes(comment))


def _mdoc_arguments(macro: str, arguments: str) -> str:
    is_text = macro in _MDOC_TEXT

    def masked(word: re.Match[str]) -> str:
        nonlocal is_text
        if word[0] in _MDOC_TEXT or word[0] in _MDOC_CODE:
            is_text = word[0] in _MDOC_TEXT
            return BLANK * len(word[0])
        return word[0] if is_text else HIDE * len(word[0])

    return _WORD.sub(masked, arguments)


def _protect(text: str, start: int, end: int) -> str | None:
    is_request = line_around(text, start, end).startswith((".", "'"))
    is_literal = _IN_LITERAL.search(around(text, start, end).before)
    return "in a request or a literal" if is_request or is_literal else None


FORMATS = [
    Format(
        name="roff",
        known_as="roff groff nroff troff mdoc .roff .mdoc",
        reader=_read,
        seams=Seams(_SEAMS, SURE),
        comments=('.\\" %s',),
        is_fixable=True,
        protects=_protect,
    )
]
