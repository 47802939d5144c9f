"""Regular expressions that come from a project or a document, and so must never hang us."""

import re
import time
from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache
from typing import TYPE_CHECKING

from wordmend._errors import WordmendError
from wordmend.text._regex import lazy_pattern

if TYPE_CHECKING:
    import regex

_LONGEST = 1000
_MOST_REPEATS = 20_000
_SECONDS = 0.5  # For one pattern, plus as much again for each megabyte of text.
_PATTERNS_IN_FULL = 4  # All the patterns together get the time of this many.

_LITERAL = lazy_pattern(r"/(.+)/([dgimsuvxy]*)", re.DOTALL)
_REPEAT = lazy_pattern(r"\{\s*(\d+)[\d\s,]*\}")

_too_slow: set[str] = set()


@lru_cache(maxsize=1000)
def compile_pattern(written: str) -> "regex.Pattern[str]":
    """A pattern, bare or as JavaScript's `/pattern/flags`. Raise `WordmendError` for a bad one."""
    import regex

    literal = _LITERAL.fullmatch(written)
    source, letters = literal.groups() if literal else (written, "m")
    if len(source) > _LONGEST:
        raise WordmendError(f"a pattern is longer than {_LONGEST} characters")
    if _unrolled_size(source) > _MOST_REPEATS:
        raise WordmendError(f"the pattern {written!r} repeats too much")
    flags = "".join(letter for letter in letters if letter in "imsx")
    try:
        return regex.compile(f"(?{flags})" * bool(flags) + source.replace("[^]", r"[\s\S]"))
    except (regex.error, RecursionError, ValueError, KeyError) as cause:
        raise WordmendError(f"{written!r} is not a valid pattern: {cause}") from None


def _unrolled_size(source: str) -> int:
    """Compiling unrolls counted repeats, and those that nest multiply."""
    nested = single = 1
    for repeat in _REPEAT.finditer(source):
        count = max(int(repeat[1]), 1)
        if source[: repeat.start()].rstrip().endswith(")") or "(?x" in source:
            nested *= count
        else:
            single = max(single, count)
    return nested * single


def is_found_in(word: str, pattern: str) -> bool:
    """A pattern that was once too slow for a mere word matches nothing from then on."""
    try:
        search = compile_pattern(pattern).search
        return pattern not in _too_slow and bool(search(word, timeout=_SECONDS))
    except (TimeoutError, MemoryError):
        _too_slow.add(pattern)
        return False


def matches(
    patterns: Iterable[str], text: str, warn: Callable[[str], None]
) -> Iterator[tuple[int, int]]:
    """The spans that the patterns match. One that is bad or slow is skipped, with a warning."""
    allowance = _SECONDS * (1 + len(text) / 1e6)
    deadline = time.monotonic() + _PATTERNS_IN_FULL * allowance
    for written in patterns:
        timeout = min(allowance, deadline - time.monotonic())
        if timeout <= 0:
            warn("the patterns to ignore take too long, so some are skipped")
            return
        try:
            yield from [
                match.span() for match in compile_pattern(written).finditer(text, timeout=timeout)
            ]
        except (TimeoutError, MemoryError):
            warn(f"the pattern {written!r} takes too long, so it is skipped")
        except WordmendError as error:
            warn(str(error))
