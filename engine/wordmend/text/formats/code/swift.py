"""Swift."""

from wordmend.text._regex import LINE_REST, lazy_pattern
from wordmend.text.formats._format import Format
from wordmend.text.formats._grammar import (
    SLASH_COMMENTS,
    Grammar,
    comment_markup,
    names_among_children,
)
from wordmend.text.formats._seams import AFTER_CLOSING_BRACE

_QUERY = rf"""
    [(comment) (multiline_comment)] @comment (raw_string_literal) @raw
    [(line_string_literal) (multi_line_string_literal)] @string
    [(interpolated_expression) (raw_str_interpolation)] @field
    (line_string_literal ["\\(" ")"] @field) (multi_line_string_literal ["\\(" ")"] @field)
    (class_declaration declaration_kind: ["class" "struct" "enum" "actor"] name: (_) @name)
    (protocol_declaration name: (type_identifier) @name)
    (typealias_declaration name: (type_identifier) @name)
    (associatedtype_declaration name: (type_identifier) @name)
    {names_among_children("parameter lambda_parameter macro_declaration", "simple_identifier")}
    (type_parameter . (type_identifier) @name)
    (function_declaration name: (simple_identifier) @name)
    (protocol_function_declaration name: (simple_identifier) @name)
    (enum_entry name: (simple_identifier) @name)
    (_ bound_identifier: (simple_identifier) @name)
"""
_MARKUP = rf"""
      (?P<cut> //[ ]?(?:swiftlint:|swiftformat:|swift-[a-z-]++|sourcery:|periphery:) {LINE_REST}
        | -[ ][Pp]arameter[ ]\w++: | (?<=[ ]-[ ])[a-z]\w*+: )
"""

# Operators with no operands take the parser cubic time.
_ONLY_OPERATORS = lazy_pattern(r"(?:[-+*&!<>=^~|?.]{1,3}+\s++){150}")


def _stalls_on(text: str) -> bool:
    return bool(_ONLY_OPERATORS.search(text))


FORMATS = [
    Format(
        name="swift",
        known_as="swift .swift",
        reader=Grammar(
            "tree_sitter_swift",
            _QUERY,
            SLASH_COMMENTS,
            mask=comment_markup(_MARKUP),
            stalls_on=_stalls_on,
        ),
        seams=AFTER_CLOSING_BRACE,
        comments=("// %s",),
        is_code=True,
    )
]
