"""Where a variable is declared and used in each tree-sitter grammar, by the name of its format."""

from wordmend.text.bindings._language import Declaring, Language, Reach
from wordmend.text.bindings._special import in_c, in_go, in_lua, in_rust, is_no_module

_JS_FUNCTIONS = """function_declaration generator_function_declaration function_expression
    generator_function arrow_function method_definition"""
_JS_BLOCKS = "statement_block for_statement switch_body program"
_JAVASCRIPT = Language(
    functions=_JS_FUNCTIONS,
    declaring=(
        Declaring(
            "formal_parameters arrow_function.parameter catch_clause.parameter"
            " required_parameter.pattern optional_parameter.pattern",
            "formal_parameters",
            f"{_JS_FUNCTIONS} catch_clause",
            Reach.SCOPE,
            r"(?!(?:public|private|protected|readonly|override)\s|@)",  # Those make a property.
        ),
        Declaring(
            "variable_declarator.name",
            "lexical_declaration switch_case switch_default",
            _JS_BLOCKS,
            Reach.SCOPE,
        ),
        Declaring(  # `var` and `function` are hoisted out of their blocks.
            "variable_declarator.name function_declaration.name",
            """variable_declaration statement_block for_statement for_in_statement if_statement
            else_clause while_statement try_statement""",
            f"{_JS_FUNCTIONS} program",
            Reach.BODY,
        ),
        Declaring(
            "for_in_statement.left", "", "for_in_statement", Reach.SCOPE, r"[^(]*\(\s*(const|let)\b"
        ),
    ),
    patterns="""array_pattern object_pattern rest_pattern pair_pattern.value
        assignment_pattern.left object_assignment_pattern.left""",
    uses="""arguments array assignment_expression augmented_assignment_expression await_expression
        binary_expression call_expression member_expression.object new_expression object
        pair.value parenthesized_expression return_statement sequence_expression spread_element
        subscript_expression template_substitution ternary_expression throw_statement
        unary_expression update_expression yield_expression expression_statement jsx_expression
        variable_declarator.value arrow_function.body assignment_pattern.right switch_case.value
        object_assignment_pattern.right for_in_statement.right for_statement.condition
        computed_property_name as_expression satisfies_expression non_null_expression type_query
        required_parameter.value optional_parameter.value type_predicate.name
        field_definition.value public_field_definition.value""",
    others="""member_expression.property pair.key pair_pattern.key method_definition.name
        field_definition.property public_field_definition.name property_signature.name
        jsx_attribute labeled_statement.label break_statement continue_statement""",
    shorthands="shorthand_property_identifier shorthand_property_identifier_pattern",
    dynamic=r"\b(?:eval|with)\s*\(",
    is_script=is_no_module,
)

_GO_FUNCTIONS = "function_declaration method_declaration func_literal"
_GO = Language(
    functions=_GO_FUNCTIONS,
    declaring=(
        Declaring(
            "parameter_declaration.name variadic_parameter_declaration.name",
            "parameter_list",
            _GO_FUNCTIONS,
            Reach.BODY,
        ),
        Declaring(
            "short_var_declaration.left var_spec.name const_spec.name",
            "var_declaration var_spec_list const_declaration statement_list for_clause",
            """block if_statement for_statement expression_switch_statement expression_case
            default_case type_case""",
            Reach.AFTER,
        ),
        Declaring("range_clause.left", "", "for_statement", Reach.AFTER, r"[^=]*:="),
    ),
    patterns="expression_list",
    uses="""argument_list assignment_statement binary_expression call_expression dec_statement
        inc_statement index_expression literal_element parenthesized_expression return_statement
        selector_expression.operand send_statement slice_expression type_assertion_expression
        type_conversion_expression.operand unary_expression variadic_argument range_clause.right
        short_var_declaration.right var_spec.value const_spec.value if_statement.condition
        for_statement for_clause.condition expression_switch_statement.value expression_case.value
        type_switch_statement.value""",
    others="selector_expression.field field_declaration.name qualified_type",
    special=in_go,
)

_RUST = Language(
    functions="function_item closure_expression",
    declaring=(
        Declaring(
            "parameter.pattern closure_parameters",
            "parameters closure_parameters",
            "function_item closure_expression",
            Reach.BODY,
        ),
        Declaring("let_declaration.pattern", "", "block", Reach.AFTER),
        Declaring("for_expression.pattern", "", "for_expression", Reach.BODY),
    ),
    patterns="tuple_pattern mut_pattern ref_pattern reference_pattern slice_pattern",
    uses="""arguments array_expression assignment_expression await_expression binary_expression
        block break_expression call_expression compound_assignment_expr expression_statement
        field_expression.value field_initializer.value base_field_initializer index_expression
        shorthand_field_initializer let_declaration.value let_condition.value for_expression.value
        if_expression.condition while_expression.condition match_expression.value match_arm.value
        parenthesized_expression range_expression reference_expression return_expression
        try_expression tuple_expression type_cast_expression.value unary_expression
        closure_expression.body""",
    others="field_expression.field field_initializer.field scoped_identifier",
    shorthands="shorthand_field_initializer",
    special=in_rust,
)

_C = Language(
    functions="function_definition lambda_expression",
    declaring=(
        Declaring(
            "parameter_declaration.declarator optional_parameter_declaration.declarator",
            """parameter_list function_declarator pointer_declarator reference_declarator
            abstract_function_declarator""",
            "function_definition lambda_expression",
            Reach.NAME,
        ),
        Declaring(
            "declaration.declarator",
            "",
            "compound_statement for_statement",
            Reach.NAME,
            r"(?![^=]*\bextern\b)",
        ),
        Declaring("for_range_loop.declarator", "", "for_range_loop", Reach.BODY),
    ),
    patterns="""init_declarator.declarator pointer_declarator.declarator
        array_declarator.declarator reference_declarator""",
    uses="""argument_list assignment_expression binary_expression call_expression comma_expression
        cast_expression.value conditional_expression field_expression.argument initializer_list
        initializer_pair.value init_declarator.value array_declarator.size parenthesized_expression
        pointer_expression return_statement sizeof_expression subscript_expression unary_expression
        update_expression expression_statement for_statement.condition subscript_argument_list
        condition_clause.value for_range_loop.right delete_expression throw_statement
        lambda_capture_specifier""",
    others="field_expression.field field_designator field_initializer qualified_identifier",
    special=in_c,
)

_JAVA_FUNCTIONS = "method_declaration constructor_declaration lambda_expression"
_JAVA = Language(
    functions=_JAVA_FUNCTIONS,
    declaring=(
        Declaring(
            "formal_parameter.name catch_formal_parameter.name",
            "formal_parameters",
            f"{_JAVA_FUNCTIONS} catch_clause",
            Reach.NAME,
            r"[^@]*\Z",  # Frameworks bind an annotated one by its name.
        ),
        Declaring(
            "variable_declarator.name",
            "local_variable_declaration",
            "block constructor_body for_statement",
            Reach.NAME,
        ),
        Declaring("enhanced_for_statement.name", "", "enhanced_for_statement", Reach.BODY),
    ),
    patterns="",
    uses="""argument_list array_access array_initializer assignment_expression binary_expression
        cast_expression.value dimensions_expr field_access.object instanceof_expression.left
        method_invocation.object parenthesized_expression return_statement ternary_expression
        throw_statement unary_expression update_expression variable_declarator.value
        enhanced_for_statement.value for_statement.condition lambda_expression.body
        assert_statement yield_statement expression_statement""",
    others="field_access.field method_invocation.name method_declaration.name",
)

_LUA_FUNCTIONS = "function_declaration function_definition"
_LUA = Language(
    functions=_LUA_FUNCTIONS,
    declaring=(
        Declaring("parameters", "", _LUA_FUNCTIONS, Reach.NAME),
        Declaring("variable_declaration", "", "block chunk", Reach.AFTER),
        Declaring("function_declaration.name", "", "block chunk", Reach.NAME, r"local\b"),
        Declaring("for_numeric_clause.name for_generic_clause", "", "for_statement", Reach.AFTER),
    ),
    patterns="variable_list assignment_statement",
    uses="""arguments binary_expression bracket_index_expression dot_index_expression.table
        method_index_expression.table expression_list field.value function_call.name
        parenthesized_expression unary_expression if_statement.condition elseif_statement.condition
        while_statement.condition for_numeric_clause.start for_numeric_clause.end
        for_numeric_clause.step block chunk""",
    others="dot_index_expression.field method_index_expression.method",
    special=in_lua,
    dynamic=r"\brepeat\b|\bgetlocal\b",  # `until` sees the locals of the block before it.
)

LANGUAGES = {
    "javascript": _JAVASCRIPT,
    "typescript": _JAVASCRIPT,
    "tsx": _JAVASCRIPT,
    "go": _GO,
    "rust": _RUST,
    "c": _C,
    "cpp": _C,
    "java": _JAVA,
    "lua": _LUA,
}
