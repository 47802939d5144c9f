"""A passage as a detector reads it: columns with one entry for each chunk.

This module is compiled with Cython; its C types are in the .pxd file.
"""

from collections.abc import Callable, Container, Sequence
from typing import Any, NamedTuple

from wordmend.detectors._look_up import SuspectFinder
from wordmend.detectors._suspects import Suspect
from wordmend.models import UNKNOWN, Neighbours, around, opening
from wordmend.models._reading import ChunkReading
from wordmend.models._trigrams import TrigramModel
from wordmend.project import InDocument
from wordmend.text import Kind
from wordmend.text._token_table import TokenTable

_TOKENS_KEPT = 80_000
_NAME, _STRING = Kind.NAME, Kind.STRING  # An enum's members are slow to look up.


class Word(NamedTuple):
    """A chunk of a passage that is one word of prose, with at most punctuation around it."""

    start: int
    end: int
    text: str
    key: str
    place: int  # Among the passage's `ids`.
    is_known: bool
    is_plain: bool  # Not a name, an acronym or a lone letter, about which a model knows little.


class Tokens:
    """One passage. Chunk `index` has `keys[index]` if it is one word, and else an empty key.

    `ids` is the passage as the trigram model reads it, with two more at each end. `suspects` are
    the words that no lexicon accepts, and `undecided` those that no detector has spoken for yet.
    """

    def __init__(self, text: str, kind: Kind, offsets: list[int], model: TrigramModel) -> None:
        self.text = text
        self.kind = kind
        self.is_running_text = kind is not _NAME and kind is not _STRING
        self.offsets = offsets
        self.keys: list[str] = []
        self.readings: list[ChunkReading] = []
        self.places: list[int] = []  # Of each chunk's word among `ids`.
        self.suspects_of: list[Sequence[Suspect]] = []  # With offsets in their chunk.
        self.ids = opening(text, model)
        self.suspects: list[Suspect] = []
        self.undecided = self.suspects
        self.model = model
        self.in_document: dict[str, InDocument] = {}  # By key, for words that are not used once.
        self.occurrences: dict[Suspect, Any] = {}  # For `occurrence_in`.

    def word(self, index: int) -> Word:
        """Of a chunk that has a key."""
        reading, place = self.readings[index], self.places[index]
        start, text = self.offsets[index] + reading.start, reading.word
        opens = text.istitle() and not reading.place and self.ids[place - 1] == self.model.start
        is_plain = len(reading.key) > 1 and (opens or reading.is_lower)
        is_known = not self.suspects_of[index]
        return Word(start, start + len(text), text, reading.key, place, is_known, is_plain)

    def is_pair(self, index: int) -> bool:
        """Whether this chunk and the next are words with only white space between them."""
        return (
            0 <= index < len(self.keys) - 1
            and bool(self.keys[index] and self.keys[index + 1])
            and self.places[index] + 1 == self.places[index + 1]
        )

    def indexes_of(self, keys: Container[str]) -> list[int]:
        """Of the chunks that are one of these words."""
        return [index for index in range(len(self.keys)) if self.keys[index] in keys]

    def indexes_without_word(self) -> list[int]:
        return [index for index in range(len(self.keys)) if not self.keys[index]]

    def indexes_with_capital(self) -> list[int]:
        """Of the known words that have one."""
        indexes = []
        for index in range(len(self.keys)):
            reading = self.readings[index]
            if reading.key and not (reading.is_lower or self.suspects_of[index]):
                indexes.append(index)
        return indexes

    def repeats(self) -> list[int]:
        """The indexes of the words that are followed by themselves."""
        keys = self.keys
        return [
            index
            for index in range(len(keys) - 1)
            if keys[index] == keys[index + 1] and self.is_pair(index)
        ]

    def suspect_pairs(self) -> list[tuple[Word, Word]]:
        """The pairs in which a word is not known, in order."""
        pairs = []
        for index in range(len(self.keys) - 1):
            if (self.suspects_of[index] or self.suspects_of[index + 1]) and self.is_pair(index):
                pairs.append((self.word(index), self.word(index + 1)))
        return pairs

    def around(self, first: Word, last: Word) -> Neighbours:
        return around(self.ids, first.place, last.place)

    def _add(self, reading: ChunkReading, suspects: Sequence[Suspect]) -> None:
        offset = self.offsets[len(self.keys)]
        self.keys.append(reading.key)
        self.readings.append(reading)
        self.places.append(len(self.ids) + reading.place)
        self.suspects_of.append(suspects)
        self.ids.extend(reading.ids)
        if suspects:
            for start, text, in_name in suspects:
                self.suspects.append(Suspect(offset + start, text, in_name))


class LookUp:
    """Makes `Tokens` for one vocabulary. What it knows of a chunk is in columns, under its id."""

    def __init__(
        self, finder: SuspectFinder, model: TrigramModel, read: Callable[[str], ChunkReading]
    ) -> None:
        self._finder = finder
        self._read = read
        self._model = model
        self._start_again()

    def is_plainly_right(self, text: str, kind: Kind) -> bool:
        """A quick test, which nearly every name and string passes. Prose needs its context."""
        if kind is _NAME:
            return not self.suspects_in_name(text)
        if kind is not _STRING:
            return False
        for number in self._cut(text)[0]:  # noqa: SIM110 (A generator would not be compiled.)
            if self._suspects_of(number, False):
                return False
        return True

    def count_suspects(self, text: str) -> tuple[int, int]:
        """Return how many chunks a text has, and how many of them have a suspect."""
        numbers, count = self._cut(text)[0], 0
        for number in numbers:
            if self._suspects_of(number, False):
                count += 1
        return len(numbers), count

    def suspects_in_name(self, name: str) -> Sequence[Suspect]:
        self._make_room()
        number = self._table.id_of(name)
        self._widen()
        return self._suspects_of(number, True)

    def tokens(self, text: str, kind: Kind) -> Tokens:
        numbers, offsets = self._cut(text)
        tokens = Tokens(text, kind, offsets, self._model)
        for number in numbers:
            if (reading := self._readings[number]) is None:
                reading = self._readings[number] = self._read(self._table.texts[number])
            tokens._add(reading, self._suspects_of(number, kind is _NAME))
        tokens.ids.extend((UNKNOWN, UNKNOWN))
        return tokens

    def doubtful_names(self, text: str, spans: Sequence[tuple[int, int]]) -> dict[str, list[int]]:
        """The long names of some code that may have a suspect, each with its offsets."""
        self._make_room()
        found: dict[str, list[int]] = {}
        for start, end in spans:
            numbers, offsets = self._table.cut_names(text, start, end)
            self._widen()
            for index in range(len(numbers)):
                number = numbers[index]
                if (is_doubtful := self._is_doubtful[number]) is None:
                    name = self._table.texts[number]
                    is_doubtful = not name.isascii() or bool(self._finder.unfit_parts(name))
                    self._is_doubtful[number] = is_doubtful
                if is_doubtful:
                    found.setdefault(self._table.texts[number], []).append(offsets[index])
        return found

    def unfit_parts(self, name: str) -> tuple[str, ...]:
        return self._finder.unfit_parts(name)

    def _start_again(self) -> None:
        self._table = TokenTable()
        self._in_text: list[Sequence[Suspect] | None] = []
        self._in_name: list[Sequence[Suspect] | None] = []
        self._is_doubtful: list[bool | None] = []
        self._readings: list[ChunkReading | None] = []

    def _make_room(self) -> None:
        if self._table.weight > _TOKENS_KEPT:
            self._start_again()

    def _widen(self) -> None:
        for _ in range(len(self._table.texts) - len(self._in_text)):
            self._in_text.append(None)
            self._in_name.append(None)
            self._is_doubtful.append(None)
            self._readings.append(None)

    def _cut(self, text: str) -> tuple[list[int], list[int]]:
        self._make_room()
        cut = self._table.cut(text, 0, len(text))
        self._widen()
        return cut

    def _suspects_of(self, number: int, is_name: bool) -> Sequence[Suspect]:
        column = self._in_name if is_name else self._in_text
        if (found := column[number]) is None:
            found = column[number] = self._finder.in_chunk(self._table.texts[number], is_name)
        return found
