"""All that is set up, and remembered, for checking with one vocabulary."""

from collections.abc import Callable, Generator, Sequence
from functools import lru_cache, partial

from wordmend._adviser import Adviser
from wordmend._data import shipped_model
from wordmend._finding import Fault
from wordmend._judge import Judge
from wordmend._limits import Limits
from wordmend._proofreader import Proofreader
from wordmend._rulebook import rules_for
from wordmend.context._wrong_words import WrongWords
from wordmend.correction._corrector import Corrector, Method
from wordmend.correction._rule_table import RuleTable
from wordmend.induction._lexicon import Induced
from wordmend.lexicon._lexicon import Lexicon
from wordmend.lexicon._vocabulary import Vocabulary
from wordmend.text._passages import Kind, Passage

_CHARACTERS_KEPT = 2_000_000
_OVERHEAD = 200  # What remembering a passage takes beside its text, in the same unit.


class Desk:
    def __init__(
        self,
        vocabulary: Vocabulary,
        corpora: Sequence[Induced],
        rules: tuple[RuleTable, ...],
        limits: Limits,
        warn: Callable[[str], None],
    ) -> None:
        self.vocabulary = vocabulary
        self.revision = vocabulary.revision
        self.model = model = shipped_model(vocabulary.is_english)
        method = Method(partial(rules_for, vocabulary, rules), limits, warn)
        self.judge = Judge(vocabulary, corpora, model, method)
        self.adviser = Adviser(self.judge.corrector, model)
        self._proofreader = Proofreader(
            vocabulary, self.judge, model, _wrong_words(tuple(vocabulary.languages), rules)
        )
        self.is_plainly_right = self._proofreader.is_plainly_right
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


@lru_cache(maxsize=4)
def _wrong_words(languages: tuple[Lexicon, ...], rules: tuple[RuleTable, ...]) -> WrongWords:
    """Only a language's own words are rivals, so what is found outlasts a change of word lists."""
    vocabulary = Vocabulary(languages)
    corrector = Corrector(vocabulary, Method(partial(rules_for, vocabulary, rules)))
    return WrongWords(corrector, shipped_model(vocabulary.is_english))
