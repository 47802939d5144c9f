"""Lexicons: words with their case forms and their priors, kept in automata.

An automaton holds *keys*, which are words in lower case. A lexicon adds the spellings that each key
stands for (`polish`, `Polish`), and a prior: the cost that a rare word pays in a ranking.

- `StaticLexicon` is a shipped, memory-mapped one. Dialects share their automata (_shared.py).
- `RareLexicon` has the rare words, terms and names that are offered, and accepts nothing.
- `WordList` is a user's words, which change while they are in use. `Bans` has the forbidden
  phrases, and what to write for a forbidden word.
- hunspell/ serves other languages. It is imported only when one is used.
- A `Vocabulary` is the stack of lexicons that holds for one document.

Start at _lexicon.py, then _vocabulary.py.
"""

from wordmend.lexicon._attested import (
    LARGER_DICTIONARIES,
    RECOGNISED_LANGUAGES,
    Attestation,
    AttestedWords,
    Source,
    write_attested,
)
from wordmend.lexicon._bans import Ban, Bans, parse_ban
from wordmend.lexicon._inflections import (
    Form,
    Inflections,
    Paradigm,
    PartOfSpeech,
    paradigm_of,
    write_inflections,
)
from wordmend.lexicon._leniency import Leniency
from wordmend.lexicon._letters import LetterModel, write_letter_model
from wordmend.lexicon._lexicon import ErrorHints, Index, Lexicon
from wordmend.lexicon._priors import (
    LISTED_WORD_PRIOR,
    PRIOR_PER_DECADE,
    RARITY_BY_SIZE,
    minimum_tree,
    prior_of,
    rarity_of,
)
from wordmend.lexicon._rare import RareLexicon, write_rare_lexicon
from wordmend.lexicon._spelling import (
    POSSESSIVE,
    bare_key,
    capitalize,
    is_shouted,
    normalize,
    restyle,
    without_accents,
)
from wordmend.lexicon._static import Entry, StaticLexicon, write_dialects, write_lexicon
from wordmend.lexicon._twins import Twins, write_twins
from wordmend.lexicon._vocabulary import Clitics, Vocabulary
from wordmend.lexicon._word_list import WordList, entry_for

__all__ = [
    "LARGER_DICTIONARIES",
    "LISTED_WORD_PRIOR",
    "POSSESSIVE",
    "PRIOR_PER_DECADE",
    "RARITY_BY_SIZE",
    "RECOGNISED_LANGUAGES",
    "Attestation",
    "AttestedWords",
    "Ban",
    "Bans",
    "Clitics",
    "Entry",
    "ErrorHints",
    "Form",
    "Index",
    "Inflections",
    "Leniency",
    "LetterModel",
    "Lexicon",
    "Paradigm",
    "PartOfSpeech",
    "RareLexicon",
    "Source",
    "StaticLexicon",
    "Twins",
    "Vocabulary",
    "WordList",
    "bare_key",
    "capitalize",
    "entry_for",
    "is_shouted",
    "minimum_tree",
    "normalize",
    "paradigm_of",
    "parse_ban",
    "prior_of",
    "rarity_of",
    "restyle",
    "without_accents",
    "write_attested",
    "write_dialects",
    "write_inflections",
    "write_letter_model",
    "write_lexicon",
    "write_rare_lexicon",
    "write_twins",
]
