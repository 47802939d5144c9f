"""C and C++. A `.h` file is read as C++, whose grammar takes nearly all C too."""

import re

from wordmend.text._mask import ascii_twin
from wordmend.text._regex import lazy_pattern
from wordmend.text.formats._format import Format
from wordmend.text.formats._grammar import Grammar, names_among_children, names_in_field
from wordmend.text.formats._seams import AFTER_CLOSING_BRACE

_C = f"""
    (comment) @comment (string_literal) @string (preproc_include path: (_) @skip)
    (preproc_call directive: (_) @_directive argument: (_) @bare
                  (#match? @_directive "(error|warning)$"))
    (preproc_call directive: (_) @_directive argument: (_) @bare
                  (#match? @_directive "pragma$") (#match? @bare "^(region|mark) "))
    (preproc_arg) @scanned (gnu_asm_expression (string_literal) @skip)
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
    {names_in_field("namespace_definition alias_declaration concept_definition")}
    {names_among_children("reference_declarator structured_binding_declarator")}
    {names_among_children("type_parameter_declaration", "type_identifier")}
    {names_in_field("optional_parameter_declaration for_range_loop", "declarator")}
    (function_declarator declarator: (qualified_identifier name: (identifier) @name))
"""
# It also reads the bodies of macros, where `--fix` relies on it to tell a comment from a string.
_LITERALS = r"""(?xs)
      (?P<comment> //[^\r\n]*+ | /\*.*?(?:\*/|\Z) )
    | (?P<skip> (?<!\d) '(?:\\.|[^'\\\r\n])' | <[\w./-]++> )
    | (?P<raw> R (?: (?<!\wR) | (?<=\b[uUL]R) | (?<=\bu8R) )
        "(?P<fence>[^()\\\s]{0,16}+)\( .*? (?:\)(?P=fence)"|\Z) )
    | (?P<string> "(?:\\\r\n|\\.|[^"\\\r\n])*+"? )
"""
_LITERAL = lazy_pattern(_LITERALS)
_MACRO_OR_LITERAL = lazy_pattern(
    _LITERALS
    + r"""
    | [^/'"<R\#]++ | (?P<head> \#[ \t]*+define[ \t]++\w++ (?:\([^()]*+\))? )
      (?P<body> (?: [^\\/"'\r\n]++ | \\\r\n | \\. | /\*.*?(?:\*/|\Z) | //[^\r\n]*+
        | "(?:\\\r\n|\\.|[^"\\\r\n])*+"? | '(?:\\.|[^'\\\r\n])' | [/'] )*+ )
    """
)


def _twin(text: str) -> str:
    """The grammar ends a macro at a block comment, so it is shown other marks in place of each."""
    twin = ascii_twin(text)
    return _MACRO_OR_LITERAL.sub(_whole_macro, twin) if "define" in twin else twin


def _whole_macro(token: re.Match[str]) -> str:
    if not token["head"]:
        return token[0]
    return token["head"] + _LITERAL.sub(_without_block_comment, token["body"])


def _without_block_comment(literal: re.Match[str]) -> str:
    return "@" * len(literal[0]) if "/*" in literal[0] else literal[0]


FORMATS = [
    Format(
        name="c",
        known_as="c .c",
        reader=Grammar("tree_sitter_c", _C, _LITERALS, twin=_twin),
        seams=AFTER_CLOSING_BRACE,
        comments=("/* %s */",),
        is_code=True,
        terms=("c",),
    ),
    Format(
        name="cpp",
        known_as="cpp cuda-cpp .h .cc .cpp .cxx .hh .hpp .hxx",
        reader=Grammar("tree_sitter_cpp", _CPP, _LITERALS, twin=_twin),
        seams=AFTER_CLOSING_BRACE,
        comments=("// %s",),
        is_code=True,
        terms=("c",),
    ),
]
