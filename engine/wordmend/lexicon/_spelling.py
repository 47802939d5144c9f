"""The ways in which one word can be typed: Unicode forms, apostrophes and letter case."""

import re
import unicodedata

POSSESSIVE = "'s"

_CURLY_APOSTROPHES = "\u2019\u2018\u02bc\u00b4"
_PLAIN_FORMS = str.maketrans(
    dict.fromkeys(_CURLY_APOSTROPHES, "'")
    | dict.fromkeys("\u2010\u2011", "-")
    | dict.fromkeys("\u00ad\u200c\u200d\u2060", "")  # Soft hyphen and joiners.
    | {chr(code): unicodedata.normalize("NFKC", chr(code)) for code in range(0xFB00, 0xFB07)}
)
# Cyrillic marks a word's stress only for learners, or to tell two words apart.
_STRESS = re.compile("(?<=[\u0400-\u04ff])[\u0300\u0301]")
_GREEK_CAPITALS = str.maketrans("ΆΈΉΊΌΎΏ", "ΑΕΗΙΟΥΩ", "\u0301")


def normalize(word: str) -> str:
    """The spelling that lexicons hold: NFC, straight apostrophes, and no marks for the reader."""
    if word.isascii():
        return word
    word = unicodedata.normalize("NFC", word.translate(_PLAIN_FORMS))
    return _STRESS.sub("", word) if "\u0301" in word or "\u0300" in word else word


def bare_key(word: str) -> str:
    """The same for every way of typing a word or phrase, and for its possessive."""
    if word.isascii() and word.isalpha():
        return word.lower()
    return " ".join(normalize(word).lower().split()).removesuffix(POSSESSIVE)


def without_accents(word: str) -> str:
    if word.isascii():
        return word
    return "".join(c for c in unicodedata.normalize("NFD", word) if not unicodedata.combining(c))


def capitalize(word: str) -> str:
    return word[:1].title() + word[1:]


def is_shouted(word: str) -> bool:
    """Upper case throughout, as in NASA, NASA'S and NASA's, but not in I or I'm."""
    stem = word.removesuffix(POSSESSIVE)
    return len(stem) > 1 and stem.isupper()


def accepts(entry: str, word: str) -> bool:
    """Whether `word` is the entry in a case that it allows. Both are normalized."""
    return (
        word == entry
        or (entry.islower() and word == capitalize(entry))
        or (is_shouted(word) and word.upper() == entry.upper())
    )


def restyle(entry: str, typed: str, is_dotless: bool = False) -> str:
    """Write a lexicon's entry with the case and the apostrophe of the word that was typed."""
    plain = normalize(typed)
    if is_shouted(plain):
        keeps_lower_s = plain.endswith(POSSESSIVE) and entry.endswith(POSSESSIVE)
        entry = entry.replace("i", "İ") if is_dotless else entry
        entry = entry[:-1].upper() + "s" if keeps_lower_s else entry.upper()
        entry = entry.translate(_GREEK_CAPITALS)
    elif plain[:1].isupper() and entry.partition(" ")[0].islower():  # An iPhone stays one.
        entry = f"İ{entry[1:]}" if is_dotless and entry[:1] == "i" else capitalize(entry)
    apostrophe = next((letter for letter in typed if letter in _CURLY_APOSTROPHES), "'")
    return entry.replace("'", apostrophe)
