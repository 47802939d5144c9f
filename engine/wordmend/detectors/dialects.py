"""A spelling from another dialect: `colour` in American English."""

from wordmend.detectors._codes import MISSPELLING, VARIANT_SPELLING
from wordmend.detectors._context import CheckContext
from wordmend.detectors._detector import WordDetector
from wordmend.detectors._occurrence import Occurrence
from wordmend.detectors._rules import ACCEPTED, Priority, Rule, Verdict
from wordmend.detectors.nonword import PART_OF_NAME, UNLISTED_WORD, established_use
from wordmend.lexicon import bare_key, normalize
from wordmend.text import Kind

__all__ = ["twin_of"]

OTHER_DIALECT = Rule(
    "other-dialect",
    MISSPELLING,
    Priority.WORD,
    is_fixable=True,
    is_dialect=True,
    reason="it is spelled as in another dialect than the one that is set",
)
MINORITY_SPELLING = Rule(
    "minority-spelling",
    VARIANT_SPELLING,
    Priority.WORD,
    message_with_fix="{word}: the project mostly writes {fix}",
    severity="hint",
)


class Dialects(WordDetector):
    """It is a misspelling only if a dialect was chosen."""

    rules = (OTHER_DIALECT, MINORITY_SPELLING)

    def verdict(self, occurrence: Occurrence, context: CheckContext) -> Verdict | None:
        if (twin := twin_of(occurrence.text, context)) is None:
            return None
        key, project, language = occurrence.key, context.project, context.language
        if not (twin or language.is_listed_variant(key)):
            return None  # No dialect's dictionary has it, so it is one more rare word.
        fix = twin + normalize(occurrence.text).lower()[len(key) :] if twin else None
        if context.any_dialect:
            is_text = not occurrence.in_name and occurrence.kind is not Kind.STRING
            if twin and is_text and project.tally(twin).outnumbers(project.tally(key)):
                return Verdict(MINORITY_SPELLING, fix=fix)
            return Verdict(ACCEPTED, f"it is right in another {language.name}")
        if occurrence.in_name:  # Names follow the spelling of the libraries that they work with.
            return Verdict(ACCEPTED, PART_OF_NAME)
        if twin and language.rejects_variant(key, context.vocabulary):
            return Verdict(OTHER_DIALECT, fix=fix)
        if language.is_listed_variant(key) and not established_use(key, project):
            return Verdict(UNLISTED_WORD)
        return Verdict(ACCEPTED, "it is in a larger dictionary")


def twin_of(word: str, context: CheckContext) -> str | None:
    """See `Language.twin_of`. A word that is only in the wrong case has none."""
    if not (word.islower() or word.isupper() or word[1:].islower()):
        return None
    twin = context.language.twin_of(key := bare_key(word), context.vocabulary)
    return None if twin is None or context.vocabulary.accepts(key) else twin
