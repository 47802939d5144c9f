"""How much a string looks like an English word, by its runs of four letters."""

import math
from collections import Counter
from collections.abc import Iterable
from pathlib import Path

from wordmend.automata import Format, build, opened_file, write_file

_FORMAT = Format("letter model", b"LETT", version=1)
_ORDER = 4
_SYMBOLS = 27  # The letters a to z, after 0 for a word's edge or any other character.
_STEPS_PER_DECADE = 10
_BACK_OFF_WEIGHT = 5  # How many observations the estimate from a shorter history counts for.


class LetterModel:
    """A table with the cost of each letter after each three: -log10 of its chance, in tenths."""

    def __init__(self, path: Path) -> None:
        with opened_file(path, _FORMAT) as (_, (self._costs,)):
            if len(self._costs) != _SYMBOLS**_ORDER:
                raise ValueError("its table has the wrong size")

    def costs(self, key: str) -> list[int]:
        """One for each letter, and one for the word's end."""
        return [self._costs[run] for run in _runs(key)]


def write_letter_model(path: Path, keys: Iterable[str]) -> None:
    longest = Counter(run for key in keys for run in _runs(key))
    chances = [1 / _SYMBOLS]
    for order in range(1, _ORDER + 1):
        counts = [0] * _SYMBOLS**order
        for run, count in longest.items():
            counts[run % len(counts)] += count
        shorter, chances = chances, []
        for start in range(0, len(counts), _SYMBOLS):
            total = sum(counts[start : start + _SYMBOLS]) + _BACK_OFF_WEIGHT
            chances += (
                (counts[run] + _BACK_OFF_WEIGHT * shorter[run % len(shorter)]) / total
                for run in range(start, start + _SYMBOLS)
            )
    costs = bytes(round(-_STEPS_PER_DECADE * math.log10(chance)) for chance in chances)
    write_file(path, _FORMAT, build([]), [costs])


def _runs(key: str) -> list[int]:
    """Each letter with the three before it, as a number in base 27."""
    runs, run = [], 0
    for letter in f"{key} ":
        run = (
            run * _SYMBOLS + (ord(letter) - 96 if "a" <= letter <= "z" else 0)
        ) % _SYMBOLS**_ORDER
        runs.append(run)
    return runs
