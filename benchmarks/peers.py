"""Other checkers, and the textbook methods, each through its own program or library."""

import heapq
import re
import subprocess
from collections import defaultdict
from collections.abc import Callable
from functools import cache, partial
from importlib.resources import files

import jellyfish
import pybktree
from rapidfuzz import process
from rapidfuzz.distance import DamerauLevenshtein, Jaro, Levenshtein
from spellchecker import SpellChecker
from symspellpy import SymSpell, Verbosity

from corpora import Error
from ours import Method
from projects import CSPELL

_COUNTS = str(files("symspellpy") / "frequency_dictionary_en_82_765.txt")


def _piped(command: list[str], errors: list[Error]) -> list[list[str]]:
    """The pipe protocol of Ispell: one answer a word, each ended by a blank line."""
    words = "".join(f"^{error.typed}\n" for error in errors)
    output = subprocess.check_output(command, input=words, text=True)
    answers = output.partition("\n")[2].split("\n\n")[:-1]
    return [answer.partition(": ")[2].partition("\n")[0].split(", ") for answer in answers]


def _cspell(errors: list[Error]) -> list[list[str]]:
    command = ["npx", "--yes", CSPELL, "suggestions", "--no-color", "--num-suggestions=10"]
    output = subprocess.check_output([*command, *(error.typed for error in errors)], text=True)
    menus = {
        word: re.findall(r"^ - ([\w' -]*\w)", menu, re.MULTILINE)
        for word, menu in re.findall(r"^(\S+):\n((?: - .*\n)*)", output, re.MULTILINE)
    }
    return [menus.get(error.typed, []) for error in errors]


def _each(menu: Callable[[str], list[str]]) -> Method:
    return lambda errors: [menu(error.typed.lower()) for error in errors]


def aspell(errors: list[Error]) -> list[list[str]]:
    return _piped(["aspell", "-a", "--master=en_US", "--sug-mode=normal"], errors)


def _symspell() -> Method:
    symspell = SymSpell(max_dictionary_edit_distance=2)
    symspell.load_dictionary(_COUNTS, 0, 1)
    return _each(lambda word: [found.term for found in symspell.lookup(word, Verbosity.ALL)])


def _norvig() -> Method:
    norvig = SpellChecker()
    return _each(
        lambda word: sorted(norvig.candidates(word) or (), key=lambda fix: (-norvig[fix], fix))
    )


@cache
def _counts() -> dict[str, int]:
    """symspellpy's words. The methods below use them, and break ties by their counts."""
    with open(_COUNTS, encoding="utf-8-sig") as lines:
        return {word: int(count) for word, count in map(str.split, lines)}


def _nearest(word: str, candidates: list[str]) -> list[str]:
    distance, counts = partial(DamerauLevenshtein.distance, word), _counts()
    return heapq.nsmallest(10, candidates, key=lambda fix: (distance(fix), -counts[fix]))


def _bk_tree() -> Method:
    tree = pybktree.BKTree(Levenshtein.distance, _counts())
    return _each(lambda word: _nearest(word, [fix for _, fix in tree.find(word, 2)]))


def _by_key(key: Callable[[str], str]) -> Method:
    index = defaultdict(list)
    for word in _counts():
        index[key(word)].append(word)
    return _each(lambda word: _nearest(word, index[key(word)]))


def _jaro() -> Method:
    by_count = sorted(_counts(), key=lambda word: -_counts()[word])
    jaro = partial(process.extract, choices=by_count, scorer=Jaro.normalized_similarity, limit=10)
    return _each(lambda word: [match[0] for match in jaro(word)])


# The peers beside Aspell. A call loads one, so that loading is neither timed nor needed to skip it.
OTHERS: dict[str, Callable[[], Method]] = {
    "Hunspell": lambda: partial(_piped, ["hunspell", "-a", "-d", "en_US"]),
    "cspell": lambda: _cspell,
    "symspellpy": _symspell,
    "Norvig's method": _norvig,
    "BK-tree": _bk_tree,
    "Soundex": partial(_by_key, jellyfish.soundex),
    "Metaphone": partial(_by_key, jellyfish.metaphone),
    "Jaro": _jaro,
}
