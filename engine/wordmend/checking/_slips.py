"""Weighs two explanations of a non-word: a slip, or a word that we merely lack.

Either a known word went through the channel, which costs what the search says; or this is a new
word, which is less likely with every letter. Charging for odd letter trigrams instead does worse,
because most new words are ordinary ones joined or clipped.
"""

from typing import NamedTuple

from wordmend.context import TrigramModel
from wordmend.correction import Candidate, Corrector, Reach
from wordmend.lexicon import is_shouted, normalize

_NEW_WORD_COST = 315
_COST_PER_LETTER = 120
_LETTERS_CHARGED = range(3, 9)  # A shorter word is never called a slip.
_NAME_DISCOUNT = 80
_ACRONYM_DISCOUNT = 250
_LONGEST_ACRONYM = 5

FAR = -200  # Odds that are lower still are not worth a wider search.


class Odds(NamedTuple):
    """`margin` is the cost of a new word, less that of a slip for `source`."""

    margin: int
    source: Candidate | None = None


def slip_odds(typed: str, corrector: Corrector, model: TrigramModel, lowest: int = FAR) -> Odds:
    """The search is the faster, the higher the `lowest` margin that is of interest."""
    plain = normalize(typed)
    if len(plain) < _LETTERS_CHARGED[0]:
        return Odds(FAR)
    new_word = _NEW_WORD_COST + _COST_PER_LETTER * min(len(plain), _LETTERS_CHARGED[-1])
    if is_shouted(plain) and len(plain) <= _LONGEST_ACRONYM:
        new_word -= _ACRONYM_DISCOUNT
    elif plain[0].isupper():
        new_word -= _NAME_DISCOUNT
    for found in corrector.candidates(
        typed, Reach(3, beam=300, max_cost=new_word - lowest, is_wild=False)
    ):
        # `filepath` is a term; `outthe` and `alot`, which hold a function word, are slips.
        words = found.key.split(" ")
        if len(words) == 1 or any(model.is_function_word(model.id_of(word)) for word in words):
            return Odds(new_word - found.cost, found)
    return Odds(FAR)
