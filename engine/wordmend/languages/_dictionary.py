"""A language of which we have a Hunspell dictionary, and whatever data is shipped for its code."""

from functools import cached_property, lru_cache
from typing import TYPE_CHECKING

from wordmend.correction import RuleTable
from wordmend.languages._codes import NAMES
from wordmend.languages._customs import customs_of
from wordmend.languages._language import Language
from wordmend.languages.english import english
from wordmend.lexicon import Attestation
from wordmend.models import Lookalikes, TrigramModel
from wordmend.resources import (
    DEFAULT_LANGUAGE,
    is_shipped,
    shipped_lookalikes,
    shipped_rules,
    shipped_trigrams,
)

if TYPE_CHECKING:
    from wordmend.lexicon.hunspell import HunspellLexicon

_WORDS_KEPT = 10_000


class DictionaryLanguage(Language):
    """Nothing here is for one language. A new one needs only its files."""

    def __init__(self, lexicon: "HunspellLexicon", code: str) -> None:
        super().__init__(lexicon)
        self.code, self.name, self.customs = code, NAMES[code], customs_of(code)
        self.rightly_doubled = frozenset(self.customs.rightly_doubled.split())
        self.has_frequencies, self.has_compounds = bool(lexicon.counts), lexicon.has_compounds
        self._frequency = lru_cache(_WORDS_KEPT)(lexicon.counts.frequency)

    @property
    def lender(self) -> Language:
        return english(DEFAULT_LANGUAGE)

    @cached_property
    def rules(self) -> tuple[RuleTable, ...]:
        name = self.code if is_shipped(f"{self.code}.ruletable") else "common"
        return shipped_rules(name), self._hinted_rules()

    @cached_property
    def trigrams(self) -> TrigramModel:
        return shipped_trigrams(self.code if is_shipped(f"{self.code}.trigrams") else "empty")

    @cached_property
    def lookalikes(self) -> Lookalikes | None:
        return shipped_lookalikes(self.code) if is_shipped(f"{self.code}.lookalikes") else None

    def attestation(self, key: str) -> Attestation:
        return super().attestation(key)._replace(frequency=self._frequency(self.unelided(key)))
