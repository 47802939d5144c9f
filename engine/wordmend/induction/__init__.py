"""Induction: a corpus says which words are real, after Reynaert's TISC.

A real word stands beside many different words, and a typo beside few. So _counting.py counts, for
each word of a project or a raw corpus, its uses, its files and the variety of its neighbours.

- _corpus.py holds those counts, and stores them as text.
- _tisc.py is the paper's method: the Zipf filter, compounds, and correction at three levels.
- _levels.py has those levels propose fixes, where the corpus stands in for a dictionary. It draws
  on the parts of compounds (_compounds.py) and on the text that is checked (_input_text.py).
- _lexicon.py offers a corpus's words to the search.
- _trail.py records what a check has read of a project, and _changes.py says if that still holds.

Start at _tisc.py.
"""

from wordmend.induction._changes import IndexChange
from wordmend.induction._compounds import Compounds
from wordmend.induction._corpus import (
    DECLARED,
    DEPENDENCY,
    EXACT_BELOW,
    FILE_NAME,
    UNSEEN,
    Corpus,
    Tally,
    checked_body,
    corpus_from,
    rounded,
    stored_rows,
)
from wordmend.induction._counting import Counting, is_bulk_data, name_key
from wordmend.induction._input_text import InputText
from wordmend.induction._ledger import Entry, is_name, post
from wordmend.induction._levels import Levels, Proposals
from wordmend.induction._lexicon import Induced, InducedLexicon, LanguageLexicon, ProposedLexicon
from wordmend.induction._tisc import cuts
from wordmend.induction._trail import BETWEEN, EVERYTHING, SEARCHED, USES, Trail

__all__ = [
    "BETWEEN",
    "DECLARED",
    "DEPENDENCY",
    "EVERYTHING",
    "EXACT_BELOW",
    "FILE_NAME",
    "SEARCHED",
    "UNSEEN",
    "USES",
    "Compounds",
    "Corpus",
    "Counting",
    "Entry",
    "IndexChange",
    "Induced",
    "InducedLexicon",
    "InputText",
    "LanguageLexicon",
    "Levels",
    "Proposals",
    "ProposedLexicon",
    "Tally",
    "Trail",
    "checked_body",
    "corpus_from",
    "cuts",
    "is_bulk_data",
    "is_name",
    "name_key",
    "post",
    "rounded",
    "stored_rows",
]
