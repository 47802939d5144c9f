"""LaTeX and Sweave: text, comments and visible arguments, without symbols, keys or definitions."""

import re
import unicodedata
from collections.abc import Iterator
from functools import lru_cache, partial

from wordmend.text._guard import Guard
from wordmend.text._mask import BLANK, CUT, HIDE, JOIN, painted
from wordmend.text._passages import Passage
from wordmend.text._regex import LINE_END, LINE_REST, LINE_START, lazy_pattern
from wordmend.text._sections import Seams
from wordmend.text.formats._format import Format
from wordmend.text.formats._protection import around
from wordmend.text.formats._seams import LIKELY, PARAGRAPH
from wordmend.text.formats.markup._babel import (
    declared_in_latex,
    uses_shorthands,
    without_shorthands,
)
from wordmend.text.formats.markup._latex_figures import words_within
from wordmend.text.formats.markup._latex_keys import without_keys
from wordmend.text.formats.markup._latex_names import (
    BREAKS,
    DECLARATIONS,
    GROUP,
    LAYOUTS,
    LISTINGS,
    NO_TEXT,
    NOT_TEXT,
    OPTION,
    SHOWN_KEYS,
    SIGNATURES,
    Signature,
    either,
)
from wordmend.text.formats.markup._options import (
    Span,
    captions_in_arguments,
    commented_options,
    read_captions,
)
from wordmend.text.formats.markup._parts import Part, read_with_parts

_ACCENTS = {
    "`": "\u0300", "'": "\u0301", "^": "\u0302", "~": "\u0303", "=": "\u0304", "u": "\u0306",
    ".": "\u0307", '"': "\u0308", "r": "\u030a", "H": "\u030b", "v": "\u030c", "d": "\u0323",
    "c": "\u0327", "k": "\u0328",
}  # fmt: skip
_LETTERS = {"ss": "ß", "ae": "æ", "oe": "œ", "aa": "å", "o": "ø", "l": "ł", "i": "i"}

_SETTINGS = rf"\[(?:[^\[\]{{}}]|{GROUP})*+\]"
_TOKEN = lazy_pattern(
    rf"""
      %(?P<comment>[^\r\n]*+)
    | (?P<open>\{{)? \\ (?: (?P<accent>[`'^~=."]|[urHvdck](?![A-Za-z])) [ ]?
            (?: \{{\\?(?P<braced>[A-Za-z])\}} | \\?(?P<bare>[A-Za-z]) )
          | (?P<letter>ss|ae|oe|aa|[oli]) (?![A-Za-z]) (?:\{{\}})? ) (?(open)\}})
    | (?P<join> \\- )
    | \\begin\{{(?P<listing>{either(LISTINGS)})\}} (?P<settings>(?:{_SETTINGS}|{GROUP})*+)
      (?P<code>.*?) (?:\\end\{{(?P=listing)\}}|\Z)
    | (?P<cut> \\begin\{{(?P<name>{either(NOT_TEXT)})\}} .*? (?:\\end\{{(?P=name)\}}|\Z)
        | \\begin\{{{either(LAYOUTS)}\}} (?:{GROUP}|{OPTION})*+
        | \\begin{GROUP} (?:\[(?:[!htbpH]++|[^\[\]=]*+=[^\[\]]*+)\])? | \\end{GROUP}
        | \\(?:[gex]?def|let|(?:re)?newcommand\*?) \\[A-Za-z@]++ [^{{\r\n]*+ (?:{GROUP})?
        | \\\\ (?:{OPTION})? | & | \\{either(BREAKS)} )
    | (?P<hide> (?P<formula> \$\$.*?(?:\$\$|\Z) | \\\[.*?(?:\\\]|\Z) | \\\(.*?(?:\\\)|\Z)
          | \$ (?:\\.|[^$\\\n]|\n(?![ \t\r]*\n)){{1,2000}}+ \$ )
        | \\(?: verb\*? | (?:Verb\*?|lstinline) (?:{OPTION})?+
              | mint(?:inline)? (?:{OPTION})? {GROUP} )
          (?: {GROUP} | (?P<bar>[^A-Za-z\s]) [^\r\n]*? (?P=bar) ) )
    | \\(?P<command>{either(" ".join(SIGNATURES))})
    | (?P<apart> \\{either(NO_TEXT)} (?:{GROUP}|{OPTION})*+ )
    | (?P<symbol> \\(?!{either(DECLARATIONS)}) [A-Za-z@]++ (?: \{{\}} | (?![*{{\[]) ) )
    | \\[A-Za-z@]++\*? (?:\[[^\[\]=]*+=[^\[\]]*+\])? | \\. | [{{}}~]
    """,
    re.VERBOSE | re.DOTALL,
)
_ARGUMENT = lazy_pattern(rf"[ \t]*+(?:%?{LINE_END}[ \t]*+)?({GROUP}|{OPTION})")
_PAIR = lazy_pattern(
    rf"(?<![\w-]){either(SHOWN_KEYS)}\s*+=\s*+((?:[^,{{}}]|{GROUP})*+)|%{LINE_REST}|{GROUP}"
)
_LANGUAGE = lazy_pattern(r"language\s*+=\s*+\{?(?:\[\w*+\])?([\w+#]++)|\{([\w+#-]++)\}\Z")
_R_LISTINGS = ("Sinput", "Scode")
# A chunk ends at `@`, or where the next one starts.
_CHUNK_START = r"[ \t]*+<<[^\r\n]*?>>="
_CHUNK = rf"""{LINE_START} (?P<head>{_CHUNK_START}{LINE_REST})
    (?P<chunk>(?:{LINE_END}(?![ \t]*+@(?!\S)|{_CHUNK_START}){LINE_REST})*+)
    (?:{LINE_END}[ \t]*+@)?"""
_CHUNKS = lazy_pattern(_CHUNK, re.VERBOSE)
_ENGINE = lazy_pattern(r"""engine\s*+=\s*+["']?(\w++)""")
_SEAMS = rf"""
    %{LINE_REST} | \$\$(?s:.*?)(?:\$\$|\Z) | \\\[(?s:.*?)(?:\\\]|\Z)
    | \\begin\{{(?!document)(?P<name>[\w*]++)\}}(?s:.*?)(?:\\end\{{(?P=name)\}}|\Z) | \\.
    | {PARAGRAPH}
"""

_OPEN_ARGUMENT = lazy_pattern(r"(?:\\([A-Za-z@]+)\*?(?:\[[^\]]*\])?|\})[{\[][^{}\[\]]*\Z")
_TAKES_TEXT = lazy_pattern(
    r"emph|text(?:bf|it|sc|sl)|(?:sub)*(?:section|paragraph)|chapter|caption|title|footnote"
)


def _read(text: str, guard: Guard, *, has_shorthands: bool = False) -> Iterator[Passage]:
    parts: list[Part] = []
    labels: list[Span] = []
    mask, keys = without_keys(text, mask_latex(text, parts, labels))
    mask = without_shorthands(mask) if has_shorthands else mask
    return read_with_parts(mask, parts, guard, [*keys, *read_captions(text, labels, mask_latex)])


def _read_sweave(text: str, guard: Guard) -> Iterator[Passage]:
    chunks, parts, captions = list(_CHUNKS.finditer(text)), [], []
    for chunk in chunks:
        code, start, engine = chunk["chunk"], chunk.start("chunk"), _ENGINE.search(chunk["head"])
        skipped, spans = commented_options(code, start)
        captions += [*captions_in_arguments(chunk["head"], chunk.start()), *spans]
        parts.append(Part(start + skipped, code[skipped:], engine[1] if engine else "r"))
    latex = painted(text, ((*chunk.span(), CUT) for chunk in chunks))
    mask, keys = without_keys(latex, mask_latex(latex, parts, captions))
    apart = [*keys, *read_captions(text, captions, mask_latex)]
    return read_with_parts(mask, sorted(parts), guard, apart)


def mask_latex(
    text: str, listings: list[Part] | None = None, labels: list[Span] | None = None
) -> str:
    """The code that it paints over is added to `listings`, and the words in figures to `labels`."""
    pieces: list[str] = []
    done = 0
    while token := _TOKEN.search(text, done):
        if token["command"]:
            mask = _command(token)
        elif token["listing"]:
            mask = _listing(token, [] if listings is None else listings)
        else:
            mask = _masked(token)
            if labels is not None and (token["name"] or token["formula"]) and "{" in token[0]:
                labels += words_within(text, *token.span(), token["name"] or "")
        pieces += (text[done : token.start()], mask)
        done = token.start() + len(mask)
    return "".join(pieces) + text[done:]


def _listing(token: re.Match[str], listings: list[Part]) -> str:
    name, settings = token["listing"].rstrip("*"), token["settings"]
    if named := _LANGUAGE.search(settings):
        language = named[1] or named[2]
    else:  # minted defines `pythoncode` and the like.
        language = "r" if name in _R_LISTINGS else name[:-4] if name.endswith("code") else ""
    listings.append(Part(token.start("code"), token["code"], language))
    head = CUT * (token.start("settings") - token.start()) + _pairs(settings[:-1].replace("[", CUT))
    return head.ljust(len(token[0]), CUT)


def _command(token: re.Match[str]) -> str:
    """The mask of a command, and of as many arguments as its signature names."""
    text, at, signature = token.string, token.end(), _signature(token["command"])
    pieces, left = [BLANK * len(token[0])], signature.groups
    while argument := _ARGUMENT.match(text, at):
        is_option = argument[1][0] == "["
        if not left:
            goes_on = signature.repeats or (is_option and signature.options != "t")
            if not goes_on or argument.start(1) > at:
                break
        kind = signature.options if is_option else (left or signature.groups)[0]
        left = left if is_option else left[1:]
        inner = argument[1][1:-1]
        if kind == "t":
            shown = CUT + mask_latex(inner) + CUT
        else:
            shown = BLANK + (_pairs(inner) if kind == "p" else HIDE * len(inner)) + BLANK
        pieces.append(shown.rjust(len(argument[0])))
        at = argument.end()
    return "".join(pieces)


@lru_cache(maxsize=200)
def _signature(command: str) -> Signature:
    return next(
        signature for names, signature in SIGNATURES.items() if re.fullmatch(either(names), command)
    )


def _pairs(source: str) -> str:
    values = ((*pair.span(1), mask_latex(pair[1])) for pair in _PAIR.finditer(source) if pair[1])
    return painted(CUT * len(source), values)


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
    if token["apart"] or token["symbol"]:  # A citation sits right against its word.
        return BLANK + HIDE * (size - 1)
    return size * (
        JOIN if token["join"] else CUT if token["cut"] else HIDE if token["hide"] else BLANK
    )


def protect_arguments(text: str, start: int, end: int) -> str | None:
    """An argument may be a key or a name, unless its macro is known to take text."""
    argument = _OPEN_ARGUMENT.search(around(text, start, end).before)
    if argument and not _TAKES_TEXT.fullmatch(argument[1] or ""):
        return "in a macro's argument"
    return None


_LATEX: Format = Format(
    name="latex",
    known_as="latex tex plaintex .tex .ltx",
    reader=_read,
    seams=Seams(_SEAMS, LIKELY, closers="]}}}}"),
    comments=("%% %s",),
    for_text=lambda text: _WITH_SHORTHANDS if uses_shorthands(text) else None,
    declares=declared_in_latex,
    is_fixable=True,
    protects=protect_arguments,
)
_WITH_SHORTHANDS: Format = _LATEX._replace(
    name="latex with shorthands", reader=partial(_read, has_shorthands=True)
)
FORMATS = [
    _LATEX,
    Format(
        name="sweave",
        known_as="sweave rsweave rnoweb knitr .rnw .snw",
        reader=_read_sweave,
        seams=Seams(f"{_CHUNK} | {_SEAMS}", LIKELY, closers="]}}}}"),
        comments=("%% %s",),
        declares=declared_in_latex,
        is_fixable=True,
        protects=protect_arguments,
    ),
]
