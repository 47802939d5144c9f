"""Weighs the languages that a text in the Latin script may be in, by naive Bayes on its words."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from functools import lru_cache

from wordmend.languages._codes import ENGLISH
from wordmend.lexicon import RECOGNISED_LANGUAGES, Lexicon, Vocabulary, normalize
from wordmend.resources import shipped_attested
from wordmend.text import WORD

# Scores are frequencies, as an `Attestation` has them: ten for each factor of ten.
CLEAR_LEAD = 40

_WORDS_READ, _WORDS_WEIGHED = 120, 40
_UNCOMMON = 30  # That of a word in a language in which it is not common.
_FEWEST_WORDS, _FEWEST_UNKNOWN = 3, 2
_CLOSE_SHARE = 0.8  # Of the best score: a related language.
_LISTED = 35  # At least, for a word that a language's dictionary has.
_UNSEEN = 25  # For any word, in a language whose dictionary is not there to ask.
_LEAKED = 12  # With this lead in English, a word is English wherever else it is counted.
_BORROWED = 20  # Any language uses English words, but this much less than English does.


def foreign_codes(passage: str, vocabulary: Vocabulary) -> tuple[str, ...]:
    """The likeliest first. There is none if the vocabulary knows the words that speak for it."""
    scores: Counter[str] = Counter()
    common = defaultdict(set)
    words = WORD.findall(normalize(passage))[:_WORDS_READ]
    # Capitalised words are mostly names, which say nothing of the sentence that they stand in.
    for key in {word.lower() for at, word in enumerate(words) if word.islower() or not at}:
        for code, frequency in _frequencies(key).items():
            if frequency > _UNCOMMON:
                scores[code] += frequency - _UNCOMMON
                common[code].add(key)
    if not (ranked := sorted(scores, key=lambda code: (-scores[code], code))):
        return ()
    best = ranked[0]
    lead = scores[best] - (best != ENGLISH) * scores[ENGLISH]
    unknown = sum(not vocabulary.is_language(key) for key in common[best] if len(key) > 1)
    is_clear = lead >= CLEAR_LEAD and len(common[best]) >= _FEWEST_WORDS
    if not is_clear or unknown < max(_FEWEST_UNKNOWN, len(common[best]) / 4):
        return ()
    least = min(scores[best] - CLEAR_LEAD, _CLOSE_SHARE * scores[best])
    return tuple(code for code in ranked if scores[code] > max(least, scores[best] / 2))


def keys_in(text: str) -> list[str]:
    words = WORD.findall(normalize(text[: 20 * _WORDS_WEIGHED]))[:_WORDS_WEIGHED]
    return [word.lower() for word in words if word.isalpha() or "'" in word]


def score(keys: Sequence[str], code: str, lexicons: tuple[Lexicon, ...]) -> int:
    """How well these words suit a language. `lexicons` are its own, if any are at hand."""
    return sum(_score(key, code, lexicons) for key in keys)


@lru_cache(maxsize=20_000)
def _score(key: str, code: str, lexicons: tuple[Lexicon, ...]) -> int:
    frequencies = _frequencies(key)
    spellings = {own for lexicon in lexicons for own in lexicon.spellings(key)}
    if code == ENGLISH and key in spellings:
        return max(frequencies[ENGLISH], _LISTED)
    if code != ENGLISH and spellings:  # One that we have no counts for must not lose for that.
        return max(frequencies.get(code if code in RECOGNISED_LANGUAGES else ENGLISH, 0), _LISTED)
    if code == ENGLISH:  # The web's English has names, and the small words of other languages.
        return max(min(frequencies[ENGLISH] - _BORROWED, _UNSEEN), 0)
    borrowed = min(frequencies[ENGLISH] - _BORROWED, _LISTED)
    # The common words of any language include `the` and `of`.
    own = frequencies.get(code, 0) * (frequencies.get(code, 0) + _LEAKED > frequencies[ENGLISH])
    return max(own, borrowed, 0 if lexicons else _UNSEEN)


@lru_cache(maxsize=20_000)
def is_listed(key: str, lexicons: tuple[Lexicon, ...]) -> bool:
    """In lower case. Nearly any short word is a name in some language."""
    return any(key in lexicon.spellings(key) for lexicon in lexicons)


def is_common_in(key: str, code: str) -> bool:
    return _frequencies(key).get(code, 0) > _UNCOMMON


def is_common_abroad(key: str) -> bool:
    """Whether it is a common word of some language other than English."""
    return bool(shipped_attested().of(key).abroad)


def _frequencies(key: str) -> dict[str, int]:
    own, _, abroad = shipped_attested().of(key)
    return dict(((ENGLISH, own), *abroad))
