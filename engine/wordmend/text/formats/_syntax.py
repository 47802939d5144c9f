"""Source code, through tree-sitter."""

import importlib
import re
from bisect import bisect_left
from collections.abc import Iterator
from functools import cache

from tree_sitter import Language, Parser, Query, QueryCursor

from wordmend.text._mask import ascii_twin
from wordmend.text._passages import Passage
from wordmend.text.formats._code import Piece, code_passages
from wordmend.text.formats._grammars import GRAMMARS

# Where a node is captured twice, the later role wins.
_ROLES = ("field", "string", "raw", "bare", "comment", "docstring", "name", "skip")
_IDENTIFIER = re.compile(r"[#$]?[\w$-]+")


@cache
def _tools(language: str) -> tuple[Language, Query]:
    grammar = GRAMMARS[language]
    compiled = Language(getattr(importlib.import_module(grammar.module), grammar.function)())
    return compiled, Query(compiled, grammar.query + "(ERROR) @unparsed")


def read_source(language: str, text: str) -> Iterator[Passage]:
    compiled, query = _tools(language)
    twin = ascii_twin(text)
    captures = QueryCursor(query).captures(Parser(compiled).parse(twin.encode()).root_node)
    roles = {
        node.byte_range: role
        for role in _ROLES
        for node in captures.get(role, ())
        # A pattern can stand where a name does; the names in it are captured by themselves.
        if role != "name" or _IDENTIFIER.fullmatch(twin, *node.byte_range)
    }
    pieces = sorted(Piece(*span, role) for span, role in roles.items())
    unparsed = sorted(node.byte_range for node in captures.get("unparsed", ()))
    if unparsed:
        pieces = _with_loose_pieces(twin, pieces, unparsed, GRAMMARS[language].loose_pieces)
    return code_passages(text, (piece for piece in pieces if piece.role != "skip"))


def _with_loose_pieces(
    text: str, pieces: list[Piece], unparsed: list[tuple[int, int]], pattern: str
) -> list[Piece]:
    """An unclosed comment or string leaves the parser with rubble, which a plain scan can read."""
    starts = [piece.start for piece in pieces]
    loose, at = [], 0
    buried: set[int] = set()
    finder = re.compile(pattern)
    for start, end in unparsed:
        at = max(at, start)
        while at < end and (opener := finder.search(text, at, end)):
            index = bisect_left(starts, opener.start() + 1)
            if index and pieces[index - 1].end > opener.start():
                at = pieces[index - 1].end
                continue
            whole = finder.match(text, opener.start()) or opener
            loose.append(Piece(*whole.span(), whole.lastgroup or "string"))
            buried.update(range(index, bisect_left(starts, whole.end())))
            at = whole.end()
    return [piece for index, piece in enumerate(pieces) if index not in buried] + loose
