"""Finds the quoted keys of objects and tables, so that a fix makes none a second time."""

import re
from bisect import bisect_right
from functools import cached_property

_TOKEN = re.compile(
    r"""
    (?: (?P<quote>["']) (?P<quoted>(?:\\.|(?!(?P=quote))[^\\\r\n])*+) (?P=quote)?+
      | (?P<bare>\w++) )
        (?P<is_key> [ \t]*+ (?: :(?!:) | =(?!=) ) )?
    | (?P<opener>\{) | (?P<closer>\})
    """,
    re.VERBOSE,
)
_REST_OF_KEY = re.compile(r"""[^"'\r\n]{0,200}["'][ \t]*[:=]""")


class QuotedKeys:
    """Keys are siblings if they have the same brace around them, or none."""

    def __init__(self, text: str) -> None:
        self._text = text

    def would_repeat(self, start: int, end: int, new: str) -> bool:
        """Whether this change makes a quoted key the same as one of its siblings."""
        if not _REST_OF_KEY.match(self._text, end):  # Most strings are spared the scan.
            return False
        keys, quoted = self._scanned
        after = bisect_right(quoted, start, key=lambda key: key[0])
        for low, high, brace in quoted[max(after - 1, 0) : after]:
            if end <= high:
                return (brace, self._text[low:start] + new + self._text[end:high]) in keys
        return False

    @cached_property
    def _scanned(self) -> tuple[set[tuple[int, str]], list[tuple[int, int, int]]]:
        """All keys as (brace's offset, key), and the quoted ones as (start, end, that offset)."""
        keys, quoted, braces = set(), [], [-1]
        for token in _TOKEN.finditer(self._text):
            if token["opener"]:
                braces.append(token.start())
            elif token["closer"] and len(braces) > 1:
                braces.pop()
            elif token["is_key"]:
                keys.add((braces[-1], token["bare"] or token["quoted"]))
                if token["quoted"]:
                    quoted.append((*token.span("quoted"), braces[-1]))
        return keys, quoted
