"""Code examples in documents and doc comments: their comments and messages, and nothing else.

A block in no known language may instead be a note, and then its sentences are read.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

from wordmend.text._guard import Guard
from wordmend.text._mask import CUT
from wordmend.text._passages import PAUSE, Guest, Kind, Passage, passages
from wordmend.text._regex import lazy_pattern
from wordmend.text.formats._nesting import format_named, in_order, read_part
from wordmend.text.formats._sentences import mask_sentences
from wordmend.text.formats.markup.plain import PLAIN

# What a program printed, and data, are not the writer's own words.
_NOT_CODE = frozenset(
    [
        "bash-session",
        "console",
        "csv",
        "diff",
        "json",
        "json5",
        "jsonc",
        "jsonl",
        "log",
        "math",
        "mermaid",
        "output",
        "patch",
        "pytb",
        "shell-session",
        "shellsession",
        "terminal",
    ]
)
_NO_LANGUAGE = frozenset(["none", "plain", "plaintext", "text", "txt"])
_ONLY_COMMENTS = frozenset({"yaml", "toml", "ini"})
_FEWEST_WORDS = 2

# Most examples have no two words of language, and then no parser need be loaded.
_MAY_HAVE_LANGUAGE = lazy_pattern(r"""(?:[#"'`;%]|//|--|/\*|\(\*)[^\r\n]{0,200}?\w[ ]\w""")
_LOOSE = lazy_pattern(
    r"""
      (?<!\S) (?:\#|//) [ ] (?P<comment> [A-Za-z][\w'-]*+ ,? (?:[ ][^\s`]++){2,}+ )
    | (?<![\w"']) (?P<quote>["'])
      (?P<string> [A-Za-z][a-z]*+ (?:[ ][^\s"'`\\]++){2,}+ ) (?P=quote)
    """,
    re.VERBOSE,
)
_NOTE = Guest(
    "plain", is_code=False, terms=(), is_guessed=True, is_example=True, protects=PLAIN.protects
)
_UNKNOWN = _NOTE._replace(name="", is_code=True)


class Block(NamedTuple):
    """Where an example stands in its host, and the language that it names, if any."""

    start: int
    end: int
    language: str = ""


def read_example(text: str, offset: int, language: str, guard: Guard) -> Iterator[Passage]:
    """`text` stands at `offset` in its host. With no `language`, a plain scan has to do."""
    if (name := language.lower()) in _NOT_CODE:
        return
    if (mask := mask_sentences(text)) and (name in _NO_LANGUAGE or not format_named(name)):
        scanned = (found for found in _scanned(text, offset) if mask[found.start - offset] == CUT)
        yield from in_order(read_note(mask, offset), scanned)
    elif name in _NO_LANGUAGE or not _MAY_HAVE_LANGUAGE.search(text):
        return
    elif not (form := format_named(name)):
        yield from _scanned(text, offset)
    elif form.is_code:
        for passage in read_part(text, offset, form, guard, is_example=True):
            is_message = passage.kind is Kind.STRING and form.name not in _ONLY_COMMENTS
            is_language = is_message or passage.kind is Kind.COMMENT
            if passage is PAUSE or (is_language and len(passage.text.split()) >= _FEWEST_WORDS):
                yield passage


def read_note(mask: str, offset: int) -> Iterator[Passage]:
    """Prose that may not be the writer's own: only a misspelling counts, and `--fix` leaves it."""
    for passage in passages(mask, offset=offset):
        yield passage._replace(guest=_NOTE, is_unparsed=True)


def read_blocks(text: str, offset: int, blocks: list[Block], guard: Guard) -> Iterator[Passage]:
    for start, end, language in blocks:
        yield from read_example(text[start:end], offset + start, language, guard)


def _scanned(text: str, offset: int) -> Iterator[Passage]:
    for found in _LOOSE.finditer(text):
        role, kind = ("comment", Kind.COMMENT) if found["comment"] else ("string", Kind.STRING)
        apostrophe = "’" if found["quote"] == "'" else "'"
        for passage in passages(found[role], kind, offset + found.start(role), apostrophe):
            yield passage._replace(guest=_UNKNOWN, is_unparsed=True)
