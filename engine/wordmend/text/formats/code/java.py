"""Java."""

from wordmend.text.formats._format import Format
from wordmend.text.formats._grammar import (
    SLASH_COMMENTS,
    Grammar,
    names_among_children,
    names_in_field,
)
from wordmend.text.formats._seams import AFTER_CLOSING_BRACE

_QUERY = f"""
    [(line_comment) (block_comment)] @comment (string_literal) @string
    (method_invocation object: (identifier) @_class arguments: (argument_list . (_) @skip)
                       (#eq? @_class "Pattern"))
    {names_in_field("class_declaration interface_declaration enum_declaration record_declaration")}
    {names_in_field("method_declaration variable_declarator")}
    {names_in_field("formal_parameter catch_formal_parameter")}
    {names_in_field("enum_constant enhanced_for_statement annotation_type_declaration")}
    {names_in_field("annotation_type_element_declaration instanceof_expression resource")}
    {names_in_field("lambda_expression", "parameters")}
    {names_among_children("inferred_parameters type_pattern record_pattern_component")}
    {names_among_children("type_parameter", "type_identifier")}
"""

FORMATS = [
    Format(
        name="java",
        known_as="java .java",
        reader=Grammar("tree_sitter_java", _QUERY, SLASH_COMMENTS),
        seams=AFTER_CLOSING_BRACE,
        comments=("// %s",),
        is_code=True,
        terms=("java",),
    )
]
