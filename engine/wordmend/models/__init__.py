"""Models: what has been learned from data, in the form in which a check reads it.

- _trigrams.py is a back-off trigram model. A word's *fit* is how much likelier its two neighbours
  on each side make it than it is alone. _reading.py turns text into that model's ids, and
  _neighbours.py orders candidates by their fit.
- _forest.py evaluates gradient-boosted trees, which is what each of our classifiers is.
- neural/ is the optional masked language model.

A model gives numbers. What is done at which number is in `wordmend._policy`.
"""

from wordmend.models._forest import LOG_ODDS_UNIT, Forest, probability_of, weighed, weights_from
from wordmend.models._lookalikes import (
    CLASS,
    ENDING,
    WEIGHT_UNIT,
    Lookalike,
    Lookalikes,
    cue_tokens,
    cues_at,
)
from wordmend.models._neighbours import (
    NOWHERE,
    Neighbours,
    around,
    by_neighbours,
    neighbours,
    with_extra_costs,
)
from wordmend.models._reading import ChunkReading, chunk_reader, opening
from wordmend.models._trigram_file import (
    COLUMNS,
    FORMAT,
    NO_WEIGHT,
    SENTENCE_END,
    SENTENCE_START,
    STEPS_PER_DECADE,
    write_trigrams,
)
from wordmend.models._trigrams import UNKNOWN, TrigramModel

__all__ = [
    "CLASS",
    "COLUMNS",
    "ENDING",
    "FORMAT",
    "LOG_ODDS_UNIT",
    "NOWHERE",
    "NO_WEIGHT",
    "SENTENCE_END",
    "SENTENCE_START",
    "STEPS_PER_DECADE",
    "UNKNOWN",
    "WEIGHT_UNIT",
    "ChunkReading",
    "Forest",
    "Lookalike",
    "Lookalikes",
    "Neighbours",
    "TrigramModel",
    "around",
    "by_neighbours",
    "chunk_reader",
    "cue_tokens",
    "cues_at",
    "neighbours",
    "opening",
    "probability_of",
    "weighed",
    "weights_from",
    "with_extra_costs",
    "write_trigrams",
]
