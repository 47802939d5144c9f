"""C#, with its XML documentation comments."""

from wordmend.text._regex import LINE_REST
from wordmend.text.formats._format import Format
from wordmend.text.formats._grammar import SLASH_COMMENTS, Grammar, comment_markup, names_in_field
from wordmend.text.formats._seams import AFTER_CLOSING_BRACE

_QUERY = rf"""
    [(comment) (documentation_comment)] @comment (string_literal) @string
    (raw_string_content) @bare (preproc_arg) @scanned
    (verbatim_string_literal (string_literal_content) @bare)
    (interpolated_string_expression) @string (interpolation) @field
    ((interpolated_string_expression) @raw (#match? @raw "^(@|[$]+(@|\"{{3}}))"))
    (preproc_region (preproc_arg) @bare) (preproc_endregion (preproc_arg) @bare)
    (preproc_error (preproc_arg) @bare) (preproc_warning (preproc_arg) @bare)
    (object_creation_expression type: (identifier) @_class (#eq? @_class "Regex")
        arguments: (argument_list . (argument [(string_literal) @skip (_ (_) @skip)])))
    {names_in_field("class_declaration struct_declaration interface_declaration enum_declaration")}
    {names_in_field("record_declaration delegate_declaration enum_member_declaration")}
    {names_in_field("method_declaration local_function_statement property_declaration")}
    {names_in_field("event_declaration variable_declarator parameter parameter_list")}
    {names_in_field("type_parameter catch_declaration declaration_expression declaration_pattern")}
    {names_in_field("parenthesized_variable_designation tuple_element")}
    {names_in_field("foreach_statement", "left")}
    (implicit_parameter) @name
"""
_MARKUP = rf"""
      (?P<cut> <code\b (?s:.*?) (?:</code>|\Z) | //[ ]?(?:ReSharper|dotcover)[ ] {LINE_REST}
        | </?(?:summary|remarks|returns|value|example|description|listheader)> )
    | (?P<hide> <c>[^<]*+</c> | <(?:see|seealso|paramref|typeparamref)\s[^<>]*+(?<=/)>
        | &(?:lt|gt|amp|quot); )
"""


FORMATS = [
    Format(
        name="c#",
        known_as="c# csharp .cs .csx .cake",
        reader=Grammar("tree_sitter_c_sharp", _QUERY, SLASH_COMMENTS, mask=comment_markup(_MARKUP)),
        seams=AFTER_CLOSING_BRACE,
        comments=("// %s",),
        is_code=True,
    )
]
