"""Minimal acyclic automata: the sets of words that everything else looks up and searches.

Words that end alike share their states, so a dictionary takes a few bytes a word. Each arc also
counts the words before it, which gives every word a number: its index into any array of facts.

- `build` makes an automaton from sorted words in one pass, and `write_file` stores it, to be
  memory-mapped later.
- `DynamicAutomaton` adds and removes words one at a time, and stays minimal.
- `Algebra` joins and concatenates automata, for dictionaries whose forms are too many to list.

All three give the same arrays, so one search reads them all. Start at _automaton.py.
"""

from wordmend.automata._algebra import END, NOTHING, Algebra, TooLargeError
from wordmend.automata._arcs import LABEL_SHIFT, LAST, SINK, TERMINAL
from wordmend.automata._atomic import replace_file, rewrite_file, sync_folder
from wordmend.automata._automaton import Automaton
from wordmend.automata._builder import Tables, build, shared_length
from wordmend.automata._dynamic import DynamicAutomaton
from wordmend.automata._file import (
    Format,
    is_compiled_file,
    is_of_format,
    opened_file,
    release_pages,
    sections_of,
    take_automaton,
    write_file,
)

__all__ = [
    "END",
    "LABEL_SHIFT",
    "LAST",
    "NOTHING",
    "SINK",
    "TERMINAL",
    "Algebra",
    "Automaton",
    "DynamicAutomaton",
    "Format",
    "Tables",
    "TooLargeError",
    "build",
    "is_compiled_file",
    "is_of_format",
    "opened_file",
    "release_pages",
    "replace_file",
    "rewrite_file",
    "sections_of",
    "shared_length",
    "sync_folder",
    "take_automaton",
    "write_file",
]
