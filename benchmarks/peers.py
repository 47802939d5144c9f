"""Other checkers, and the textbook methods, each through its own program or library."""

import heapq
import re
import subprocess
from collections import defaultdict
from collections.abc import Callable, Iterator
from functools import partial
from importlib.resources import files

import jellyfish
import pybktree
from rapidfuzz import process
from rapidfuzz.distance import DamerauLevenshtein, Jaro, Levenshtein
from spellchecker import SpellChecker
from symspellpy import SymSpell, Verbosity

from corpora import Error
from ours import Method

CSPELL = "cspell@9.8.0"
_COUNTS = str(files("symspellpy") / "frequency_dictionary_en_82_765.txt")


def _piped(command: list[str], errors: list[Error]) -> list[list[str]]:
    """The pipe protocol of Ispell: one answer a word, each ended by a blank line."""
    words = "".join(f"^{error.typed}\n" for error in errors)
    output = subprocess.check_output(command, input=words, text=True)
    answers = output.partition("\n")[2].split("\n\n")[:-1]
    return [answer.partition(": ")[2].partition("\n")[0].split(", ") for answer in answers]


def cspell(errors: list[Error]) -> list[list[str]]:
    command = ["npx", "--yes", CSPELL, "suggestions", "--no-color", "--num-suggestions=10"]
    output = subprocess.check_output([*command, *(error.typed for error in errors)], text=True)
    menus = {
        word: re.findall(r"^ - ([\w' -]*\w)", menu, re.MULTILINE)
        for word, menu in re.findall(r"^(\S+):\n((?: - .*\n)*)", output, re.MULTILINE)
    }
    return [menus.get(error.typed, []) for error in errors]


def _each(menu: Callable[[str], list[str]]) -> Method:
    return lambda errors: [menu(error.typed.lower()) for error in errors]


def checkers() -> Iterator[tuple[str, Method]]:
    yield "Aspell", partial(_piped, ["aspell", "-a", "--master=en_US", "--sug-mode=normal"])
    yield "Hunspell", partial(_piped, ["hunspell", "-a", "-d", "en_US"])
    yield "cspell", cspell
    symspell = SymSpell(max_dictionary_edit_distance=2)
    symspell.load_dictionary(_COUNTS, 0, 1)
    yield "symspellpy", _each(lambda word: [it.term for it in symspell.lookup(word, Verbosity.ALL)])


def baselines() -> Iterator[tuple[str, Method]]:
    """All but Norvig's use symspellpy's words, and break ties by its counts."""
    with open(_COUNTS, encoding="utf-8-sig") as lines:
        counts = {word: int(count) for word, count in map(str.split, lines)}
    by_count = sorted(counts, key=lambda word: -counts[word])

    def nearest(word: str, candidates: list[str]) -> list[str]:
        distance = partial(DamerauLevenshtein.distance, word)
        return heapq.nsmallest(10, candidates, key=lambda it: (distance(it), -counts[it]))

    def by_key(key: Callable[[str], str]) -> Method:
        index = defaultdict(list)
        for word in counts:
            index[key(word)].append(word)
        return _each(lambda word: nearest(word, index[key(word)]))

    norvig = SpellChecker()
    yield (
        "Norvig's method",
        _each(lambda word: sorted(norvig.candidates(word) or (), key=lambda it: (-norvig[it], it))),
    )
    tree = pybktree.BKTree(Levenshtein.distance, counts)
    yield "BK-tree", _each(lambda word: nearest(word, [it for _, it in tree.find(word, 2)]))
    yield "Soundex", by_key(jellyfish.soundex)
    yield "Metaphone", by_key(jellyfish.metaphone)
    jaro = partial(process.extract, choices=by_count, scorer=Jaro.normalized_similarity, limit=10)
    yield "Jaro", _each(lambda word: [match[0] for match in jaro(word)])
