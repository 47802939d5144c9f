"""Haskell, with Haddock's markup."""

from wordmend.text._regex import LINE_END, LINE_REST, LINE_START
from wordmend.text.formats._format import Format
from wordmend.text.formats._grammar import DASH_COMMENTS, Grammar, comment_markup, names_in_field
from wordmend.text.formats._seams import PARAGRAPHS_OF_CODE

_QUERY = rf"""
    [(comment) (haddock)] @comment (string) @string
    {names_in_field("data_type newtype type_synonym class function bind newtype_constructor")}
    {names_in_field("record prefix gadt_constructor")}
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


FORMATS = [
    Format(
        name="haskell",
        known_as="haskell .hs",
        reader=Grammar(
            "tree_sitter_haskell",
            _QUERY,
            DASH_COMMENTS,
            mask=comment_markup(_MARKUP),
            tracks_indents=True,
        ),
        seams=PARAGRAPHS_OF_CODE._replace(containers=("declarations",)),
        comments=("-- %s",),
        is_code=True,
    )
]
