"""Looks up the forms of a dictionary whose stems and affixes are stored apart: `_joining.py`."""

import json
from collections.abc import Iterator, Mapping
from functools import cache, lru_cache
from typing import Any

from wordmend.automata import Automaton
from wordmend.lexicon._spelling import capitalize
from wordmend.lexicon.hunspell._affix_file import Affix, Flags, passes
from wordmend.lexicon.hunspell._derivation import Body, Derivation, Step
from wordmend.lexicon.hunspell._forms import Forms, recased_starts
from wordmend.lexicon.hunspell._options import Options
from wordmend.lexicon.hunspell._traits import Trait

_FORMS_KEPT, _STEMS_KEPT = 20_000, 2000

_Chain = tuple[Affix, ...]  # Innermost first.


class _Affixes:
    """The prefixes or the suffixes, by the letters that they add and then by those they replace."""

    def __init__(self, rows: Mapping[str, str]) -> None:
        self.rows = rows
        self.longest = max(map(len, rows), default=0)
        self.adding = cache(self._read)

    def _read(self, add: str) -> dict[str, list[Affix]]:
        by_strip: dict[str, list[Affix]] = {}
        for flag, crosses, strip, flags, tests in json.loads(self.rows[add]):
            affix = Affix(flag, crosses, strip, add, Flags(flags), tuple(map(tuple, tests)))
            by_strip.setdefault(strip, []).append(affix)
        return by_strip


class JoinedForms(Forms):
    """Takes the affixes off a word in every way that leaves a stem which allows them."""

    def __init__(
        self,
        stems: Automaton,
        places: memoryview,
        flags: memoryview,
        affixes: Mapping[str, Any],
        options: Options,
    ) -> None:
        if len(places) != 2 * len(stems):
            raise ValueError("its sections differ in length")
        self._stems, self._places, self._flags = stems, places, flags
        self._prefixes, self._suffixes = map(_Affixes, (affixes["prefixes"], affixes["suffixes"]))
        self._has_two_prefixes = "COMPLEXPREFIXES" in options.switches
        self._outer_flags = Flags(() if self._has_two_prefixes else affixes["outer_flags"])
        self._vowels = options.vowels
        self._shortest = 0 if "FULLSTRIP" in options.switches else 1
        self._derivation = Derivation(options, affixes["special"], affixes["prefix_flags"])
        self._entries = lru_cache(_STEMS_KEPT)(self._read_entries)
        self._cached_traits = lru_cache(_FORMS_KEPT)(self._find_traits)

    def traits(self, form: str) -> list[Trait]:
        return self._cached_traits(form)

    def starting(self, text: str) -> Iterator[tuple[int, list[Trait]]]:
        for end in range(1, len(text) + 1):
            if traits := self.traits(text[:end]):
                yield end, traits

    def in_any_case(self, lower: str, *, is_bare: bool = False) -> list[tuple[str, list[Trait]]]:
        starts = (
            start
            for reached in recased_starts(self._stems, lower, is_bare)
            for start, _ in reached
            if not lower.startswith(start) and (len(start) == 1 or start in self._stems)
        )
        forms = {lower, capitalize(lower), *(start + lower[len(start) :] for start in starts)}
        return [(form, traits) for form in sorted(forms) if (traits := self.traits(form))]

    def _find_traits(self, form: str) -> list[Trait]:
        derivation, found = self._derivation, dict[Trait, None]()
        for body, prefixes in self._without_prefixes(form):
            before = [Step(own.flag, own.crosses, own.flags) for own in prefixes]
            for flags, suffixes in self._without_suffixes(body, may_borrow=bool(prefixes)):
                after = tuple(map(derivation.step_of, suffixes))
                borrowed = suffixes[0].flag if suffixes and suffixes[0].flag not in flags else ""
                if trait := derivation.trait(Body(flags, after, borrowed), before):
                    found[trait._replace(ending_syllables=self._syllables(suffixes))] = None
        return list(found)

    def _syllables(self, suffixes: _Chain) -> int:
        """A suffix that another may follow derives a word, and is no inflection."""
        endings = (own.add for own in suffixes[-1:] if not own.flags & self._outer_flags)
        return sum(letter in self._vowels for ending in endings for letter in ending)

    def _without_prefixes(self, form: str) -> Iterator[tuple[str, _Chain]]:
        yield form, ()
        for body, outer in self._prefixes_of(form):
            yield body, (outer,)
            for rest, inner in self._prefixes_of(body) if self._has_two_prefixes else ():
                if outer.flag in inner.flags:
                    yield rest, (inner, outer)

    def _prefixes_of(self, form: str) -> Iterator[tuple[str, Affix]]:
        table = self._prefixes
        for size in range(min(table.longest, len(form) - self._shortest) + 1):
            if form[:size] in table.rows:
                for strip, prefixes in table.adding(form[:size]).items():
                    body = strip + form[size:]
                    for prefix in prefixes:
                        tests = prefix.condition
                        if len(tests) <= len(body) and all(map(passes, body, tests)):
                            yield body, prefix

    def _without_suffixes(self, body: str, *, may_borrow: bool) -> Iterator[tuple[Flags, _Chain]]:
        """With `may_borrow`, a prefix may bring the flag of a suffix that the stem lacks."""
        for flags in self._entries_of(body):
            yield flags, ()
        for rest, suffixes in self._cuts(body):
            for flags, inner in self._on_stem(rest, suffixes, may_borrow):
                yield flags, (inner,)
            outers = [own for own in suffixes if own.flag in self._outer_flags and _fits(rest, own)]
            for stem, inners in self._cuts(rest) if outers else ():
                for flags, inner in self._on_stem(stem, inners, may_borrow):
                    yield from ((flags, (inner, own)) for own in outers if own.flag in inner.flags)

    def _cuts(self, form: str) -> Iterator[tuple[str, list[Affix]]]:
        """What the form was before a suffix, with the suffixes that may have been added to that."""
        table = self._suffixes
        for at in range(max(len(form) - table.longest, self._shortest), len(form) + 1):
            if form[at:] in table.rows:
                for strip, suffixes in table.adding(form[at:]).items():
                    yield form[:at] + strip, suffixes

    def _on_stem(
        self, stem: str, suffixes: list[Affix], may_borrow: bool
    ) -> Iterator[tuple[Flags, Affix]]:
        for flags in self._entries_of(stem):
            for suffix in suffixes:
                if (may_borrow or suffix.flag in flags) and _fits(stem, suffix):
                    yield flags, suffix

    def _entries_of(self, stem: str) -> tuple[Flags, ...]:
        number = self._stems.number(stem)
        return self._entries(number) if number >= 0 else ()

    def _read_entries(self, number: int) -> tuple[Flags, ...]:
        data = self._flags[self._places[2 * number] : self._places[2 * number + 1]]
        entries = str(data, "utf-8", "surrogatepass").split("\t")
        return tuple(Flags(filter(None, entry.split(" "))) for entry in entries)


def _fits(word: str, suffix: Affix) -> bool:
    tests = suffix.condition
    return len(tests) <= len(word) and all(map(passes, reversed(word), reversed(tests)))
