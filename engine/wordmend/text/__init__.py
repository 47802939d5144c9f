"""Text: finds the language in a document, and the words in that. It knows no lexicon.

1. A document is cut into *sections* that can be read alone, so an edit costs one (_sections.py).
2. A format's reader replaces markup and code with filler characters. The result is a *mask* of the
   same length, so offsets never move (_mask.py, formats/).
3. The mask is cut into *passages*: a paragraph, a comment, a string or a name (_passages.py).
4. Text is cut at white space into *chunks*, which get ids (_token_table.py). Each distinct one is
   split into words (_words.py), less its addresses, paths and hashes (_machine_text.py).

Start at _mask.py.
"""

from wordmend.text._broken import LINE_BREAK, in_pieces, parted_at_lines
from wordmend.text._cells import notebook_in
from wordmend.text._declared import Declared, Switch, divided
from wordmend.text._directives import (
    Directives,
    declared_languages,
    joined,
    read_directives,
    skipped_spans,
)
from wordmend.text._guard import MOST_INDENTS, USUAL_NESTING, Guard, ParseRisk
from wordmend.text._machine_text import blank_machine_text
from wordmend.text._mask import HIDE, JOIN
from wordmend.text._memo import memo
from wordmend.text._passages import Guest, Kind, Passage
from wordmend.text._patterns import compile_pattern, is_found_in
from wordmend.text._quotations import is_quoted, quotations
from wordmend.text._regex import FRONT_MATTER, lazy_pattern
from wordmend.text._scans import ascii_parts, code_tokens
from wordmend.text._sentences import LONGEST_SENTENCE, Piece, Sentence, sentences
from wordmend.text._spans import Spans
from wordmend.text._token_table import TokenTable
from wordmend.text._tokens import Mark, tokens
from wordmend.text._words import (
    CHUNK,
    DIGIT,
    HYPHENS,
    LATIN,
    WORD,
    WORD_CHARACTERS,
    Span,
    compounds,
    is_checked,
    joiners_among,
    name_compounds,
    parts,
    script_of,
    words,
)

__all__ = [
    "CHUNK",
    "DIGIT",
    "FRONT_MATTER",
    "HIDE",
    "HYPHENS",
    "JOIN",
    "LATIN",
    "LINE_BREAK",
    "LONGEST_SENTENCE",
    "MOST_INDENTS",
    "USUAL_NESTING",
    "WORD",
    "WORD_CHARACTERS",
    "Declared",
    "Directives",
    "Guard",
    "Guest",
    "Kind",
    "Mark",
    "ParseRisk",
    "Passage",
    "Piece",
    "Sentence",
    "Span",
    "Spans",
    "Switch",
    "TokenTable",
    "ascii_parts",
    "blank_machine_text",
    "code_tokens",
    "compile_pattern",
    "compounds",
    "declared_languages",
    "divided",
    "in_pieces",
    "is_checked",
    "is_found_in",
    "is_quoted",
    "joined",
    "joiners_among",
    "lazy_pattern",
    "memo",
    "name_compounds",
    "notebook_in",
    "parted_at_lines",
    "parts",
    "quotations",
    "read_directives",
    "script_of",
    "sentences",
    "skipped_spans",
    "tokens",
    "words",
]
