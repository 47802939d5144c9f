"""Compiles a dictionary into automata, without ever listing its forms.

- Each stem with its suffixes is a *body*. All bodies go into one set, each ending in a mark.
- Each class of prefixes rewrites those marks, drops the bodies that cannot take it, and goes before
  the rest.
- The union is the automaton of *forms*, whose marks name their traits. The automata that the search
  walks are that one in lower case, without the marks.
"""

import sys
from collections import defaultdict
from collections.abc import Callable, Collection, Hashable, Iterator
from functools import reduce
from typing import Generic, NamedTuple, TypeVar

from wordmend.automata import NOTHING, Algebra, Tables, TooLargeError
from wordmend.lexicon.hunspell import _traits
from wordmend.lexicon.hunspell._affix_file import Affix, AffixFile, Flags, Test, passes
from wordmend.lexicon.hunspell._derivation import Body, Derivation, Step
from wordmend.lexicon.hunspell._suffixing import Suffixing
from wordmend.lexicon.hunspell._traits import FIRST_MARK, Trait

Progress = Callable[[int, int], None]  # Steps done, and steps in all.

_MOST_STATES = 2_500_000
_MOST_PREFIX_CLASSES = 400
_END_MARK = chr(sys.maxunicode)
_STEPS, _SUFFIX_STEPS, _PREFIX_STEPS = 100, 40, 30

_Value = TypeVar("_Value", bound=Hashable)


class Compiled(NamedTuple):
    """A dictionary's forms. The mark that ends one is an index into `traits`."""

    traits: list[Trait]
    forms: Tables
    keys: list[Tables]  # Of words, then of the parts that begin, continue and end compounds.


class _Marks(Generic[_Value]):
    """Gives each distinct value a private-use character, so that it can label an arc.

    It raises `TooLargeError` when those run out.
    """

    def __init__(self) -> None:
        self.values: list[_Value] = []
        self._marks: dict[_Value, str] = {}

    def mark(self, value: _Value) -> str:
        if value not in self._marks:
            if ord(FIRST_MARK) + len(self.values) == ord(_END_MARK):
                raise TooLargeError(f"its affixes combine in more than {len(self.values):,} ways")
            self._marks[value] = chr(ord(FIRST_MARK) + len(self.values))
            self.values.append(value)
        return self._marks[value]

    def value(self, mark: str) -> _Value:
        return self.values[ord(mark) - ord(FIRST_MARK)]


def compile_forms(
    affixes: AffixFile, stems: Collection[tuple[str, Flags]], progress: Progress
) -> Compiled:
    """Raise `TooLargeError` past a limit on its size."""
    return _Compiler(affixes, progress).compiled(stems)


class _Compiler:
    """Compiles one dictionary, in memory."""

    def __init__(self, affixes: AffixFile, progress: Progress) -> None:
        self._affixes = affixes
        self._progress = progress
        self._algebra = Algebra(_MOST_STATES)
        self._derivation = Derivation(affixes.options, affixes.special, affixes.prefixes)
        self._bodies: _Marks[Body] = _Marks()
        self._traits: _Marks[Trait] = _Marks()

    def compiled(self, stems: Collection[tuple[str, Flags]]) -> Compiled:
        algebra = self._algebra
        chains = self._prefix_chains()
        bodies = algebra.of(sorted(self._suffixed(stems)))
        forms = self._finisher(())(bodies)
        for done, (steps, classes) in enumerate(chains):
            self._progress(_SUFFIX_STEPS + _PREFIX_STEPS * done // len(chains), _STEPS)
            prefixed = self._prefixed(bodies, classes[0], self._finisher(steps))
            for outer in classes[1:]:
                prefixed = self._prefixed(prefixed, outer, lambda state: state)
            forms = algebra.union(forms, prefixed)
        self._progress(_SUFFIX_STEPS + _PREFIX_STEPS, _STEPS)
        places = (_traits.ALONE, _traits.BEGINS, _traits.CONTINUES, _traits.ENDS)
        keys = [algebra.tables(self._keys(forms, place), _END_MARK) for place in places]
        return Compiled(self._traits.values, algebra.tables(forms), keys)

    def _suffixed(self, stems: Collection[tuple[str, Flags]]) -> Iterator[tuple[str, int]]:
        suffixing = Suffixing(self._affixes, self._derivation, self._algebra, self._bodies.mark)
        for done, (stem, flags) in enumerate(stems):
            if done % 2000 == 0:
                self._progress(_SUFFIX_STEPS * done // len(stems), _STEPS)
            yield suffixing.forms(stem, flags)

    def _prefix_chains(self) -> list[tuple[tuple[Step, ...], tuple[list[Affix], ...]]]:
        """The prefixes that behave alike; with COMPLEXPREFIXES, pairs of those too."""
        classes: defaultdict[Step, list[Affix]] = defaultdict(list)
        for prefixes in self._affixes.prefixes.values():
            for prefix in prefixes:
                classes[Step(prefix.flag, prefix.crosses, prefix.flags)].append(prefix)
        chains: list[tuple[Step, ...]] = [(step,) for step in classes]
        if "COMPLEXPREFIXES" in self._affixes.options.switches:
            few = list(classes)[: _MOST_PREFIX_CLASSES + 1]
            chains += [
                (inner, outer) for inner in few for outer in few if outer.flag in inner.flags
            ]
        if len(chains) > _MOST_PREFIX_CLASSES:
            raise TooLargeError(f"it has more than {_MOST_PREFIX_CLASSES} kinds of prefix")
        return [(chain, tuple(classes[step] for step in chain)) for chain in chains]

    def _finisher(self, prefixes: tuple[Step, ...]) -> Callable[[int], int]:
        """Rewrites each body's mark as that of its trait with these prefixes."""

        def rewrite(label: str) -> str | None:
            if label < FIRST_MARK:
                return label
            trait = self._derivation.trait(self._bodies.value(label), prefixes)
            return self._traits.mark(trait) if trait else None

        return self._algebra.rewriter(rewrite)

    def _prefixed(self, bodies: int, prefixes: list[Affix], finish: Callable[[int], int]) -> int:
        algebra = self._algebra
        may_vanish = "FULLSTRIP" in self._affixes.options.switches

        def fitting(state: int, tests: list[Test]) -> int:
            if not tests:
                return finish(state)
            letters = (arc for arc in algebra.arcs(state) if arc[0] < FIRST_MARK)
            return algebra.state(
                {
                    letter: fitting(target, tests[1:])
                    for letter, target in letters
                    if passes(letter, tests[0])
                }
            )

        def with_prefix(prefix: Affix) -> int:
            state, size = bodies, len(prefix.strip)
            if not all(map(passes, prefix.strip, prefix.condition)):
                return NOTHING
            for letter in prefix.strip:
                state = dict(algebra.arcs(state)).get(letter, NOTHING)
            tests = list(prefix.condition[size:]) or ([] if may_vanish else [("", False)])
            return algebra.after(prefix.add, fitting(state, tests))

        return reduce(algebra.union, map(with_prefix, prefixes), NOTHING)

    def _keys(self, forms: int, place: int) -> int:
        unwanted = _traits.FORBIDDEN | _traits.NEVER_OFFERED

        def is_wanted(trait: Trait) -> bool:
            return bool(trait.bits & place and not trait.bits & unwanted)

        def rewrite(label: str) -> str | None:
            if label >= FIRST_MARK:
                return _END_MARK if is_wanted(self._traits.value(label)) else None
            key = self._affixes.options.key_of(label)
            # The search makes its own spaces, and a hyphen would let any two parts join.
            is_unfit = " " in key or (key == "-" and place != _traits.ALONE)
            return None if is_unfit or "\ud800" <= label <= "\udfff" or key >= FIRST_MARK else key

        if not any(map(is_wanted, self._traits.values)):
            return NOTHING
        return self._algebra.rewriter(rewrite)(forms)
