"""Recognises words that no list has, but that are regular rather than wrong."""

import re
from collections.abc import Callable, Iterator
from itertools import chain
from string import ascii_lowercase

from wordmend.checking._project import Corpora
from wordmend.lexicon import Source, Vocabulary
from wordmend.resources import shipped_attested

IsWord = Callable[[str], bool]

_PREFIXES = """
    anti auto co cross de hyper inter intra macro meta micro mis mono multi non out over poly post
    pre pseudo re semi sub super un under
""".split()
_SUFFIXES = """
    ability able ed er ers ful ification ified ifier ify ing ings ish isation ise ised ity
    ization ize ized izer izes izing less ly like ness or ors s wise
""".split()
_RARER_SUFFIXES = ["ably", "ee", "ees"]
_PREFIXES_BY_START = {it[:2]: [one for one in _PREFIXES if one[:2] == it[:2]] for it in _PREFIXES}
_SUFFIXES_BY_END = {
    end: [it for it in _SUFFIXES + _RARER_SUFFIXES if it.endswith(end)] for end in ascii_lowercase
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

# A short word is a root only if it is common. Else too many typos would be derived from one.
_SHORT_STEM, _COMMON_STEM = 4, 33
_STEM_LISTS = Source.WORD | Source.SOFTWARE
_LONGEST_COMPOUND = 40
_WORDS_KEPT = 15_000


class Morphology:
    """Takes words apart into those that a vocabulary accepts or a project uses widely."""

    def __init__(self, vocabulary: Vocabulary, corpora: Corpora, also: IsWord | None) -> None:
        self._vocabulary = vocabulary
        self._corpora = corpora
        self._also = also
        self.root = corpora.trail.remembered(_WORDS_KEPT, self._root)
        self.pieces = corpora.trail.remembered(_WORDS_KEPT, self._pieces)

    def possible_roots(self, key: str) -> list[str]:
        """The words that it could be made from, if affixes are added more freely than is right."""
        once = list(_stems(key, loosely=True)) if self._vocabulary.is_english else []
        stems = (*once, *(deeper for stem in once for deeper in _stems(stem)))
        return [it for it in stems if len(it) >= _SHORTEST_STEM and self._may_be_stem(it)]

    def has_other_root(self, key: str, near: str) -> bool:
        """Whether it can be read as a word with affixes, and that word is no part of `near`.

        `prefered` shares its root with `preferred`, so it is that word, misspelled.
        """
        roots = self.possible_roots(key)
        return bool(roots) and not any(it.rstrip("ey") in near for it in roots)

    def _may_be_stem(self, stem: str) -> bool:
        is_known = self._vocabulary.accepts_in_any_case(stem) or self._corpora.is_widely_used(stem)
        return is_known or bool(shipped_attested().of(stem).sources & _STEM_LISTS)

    def _root(self, key: str) -> str | None:
        return root_of(key, self._is_stem) if self._vocabulary.is_english else None

    def _pieces(self, key: str) -> list[str]:
        return (pieces_of(key, self._is_piece) or []) if len(key) <= _LONGEST_COMPOUND else []

    def _is_stem(self, stem: str) -> bool:
        vocabulary = self._vocabulary
        if self._corpora.is_widely_used(stem) or vocabulary.is_listed_by_user(stem):
            return True
        if not vocabulary.accepts(stem) or vocabulary.is_foreign(stem):
            return bool(self._also and self._also(stem))
        return len(stem) > _SHORT_STEM or shipped_attested().of(stem).frequency >= _COMMON_STEM

    def _is_piece(self, key: str) -> bool:
        is_listed = len(key) > 2 and self._vocabulary.accepts_in_any_case(key)
        return is_listed or self._corpora.is_widely_used(key)


def root_of(key: str, is_word: IsWord) -> str | None:
    """The word from which up to two affixes make this one, by the rules of English spelling."""
    once = list(_stems(key))
    twice = (deeper for stem in once for deeper in _stems(stem))
    stems = chain(once, twice)
    return next((it for it in stems if len(it) >= _SHORTEST_STEM and is_word(it)), None)


def _stems(key: str, *, loosely: bool = False) -> Iterator[str]:
    """With `loosely`, any word takes any ending as it is: `stringly`."""
    for prefix in filter(key.startswith, _PREFIXES_BY_START.get(key[:2], ())):
        yield key.removeprefix(prefix)
    if key.endswith("es") and _SIBILANT.fullmatch(key[:-2]):
        yield key[:-2]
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


def pieces_of(key: str, is_word: IsWord, most: int = 3) -> list[str] | None:
    """The words that were run together to make a name: `maxfilesize`. The longest first counts."""
    if is_word(key):
        return [key]
    for at in reversed(range(2, len(key) - 1) if most > 1 else ()):
        if is_word(key[:at]) and (rest := pieces_of(key[at:], is_word, most - 1)):
            return [key[:at], *rest]
    return None


def singular_of(word: str) -> str | None:
    """If it is spelled as a regular English plural."""
    ending = _PLURAL.search(word)
    return word[: ending.start()] + "y" * (ending[0] == "ies") if ending else None


def contraction_of(key: str, is_word: IsWord) -> str | None:
    """The contraction that this is without its apostrophe: `doesnt`, `youre`."""
    match = _BARE_CONTRACTION.fullmatch(key)
    whole = match and "'".join(filter(None, match.groups()))
    return whole if whole and is_word(whole) else None


def is_abbreviation(key: str, word: str) -> bool:
    """Whether it is the word clipped (`config`), or left without vowels (`msg`, `cnt`)."""
    if word.startswith(key.removesuffix("s")) and len(word) >= len(key) + 2:
        return True
    letters = iter(word)
    is_skeleton = not re.search("[aeiou]", key[1:]) and all(letter in letters for letter in key)
    return is_skeleton and key[0] == word[0] and len(word) >= len(key) + 2


# wordmend:ignore prefered
