"""Tells the languages that a text in another script than Latin may be in, by its letters."""

from collections import Counter
from functools import lru_cache
from typing import NamedTuple

from wordmend.text import LATIN, lazy_pattern, script_of

_LETTERS_READ = 400
_OTHER_LETTER = lazy_pattern(r"[^\W\d_\x00-\u036f\u1e00-\u1eff]")
# With so large a share of the letters it is the text's script, whatever English terms it has.
_LEAST_SHARE = 0.3

# The likeliest first. Each has the letters that it uses, of those that not all of them do.
_SHARING_A_SCRIPT = {
    "CYRILLIC": {
        "ru": "ёийщъыьэюя",
        "uk": "єиіїйґщьюя",
        "bg": "ийщъьюяѝ",
        "sr": "иђјљњћџ",
        "mk": "иѓѕјљњќџѐѝ",
        "be": "ёійўыьэюя",
        "kk": "ёиійщъыьэюяәғқңөұүһ",
    },
    "ARABIC": {"ar": "ةكيى", "fa": "پچژکگی", "ur": "پچژکگیٹڈڑںھہے"},
    "CJK": {"zh": "", "ja": ""},
    "DEVANAGARI": {"hi": "", "mr": "", "ne": ""},
    "HEBREW": {"he": "", "yi": ""},
}
_OWN_SCRIPTS = {
    "ARMENIAN": "hy", "BENGALI": "bn", "ETHIOPIC": "am", "GEORGIAN": "ka", "GREEK": "el",
    "GUJARATI": "gu", "GURMUKHI": "pa", "HANGUL": "ko", "HIRAGANA": "ja", "KANNADA": "kn",
    "KATAKANA": "ja", "KHMER": "km", "LAO": "lo", "MALAYALAM": "ml", "MYANMAR": "my",
    "SINHALA": "si", "TAMIL": "ta", "TELUGU": "te", "THAI": "th",
}  # fmt: skip

_script_of = lru_cache(maxsize=5000)(script_of)


class Script(NamedTuple):
    """That of most of a text."""

    name: str
    codes: tuple[str, ...]  # The likeliest first.
    letters: int


def other_script(text: str) -> Script | None:
    if text.isascii() or not _OTHER_LETTER.search(text):
        return None
    letters = Counter(filter(str.isalpha, text[:_LETTERS_READ].lower()))
    scripts = Counter[str]()
    for letter, count in letters.items():
        scripts[_script_of(letter)] += count
    name, count = max(
        ((own, n) for own, n in scripts.items() if own != LATIN), key=_size, default=("", 0)
    )
    if count < _LEAST_SHARE * letters.total():
        return None
    if name in _OWN_SCRIPTS:
        return Script(name, (_OWN_SCRIPTS[name],), count)
    languages = _SHARING_A_SCRIPT.get(name, {})
    telling = letters.keys() & set("".join(languages.values()))
    strays = {
        code: sum(letters[own] for own in telling - set(used)) for code, used in languages.items()
    }
    codes = tuple(code for code in strays if strays[code] == min(strays.values()))
    return Script(name, codes, count) if codes else None


def _size(script: tuple[str, int]) -> int:
    return script[1]
