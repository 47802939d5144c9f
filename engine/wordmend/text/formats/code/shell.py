"""Shell scripts."""

from wordmend.text.formats._format import Format
from wordmend.text.formats._grammar import HASH_COMMENTS, Grammar, names_in_field
from wordmend.text.formats._seams import PARAGRAPHS_OF_CODE

_QUERY = f"""
    (comment) @comment [(string) (ansi_c_string)] @string (raw_string) @raw (heredoc_body) @bare
    [(expansion) (simple_expansion) (command_substitution) (arithmetic_expansion)] @field
    (command name: (_) @_command argument: (_) @skip
             (#any-of? @_command "grep" "egrep" "sed" "awk" "jq" "tr"))
    {names_in_field("function_definition variable_assignment")} (for_statement variable: (_) @name)
"""

FORMATS = [
    Format(
        name="shell",
        known_as="sh bash zsh shellscript .sh .bash .zsh",
        reader=Grammar("tree_sitter_bash", _QUERY, HASH_COMMENTS),
        seams=PARAGRAPHS_OF_CODE,
        comments=("# %s",),
        is_code=True,
        terms=("shell",),
    )
]
