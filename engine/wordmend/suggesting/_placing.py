"""Adapts a fix to the place where it goes, so that the code around it still runs."""

import re

from wordmend.detectors import Origin
from wordmend.lexicon import capitalize, is_shouted
from wordmend.text import lazy_pattern

_OPEN_ATTRIBUTE, _LONGEST_TAG = lazy_pattern(r"<\w[^<>]*=\s*'[^'<>]*\Z"), 2000
_APOSTROPHE = re.compile("['’‘ʼ´]")


def is_in_single_quotes(text: str, at: int) -> bool:
    """As the value of a tag's attribute, which is read as prose."""
    return bool(_OPEN_ATTRIBUTE.search(text, max(at - _LONGEST_TAG, 0), at))


def for_place(fix: str, origin: Origin) -> str | None:
    """Adapt a fix to where it goes, so that the code still runs; None if it cannot be."""
    typed, passage, fault = origin.typed, origin.passage, origin.fault
    if not fault.in_name:
        return fix.replace("'", passage.apostrophe)
    first, *others = _APOSTROPHE.sub("", fix.lower() if typed.islower() else fix).split(" ")
    joints = passage.text[max(fault.start - 1, 0) : fault.end + 1]
    if "_" in joints or is_shouted(typed):
        fix = "_".join([first, *others])
    else:
        fix = "".join([first, *map(capitalize, others)])
    return fix if fix != typed else None
