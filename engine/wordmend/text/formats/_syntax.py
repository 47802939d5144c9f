"""Source code, through tree-sitter."""

import importlib
import math
import re
import time
from bisect import bisect_left
from collections.abc import Callable, Iterator
from functools import cache

from tree_sitter import Language, Node, Parser, Query, QueryCursor

from wordmend.text._guard import Guard, ParseRisk, has_too_many_indents, opens_too_many
from wordmend.text._mask import painted
from wordmend.text._passages import PAUSE, Passage
from wordmend.text._spans import Spans
from wordmend.text.formats._code import NEXT_LINE, Adjust, Piece, code_passages

# Where a node is captured twice, the later role wins.
_ROLES = ("field", "string", "raw", "bare", "comment", "docstring", "name", "skip")
_IDENTIFIER = re.compile(r"(?:[#$:]|@@?)?[\w$-]+(?:[?!=]|'*)")


# Recovery from errors can take quadratic time and memory, so a parser is stopped if it falls behind
# this pace. Real code goes ten times as fast.
_HEAD_START, _SECONDS_A_BYTE = 0.1, 4e-6
_BYTES_A_READ = 128
_PACED_BYTES = 500_000  # No more earn time, since a parse is one step.
_MOST_STRAY_MARKS = 3000  # In one stretch that did not parse. Queries are quadratic in it.


@cache
def load(module: str, function: str, query: str) -> tuple[Language, Query]:
    language = Language(getattr(importlib.import_module(module), function)())
    return language, Query(language, query + "(ERROR) @unparsed")


def read_source(
    text: str,
    twin: str,
    tools: tuple[Language, Query],
    fallback: str,
    guard: Guard,
    tracks_indents: bool,
    name: str,
    mask: Callable[[str, str], str] | None,
    adjust: Adjust | None,
) -> Iterator[Passage]:
    language, query = tools
    root = _parsed(language, twin, guard.nesting, tracks_indents)
    yield PAUSE
    if isinstance(root, ParseRisk):
        guard.report(root)
        unparsed = [(0, len(text))]
        pieces = _with_loose_pieces(text, [], unparsed, fallback)
    else:
        pieces, unparsed = _pieces(query, fallback, text, twin, root)
    yield PAUSE
    if mask:
        text = _masked(text, pieces, mask)
    if adjust:
        text, pieces = adjust(text, pieces)
    read = code_passages(text, pieces, name, guard)
    yield from _marked(read, Spans(unparsed)) if unparsed else read


def scan_source(text: str, fallback: str) -> Iterator[Passage]:
    """Without the parser."""
    whole = [(0, len(text))]
    return _marked(code_passages(text, _with_loose_pieces(text, [], whole, fallback)), Spans(whole))


def _masked(text: str, pieces: list[Piece], mask: Callable[[str, str], str]) -> str:
    """Markup may run over several line comments, so those are masked together."""
    runs: list[Piece] = []
    for start, end, role in sorted(pieces):
        if runs and runs[-1][2] == role and NEXT_LINE.fullmatch(text, runs[-1][1], start):
            runs[-1] = runs[-1][0], end, role
        elif role in ("comment", "docstring", "bare"):
            runs.append((start, end, role))
    return painted(text, [(start, end, mask(role, text[start:end])) for start, end, role in runs])


def _marked(read: Iterator[Passage], unparsed: Spans) -> Iterator[Passage]:
    for passage in read:
        yield (
            passage._replace(is_unparsed=True)
            if unparsed.overlaps(passage.start, passage.start + len(passage.text))
            else passage
        )


class Source:
    """Feeds one parse, and ends the text early if the parser falls behind its pace.

    The binding's own progress callback crashes before Python 3.14. Only the first `paced` bytes
    earn time. A parser that meets the end and turns back has found a token that is not closed,
    such as a raw string, so only the text before `settled` is parsed as a longer one would be.
    """

    def __init__(self, content: bytes, paced: int, *, ends_at_open_token: bool = False) -> None:
        self.content = content
        self.settled = len(content)
        self.is_late = False
        self._paced = paced
        self._ends_at_open_token = ends_at_open_token
        self._due = time.thread_time() + _HEAD_START
        self._reached = 0
        self._in_time_until = -math.inf

    def parse(self, language: Language) -> Node:
        root = Parser(language).parse(self._read).root_node
        # The tree reads a node's text from here too, as for a query's predicates.
        self._in_time_until = math.inf
        return root

    def _read(self, offset: int, _point: object) -> bytes:
        if offset > self._reached:
            self._reached = offset
        elif self._ends_at_open_token and self._reached >= len(self.content):
            self.settled = min(self.settled, offset)
        if offset >= self.settled or (time.monotonic() > self._in_time_until and self._is_behind()):
            return b""
        return self.content[offset : offset + _BYTES_A_READ]

    def _is_behind(self) -> bool:
        """A thread's clock takes a system call to read, but never runs faster than the wall's."""
        left = self._due + _SECONDS_A_BYTE * min(self._reached, self._paced) - time.thread_time()
        self.is_late = self.is_late or left < 0
        self._in_time_until = -math.inf if self.is_late else time.monotonic() + left
        return self.is_late


def _parsed(language: Language, twin: str, nesting: int, tracks_indents: bool) -> Node | ParseRisk:
    content = twin.encode()
    if risk := risk_before(twin, content, nesting, tracks_indents):
        return risk
    source = Source(content, _PACED_BYTES)
    root = source.parse(language)
    return ParseRisk.ERRORS if source.is_late else _risk_in(root, nesting) or root


def risk_before(twin: str, content: bytes, nesting: int, tracks_indents: bool) -> ParseRisk | None:
    """What would stall or crash the parser itself."""
    if opens_too_many(content, nesting):
        return ParseRisk.NESTING
    return ParseRisk.INDENTS if tracks_indents and has_too_many_indents(twin) else None


def _risk_in(root: Node, nesting: int) -> ParseRisk | None:
    """What would make a query on this tree too slow. Only large nodes need a visit."""
    large = [(root, 0)]
    while large:
        node, depth = large.pop()
        if depth > nesting:
            return ParseRisk.NESTING
        if node.is_error and node.child_count - node.named_child_count > _MOST_STRAY_MARKS:
            return ParseRisk.ERRORS
        least = min(nesting - depth, _MOST_STRAY_MARKS)
        if node.descendant_count > least:
            large += (
                (child, depth + 1) for child in node.children if child.descendant_count >= least
            )
    return None


def _pieces(
    query: Query, fallback: str, text: str, twin: str, root: Node
) -> tuple[list[Piece], list[tuple[int, int]]]:
    """With the spans that did not parse."""
    captures = QueryCursor(query).captures(root)
    pieces: dict[tuple[int, int], Piece] = {}
    for role in _ROLES:
        for node in captures.get(role, ()):
            start, end = span = node.byte_range
            if role == "name" and not twin[start:end].isidentifier():
                # A pattern can stand where a name does; the names in it are captured by themselves.
                if not _IDENTIFIER.fullmatch(twin, start, end):
                    continue
                # With its sign, Ruby's `@size` would pass for the name of a user.
                start += twin.count("@", start, end)
            pieces[span] = start, end, role
    found = sorted(pieces.values())
    unparsed = sorted(node.byte_range for node in captures.get("unparsed", ()))
    scanned = [node.byte_range for node in captures.get("scanned", ())]
    if loose := sorted([*unparsed, *scanned]):
        found = _with_loose_pieces(text, found, loose, fallback)
    return found, unparsed


def _with_loose_pieces(
    text: str, pieces: list[Piece], unparsed: list[tuple[int, int]], pattern: str
) -> list[Piece]:
    """Add the comments and strings that a plain scan finds where the parser gave up."""
    starts = [start for start, _, _ in pieces]
    loose, at = [], 0
    buried: set[int] = set()
    finder = re.compile(pattern)
    for start, end in unparsed:
        at = max(at, start)
        while at < end and (opener := finder.search(text, at, end)):
            index = bisect_left(starts, opener.start() + 1)
            if index and pieces[index - 1][1] > opener.start():
                at = pieces[index - 1][1]
                continue
            whole = finder.match(text, opener.start()) or opener
            loose.append((*whole.span(), whole.lastgroup or "string"))
            buried.update(range(index, bisect_left(starts, whole.end())))
            at = whole.end()
    return [piece for index, piece in enumerate(pieces) if index not in buried] + loose
