"""Chooses between `a` and `an`, by the sound with which a word, an acronym or a number starts."""

import re
from functools import cache

from wordmend.resources import shipped_inflections, shipped_lexicon, shipped_text
from wordmend.text import lazy_pattern

_LETTERS_WITH_AN = "AEFHILMNORSX"
_LONGEST_INITIALISM = 3  # A longer acronym that is also a word is read as that word.
_START = lazy_pattern(
    r"(?P<number>\d[\d,]*)|(?P<capitals>[A-Z]+)(?![a-z]{2}|[a-z][A-Z])|[A-Z]?[a-z]+"
)
# It may be read as a word: NASA, and by custom SQL and SCSI.
_PRONOUNCEABLE = lazy_pattern(r"(?:S[CHKMNPTW]?R?|S?[FP]?L|FR|[A-Z])?[AEIOUY]|SQL|SCS")
_VOWEL = re.compile("[aeiouy]")


def article_before(word: str) -> str | None:
    if not (start := _START.match(word)):
        return None
    if start["number"]:
        return _before_number(start["number"].rstrip(","))
    if start["capitals"] or len(start[0]) == 1:
        return _before_capitals(start[0].upper())
    key = start[0].lower()
    # An abbreviation in lower case is spelled out or not, as its writer likes: an mp3, a lib.
    is_word = shipped_inflections().of(key) or (len(key) > _LONGEST_INITIALISM and _is_listed(key))
    return _before_word(key) if is_word and _VOWEL.search(key) else None


def _before_number(digits: str) -> str | None:
    group = digits.partition(",")[0]
    if group.startswith(("11", "18")):
        if len(group) == 4:  # Eleven hundred, or a thousand and one hundred.
            return None
        return "an" if len(group) % 3 == 2 else "a"
    return None if group[0] == "0" else "an" if group[0] == "8" else "a"


def _before_capitals(letters: str) -> str | None:
    key, spelled = letters.lower(), "an" if letters[0] in _LETTERS_WITH_AN else "a"
    if len(key) > _LONGEST_INITIALISM and shipped_inflections().of(key):
        return _before_word(key)
    if letters[0] == "U":
        return None if len(key) > 4 or _is_listed(key) else spelled
    if spelled == "an" and letters[0] not in "AEIO" and _PRONOUNCEABLE.match(letters):
        return None
    return None if letters.startswith(("EU", "ONE")) else spelled


def _before_word(key: str) -> str | None:
    article = _exceptions().get(key, "an" if key[0] in "aeiou" else "a")
    return None if "/" in article else article


def _is_listed(key: str) -> bool:
    spellings = shipped_lexicon("en-US").spellings(key)
    return any(spelling[1:].islower() for spelling in spellings)


@cache
def _exceptions() -> dict[str, str]:
    fields = shipped_text("articles.txt").split()
    return dict(zip(fields[::2], fields[1::2], strict=True))
