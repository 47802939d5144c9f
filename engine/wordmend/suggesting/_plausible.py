"""Finds the word that an unknown word may be a typo of, so that it is not added in bulk.

A typo in a dictionary is hidden for good, and a right word that is held back costs one tick. So any
near word counts here, however unlikely the judge finds the slip.
"""

from wordmend._policy import TOO_DOUBTFUL_TO_ADD
from wordmend.detectors import CheckContext, Occurrence, Origin
from wordmend.detectors.nonword import Searches
from wordmend.lexicon import bare_key
from wordmend.project import InDocument
from wordmend.suggesting._menus import ranker_for

_LONGEST_WORD = 40
# A weak speller's try is far from its word. The menu's first fix counts if it costs no more than
# this and one for each letter, or at any cost if the word is doubtful.
_FAR_COST = 10.0


def plausible_fix(origin: Origin, context: CheckContext) -> str | None:
    typed, key = origin.typed, bare_key(origin.typed)
    if len(key) > _LONGEST_WORD:
        return None
    alone = Occurrence(typed)
    alone.in_document = InDocument(twins=origin.fault.twins)
    if slip := context.part(Searches).slip(alone):
        return slip.source.text
    is_doubtful = (origin.fault.probability or 0) >= TOO_DOUBTFUL_TO_ADD
    for fix in context.part(ranker_for).menu(typed, 1):
        if is_doubtful or fix.cost <= _FAR_COST + len(key):
            return fix.text
    return None
