"""Says whether anything may link to a heading. A link repeats its words, in some spelling."""

import re
import unicodedata
from collections.abc import Callable, Generator, Iterable
from typing import NamedTuple
from urllib.parse import quote

from wordmend.text import lazy_pattern

# Gives the text of every other file of the repository, in pieces. It raises `OSError` if it cannot.
Repository = Callable[[], Iterable[str]]

_REACH = 60
_WORD = lazy_pattern(r"[^\W\d_]+")
_WORD_BEFORE = lazy_pattern(r"(?<![^\s])([^\W\d_]+),? \Z")
_WORD_AFTER = lazy_pattern(r",? ([^\W\d_]+)(?=[\s,.;])")
_IN_HEADING = lazy_pattern(r"(?m)^#{1,6} [\w ,]*+\Z")
_ESCAPE_BEFORE = lazy_pattern(r"(?:%[0-9a-fA-F]{2}|\\[nt])\Z")


class Heading(NamedTuple):
    """A word of a heading, with the heading's text on each side of it."""

    head: str
    word: str
    tail: str

    def may_be_linked_from(self, text: str) -> bool:
        """Any use of the word may be a link, but for one in a sentence or in another heading."""
        lower = text.lower()
        if not (spellings := [form for form in _spellings(self.word) if form in lower]):
            return False
        head, tail = _WORD.findall(self.head.lower()), _WORD.findall(self.tail.lower())
        previous, following = "".join(head[-1:]), "".join(tail[:1])
        for use in re.finditer("|".join(map(re.escape, spellings)), text, re.IGNORECASE):
            before = text[max(use.start() - _REACH, 0) : use.start()]
            after = text[use.end() : use.end() + _REACH]
            starts = (
                not before[-1:].isalpha()
                or use[0].istitle()
                or _ESCAPE_BEFORE.search(before)
                or (previous and before.lower().endswith(previous))  # Some run words together.
            )
            ends = not after[:1].islower() or (following and after.lower().startswith(following))
            left, right = _WORD_BEFORE.search(before), _WORD_AFTER.match(after)
            is_prose = (
                _differs(left, head)
                or (tail and _differs(right, tail))
                or _IN_HEADING.search(before)
            )
            if starts and ends and (after.startswith("_") or not is_prose):
                return True
        return False


def linked_among(
    headings: Iterable[Heading], repository: Repository
) -> Generator[None, None, set[Heading]]:
    """In short steps. It raises `OSError` if the repository cannot be read to its end."""
    unlinked = set(headings)
    linked: set[Heading] = set()
    for text in repository() if unlinked else ():
        linked |= {heading for heading in unlinked if heading.may_be_linked_from(text)}
        if not (unlinked := unlinked - linked):
            break
        yield None
    return linked


def _differs(neighbour: re.Match[str] | None, words: list[str]) -> bool:
    """Whether a use has a plain word on one side, and the heading has only others there."""
    return bool(neighbour and neighbour[1].lower() not in words)


def _spellings(word: str) -> set[str]:
    """As the anchors of one tool or another have it."""
    lower = word.lower()
    if lower.isascii() and lower.isalpha():
        return {lower}
    forms = {lower, quote(lower).lower(), quote(word).lower()}
    for form in (lower, unicodedata.normalize("NFKD", lower)):
        for mark in ("", "-", "_"):
            forms.add(re.sub("['’]", mark, form))
            forms.add(re.sub("[^a-z]", mark, re.sub("[\u0300-\u036f]", "", form)))
    return {form for form in forms if re.search(r"[^\W\d_]|%", form)}
