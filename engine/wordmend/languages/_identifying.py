"""Recognises a passage in a language that is not turned on, by naive Bayes on its words."""

from collections import Counter, defaultdict

from wordmend.languages._language import Language
from wordmend.lexicon import Vocabulary, normalize
from wordmend.resources import DEFAULT_LANGUAGE, shipped_attested
from wordmend.text import WORD

_WORDS_READ = 120
_BASELINE = "en"  # The table of attested words has every frequency in this language.
# The frequency that a word is taken to have in a language in which it is not common.
_UNCOMMON = 30
_FEWEST_WORDS, _FEWEST_UNKNOWN = 3, 2
_CLEAR_LEAD = 40  # Ten thousand times likelier than the baseline, or than no language at all.


def foreign_language(passage: str, language: Language, vocabulary: Vocabulary) -> str | None:
    """Its code, such as `fr`. None if the vocabulary knows the words that speak for it."""
    scores: Counter[str] = Counter()
    common = defaultdict(set)
    words = WORD.findall(normalize(passage))[:_WORDS_READ]
    # Capitalised words are mostly names, which say nothing of the sentence that they stand in.
    for key in {word.lower() for at, word in enumerate(words) if word.islower() or not at}:
        own, _, abroad = shipped_attested().of(key)
        for code, frequency in ((_BASELINE, own), *abroad):
            if frequency > _UNCOMMON:
                scores[code] += frequency - _UNCOMMON
                common[code].add(key)
    best = max(sorted(scores), key=scores.__getitem__, default=None)
    if best is None or best == language.code:
        return None
    lead = scores[best] - (best != _BASELINE) * scores[_BASELINE]
    unknown = sum(not vocabulary.is_language(key) for key in common[best] if len(key) > 1)
    is_clear = lead >= _CLEAR_LEAD and len(common[best]) >= _FEWEST_WORDS
    return best if is_clear and unknown >= max(_FEWEST_UNKNOWN, len(common[best]) / 4) else None


def is_common_abroad(key: str) -> bool:
    """Whether it is a common word of some language other than the baseline."""
    return bool(shipped_attested().of(key).abroad)


def tag_to_turn_on(code: str) -> str:
    """What to add to the setting `languages`, for a code that `foreign_language` gave."""
    return DEFAULT_LANGUAGE if DEFAULT_LANGUAGE.startswith(f"{code}-") else code
