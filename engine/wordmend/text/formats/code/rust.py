"""Rust."""

from wordmend.text.formats._format import Format
from wordmend.text.formats._grammar import (
    SLASH_COMMENTS,
    Grammar,
    names_among_children,
    names_in_field,
)
from wordmend.text.formats._seams import AFTER_CLOSING_BRACE

_QUERY = f"""
    [(line_comment) (block_comment)] @comment (string_literal) @string (raw_string_literal) @raw
    (call_expression function: (_) @_call arguments: (arguments . (_) @skip)
                     (#eq? @_call "Regex::new"))
    {names_in_field("function_item function_signature_item struct_item")}
    {names_in_field("enum_item union_item trait_item")}
    {names_in_field("type_item mod_item const_item static_item enum_variant field_declaration")}
    {names_in_field("macro_definition associated_type type_parameter const_parameter")}
    {names_in_field("let_declaration parameter for_expression", "pattern")}
    {names_among_children("closure_parameters tuple_pattern")}
"""

FORMATS = [
    Format(
        name="rust",
        known_as="rust .rs",
        reader=Grammar("tree_sitter_rust", _QUERY, SLASH_COMMENTS),
        seams=AFTER_CLOSING_BRACE,
        comments=("// %s",),
        is_code=True,
        terms=("rust",),
    )
]
