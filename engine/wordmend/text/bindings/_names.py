"""Which fixes for a word make a name that a programmer would write."""

import re
from collections.abc import Iterator, Sequence

_JOINT = re.compile(r"_|(?<=[a-z])(?=[A-Z])")
_NAME = re.compile(r"#?(?!\d)[\w$]+")
_SNAKE_CASE = ("python", "rust", "c")


def plausible_names(
    name: str, start: int, end: int, fixes: Sequence[str], language: str
) -> Iterator[str]:
    """`name` with each fix in place of `name[start:end]`. The fixes come best first."""
    for rank, fix in enumerate(fixes):
        words = _JOINT.split(fix)
        if len(words) > len(_JOINT.split(name[start:end])):
            # Almost any slip can be cut into two words, such as "a dress".
            if rank or min(map(len, words)) < 2:
                continue
            if name.islower() and ("_" in name or language in _SNAKE_CASE):
                fix = "_".join(words).lower()
        new = name[:start] + fix + name[end:]
        if _NAME.fullmatch(new) and (new.isascii() or not name.isascii()):
            yield new
