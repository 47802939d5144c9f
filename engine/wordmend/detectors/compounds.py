"""TISC's checks of a word that an induced lexicon lacks: a compound, an extra space, a dash.

The typo classifier learned mostly from English, where words that are run together are mostly slips.
So these are rules, and under any other kind of lexicon they say nothing.
"""

from wordmend._policy import LIKELY_TYPO
from wordmend.detectors._context import CheckContext
from wordmend.detectors._detector import WordDetector
from wordmend.detectors._occurrence import Occurrence
from wordmend.detectors._rules import ACCEPTED, Verdict
from wordmend.detectors.nonword import Judge
from wordmend.lexicon import bare_key
from wordmend.text import HYPHENS

__all__ = ["CompoundExemptions"]

_LONGEST_COMPOUND = 80


class CompoundExemptions(WordDetector):
    """Each method gives a reason in plain words, or an empty string."""

    def verdict(self, occurrence: Occurrence, context: CheckContext) -> Verdict | None:
        if not context.project.induced_languages:
            return None
        reason = self.across_dash(occurrence, context) or self.as_compound(occurrence.key, context)
        return Verdict(ACCEPTED, reason) if reason else None

    def as_compound(self, key: str, context: CheckContext) -> str:
        """It ignores the word's place, so a compound that a menu offers is accepted anywhere."""
        languages = context.project.induced_languages
        if len(key) > _LONGEST_COMPOUND or any(
            key not in induced.corpus.words and induced.levels.compounds.spaced(key)
            for induced in languages
        ):
            return ""  # With a space added, it is a known pair.
        for compounds in (induced.levels.compounds for induced in languages):
            if halves := compounds.split(key):
                reason = f"it is a compound of {' and '.join(halves)}"
            elif pair := compounds.inverted(key):
                reason = f'it is a compound, and the lexicon\'s corpus has "{pair}"'
            else:
                continue
            return reason if context.part(Judge).probability_alone(key) < LIKELY_TYPO else ""
        return ""

    def across_dash(self, occurrence: Occurrence, context: CheckContext) -> str:
        key, pairs = occurrence.key, []
        if occurrence.left and occurrence.left in HYPHENS:
            pairs += [(bare_key(word), key) for word in occurrence.before[-1:]]
        if occurrence.right and occurrence.right in HYPHENS:
            pairs += [(key, bare_key(word)) for word in occurrence.after[:1]]
        for induced in context.project.induced_languages:
            for left, right in pairs:
                if induced.tisc.passes_zipf_filter(whole := left + right):
                    is_forbidden = context.vocabulary.forbids(whole)
                    return "" if is_forbidden else f'without the dash it is "{whole}"'
                if f"{left} {right}" in induced.corpus.pairs:
                    return f'the lexicon\'s corpus has "{left} {right}"'
        return ""
