"""Recognises a passage in a language that is not turned on, by naive Bayes on its words."""

from collections import Counter, defaultdict

from wordmend.lexicon import Vocabulary, normalize
from wordmend.resources import shipped_attested
from wordmend.text import WORD

_WORDS_READ = 120
# The frequency that a word is taken to have in a language in which it is not common.
_UNCOMMON = 30
_FEWEST_WORDS, _FEWEST_UNKNOWN = 3, 2
_CLEAR_LEAD = 40  # Ten thousand times likelier than English, or than no language at all.


def foreign_language(passage: str, vocabulary: Vocabulary) -> str | None:
    """Its code, such as `fr`. None if the vocabulary knows the words that speak for it."""
    scores: Counter[str] = Counter()
    common = defaultdict(set)
    words = WORD.findall(normalize(passage))[:_WORDS_READ]
    # Capitalised words are mostly names, which say nothing of the sentence that they stand in.
    for key in {word.lower() for at, word in enumerate(words) if word.islower() or not at}:
        english, _, abroad = shipped_attested().of(key)
        for language, frequency in (("en", english), *abroad):
            if frequency > _UNCOMMON:
                scores[language] += frequency - _UNCOMMON
                common[language].add(key)
    best = max(sorted(scores), key=scores.__getitem__, default=None)
    if best is None or (best == "en" and vocabulary.is_english):
        return None
    lead = scores[best] - (best != "en") * scores["en"]
    unknown = sum(not vocabulary.is_language(key) for key in common[best] if len(key) > 1)
    is_clear = lead >= _CLEAR_LEAD and len(common[best]) >= _FEWEST_WORDS
    return best if is_clear and unknown >= max(_FEWEST_UNKNOWN, len(common[best]) / 4) else None
