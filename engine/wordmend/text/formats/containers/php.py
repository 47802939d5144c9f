"""PHP: a file of code alone, or a page of HTML with code in it."""

from collections.abc import Iterator

from wordmend.text._guard import Guard
from wordmend.text._mask import HIDE, Stroke, painted
from wordmend.text._passages import Passage
from wordmend.text._regex import lazy_pattern
from wordmend.text.formats._format import Format
from wordmend.text.formats._grammar import SLASH_COMMENTS, Grammar, names_in_field
from wordmend.text.formats._nesting import in_order, read_part
from wordmend.text.formats._seams import AFTER_CLOSING_BRACE, UNCUT
from wordmend.text.formats.containers._template_parts import blanked
from wordmend.text.formats.containers.pages import HTML
from wordmend.text.formats.markup.html import XML

__all__ = ["FORMATS", "PHP", "php_format"]

_FIELDS = """[(variable_name) (dynamic_variable_name) (member_access_expression)
    (nullsafe_member_access_expression) (subscript_expression) (member_call_expression)
    (function_call_expression) "{" "}"]"""
_QUERY = f"""
    (comment) @comment [(string) (encapsed_string)] @string [(heredoc_body) (nowdoc_body)] @bare
    (encapsed_string {_FIELDS} @field) (heredoc_body {_FIELDS} @field)
    (heredoc_body (escape_sequence) @field)
    (include_expression (_) @skip) (include_once_expression (_) @skip)
    (require_expression (_) @skip) (require_once_expression (_) @skip)
    (subscript_expression (_) . [(string) (encapsed_string)] @skip)
    (function_call_expression function: (name) @_call
        arguments: (arguments . (argument (_) @skip)) (#match? @_call "^preg_"))
    {names_in_field("class_declaration interface_declaration trait_declaration enum_declaration")}
    {names_in_field("function_definition method_declaration enum_case")}
    (const_element . (name) @name)
    (simple_parameter name: (variable_name (name) @name))
    (variadic_parameter name: (variable_name (name) @name))
    (property_promotion_parameter name: (variable_name (name) @name))
    (property_element name: (variable_name (name) @name))
    (static_variable_declaration name: (variable_name (name) @name))
    (catch_clause name: (variable_name (name) @name))
    (assignment_expression left: (variable_name (name) @name))
    (foreach_statement "as" . (variable_name (name) @name))
    (pair (variable_name (name) @name)) (list_literal (variable_name (name) @name))
"""
# `?>` ends a line comment, but not a string or a block comment.
_BLOCK = lazy_pattern(
    r"""(?xs) <\?(?: (?i:php)\b | (?P<echo>=) | (?=\s) ) (?P<code> (?:
        [^?'"/\#<]++ | '(?:[^'\\]++|\\.)*+'? | "(?:[^"\\]++|\\.)*+"? | /\*.*?(?:\*/|\Z)
      | (?://|\#(?!\[)) (?:[^\r\n?]++|\?(?!>))*+
      | <<<[ \t]*+["']?(?P<label>\w++) .*? (?:[\r\n][ \t]*+(?P=label)\b|\Z) | (?!\?>). )*+ )
    (?P<close>\?>)?"""
)
_PRINTS = lazy_pattern(r"\s*+(?:echo|print)\b")


def php_format(text: str) -> Format:
    """Only code alone can be cut, since a later section does not start with `<?php`."""
    is_code = text.lstrip("\ufeff").startswith(("<?php", "#!")) or "<" not in text
    if is_code and "?>" not in text:
        return PHP
    blocks = list(_BLOCK.finditer(text))
    return _PAGE._replace(comments=PHP.comments) if blocks and not blocks[-1]["close"] else _PAGE


def _read_page(text: str, guard: Guard) -> Iterator[Passage]:
    """The blocks are parsed as one program, because a loop may start in one and end in another."""
    page: list[Stroke] = []
    code, done = [], 0
    for block in _BLOCK.finditer(text):
        start, end = block.span()
        is_in_word = text[start - 1 : start].isalpha() and text[end : end + 1].isalpha()
        is_shown = block["echo"] or is_in_word or _PRINTS.match(block["code"])
        page.append((start, end, HIDE if is_shown else " "))
        code += [
            blanked(text[done : block.start("code")]),
            block["code"],
            "\n;" if block["close"] else "",
        ]
        done = end
    return in_order(
        read_part(painted(text, page), 0, HTML, guard), read_part("".join(code), 0, PHP, guard)
    )


PHP = Format(
    name="php",
    known_as="php .php .phtml",
    reader=Grammar("tree_sitter_php", _QUERY, SLASH_COMMENTS, "language_php_only"),
    seams=AFTER_CLOSING_BRACE,
    comments=("// %s",),
    is_code=True,
)
_PAGE = Format(
    "php page",
    "",
    _read_page,
    UNCUT,
    ("<?php /* %s */ ?>",),
    declares=XML.declares,
    is_fixed_by_part=True,
)
FORMATS = [PHP]
