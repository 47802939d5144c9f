"""TOML."""

from wordmend.text.formats._format import Format
from wordmend.text.formats._grammar import HASH_COMMENTS, Grammar
from wordmend.text.formats._seams import PARAGRAPHS_OF_CODE

# Each tool has named the keys of its own table, as in pyproject.toml.
_QUERY = r"""
    (comment) @comment (string) @string (bare_key) @name
    (table (dotted_key) @_table (pair (bare_key) @skip) (#match? @_table "^tool[.]"))
"""

FORMATS = [
    Format(
        name="toml",
        known_as="toml .toml",
        reader=Grammar("tree_sitter_toml", _QUERY, HASH_COMMENTS),
        seams=PARAGRAPHS_OF_CODE._replace(containers=("table", "table_array_element")),
        comments=("# %s",),
        is_code=True,
    )
]
