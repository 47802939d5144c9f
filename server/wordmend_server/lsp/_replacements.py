"""Follows replaced words through a document's later edits, to see if the user takes one back."""

from bisect import bisect_left
from collections.abc import Callable
from dataclasses import dataclass

_MOST_FOLLOWED = 100


@dataclass(eq=False)
class Replacement:
    """`old` stands or stood at `start`. It is followed for so many more `edits`."""

    start: int
    old: str
    new: str
    when_undone: Callable[[], None] = lambda: None
    edits: int = 1000
    is_made: bool = False

    def standing_in(self, text: str) -> str | None:
        """Which of the two is there. One may begin with the other."""
        for word in sorted((self.old, self.new), key=len, reverse=True):
            end = self.start + len(word)
            if word and text.startswith(word, self.start) and not text[end : end + 1].isalpha():
                return word
        return None


class Replacements:
    """Those of one document. One is dropped once neither of its words is in its place."""

    def __init__(self) -> None:
        self._followed: list[Replacement] = []

    def __contains__(self, replacement: Replacement) -> bool:
        return replacement in self._followed

    def has_one_for(self, start: int, old: str) -> bool:
        return any((own.start, own.old) == (start, old) for own in self._followed)

    def follow(self, replacement: Replacement, text: str) -> None:
        """The editor may have made it already, or may never do so."""
        replacement.is_made = replacement.standing_in(text) == replacement.new
        self._followed = [*self._followed[1 - _MOST_FOLLOWED :], replacement]

    def drop(self, replacement: Replacement) -> None:
        self._followed = [own for own in self._followed if own is not replacement]

    def move(self, start: int, removed: str, inserted: str, text: str) -> None:
        """For the change that led to `text`. It may hold a whole line for one new letter."""
        if self._followed:
            head = _shared_length(removed, inserted)
            tail = _shared_length(removed[head:][::-1], inserted[head:][::-1])
            for own in self._followed:
                if start + head < own.start and start + len(removed) - tail <= own.start:
                    own.start += len(inserted) - len(removed)
                own.is_made |= own.standing_in(text) == own.new

    def settle(self, text: str) -> None:
        """After all the changes of one notification."""
        for own in self._followed.copy():
            standing, own.edits = own.standing_in(text), own.edits - 1
            if own.is_made and standing == own.old:
                self.drop(own)
                own.when_undone()
            elif standing is None or own.edits < 0:
                self.drop(own)


def _shared_length(one: str, other: str) -> int:
    sizes = range(1, min(len(one), len(other)) + 1)
    return bisect_left(sizes, True, key=lambda size: not one.startswith(other[:size]))
