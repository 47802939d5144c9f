"""Formats: how each kind of document is cut into passages of language.

A format is one module with all that concerns it: the names that it is known by, its reader, its
seams and its comment syntax. To add one, write such a module and list it in _registry.py.

- A reader for prose makes a mask of the text (../_mask.py). Start at _asciidoc.py, the shortest.
- A reader for code has tree-sitter find its comments, strings and names. Start at _rust.py.
- _lexers.py serves every other language that Pygments knows.
- _nesting.py has one format read a part of another's document.
- _parts.py joins a document's prose with its code blocks and captions.
- _cuts.py has a reader confirm each cut that its seams propose.
"""

from wordmend.text.formats._cuts import section_end
from wordmend.text.formats._format import Format
from wordmend.text.formats._grammar import grammar_of, spans_with_names
from wordmend.text.formats._ignoring import ignoring
from wordmend.text.formats._mixed import choose_format
from wordmend.text.formats._registry import format_for_language

__all__ = [
    "Format",
    "choose_format",
    "format_for_language",
    "grammar_of",
    "ignoring",
    "section_end",
    "spans_with_names",
]
