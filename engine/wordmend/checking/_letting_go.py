"""TISC's checks of a word that an induced lexicon lacks: a compound, an extra space, a dash.

The judge's model was trained on English, where words that are run together are mostly slips. So
these are rules, and under any other kind of lexicon they say nothing.
"""

from collections.abc import Callable, Sequence

from wordmend.checking._occurrence import Occurrence
from wordmend.checking._suspects import Suspect
from wordmend.induction import Induced
from wordmend.lexicon import Vocabulary, bare_key, normalize
from wordmend.text import HYPHENS, WORD

_DOUBTFUL_COMPOUND = 0.5  # As for a `misspelling`.
_LONGEST_COMPOUND = 80


class LettingGo:
    """Each reason is in plain words, and is empty if there is none.

    `chance_alone` gives the probability that a word is a slip, whatever its place. So a compound
    that a menu offers is accepted wherever it is put.
    """

    def __init__(
        self,
        vocabulary: Vocabulary,
        languages: Sequence[Induced],
        chance_alone: Callable[[str], float],
    ) -> None:
        self._vocabulary = vocabulary
        self._languages = languages
        self._chance_alone = chance_alone

    def reason(self, seen: Occurrence) -> str:
        if not self._languages:
            return ""
        return self.across_dash(seen) or self.as_compound(bare_key(seen.text))

    def in_chunk(self, chunk: str, suspect: Suspect) -> str:
        """The check for a dash, where there is no passage."""
        if not self._languages or self._vocabulary.forbids(normalize(suspect.text)):
            return ""
        head, tail = chunk[: suspect.start], chunk[suspect.end :]
        before, after = tuple(WORD.findall(head)), tuple(WORD.findall(tail))
        seen = Occurrence(suspect.text, before=before, after=after, left=head[-1:], right=tail[:1])
        return self.across_dash(seen)

    def is_nearly_compound(self, key: str) -> bool:
        return any(it.levels.is_nearly_compound(key) for it in self._languages)

    def _lacks_space(self, key: str) -> bool:
        """Whether it is no word of the corpus, but with a space added is a known pair."""
        return len(key) <= _LONGEST_COMPOUND and any(
            key not in it.corpus.words and it.levels.compounds.spaced(key) for it in self._languages
        )

    def as_compound(self, key: str) -> str:
        if len(key) > _LONGEST_COMPOUND or self._lacks_space(key):
            return ""
        for compounds in (it.levels.compounds for it in self._languages):
            if halves := compounds.split(key):
                reason = f"it is a compound of {' and '.join(halves)}"
            elif pair := compounds.inverted(key):
                reason = f'it is a compound, and the lexicon\'s corpus has "{pair}"'
            else:
                continue
            return reason if self._chance_alone(key) < _DOUBTFUL_COMPOUND else ""
        return ""

    def across_dash(self, seen: Occurrence) -> str:
        key, pairs = bare_key(seen.text), []
        if seen.left and seen.left in HYPHENS:
            pairs += [(bare_key(it), key) for it in seen.before[-1:]]
        if seen.right and seen.right in HYPHENS:
            pairs += [(key, bare_key(it)) for it in seen.after[:1]]
        for induced in self._languages:
            for left, right in pairs:
                if induced.tisc.passes_zipf_filter(whole := left + right):
                    return (
                        ""
                        if self._vocabulary.forbids(whole)
                        else f'without the dash it is "{whole}"'
                    )
                if f"{left} {right}" in induced.corpus.pairs:
                    return f'the lexicon\'s corpus has "{left} {right}"'
        return ""
