"""Tells a slip from a word that we merely lack, by the odds of two explanations.

Either a known word went through the channel, which costs what the search says; or this is a new
word, which is less likely with every letter. Charging for odd letter trigrams instead does worse,
because most new words are ordinary ones joined or clipped.
"""

from wordmend.context._trigrams import TrigramModel
from wordmend.correction._corrector import Corrector, Reach
from wordmend.correction._menu import Candidate
from wordmend.lexicon._spelling import is_shouted, normalize

# What a new word costs, less a margin that makes the odds of a slip about two to one.
_NEW_WORD_COST = 230
_COST_PER_LETTER = 140
_LETTERS_CHARGED = range(3, 9)  # A shorter word is never called a slip.
_NAME_DISCOUNT = 100
_ACRONYM_DISCOUNT = 200


class Slips:
    def __init__(self, corrector: Corrector, model: TrigramModel) -> None:
        self._corrector = corrector
        self._model = model

    def source_of(self, typed: str) -> Candidate | None:
        """The known word that this one is very probably a slip for, if there is one."""
        plain = normalize(typed)
        if len(plain) < _LETTERS_CHARGED[0]:
            return None
        allowance = _NEW_WORD_COST + _COST_PER_LETTER * min(len(plain), _LETTERS_CHARGED[-1])
        if is_shouted(plain):
            allowance -= _ACRONYM_DISCOUNT
        elif plain[0].isupper():
            allowance -= _NAME_DISCOUNT
        found = self._corrector.candidates(typed, Reach(1, max_cost=allowance))
        return found[0] if found and not self._is_compound(found[0].key) else None

    def _is_compound(self, fix: str) -> bool:
        """`filepath` is a term; `outthe` and `alot`, which hold a function word, are not."""
        ids = [self._model.id_of(word) for word in fix.split(" ")]
        return len(ids) > 1 and not any(map(self._model.is_function_word, ids))
