"""Python."""

from wordmend.text._regex import BLANK_LINE, LINE_END, LINE_REST
from wordmend.text._sections import Seams
from wordmend.text.formats._format import Format
from wordmend.text.formats._grammar import (
    HASH_COMMENTS,
    Grammar,
    names_among_children,
    names_in_field,
)
from wordmend.text.formats._seams import CODE_AHEAD, QUOTED, SURE

_QUERY = f"""
    (comment) @comment (string) @string (interpolation) @field
    (expression_statement . (string) @docstring .)
    (call function: (attribute object: (identifier) @_module)
          arguments: (argument_list . (string) @skip) (#eq? @_module "re"))
    {names_in_field("function_definition class_definition")}
    {names_in_field("default_parameter typed_default_parameter")}
    {names_in_field("named_expression")}
    {names_in_field("assignment for_statement for_in_clause", "left")}
    {names_among_children("parameters lambda_parameters")}
    {names_among_children("typed_parameter pattern_list tuple_pattern")}
    {names_among_children("list_splat_pattern dictionary_splat_pattern as_pattern_target")}
    (type_alias_statement left: (type [(identifier) @name (generic_type (identifier) @name)]))
    (function_definition type_parameters: (type_parameter (type (identifier) @name)))
    (class_definition type_parameters: (type_parameter (type (identifier) @name)))
    (aliased_import alias: (_) @name)
    (assignment left: (attribute object: (identifier) @_self attribute: (_) @name)
                (#eq? @_self "self"))
"""
_SEAMS = rf"""
    (?=[\r\n\#"']) (?: \#{LINE_REST} | {QUOTED}
    | (?P<seam> {BLANK_LINE}(?=(?:[ ]{{4}}|\t)?(?:def[ ]|async[ ]def[ ]|class[ ]|@\w))
      | {LINE_END}(?=[A-Za-z_][\w.]{{0,50}}+(?:[ ]=|\()|def[ ]|class[ ]) ) )
"""
_CONTAINERS = ("decorated_definition", "class_definition", "block", "ERROR")

FORMATS = [
    Format(
        name="python",
        known_as="python .py .pyi .pyw",
        reader=Grammar("tree_sitter_python", _QUERY, HASH_COMMENTS, tracks_indents=True),
        seams=Seams(_SEAMS, SURE, CODE_AHEAD, containers=_CONTAINERS),
        comments=("# %s",),
        is_code=True,
        terms=("python",),
    )
]
