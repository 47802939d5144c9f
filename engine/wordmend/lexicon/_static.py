"""A compiled, memory-mapped lexicon."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping
from pathlib import Path
from typing import NamedTuple

from wordmend.automata import (
    Automaton,
    Format,
    Tables,
    build,
    opened_file,
    sections_of,
    take_automaton,
    write_file,
)
from wordmend.lexicon._lexicon import Index, Lexicon
from wordmend.lexicon._priors import minimum_tree
from wordmend.lexicon._shared import read_shared, write_shared
from wordmend.lexicon._spelling import capitalize

_FORMAT = Format("lexicon", b"LEXI", version=1)

# One byte of traits for each key. Only MIXED spellings (McCoy, CPUs) are stored as text.
_LOWER, _TITLE, _UPPER, _MIXED, _NEVER_OFFERED = 1, 2, 4, 8, 16


class Entry(NamedTuple):
    """A normalized spelling to compile, with its prior. Unless `offered`, it is never suggested."""

    spelling: str
    prior: int
    offered: bool = True


class Spellings:
    """Those of each key of an automaton, from the sections that `compiled_spellings` made."""

    def __init__(self, keys: Automaton, traits: memoryview, mixed: memoryview) -> None:
        self._keys = keys
        self._traits = traits
        self._mixed: dict[str, list[str]] = {}
        for spelling in str(mixed, "utf-8").split():
            self._mixed.setdefault(spelling.lower(), []).append(spelling)

    def of(self, key: str) -> Collection[str]:
        number = self._keys.number(key)
        return () if number < 0 else self._by_traits(key, self._traits[number])

    def offered(self, key: str) -> Collection[str]:
        number = self._keys.number(key)
        if number < 0 or (traits := self._traits[number]) & _NEVER_OFFERED:
            return ()
        return self._by_traits(key, traits)

    def _by_traits(self, key: str, traits: int) -> Collection[str]:
        if traits == _LOWER:
            return (key,)
        regular = [spelling for spelling, trait in _regular_forms(key).items() if traits & trait]
        return regular + self._mixed.get(key, []) if traits & _MIXED else regular


class StaticLexicon(Lexicon):
    """A read-only lexicon, mapped from what `write_lexicon` or `write_dialects` stored.

    Opening checks the whole file, and raises `DataFileError` if it is damaged.
    """

    scripts = ("LATIN",)

    def __init__(self, path: Path, shared: Path | None = None) -> None:
        self.path = path
        with opened_file(path, _FORMAT) as (self._keys, sections):
            if shared:
                self._keys, mirrored = read_shared(shared, sections.pop(0))
            else:
                mirrored, sections = take_automaton(sections)
            priors, mirrored_priors, self._traits, mixed = sections
            self.forward = Index(self._keys, 0, priors.cast("H"))
            self.backward = Index(mirrored, 0, mirrored_priors.cast("H"))
            self._spellings = Spellings(self._keys, self._traits, mixed)
            if (
                not 4 * len(self._keys)
                == 4 * len(self._traits)
                == len(priors)
                == len(mirrored_priors)
            ):
                raise ValueError("its sections differ in length")

    def spellings(self, key: str) -> Collection[str]:
        return self._spellings.of(key)

    def offers(self, key: str) -> Collection[str]:
        return self._spellings.offered(key)

    def accepts(self, word: str) -> bool:
        number = self._keys.number(key := word.lower())
        if number < 0:
            return False
        return bool(word == key and self._traits[number] & _LOWER) or super().accepts(word)


def write_lexicon(path: Path, entries: Iterable[Entry]) -> None:
    """Compile normalized entries. Those that share a key share its lowest prior."""
    keys, mirrored, sections = _compiled(entries)
    write_file(path, _FORMAT, keys, [*sections_of(mirrored), *sections])


def write_dialects(shared: Path, dialects: Mapping[Path, Iterable[Entry]]) -> None:
    """The same for lexicons that differ in few words. Their automata go into `shared`."""
    keys, mirrored, sections = zip(*map(_compiled, dialects.values()), strict=True)
    places = write_shared(shared, [keys, mirrored])
    for path, place, own in zip(dialects, places, sections, strict=True):
        write_file(path, _FORMAT, build([]), [place, *own])


def compiled_spellings(entries: Iterable[Entry]) -> tuple[list[str], dict[str, int], list[bytes]]:
    """Return the keys in order, their priors, and the sections for `Spellings`."""
    traits: defaultdict[str, int] = defaultdict(int)
    priors: dict[str, int] = {}
    mixed = set()
    for spelling, prior, offered in entries:
        key = spelling.lower()
        trait = _regular_forms(key).get(spelling, _MIXED)
        if trait == _MIXED:
            mixed.add(spelling)
        traits[key] |= trait if offered else trait | _NEVER_OFFERED
        priors[key] = min(prior, priors.get(key, prior))
    keys = sorted(traits)
    return keys, priors, [bytes(traits[key] for key in keys), "\n".join(sorted(mixed)).encode()]


def _compiled(entries: Iterable[Entry]) -> tuple[Tables, Tables, list[bytes]]:
    keys, priors, spellings = compiled_spellings(entries)
    mirrored = sorted(key[::-1] for key in keys)
    trees = [
        minimum_tree([priors[key] for key in keys]).tobytes(),
        minimum_tree([priors[key[::-1]] for key in mirrored]).tobytes(),
    ]
    return build(keys), build(mirrored), trees + spellings


def _regular_forms(key: str) -> dict[str, int]:
    return {key.upper(): _UPPER, capitalize(key): _TITLE, key: _LOWER}
