"""Turns prose into the ids that the trigram model takes."""

from collections.abc import Callable
from functools import lru_cache, partial
from typing import NamedTuple

from wordmend._memo import memo
from wordmend.context._trigrams import UNKNOWN, TrigramModel
from wordmend.lexicon import normalize
from wordmend.text import HYPHENS, Mark, Span, tokens

_REACH = 120  # Characters on each side in which two neighbours are looked for.
_CHUNKS_KEPT = 40_000


class Neighbours(NamedTuple):
    """The two words on each side, within the sentence."""

    older: int = UNKNOWN
    old: int = UNKNOWN
    after: int = UNKNOWN
    later: int = UNKNOWN


class ChunkReading(NamedTuple):
    """A chunk as the model's ids, punctuation included. It holds wherever the chunk stands."""

    ids: tuple[int, ...]
    word: Span | None  # Set if the chunk is one word, with only punctuation around it.
    key: str
    place: int  # Of that word in `ids`.


class Word(NamedTuple):
    """A chunk of a passage that is one word of prose."""

    start: int
    end: int
    text: str
    key: str
    place: int  # Among the passage's ids.
    is_known: bool
    is_plain: bool  # Not a name, an acronym or a lone letter, about which the model knows little.


class Rival(NamedTuple):
    """The word or phrase that fits a known word's place best, of those near it in rule space."""

    key: str
    ids: tuple[int, ...]
    advantage: int  # Its better fit, less all that speaks against it; in the trigram model's steps.
    rule_cost: int
    doubt: int  # For its kind: negative for a known confusion, positive for an inflection.


def around(ids: list[int], first: int, last: int) -> Neighbours:
    return Neighbours(ids[first - 2], ids[first - 1], ids[last + 1], ids[last + 2])


def read_chunk(chunk: str, model: TrigramModel) -> ChunkReading:
    if chunk.isascii() and chunk.isalpha():
        key = chunk.lower()
        return ChunkReading((model.id_of(key),), Span(0, chunk), key, 0)
    ids: list[int] = []
    words = []
    for token in tokens(chunk):
        if token is Mark.STOP:
            ids += (model.end, UNKNOWN, model.start)
        elif isinstance(token, Mark):
            ids.append(UNKNOWN)  # The model has seen no commas, so it cannot judge across one.
        else:
            key = normalize(token.text).lower()
            words.append((token, key, len(ids)))
            ids.append(model.id_of(key))
    return ChunkReading(tuple(ids), *(words[0] if len(words) == 1 else (None, "", 0)))


@lru_cache(maxsize=2)
def chunk_reader(model: TrigramModel) -> Callable[[str], ChunkReading]:
    """`read_chunk`, with one cache for all vocabularies."""
    return memo(_CHUNKS_KEPT, partial(read_chunk, model=model))


def opening(prose: str, model: TrigramModel) -> list[int]:
    """The two ids before a passage. Only a capital shows that it starts a sentence."""
    return [UNKNOWN, model.start if prose.lstrip()[:1].isupper() else UNKNOWN]


def neighbours(prose: str, start: int, end: int, model: TrigramModel) -> Neighbours:
    before = prose[max(start - _REACH, 0) : start].rstrip(HYPHENS).split()
    after = prose[end : end + _REACH].lstrip(HYPHENS).split()
    read = chunk_reader(model)
    left = [number for chunk in before[-2:] for number in read(chunk).ids]
    right = [number for chunk in after[:2] for number in read(chunk).ids]
    first = opening(prose, model) if start <= _REACH else [UNKNOWN, UNKNOWN]
    return Neighbours(*[*first, *left][-2:], *[*right, UNKNOWN, UNKNOWN][:2])
