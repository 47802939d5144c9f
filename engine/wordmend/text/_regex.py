"""What the regular expressions that read text have in common."""

import re
from typing import Any, cast

# These hold for LF, CRLF and CR alike, which `^`, `$` and `.` do not.
LINE_START = r"(?<![^\r\n])"
LINE_REST = r"[^\r\n]*+"
LINE_END = r"(?:\r\n?+|\n)"
BLANK_LINE = rf"{LINE_END}[ \t]*+{LINE_END}"


def lazy_pattern(source: str, flags: int = 0) -> re.Pattern[str]:
    """Like `re.compile`, but it compiles on first use.

    Compiling them all would be much of the start-up, and most runs use few of them.
    """
    return cast(re.Pattern[str], _LazyPattern(source, flags))


def sparse_pattern(source: str, marks: str, breaks: str = "\r\n") -> re.Pattern[str]:
    """A verbose pattern that is tried only at `marks`, and after a run of `breaks`.

    `re` tries a pattern at every character unless it starts with a literal. This one also matches
    the stretches between those places, with no group, which is several times as fast.
    """
    stops, ends = re.escape(marks + breaks), re.escape(breaks)
    skip = f"[{ends}]++ | .[^{stops}]*+[{ends}]*+" if breaks else f"(?s:.)[^{stops}]*+"
    return lazy_pattern(f"{source}\n| {skip}", re.VERBOSE)


class _LazyPattern:
    """Stands in for a compiled pattern. After its first use, a method costs no extra time."""

    def __init__(self, source: str, flags: int) -> None:
        self._arguments = source, flags

    def __getattr__(self, name: str) -> Any:
        value = getattr(re.compile(*self._arguments), name)
        setattr(self, name, value)
        return value


FRONT_MATTER = lazy_pattern(r"(?s)\ufeff?(---|\+\+\+)[ \t]*[\r\n].*?[\r\n](?:\1|\.\.\.)")
