"""Private. Hunspell dictionaries, as hunspell(5) defines them.

- `_affix_file.py` and `_stems.py` read the two files.
- `_compiler.py` turns every form that the affixes allow into automata, once.
- `_lexicon.py` reads those, and adds what cannot be listed: letter case, breaks and compounds.
"""
