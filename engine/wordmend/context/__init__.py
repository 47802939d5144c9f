"""Context: what a word's neighbours say about it, by a back-off trigram model.

A word's *fit* is how much likelier its two neighbours on each side make it than it is alone.

- _ranking.py reorders a menu by fit, by sound, and by the document's own words.
- _wrong_words.py finds real words that are slips (`better then`): a *rival*, which is a word a
  few cheap rules away, fits far better. _pairs.py does the same for two words (`some times`).
- _rival_table.py stores the rivals of common words, which the build searches for.
- _sieve.py picks, without any search, the few words for which that is worth trying.

Start at _ranking.py; _trigrams.py is the model.
"""

from wordmend.context._pairs import Pairs
from wordmend.context._ranking import Usage, by_likeness, by_neighbours, by_usage
from wordmend.context._reading import (
    ChunkReading,
    Neighbours,
    Rival,
    Word,
    around,
    chunk_reader,
    neighbours,
    opening,
    read_chunk,
)
from wordmend.context._rival_table import RivalTable, write_rival_table
from wordmend.context._sieve import Sieve, passage_ids
from wordmend.context._trigram_file import (
    COLUMNS,
    FORMAT,
    NO_WEIGHT,
    SENTENCE_END,
    SENTENCE_START,
    STEPS_PER_DECADE,
    write_trigrams,
)
from wordmend.context._trigrams import UNKNOWN, TrigramModel
from wordmend.context._wrong_words import WrongWords

__all__ = [
    "COLUMNS",
    "FORMAT",
    "NO_WEIGHT",
    "SENTENCE_END",
    "SENTENCE_START",
    "STEPS_PER_DECADE",
    "UNKNOWN",
    "ChunkReading",
    "Neighbours",
    "Pairs",
    "Rival",
    "RivalTable",
    "Sieve",
    "TrigramModel",
    "Usage",
    "Word",
    "WrongWords",
    "around",
    "by_likeness",
    "by_neighbours",
    "by_usage",
    "chunk_reader",
    "neighbours",
    "opening",
    "passage_ids",
    "read_chunk",
    "write_rival_table",
    "write_trigrams",
]
