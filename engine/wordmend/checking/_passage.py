"""Finds what is wrong in one passage. It remembers its verdicts, so it serves one vocabulary."""

from collections.abc import Generator, Sequence
from itertools import compress, count, pairwise
from typing import NamedTuple

from wordmend._memo import memo
from wordmend.checking._finding import FORBIDDEN_WORD, MISSPELLING, UNKNOWN_WORD, WRONG_WORD, Fault
from wordmend.checking._foreign import foreign_language
from wordmend.checking._mentions import LIKELY_WITH_TWIN
from wordmend.checking._names import Name, defined_twin, is_borrowed, name_at
from wordmend.checking._occurrence import Occurrence, Setting
from wordmend.checking._rivals import (
    LIKELY_WRONG_WORD,
    Contest,
    RivalEvidence,
    reads_well,
    rival_evidence,
    wrong_word_probability,
)
from wordmend.checking._suspects import CHUNKS_KEPT, Suspect, remembered_suspects
from wordmend.checking._verdict import Judge
from wordmend.context import (
    UNKNOWN,
    ChunkReading,
    Pairs,
    Rival,
    Sieve,
    TrigramModel,
    Word,
    WrongWords,
    around,
    chunk_reader,
    opening,
    passage_ids,
    read_chunk,
)
from wordmend.lexicon import Vocabulary, normalize
from wordmend.text import Kind, chunk_starts

# A passage is tested for another language once this share of its chunks has a suspect.
_FOREIGN_SHARE = 0.15
_WORDS_A_STEP = 16  # Each may cost a search for its rivals.
_CLEAR_ADVANTAGE = 26  # In the trigram model's steps; forty times likelier.
_NAME, _STRING = Kind.NAME, Kind.STRING  # An enum's members are slow to look up.


class Doubts(NamedTuple):
    """All that is in question in a passage, before any model is asked."""

    settled: list[Fault]  # By rule.
    suspects: list[tuple[Suspect, Occurrence]]
    contests: list[tuple[Contest, RivalEvidence]]  # Those for two words come first.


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
        self.suspects_in_name = remembered_suspects(vocabulary, is_name=True)
        is_mixed = vocabulary.foreign and vocabulary.is_english
        self._read = memo(CHUNKS_KEPT, self._read_mixed) if is_mixed else chunk_reader(model)

    def is_plainly_right(self, passage: str, kind: Kind) -> bool:
        """A quick test, which nearly every name and string passes. Prose needs its context."""
        if kind is _NAME:
            return not self.suspects_in_name(passage)
        return kind is _STRING and not any(map(self._suspects_in_text, passage.split()))

    def faults(
        self, passage: str, kind: Kind, wrong_words: bool
    ) -> Generator[None, None, list[Fault]]:
        """Yields after each step that may have taken a while, and returns the faults in order."""
        doubts = yield from self.doubts(passage, kind, wrong_words)
        faults = doubts.settled
        for contest, evidence in doubts.contests:
            start, end = contest.start, contest.end
            probability = wrong_word_probability(evidence, passage[start].isupper())
            if probability >= LIKELY_WRONG_WORD and not any(
                start < it.end and it.start < end for it in faults
            ):
                faults.append(Fault(start, end, WRONG_WORD, contest.rival.key, False, probability))
        for suspect, seen in doubts.suspects:
            code, _, chance, fix = self._judge.verdict(seen, weighs_all=False)
            if suspect.in_name and kind is not Kind.NAME and (chance or 0) >= LIKELY_WITH_TWIN:
                name = name_at(passage, suspect.start, suspect.end)
                code, fix = self._as_mentioned(name, seen, code)
            if code:
                faults.append(Fault(suspect.start, suspect.end, code, fix, suspect.in_name, chance))
            yield None
        return sorted(faults, key=lambda fault: fault[:2])

    def doubts(self, passage: str, kind: Kind, wrong_words: bool) -> Generator[None, None, Doubts]:
        chunks = passage.split()
        in_context = wrong_words and kind in (Kind.PROSE, Kind.COMMENT)
        find = self.suspects_in_name if kind is Kind.NAME else self._suspects_in_text
        flagged = list(map(find, chunks))
        doubts = Doubts([], [], [])
        if not (in_context or any(flagged)):
            return doubts
        ids, words, unknown = self._in_doubt(passage, chunks, flagged, in_context)
        if not (words or unknown):
            return doubts
        if foreign := self._as_foreign(passage, len(chunks), unknown):
            return doubts._replace(settled=foreign)
        contests: list[Contest] = []
        settled: set[int] = set()  # The starts of the words that need no more attention.
        # Whoever lists `jest` has said that it is no slip for `just`. It can still be doubled.
        is_listed = self._vocabulary.is_listed_by_user

        for first, second in pairwise(words):
            if first.place + 1 != second.place or first.start in settled:
                continue
            both_known = first.is_known and second.is_known
            keys = {first.key, second.key}
            if both_known and len(keys) > 1 and any(map(is_listed, keys)):
                continue
            if not both_known and self._is_phrase(first.key, second.key):
                settled |= {first.start, second.start}
            elif in_context or not both_known:
                fix = self._pairs.fix(first, second, passage[first.end : second.start], ids)
                if isinstance(fix, Rival) and _is_fixed_phrase(first.key + second.key, fix):
                    fix = fix.key
                if isinstance(fix, Rival):
                    phrase, place = (
                        f"{first.key} {second.key}",
                        around(ids, first.place, second.place),
                    )
                    contests.append(Contest(first.start, second.end, phrase, fix, place))
                elif fix and (both_known or self._is_recut(fix, first, second)):
                    settled |= {first.start, second.start}
                    code = WRONG_WORD if both_known else MISSPELLING
                    doubts.settled.append(Fault(first.start, second.end, code, fix))
            if not both_known:
                yield None

        for start, end, _, key, at, is_known, is_plain in words if in_context else ():
            if is_known and is_plain and start not in settled and not is_listed(key):
                rival = self._wrong_words.better_word(key, ids[at], place := around(ids, at, at))
                if rival and not (
                    self._vocabulary.forbids(rival.key)
                    or reads_well(key, rival, ids, at, self._model)
                ):
                    contests.append(Contest(start, end, key, rival, place))
                yield None

        corpora, model = self._judge.corpora, self._model
        doubts.contests.extend(
            (it, rival_evidence(it, passage, kind, len(unknown), corpora, model)) for it in contests
        )
        if unknown:
            setting = Setting(passage, kind, len(unknown), model)
            unsettled = (it for it in unknown if it.start not in settled)
            doubts.suspects.extend((it, setting.occurrence(it)) for it in unsettled)
        return doubts

    def wide_contests(
        self, passage: str, kind: Kind
    ) -> Generator[None, None, list[tuple[Contest, RivalEvidence]]]:
        """Those of the wide sieve, in order. A word may have several."""
        chunks = passage.split()
        flagged, readings = list(map(self._suspects_in_text, chunks)), list(map(self._read, chunks))
        ids, offsets = passage_ids(opening(passage, self._model), readings), chunk_starts(passage)
        unknown, reached, contests = sum(map(len, flagged)), 2, []
        for index, reading in enumerate(readings):
            at, reached = reached + reading.place, reached + len(reading.ids)
            if flagged[index] or not reading.word:
                continue
            key, place = reading.key, around(ids, at, at)
            if rivals := self._wrong_words.contenders(key, ids[at], place):
                word = self._word(reading, offsets[index], ids, at, is_known=True)
                if word.is_plain and not self._vocabulary.is_listed_by_user(key):
                    allowed = (it for it in rivals if not self._vocabulary.forbids(it.key))
                    contests += [Contest(word.start, word.end, key, it, place) for it in allowed]
            if index % _WORDS_A_STEP == _WORDS_A_STEP - 1:
                yield None
        corpora, model = self._judge.corpora, self._model
        return [(it, rival_evidence(it, passage, kind, unknown, corpora, model)) for it in contests]

    def _as_mentioned(
        self, name: Name, seen: Occurrence, code: str | None
    ) -> tuple[str | None, str | None]:
        """The code and the fix for a part of a name that stands in running text."""
        corpora = self._judge.corpora
        if not name.is_one_word and (twin := defined_twin(name, self._judge.slip(seen), corpora)):
            return MISSPELLING, twin
        return None if is_borrowed(name, corpora) else code, None

    def _as_foreign(self, passage: str, chunks: int, unknown: list[Suspect]) -> list[Fault]:
        """For a passage in another language: its forbidden words, and one fault for the rest."""
        if chunks < 2 or len(unknown) < max(2, _FOREIGN_SHARE * chunks):
            return []
        if not (language := foreign_language(passage, self._vocabulary)):
            return []
        forbidden = [it for it in unknown if self._vocabulary.forbids(normalize(it.text))]
        first = [it for it in unknown if it not in forbidden][:1]
        return [
            *(Fault(it.start, it.end, UNKNOWN_WORD, language=language) for it in first),
            *(Fault(it.start, it.end, FORBIDDEN_WORD, in_name=it.in_name) for it in forbidden),
        ]

    def _in_doubt(
        self, passage: str, chunks: list[str], flagged: list[Sequence[Suspect]], in_context: bool
    ) -> tuple[list[int], list[Word], list[Suspect]]:
        """The passage's ids, its words of prose that may be faults, and its unknown words."""
        readings = list(map(self._read, chunks))
        ids = passage_ids(opening(passage, self._model), readings)
        doubts = self._sieve.doubts(readings, flagged, ids, in_context)
        if not (doubts or any(flagged)):
            return ids, [], []
        offsets = chunk_starts(passage)
        words = [
            self._word(readings[index], offsets[index], ids, place, is_known=not flagged[index])
            for index, place in doubts.items()
        ]
        unknown = [
            Suspect(offsets[index] + start, text, in_name)
            for index in compress(count(), flagged)
            for start, text, in_name in flagged[index]
        ]
        return ids, words, unknown

    def _word(
        self, reading: ChunkReading, offset: int, ids: list[int], place: int, *, is_known: bool
    ) -> Word:
        _, lone, key, place_in_chunk = reading
        assert lone is not None
        start, text = offset + lone.start, lone.text
        opens = text.istitle() and not place_in_chunk and ids[place - 1] == self._model.start
        is_plain = len(key) > 1 and (opens or text.islower())
        return Word(start, start + len(text), text, key, place, is_known, is_plain)

    def _read_mixed(self, chunk: str) -> ChunkReading:
        reading = read_chunk(chunk, self._model)
        if reading.key and self._vocabulary.is_foreign(reading.key):
            # It may stand in a sentence of another language, which the model cannot judge.
            reading = reading._replace(ids=(UNKNOWN,) * len(reading.ids))
        return reading

    def _is_recut(self, fix: str, *words: Word) -> bool:
        """`elep hant` is one fault. `env var` is two terms, though `envvar` is a term too."""
        are_terms = all(it.is_known or self._judge.is_project_term(it.key) for it in words)
        return not are_terms and all(map(self._vocabulary.is_language, fix.split(" ")))

    def _is_phrase(self, *keys: str) -> bool:
        """Some words are right only together, and are listed with a hyphen: de facto."""
        is_listed = self._vocabulary.accepts("-".join(keys))
        return is_listed and not any(map(self._vocabulary.forbids, keys))


def _is_fixed_phrase(typed: str, rival: Rival) -> bool:
    """`could of`: only a rule for that very phrase changes its letters, and it is seldom wrong."""
    return rival.key.replace(" ", "") != typed and rival.advantage >= _CLEAR_ADVANTAGE
