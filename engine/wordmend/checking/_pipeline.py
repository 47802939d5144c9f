"""Connects the stages of a check for one vocabulary."""

from collections.abc import Callable, Generator, Sequence
from functools import lru_cache, partial
from typing import Generic, TypeVar

from wordmend._limits import Limits
from wordmend.checking._doubts import Doubt, doubts_in
from wordmend.checking._finding import Fault, VocabularyKey
from wordmend.checking._fixes import FixRanker
from wordmend.checking._mentions import Mentions
from wordmend.checking._passage import PassageChecker
from wordmend.checking._sharing import Sharing
from wordmend.checking._tiers import Tiers
from wordmend.checking._verdict import Judge
from wordmend.context import WrongWords
from wordmend.correction import Corrector, Method, RuleTable
from wordmend.induction import Induced, Trail
from wordmend.lexicon import Lexicon, Vocabulary
from wordmend.resources import rules_for, shipped_model, shipped_rivals
from wordmend.text import Kind, Passage

_CHARACTERS_KEPT = 2_000_000
_OVERHEAD = 200  # The memory that a cached passage takes beside its text, in characters.
_FAULT_SIZE = 40  # Likewise for each fault. In a table of ids, every word is one.

_Found = TypeVar("_Found")


class Pipeline:
    """Checks passages against one vocabulary, and caches the results.

    It is out of date once `revision` differs from the vocabulary's, that is, after a word list has
    changed.
    """

    def __init__(
        self,
        key: VocabularyKey,
        vocabulary: Vocabulary,
        corpora: Sequence[Induced],
        rules: tuple[RuleTable, ...],
        limits: Limits,
        warn: Callable[[str], None],
        sharing: Sharing | None = None,
    ) -> None:
        self.key = key
        self.vocabulary = vocabulary
        self.revision = vocabulary.revision
        self.model = model = shipped_model(vocabulary.is_english)
        method = Method(partial(rules_for, vocabulary, rules), limits, warn)
        self.judge = judge = Judge(
            vocabulary,
            corpora,
            model,
            method,
            any_english=key.any_english,
            sharing=sharing and sharing.within(key),
        )
        tiers = Tiers(vocabulary, judge, method) if judge.corpora.languages else None
        self.ranker = FixRanker(judge.corrector, model, judge.corpora, judge.for_reports, tiers)
        self.passage_checker = PassageChecker(
            vocabulary, self.judge, model, _wrong_words(tuple(vocabulary.languages), rules)
        )
        self.mentions = Mentions(self.passage_checker.suspects_in_name, self.judge)
        self.is_plainly_right = self.passage_checker.is_plainly_right
        self._faults = _PassageCache[Fault](judge.corpora.trail)
        self._doubts = _PassageCache[Doubt](judge.corpora.trail)

    def faults(self, passage: Passage, wrong_words: bool) -> Generator[None, None, list[Fault]]:
        """Yields between short steps, and returns the faults."""
        return self._faults.of(self.passage_checker.faults, passage.text, passage.kind, wrong_words)

    def doubts(self, passage: Passage) -> Generator[None, None, list[Doubt]]:
        """The same for what the language model is to judge."""
        return self._doubts.of(self._find_doubts, passage.text, passage.kind, True)

    def _find_doubts(self, text: str, kind: Kind, _: bool) -> Generator[None, None, list[Doubt]]:
        faults = yield from self._faults.of(self.passage_checker.faults, text, kind, True)
        return (yield from doubts_in(text, kind, faults, self.passage_checker))


class _PassageCache(Generic[_Found]):
    """What was found in recent passages, with the facts of the index that it rests on."""

    def __init__(self, trail: Trail) -> None:
        self._trail = trail
        self._known: dict[tuple[str, Kind, bool], tuple[list[_Found], tuple[str, ...]]] = {}
        self._characters = 0

    def of(
        self,
        find: Callable[[str, Kind, bool], Generator[None, None, list[_Found]]],
        text: str,
        kind: Kind,
        wrong_words: bool,
    ) -> Generator[None, None, list[_Found]]:
        key = (text, kind, wrong_words)
        if (known := self._known.get(key)) is None:
            outer = self._trail.begin()
            found = yield from find(*key)
            if self._characters > _CHARACTERS_KEPT:
                self._known, self._characters = {}, 0
            known = self._known[key] = found, self._trail.end(outer)
            self._characters += len(text) + _OVERHEAD + _FAULT_SIZE * len(found)
        if known[1]:
            self._trail.note(*known[1])
        return known[0]


@lru_cache(maxsize=4)
def _wrong_words(languages: tuple[Lexicon, ...], rules: tuple[RuleTable, ...]) -> WrongWords:
    """Shared among pipelines: rivals come from the languages alone, never from a word list."""
    vocabulary = Vocabulary(languages)
    corrector = Corrector(vocabulary, Method(partial(rules_for, vocabulary, rules)))
    model = shipped_model(vocabulary.is_english)
    return WrongWords(corrector, model, shipped_rivals(languages, rules))
