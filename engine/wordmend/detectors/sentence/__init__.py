"""Slips that take the whole sentence to see: a missing or extra word, a wrong ending, a wrong word.

1. _scope.py picks the sentences of a passage that are running text.
2. A front end has the tagger give each its likely edits (`wordmend.models.tagger`).
3. _proposals.py spells those out, with the rules' search where a tag names no word. The trigram
   model's confusions are proposals too, which is how the tagger has its say on them.
4. Trees weigh each by _features.py. The optional large model may then rescore it (_rescoring.py).
5. _verdicts.py turns the probabilities into faults, and _wording.py writes each one's fix.

Steps 2 and 4 may wait for another process, so `checking/_review.py` runs all this after the
detectors. Start at _proposals.py.
"""

from wordmend.detectors.sentence._features import EditFeatures, slip_level
from wordmend.detectors.sentence._proposals import Proposal, proposals
from wordmend.detectors.sentence._rescoring import Signs, question_about, signs_of
from wordmend.detectors.sentence._scope import is_running_sentence, words_in
from wordmend.detectors.sentence._verdicts import is_worth_rescoring, log_odds_of, verdicts
from wordmend.detectors.sentence._wording import DOUBTFUL_WORD, SENTENCE_RULES

__all__ = [
    "DOUBTFUL_WORD",
    "SENTENCE_RULES",
    "EditFeatures",
    "Proposal",
    "Signs",
    "is_running_sentence",
    "is_worth_rescoring",
    "log_odds_of",
    "proposals",
    "question_about",
    "signs_of",
    "slip_level",
    "verdicts",
    "words_in",
]
