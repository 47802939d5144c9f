"""For each tree-sitter grammar, a query that captures its pieces by their roles.

Beside the roles of `Piece` there are `skip`, for a string that names a module or is a pattern, and
`unparsed`, for text that the grammar leaves whole.
"""

from typing import NamedTuple


class Grammar(NamedTuple):
    module: str
    query: str
    loose_pieces: str  # Finds comments and strings in what did not parse.
    function: str = "language"


_QUOTED = r'"(?:\\.|[^"\\\r\n])*+"?'
_C_LIKE = rf"(?P<comment>//[^\r\n]*+|/\*(?s:.*?)(?:\*/|\Z))|(?P<string>{_QUOTED})"
_HASHED = rf"(?P<comment>(?<!\S)#[^\r\n]*+)|(?P<string>\"\"\"(?s:.*?)(?:\"\"\"|\Z)|{_QUOTED})"
_DASHED = rf"(?P<comment>--\[\[(?s:.*?)(?:\]\]|\Z)|--[^\r\n]*+)|(?P<string>{_QUOTED})"


def _named(nodes: str, field: str = "name") -> str:
    return "".join(f"({node} {field}: (_) @name)" for node in nodes.split())


def _holding(nodes: str, child: str = "identifier") -> str:
    return "".join(f"({node} ({child}) @name)" for node in nodes.split())


_PYTHON = f"""
    (comment) @comment (string) @string (interpolation) @field
    (expression_statement . (string) @docstring .)
    (call function: (attribute object: (identifier) @_module)
          arguments: (argument_list . (string) @skip) (#eq? @_module "re"))
    {_named("function_definition class_definition default_parameter typed_default_parameter")}
    {_named("named_expression")}
    {_named("assignment for_statement for_in_clause", "left")}
    {_holding("parameters lambda_parameters typed_parameter pattern_list tuple_pattern")}
    {_holding("list_splat_pattern dictionary_splat_pattern as_pattern_target")}
    (aliased_import alias: (_) @name)
    (assignment left: (attribute object: (identifier) @_self attribute: (_) @name)
                (#eq? @_self "self"))
"""
_ECMASCRIPT = f"""
    (comment) @comment [(string) (template_string)] @string (template_substitution) @field
    (import_statement source: (_) @skip) (export_statement source: (_) @skip)
    (call_expression function: (_) @_call arguments: (arguments . (_) @skip)
                     (#any-of? @_call "require" "import" "RegExp"))
    (new_expression constructor: (identifier) @_class arguments: (arguments . (_) @skip)
                    (#eq? @_class "RegExp"))
    {_named("function_declaration generator_function_declaration function_expression")}
    {_named("class_declaration method_definition variable_declarator")}
    {_named("arrow_function catch_clause", "parameter")} {_named("pair", "key")}
    {_holding("array_pattern rest_pattern")} {_named("assignment_pattern for_in_statement", "left")}
"""
_JSX = """
    (jsx_text) @bare
    (jsx_attribute (property_identifier) @_key (string) @skip
                   (#not-match? @_key "^(alt|title|placeholder|label|aria-label)$"))
"""
_JAVASCRIPT = f"""
    {_ECMASCRIPT} {_JSX} {_holding("formal_parameters")} {_named("field_definition", "property")}
"""
_TYPESCRIPT = f"""
    {_ECMASCRIPT} {_named("required_parameter optional_parameter", "pattern")}
    {_named("interface_declaration type_alias_declaration enum_declaration")}
    {_named("enum_assignment enum_body")}
    {_named("abstract_class_declaration public_field_definition property_signature type_parameter")}
    {_named("method_signature abstract_method_signature function_signature")}
"""
_RUST = f"""
    [(line_comment) (block_comment)] @comment (string_literal) @string (raw_string_literal) @raw
    (call_expression function: (_) @_call arguments: (arguments . (_) @skip)
                     (#eq? @_call "Regex::new"))
    {_named("function_item function_signature_item struct_item enum_item union_item trait_item")}
    {_named("type_item mod_item const_item static_item enum_variant field_declaration")}
    {_named("macro_definition")} {_named("let_declaration parameter for_expression", "pattern")}
    {_holding("closure_parameters tuple_pattern")}
"""
_GO = f"""
    (comment) @comment (interpreted_string_literal) @string (raw_string_literal) @raw
    (import_spec path: (_) @skip) (field_declaration tag: (_) @skip)
    (call_expression function: (selector_expression operand: (identifier) @_package)
                     arguments: (argument_list . (_) @skip) (#eq? @_package "regexp"))
    {_named("function_declaration method_declaration method_elem type_spec var_spec const_spec")}
    {_named("field_declaration parameter_declaration variadic_parameter_declaration")}
    (short_var_declaration left: (expression_list (identifier) @name))
    (range_clause left: (expression_list (identifier) @name))
"""
_C = f"""
    (comment) @comment (string_literal) @string (preproc_include path: (_) @skip)
    (preproc_arg) @unparsed (gnu_asm_expression (string_literal) @skip)
    {_named("preproc_def preproc_function_def enumerator")}
    (struct_specifier name: (_) @name body: (_)) (union_specifier name: (_) @name body: (_))
    (enum_specifier name: (_) @name body: (_))
    {_named("declaration init_declarator function_declarator pointer_declarator", "declarator")}
    {_named("array_declarator parameter_declaration", "declarator")}
    {_named("field_declaration type_definition", "declarator")}
"""
_CPP = f"""
    {_C} (raw_string_content) @bare (class_specifier name: (_) @name body: (_))
    {_named("namespace_definition alias_declaration")} {_holding("reference_declarator")}
    {_named("optional_parameter_declaration", "declarator")}
    (function_declarator declarator: (qualified_identifier name: (identifier) @name))
"""
_JAVA = f"""
    [(line_comment) (block_comment)] @comment (string_literal) @string
    (method_invocation object: (identifier) @_class arguments: (argument_list . (_) @skip)
                       (#eq? @_class "Pattern"))
    {_named("class_declaration interface_declaration enum_declaration record_declaration")}
    {_named("method_declaration variable_declarator formal_parameter catch_formal_parameter")}
    {_named("enum_constant enhanced_for_statement annotation_type_declaration")}
"""
_LUA = f"""
    (comment) @comment (string) @string
    (function_call name: (identifier) @_call arguments: (arguments (string) @skip)
                   (#eq? @_call "require"))
    {_named("function_declaration parameters field for_numeric_clause")}
    (function_declaration name: (dot_index_expression field: (_) @name))
    (function_declaration name: (method_index_expression method: (_) @name))
    (variable_declaration (variable_list name: (_) @name))
    (variable_declaration (assignment_statement (variable_list name: (_) @name)))
    (for_generic_clause (variable_list name: (_) @name))
"""
_SHELL = f"""
    (comment) @comment [(string) (ansi_c_string)] @string (raw_string) @raw (heredoc_body) @bare
    [(expansion) (simple_expansion) (command_substitution) (arithmetic_expansion)] @field
    (command name: (_) @_command argument: (_) @skip
             (#any-of? @_command "grep" "egrep" "sed" "awk" "jq" "tr"))
    {_named("function_definition variable_assignment")} (for_statement variable: (_) @name)
"""
_YAML = """
    (comment) @comment (double_quote_scalar) @string (single_quote_scalar) @raw
    [(string_scalar) (block_scalar)] @bare
    (block_mapping_pair key: (flow_node (plain_scalar (string_scalar) @name)))
    (flow_pair key: (flow_node (plain_scalar (string_scalar) @name)))
"""
_TOML = "(comment) @comment (string) @string (bare_key) @name"

GRAMMARS = {
    "python": Grammar("tree_sitter_python", _PYTHON, _HASHED),
    "javascript": Grammar("tree_sitter_javascript", _JAVASCRIPT, _C_LIKE),
    "typescript": Grammar("tree_sitter_typescript", _TYPESCRIPT, _C_LIKE, "language_typescript"),
    "tsx": Grammar("tree_sitter_typescript", _TYPESCRIPT + _JSX, _C_LIKE, "language_tsx"),
    "rust": Grammar("tree_sitter_rust", _RUST, _C_LIKE),
    "go": Grammar("tree_sitter_go", _GO, _C_LIKE),
    "c": Grammar("tree_sitter_c", _C, _C_LIKE),
    "cpp": Grammar("tree_sitter_cpp", _CPP, _C_LIKE),
    "java": Grammar("tree_sitter_java", _JAVA, _C_LIKE),
    "lua": Grammar("tree_sitter_lua", _LUA, _DASHED),
    "shell": Grammar("tree_sitter_bash", _SHELL, _HASHED),
    "yaml": Grammar("tree_sitter_yaml", _YAML, _HASHED),
    "toml": Grammar("tree_sitter_toml", _TOML, _HASHED),
}
