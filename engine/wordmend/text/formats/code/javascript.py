"""JavaScript and TypeScript, each with JSX."""

from wordmend.text.formats._format import Format
from wordmend.text.formats._grammar import (
    SLASH_COMMENTS,
    Grammar,
    names_among_children,
    names_in_field,
)
from wordmend.text.formats._seams import AFTER_CLOSING_BRACE
from wordmend.text.formats.code._jsx import with_whole_text

# These take the name of an event, which whoever sends it has chosen.
_LISTENING = """
    "addEventListener" "removeEventListener" "addListener" "removeListener" "on" "once" "off"
"""
_ECMASCRIPT = f"""
    (comment) @comment [(string) (template_string)] @string (template_substitution) @field
    (import_statement source: (_) @skip) (export_statement source: (_) @skip)
    (call_expression function: (_) @_call arguments: (arguments . (_) @skip)
                     (#any-of? @_call "require" "import" "RegExp"))
    (call_expression function: [(identifier) @_listen (member_expression property: (_) @_listen)]
                     arguments: (arguments . (string) @skip) (#any-of? @_listen {_LISTENING}))
    (new_expression constructor: (identifier) @_class arguments: (arguments . (_) @skip)
                    (#eq? @_class "RegExp"))
    {names_in_field("function_declaration generator_function_declaration function_expression")}
    {names_in_field("class_declaration method_definition variable_declarator")}
    {names_in_field("arrow_function catch_clause", "parameter")} {names_in_field("pair", "key")}
    {names_among_children("array_pattern rest_pattern")} {names_in_field("pair_pattern", "value")}
    {names_in_field("assignment_pattern for_in_statement", "left")}
"""
_JSX = """
    (jsx_text) @bare (jsx_element (html_character_reference) @bare)
    (jsx_attribute (property_identifier) @_key (string) @skip
                   (#not-match? @_key "^(alt|title|placeholder|label|aria-label)$"))
"""
_JAVASCRIPT = f"""
    {_ECMASCRIPT} {_JSX} {names_among_children("formal_parameters")}
    {names_in_field("field_definition", "property")}
"""
_TYPESCRIPT = f"""
    {_ECMASCRIPT} {names_in_field("required_parameter optional_parameter", "pattern")}
    {names_in_field("interface_declaration type_alias_declaration enum_declaration")}
    {names_in_field("enum_assignment enum_body internal_module")}
    {names_in_field("abstract_class_declaration public_field_definition")}
    {names_in_field("property_signature type_parameter")}
    {names_in_field("method_signature abstract_method_signature function_signature")}
"""

FORMATS = [
    Format(
        name="javascript",
        known_as="javascript javascriptreact .js .jsx .mjs .cjs",
        reader=Grammar(
            "tree_sitter_javascript", _JAVASCRIPT, SLASH_COMMENTS, adjust=with_whole_text
        ),
        seams=AFTER_CLOSING_BRACE,
        comments=("// %s",),
        is_code=True,
        terms=("javascript",),
    ),
    Format(
        name="typescript",
        known_as="typescript .ts .mts .cts",
        reader=Grammar(
            "tree_sitter_typescript", _TYPESCRIPT, SLASH_COMMENTS, "language_typescript"
        ),
        seams=AFTER_CLOSING_BRACE,
        comments=("// %s",),
        is_code=True,
        terms=("javascript",),
    ),
    Format(
        name="tsx",
        known_as="typescriptreact .tsx",
        reader=Grammar(
            "tree_sitter_typescript",
            _TYPESCRIPT + _JSX,
            SLASH_COMMENTS,
            "language_tsx",
            adjust=with_whole_text,
        ),
        seams=AFTER_CLOSING_BRACE,
        comments=("// %s",),
        is_code=True,
        terms=("javascript",),
    ),
]
