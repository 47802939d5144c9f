"""What a resolver returns."""

import re
from collections.abc import Callable
from typing import NamedTuple

LONGEST_TEXT = 1_000_000  # Characters. The whole text is parsed while the user waits for a menu.


class Binding(NamedTuple):
    """All the places of one variable in a text, and a test of whether it may take a new name."""

    starts: list[int]
    can_take: Callable[[str], bool]
    is_top_level: bool
    is_shared: bool  # Other files can refer to it by its name.
    # Those of `starts` where the name is also a key, as in `{name}`. The key must stay.
    shorthands: frozenset[int] = frozenset()


def whole_word(name: str) -> re.Pattern[str]:
    return re.compile(rf"(?<!\w){re.escape(name)}(?!\w)")
