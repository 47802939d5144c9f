"""Records which facts of a project's index a check has read, so that its result can be kept.

A fact is a string. It is the key of a word, a name or a pair, for all of that row's counts; or one
of the marks below and what was asked. _changes.py says whether a fact has changed.
"""

from collections.abc import Callable
from functools import lru_cache, update_wrapper
from typing import TypeVar, TypeVarTuple, cast

USES = "#"  # Only a word's uses and standing, which give its prior.
SEARCHED = "~"  # The words that may replace this typed one.
NEAR = "%"  # With a digit: the words and pairs within so many edits of this one.
BETWEEN = "*"  # The names that start with what is before a second mark, and end with the rest.
EVERYTHING = "!"

_Arguments = TypeVarTuple("_Arguments")
_Result = TypeVar("_Result")


class Trail:
    """Unless `is_on`, it records nothing and costs next to nothing.

    A cache would hide what its answers rest on. So each cache of anything that reads the index has
    to be made by `remembered`, or use `begin` and `end`.
    """

    def __init__(self, *, is_on: bool = False) -> None:
        self.is_on = is_on
        self._read: set[str] = set()

    def note(self, *facts: str) -> None:
        if self.is_on:
            self._read.update(facts)

    def begin(self) -> set[str]:
        """Start to record apart. The result is for `end`."""
        outer, self._read = self._read, set()
        return outer

    def end(self, outer: set[str]) -> tuple[str, ...]:
        """The facts that were read since `begin`. They are not noted in the outer record."""
        inner, self._read = self._read, outer
        return tuple(inner)

    def remembered(
        self, size: int, work: Callable[[*_Arguments], _Result]
    ) -> Callable[[*_Arguments], _Result]:
        """As `lru_cache`, but each use of an answer notes the facts that it rests on."""
        if not self.is_on:
            return cast(Callable[[*_Arguments], _Result], lru_cache(size)(work))

        def with_facts(*arguments: *_Arguments) -> tuple[_Result, tuple[str, ...]]:
            outer = self.begin()
            try:
                answer = work(*arguments)
            finally:
                facts = self.end(outer)
            return answer, facts

        def recall(*arguments: *_Arguments) -> _Result:
            answer, facts = kept(*arguments)
            self._read.update(facts)
            return answer

        kept: Callable[..., tuple[_Result, tuple[str, ...]]] = lru_cache(size)(with_facts)
        return update_wrapper(recall, work)
