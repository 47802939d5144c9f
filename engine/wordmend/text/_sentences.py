"""Cuts a passage into sentences, and those into words and marks, as the sentence model reads them.

Whatever is not language becomes one `HIDE`: code, a formula, a path, a name such as `max_size`.
"""

from collections.abc import Iterator
from typing import NamedTuple

from wordmend.text._machine_text import blank_machine_text
from wordmend.text._mask import HIDE, JOIN
from wordmend.text._memo import memo
from wordmend.text._regex import lazy_pattern
from wordmend.text._words import CHUNK

LONGEST_SENTENCE = 64  # In words and marks. A longer one is cut, at a mark if it has one.

_CHUNKS_KEPT = 20_000
_LONGEST_CHUNK = 80
_SHORT_LINE = 50
_OPENING, _CLOSING = "([\"'‘“`", ")]\"'’”,;:.!?…"
_CODE = lazy_pattern(r"[_=<>{}\[\]\\@#$^*|~`+&]|::|\(\)|\w\w[.:]\w|\w\.\w\w|\w\((?!e?s\b)")
_PIECE = lazy_pattern(rf"[\w{HIDE}{JOIN}\xad]++(?:['’]{JOIN}*+[^\W\d_]++)*+|-++|\.++|``|''|\S")
_NAME = lazy_pattern(rf"{HIDE}|[a-z][A-Z]|\d[^\W\d]|[^\W\d]\d")
_ITEM = lazy_pattern(r"[-*+•]|\d+[.)]|[@:\\]\w.*|[A-Z]\w*:")
_ABBREVIATIONS = frozenset("al cf ch dr eq fig mr mrs ms no prof resp sec st vol vs".split())
_PLAIN_MARKS = {"’": "'", "‘": "'", "“": '"', "”": '"', "``": '"', "''": '"', "–": "-", "…": "..."}


class Piece(NamedTuple):
    """A word, a number, a mark or a `HIDE`. `text` is as it reads, and may differ in length."""

    start: int
    end: int
    text: str


Sentence = list[Piece]


def sentences(passage: str) -> Iterator[Sentence]:
    """Every piece of the passage is in exactly one."""
    sentence: Sentence = []
    line_start = 0
    for chunk in CHUNK.finditer(passage):
        start, pieces = chunk.start(), _pieces_of(chunk[0])
        if sentence:
            opens_line = "\n" in passage[sentence[-1].end : start]
            is_new_item = opens_line and _opens_item(chunk[0], sentence, start - line_start)
            if is_new_item or _has_ended(sentence, pieces):
                yield from _within_limit(sentence)
                sentence = []
            line_start = start if opens_line else line_start
        for own_start, own_end, text in pieces:
            if text == HIDE and sentence and sentence[-1].text == HIDE:
                sentence[-1] = sentence[-1]._replace(end=start + own_end)
            else:
                sentence.append(Piece(start + own_start, start + own_end, text))
    if sentence:
        yield from _within_limit(sentence)


def _cut(chunk: str) -> tuple[Piece, ...]:
    if chunk.isalpha() and chunk[1:].islower():
        return (Piece(0, len(chunk), chunk),)
    if len(chunk) > _LONGEST_CHUNK:
        return (Piece(0, len(chunk), HIDE),)
    start = len(chunk) - len(chunk.lstrip(_OPENING))
    end = max(len(chunk.rstrip(_CLOSING)), start)
    core = chunk[start:end]
    if not (_CODE.search(chunk, start, end + 1) or blank_machine_text(core) != core):
        return tuple(_plain_pieces(chunk, 0, len(chunk)))
    end += chunk.startswith(")", end) and core.count("(") > core.count(")")
    hidden = Piece(start, end, HIDE)
    return *_plain_pieces(chunk, 0, start), hidden, *_plain_pieces(chunk, end, len(chunk))


_pieces_of = memo(_CHUNKS_KEPT, _cut)


def _plain_pieces(chunk: str, start: int, end: int) -> Iterator[Piece]:
    for match in _PIECE.finditer(chunk, start, end):
        text = match[0].replace(JOIN, "").replace("\xad", "").replace("’", "'")
        if _NAME.search(text) or not text:
            text = HIDE
        elif text.startswith(("--", "..")):
            text = "—" if text[0] == "-" else "..."
        yield Piece(*match.span(), _PLAIN_MARKS.get(text, text))


def _has_ended(sentence: Sentence, following: tuple[Piece, ...]) -> bool:
    if sentence[-1].text.isalpha():
        return False
    texts = [piece.text for piece in sentence[-5:]]
    while texts and texts[-1] in (")", "]", '"', "'"):
        texts.pop()
    if not texts or texts[-1] not in (".", "!", "?"):
        return False
    before = texts[-2].lower() if len(texts) > 1 else ""
    if texts[-1] == "." and (before in _ABBREVIATIONS or (len(before) == 1 and before.isalpha())):
        return False
    first = next((piece.text for piece in following if piece.text not in _OPENING), "")
    return not first[:1].islower()


def _opens_item(chunk: str, sentence: Sentence, last_line_length: int) -> bool:
    """Comments hold lists and fragments, a line each, with no full stops between them."""
    is_after_fragment = last_line_length < _SHORT_LINE and sentence[-1].text != ","
    return bool(_ITEM.fullmatch(chunk)) or (is_after_fragment and chunk.istitle() and chunk != "I")


def _within_limit(sentence: Sentence) -> Iterator[Sentence]:
    start = 0
    while len(sentence) - start > LONGEST_SENTENCE:
        places = range(start + LONGEST_SENTENCE, start + LONGEST_SENTENCE // 4, -1)
        cuts = (at for marks in (";:", ",") for at in places if sentence[at - 1].text in marks)
        end = next(cuts, places[0])
        yield sentence[start:end]
        start = end
    yield sentence[start:]
