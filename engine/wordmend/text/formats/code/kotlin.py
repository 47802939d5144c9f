"""Kotlin."""

from wordmend.text._mask import ascii_twin, paint
from wordmend.text._regex import LINE_REST, lazy_pattern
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
    [(line_comment) (block_comment)] @comment (string_literal) @string
    (multiline_string_literal) @raw (interpolation) @field
    (call_expression (identifier) @_call (value_arguments . (value_argument (_) @skip))
                     (#eq? @_call "Regex"))
    (navigation_expression . (_) @skip (identifier) @_call (#eq? @_call "toRegex"))
    ; A test's name may be a sentence in backticks.
    (function_declaration name: (_) @string (#match? @string "^`"))
    {names_in_field("class_declaration object_declaration function_declaration")}
    {names_in_field("type_alias", "type")}
    {names_among_children("variable_declaration parameter enum_entry type_parameter")}
    (class_parameter (identifier) @name . (_)) (catch_block (identifier) @name)
"""
_MARKUP = rf"""
      (?P<cut> //[ ]?(?:noinspection[ ]|ktlint-|language=) {LINE_REST} | @sample[ ]\S++ )
    | (?P<hide> {BRACKETED_NAME} )
"""
_DOLLARS = lazy_pattern(r'(?P<blank>\$(?<![\w$]\$)\$*+)(?=")')


def _twin(text: str) -> str:
    """The grammar knows no dollar signs before a string, as in `$$"costs $5"`."""
    return paint(_DOLLARS, ascii_twin(text))


FORMATS = [
    Format(
        name="kotlin",
        known_as="kotlin .kt .kts",
        reader=Grammar(
            "tree_sitter_kotlin", _QUERY, SLASH_COMMENTS, mask=comment_markup(_MARKUP), twin=_twin
        ),
        seams=AFTER_CLOSING_BRACE,
        comments=("// %s",),
        is_code=True,
        terms=("java",),
    )
]
