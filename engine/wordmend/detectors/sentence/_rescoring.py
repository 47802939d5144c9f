"""The optional large model's say on a proposal.

It is asked how likely the typed word and the proposed one are in their place. A few weights add
that to what the trees said; training/sentence_model/trees.py fits them.
"""

from typing import NamedTuple

from wordmend.detectors.sentence._proposals import Proposal
from wordmend.lexicon import restyle
from wordmend.models.neural import Answer, Question, question_at
from wordmend.text import Sentence

_LEAST_LIKELY = -6.0  # In decades. Below this, the model knows a word too little to judge it.


class Signs(NamedTuple):
    """What speaks for a proposal; or the weight of each of those in its log-odds.

    The last four are decimal logarithms of a word's probability in its place, or else 0.
    """

    base: float
    by_trees: float  # Log-odds.
    is_missing: float
    is_extra: float
    missing_word: float
    extra_word: float
    typed_word: float
    meant_word: float


def question_about(proposal: Proposal, sentence: Sentence, passage: str) -> Question:
    """Its fillers are the typed word and the proposed one, or the only one that there is."""
    at, _, typed, meant, *_ = proposal.change
    start, end, _ = sentence[at]
    if not typed:
        gap = sentence[at - 1].end
        return question_at(f"{passage[:gap]} {passage[gap:]}", gap + 1, gap + 1, [meant], [0.0])
    fillers = [passage[start:end], *([restyle(meant, passage[start:end])] if meant else [])]
    return question_at(passage, start, end, fillers, [0.0] * len(fillers))


def signs_of(proposal: Proposal, by_trees: float, answer: Answer) -> Signs:
    first, last = (max(score, _LEAST_LIKELY) for score in (answer[0], answer[-1]))
    if not proposal.change.typed:
        return Signs(1, by_trees, 1, 0, first, 0, 0, 0)
    if not proposal.change.meant:
        return Signs(1, by_trees, 0, 1, 0, first, 0, 0)
    return Signs(1, by_trees, 0, 0, 0, 0, first, last)
