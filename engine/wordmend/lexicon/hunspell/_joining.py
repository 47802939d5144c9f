"""Compiles a dictionary that has too many forms for one automaton, such as Turkish or Hungarian.

Its stems and its affixes are stored apart, and `_joined.py` joins them for each word. The search
walks a prefix, a stem and up to two endings in a row. That spells more than the dictionary allows,
so each word that it reaches is looked up before it is offered.
"""

import json
from array import array
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping
from typing import Any, NamedTuple

from wordmend.automata import Tables, build
from wordmend.lexicon.hunspell._affix_file import Affix, AffixFile, Flags, passes
from wordmend.lexicon.hunspell._compiler import Progress

Stems = Collection[tuple[str, Flags]]

# With more than these, compiling every form takes minutes. French has 260 classes, Polish 1,100.
_MOST_CLASSES, _MOST_SUFFIX_PAIRS = 20_000, 3_000_000
JOINS_FIRST = ("COMPOUNDFLAG", "COMPOUNDBEGIN")


class Keys(NamedTuple):
    """The automata that the search joins. All are in lower case."""

    words: Tables  # The stems.
    bases: Tables  # The stems without the letters that a suffix replaces.
    begins: Tables  # The stems that may begin a compound.
    prefixes: Tables
    endings: Tables
    inner_endings: Tables  # Those that another may follow, without the letters that it replaces.
    outer_endings: Tables


class Joined(NamedTuple):
    """All that is stored of such a dictionary, but for its options."""

    stems: Tables
    keys: Keys
    places: "array[int]"  # For each stem, the start and the end of its line in `flags`.
    flags: bytes  # A line has tabs between a stem's entries, and spaces between their flags.
    affixes: dict[str, Any]


def has_too_many_forms(affixes: AffixFile, stems: Stems) -> bool:
    """A quick estimate, which spares a long attempt to compile them all."""
    sizes = {flag: len(rules) for flag, rules in affixes.suffixes.items()}
    pairs = sum(sizes.get(flag, 0) for suffix in _all(affixes.suffixes) for flag in suffix.flags)
    return pairs > _MOST_SUFFIX_PAIRS or len({flags for _, flags in stems}) > _MOST_CLASSES


def join(affixes: AffixFile, stems: Stems, progress: Progress) -> Joined:
    entries: defaultdict[str, list[Flags]] = defaultdict(list)
    for stem, flags in stems:
        entries[stem].append(flags)
    ordered = sorted(entries)
    progress(1, 4)
    lines: dict[tuple[Flags, ...], tuple[int, int]] = {}
    places, text = array("i"), bytearray()
    for stem in ordered:
        if (own := tuple(entries[stem])) not in lines:
            line = "\t".join(" ".join(sorted(flags)) for flags in own)
            start = len(text)
            text += line.encode("utf-8", "surrogatepass")
            lines[own] = start, len(text)
        places.extend(lines[own])
    progress(2, 4)
    keys = _keys(affixes, stems)
    progress(3, 4)
    tables = {
        "special": affixes.special,
        "prefixes": _by_letters(affixes.prefixes),
        "suffixes": _by_letters(affixes.suffixes),
        "prefix_flags": sorted(affixes.prefixes),
        "outer_flags": sorted(_outer_flags(affixes)),
    }
    return Joined(build(ordered), keys, places, bytes(text), tables)


def _keys(affixes: AffixFile, stems: Stems) -> Keys:
    def automaton(texts: Iterable[str]) -> Tables:
        keys = set(map(affixes.options.key_of, set(texts)))
        return build(sorted(key for key in keys if key and " " not in key))

    strips: defaultdict[str, defaultdict[str, set[Affix]]] = defaultdict(lambda: defaultdict(set))
    for suffix in _all(affixes.suffixes):
        if suffix.strip:
            strips[suffix.flag][suffix.strip].add(suffix._replace(add="", flags=Flags()))

    def stripped(text: str, flags: Flags) -> Iterator[str]:
        for flag in flags & strips.keys():
            for strip, rules in strips[flag].items():
                if text.endswith(strip) and any(_ends_fit(text, rule) for rule in rules):
                    yield text.removesuffix(strip)

    words = automaton(stem for stem, _ in stems)
    cut = [base for stem, flags in stems for base in stripped(stem, flags)] if strips else []
    leading = {affixes.special[name] for name in JOINS_FIRST if name in affixes.special}
    outer = _outer_flags(affixes)
    inner = {(own.add, own.flags) for own in _all(affixes.suffixes) if own.flags & outer}
    return Keys(
        words,
        automaton([*cut, *(stem for stem, _ in stems)]) if cut else words,
        automaton(stem for stem, flags in stems if not leading.isdisjoint(flags)),
        automaton(prefix.add for prefix in _all(affixes.prefixes)),
        automaton(suffix.add for suffix in _all(affixes.suffixes)),
        automaton(base for add, flags in inner for base in (add, *stripped(add, flags))),
        automaton(suffix.add for suffix in _all(affixes.suffixes) if suffix.flag in outer),
    )


def _ends_fit(text: str, suffix: Affix) -> bool:
    return all(map(passes, reversed(text), reversed(suffix.condition)))


def _outer_flags(affixes: AffixFile) -> set[str]:
    """Of the suffixes that may follow another."""
    return {flag for own in _all(affixes.suffixes) for flag in own.flags} & affixes.suffixes.keys()


def _all(classes: Mapping[str, list[Affix]]) -> Iterator[Affix]:
    return (affix for affixes in classes.values() for affix in affixes)


def _by_letters(classes: Mapping[str, list[Affix]]) -> dict[str, str]:
    """By the letters that they add. Each list stays JSON until a word needs it."""
    rows = defaultdict(list)
    for flag, crosses, strip, add, flags, condition in _all(classes):
        rows[add].append([flag, crosses, strip, sorted(flags), condition])
    return {add: json.dumps(own, separators=(",", ":")) for add, own in rows.items()}
