"""What cspell lets pass beside the words of its dictionaries."""

from collections.abc import Callable, Iterator, Mapping
from typing import NamedTuple

_SHORTEST_MEMBER = 3  # Of a compound, as in cspell.
_LONGEST = 60
_LONGEST_WITH_TWO_ACCENTS = 16
_ACCENTED = {
    "a": "áàâäãå",
    "c": "çč",
    "e": "éèêë",
    "i": "íìîï",
    "n": "ñ",
    "o": "óòôöõ",
    "s": "š",
    "u": "úùûü",
    "z": "ž",
}


class Leniency(NamedTuple):
    """Which words pass though no lexicon accepts them. By default, none."""

    any_case: bool = False  # Also without their accents.
    compounds: bool = False  # Known words that are run together.
    shortest: int = 0  # A shorter word is not checked.

    def changed(self, switches: Mapping[str, bool]) -> "Leniency":
        any_case = switches.get("any_case", self.any_case)
        return Leniency(any_case, switches.get("compounds", self.compounds), self.shortest)

    def excuses(self, key: str, is_known: Callable[[str], bool]) -> bool:
        if len(key) < self.shortest:
            return True
        if len(key) > _LONGEST:
            return False
        if self.any_case and (is_known(key) or any(map(is_known, _with_accents(key)))):
            return True
        return self.compounds and _is_compound(key, is_known)


def _with_accents(key: str) -> Iterator[str]:
    """Each spelling with one accent; and with a second, where one of them is the common `é`."""
    for at, letter in enumerate(key):
        for accented in _ACCENTED.get(letter, ""):
            yield (once := key[:at] + accented + key[at + 1 :])
            if len(key) <= _LONGEST_WITH_TWO_ACCENTS:
                yield from (f"{once[:i]}é{once[i + 1 :]}" for i, it in enumerate(once) if it == "e")


def _is_compound(key: str, is_known: Callable[[str], bool]) -> bool:
    cuts = [0]
    for end in range(_SHORTEST_MEMBER, len(key) + 1):
        members = (key[start:end] for start in cuts if end - start >= _SHORTEST_MEMBER)
        if any(is_known(it) for it in members if it != key):
            cuts.append(end)
    return cuts[-1] == len(key)
