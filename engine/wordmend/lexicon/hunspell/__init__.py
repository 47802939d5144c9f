"""Hunspell dictionaries, as hunspell(5) defines them, compiled into our own automata.

Hunspell strips affixes from a word each time that it is looked up. Here every form that the affixes
allow goes into an automaton once, so that the one search can walk it.

- _affix_file.py and _stems.py read the two files.
- _compiler.py turns the forms into automata.
- _joining.py keeps stems and affixes apart where the forms are too many, and _joined.py reads that.
- _frequencies.py reads how common each word is, and _stored.py has the files.
- _lexicon.py reads the automata, and adds what cannot be listed: letter case, breaks and compounds.

Start at _building.py, which calls them in turn.
"""

from wordmend.lexicon.hunspell._building import build_from_dictionary, build_from_words
from wordmend.lexicon.hunspell._lexicon import HunspellLexicon

__all__ = ["HunspellLexicon", "build_from_dictionary", "build_from_words"]
