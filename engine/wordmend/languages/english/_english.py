"""What we know of English."""

import re
from collections.abc import Callable, Iterator, Sequence
from functools import cache, cached_property
from pathlib import Path

from wordmend.correction import DEFAULT_KEYBOARD, RuleTable
from wordmend.languages._language import Language
from wordmend.languages.english import _affixes, _dialects
from wordmend.languages.english._grammar import EnglishGrammar
from wordmend.lexicon import Attestation, Clitics, Lexicon, Source, Vocabulary
from wordmend.models import TrigramModel
from wordmend.resources import (
    DATA_FOLDER,
    shipped_attested,
    shipped_letters,
    shipped_lexicon,
    shipped_rare_words,
    shipped_rules,
    shipped_trigrams,
    shipped_twins,
)

# `their's` and `your's` are errors. Any other word can own something.
_NO_POSSESSIVE = "her hers his its my our ours their theirs them they we you your yours"
_RIGHTLY_DOUBLED = (
    "again blah bye do far go ha had her long many much no now oh really so that very yes"
)
_VERBS_OF_SAYING = """
    adds added argues argued asks asked believes believed calls called claims claimed concludes
    concluded cried describes described explains explained finds found notes noted observes observed
    proposes proposed proves proved remarks remarked replied reports reported says said shows showed
    states stated suggests suggested tells told thinks thought writes wrote
"""
_MODALS = ("could", "should", "would", "must", "might")
_WITH_STORED_RIVALS = ("en-US", "en-GB")
_VERY_COMMON, _CLEAR_LEAD = 55, 5  # Frequencies, in tenths of a power of ten.


@cache
def english(tag: str) -> Language:
    return _English(tag)


class _English(Language):
    """One dialect. Only the lexicon and the stored rivals differ between them."""

    code, name = "en", "English"
    has_statistics = has_sentence_model = has_neural_model = True
    grammar = EnglishGrammar()
    clitics = Clitics(has_possessive=True, without_possessive=frozenset(_NO_POSSESSIVE.split()))
    rightly_doubled = frozenset(_RIGHTLY_DOUBLED.split())
    lone_letters = frozenset("a")
    inflection = re.compile("e?[sd]")
    particles = frozenset({"off", "out", "up", "down", "over", "away", "back"})
    verbs_of_saying = frozenset(_VERBS_OF_SAYING.split())
    joiners_of_names = frozenset({"and", "v", "van", "von", "de", "du", "al", "bin"})
    misheard_phrases = frozenset((modal, "of") for modal in _MODALS)

    def __init__(self, tag: str) -> None:
        super().__init__(shipped_lexicon(tag))
        self._tag = tag

    @cached_property
    def rules(self) -> tuple[RuleTable, ...]:
        return (shipped_rules("en"),)

    @property
    def trigrams(self) -> TrigramModel:
        return shipped_trigrams("en")

    @property
    def rare_words(self) -> tuple[Lexicon, ...]:
        return (shipped_rare_words(),)

    def stored_rivals(self, chosen_rules: tuple[RuleTable, ...]) -> Path | None:
        is_usual = chosen_rules == (shipped_rules(DEFAULT_KEYBOARD),)
        is_stored = is_usual and self._tag in _WITH_STORED_RIVALS
        return DATA_FOLDER / f"{self._tag}.rivals" if is_stored else None

    def attestation(self, key: str) -> Attestation:
        return shipped_attested().of(key)

    def is_software_term(self, key: str) -> bool:
        return Source.SOFTWARE in self.attestation(key).sources

    def is_telltale(self, key: str) -> bool:
        frequency, _, abroad = self.attestation(key)
        is_ours_alone = all(other + _CLEAR_LEAD <= frequency for _, other in abroad)
        return frequency >= _VERY_COMMON and is_ours_alone

    def letter_costs(self, key: str) -> list[int]:
        return shipped_letters().costs(key)

    def stems(self, key: str, *, loosely: bool = False) -> Iterator[str]:
        return _affixes.stems(key, loosely=loosely)

    def singular_of(self, word: str) -> str | None:
        return _affixes.singular_of(word)

    def contraction_of(self, key: str, is_word: Callable[[str], bool]) -> str | None:
        return _affixes.contraction_of(key, is_word)

    def is_variant(self, key: str) -> bool:
        return _dialects.is_variant(key)

    def is_listed_variant(self, key: str) -> bool:
        return shipped_twins().is_listed(key)

    def twins(self, key: str) -> Sequence[str]:
        return shipped_twins().of(key)

    def twin_of(self, key: str, vocabulary: Vocabulary) -> str | None:
        return _dialects.twin_of(key, vocabulary)

    def rejects_variant(self, key: str, vocabulary: Vocabulary) -> bool:
        # A British dictionary may lack a rare word in -ise that is right all the same.
        return self.is_listed_variant(key) or not vocabulary.is_language("organise")
