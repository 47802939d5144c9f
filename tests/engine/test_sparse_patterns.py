"""A pattern that is tried only at its marks must find all that it would find without them."""

import random
import re

import pytest

from wordmend.text.formats import _comments, _strings
from wordmend.text.formats.markup import _markdown_inline, rst

PATTERNS = {
    "leaders": _comments._LEADERS,
    "code in prose": _comments._CODE_IN_PROSE,
    "markup": _comments._MARKUP,
    "example": _comments._EXAMPLE,
    "markdown": _markdown_inline._COMMON,
    "rst": rst._INLINE,
    "fields": _strings._FIELDS,
}
PIECES = [
    *"\n\n\r\t   \x1eab_.,:;`|[](){}<>*#-@\\/$%^=!?",
    *r"``` ~~~ `a` :ref: .. */ --> ]] @code \code @example <pre> <b> TODO (a) {a} %s !!!".split(),
    *("\r\n", "[a][b]", "[^a]", "[a]_", "|a|", ":a:", "noqa"),
]


def groups(pattern, text):
    return [it.regs for it in pattern.finditer(text) if it.lastindex]


@pytest.mark.parametrize("name", PATTERNS)
def test_no_match_starts_between_the_marks(name):
    sparse, chance = PATTERNS[name], random.Random(0)
    plain = re.compile(sparse.pattern.rpartition("\n| ")[0], re.VERBOSE)
    for _ in range(5000):
        text = "".join(chance.choices(PIECES, k=8))
        assert groups(sparse, text) == groups(plain, text), text
