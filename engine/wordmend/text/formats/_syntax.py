"""Source code, through tree-sitter."""

import importlib
import re
import time
from bisect import bisect_left
from collections.abc import Iterator
from functools import cache

from tree_sitter import Language, Node, Parser, Query, QueryCursor

from wordmend.text._guard import Guard, Tangle, has_too_many_indents, opens_too_many
from wordmend.text._mask import ascii_twin
from wordmend.text._passages import PAUSE, Passage
from wordmend.text.formats._code import Piece, code_passages
from wordmend.text.formats._grammars import GRAMMARS

# Where a node is captured twice, the later role wins.
_ROLES = ("field", "string", "raw", "bare", "comment", "docstring", "name", "skip")
_IDENTIFIER = re.compile(r"[#$]?[\w$-]+")
_INDENTED = ("python", "yaml")

# Recovery from errors can take the square of the text in time and memory, so a parser must keep
# this pace. Real code goes ten times as fast.
_HEAD_START, _SECONDS_A_BYTE = 0.1, 4e-6
_BYTES_A_READ = 128
_MOST_STRAY_MARKS = 3000  # In one stretch that did not parse. A query takes the square of it.


@cache
def _tools(language: str) -> tuple[Language, Query]:
    grammar = GRAMMARS[language]
    compiled = Language(getattr(importlib.import_module(grammar.module), grammar.function)())
    return compiled, Query(compiled, grammar.query + "(ERROR) @unparsed")


def read_source(language: str, text: str, guard: Guard) -> Iterator[Passage]:
    twin = ascii_twin(text)
    root = _parsed(language, twin, guard.nesting)
    yield PAUSE
    if isinstance(root, Tangle):
        guard.report(root)
        pieces = _with_loose_pieces(twin, [], [(0, len(twin))], GRAMMARS[language].loose_pieces)
    else:
        pieces = _pieces(language, twin, root)
    yield PAUSE
    yield from code_passages(text, (piece for piece in pieces if piece.role != "skip"))


def _parsed(language: str, twin: str, nesting: int) -> Node | Tangle:
    source = twin.encode()
    if opens_too_many(source, nesting):
        return Tangle.NESTING
    if language in _INDENTED and has_too_many_indents(twin):
        return Tangle.INDENTS
    parser, is_late = Parser(_tools(language)[0]), False
    due, reached = time.thread_time() + _HEAD_START, 0

    # The binding's own progress callback crashes before Python 3.14, so the text ends instead.
    def read(offset: int, _point: object) -> bytes:
        nonlocal is_late, reached
        reached = max(reached, offset)
        is_late = is_late or time.thread_time() > due + _SECONDS_A_BYTE * reached
        return b"" if is_late else source[offset : offset + _BYTES_A_READ]

    root = parser.parse(read).root_node
    return Tangle.RUBBLE if is_late else _tangle_in(root, nesting) or root


def _tangle_in(root: Node, nesting: int) -> Tangle | None:
    """It visits only the few nodes that are large enough to hold one."""
    large = [(root, 0)]
    while large:
        node, depth = large.pop()
        if depth > nesting:
            return Tangle.NESTING
        if node.is_error and node.child_count - node.named_child_count > _MOST_STRAY_MARKS:
            return Tangle.RUBBLE
        least = min(nesting - depth, _MOST_STRAY_MARKS)
        if node.descendant_count > least:
            large += ((it, depth + 1) for it in node.children if it.descendant_count >= least)
    return None


def _pieces(language: str, twin: str, root: Node) -> list[Piece]:
    captures = QueryCursor(_tools(language)[1]).captures(root)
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
    return pieces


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
