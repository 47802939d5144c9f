"""Which sentences the tagger reads. Headings, labels and terse notes leave words out on purpose."""

from wordmend.models.tagger import Words
from wordmend.text import Sentence

_FEWEST_WORDS = 4
_FEWEST_WORDS_WITHOUT_STOP = 8
_LEAST_SHARE_IN_LOWER_CASE = 0.4  # Of its words, marks and code.


def words_in(sentence: Sentence) -> Words:
    return tuple(piece.text for piece in sentence)


def has_stop(words: Words) -> bool:
    return any(word in (".", "!", "?", ":", ";") for word in words[-2:])


def is_running_sentence(words: Words) -> bool:
    count = sum(word[0].isalpha() for word in words)
    return count >= (_FEWEST_WORDS if has_stop(words) else _FEWEST_WORDS_WITHOUT_STOP) and sum(
        map(str.islower, words)
    ) >= _LEAST_SHARE_IN_LOWER_CASE * len(words)
