"""Haskell, with Haddock's markup."""

import re

from wordmend.text._mask import BLANK, ascii_twin, painted
from wordmend.text._regex import LINE_END, LINE_REST, LINE_START, lazy_pattern
from wordmend.text.formats._code import Piece
from wordmend.text.formats._format import Format
from wordmend.text.formats._grammar import DASH_COMMENTS, Grammar, comment_markup, names_in_field
from wordmend.text.formats._seams import PARAGRAPHS_OF_CODE

_QUERY = rf"""
    [(comment) (haddock)] @comment (string) @string
    (quasiquote quoter: (_) @_quoter body: (_) @bare
                (#any-of? @_quoter "__i" "fmt" "here" "i" "iii" "r" "s" "str" "text" "trimming"))
    {names_in_field("data_type newtype type_synonym class function bind newtype_constructor")}
    {names_in_field("record prefix gadt_constructor type_family data_family")}
    (pattern_synonym (equation synonym: [(constructor) @name (apply function: (_) @name)]))
    (foreign_import signature: (signature name: (_) @name))
    (bind pattern: (variable) @name) (lambda patterns: (patterns (variable) @name))
    (class_declarations (signature name: (_) @name))
    (field name: (field_name) @name) (function patterns: (patterns (variable) @name))
"""
_MARKUP = rf"""
      (?P<cut> {LINE_START} [ \t]*+ (?:--[ ]?)? (?:prop)? >(?!>) {LINE_REST}
        | (?<=\s) @[ ]*+ {LINE_END} (?s:.*?) (?: \s@[ ]*+(?![^\r\n]) | \Z )
        | \{{-(?:@|[ ]?(?:HLINT|ORMOLU|FOURMOLU)) (?s:.*) | (?<=--[ ]) \$\w++ )
    | (?P<hide> (?<!\w) (?: @[^@\r\n]++@ | '[\w.]++'++ | "[A-Z]\w*+(?:\.\w++)++" ) (?!\w) )
    | (?P<blank> (?<=-[ ]) [|^] | (?<=-) [|^] )
"""
# White space between two backslashes is a gap, which continues a string on another line.
_ESCAPE = r"\\(?:\s++\\|.)"
_GAP = lazy_pattern(_ESCAPE)
_SYMBOLS = r"!\#$%&*+./<=>?@\\^|~:"
# A multiline string, and all else in which a quotation mark may stand.
_TOKEN = lazy_pattern(
    rf"""
      (?P<multiline> \"\"\" (?:[^"\\]++|{_ESCAPE}|"(?!""))*+ (?:\"\"\")? )
    | "(?:[^"\\\r\n]++|{_ESCAPE})*+"? | (?<![\w'])'\\?"'
    | (?P<comment> \{{- ) | (?<![{_SYMBOLS}]) --++ (?![{_SYMBOLS}]) {LINE_REST}
    | \[ (?![edpt]\|) [\w.']++ \| (?:(?!\[[\w.']++\|)(?s:.))*? \|\]
    """,
    re.VERBOSE,
)
_COMMENT_MARK = lazy_pattern(r"\{-|-\}")


def _twin(text: str) -> str:
    """The grammar knows no multiline strings, so it is shown each as an ordinary one."""
    twin, strokes, at = ascii_twin(text), [], 0
    if '"""' not in twin:
        return twin
    while token := _TOKEN.search(twin, at):
        start, at = token.span()
        if token["multiline"]:
            strokes.append((start, at, '"'.ljust(at - start - 1) + '"'))
        elif token["comment"]:
            at = _comment_end(twin, start)
    return painted(twin, strokes)


def _comment_end(text: str, start: int) -> int:
    depth = 0
    for mark in _COMMENT_MARK.finditer(text, start):
        depth += 1 if mark[0] == "{-" else -1
        if not depth:
            return mark.end()
    return len(text)


def _without_gaps(text: str, pieces: list[Piece]) -> tuple[str, list[Piece]]:
    """The backslash that ends a gap would make an escape of the next word's first letter."""
    gaps = (
        (*escape.span(), BLANK)
        for start, end, role in pieces
        if role == "string"
        for escape in _GAP.finditer(text, start, end)
        if len(escape[0]) > 2
    )
    return painted(text, gaps), pieces


FORMATS = [
    Format(
        name="haskell",
        known_as="haskell .hs",
        reader=Grammar(
            "tree_sitter_haskell",
            _QUERY,
            DASH_COMMENTS,
            mask=comment_markup(_MARKUP),
            adjust=_without_gaps,
            twin=_twin,
            tracks_indents=True,
        ),
        seams=PARAGRAPHS_OF_CODE._replace(containers=("declarations",)),
        comments=("-- %s",),
        is_code=True,
    )
]
