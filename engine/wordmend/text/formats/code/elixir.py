"""Elixir. Its definitions are calls of macros, and its documentation is Markdown."""

import re

from wordmend.text._mask import CUT, paint
from wordmend.text._regex import LINE_REST, lazy_pattern
from wordmend.text.formats._format import Format
from wordmend.text.formats._grammar import HASH_COMMENTS, Grammar
from wordmend.text.formats._seams import PARAGRAPHS_OF_CODE

_QUERY = r"""
    (comment) @comment [(string) (charlist)] @string (interpolation) @field
    (sigil (sigil_name) @_sigil (quoted_content) @bare (#any-of? @_sigil "s" "S" "c" "C"))
    (unary_operator operator: "@" operand: (call target: (identifier) @_attribute
        (arguments [(string) @docstring (sigil (quoted_content) @docstring)]))
        (#any-of? @_attribute "doc" "moduledoc" "typedoc" "shortdoc"))
    (unary_operator operator: "@" operand: (call target: (identifier) @name))
    (call target: (identifier) @_macro
        (arguments . [
            (identifier) @name
            (call target: (identifier) @name)
            (call (arguments (identifier) @name))
            (binary_operator left: (call target: (identifier) @name))
            (binary_operator left: (call (arguments (identifier) @name)))])
        (#match? @_macro "^def(p|macrop?|guardp?|delegate)?$"))
    (call target: (identifier) @_macro (arguments . (alias) @bare)
        (#any-of? @_macro "defmodule" "defprotocol"))
    (binary_operator left: (identifier) @name operator: ["=" "<-"])
    (binary_operator left: (tuple (identifier) @name) operator: ["=" "<-"])
"""
_PRAGMA = lazy_pattern(rf"(?P<cut># ?(?:credo:|coveralls-|sobelow_skip){LINE_REST})")
_LINE = lazy_pattern(r"(?<=[\r\n])([ ]*+)[^\r\n]*+")
_CODE_INDENT = 4
# `a - !b` may also be a call of `a`, and a chain of such takes the parser cubic time.
_AMBIGUOUS = lazy_pattern(r"\w[ ]*+([-+])(?!\1)\s*+[-+!^&@~](?=\s*+\w)")
_MOST_AMBIGUOUS = 100


def _stalls_on(text: str) -> bool:
    return len(_AMBIGUOUS.findall(text)) > _MOST_AMBIGUOUS


def _mask(role: str, source: str) -> str:
    if role != "docstring":
        return paint(_PRAGMA, source) if role == "comment" else source
    # The closing quotes set the margin. What is far past it is an example, and may be a test.
    margin = len(indents[-1]) if (indents := _LINE.findall(source)) else 0

    def without_code(line: re.Match[str]) -> str:
        is_code = len(line[1]) >= margin + _CODE_INDENT or line[0].lstrip().startswith("iex>")
        return CUT * len(line[0]) if is_code else line[0]

    return _LINE.sub(without_code, source)


FORMATS = [
    Format(
        name="elixir",
        known_as="elixir .ex .exs",
        reader=Grammar(
            "tree_sitter_elixir", _QUERY, HASH_COMMENTS, mask=_mask, stalls_on=_stalls_on
        ),
        seams=PARAGRAPHS_OF_CODE,
        comments=("# %s",),
        is_code=True,
    )
]
