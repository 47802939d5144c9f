"""What a detector may consult beside its passage."""

from collections.abc import Callable, Sequence
from typing import Any, TypeVar

from wordmend.correction import Method
from wordmend.detectors._look_up import SuspectFinder
from wordmend.detectors._occurrence import Occurrence
from wordmend.detectors._rules import Verdict
from wordmend.detectors._tokens import LookUp
from wordmend.languages import Languages
from wordmend.lexicon import Vocabulary
from wordmend.models import ChunkReading, chunk_reader
from wordmend.project import Project

_Part = TypeVar("_Part")

Ruling = Callable[[Occurrence, "CheckContext"], Verdict | None]


class CheckContext:
    """One vocabulary in one project. It must not outlive a change to either.

    With `any_dialect`, none was chosen, so the spellings of every one are right.
    """

    def __init__(
        self,
        vocabulary: Vocabulary,
        languages: Languages,
        project: Project,
        method: Method,
        rulings: Sequence[Ruling],
        *,
        any_dialect: bool = False,
    ) -> None:
        self.vocabulary = vocabulary
        self.languages = languages
        self.language = languages.main
        self.trigrams = self.language.trigrams
        self.project = project
        self.method = method
        self.any_dialect = any_dialect
        read = self._read_mixed if languages.is_mixed else chunk_reader(self.trigrams)
        self.look_up = LookUp(SuspectFinder(vocabulary, languages), self.trigrams, read)
        self._rulings = rulings
        self._parts: dict[object, Any] = {}

    def part(self, make: Callable[["CheckContext"], _Part]) -> _Part:
        """The one that `make` made for this context. It is where a detector keeps any state."""
        if make not in self._parts:
            self._parts[make] = make(self)
        part: _Part = self._parts[make]
        return part

    def ruling(self, occurrence: Occurrence) -> Verdict | None:
        """What the detectors that need no classifier say of a suspect word, if any speaks."""
        for rule_on in self._rulings:
            if verdict := rule_on(occurrence, self):
                return verdict
        return None

    def _read_mixed(self, chunk: str) -> ChunkReading:
        reading = chunk_reader(self.trigrams)(chunk)
        # It may stand in a sentence of another language, which the model cannot judge.
        is_hidden = reading.key and self.languages.is_unmodelled(reading.key)
        return reading.hidden(self.trigrams) if is_hidden else reading
