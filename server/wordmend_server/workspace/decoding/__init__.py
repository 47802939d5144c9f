"""Turns the bytes of a file into text, and back.

_decoding.py chooses the encoding. It asks _declarations.py what the file itself declares, and
_mixtures.py whether bytes that look like UTF-8 really are.
"""

from wordmend_server.workspace.decoding._decoding import (
    LINE_END,
    Decoded,
    NotTextError,
    decode,
    is_mostly_text,
    line_starts,
    sniff,
    toml_table,
)

__all__ = [
    "LINE_END",
    "Decoded",
    "NotTextError",
    "decode",
    "is_mostly_text",
    "line_starts",
    "sniff",
    "toml_table",
]
