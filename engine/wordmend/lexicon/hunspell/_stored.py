"""The two kinds of file that a dictionary is compiled to. docs/languages.md gives their formats."""

import json
from collections.abc import Mapping, Sequence
from dataclasses import asdict
from pathlib import Path
from typing import Any, NamedTuple

from wordmend.automata import (
    Automaton,
    Format,
    Tables,
    build,
    is_of_format,
    opened_file,
    sections_of,
    take_automaton,
    write_file,
)
from wordmend.lexicon._priors import minimum_tree, prior_of
from wordmend.lexicon.hunspell._compiler import Compiled
from wordmend.lexicon.hunspell._counts import WebCounts, count_sections
from wordmend.lexicon.hunspell._forms import Forms, ListedForms
from wordmend.lexicon.hunspell._joined import JoinedForms
from wordmend.lexicon.hunspell._joining import JOINS_FIRST, Joined, Keys
from wordmend.lexicon.hunspell._options import Joint, Options
from wordmend.lexicon.hunspell._traits import Trait

_LISTED = Format("lexicon", b"HUNS", version=1, remedy="build it again")
_JOINED = _LISTED._replace(kind=b"JOIN")
_PLACES = 4  # A word by itself, and the three places in a compound.
# Format 1 allows no more keys in `options`, so these stand beside it, and may be missing.
_LATER_OPTIONS = ("word_characters", "most_syllables", "vowels", "code")


class Frequencies(NamedTuple):
    """Each word has -log10 of its frequency."""

    of_keys: Mapping[str, float] = {}  # Those of the dictionary.
    on_web: Sequence[tuple[str, float]] = ()


class Stored(NamedTuple):
    """What a file holds. `keys` are a `Compiled`'s, or the `Keys` of a `Joined`."""

    options: Options
    forms: Forms
    keys: list[Automaton]
    common: Automaton
    priors: Sequence[int]  # A minimum tree, for the common words.
    counts: WebCounts
    has_compounds: bool  # Some words may begin one, without a rule that names its parts.


def write_lexicon(
    path: Path, compiled: Compiled | Joined, options: Options, frequencies: Frequencies
) -> None:
    fields = asdict(options)
    facts: dict[str, Any] = {name: fields.pop(name) for name in _LATER_OPTIONS}
    facts["options"] = fields
    if isinstance(compiled, Joined):
        form, first, facts["affixes"] = _JOINED, compiled.stems, compiled.affixes
        more = [compiled.places.tobytes(), compiled.flags]
    else:
        form, first, more = _LISTED, compiled.forms, []
        facts["traits"] = [(bits, sorted(flags)) for bits, flags, _ in compiled.traits]
    common = sorted(frequencies.of_keys)
    automata: list[Tables] = [*compiled.keys, build(common)]
    priors = minimum_tree([prior_of(frequencies.of_keys[key]) for key in common])
    sections = [section for tables in automata for section in sections_of(tables)]
    sections += [priors.tobytes(), json.dumps(facts).encode(), *more]
    write_file(path, form, first, [*sections, *count_sections(frequencies.on_web)])


def read_lexicon(path: Path) -> Stored:
    """Raise `DataFileError` unless it is whole."""
    is_joined = is_of_format(path, _JOINED)
    with opened_file(path, _JOINED if is_joined else _LISTED) as (first, sections):
        automata = []
        for _ in range(1 + (len(Keys._fields) if is_joined else _PLACES)):
            automaton, sections = take_automaton(sections)
            automata.append(automaton)
        priors, text, *sections = sections
        facts = json.loads(bytes(text))
        later = {name: facts[name] for name in _LATER_OPTIONS if name in facts}
        options = Options(**facts["options"], **later)
        options.joints = [Joint(*joint) for joint in options.joints]
        options.check()
        forms: Forms
        if is_joined:
            places, flags, *sections = sections
            forms = JoinedForms(first, places.cast("i"), flags, facts["affixes"], options)
            has_compounds = not facts["affixes"]["special"].keys().isdisjoint(JOINS_FIRST)
        else:
            traits = [Trait(int(bits), frozenset(own)) for bits, own in facts["traits"]]
            forms, has_compounds = ListedForms(first, traits), bool(len(automata[1]))
        *keys, common = automata
        return Stored(
            options, forms, keys, common, priors.cast("H"), WebCounts(sections), has_compounds
        )
