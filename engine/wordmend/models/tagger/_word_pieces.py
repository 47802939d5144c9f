"""Turns words into the encoder's input: WordPiece ids, each with the shape of its word."""

from collections.abc import Sequence
from enum import IntEnum
from typing import NamedTuple

from wordmend.lexicon import without_accents
from wordmend.text import HIDE, memo

START, END, UNKNOWN_PIECE, HIDDEN_PIECE = "[CLS]", "[SEP]", "[UNK]", "[MASK]"
MOST_PIECES_A_WORD = 3  # Of a longer word, the encoder gets its first pieces and its ending.

_WORDS_KEPT = 20_000
_LONGEST_WORD = 40


class Shape(IntEnum):
    """The encoder was made for lower case, so it is told of capitals apart."""

    OTHER = 0
    LOWER = 1
    CAPITALISED = 2
    SHOUTED = 3
    HIDDEN = 4
    CONTINUED = 5  # Any piece of a word but its first.


class Encoded(NamedTuple):
    """One sentence. `firsts` has the place of each word's first piece."""

    ids: list[int]
    shapes: list[int]
    firsts: list[int]


class WordPieces:
    """Greedy longest-match cutting, as BERT's tokenizer does it."""

    def __init__(self, pieces: Sequence[str]) -> None:
        self._ids = {piece: number for number, piece in enumerate(pieces)}
        self._of_word = memo(_WORDS_KEPT, self._cut)

    def encode(self, words: Sequence[str]) -> Encoded:
        ids, shapes, firsts = [self._ids[START]], [int(Shape.OTHER)], []
        for word in words:
            own_ids, own_shapes = self._of_word(word)
            firsts.append(len(ids))
            ids += own_ids
            shapes += own_shapes
        return Encoded([*ids, self._ids[END]], [*shapes, int(Shape.OTHER)], firsts)

    def _cut(self, word: str) -> tuple[list[int], list[int]]:
        if word == HIDE:
            return [self._ids[HIDDEN_PIECE]], [int(Shape.HIDDEN)]
        parts = without_accents(word.lower()).replace("'", " ' ").split()
        ids = [number for part in parts for number in self._cut_part(part)]
        ids = ids or [self._ids[UNKNOWN_PIECE]]
        del ids[MOST_PIECES_A_WORD - 1 : -1]
        return ids, [int(_shape_of(word)), *[int(Shape.CONTINUED)] * (len(ids) - 1)]

    def _cut_part(self, part: str) -> list[int]:
        ids, start = [], 0
        while start < len(part) <= _LONGEST_WORD:
            for end in range(len(part), start, -1):
                if (number := self._ids.get("##" * bool(start) + part[start:end])) is not None:
                    ids.append(number)
                    start = end
                    break
            else:
                break
        return ids if start == len(part) else [self._ids[UNKNOWN_PIECE]]


def _shape_of(word: str) -> Shape:
    if word.islower():
        return Shape.LOWER
    if len(word) > 1 and word[:2].isupper() and word[1] != "'":
        return Shape.SHOUTED
    return Shape.CAPITALISED if word[:1].isupper() else Shape.OTHER
