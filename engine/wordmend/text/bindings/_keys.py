"""Finds the quoted keys of objects and tables, so that a fix makes none a second time."""

import re
from bisect import bisect_right

_TOKEN = re.compile(
    r"""
    (?: (?P<quote>["']) (?P<quoted>(?:\\.|(?!(?P=quote))[^\\\r\n])*+) (?P=quote) | (?P<bare>\w++) )
        (?P<is_key> [ \t]*+ (?: :(?!:) | =(?!=) ) )?
    | (?P<opener>\{) | (?P<closer>\})
    """,
    re.VERBOSE,
)


class QuotedKeys:
    """Keys are siblings if they have the same brace around them, or none."""

    def __init__(self, text: str) -> None:
        self._text = text
        self._keys: set[tuple[int, str]] = set()  # Each after the offset of its brace.
        self._quoted: list[tuple[int, int, int]] = []  # Start, end, and that offset.
        braces = [-1]
        for token in _TOKEN.finditer(text):
            if token["opener"]:
                braces.append(token.start())
            elif token["closer"] and len(braces) > 1:
                braces.pop()
            elif token["is_key"]:
                self._keys.add((braces[-1], token["bare"] or token["quoted"]))
                if token["quoted"]:
                    self._quoted.append((*token.span("quoted"), braces[-1]))

    def would_repeat(self, start: int, end: int, new: str) -> bool:
        """Whether this change makes a quoted key the same as one of its siblings."""
        after = bisect_right(self._quoted, start, key=lambda key: key[0])
        for low, high, brace in self._quoted[max(after - 1, 0) : after]:
            if end <= high:
                return (brace, self._text[low:start] + new + self._text[end:high]) in self._keys
        return False
