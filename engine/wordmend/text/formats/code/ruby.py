"""Ruby."""

from wordmend.text.formats._format import Format
from wordmend.text.formats._grammar import (
    HASH_COMMENTS,
    Grammar,
    names_among_children,
    names_in_field,
)
from wordmend.text.formats._seams import PARAGRAPHS_OF_CODE

_VARIABLE = "[(identifier) (constant) (instance_variable) (class_variable) (global_variable)]"
_QUERY = f"""
    (comment) @comment (string) @string (heredoc_body) @bare
    [(interpolation) (heredoc_end)] @field
    (call method: (identifier) @_call arguments: (argument_list . (string) @skip)
          (#any-of? @_call "require" "require_relative"))
    {names_in_field("method singleton_method class module")}
    {names_in_field("optional_parameter keyword_parameter splat_parameter block_parameter")}
    {names_among_children("method_parameters block_parameters lambda_parameters")}
    {names_among_children("left_assignment_list")}
    {names_in_field("hash_splat_parameter alias")}
    {names_among_children("destructured_parameter exception_variable rest_assignment")}
    {names_in_field("for", "pattern")}
    (class name: (scope_resolution name: (_) @name))
    (module name: (scope_resolution name: (_) @name))
    (assignment left: {_VARIABLE} @name) (left_assignment_list {_VARIABLE} @name)
    (operator_assignment left: {_VARIABLE} @name operator: "||=")
    (call method: (identifier) @_call arguments: (argument_list (simple_symbol) @name)
          (#match? @_call "^[cm]?attr(_reader|_writer|_accessor)?$"))
    (call method: (identifier) @_call arguments: (argument_list . (simple_symbol) @name)
          (#any-of? @_call "define_method" "alias_method" "scope" "let" "let!"))
    (call receiver: (constant) @_class arguments: (argument_list (simple_symbol) @name)
          (#any-of? @_class "Struct" "Data"))
"""

FORMATS = [
    Format(
        name="ruby",
        known_as="ruby .rb .rake .gemspec .ru .podspec /gemfile /rakefile /podfile /vagrantfile",
        reader=Grammar("tree_sitter_ruby", _QUERY, HASH_COMMENTS),
        seams=PARAGRAPHS_OF_CODE,
        comments=("# %s",),
        is_code=True,
    )
]
