"""All that is set up, and remembered, for checking with one vocabulary."""

from collections.abc import Generator, Sequence

from wordmend._adviser import Adviser
from wordmend._data import shipped_model
from wordmend._finding import Fault
from wordmend._judge import Judge
from wordmend._proofreader import Proofreader
from wordmend.correction._corrector import Method
from wordmend.induction._lexicon import Induced
from wordmend.lexicon._vocabulary import Vocabulary
from wordmend.text._passages import Kind, Passage

_CHARACTERS_KEPT = 3_000_000
_OVERHEAD = 200  # What remembering a passage takes beside its text, in the same unit.


class Desk:
    def __init__(self, vocabulary: Vocabulary, corpora: Sequence[Induced], method: Method) -> None:
        self.vocabulary = vocabulary
        self.revision = vocabulary.revision
        self.model = model = shipped_model(vocabulary.is_english)
        self.judge = Judge(vocabulary, corpora, model, method)
        self.adviser = Adviser(self.judge.corrector, model)
        self._proofreader = Proofreader(vocabulary, self.judge, model)
        self._faults: dict[tuple[str, Kind, bool], list[Fault]] = {}
        self._characters = 0

    def faults(self, passage: Passage, wrong_words: bool) -> Generator[None, None, list[Fault]]:
        """Yields between short steps, and returns the faults."""
        key = (passage.text, passage.kind, wrong_words)
        faults = self._faults.get(key)
        if faults is None:
            faults = yield from self._proofreader.faults(passage.text, passage.kind, wrong_words)
            if self._characters > _CHARACTERS_KEPT:
                self._faults, self._characters = {}, 0
            self._faults[key] = faults
            self._characters += len(passage.text) + _OVERHEAD
        return faults
