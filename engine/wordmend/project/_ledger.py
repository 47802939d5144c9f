"""Counts that can be added and taken away, so that a change to one file costs that file.

A `Tally` cannot be, since it counts distinct neighbours. An `Entry` lists them.
"""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field

from wordmend.induction import DECLARED, DEPENDENCY, FILE_NAME, Tally, pair_row, tally_row


@dataclass(slots=True)
class Entry:
    """For one word, or one name of several words, whose key has underscores between them."""

    uses: int = 0
    files: int = 0
    uses_as_code: int = 0
    uses_capitalised: int = 0
    declarations: int = 0
    file_names: int = 0
    dependencies: int = 0
    next_words: dict[str, int] = field(default_factory=dict)
    next_parts: dict[str, int] = field(default_factory=dict)  # Within names.
    # These two follow from the other entries, and only `post` keeps them.
    after_words: int = 0
    after_parts: int = 0

    def fields(self) -> list[object]:
        """`Entry(*fields)` makes it again."""
        return [getattr(self, name) for name in self.__slots__]

    @property
    def is_empty(self) -> bool:
        return not (self.uses or self.file_names or self.dependencies)

    def is_kept(self, fewest_uses: int) -> bool:
        return self.uses >= fewest_uses or bool(self.file_names or self.dependencies)

    def tally(self) -> Tally:
        standing = (
            DEPENDENCY * bool(self.dependencies)
            or FILE_NAME * bool(self.file_names)
            or DECLARED * bool(self.declarations)
        )
        return Tally(
            self.uses,
            self.files,
            len(self.next_words),
            self.after_words,
            len(self.next_parts),
            self.after_parts,
            self.uses_as_code,
            self.uses_capitalised,
            standing,
        )

    def rows(self, key: str, fewest_uses: int, fewest_pairs: int) -> str:
        """Its lines of a stored corpus. A name is kept however rare it is."""
        pairs = sorted(pair for pair in self.next_words.items() if pair[1] >= fewest_pairs)
        is_kept = self.is_kept(1 if is_name(key) else fewest_uses)
        own = tally_row(key, self.tally()) if is_kept else ""
        return own + "".join(pair_row(f"{key} {word}", count) for word, count in pairs)


def is_name(key: str) -> bool:
    return "_" in key


def post(changes: Mapping[str, Entry], sign: int, ledger: defaultdict[str, Entry]) -> None:
    """Add the counts of some files, or with a `sign` of -1 take them away.

    It touches only the entries whose keys are in `changes`, for each neighbour is there too.
    """
    for key, change in changes.items():
        entry = ledger[key]
        entry.uses += sign * change.uses
        entry.files += sign * change.files
        entry.uses_as_code += sign * change.uses_as_code
        entry.uses_capitalised += sign * change.uses_capitalised
        entry.declarations += sign * change.declarations
        entry.file_names += sign * change.file_names
        entry.dependencies += sign * change.dependencies
        for word in _come_or_gone(entry.next_words, change.next_words, sign):
            ledger[word].after_words += sign
        for word in _come_or_gone(entry.next_parts, change.next_parts, sign):
            ledger[word].after_parts += sign


def _come_or_gone(counts: dict[str, int], changes: dict[str, int], sign: int) -> list[str]:
    """Apply the changes, and return the words that are new or that no longer occur."""
    if not counts and sign > 0:
        counts.update(changes)
        return list(changes)
    words = []
    for word, change in changes.items():
        old = counts.get(word, 0)
        counts[word] = new = old + sign * change
        if not (old and new):
            words.append(word)
            if not new:
                del counts[word]
    return words
