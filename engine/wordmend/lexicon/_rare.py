"""Rare words, terms and names: a lexicon that the search walks, and that accepts nothing.

So many words lie near any typo that they are offered only for a slip or two.
"""

from collections.abc import Collection, Iterable
from pathlib import Path

from jellyfish import damerau_levenshtein_distance

from wordmend.automata import Format, build, opened_file, write_file
from wordmend.lexicon._lexicon import Index, Lexicon
from wordmend.lexicon._priors import minimum_tree
from wordmend.lexicon._static import Entry, Spellings, compiled_spellings

_FORMAT = Format("lexicon of rare words", b"RARE", version=1)
_SHORTEST_TYPED, _LONG_WORD = 4, 9
_ONE_SLIP, _TWO_SLIPS = 750, 1000  # Rule costs.


class RareLexicon(Lexicon):
    """Memory-mapped. Its searches are narrow, so it does without a second, mirrored automaton."""

    recasing_cost = 600  # Nearly any short typo is somebody's surname.

    def __init__(self, path: Path) -> None:
        with opened_file(path, _FORMAT) as (keys, (priors, traits, mixed)):
            if not 4 * len(keys) == 4 * len(traits) == len(priors):
                raise ValueError("its sections differ in length")
            self.forward = Index(keys, 0, priors.cast("H"))
            self._spellings = Spellings(keys, traits, mixed)

    def spellings(self, key: str) -> Collection[str]:
        return ()

    def offers(self, key: str) -> Collection[str]:
        return self._spellings.of(key)

    def may_replace(self, typed: str, key: str) -> bool:
        return damerau_levenshtein_distance(typed, key) <= 2 + (len(typed) >= _LONG_WORD)

    def most_rule_cost(self, typed: str) -> int:
        if len(typed) < _SHORTEST_TYPED or " " in typed:
            return 0
        return _TWO_SLIPS if len(typed) >= _LONG_WORD else _ONE_SLIP


def write_rare_lexicon(path: Path, entries: Iterable[Entry]) -> None:
    keys, priors, sections = compiled_spellings(entries)
    tree = minimum_tree([priors[key] for key in keys])
    write_file(path, _FORMAT, build(keys), [tree.tobytes(), *sections])
