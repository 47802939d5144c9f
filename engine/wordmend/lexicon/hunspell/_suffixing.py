"""Finds all that suffixes make of a stem. Stems with the same flags and ending share the work."""

from collections.abc import Callable, Iterator
from functools import cache
from typing import NamedTuple

from wordmend.automata import END, Algebra, TooLargeError
from wordmend.lexicon.hunspell._affix_file import Affix, AffixFile, Flags, passes
from wordmend.lexicon.hunspell._derivation import Body, Derivation, Step

_MOST_ENDINGS = 600_000  # Spanish has 136,000.
_MOST_TESTS = 10_000_000  # Polish takes 1,550,000.
_STEMS_KEPT = 100_000


class Ending(NamedTuple):
    """What one or two suffixes do to a stem: cut letters from its end, and add others."""

    cut: int  # How many letters the stem loses.
    add: str
    suffixes: tuple[Step, ...]


class Suffixing:
    """Builds each stem's suffixed forms as a set in `algebra`, with the work cached by ending.

    It raises `TooLargeError` past the limits on endings and trials.
    """

    def __init__(
        self,
        affixes: AffixFile,
        derivation: Derivation,
        algebra: Algebra,
        mark: Callable[[Body], str],
    ) -> None:
        self._affixes = affixes
        self._relevant = derivation.relevant
        self._algebra = algebra
        self._mark = mark
        self._shortest = 0 if "FULLSTRIP" in affixes.options.switches else 1
        self._is_twofold = "COMPLEXPREFIXES" not in affixes.options.switches
        self._classes = cache(self._find_classes)
        self._reach = cache(self._find_reach)
        self._candidates = cache(self._find_candidates)
        self._step = cache(derivation.step_of)
        self._by_ending: dict[tuple[str, str], int] = {}
        self._paradigms: dict[tuple[Ending, ...], int] = {}
        self._endings: list[tuple[Ending, ...]] = []
        self._tails: dict[tuple[object, ...], int] = {}
        self._longest_cuts: list[int] = []
        self._ending_count = self._test_count = 0

    def forms(self, stem: str, flags: Flags) -> tuple[str, int]:
        """The start that all the stem's forms share, and the set of what follows it."""
        classes = self._classes(flags)
        paradigms = [self._paradigm(flag, stem[-self._reach(flag) :]) for flag in classes]
        kept = len(stem) - max([self._longest_cuts[paradigm] for paradigm in paradigms], default=0)
        key = (flags, stem[kept:], *paradigms)
        if key not in self._tails:
            bodies = {(stem[kept:], Body(flags & self._relevant))}
            for flag, paradigm in zip(classes, paradigms, strict=True):
                borrowed = "" if flag in flags else flag
                bodies.update(
                    (
                        stem[kept : len(stem) - cut] + add,
                        Body(flags & self._relevant, steps, borrowed),
                    )
                    for cut, add, steps in self._endings[paradigm]
                )
            self._count(len(bodies))
            tails = sorted((letters + self._mark(body), END) for letters, body in bodies)
            self._tails[key] = self._algebra.of(tails)
        return stem[:kept], self._tails[key]

    def _paradigm(self, flag: str, ending: str) -> int:
        """The number of the list of endings that one class gives."""
        paradigm = self._by_ending.get((flag, ending))
        if paradigm is None:
            endings = tuple(self._applied(flag, ending))
            paradigm = self._paradigms.setdefault(endings, len(self._endings))
            if paradigm == len(self._endings):
                self._count(len(endings))
                self._endings.append(endings)
                self._longest_cuts.append(max([ending.cut for ending in endings], default=0))
            if len(self._by_ending) > _STEMS_KEPT:
                self._by_ending.clear()
            self._by_ending[flag, ending] = paradigm
        return paradigm

    def _applied(self, flag: str, stem: str) -> Iterator[Ending]:
        for inner in self._fitting(flag, stem):
            yield Ending(len(inner.strip), inner.add, (self._step(inner),))
            form = stem.removesuffix(inner.strip) + inner.add
            for following in self._following(inner):
                for outer in self._fitting(following, form):
                    cut = len(inner.strip) + max(len(outer.strip) - len(inner.add), 0)
                    add = (form.removesuffix(outer.strip) + outer.add)[len(stem) - cut :]
                    yield Ending(cut, add, (self._step(inner), self._step(outer)))

    def _fitting(self, flag: str, word: str) -> list[Affix]:
        candidates = self._candidates(flag, word[-3:])
        self._test_count += 1 + len(candidates)
        if self._test_count > _MOST_TESTS:
            raise TooLargeError(f"its suffixes take more than {_MOST_TESTS:,} trials")
        return [
            suffix
            for suffix in candidates
            if word.endswith(suffix.strip)
            and len(word) >= max(len(suffix.condition), len(suffix.strip) + self._shortest)
            and (len(suffix.condition) <= 3 or all(map(passes, word[::-1], suffix.condition[::-1])))
        ]

    def _count(self, endings: int) -> None:
        self._ending_count += endings
        if self._ending_count > _MOST_ENDINGS:
            raise TooLargeError(f"its suffixes make more than {_MOST_ENDINGS:,} different endings")

    def _following(self, suffix: Affix) -> list[str]:
        return sorted(suffix.flags & self._affixes.suffixes.keys()) if self._is_twofold else []

    def _find_candidates(self, flag: str, last_letters: str) -> list[Affix]:
        self._test_count += len(self._affixes.suffixes[flag]) // 4
        return [
            suffix
            for suffix in self._affixes.suffixes[flag]
            if last_letters.endswith(suffix.strip[-3:])
            and all(map(passes, last_letters[::-1], suffix.condition[::-1]))
        ]

    def _find_classes(self, flags: Flags) -> list[str]:
        """Its own suffix classes, and those that its prefixes bring."""
        prefixes = (prefix for flag in flags for prefix in self._affixes.prefixes.get(flag, ()))
        return sorted(
            flags.union(*{prefix.flags for prefix in prefixes}) & self._affixes.suffixes.keys()
        )

    def _find_reach(self, flag: str, *, is_outer: bool = False) -> int:
        """How many of a stem's last letters bear on this class."""
        reach = 1
        for suffix in self._affixes.suffixes[flag]:
            reach = max(reach, len(suffix.condition), len(suffix.strip) + 1)
            for following in () if is_outer else self._following(suffix):
                further = self._reach(following, is_outer=True) - len(suffix.add)
                reach = max(reach, len(suffix.strip) + further)
        return reach
