"""Pairs the findings of a file with the entries that a baseline has for it.

An entry has no line number, so edits elsewhere leave it alone. It has the words beside its own, so
it is for one use: neither for one more of the same word, nor for a new one once the old is gone.
"""

import re
from collections import defaultdict
from collections.abc import Callable, Sequence

from wordmend_server.cli._jobs import Entry, Row

_WORD = re.compile(r"[^\W_]+")
_REACH = 3  # Words on each side.


def entry_for(row: Row) -> Entry:
    before, after = _WORD.findall(row.before)[-_REACH:], _WORD.findall(row.after)[:_REACH]
    return Entry(" ".join(row.word.split()), row.code, tuple(before), tuple(after))


def matched(
    rows: Sequence[Row], entries: list[Entry], *, is_exact: bool = False
) -> list[Entry | None]:
    """For each row its entry, which is taken out of `entries`. The code need not be the same."""
    found: list[Entry | None] = [None] * len(rows)
    by_word: defaultdict[str, list[Entry]] = defaultdict(list)
    for entry in entries:
        by_word[entry.word].append(entry)
    own = [entry_for(row) for row in rows]
    for is_same in _TESTS[: 1 if is_exact else None]:
        for index, now in enumerate(own):
            then = () if found[index] else by_word[now.word]
            if match := next((old for old in then if is_same(old, now)), None):
                by_word[now.word].remove(match)
                found[index] = match
    entries[:] = [entry for left in by_word.values() for entry in left]
    return found


def stands_in(entry: Entry, text: str) -> bool:
    """Whether the text still has its word between the same two."""
    words = (*entry.before[-1:], *_WORD.findall(entry.word), *entry.after[:1])
    return f" {' '.join(words)} " in f" {' '.join(_WORD.findall(text))} "


def _is_unchanged(old: Entry, now: Entry) -> bool:
    return (old.before, old.after) == (now.before, now.after)


def _is_wrapped_anew(old: Entry, now: Entry) -> bool:
    """A line break has moved, so each side is as it was as far as both reach."""
    pairs = [
        *zip(old.before[::-1], now.before[::-1], strict=False),
        *zip(old.after, now.after, strict=False),
    ]
    return len(pairs) > 1 and all(one == other for one, other in pairs)


def _is_edited_nearby(old: Entry, now: Entry) -> bool:
    """Most of the words beside it are as they were."""
    same = _shared(old.before[::-1], now.before[::-1]) + _shared(old.after, now.after)
    return same >= _REACH


def _shared(old: Sequence[str], now: Sequence[str]) -> int:
    pairs = enumerate(zip(old, now, strict=False))
    return next((at for at, (one, other) in pairs if one != other), min(len(old), len(now)))


_TESTS: list[Callable[[Entry, Entry], bool]] = [_is_unchanged, _is_wrapped_anew, _is_edited_nearby]
