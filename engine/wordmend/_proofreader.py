"""Finds what is wrong in one passage. It remembers its verdicts, so it serves one vocabulary."""

from collections.abc import Generator
from functools import lru_cache
from itertools import pairwise

from wordmend._finding import MISSPELLING, WRONG_WORD, Fault
from wordmend._judge import Judge, Sighting
from wordmend._suspects import Suspect, suspects
from wordmend.context._pairs import Pairs
from wordmend.context._reading import ChunkReading, Word, around, opening, read_chunk
from wordmend.context._trigrams import UNKNOWN, TrigramModel
from wordmend.context._wrong_words import WrongWords
from wordmend.lexicon._vocabulary import Vocabulary
from wordmend.text._passages import Kind
from wordmend.text._words import CHUNK, WORD

_REACH = 50  # Characters on each side in which two neighbours are looked for.
_CHUNKS_KEPT = 100_000


class Proofreader:
    def __init__(self, vocabulary: Vocabulary, judge: Judge, model: TrigramModel) -> None:
        self._vocabulary = vocabulary
        self._model = model
        self._judge = judge
        self._wrong_words = WrongWords(judge.listed, model)
        self._pairs = Pairs(vocabulary, judge.listed, self._wrong_words, model)
        self._read = lru_cache(_CHUNKS_KEPT)(self._read_chunk)

    def faults(
        self, passage: str, kind: Kind, wrong_words: bool
    ) -> Generator[None, None, list[Fault]]:
        """Yields after each step that may have taken a while, and returns the faults in order."""
        # A string of one word is a key or an identifier more often than a message.
        is_name = kind is Kind.NAME or (kind is Kind.STRING and len(passage.split()) == 1)
        in_context = wrong_words and kind in (Kind.PROSE, Kind.COMMENT)
        ids, words, unknown = self._read_passage(passage, kind is Kind.NAME)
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
                if better and not self._judge.is_name_in_code(key):
                    faults.append(Fault(start, end, WRONG_WORD, better.key))
                yield None

        for suspect in unknown:
            if suspect.start not in settled:
                before = WORD.findall(passage, max(suspect.start - _REACH, 0), suspect.start)[-2:]
                after = WORD.findall(passage, suspect.end, suspect.end + _REACH)[:2]
                seen = Sighting(
                    suspect.text, kind, is_name or suspect.in_name, (*before,), (*after,)
                )
                if verdict := self._judge.verdict(seen).code:
                    faults.append(Fault(suspect.start, suspect.end, verdict, None, suspect.in_name))
                yield None
        return sorted(faults)

    def _read_passage(
        self, passage: str, is_name: bool
    ) -> tuple[list[int], list[Word], list[Suspect]]:
        """Its ids, its words of prose, and what the vocabulary does not accept."""
        ids = opening(passage, self._model)
        words, unknown = [], []
        for chunk in CHUNK.finditer(passage):
            flagged, (chunk_ids, lone, key, place) = self._read(chunk[0], is_name)
            offset = chunk.start()
            if flagged:
                unknown += [it._replace(start=offset + it.start) for it in flagged]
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

    def _read_chunk(self, chunk: str, is_name: bool) -> tuple[list[Suspect], ChunkReading]:
        reading = read_chunk(chunk, self._model)
        if self._vocabulary.is_english and reading.key and self._vocabulary.is_foreign(reading.key):
            # It may stand in a sentence of another language, which the model cannot judge.
            reading = reading._replace(ids=(UNKNOWN,) * len(reading.ids))
        return list(suspects(chunk, self._vocabulary, is_name)), reading

    def _is_phrase(self, *keys: str) -> bool:
        """Some words are right only together, and are listed with a hyphen: de facto."""
        is_listed = self._vocabulary.accepts("-".join(keys))
        return is_listed and not any(map(self._vocabulary.forbids, keys))
