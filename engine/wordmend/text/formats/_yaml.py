"""YAML. Much of it holds commands, so it has the shell's terms."""

from wordmend.text.formats._format import Format
from wordmend.text.formats._grammar import HASH_COMMENTS, Grammar
from wordmend.text.formats._seams import PARAGRAPHS_OF_CODE

_QUERY = """
    (comment) @comment (double_quote_scalar) @string (single_quote_scalar) @raw
    [(string_scalar) (block_scalar)] @bare
    (block_mapping_pair key: (flow_node (plain_scalar (string_scalar) @name)))
    (flow_pair key: (flow_node (plain_scalar (string_scalar) @name)))
"""

FORMATS = [
    Format(
        name="yaml",
        known_as="yaml dockercompose github-actions-workflow .yaml .yml",
        reader=Grammar("tree_sitter_yaml", _QUERY, HASH_COMMENTS, tracks_indents=True).read,
        seams=PARAGRAPHS_OF_CODE,
        comments=("# %s",),
        is_code=True,
        terms=("shell",),
    )
]
