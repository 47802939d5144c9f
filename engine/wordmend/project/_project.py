"""What the corpora in force, a project's or an induced lexicon's, say of a word."""

import math
from bisect import bisect_left
from collections.abc import Callable, Collection, Sequence
from functools import lru_cache
from typing import TypeVar, TypeVarTuple

from wordmend.correction import Corrector, Method
from wordmend.induction import UNSEEN, Induced, InducedLexicon, Tally
from wordmend.lexicon import Vocabulary
from wordmend.models import STEPS_PER_DECADE, UNKNOWN, TrigramModel
from wordmend.project._index import ProjectIndex
from wordmend.project._search import ProjectCorrector, Sharing
from wordmend.project._trail import BETWEEN, USES, Trail

_USUAL_CORPUS = 3_000_000  # In words; for what a word's count would be in a large project.
_WIDE_USES, _WIDE_FILES = 20, 3
_ANSWERS_KEPT = 15_000

_Arguments = TypeVarTuple("_Arguments")
_Result = TypeVar("_Result")


@lru_cache(maxsize=2000)
def magnitude(count: float) -> int:
    """A count as a feature: ten for each factor of ten, and 0 for none."""
    return round(10 * math.log10(1 + count))


class Project:
    """Answers for all the corpora at once. With none, every word is unseen.

    It notes on `trail` what it is asked, which is all that a cached result can depend on.
    """

    def __init__(
        self, corpora: Sequence[Induced], model: TrigramModel, sharing: Sharing | None = None
    ) -> None:
        self.corpora = corpora
        self.induced_languages = [corpus for corpus in corpora if corpus.is_language]
        self.size = max((induced.corpus.size for induced in corpora), default=0)
        self.trail = next((own.trail for own in corpora if isinstance(own, ProjectIndex)), Trail())
        self._model = model
        self._sharing = sharing

    def derived(
        self, work: Callable[[*_Arguments], _Result], most: int = _ANSWERS_KEPT
    ) -> Callable[[*_Arguments], _Result]:
        """A function that reads the project, as one that works each answer out only once."""
        return self.trail.remembered(most, work)

    def corrector(
        self,
        vocabulary: Vocabulary,
        method: Method,
        spell: Callable[[str], Collection[str]],
        *,
        is_far: bool,
    ) -> Corrector:
        """For the vocabulary, and for those of the project's words that `spell` has a spelling of.

        Unless `is_far`, such a word has to resemble the typed one.
        """

        def spellings(key: str) -> Collection[str]:
            self.trail.note(USES + key)  # Its prior.
            return spell(key)

        lexicons = [InducedLexicon(corpus, spellings, is_far=is_far) for corpus in self.corpora]
        sharing = self._sharing and self._sharing.within((spell.__name__, is_far))
        wider = vocabulary.including(lexicons)
        return ProjectCorrector(wider, method, self.trail, sharing, is_far=is_far)

    def tally(self, key: str) -> Tally:
        self.trail.note(key)
        return self._tally(key)

    def tally_of_name(self, key: str) -> Tally:
        """Of one word, or of several that are joined by underscores."""
        if "_" not in key:
            return self.tally(key)
        self.trail.note(key)
        return max((own.corpus.names.get(key, UNSEEN) for own in self.corpora), default=UNSEEN)

    def parts_between(self, head: str, tail: str, lengths: range) -> list[str]:
        """What stands between these two in the names that start and end with them."""
        head, tail = head and f"{head}_", tail and f"_{tail}"
        self.trail.note(f"{BETWEEN}{head}{BETWEEN}{tail}")
        start, step = (head, 1) if len(head) >= len(tail) else (tail[::-1], -1)
        shortest, longest = (len(head + tail) + length for length in (lengths[0], lengths[-1]))
        found = []
        for induced in self.corpora:
            names = induced.sorted_names[step < 0]
            names = names[bisect_left(names, start) : bisect_left(names, f"{start}\U0010ffff")]
            found += [name[::step] for name in names if shortest <= len(name) <= longest]
        return [
            name[len(head) : len(name) - len(tail)]
            for name in found
            if name.startswith(head) and name.endswith(tail)
        ]

    def uses(self, phrase: str) -> int:
        """Of one word, or of two in a row."""
        if " " not in phrase:
            self.trail.note(USES + phrase)
            return self._tally(phrase).uses
        self.trail.note(phrase)
        uses = 0
        for induced in self.corpora:
            uses = max(uses, induced.corpus.pairs.get(phrase, 0))
        return uses

    def uses_beside(self, phrase: str, before: str, after: str) -> tuple[int, int]:
        """How often it follows the one word, and how often it precedes the other."""
        words = phrase.split(" ")
        return self.uses(f"{before} {words[0]}"), self.uses(f"{words[-1]} {after}")

    def expected_uses(self, phrase: str) -> float:
        """Its uses here; or, since a project may get a word wrong every time, those elsewhere."""
        words = self._model.ids_of(phrase)
        if UNKNOWN in words:
            return self.uses(phrase)
        fit = self._model.fit(UNKNOWN, UNKNOWN, words, UNKNOWN, UNKNOWN)
        rarity = (sum(map(self._model.unigram, words)) - fit) / STEPS_PER_DECADE
        return max(self.uses(phrase), float(_USUAL_CORPUS / 10**rarity))

    def is_widely_used(self, key: str) -> bool:
        tally = self.tally(key)
        return tally.files >= _WIDE_FILES and tally.uses >= _WIDE_USES

    def _tally(self, key: str) -> Tally:
        if len(self.corpora) == 1:
            return self.corpora[0].corpus.words.get(key, UNSEEN)
        tally = UNSEEN
        for induced in self.corpora:
            tally = max(tally, induced.corpus.words.get(key, UNSEEN))
        return tally
