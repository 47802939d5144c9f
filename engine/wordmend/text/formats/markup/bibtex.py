"""BibTeX and BibLaTeX: titles, abstracts, notes and comments. Never keys or names."""

import re
from collections.abc import Iterable, Iterator

from wordmend.text._guard import Guard
from wordmend.text._mask import JOIN
from wordmend.text._passages import Passage, passages
from wordmend.text._regex import BLANK_LINE, LINE_END, LINE_REST, LINE_START, lazy_pattern
from wordmend.text._sections import Seams
from wordmend.text.formats._examples import read_note
from wordmend.text.formats._format import Format
from wordmend.text.formats._seams import SURE
from wordmend.text.formats.markup._babel import TAGS
from wordmend.text.formats.markup.latex import mask_latex

_READ = frozenset(
    [
        "abstract",
        "annotation",
        "annote",  # wordmend:disable-line
        "booksubtitle",
        "booktitle",
        "booktitleaddon",
        "chapter",
        "comment",
        "eventtitle",
        "eventtitleaddon",
        "indextitle",
        "issuesubtitle",
        "issuetitle",
        "issuetitleaddon",
        "mainsubtitle",
        "maintitle",
        "maintitleaddon",
        "reprinttitle",
        "review",
        "shorttitle",
        "subtitle",
        "title",
        "titleaddon",
    ]
)
# These are full of names and of other languages, so only a misspelling is reported.
_NOTES = ("addendum", "edition", "howpublished", "note")
_KEY_OR_TEXT = ("pubstate", "type")  # One word there is a key of BibLaTeX's: `mathesis`.
# As babel names them, in `langid`.
_ENTRY_START = r"@[ \t]*+[A-Za-z]++[ \t]*+[{(]"
_ENTRY = lazy_pattern(rf"{LINE_START}[ \t]*+{_ENTRY_START}")
_KEY = lazy_pattern(r"\s*+[^\s,={}]*+\s*+,")
_FIELD = lazy_pattern(rf"(?:[\s,]|%{LINE_REST})*+(?:([\w:.+-]++)\s*+=|#)\s*+([{{\"]|[\w:.+-]*+)")
_DELIMITER = lazy_pattern(r'\\[\\"]|[{}"]')
_PARAGRAPH = lazy_pattern(rf"\S{LINE_REST}(?:{LINE_END}[ \t]*+\S{LINE_REST})*+")
_SETTINGS = lazy_pattern(r"\s*+(?:[a-z]++-[a-z]++:|BibDesk )")  # A program's, as `jabref-meta:`.
_SYNTAX = lazy_pattern(r"[={}@]")
# Braces that keep a capital, within a word: `{B}ayesian`, `Mc{G}ill`.
_KEPT_CASE = lazy_pattern(r"\\[A-Za-z]++\{|\\.\{|(?:(?<=[A-Za-z])|(?=\{\w++\}\w))\{([A-Za-z]++)\}")


def _read(text: str, _guard: Guard) -> Iterator[Passage]:
    """An entry ends where the next one starts a line, so one that is broken spoils no other."""
    entries = list(_ENTRY.finditer(text))
    starts = [*(entry.start() for entry in entries), len(text)]
    yield from _comments(text, 0, starts[0])
    for entry, limit in zip(entries, starts[1:], strict=True):
        if "comment" in entry[0].lower():
            end = _value_end(text, entry.end(), limit, "}")
            if not _SETTINGS.match(text, entry.end()):
                yield from _comments(text, entry.end(), end)
            yield from _comments(text, min(end + 1, limit), limit)
            continue
        key = _KEY.match(text, entry.end(), limit)
        fields, end = _fields(text, (key or entry).end(), limit)
        named = (text[low:high] for name, low, high in fields if name in ("langid", "language"))
        language = TAGS.get(next(named, "").lower(), "")
        language = "" if language.startswith("en") else language  # A title keeps its own spelling.
        for name, low, high in fields if key else ():
            for passage in _read_field(name, text[low:high], low):
                yield passage._replace(language=language)
        yield from _comments(text, end, limit)


def _read_field(name: str, value: str, offset: int) -> Iterable[Passage]:
    if name in _NOTES or (name in _KEY_OR_TEXT and " " in value):
        return read_note(_mask(value), offset)
    return passages(_mask(value), offset=offset) if name in _READ else ()


def _fields(text: str, at: int, limit: int) -> tuple[list[tuple[str, int, int]], int]:
    """Each field's name with the span of its value, and where the last one ends."""
    fields, name = [], ""
    while field := _FIELD.match(text, at, limit):
        name, at = (field[1] or name).lower(), field.end()
        if field[2] in ("{", '"'):
            end = _value_end(text, at, limit, "}" if field[2] == "{" else '"')
            fields.append((name, at, end))
            at = min(end + 1, limit)
    return fields, at


def _value_end(text: str, at: int, limit: int, closer: str) -> int:
    depth = 0
    for mark in _DELIMITER.finditer(text, at, limit):
        if mark[0] == closer and depth <= 0:
            return mark.start()
        depth += (mark[0] == "{") - (mark[0] == "}")
    return limit


def _mask(value: str) -> str:
    joined = _KEPT_CASE.sub(
        lambda braced: braced[1].ljust(len(braced[0]), JOIN) if braced[1] else braced[0], value
    )
    return mask_latex(re.sub(r"(?<!\\)%", " ", joined))


def _comments(text: str, start: int, end: int) -> Iterator[Passage]:
    """All between entries is a comment, but much of it is entries that were taken out."""
    for paragraph in _PARAGRAPH.finditer(text, start, end):
        if not _SYNTAX.search(paragraph[0]):
            yield from passages(mask_latex(paragraph[0]), offset=paragraph.start())


FORMATS = [
    Format(
        name="bibtex",
        known_as="bibtex biblatex bib .bib",
        reader=_read,
        seams=Seams(rf"(?P<seam>(?:{BLANK_LINE}|\}}{LINE_END})(?={_ENTRY_START}))", SURE),
        comments=("%% %s",),
    )
]
