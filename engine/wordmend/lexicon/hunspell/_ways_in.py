"""How the search reaches a dictionary's words: by which automata, and at what priors."""

from wordmend.automata import SINK, Automaton, build
from wordmend.lexicon._lexicon import Index
from wordmend.lexicon._priors import prior_of
from wordmend.lexicon.hunspell._joined import JoinedForms
from wordmend.lexicon.hunspell._stored import Stored

# -log10 of a word's probability: where none is known, and where it is not among those known.
_USUAL_RARITY, _UNCOUNTED_RARITY = 5.0, 7.0
# What each part of a compound adds, and each further affix.
_PART, _AFFIX = prior_of(3.3), prior_of(2.3)
# The frequencies have `homme`, and the dictionary has `l'homme` too.
_ELIDED = "all' c' d' dall' dell' j' l' m' n' nell' qu' s' sull' t' un'"


def indexes_of(stored: Stored) -> list[Index]:
    """The first has the plain words. Those that join parts also spell some that are no words."""
    usual = prior_of(_UNCOUNTED_RARITY if len(stored.common) else _USUAL_RARITY)
    common = Index(stored.common, 0, stored.priors)
    make = _joined if isinstance(stored.forms, JoinedForms) else _listed
    return make(stored.keys, common, usual)


def _listed(keys: list[Automaton], common: Index, usual: int) -> list[Index]:
    words, begins, continues, ends = keys
    last = (Index(ends, usual, None), common)
    middle = Index(continues, _PART, None, then=last)
    elided = [start for start in _ELIDED.split() if words.walk(words.root, start) != SINK]
    return [
        Index(words, usual, None),
        common,
        Index(begins, _PART, None, (*last, middle)),
        Index(Automaton(*build(elided)), _AFFIX, None, (common,)),
    ]


def _joined(keys: list[Automaton], common: Index, usual: int) -> list[Index]:
    words, bases, begins, prefixes, endings, inner_endings, outer_endings = keys
    two_endings = Index(inner_endings, _AFFIX, None, (Index(outer_endings, 0, None),))
    plain = Index(words, usual, None)
    inflected = Index(bases, usual, None, (Index(endings, _AFFIX, None), two_endings))
    last = (plain, common, inflected)
    return [*last, Index(prefixes, _AFFIX, None, last), Index(begins, _PART, None, last)]
