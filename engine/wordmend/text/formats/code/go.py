"""Go."""

from wordmend.text.formats._format import Format
from wordmend.text.formats._grammar import SLASH_COMMENTS, Grammar, names_in_field
from wordmend.text.formats._seams import AFTER_CLOSING_BRACE

_QUERY = f"""
    (comment) @comment (interpreted_string_literal) @string (raw_string_literal) @raw
    (import_spec path: (_) @skip) (field_declaration tag: (_) @skip)
    (call_expression function: (selector_expression operand: (identifier) @_package)
                     arguments: (argument_list . (_) @skip) (#eq? @_package "regexp"))
    {names_in_field("function_declaration method_declaration method_elem")}
    {names_in_field("type_spec type_alias type_parameter_declaration var_spec const_spec")}
    {names_in_field("field_declaration parameter_declaration variadic_parameter_declaration")}
    (short_var_declaration left: (expression_list (identifier) @name))
    (range_clause left: (expression_list (identifier) @name))
"""

FORMATS = [
    Format(
        name="go",
        known_as="go .go",
        reader=Grammar("tree_sitter_go", _QUERY, SLASH_COMMENTS),
        seams=AFTER_CLOSING_BRACE,
        comments=("// %s",),
        is_code=True,
        terms=("go",),
    )
]
