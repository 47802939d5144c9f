"""The errors that are written into training text, and those that must be kept out of it."""

import re
from collections import defaultdict
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from random import Random
from typing import NamedTuple

from jellyfish import damerau_levenshtein_distance

from history import is_english
from wordmend.resources import shipped_attested

Misspellings = dict[str, list[str]]  # By the word that was meant.

_COMMON = 14  # A frequency: 25 times in a billion words.
_ROWS = ("qwertyuiop", "asdfghjkl", "zxcvbnm")


class Errors(NamedTuple):
    """Published misspellings. None of them is in `held_out`, on which accuracy is measured."""

    typists: Misspellings  # From codespell's list.
    weak_spellers: Misspellings  # From the Birkbeck corpus, as is the next.
    real_words: Misspellings
    common: Misspellings  # Those of both sources that people make often, by the web's counts.
    held_out: frozenset[str]
    known_typos: frozenset[str]  # Of five letters or more; a shorter one is as often a name.


@cache
def read_errors(corpora: Path, typo_list: Path) -> Errors:
    """`typo_list` is in codespell's format."""
    tagged = (corpora / "holbrook-tagged-part.dat").read_text("utf-8").lower()
    held_out = {typed.strip() for typed in re.findall(r"<err[^>]*>(.*?)</err>", tagged)}
    for name in ("aspell.dat", "wikipedia.dat"):
        held_out |= {typed for typed, _ in _listed(corpora / name)}
    codespell = typo_list.read_text("utf-8")
    typists = re.findall(r"^([a-z']+)->([a-z']+(?: [a-z]+)?)$", codespell, re.MULTILINE)
    birkbeck = _listed(corpora / "missp.dat")

    def by_meant(pairs: Iterable[tuple[str, str]], *, real: bool) -> Misspellings:
        found = defaultdict(list)
        for typed, meant in sorted(set(pairs)):
            is_usable = typed.replace("'", "").isalpha() and typed != meant and len(typed) > 1
            if is_usable and is_english(typed) == real and typed not in held_out:
                found[meant].append(typed)
        return dict(found)

    return Errors(
        by_meant(typists, real=False),
        by_meant(birkbeck, real=False),
        by_meant(birkbeck, real=True),
        by_meant(filter(_is_common, typists + birkbeck), real=False),
        frozenset(held_out),
        frozenset(re.findall(r"^[a-z']{5,}(?=->)", codespell, re.MULTILINE)),
    )


def mistyped(word: str, chance: Random) -> str:
    """With one slip of the fingers, which needs no knowledge of the language."""
    at = chance.randrange(1, len(word))
    head, letter, tail = word[:at], word[at], word[at + 1 :]
    row = next((keys for keys in _ROWS if letter in keys), letter * 2)
    neighbour = chance.choice(row[max(row.index(letter) - 1, 0) : row.index(letter) + 2])
    dropped, swapped = head + tail, head + tail[:1] + letter + tail[1:]
    others = (head + letter * 2 + tail, head + neighbour + tail, head + letter + neighbour + tail)
    return chance.choice([dropped, dropped, swapped, swapped, *others])


def near_misspelling(misspellings: Misspellings, meant: str, chance: Random) -> str:
    """The corpus lists each error once, however common. The near ones are the common ones."""
    drawn = chance.choices(misspellings[meant], k=3)
    return min(drawn, key=lambda typed: damerau_levenshtein_distance(typed, meant))


@cache
def confused_words() -> Misspellings:
    """The cheapest of our own rules for whole words."""
    rules = (Path(__file__).parents[1] / "rules/en/confusions.rules").read_text("utf-8")
    confused = defaultdict(list)
    for typed, outputs in re.findall(r"^\^([a-z']+)\$>(.*)", rules, re.MULTILINE):
        for cost, meant in re.findall(r"([\d.]+)([a-z']+)", outputs):
            if float(cost) <= 2:
                confused[meant].append(typed)
    return dict(confused)


def _is_common(pair: tuple[str, str]) -> bool:
    typed, meant = pair
    is_near = damerau_levenshtein_distance(typed, meant) <= 1 + (len(meant) > 8)
    return is_near and len(typed) > 3 and shipped_attested().of(typed).frequency >= _COMMON


def _listed(path: Path) -> list[tuple[str, str]]:
    entries = (entry.split() for entry in path.read_text("utf-8").lower().split("$")[1:])
    return [(typed, meant.replace("_", " ")) for meant, *errors in entries for typed in errors]
