"""What the corpora in force, a project's or an induced lexicon's, say of a word."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence

from wordmend.context import STEPS_PER_DECADE, UNKNOWN, TrigramModel
from wordmend.correction import Corrector
from wordmend.induction import BETWEEN, EVERYTHING, SEARCHED, UNSEEN, USES, Induced, Tally, Trail
from wordmend.lexicon import normalize

_USUAL_CORPUS = 3_000_000  # In words; for what a word's count would be in a large project.
_WIDE_USES, _WIDE_FILES = 20, 3


class Corpora:
    """Answers for all of them at once. With none, every word is unseen."""

    def __init__(self, corpora: Sequence[Induced], model: TrigramModel) -> None:
        self.all = corpora
        self.languages = [it for it in corpora if it.is_language]
        self.size = max((it.corpus.size for it in corpora), default=0)
        self.trail = next((it.trail for it in corpora if it.trail.is_on), Trail())
        self._model = model

    def tally(self, key: str) -> Tally:
        self.trail.note(key)
        return self._tally(key)

    def tally_of_name(self, key: str) -> Tally:
        """Of one word, or of several that are joined by underscores."""
        if "_" not in key:
            return self.tally(key)
        self.trail.note(key)
        return max((it.corpus.names.get(key, UNSEEN) for it in self.all), default=UNSEEN)

    def parts_between(self, head: str, tail: str) -> Iterator[str]:
        """What stands between these two in the names that start and end with them."""
        head, tail = head and f"{head}_", tail and f"_{tail}"
        self.trail.note(f"{BETWEEN}{head}{BETWEEN}{tail}")
        for induced in self.all:
            forward, backward = induced.sorted_names
            start, step = (head, 1) if len(head) >= len(tail) else (tail[::-1], -1)
            names = forward if step > 0 else backward
            for name in names[bisect_left(names, start) : bisect_left(names, f"{start}\U0010ffff")]:
                if (name := name[::step]).startswith(head) and name.endswith(tail):
                    yield name[len(head) : len(name) - len(tail)]

    def uses(self, phrase: str) -> int:
        """Of one word, or of two in a row."""
        if " " not in phrase:
            self.trail.note(USES + phrase)
            return self._tally(phrase).uses
        self.trail.note(phrase)
        return max([it.corpus.pairs.get(phrase, 0) for it in self.all], default=0)

    def uses_beside(self, phrase: str, before: str, after: str) -> tuple[int, int]:
        """How often it follows the one word, and how often it precedes the other."""
        words = phrase.split(" ")
        return self.uses(f"{before} {words[0]}"), self.uses(f"{words[-1]} {after}")

    def expected_uses(self, phrase: str) -> float:
        """Its uses here; or, since a project may get a word wrong every time, those elsewhere."""
        words = tuple(map(self._model.id_of, phrase.split(" ")))
        if UNKNOWN in words:
            return self.uses(phrase)
        fit = self._model.fit(UNKNOWN, UNKNOWN, words, UNKNOWN, UNKNOWN)
        rarity = (sum(map(self._model.unigram, words)) - fit) / STEPS_PER_DECADE
        return max(self.uses(phrase), float(_USUAL_CORPUS / 10**rarity))

    def is_widely_used(self, key: str) -> bool:
        tally = self.tally(key)
        return tally.files >= _WIDE_FILES and tally.uses >= _WIDE_USES

    def note_search(self, typed: str, corrector: Corrector) -> None:
        """After a search among the words that resemble the typed one."""
        self.trail.note(
            EVERYTHING if corrector.was_strained else SEARCHED + normalize(typed).lower()
        )

    def note_prior(self, key: str) -> None:
        """For a word that a search has reached."""
        self.trail.note(USES + key)

    def _tally(self, key: str) -> Tally:
        tally = UNSEEN
        for induced in self.all:
            tally = max(tally, induced.corpus.words.get(key, UNSEEN))
        return tally
