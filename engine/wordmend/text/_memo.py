"""A cache for the loops that look up every chunk of a project."""

from collections.abc import Callable
from typing import Generic, TypeVar

_USUAL_LENGTH = 12

_Value = TypeVar("_Value")


def memo(size: int, work: Callable[[str], _Value]) -> Callable[[str], _Value]:
    """As `lru_cache`, but a hit need not keep up an order of use.

    When it is full, it starts again. A long key, such as a row of a table, counts as several.
    """
    return _Memo(size, work).__getitem__


class _Memo(dict[str, _Value], Generic[_Value]):
    """Only a miss runs Python code."""

    def __init__(self, size: int, work: Callable[[str], _Value]) -> None:
        self._size = size
        self._work = work
        self._used = 0

    def __missing__(self, key: str) -> _Value:
        if self._used >= self._size:
            self.clear()
            self._used = 0
        self._used += 1 + len(key) // _USUAL_LENGTH
        value = self[key] = self._work(key)
        return value
