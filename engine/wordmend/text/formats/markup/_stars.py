"""Tells a `*` of emphasis, which has a partner in its paragraph, from an incomplete word's."""

from collections.abc import Iterator

from wordmend.text._mask import BLANK, painted
from wordmend.text._regex import BLANK_LINE, lazy_pattern

_STAR_OR_BREAK = lazy_pattern(rf"\*(?<![\\*]\*)(?!\*)|{BLANK_LINE}")


def with_lone_stars(mask: str, text: str, *, may_be_spaced: bool = False) -> str:
    """Put back each blanked `*` that touches a letter and has no partner: `psycholog*`.

    With `may_be_spaced`, a `*` between spaces can be a partner too.
    """
    if "*" not in text:
        return mask
    strokes = [
        (at, at + 1, "*")
        for at in _lone_stars(mask, text, may_be_spaced)
        if mask[at - 1 : at].isalpha() or mask[at + 1 : at + 2].isalpha()
    ]
    return painted(mask, strokes) if strokes else mask


def _lone_stars(mask: str, text: str, may_be_spaced: bool) -> Iterator[int]:
    opened: list[int] = []
    for found in _STAR_OR_BREAK.finditer(text):
        at = found.start()
        before, after = text[at - 1 : at].strip(), text[at + 1 : at + 2].strip()
        if found[0] != "*":
            yield from opened
            opened = []
        elif mask[at] not in (BLANK, "*") or not (before or after or may_be_spaced):
            continue  # In code, or a bullet.
        elif before.isalnum() and after.isalnum():
            yield at
        elif opened and (before or (may_be_spaced and not after.isalnum())):
            opened = []  # All of them, so that no typo in emphasis can pass for a pattern.
        elif not before.isalnum() and (after or may_be_spaced):
            opened.append(at)
        else:
            yield at
    yield from opened
