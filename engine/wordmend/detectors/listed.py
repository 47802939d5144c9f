"""Words that a list or the project accounts for, though no entry is spelled just so."""

from collections.abc import Iterator

from wordmend.detectors._context import CheckContext
from wordmend.detectors._detector import Detector, WordDetector
from wordmend.detectors._occurrence import Occurrence
from wordmend.detectors._rules import ACCEPTED, NOT_JUDGED, Fault, Verdict
from wordmend.detectors._tokens import Tokens
from wordmend.induction import DEPENDENCY
from wordmend.lexicon import Source, normalize, without_accents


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


# wordmend:ignore childs
