"""What the detectors say of a word by itself, as `suggest` and `Checker.knows` ask."""

from collections.abc import Iterator
from typing import NamedTuple

from wordmend.detectors._context import CheckContext
from wordmend.detectors._occurrence import Occurrence
from wordmend.detectors._suspects import Suspect, suspects
from wordmend.detectors.compounds import CompoundExemptions
from wordmend.detectors.nonword import Judge
from wordmend.lexicon import Vocabulary, normalize
from wordmend.text import WORD


class Explanation(NamedTuple):
    """The probability that a word is a typo, or None if no classifier judged it, and why."""

    probability: float | None
    reasons: list[str]


def why_known(word: str, context: CheckContext) -> str | None:
    """Why a check of this word alone finds nothing, in plain words; or else None."""
    reasons = []
    for chunk, suspect in _suspects_in(word, context):
        occurrence = Occurrence(suspect.text, in_name=suspect.in_name)
        dashed = _across_dash(chunk, suspect, context)
        if not (reason := dashed or context.part(Judge).why_accepted(occurrence)):
            return None
        reasons.append(reason)
    return "; ".join(reasons) or _listing_of(word, context.vocabulary)


def explain(word: str, context: CheckContext) -> Explanation:
    """For a compound, of its part that is most likely a typo."""
    judge = context.part(Judge)
    parts = [Occurrence(part.text, in_name=part.in_name) for _, part in _suspects_in(word, context)]
    weighed = [
        (probability, part.text, index)
        for index, part in enumerate(parts)
        if (probability := judge.verdict(part).probability) is not None
    ]
    if not weighed:
        return Explanation(None, [])
    probability, _, index = max(weighed)
    return Explanation(probability, judge.reasons(parts[index]))


def _suspects_in(word: str, context: CheckContext) -> Iterator[tuple[str, Suspect]]:
    for chunk in word.split():
        for suspect in suspects(chunk, context.vocabulary):
            yield chunk, suspect


def _across_dash(chunk: str, suspect: Suspect, context: CheckContext) -> str:
    if not context.project.induced_languages or context.vocabulary.forbids(normalize(suspect.text)):
        return ""
    head, tail, occurrence = chunk[: suspect.start], chunk[suspect.end :], Occurrence(suspect.text)
    occurrence.before, occurrence.after = tuple(WORD.findall(head)), tuple(WORD.findall(tail))
    occurrence.left, occurrence.right = head[-1:], tail[:1]
    return CompoundExemptions().across_dash(occurrence, context)


def _listing_of(word: str, vocabulary: Vocabulary) -> str:
    key = normalize(word).lower()
    if vocabulary.is_language(key):
        return "it is in the dictionary"
    if vocabulary.is_listed_by_user(key):
        return "it is in a word list"
    if vocabulary.accepts_in_any_case(key):
        return "it is a software term"
    return "each of its parts is known, or is not checked"
