"""Induction: a corpus says which words are real, after Reynaert's TISC.

- _corpus.py holds a corpus's counts, which `wordmend.project` makes, and stores them as text.
- _tisc.py is the paper's method: the Zipf filter, compounds, and correction at three levels.
- _levels.py has those levels propose fixes, where the corpus stands in for a dictionary. It draws
  on the parts of compounds (_compounds.py) and on the text that is checked (_input_text.py).
- _lexicon.py offers a corpus's words to the search.

Start at _tisc.py.
"""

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
    corpus_of_rows,
    pair_row,
    rounded,
    stored_rows,
    tally_row,
)
from wordmend.induction._input_text import InputText
from wordmend.induction._levels import Levels, Proposals
from wordmend.induction._lexicon import (
    MOST_WORDS,
    Induced,
    InducedLexicon,
    LanguageLexicon,
    ProposedLexicon,
    is_searched,
    resembles,
)
from wordmend.induction._tisc import Tisc, alphabet_of, cuts, is_frequent

__all__ = [
    "DECLARED",
    "DEPENDENCY",
    "EXACT_BELOW",
    "FILE_NAME",
    "MOST_WORDS",
    "UNSEEN",
    "Compounds",
    "Corpus",
    "Induced",
    "InducedLexicon",
    "InputText",
    "LanguageLexicon",
    "Levels",
    "Proposals",
    "ProposedLexicon",
    "Tally",
    "Tisc",
    "alphabet_of",
    "checked_body",
    "corpus_from",
    "corpus_of_rows",
    "cuts",
    "is_frequent",
    "is_searched",
    "pair_row",
    "resembles",
    "rounded",
    "stored_rows",
    "tally_row",
]
