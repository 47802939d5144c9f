"""From a sentence's proposals to its faults."""

from collections.abc import Collection, Iterator, Sequence

from wordmend import _policy as policy
from wordmend.detectors._rules import Fault
from wordmend.detectors.realword import CONFUSED_WORD
from wordmend.detectors.sentence._features import EditFeatures, is_lookalike
from wordmend.detectors.sentence._proposals import Proposal
from wordmend.detectors.sentence._rescoring import Signs, signs_of
from wordmend.detectors.sentence._wording import DOUBTFUL_WORD
from wordmend.models import probability_of, weighed
from wordmend.models.neural import Answer
from wordmend.project import magnitude
from wordmend.resources import shipped_forest, shipped_weights

_HABITUAL = magnitude(10)  # Uses.
_APART = 3  # Words. Two changes that are nearer are mostly two ways to mend one slip.


def log_odds_of(proposal: Proposal, slip_level: int) -> float:
    features = proposal.features._replace(slip_level=slip_level)
    return shipped_forest("edits", EditFeatures._fields).log_odds(features)


def is_worth_rescoring(proposal: Proposal, by_trees: float) -> bool:
    """Not where the large model knows less than the trees do.

    It has not seen the project's own phrases, and on the web `its been` is as usual as `it's been`.
    """
    change, features = proposal.change, proposal.features
    is_own_phrase = features.fewer_own_pairs >= _HABITUAL and not features.fewer_meant_pairs
    is_apostrophe = change.typed.replace("'", "") == change.meant.replace("'", "")
    return by_trees >= policy.LOG_ODDS_WORTH_ASKING and not (is_own_phrase or is_apostrophe)


def verdicts(
    weighed_proposals: Sequence[tuple[Proposal, float, Answer | None]],
    confusions: Collection[Fault],
    *,
    is_read_whole: bool,
) -> Iterator[Fault]:
    """Each proposal comes with the trees' log-odds, and any answer of the large model.

    `confusions` are the sentence's faults by trigram. Each is among the result as it is, or as a
    doubtful word, or not at all. Unless `is_read_whole`, nothing else is.
    """
    chances = [(_probability(*own), own[0], own[2] is not None) for own in weighed_proposals]
    taken = []
    for confusion in confusions:
        same = [own for own in chances if _is_about(own[1], confusion)]
        chance = same[0][0] if same else 1
        if chance >= policy.DISMISSES_CONFUSION:
            taken += [proposal.change.word for _, proposal, _ in same]
            doubtful = confusion._replace(rule=DOUBTFUL_WORD, probability=chance)
            yield confusion if chance >= policy.CONFIRMS_CONFUSION else doubtful
    for chance, proposal, is_rescored in sorted(chances, key=lambda own: -own[0]):
        change, fault = proposal.change, proposal.fault._replace(probability=chance)
        if not is_read_whole or chance < policy.LIKELY_SLIP:
            break
        if not proposal.is_quoted and all(abs(change.word - other) >= _APART for other in taken):
            taken.append(change.word)
            if is_rescored and is_lookalike(proposal.features) and chance >= policy.SURE_LOOKALIKE:
                fault = fault._replace(rule=CONFUSED_WORD, fix=change.meant, replacement=None)
            yield fault


def _probability(proposal: Proposal, by_trees: float, answer: Answer | None) -> float:
    if answer is None:
        return probability_of(by_trees)
    weights = shipped_weights("rescoring", Signs._fields)
    return probability_of(weighed(signs_of(proposal, by_trees, answer), weights))


def _is_about(proposal: Proposal, confusion: Fault) -> bool:
    return proposal.fault[:2] == confusion[:2] and proposal.change.meant == confusion.fix
