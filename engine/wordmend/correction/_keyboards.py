"""Rules for slips of the finger, generated from where the keys lie."""

from collections.abc import Iterator
from itertools import permutations

from wordmend.correction._notation import Rule, literal_rule

# The three rows of letters. Keys that are no letters keep the others in their places.
LAYOUTS = {
    "qwerty": ("qwertyuiop", "asdfghjkl", "zxcvbnm"),
    "qwertz": ("qwertzuiopü", "asdfghjklöä", "yxcvbnm"),
    "azerty": ("azertyuiop", "qsdfghjklmù", "wxcvbn"),
    "dvorak": ("',.pyfgcrl", "aoeuidhtns", ";qjkxbmwvz"),
    "colemak": ("qwfpgjluy;", "arstdhneio", "zxcvbkm"),
}
DEFAULT_KEYBOARD = "qwerty"

_ROW_SHIFTS = (0, 0.25, 0.75)  # In key widths.
_IN_ROW_COST = 6
_ACROSS_ROWS_COST = 7.5


def keyboard_rules(name: str) -> Iterator[Rule]:
    """A key for its neighbour, and two keys of a row struck together."""
    places = {
        letter: (row, column + _ROW_SHIFTS[row])
        for row, keys in enumerate(LAYOUTS[name])
        for column, letter in enumerate(keys)
        if letter.isalpha()
    }
    source = f"{name} keyboard"
    for typed, meant in permutations(places, 2):
        rows, widths = (abs(a - b) for a, b in zip(places[typed], places[meant], strict=True))
        if (rows, widths) == (0, 1):
            for struck in (typed, typed + meant, meant + typed):
                yield from literal_rule(struck, meant, _IN_ROW_COST, source)
        elif rows == 1 and widths < 1:
            yield from literal_rule(typed, meant, _ACROSS_ROWS_COST, source)
