"""Names the language of each passage of a section that is long enough to tell by itself."""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

from wordmend.languages._codes import UNSPACED
from wordmend.languages.identifying._choice import Dictionaries
from wordmend.languages.identifying._scripts import other_script
from wordmend.languages.identifying._words import CLEAR_LEAD, foreign_codes, keys_in
from wordmend.lexicon import Vocabulary

# A passage is tested for another language once this share of its chunks has a suspect.
FOREIGN_SHARE = 0.15
_FEWEST_CHUNKS, _FEWEST_IN_A_SCRIPT = 6, 3
_FEWEST_LETTERS, _LETTERS_A_WORD = 12, 2  # In a script; and in one that has no spaces.
# So many words that only a second language has, and this share of the first one's, are no slips.
_FEWEST_MIXED, _MIXED_SHARE = 3, 0.5
_DOUBTFUL_KEPT = 60


class Guess(NamedTuple):
    """A passage's language, and its size in chunks."""

    codes: tuple[str, ...]  # The likeliest first. Empty if it is too short to tell.
    size: int
    unknown: int  # How many chunks the languages that are on do not know.


@dataclass(slots=True)
class Survey:
    """What a section's passages say of its document."""

    sizes: Counter[tuple[str, ...]] = field(default_factory=Counter)  # By the guesses' codes.
    first: tuple[str, ...] = ()  # Of the passages that can tell.
    last: tuple[str, ...] = ()
    unknown: int = 0  # In those that cannot.
    doubtful: list[str] = field(default_factory=list)  # Some of those, to be judged together.
    declared: set[str] = field(default_factory=set)  # The codes that other passages name.


class Surveyor:
    """`count_suspects` gives the number of a text's chunks, and of those that have a suspect."""

    def __init__(
        self,
        dictionaries: Dictionaries,
        vocabulary: Vocabulary,
        count_suspects: Callable[[str], tuple[int, int]],
    ) -> None:
        self.dictionaries = dictionaries
        self.vocabulary = vocabulary
        self._count_suspects = count_suspects
        self._home = (dictionaries.home,)
        self._has_several = len(dictionaries.codes) > 1

    def note(self, text: str, survey: Survey) -> Guess:
        guess = codes, size, unknown = self.guess(text)
        survey.sizes[codes] += size
        if codes:
            survey.first, survey.last = survey.first or codes, codes
        elif unknown or self._has_several:
            survey.unknown += unknown
            if len(survey.doubtful) < _DOUBTFUL_KEPT:
                survey.doubtful.append(text)
        return guess

    def guess(self, text: str) -> Guess:
        size, unknown = self._count_suspects(text)
        is_odd = unknown >= max(2, FOREIGN_SHARE * size)
        if script := other_script(text):
            is_checked = script.name in self.vocabulary.scripts
            is_on = not set(script.codes).isdisjoint(self.dictionaries.codes)
            if not is_checked or (is_odd and not is_on):
                if script.codes[0] in UNSPACED:
                    size = max(size, script.letters // _LETTERS_A_WORD)
                is_long = size >= _FEWEST_IN_A_SCRIPT and script.letters >= _FEWEST_LETTERS
                return Guess(script.codes if is_long else (), size, size)
        elif is_odd and (codes := foreign_codes(text, self.vocabulary)):
            return Guess(codes, size, unknown)
        if self._has_several:
            return Guess(self._best_that_is_on(text) if size > 2 else (), size, unknown)
        return Guess(self._home if size >= _FEWEST_CHUNKS and not is_odd else (), size, unknown)

    def _best_that_is_on(self, text: str) -> tuple[str, ...]:
        """Or `""`, for all of them, if it is written in two."""
        keys, score = keys_in(text), self.dictionaries.score
        ranked = sorted(
            ((score(keys, code), code) for code in self.dictionaries.codes), reverse=True
        )
        (most, best), (next_most, second), *_ = ranked
        own, other = (self.dictionaries.known(keys, code) for code in (best, second))
        if len(other - own) >= max(_FEWEST_MIXED, _MIXED_SHARE * len(own - other)):
            return ("",)
        return (best,) if most - next_most >= 2 * CLEAR_LEAD else ()
