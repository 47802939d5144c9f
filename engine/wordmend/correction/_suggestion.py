"""The public results of a search: suggestions, and the edits that lead to them."""

from dataclasses import dataclass, field


@dataclass(frozen=True, slots=True, kw_only=True)
class Edit:
    """One use of a rule: it turned `typed` into `replacement`. Both are in lower case."""

    typed: str
    replacement: str
    cost: float
    rule: str
    """The rule in its notation, such as `ie>3ei`."""
    source: str
    """The rule's file name and line."""


@dataclass(frozen=True, slots=True, kw_only=True)
class Suggestion:
    """A replacement for a typed word, in its case and with its kind of apostrophe."""

    text: str
    cost: float
    """Lower is better: the cost of the edits, plus that of a rare word, less any bonuses.

    Compare it only with the other suggestions for the same word.
    """
    edits: tuple[Edit, ...]

    _entry: str = field(repr=False, compare=False)


def entry_of(suggestion: Suggestion) -> str:
    """As the lexicons spell it, before it took the typed word's case and apostrophe."""
    return suggestion._entry
