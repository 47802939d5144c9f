"""A project's index: counting its text, storing the counts, and what a cached result rests on."""

from collections.abc import Callable, Iterable

from wordmend.induction import stored_rows
from wordmend.languages import changes_dialect
from wordmend.project import (
    Board,
    Counting,
    Counts,
    Entry,
    IndexChange,
    Packed,
    ProjectIndex,
    Sharing,
    is_bulk_data,
    is_name,
    open_index,
    post,
)

__all__ = [
    "Board",
    "Counting",
    "Counts",
    "Entry",
    "Packed",
    "ProjectIndex",
    "Sharing",
    "is_bulk_data",
    "is_name",
    "open_index",
    "post",
    "still_holding",
    "stored_rows",
]


def still_holding(old: bytes, new: bytes) -> Callable[[Iterable[str]], bool]:
    """Tells whether a check that read these facts of one index would end alike with the other."""
    change = IndexChange(old, new)
    is_other_dialect = changes_dialect(change)
    return lambda facts: not (is_other_dialect or change.affects(facts))
