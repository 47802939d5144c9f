"""Zig."""

from wordmend.text._mask import paint
from wordmend.text._regex import LINE_REST, LINE_START, lazy_pattern
from wordmend.text.formats._format import Format
from wordmend.text.formats._grammar import (
    SLASH_COMMENTS,
    Grammar,
    names_among_children,
    names_in_field,
)
from wordmend.text.formats._seams import AFTER_CLOSING_BRACE

_QUERY = rf"""
    (comment) @comment (string) @string (multiline_string) @bare
    (builtin_function (builtin_identifier) @_call (arguments (string) @skip)
                      (#any-of? @_call "@import" "@embedFile" "@cInclude"))
    {names_in_field("function_declaration parameter container_field")}
    {names_among_children("payload error_set_declaration")}
    (variable_declaration ["const" "var"] . (identifier) @name)
"""
_STRING_LEADER = lazy_pattern(rf"{LINE_START}[ \t]*+(?P<blank>\\\\)")
_PRAGMA = lazy_pattern(rf"(?P<cut>// zig fmt:{LINE_REST})")


def _mask(role: str, source: str) -> str:
    if role == "bare":
        return paint(_STRING_LEADER, source)
    return paint(_PRAGMA, source) if role == "comment" else source


FORMATS = [
    Format(
        name="zig",
        known_as="zig .zig",
        reader=Grammar("tree_sitter_zig", _QUERY, SLASH_COMMENTS, mask=_mask),
        seams=AFTER_CLOSING_BRACE,
        comments=("// %s",),
        is_code=True,
    )
]
