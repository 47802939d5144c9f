"""TISC's levels of correction as sources of candidates, for a lexicon that was induced.

Each proposes keys with their priors, on the search's scale. None says what the edits cost.
"""

import math
from collections.abc import Callable, Iterable
from functools import cached_property, lru_cache

from jellyfish import damerau_levenshtein_distance

from wordmend.induction._anagrams import AnagramIndex
from wordmend.induction._compounds import LEFT, RIGHT, Compounds, Halves, mended
from wordmend.induction._corpus import UNSEEN, Corpus
from wordmend.induction._input_text import InputText
from wordmend.induction._tisc import Tisc, edits_allowed
from wordmend.lexicon import prior_of

# A small corpus says little about how common a word is, so it is taken to have this many more.
UNSEEN_WORDS = 50_000
_JOINT_COST = 450
_LIFT_PER_DECADE, _MOST_DECADES = 160, 3.0
_TEXT_SHARE, _UNSEEN_IN_TEXT = 0.1, 2000
_USES_A_TEXT_PART = 50
_TEXT_PAIR_LIFT = 200
_SHORTEST_PART = 3
_TELLING_LENGTHS = range(10, 80)
_WORDS_KEPT = 5000

# Keys, each with its prior and the words or parts that it is made of.
Proposals = dict[str, tuple[int, tuple[str, ...]]]


class Levels:
    """For one corpus, which must not change. Words are in lower case."""

    def __init__(self, corpus: Corpus, tisc: Tisc) -> None:
        self._corpus = corpus
        self._tisc = tisc
        self._size = corpus.size + UNSEEN_WORDS
        self.compounds = Compounds(corpus, tisc)
        self.is_nearly_compound = lru_cache(_WORDS_KEPT)(self._is_nearly_compound)

    def alone(self, key: str) -> Proposals:
        """The unigram level. It has the rare words too, which the search leaves out."""
        return {it: self._word(it) for it in self._words.near(key, key, edits_allowed(key))}

    def beside(self, key: str, before: str, after: str) -> Proposals:
        """The bigram level. A known pair is evidence, so it reaches one edit further."""
        sides = [before] if before else [], [after] if after else []
        found = self._tisc.in_company(key, *sides, edits_allowed(key) + 1)
        return {it: self._word(it) for it in found if it in self._corpus.words}

    def spaced(self, key: str) -> Proposals:
        """The known pairs that lack their space here."""
        pairs = self._corpus.pairs
        return {
            it: (self._prior(pairs[it]), tuple(it.split(" "))) for it in self.compounds.spaced(key)
        }

    def by_halves(self, key: str) -> Proposals:
        """The compound level."""
        weight = self.compounds.weight
        return self._joined(mended(key, weight, self.compounds.parts_near), weight)

    def _is_nearly_compound(self, key: str) -> bool:
        """Whether one edit makes it a compound, and it is too long for that to be chance."""
        return len(key) in _TELLING_LENGTHS and any(
            damerau_levenshtein_distance(key, it) == 1 for it in self.by_halves(key)
        )

    def from_text(self, key: str, text: InputText) -> Proposals:
        """The tier of the input text: its words, and the compounds that its parts make."""

        def weight(part: str, side: int) -> int:
            uses = text.uses_as_part(part, side) * (len(part) > _SHORTEST_PART)
            return self.compounds.weight(part, side) + _USES_A_TEXT_PART * uses

        def near(part: str, distance: int) -> set[str]:
            return {*text.near(part, distance), *self.compounds.parts_near(part, distance)}

        found = self._joined(mended(key, weight, near), weight)
        for word in text.near(key, edits_allowed(key)):
            if (uses := text.uses(word)) and uses >= text.words[key]:
                share = _TEXT_SHARE * uses / (text.size + _UNSEEN_IN_TEXT)
                found[word] = prior_of(-math.log10(share)), (word,)
        return found

    def lift(self, key: str, before: str, after: str) -> int:
        """How much likelier the corpus's pairs make it between these words, as a cost."""
        words = key.split(" ")
        decades = self._affinity(before, words[0]) + self._affinity(words[-1], after)
        return round(_LIFT_PER_DECADE * min(decades, _MOST_DECADES))

    def lift_in_text(self, key: str, before: str, after: str, text: InputText) -> int:
        """The same by the text's own pairs: `no-emission`, for `noe-emission`."""
        return _TEXT_PAIR_LIFT * (((before, key) in text.pairs) + ((key, after) in text.pairs))

    def _affinity(self, left: str, right: str) -> float:
        count = self._corpus.pairs.get(f"{left} {right}", 0)
        chance = max(self._uses(left) * self._uses(right), 1) / max(self._corpus.size, 1)
        return math.log10(1 + count / chance)

    def _joined(self, found: Iterable[Halves], weight: Callable[[str, int], int]) -> Proposals:
        proposals: Proposals = {}
        for left, right in found:
            prior = (
                _JOINT_COST + self._prior(weight(left, LEFT)) + self._prior(weight(right, RIGHT))
            )
            own = prior, (left, right)
            proposals[left + right] = min(own, proposals.get(left + right, own))
        return proposals

    def _word(self, key: str) -> tuple[int, tuple[str, ...]]:
        return self._prior(self._uses(key)), (key,)

    def _prior(self, uses: int) -> int:
        return prior_of(math.log10(self._size / max(uses, 1)))

    def _uses(self, key: str) -> int:
        return self._corpus.words.get(key, UNSEEN).uses

    @cached_property
    def _words(self) -> AnagramIndex:
        return AnagramIndex(self._corpus.words, self._tisc.alphabet)
