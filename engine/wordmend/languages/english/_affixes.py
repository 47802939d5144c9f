"""How English words take prefixes, endings and apostrophes."""

import re
from collections.abc import Callable, Iterator
from string import ascii_lowercase

_PREFIXES = [
    "anti",
    "auto",
    "co",
    "cross",
    "de",
    "hyper",
    "inter",
    "intra",
    "macro",
    "meta",
    "micro",
    "mis",
    "mono",
    "multi",
    "non",
    "out",
    "over",
    "poly",
    "post",
    "pre",
    "pseudo",
    "re",
    "semi",
    "sub",
    "super",
    "un",
    "under",
]
_SUFFIXES = [
    "ability",
    "able",
    "ed",
    "er",
    "ers",
    "ful",
    "ification",
    "ified",
    "ifier",
    "ify",
    "ing",
    "ings",
    "ish",
    "isation",
    "ise",
    "ised",
    "ity",
    "ization",
    "ize",
    "ized",
    "izer",
    "izes",
    "izing",
    "less",
    "ly",
    "like",
    "ness",
    "or",
    "ors",
    "s",
    "wise",
]
_RARER_SUFFIXES = ["ably", "ee", "ees"]
_PREFIXES_BY_START = {
    affix[:2]: [other for other in _PREFIXES if other[:2] == affix[:2]] for affix in _PREFIXES
}
_SUFFIXES_BY_END = {
    end: [affix for affix in _SUFFIXES + _RARER_SUFFIXES if affix.endswith(end)]
    for end in ascii_lowercase
}
_SHORTEST_STEM = 3
_DOUBLES_ITS_END = re.compile("[^aeiou]*[aeiou][bdglmnprt]")  # Of one syllable: run, running.
# What an ending needs of its stem: an adverb an adjective, and a verb form no other inflection.
_ADJECTIVE = re.compile(".*(?:al|ar|ed|ing|ive|ous|[ae]nt|ful|less|ish|ate|ble|id|y)")
_INFLECTED = re.compile(".*[aeiouy].*ing")
_CONSONANT_AND_Y = re.compile("[^aeiou]y$")
_SIBILANT = re.compile(".*(?:[sxz]|[cs]h)")

_PLURAL = re.compile(r"(?:(?<=[^aeiou])ies|(?:(?<=[xz])|(?<=[cs]h|ss))es|(?<=\w\w[^sxz'])s)\Z")
_BARE_CONTRACTION = re.compile("(..+n)(t)|(that|there|what|you|they|[csw]h?ould)(s|re|ve|ll)")


def stems(key: str, *, loosely: bool = False) -> Iterator[str]:
    """With `loosely`, any word takes any ending as it is: `stringly`."""
    for prefix in filter(key.startswith, _PREFIXES_BY_START.get(key[:2], ())):
        yield key.removeprefix(prefix)
    if key.endswith("es") and _SIBILANT.fullmatch(key[:-2]):
        yield key[:-2]
    if key.endswith(("'ll", "'d", "'ve")):
        yield key.rpartition("'")[0]
    if key.endswith("ies"):
        yield key[:-3] + "y"
    for suffix in filter(key.endswith, _SUFFIXES_BY_END.get(key[-1:], ())):
        if suffix in _RARER_SUFFIXES and not loosely:
            continue
        stem = key.removesuffix(suffix)
        before_vowel = suffix[0] in "aeio"
        keeps_y = _CONSONANT_AND_Y.search(stem) and not suffix.startswith("i")
        if loosely or not (
            keeps_y
            or (suffix == "ly" and not _ADJECTIVE.fullmatch(stem))
            or (suffix in ("ed", "ing") and _INFLECTED.fullmatch(stem))
            or (suffix == "s" and _SIBILANT.fullmatch(stem))
            or (before_vowel and (stem.endswith("e") or _DOUBLES_ITS_END.fullmatch(stem)))
        ):
            yield stem
        if before_vowel:
            yield stem + "e"
            if stem[-1:] * 2 == stem[-2:] and _DOUBLES_ITS_END.fullmatch(stem[:-1]):
                yield stem[:-1]
        if stem.endswith("i"):
            yield stem[:-1] + "y"


def singular_of(word: str) -> str | None:
    """If it is spelled as a regular English plural."""
    ending = _PLURAL.search(word)
    return word[: ending.start()] + "y" * (ending[0] == "ies") if ending else None


def contraction_of(key: str, is_word: Callable[[str], bool]) -> str | None:
    """The contraction that this is without its apostrophe: `doesnt`, `youre`."""
    match = _BARE_CONTRACTION.fullmatch(key)
    whole = match and "'".join(filter(None, match.groups()))
    return whole if whole and is_word(whole) else None


# wordmend:ignore ful isation ised stringly
