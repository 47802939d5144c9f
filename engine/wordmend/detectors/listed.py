"""Words that a list or the project accounts for, though no entry is spelled just so."""

from collections.abc import Iterator

from wordmend.detectors._codes import MISSPELLING, UNKNOWN_WORD, WRONG_WORD
from wordmend.detectors._context import CheckContext
from wordmend.detectors._detector import Detector, WordDetector
from wordmend.detectors._occurrence import Occurrence
from wordmend.detectors._rules import ACCEPTED, NOT_JUDGED, Fault, Priority, Rule, Verdict
from wordmend.detectors._tokens import Tokens
from wordmend.induction import DEPENDENCY
from wordmend.lexicon import Source, Vocabulary, normalize, without_accents

# It is taken for a typo only since a word list has a word near it.
TYPO_BY_WORD_LIST = Rule(
    "typo-by-word-list",
    UNKNOWN_WORD,
    Priority.LIKELY_WORD,
    is_fixable=True,
    reason="it is very like a word in one of your lists",
)
_FAILING = (MISSPELLING, WRONG_WORD)


class ListedPhrases(Detector):
    """Words that are right only together: `ipso facto`. A word list has them with a hyphen."""

    def detect(self, passage: Tokens, context: CheckContext) -> Iterator[Fault]:
        vocabulary = context.vocabulary
        for first, second in passage.suspect_pairs():
            keys = first.key, second.key
            unknown = second.key if first.is_known else first.key
            is_listed = vocabulary.accepts("-".join(keys)) or all(
                Source.PHRASE in context.language.attestation(without_accents(key)).sources
                for key in (unknown, " ".join(keys))
            )
            if is_listed and not any(map(vocabulary.forbids, keys)):
                yield Fault(first.start, second.end, NOT_JUDGED)


class ListedWords(WordDetector):
    """The project's dependencies, and the plurals of a user's words."""

    def verdict(self, occurrence: Occurrence, context: CheckContext) -> Verdict | None:
        if context.project.tally(occurrence.key).standing == DEPENDENCY:
            return Verdict(ACCEPTED, "it names a dependency of the project")
        vocabulary = context.vocabulary
        singular = context.language.singular_of(normalize(occurrence.text))
        if (
            singular
            and vocabulary.is_listed_by_user(singular.lower())
            and vocabulary.accepts(singular)
            # Whoever lists `child` has not made `childs` right.
            and not vocabulary.is_language(singular.lower())
        ):
            return Verdict(ACCEPTED, "it is the plural of a listed word")
        return None


def may_depend_on_lists(fault: Fault) -> bool:
    return fault.rule.code in (*_FAILING, UNKNOWN_WORD)


def failing_as_without_lists(
    text: str, faults: list[Fault], unlisted: list[Fault], vocabulary: Vocabulary
) -> Iterator[Fault]:
    """So that adding one word never makes another fail. `unlisted` were found with no word list."""
    for fault in faults:
        there = [own for own in unlisted if own.start < fault.end and fault.start < own.end]
        failing = [own for own in there if own.rule.code in _FAILING]
        words = normalize(text[fault.start : fault.end]).lower().split()
        if not may_depend_on_lists(fault) or any(map(vocabulary.is_listed_by_user, words)):
            yield fault
        elif fault.rule.code == UNKNOWN_WORD:
            yield next((own for own in failing if own[:2] == fault[:2]), fault)
        elif failing:
            yield fault
        elif fault.rule.code == MISSPELLING and fault.probability is not None:
            yield fault._replace(rule=TYPO_BY_WORD_LIST)
        else:
            yield from there


# wordmend:ignore childs
