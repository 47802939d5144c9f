"""Turns prose into the ids that the trigram model takes.

This module is compiled with Cython; its C types are in the .pxd file.
"""

from collections.abc import Callable
from functools import lru_cache, partial

from wordmend.lexicon import normalize
from wordmend.models._trigrams import UNKNOWN, TrigramModel
from wordmend.text import Mark, memo, tokens

_CHUNKS_KEPT = 40_000


class ChunkReading:
    """A chunk as the model's ids, punctuation included. It holds wherever the chunk stands.

    If the chunk is one word with only punctuation around it, `word` is that word. It starts at
    `start` in the chunk, and has the place `place` among `ids`. Otherwise `word` is empty.
    """

    def __init__(
        self, model: TrigramModel, ids: tuple[int, ...], word: str, start: int, place: int
    ) -> None:
        self.ids = ids
        self.word = word
        self.start = start
        self.place = place
        self.is_lower = word.islower()
        self.key = word if self.is_lower and word.isascii() else normalize(word).lower()
        self.word_id = ids[place] if word else UNKNOWN
        # For a space that may be one letter off: the word without its last letter, or its first.
        self.head_id = model.id_of(self.key[: len(self.key) - 1]) if word else UNKNOWN
        self.tail_id = model.id_of(self.key[1:]) if word else UNKNOWN

    def hidden(self, model: TrigramModel) -> "ChunkReading":
        """The same word, as one that the model is not to judge."""
        return ChunkReading(model, (UNKNOWN,) * len(self.ids), self.word, self.start, self.place)


def read_chunk(chunk: str, model: TrigramModel) -> ChunkReading:
    word = chunk.rstrip(",.:;)")
    if word.isascii() and word.isalpha() and len(chunk) - len(word) < 2:  # Nearly all prose.
        ids: tuple[int, ...] = (model.id_of(word.lower()),)
        if len(word) < len(chunk):
            ids += (model.end, UNKNOWN, model.start) if chunk.endswith(".") else (UNKNOWN,)
        return ChunkReading(model, ids, word, 0, 0)
    read: list[int] = []
    words = []
    for token in tokens(chunk):
        if token is Mark.STOP:
            read += (model.end, UNKNOWN, model.start)
        elif isinstance(token, Mark):
            read.append(UNKNOWN)  # The model has seen no commas, so it cannot judge across one.
        else:
            words.append((token.text, token.start, len(read)))
            read.append(model.id_of(normalize(token.text).lower()))
    word, start, place = words[0] if len(words) == 1 else ("", 0, 0)
    return ChunkReading(model, tuple(read), word, start, place)


@lru_cache(maxsize=2)
def chunk_reader(model: TrigramModel) -> Callable[[str], ChunkReading]:
    """`read_chunk`, with one cache for all vocabularies."""
    return memo(_CHUNKS_KEPT, partial(read_chunk, model=model))


def opening(prose: str, model: TrigramModel) -> list[int]:
    """The two ids before a passage. Only a capital shows that it starts a sentence."""
    return [UNKNOWN, model.start if prose.lstrip()[:1].isupper() else UNKNOWN]
