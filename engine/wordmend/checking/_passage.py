"""Finds what is wrong in one passage. It remembers its verdicts, so it serves one vocabulary."""

from collections.abc import Generator, Sequence
from functools import lru_cache
from itertools import compress, count, pairwise

from wordmend.checking._finding import MISSPELLING, WRONG_WORD, Fault
from wordmend.checking._suspects import CHUNKS_KEPT, Suspect, remembered_suspects
from wordmend.checking._verdict import Judge, Occurrence
from wordmend.context import (
    UNKNOWN,
    ChunkReading,
    Pairs,
    Sieve,
    TrigramModel,
    Word,
    WrongWords,
    around,
    opening,
    read_chunk,
)
from wordmend.lexicon import Vocabulary
from wordmend.text import CHUNK, WORD, Kind

_REACH = 50  # Characters on each side in which two neighbours are looked for.


class PassageChecker:
    """Finds the faults of a passage from its text and kind alone.

    It caches by chunk, so it must not outlive a change to the vocabulary.
    """

    def __init__(
        self, vocabulary: Vocabulary, judge: Judge, model: TrigramModel, wrong_words: WrongWords
    ) -> None:
        self._vocabulary = vocabulary
        self._model = model
        self._judge = judge
        self._wrong_words = wrong_words
        self._pairs = Pairs(vocabulary, judge.listed, wrong_words, model)
        self._sieve = Sieve(model, wrong_words)
        self._suspects_in_text = remembered_suspects(vocabulary, is_name=False)
        self._suspects_in_name = remembered_suspects(vocabulary, is_name=True)
        self._read = lru_cache(CHUNKS_KEPT)(self._read_chunk)

    def is_plainly_right(self, name: str) -> bool:
        """A quick test, which nearly every name passes."""
        return not self._suspects_in_name(name)

    def faults(
        self, passage: str, kind: Kind, wrong_words: bool
    ) -> Generator[None, None, list[Fault]]:
        """Yields after each step that may have taken a while, and returns the faults in order."""
        chunks = passage.split()
        # A string of one word is a key or an identifier more often than a message.
        is_name = kind is Kind.NAME or (kind is Kind.STRING and len(chunks) == 1)
        in_context = wrong_words and kind in (Kind.PROSE, Kind.COMMENT)
        find = self._suspects_in_name if kind is Kind.NAME else self._suspects_in_text
        flagged = list(map(find, chunks))
        if not (in_context or any(flagged)):
            return []
        ids, words, unknown = self._in_doubt(passage, chunks, flagged, in_context)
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
            if not both_known:
                yield None

        for start, end, _, key, place, is_known, is_plain in words if in_context else ():
            if is_known and is_plain and start not in settled:
                better = self._wrong_words.better_word(key, ids[place], around(ids, place, place))
                if better and not (
                    self._judge.is_name_in_code(key) or self._vocabulary.forbids(better)
                ):
                    faults.append(Fault(start, end, WRONG_WORD, better))
                yield None

        for suspect in unknown:
            if suspect.start not in settled:
                before = WORD.findall(passage, max(suspect.start - _REACH, 0), suspect.start)[-2:]
                after = WORD.findall(passage, suspect.end, suspect.end + _REACH)[:2]
                seen = Occurrence(
                    suspect.text, kind, is_name or suspect.in_name, (*before,), (*after,)
                )
                if verdict := self._judge.verdict(seen).code:
                    faults.append(Fault(suspect.start, suspect.end, verdict, None, suspect.in_name))
                yield None
        return sorted(faults)

    def _in_doubt(
        self, passage: str, chunks: list[str], flagged: list[Sequence[Suspect]], in_context: bool
    ) -> tuple[list[int], list[Word], list[Suspect]]:
        """The passage's ids, its words of prose that may be faults, and its unknown words."""
        readings = list(map(self._read, chunks))
        ids = opening(passage, self._model)
        for reading in readings:
            ids += reading.ids
        ids += (UNKNOWN, UNKNOWN)
        doubts = self._sieve.doubts(readings, flagged, ids, in_context)
        if not (doubts or any(flagged)):
            return ids, [], []
        offsets = [chunk.start() for chunk in CHUNK.finditer(passage)]
        words = []
        for index, place in doubts.items():
            _, lone, key, place_in_chunk = readings[index]
            assert lone is not None
            start, text = offsets[index] + lone.start, lone.text
            opens = text.istitle() and not place_in_chunk and ids[place - 1] == self._model.start
            is_plain = len(key) > 1 and (opens or text.islower())
            words.append(
                Word(start, start + len(text), text, key, place, not flagged[index], is_plain)
            )
        unknown = [
            Suspect(offsets[index] + start, text, in_name)
            for index in compress(count(), flagged)
            for start, text, in_name in flagged[index]
        ]
        return ids, words, unknown

    def _read_chunk(self, chunk: str) -> ChunkReading:
        reading = read_chunk(chunk, self._model)
        if self._vocabulary.is_english and reading.key and self._vocabulary.is_foreign(reading.key):
            # It may stand in a sentence of another language, which the model cannot judge.
            reading = reading._replace(ids=(UNKNOWN,) * len(reading.ids))
        return reading

    def _is_phrase(self, *keys: str) -> bool:
        """Some words are right only together, and are listed with a hyphen: de facto."""
        is_listed = self._vocabulary.accepts("-".join(keys))
        return is_listed and not any(map(self._vocabulary.forbids, keys))
