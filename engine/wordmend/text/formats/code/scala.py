"""Scala."""

from wordmend.text._regex import LINE_REST
from wordmend.text.formats._format import Format
from wordmend.text.formats._grammar import (
    BRACKETED_NAME,
    SLASH_COMMENTS,
    Grammar,
    comment_markup,
    names_among_children,
    names_in_field,
)
from wordmend.text.formats._seams import AFTER_CLOSING_BRACE

_QUERY = rf"""
    [(comment) (block_comment)] @comment [(string) (interpolated_string)] @string
    (interpolation) @field
    (field_expression value: (string) @skip field: (identifier) @_call (#eq? @_call "r"))
    {names_in_field("class_definition object_definition trait_definition enum_definition")}
    {names_in_field("function_definition function_declaration type_definition given_definition")}
    {names_in_field("parameter class_parameter simple_enum_case full_enum_case binding")}
    {names_in_field("val_declaration var_declaration")}
    {names_in_field("val_definition var_definition", "pattern")}
    {names_in_field("lambda_expression", "parameters")}
    {names_among_children("tuple_pattern")}
"""
_MARKUP = rf"""
      (?P<cut> \{{\{{\{{ (?s:.*?) (?:\}}\}}\}}|\Z)
        | //(?:>[ ]using|[ ]?(?:scalafmt|scalafix|scalastyle|format):) {LINE_REST} )
    | (?P<hide> \[\[[^\[\]]*+\]\] | {BRACKETED_NAME} )
"""


FORMATS = [
    Format(
        name="scala",
        known_as="scala .scala .sbt",
        reader=Grammar(
            "tree_sitter_scala",
            _QUERY,
            SLASH_COMMENTS,
            mask=comment_markup(_MARKUP),
            tracks_indents=True,
        ),
        seams=AFTER_CLOSING_BRACE,
        comments=("// %s",),
        is_code=True,
        terms=("java",),
    )
]
