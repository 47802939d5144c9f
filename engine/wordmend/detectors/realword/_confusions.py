"""Finds the words and pairs of a passage that have a rival, before any classifier is asked."""

from collections.abc import Iterator
from functools import lru_cache

from wordmend.correction import COMPILED, DEFAULT_KEYBOARD, Corrector, Method, RuleTable
from wordmend.detectors._context import CheckContext
from wordmend.detectors._tokens import Tokens, Word
from wordmend.detectors.realword._features import (
    Confusion,
    ConfusionFeatures,
    confusion_features,
    verb_bond,
)
from wordmend.detectors.realword._rival_table import Found, RivalTable, write_rival_table
from wordmend.detectors.realword._rivals import Rival, Rivals
from wordmend.detectors.realword._sieve import Sieve
from wordmend.languages import Language, Languages, open_language
from wordmend.lexicon import Vocabulary, is_shouted
from wordmend.models import STEPS_PER_DECADE, UNKNOWN
from wordmend.resources import LANGUAGES, DictionaryCache, shipped_rules
from wordmend.text import Kind

_WORDS_STORED = 20_000
_FAIR_FIT = -STEPS_PER_DECADE // 2


class ConfusionFinder:
    """For one context. Its generators yield None after each step that may have been a search."""

    def __init__(self, context: CheckContext) -> None:
        self._context = context
        self._vocabulary = context.vocabulary
        self._rivals = _rivals_of(context.languages.all, context.languages.chosen_rules)
        self.sift = Sieve(context.trigrams, self._rivals, context.language.misheard_phrases).sift
        self.rivals_in = lru_cache(maxsize=1)(self._rivals_in)  # Each of its sentences asks.

    def of_pairs(self, passage: Tokens, indexes: list[int]) -> Iterator[Confusion | None]:
        """For the pairs that `sift` gave."""
        for index in indexes:
            first, second = passage.word(index), passage.word(index + 1)
            if self._may_be_one_fault(first, second, passage.text[first.end : second.start]):
                phrase, place = f"{first.key} {second.key}", passage.around(first, second)
                rival = self._rivals.better_boundary(phrase, place)
                if rival and not any(map(self._vocabulary.forbids, rival.key.split())):
                    yield Confusion(first.start, second.end, phrase, rival, place)
                yield None

    def of_words(self, passage: Tokens, indexes: list[int]) -> Iterator[Confusion | None]:
        """For the words that `sift` gave."""
        for word in filter(self._may_be_wrong, map(passage.word, indexes)):
            place = passage.around(word, word)
            rival = self._rivals.better_word(word.key, passage.ids[word.place], place)
            if rival and self._may_be_offered(rival) and not _is_usual(word, rival, passage):
                bond = verb_bond(word, passage, self._context.language)
                yield Confusion(word.start, word.end, word.key, rival, place, bond)
            yield None

    def _rivals_in(self, text: str, kind: Kind) -> dict[tuple[int, int], Rival]:
        """Those of a passage's single words, by their spans."""
        passage = self._context.look_up.tokens(text, kind)
        confusions = filter(None, self.of_words(passage, self.sift(passage)[1]))
        return {(confusion.start, confusion.end): confusion.rival for confusion in confusions}

    def rivals_of(self, key: str) -> list[Found]:
        """The words that a known word may stand for, in any place. It may cost a search."""
        is_modelled = self._context.trigrams.id_of(key) != UNKNOWN
        return self._rivals.of_word(key) if is_modelled else []

    def features(self, confusion: Confusion, passage: Tokens) -> ConfusionFeatures:
        """What the classifiers are given, in a check and in training alike."""
        return confusion_features(confusion, passage, self._context.project)

    def _may_be_one_fault(self, first: Word, second: Word, gap: str) -> bool:
        is_listed = self._vocabulary.is_listed_by_user
        return (
            gap == " "
            and first.key != second.key
            and (first.is_plain or first.key in self._context.language.lone_letters)
            and second.text.islower()
            and not is_shouted(first.text)
            and not (is_listed(first.key) or is_listed(second.key))
        )

    def _may_be_wrong(self, word: Word) -> bool:
        """Whoever lists `jest` has said that it is no slip for `just`."""
        return word.is_plain and not self._vocabulary.is_listed_by_user(word.key)

    def _may_be_offered(self, rival: Rival) -> bool:
        return not self._vocabulary.forbids(rival.key)


def _is_usual(word: Word, rival: Rival, passage: Tokens) -> bool:
    """Whether the word is common beside both neighbours, and its rival is no known confusion.

    Three words cannot tell `it does no work` from a slip, however much commoner `not` is there.
    """
    model, own = passage.model, passage.ids[word.place]
    older, old, after, later = passage.around(word, word)
    return (
        rival.penalty >= 0
        and model.lists(old, own)
        and model.lists(own, after)
        and model.fit(older, old, (own,), after, later) > _FAIR_FIT
    )


@lru_cache(maxsize=4)
def _rivals_of(each: tuple[Language, ...], chosen_rules: tuple[RuleTable, ...]) -> Rivals:
    """Shared among contexts: rivals come from the languages alone, never from a word list."""
    languages = Languages(each, chosen_rules)
    corrector = Corrector(Vocabulary(languages.lexicons), Method(languages.rules_for))
    path = languages.main.stored_rivals(chosen_rules) if len(each) == 1 else None
    table = RivalTable(path) if path and path.exists() else None
    return Rivals(corrector, languages.main, table)


def compile_rivals() -> None:
    """Store those of each shipped language's commonest words. The build calls this.

    An interpreted kernel would take many minutes, so it stores none, and checks then search.
    """
    rules = (shipped_rules(DEFAULT_KEYBOARD),)
    for language in (open_language(tag, DictionaryCache(None)) for tag in LANGUAGES):
        if COMPILED and (path := language.stored_rivals(rules)) and not path.exists():
            search = _rivals_of((language,), rules).search
            keys = language.trigrams.commonest(_WORDS_STORED)
            write_rival_table(path, {key: search(key) for key in keys})
