"""The source text around a finding."""

from typing import NamedTuple

from wordmend.checking import Finding
from wordmend.text import lazy_pattern

REACH = 300
LINE_START = lazy_pattern(r"[^\r\n]*\Z")
_LINE_REST = lazy_pattern(r"([^\r\n]*)(?:\r\n?|\n)?([^\r\n]*)")


class Surroundings(NamedTuple):
    """None is longer than `REACH`. `head` and `tail` are the parts on the word's own line."""

    before: str
    after: str
    head: str
    tail: str
    next_line: str


def surroundings(text: str, finding: Finding) -> Surroundings:
    before = text[max(finding.start - REACH, 0) : finding.start]
    after = text[finding.end : finding.end + REACH]
    return Surroundings(before, after, LINE_START.findall(before)[0], *_LINE_REST.findall(after)[0])
