"""C and C++. A `.h` file is read as C++, whose grammar takes nearly all C too."""

from wordmend.text.formats._format import Format
from wordmend.text.formats._grammar import (
    SLASH_COMMENTS,
    Grammar,
    names_among_children,
    names_in_field,
)
from wordmend.text.formats._seams import AFTER_CLOSING_BRACE

_C = f"""
    (comment) @comment (string_literal) @string (preproc_include path: (_) @skip)
    (preproc_arg) @unparsed (gnu_asm_expression (string_literal) @skip)
    {names_in_field("preproc_def preproc_function_def enumerator")}
    (struct_specifier name: (_) @name body: (_)) (union_specifier name: (_) @name body: (_))
    (enum_specifier name: (_) @name body: (_))
    {names_in_field("declaration init_declarator", "declarator")}
    {names_in_field("function_declarator pointer_declarator", "declarator")}
    {names_in_field("array_declarator parameter_declaration", "declarator")}
    {names_in_field("field_declaration type_definition", "declarator")}
"""
_CPP = f"""
    {_C} (raw_string_content) @bare (class_specifier name: (_) @name body: (_))
    {names_in_field("namespace_definition alias_declaration")}
    {names_among_children("reference_declarator")}
    {names_in_field("optional_parameter_declaration", "declarator")}
    (function_declarator declarator: (qualified_identifier name: (identifier) @name))
"""

FORMATS = [
    Format(
        name="c",
        known_as="c .c",
        reader=Grammar("tree_sitter_c", _C, SLASH_COMMENTS),
        seams=AFTER_CLOSING_BRACE,
        comments=("/* %s */",),
        is_code=True,
        terms=("c",),
    ),
    Format(
        name="cpp",
        known_as="cpp cuda-cpp .h .cc .cpp .cxx .hh .hpp .hxx",
        reader=Grammar("tree_sitter_cpp", _CPP, SLASH_COMMENTS),
        seams=AFTER_CLOSING_BRACE,
        comments=("// %s",),
        is_code=True,
        terms=("c",),
    ),
]
