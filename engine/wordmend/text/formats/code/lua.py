"""Lua."""

from wordmend.text.formats._format import Format
from wordmend.text.formats._grammar import DASH_COMMENTS, Grammar, names_in_field
from wordmend.text.formats._seams import PARAGRAPHS_OF_CODE

_QUERY = f"""
    (comment) @comment (string) @string
    (function_call name: (identifier) @_call arguments: (arguments (string) @skip)
                   (#eq? @_call "require"))
    {names_in_field("function_declaration parameters field for_numeric_clause")}
    (function_declaration name: (dot_index_expression field: (_) @name))
    (function_declaration name: (method_index_expression method: (_) @name))
    (variable_declaration (variable_list name: (_) @name))
    (variable_declaration (assignment_statement (variable_list name: (_) @name)))
    (for_generic_clause (variable_list name: (_) @name))
"""

FORMATS = [
    Format(
        name="lua",
        known_as="lua .lua",
        reader=Grammar("tree_sitter_lua", _QUERY, DASH_COMMENTS),
        seams=PARAGRAPHS_OF_CODE,
        comments=("-- %s",),
        is_code=True,
        terms=("lua",),
    )
]
