"""Parses a whole file with tree-sitter, within a limit on time."""

import importlib
import time

import tree_sitter

from wordmend.text._guard import USUAL_NESTING, opens_too_many
from wordmend.text._mask import ascii_twin
from wordmend.text.formats import Format, grammar_of

_SECONDS = 2.0  # Recovery from errors can take quadratic time.
_BYTES_A_READ = 1024


def language_of(form: Format) -> tree_sitter.Language | None:
    grammar = grammar_of(form)
    if grammar is None:
        return None
    return tree_sitter.Language(
        getattr(importlib.import_module(grammar.module), grammar.function)()
    )


def parsed(text: str, form: Format) -> tree_sitter.Node | None:
    """The root. Its byte offsets are the text's offsets."""
    grammar, source = grammar_of(form), ascii_twin(text).encode()
    if not grammar or grammar.tracks_indents or grammar.stalls_on(text):
        return None
    if opens_too_many(source, USUAL_NESTING):
        return None
    due = time.thread_time() + _SECONDS

    def read(offset: int, _point: object) -> bytes:
        return b"" if time.thread_time() > due else source[offset : offset + _BYTES_A_READ]

    parser = tree_sitter.Parser(language_of(form))
    tree = parser.parse(read)
    # A tree that was read in pieces would ask `read` for the text of each node.
    return None if time.thread_time() > due else parser.parse(source, tree).root_node
