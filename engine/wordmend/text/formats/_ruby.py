"""Ruby."""

from wordmend.text.formats._format import Format
from wordmend.text.formats._grammar import (
    HASH_COMMENTS,
    Grammar,
    names_among_children,
    names_in_field,
)
from wordmend.text.formats._seams import PARAGRAPHS_OF_CODE

_QUERY = f"""
    (comment) @comment (string) @string (heredoc_body) @bare
    [(interpolation) (heredoc_end)] @field
    (call method: (identifier) @_call arguments: (argument_list . (string) @skip)
          (#any-of? @_call "require" "require_relative"))
    {names_in_field("method singleton_method class module")}
    {names_in_field("optional_parameter keyword_parameter splat_parameter block_parameter")}
    {names_among_children("method_parameters block_parameters lambda_parameters")}
    {names_among_children("left_assignment_list")}
    (assignment left: [(identifier) (constant)] @name)
"""

FORMATS = [
    Format(
        name="ruby",
        known_as="ruby .rb .rake .gemspec /gemfile /rakefile",
        reader=Grammar("tree_sitter_ruby", _QUERY, HASH_COMMENTS),
        seams=PARAGRAPHS_OF_CODE,
        comments=("# %s",),
        is_code=True,
    )
]
