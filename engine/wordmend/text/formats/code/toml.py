"""TOML."""

from wordmend.text.formats._format import Format
from wordmend.text.formats._grammar import HASH_COMMENTS, Grammar
from wordmend.text.formats._seams import PARAGRAPHS_OF_CODE

_QUERY = "(comment) @comment (string) @string (bare_key) @name"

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
