"""Terms and names of fields that have no book to train on: the rare words, and coined ones."""

import lzma
from collections import defaultdict
from functools import cache
from pathlib import Path
from random import Random

from jellyfish import damerau_levenshtein_distance, metaphone

from history import is_english
from wordmend.lexicon import LARGER_DICTIONARIES
from wordmend.resources import shipped_attested

_ENGLISH = Path(__file__).parents[1] / "dictionaries/en"
_FAR_BETTER_KNOWN, _FAMOUS = 14, 30  # In frequencies.
_LONG_NAME = 8


def any_term(chance: Random, *, is_name: bool) -> str:
    """One that the lists have; or, since they never have all, the halves of two."""
    pool = _rare_pool(is_name)
    one, other = chance.choices(pool, k=2)
    if (roll := chance.random()) < 0.2 and not is_name:
        return chance.choice(_rare_lookalikes())
    if roll < 0.65:
        return one
    return one[: chance.randint(3, max(len(one) // 2, 3))] + other[len(other) // 2 :]


def coined_lookalike(chance: Random) -> str:
    """A term that no list has, and that is one letter from a listed word by chance: `poset`."""
    while True:
        one, other = chance.choices(_rare_pool(False), k=2)
        term = one[: chance.randint(3, 5)] + other[-chance.randint(2, 4) :]
        if _is_near_a_word(term) and not is_english(term):
            return term


def _is_near_a_word(word: str) -> bool:
    return not _shortened_words().isdisjoint(_shortened(word))


@cache
def _shortened_words() -> set[str]:
    common = (_ENGLISH / "common.txt").read_text("utf-8").split()[::2]
    return set().union(*map(_shortened, common))


@cache
def _rare_words() -> dict[str, int]:
    """The frequency of each spelling."""
    lines = lzma.decompress((_ENGLISH / "rare.xz").read_bytes()).decode().splitlines()
    return {word: int(count) for word, count in map(str.split, lines) if word.isascii()}


@cache
def rare_in_use() -> set[str]:
    return {word.lower() for word, frequency in _rare_words().items() if frequency}


@cache
def _rare_pool(is_name: bool) -> list[str]:
    """Those that the web has no count for are many, and seldom used, so few of them are taken."""
    return [
        word.lower()
        for number, (word, frequency) in enumerate(_rare_words().items())
        if word.istitle() == is_name and (frequency or number % 8 == 0)
    ]


@cache
def _rare_lookalikes() -> list[str]:
    """The dictionaries' rare words that are a common word with one letter more, less or other."""
    return [
        word
        for word in _rare_pool(False)
        if len(word) > 5 and shipped_attested().of(word).sources & LARGER_DICTIONARIES
        if _is_near_a_word(word)
    ]


@cache
def misspelled_names() -> list[tuple[str, str]]:
    """What only the web has, one letter from a far better known name; each with that name."""
    attested, near = shipped_attested(), defaultdict(list)
    for name in (_ENGLISH / "common.txt").read_text("utf-8").split()[::2]:
        if name.istitle() and name.isalpha() and len(name) > 5:
            for short in _shortened(name.lower()):
                near[short].append(name.lower())
    lines = lzma.decompress((_ENGLISH / "attested.xz").read_bytes()).decode().splitlines()
    unlisted = [row[:2] for row in map(str.split, lines) if row[2:] == ["0"] and row[0].isascii()]
    pairs = {
        (word, name)
        for word, frequency in unlisted
        for short in _shortened(word)
        for name in near.get(short, ())
        if attested.of(name).frequency >= max(int(frequency) + _FAR_BETTER_KNOWN, _FAMOUS)
        if word[0] == name[0] and word[-1] == name[-1] and not is_english(word)
    }
    return sorted(pair for pair in pairs if _is_same_name(*pair))


def _is_same_name(word: str, name: str) -> bool:
    """A short name with another letter is as often somebody else's."""
    if sorted(word) == sorted(name):
        return True
    is_near = len(name) >= _LONG_NAME and damerau_levenshtein_distance(word, name) == 1
    return is_near and metaphone(word) == metaphone(name)


def _shortened(word: str) -> set[str]:
    """Whole, and without each of its letters."""
    return {word[:at] + word[at + 1 :] for at in range(len(word) + 1)}
