"""What a resolver returns."""

import re
from collections.abc import Callable
from typing import NamedTuple


class Binding(NamedTuple):
    """All the places of one variable in a text, and a test of whether it may take a new name."""

    starts: list[int]
    can_take: Callable[[str], bool]
    # Those of `starts` where the name is also a key, as in `{name}`. The key must stay.
    shorthands: frozenset[int] = frozenset()


def whole_word(name: str) -> re.Pattern[str]:
    return re.compile(rf"(?<!\w){re.escape(name)}(?!\w)")
