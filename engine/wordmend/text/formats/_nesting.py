"""Reads a part of a document by another format: a script in a page, a cell, a code example.

The host's reader masks its own text as usual, gives each such part to `read_part`, and joins the
results with `in_order`. A part may be the host's text with more painted over, such as its
indentation or a template's fields, since a mask keeps every offset.
"""

from collections.abc import Iterable, Iterator
from heapq import merge

from wordmend.text._guard import Guard, ParseRisk
from wordmend.text._passages import PAUSE, Guest, Passage
from wordmend.text.formats._format import Format
from wordmend.text.formats._registry import format_for_language

_DEEPEST = 4  # A page in a template in an example in a comment.


def format_named(language: str) -> Format | None:
    """For a language as a fence, a kernel or a `lang` attribute names it: `py`, `c++`, `ts`."""
    return format_for_language(language.lower())


def format_for_file(name: str, text: str) -> Format:
    """For a part that is a piece of that file."""
    from wordmend.text.formats._registry import choose_format

    return choose_format(None, name, text)


def read_part(
    text: str, offset: int, form: Format, guard: Guard, *, is_example: bool = False
) -> Iterator[Passage]:
    """The passages of `text`, which stands at `offset` in its host.

    An example is often a fragment, so it is no fault of the document if it cannot be parsed.
    """
    if guard.wanted_from and offset + len(text) < guard.wanted_from:
        return
    if guard.depth >= _DEEPEST:
        guard.report(ParseRisk.NESTING)
        return
    report = _ignore if is_example else guard.report
    inner = Guard(guard.nesting, report, guard.depth + 1, max(guard.wanted_from - offset, 0))
    own = Guest(form.name, form.is_code, form.terms, form.is_guessed, is_example, form.protects)
    for passage in form.read(text, inner):
        if passage is PAUSE:
            yield passage
            continue
        guest = passage.guest or own
        if is_example and passage.guest:
            guest = guest._replace(is_example=True)
        yield passage._replace(start=offset + passage.start, guest=guest)


def in_order(*readings: Iterable[Passage]) -> Iterator[Passage]:
    """Joins readings that are each in order. A pause comes through at once."""
    return merge(*readings, key=lambda passage: -1 if passage is PAUSE else passage.start)


def _ignore(_risk: ParseRisk) -> None:
    pass
