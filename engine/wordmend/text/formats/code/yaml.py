"""YAML. Much of it holds commands, so it has the shell's terms."""

from wordmend.text._regex import LINE_END
from wordmend.text._sections import Seams
from wordmend.text.formats._format import Format
from wordmend.text.formats._grammar import HASH_COMMENTS, Grammar
from wordmend.text.formats._seams import CODE_AHEAD, LIKELY

_QUERY = """
    (comment) @comment (double_quote_scalar) @string (single_quote_scalar) @raw
    [(string_scalar) (block_scalar)] @bare
    (block_mapping_pair key: (flow_node (plain_scalar (string_scalar) @name)))
    (flow_pair key: (flow_node (plain_scalar (string_scalar) @name)))
"""
_SEAMS = rf"(?P<seam>{LINE_END}(?=[^\W\d_]|-[ ]))"
# With no pair or item among them, only the outermost collection is cut.
_COLLECTIONS = ("document", "block_node", "block_mapping", "block_sequence")

FORMATS = [
    Format(
        name="yaml",
        known_as="yaml dockercompose github-actions-workflow .yaml .yml",
        reader=Grammar("tree_sitter_yaml", _QUERY, HASH_COMMENTS, tracks_indents=True),
        seams=Seams(_SEAMS, LIKELY, CODE_AHEAD, containers=_COLLECTIONS),
        comments=("# %s",),
        is_code=True,
        terms=("shell",),
    )
]
