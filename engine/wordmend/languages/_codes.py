"""The languages that a tag, a path or a dictionary's name can be told to mean."""

import re
from functools import lru_cache
from pathlib import PurePath

ENGLISH = "en"
NO_LANGUAGE = "zxx"  # As HTML marks text that is in none.
# They have no spaces between words, or attach particles to them, so only a declaration stops a
# check of the English words in them.
UNSPACED = frozenset({"zh", "ja", "ko", "th", "lo", "km", "my"})

_NAMES = """
    af Afrikaans, am Amharic, an Aragonese, ar Arabic, ast Asturian, az Azerbaijani, be Belarusian,
    bg Bulgarian, bn Bengali, br Breton, bs Bosnian, ca Catalan, ckb Sorani, cs Czech, cy Welsh,
    da Danish, de German, dsb Sorbian, el Greek, en English, eo Esperanto, es Spanish, et Estonian,
    eu Basque, fa Persian, fi Finnish, fil Filipino, fo Faroese, fr French, fur Friulian,
    fy Frisian, ga Irish, gd Gaelic, gl Galician, gu Gujarati, he Hebrew, hi Hindi, hr Croatian,
    hsb Sorbian, ht Haitian, hu Hungarian, hy Armenian, ia Interlingua, id Indonesian, ig Igbo,
    is Icelandic, it Italian, ja Japanese, jv Javanese, ka Georgian, kab Kabyle, kk Kazakh,
    km Khmer, kn Kannada, ko Korean, ku Kurdish, ky Kyrgyz, la Latin, lb Luxembourgish, lo Lao,
    lt Lithuanian, lv Latvian, mg Malagasy, mi Maori, mk Macedonian, ml Malayalam, mn Mongolian,
    mr Marathi, ms Malay, mt Maltese, my Burmese, nb Norwegian, ne Nepali, nl Dutch, nn Nynorsk,
    oc Occitan, pa Punjabi, pl Polish, pt Portuguese, rm Romansh, ro Romanian, ru Russian,
    sc Sardinian, si Sinhala, sk Slovak, sl Slovenian, so Somali, sq Albanian, sr Serbian,
    sv Swedish, sw Swahili, ta Tamil, te Telugu, tg Tajik, th Thai, tk Turkmen, tl Tagalog,
    tr Turkish, tt Tatar, ug Uyghur, uk Ukrainian, ur Urdu, uz Uzbek, vi Vietnamese, xh Xhosa,
    yi Yiddish, yo Yoruba, zh Chinese, zu Zulu
"""
NAMES = dict(entry.split() for entry in _NAMES.split(","))
# Old codes, and those of countries that often stand for their languages.
_SAME_AS = {
    "no": "nb", "iw": "he", "in": "id", "cz": "cs", "dk": "da", "gr": "el", "ua": "uk", "jp": "ja",
    "cn": "zh", "tw": "zh", "kr": "ko", "vn": "vi",
}  # fmt: skip


@lru_cache(maxsize=500)
def code_of(name: str) -> str:
    """Of a tag, or of a dictionary's path. Empty if it names no language, as a word list does."""
    path = PurePath(name)
    first = "" if path.suffix == ".lexicon" else re.split("[-_]", path.stem)[0].lower()
    code = _SAME_AS.get(first, first)
    return code if code in NAMES else ""


def known_tag(written: str) -> str:
    """As `pt-BR` for `pt_br`. Empty for what is not the tag of a human language."""
    parts = re.fullmatch(r"([A-Za-z]{2,3})((?:[-_][A-Za-z0-9]{2,8}){0,3})", written)
    if not (parts and (code := code_of(parts[1]))):
        return NO_LANGUAGE if written.lower() == NO_LANGUAGE else ""
    rest = re.findall("[^-_]+", parts[2])
    return "-".join([code, *(part.upper() if len(part) == 2 else part for part in rest)])


def name_of(tag: str) -> str:
    """For a message."""
    return NAMES.get(code_of(tag), tag)
