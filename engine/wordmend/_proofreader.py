"""Finds what is wrong in one passage. It remembers its verdicts, so it serves one vocabulary."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from wordmend._finding import FORBIDDEN_WORD, MISSPELLING, UNKNOWN_WORD, WRONG_WORD
from wordmend._suspects import suspects
from wordmend.context._pairs import Pairs
from wordmend.context._reading import ChunkReading, Word, around, opening, read_chunk
from wordmend.context._slips import Slips
from wordmend.context._trigrams import UNKNOWN, TrigramModel
from wordmend.context._wrong_words import WrongWords
from wordmend.correction._corrector import Corrector
from wordmend.lexicon._spelling import normalize
from wordmend.lexicon._vocabulary import Vocabulary
from wordmend.text._words import CHUNK, Span

_CHUNKS_KEPT = 100_000


class Fault(NamedTuple):
    """Offsets count from the start of the passage."""

    start: int
    end: int
    code: str
    fix: str | None = None  # In lower case, where finding the fault has found its fix too.


class Proofreader:
    def __init__(self, vocabulary: Vocabulary, corrector: Corrector, model: TrigramModel) -> None:
        self._vocabulary = vocabulary
        self._model = model
        self._slips = Slips(corrector, model)
        self._wrong_words = WrongWords(corrector, model)
        self._pairs = Pairs(vocabulary, corrector, self._wrong_words, model)
        self._read = lru_cache(_CHUNKS_KEPT)(self._read_chunk)
        self._code = lru_cache(_CHUNKS_KEPT)(self._classify)

    def faults(self, passage: str, *, in_context: bool) -> Iterator[Fault | None]:
        """In order, with a None after each step that may have taken a while."""
        ids, words, unknown = self._read_passage(passage)
        faults: list[Fault] = []
        settled: set[int] = set()  # The starts of the words that need no more attention.

        for first, second in pairwise(words):
            if first.place + 1 != second.place or first.start in settled:
                continue
            both_known = first.is_known and second.is_known
            if not both_known and self._is_phrase(first.key, second.key):
                settled |= {first.start, second.start}
            elif (in_context or not both_known) and (
                fix := self._pairs.fix(first, second, passage[first.end : second.start], ids)
            ):
                settled |= {first.start, second.start}
                code = WRONG_WORD if both_known else MISSPELLING
                faults.append(Fault(first.start, second.end, code, fix))

        for start, end, _, key, place, is_known, is_plain in words if in_context else ():
            if is_known and is_plain and start not in settled:
                better = self._wrong_words.better_word(key, ids[place], around(ids, place, place))
                if better:
                    faults.append(Fault(start, end, WRONG_WORD, better.key))
                yield None

        for span in unknown:
            if span.start not in settled:
                faults.append(Fault(span.start, span.end, self._code(span.text)))
                yield None
        yield from sorted(faults)

    def _read_passage(self, passage: str) -> tuple[list[int], list[Word], list[Span]]:
        """Its ids, its words of prose, and what the vocabulary does not accept."""
        ids = opening(passage, self._model)
        words, unknown = [], []
        for chunk in CHUNK.finditer(passage):
            flagged, (chunk_ids, lone, key, place) = self._read(chunk[0])
            offset = chunk.start()
            if flagged:
                unknown += [Span(offset + span.start, span.text) for span in flagged]
            if lone:
                start, text = offset + lone.start, lone.text
                opens = text.istitle() and not place and ids[-1] == self._model.start
                is_plain = len(key) > 1 and (opens or text.islower())
                words.append(
                    Word(
                        start, start + len(text), text, key, len(ids) + place, not flagged, is_plain
                    )
                )
            ids += chunk_ids
        return [*ids, UNKNOWN, UNKNOWN], words, unknown

    def _read_chunk(self, chunk: str) -> tuple[list[Span], ChunkReading]:
        return list(suspects(chunk, self._vocabulary)), read_chunk(chunk, self._model)

    def _classify(self, word: str) -> str:
        if self._vocabulary.forbids(normalize(word)):
            return FORBIDDEN_WORD
        return MISSPELLING if self._slips.source_of(word) else UNKNOWN_WORD

    def _is_phrase(self, *keys: str) -> bool:
        """Some words are right only together, and are listed with a hyphen: de facto."""
        is_listed = self._vocabulary.accepts("-".join(keys))
        return is_listed and not any(map(self._vocabulary.forbids, keys))
