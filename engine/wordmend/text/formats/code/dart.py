"""Dart."""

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
    [(comment) (documentation_comment)] @comment (string_literal) @string
    (template_substitution) @field (uri (string_literal) @skip)
    ((identifier) @_call . (selector (argument_part (arguments . (argument (_) @skip))))
     (#eq? @_call "RegExp"))
    {names_in_field("class_definition enum_declaration enum_constant extension_declaration")}
    {names_in_field("function_signature getter_signature setter_signature for_loop_parts")}
    {names_in_field("initialized_variable_definition")}
    {names_in_field("extension_type_declaration")}
    {names_among_children("mixin_declaration formal_parameter representation_declaration")}
    {names_among_children("catch_parameters variable_pattern")}
    (constructor_signature "." . (identifier) @name)
    (constant_constructor_signature "." . (identifier) @name)
    (factory_constructor_signature "." . (identifier) @name)
    (redirecting_factory_constructor_signature "." . (identifier) @name)
    (pattern_variable_declaration (_ (constant_pattern (identifier) @name)))
    (type_parameter . (type_identifier) @name)
    (initialized_identifier . (identifier) @name) (static_final_declaration . (identifier) @name)
    (type_alias . (type_identifier) @name)
"""
_MARKUP = rf"""
      (?P<cut> //[ ]?(?:ignore(?:_for_file)?:|coverage:|@dart\b|dart[ ]format[ ]) {LINE_REST} )
    | (?P<hide> {BRACKETED_NAME} )
"""


FORMATS = [
    Format(
        name="dart",
        known_as="dart .dart",
        reader=Grammar("tree_sitter_dart", _QUERY, SLASH_COMMENTS, mask=comment_markup(_MARKUP)),
        seams=AFTER_CLOSING_BRACE,
        comments=("// %s",),
        is_code=True,
    )
]
