"""Recognises words that no list has, but that are regular rather than wrong."""

import re
from collections.abc import Callable, Iterator

IsWord = Callable[[str], bool]

_PREFIXES = """
    anti auto co cross de hyper inter intra macro meta micro mis mono multi non out over poly post
    pre pseudo re semi sub super un under
""".split()
_SUFFIXES = """
    ability able ed er ers ful ification ified ifier ify ing ings ish isation ise ised ity ization
    ize ized izer izes izing less ly like ness or ors s wise
""".split()
_SHORTEST_STEM = 3
_DOUBLES_ITS_END = re.compile("[^aeiou]*[aeiou][bdglmnprt]")  # Of one syllable: run, running.
# What an ending needs of its stem: an adverb an adjective, and a verb form no other inflection.
_ADJECTIVE = re.compile(".*(?:al|ar|ed|ing|ive|ous|[ae]nt|ful|less|ish|ate|ble|id|y)")
_INFLECTED = re.compile(".*[aeiouy].*ing")
_SIBILANT = re.compile(".*(?:[sxz]|[cs]h)")


def root_of(key: str, is_word: IsWord) -> str | None:
    """The word from which up to two affixes make this one, by the rules of English spelling."""
    once = list(_stems(key))
    twice = (deeper for stem in once for deeper in _stems(stem))
    return next((it for it in (*once, *twice) if len(it) >= _SHORTEST_STEM and is_word(it)), None)


def _stems(key: str) -> Iterator[str]:
    yield from (key.removeprefix(prefix) for prefix in _PREFIXES if key.startswith(prefix))
    if key.endswith("es") and _SIBILANT.fullmatch(key[:-2]):
        yield key[:-2]
    if key.endswith("ies"):
        yield key[:-3] + "y"
    for suffix in filter(key.endswith, _SUFFIXES):
        stem = key.removesuffix(suffix)
        before_vowel = suffix[0] in "aeio"
        keeps_y = re.search("[^aeiou]y$", stem) and not suffix.startswith("i")
        if not (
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


def pieces_of(key: str, is_word: IsWord, most: int = 3) -> list[str] | None:
    """The words that were run together to make a name: `maxfilesize`. The longest first counts."""
    if is_word(key):
        return [key]
    for at in reversed(range(2, len(key) - 1) if most > 1 else ()):
        if is_word(key[:at]) and (rest := pieces_of(key[at:], is_word, most - 1)):
            return [key[:at], *rest]
    return None


def is_abbreviation(key: str, word: str) -> bool:
    """Whether it is the word clipped (`config`), or left without vowels (`msg`, `cnt`)."""
    if word.startswith(key.removesuffix("s")) and len(word) >= len(key) + 2:
        return True
    letters = iter(word)
    is_skeleton = not re.search("[aeiou]", key[1:]) and all(letter in letters for letter in key)
    return is_skeleton and key[0] == word[0] and len(word) >= len(key) + 2
