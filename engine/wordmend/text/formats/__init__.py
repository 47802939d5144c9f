"""Formats: how each kind of document is cut into passages of language.

A format is one module with all that concerns it: the names that it is known by, its reader, its
seams, its comment syntax, and what `--fix` must protect in it. To add one, write such a module and
list it in _registry.py.

- markup/ has the formats of prose, code/ the programming languages, and containers/ the documents
  that hold other text. Their `__init__.py` imports nothing, so a format is loaded only on demand.
  Hence a format's module has no underscore, and its `__all__` says what other folders may use.

What they share is here:

- _format.py is the interface. _registry.py and _mixed.py choose a document's format.
- _grammar.py, _syntax.py and _code.py read source code; _comments.py and _strings.py, its language.
- _nesting.py has one format read a part of another's document, and _examples.py a code example.
- _protection.py has what `--fix` must leave alone in most markup.
- _cuts.py has a reader confirm each cut that its seams (_seams.py) propose.
"""

from wordmend.text.formats._cuts import section_end
from wordmend.text.formats._format import Format
from wordmend.text.formats._grammar import grammar_of, spans_with_names
from wordmend.text.formats._ignoring import ignoring
from wordmend.text.formats._mixed import choose_format
from wordmend.text.formats._protection import LAST_LINE, MARKED_HEADING, REACH, Surroundings, around
from wordmend.text.formats._registry import format_for_language

__all__ = [
    "LAST_LINE",
    "MARKED_HEADING",
    "REACH",
    "Format",
    "Surroundings",
    "around",
    "choose_format",
    "format_for_language",
    "grammar_of",
    "ignoring",
    "section_end",
    "spans_with_names",
]
