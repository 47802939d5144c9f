"""Incomplete words: `?` is one unknown letter, and `*` any run of them."""

import re

_RUN = re.compile(r"[?*]+")


def is_pattern(typed: str) -> bool:
    return "?" in typed or "*" in typed


def simplified(pattern: str) -> str:
    """A run of wildcards needs one `*` at most."""
    return _RUN.sub(lambda run: "?" * run[0].count("?") + "*" * ("*" in run[0]), pattern)


def starts_vaguer(pattern: str) -> bool:
    """Whether to search from its end, because more letters are known there."""
    pieces = pattern.split("*")
    return len(pieces[0].rstrip("?")) < len(pieces[-1].lstrip("?"))


def style_of(pattern: str) -> str:
    """A stand-in with the pattern's case. One capital means title case, not upper case."""
    return pattern if sum(map(str.isupper, pattern)) > 1 else pattern + "x"
