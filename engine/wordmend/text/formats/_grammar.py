"""How a format describes its tree-sitter grammar. _syntax.py does the parsing."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from wordmend.text._guard import Guard, ParseRisk
from wordmend.text._mask import ascii_twin, paint
from wordmend.text._passages import Passage
from wordmend.text._regex import lazy_pattern
from wordmend.text.formats._code import Adjust
from wordmend.text.formats._format import Format, whole_text

_STRING = r'"(?:\\.|[^"\\\r\n])*+"?'
SLASH_COMMENTS = rf"(?P<comment>//[^\r\n]*+|/\*(?s:.*?)(?:\*/|\Z))|(?P<string>{_STRING})"
HASH_COMMENTS = rf"(?P<comment>(?<!\S)#[^\r\n]*+)|(?P<string>\"\"\"(?s:.*?)(?:\"\"\"|\Z)|{_STRING})"
DASH_COMMENTS = rf"(?P<comment>--\[\[(?s:.*?)(?:\]\]|\Z)|--[^\r\n]*+)|(?P<string>{_STRING})"
# A link to a name in a documentation comment, which a Markdown link's own text is not.
BRACKETED_NAME = r"(?<!\w)\[[\w.]++\](?![(\[\w])"

# From a piece's role and its text, that text without what only this language writes there.
PieceMask = Callable[[str, str], str]


@dataclass(frozen=True)
class Grammar:
    """A grammar's package, and a query that captures what is to be checked.

    A capture is named for a role of `Piece`; or `skip`, for a string that names a module or is a
    pattern; or `scanned`, for text that the grammar leaves whole, in which `fallback` finds the
    comments and strings. Calling it reads a text.
    """

    module: str
    query: str
    fallback: str  # A pattern that finds comments and strings in what did not parse.
    function: str = "language"
    tracks_indents: bool = False  # Its scanner has room for only so many levels.
    mask: PieceMask | None = None
    adjust: Adjust | None = None
    # What the parser is given: ASCII of the same length, without syntax that it does not know.
    twin: Callable[[str], str] = ascii_twin
    # Whether a text would stall the parser after its last read, where nothing can stop it.
    stalls_on: Callable[[str], bool] = lambda _text: False

    def __call__(self, text: str, guard: Guard) -> Iterator[Passage]:
        from wordmend.text.formats import _syntax  # Prose needs no tree-sitter.

        if self.stalls_on(text):
            guard.report(ParseRisk.ERRORS)
            return _syntax.scan_source(text, self.fallback)
        tools = _syntax.load(self.module, self.function, self.query)
        name = self.module.removeprefix("tree_sitter_").replace("_", "")
        return _syntax.read_source(
            text,
            self.twin(text),
            tools,
            self.fallback,
            guard,
            self.tracks_indents,
            name,
            self.mask,
            self.adjust,
        )


def grammar_of(form: Format) -> Grammar | None:
    """None unless tree-sitter parses it."""
    return form.reader if isinstance(form.reader, Grammar) else None


def spans_with_names(form: Format, text: str) -> list[tuple[int, int]]:
    if form.names_in:
        return form.names_in(text)
    return whole_text(text) if grammar_of(form) else []


def comment_markup(pattern: str) -> PieceMask:
    """Paints a verbose pattern over each run of comments."""
    markup = lazy_pattern(pattern, re.VERBOSE)
    return lambda role, source: paint(markup, source) if role == "comment" else source


def names_in_field(nodes: str, field: str = "name") -> str:
    """A query that captures this field of each of these kinds of node as a name."""
    return "".join(f"({node} {field}: (_) @name)" for node in nodes.split())


def names_among_children(nodes: str, child: str = "identifier") -> str:
    return "".join(f"({node} ({child}) @name)" for node in nodes.split())
