"""Finds what a passage quotes: speech, a title, or a program's message."""

from collections.abc import Iterator

from wordmend.text._regex import lazy_pattern

# A closing single mark is an apostrophe too, so it closes only what a single mark has opened.
_MARK = lazy_pattern(
    r"""(?P<opens>“|``|(?<![^\s(\[—])"(?=\S)|(?<![^\s(\[—])(?P<single>‘))"""
    r"""|”|''|"|(?P<apostrophe>’(?!\w))"""
)


def quotations(passage: str) -> Iterator[tuple[int, int]]:
    """Their spans, in order. One may start before the passage, or go on after it."""
    start, is_single, is_first = None, False, True
    for mark in _MARK.finditer(passage):
        if mark["opens"]:
            if start is None:
                start, is_single = mark.start(), bool(mark["single"])
        elif start is not None and is_single == bool(mark["apostrophe"]):
            yield start, mark.end()
            start = None
        elif is_first and mark[0] == "”":
            yield 0, mark.end()
        is_first = is_first and bool(mark["apostrophe"])
    if start is not None:
        yield start, len(passage)


def is_quoted(passage: str, offset: int) -> bool:
    return any(start <= offset < end for start, end in quotations(passage))
