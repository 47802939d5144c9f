"""What a check may ask of a language, and the answers for one that has only a dictionary."""

import re
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from itertools import islice
from pathlib import Path

from wordmend.correction import RuleTable, hinted_rules, rule_table
from wordmend.induction import Induced
from wordmend.languages._customs import Customs
from wordmend.languages._grammar import Grammar
from wordmend.lexicon import Attestation, Clitics, Lexicon, Source, Vocabulary
from wordmend.models import Lookalikes, TrigramModel
from wordmend.resources import MOST_RULES, shipped_attested, shipped_rules, shipped_trigrams

# A listed word can follow an article, as in French and Italian: l'Zorvath.
_ELIDED = re.compile(r"(?i)(?:[cdjlmnst]|qu|un|(?:a|da|de|ne|su)ll)'(?=..)")
_EVERYDAY = 33  # A frequency: twice in a million words.


class Language:
    """One language. Its methods take keys, and say that they know nothing where they do not."""

    code = ""  # Such as `de`.
    name = "language"  # For messages.
    has_statistics = False  # All that the classifiers for English read.
    has_frequencies = has_compounds = False  # Of a Hunspell dictionary.
    customs = Customs()
    has_sentence_model = False
    has_neural_model = False
    grammar = Grammar()
    clitics = Clitics(elided=_ELIDED)
    rightly_doubled: frozenset[str] = frozenset()  # `had had`
    lone_letters: frozenset[str] = frozenset()  # Those that are words, and may be part of one.
    inflection: re.Pattern[str] | None = None  # An ending for number or tense.
    particles: frozenset[str] = frozenset()  # They may stand far from their verb.
    verbs_of_saying: frozenset[str] = frozenset()  # A capitalised word before one is a name.
    joiners_of_names: frozenset[str] = frozenset()  # `Smith and Jones`, `Ada van Dijk`
    # Two words that sound like other words together: `could of`.
    misheard_phrases: frozenset[tuple[str, str]] = frozenset()

    def __init__(self, lexicon: Lexicon, corpus: Induced | None = None) -> None:
        self.lexicon = lexicon
        self.corpus = corpus  # If the lexicon was induced from raw text.

    @cached_property
    def rules(self) -> tuple[RuleTable, ...]:
        """Those that search its lexicon, beside the keyboard's and the user's."""
        return shipped_rules("common"), self._hinted_rules()

    def _hinted_rules(self) -> RuleTable:
        hints = self.lexicon.hints
        return rule_table(islice(hinted_rules(hints), MOST_RULES) if hints else ())

    @property
    def lender(self) -> "Language | None":
        """The language that its writers borrow terms from, if it is judged with that in mind."""
        return None

    @property
    def lookalikes(self) -> Lookalikes | None:
        return None

    def unelided(self, key: str) -> str:
        """Without an article that is joined to it."""
        elided = self.clitics.elided and "'" in key and self.clitics.elided.match(key)
        return key[elided.end() :] if elided else key

    @property
    def trigrams(self) -> TrigramModel:
        """Its context model. This one knows no word, and so changes no ranking."""
        return shipped_trigrams("empty")

    @property
    def rare_words(self) -> tuple[Lexicon, ...]:
        """Lexicons of what is offered beside its own, though only the judge may accept it."""
        return ()

    def is_rare_word(self, key: str) -> bool:
        return any(lexicon.offers(key) for lexicon in self.rare_words)

    def stored_rivals(self, chosen_rules: tuple[RuleTable, ...]) -> Path | None:
        """Where the build leaves the rivals of its common words, if it does for these rules."""
        return None

    def attestation(self, key: str) -> Attestation:
        """Outside the dictionaries. Names and software terms are the same in every language."""
        return Attestation(0, shipped_attested().of(key).sources & (Source.NAME | Source.SOFTWARE))

    def is_software_term(self, key: str) -> bool:
        frequency, sources, _ = shipped_attested().of(key)
        return Source.SOFTWARE in sources and frequency < _EVERYDAY  # The lists hold plain words.

    def is_offensive(self, key: str) -> bool:
        """Whether a word that no dictionary has may be a slur or an obscenity."""
        return Source.OFFENSIVE in self.attestation(key).sources

    def is_telltale(self, key: str) -> bool:
        """Whether it is one of the commonest words here, and of no other language."""
        return False

    def letter_costs(self, key: str) -> list[int]:
        """How surprising each letter is after those before it."""
        return [0]

    def stems(self, key: str, *, loosely: bool = False) -> Iterator[str]:
        """What may be left once one affix is taken off. `loosely` ignores the rules of spelling."""
        return iter(())

    def singular_of(self, word: str) -> str | None:
        """If it is spelled as a regular plural."""
        return None

    def contraction_of(self, key: str, is_word: Callable[[str], bool]) -> str | None:
        """The contraction that this is without its apostrophe."""
        return None

    def is_variant(self, key: str) -> bool:
        """Whether some dialect, but not every one, spells a word so."""
        return False

    def is_listed_variant(self, key: str) -> bool:
        """Whether some dialect's dictionary has it. If none has, it may merely be rare."""
        return False

    def twins(self, key: str) -> Sequence[str]:
        """Its spellings in other dialects."""
        return ()

    def twin_of(self, key: str, vocabulary: Vocabulary) -> str | None:
        """This vocabulary's spelling of a word from another dialect.

        It is empty if the word has no close twin (`learnt`, `tyre`), and None for any other word.
        """
        return None

    def rejects_variant(self, key: str, vocabulary: Vocabulary) -> bool:
        """Whether a word that has a twin is surely wrong in the chosen dialect."""
        return False


class Languages:
    """Those of one text. Its `main` one is the first of those that we know most of."""

    def __init__(
        self,
        languages: Sequence[Language],
        chosen_rules: tuple[RuleTable, ...],
        others: Sequence[Language] = (),
    ) -> None:
        self.others = others  # They are on too, but the text is not in them.
        self.all = tuple(languages)
        self.chosen_rules = chosen_rules  # A keyboard's, and any more.
        self.main = max(languages, key=lambda own: (own.has_statistics, bool(own.code)))
        self.lexicons = tuple(language.lexicon for language in languages)
        self.clitics = Clitics.of_all([language.clitics for language in languages])
        self._unmodelled = [own.lexicon for own in languages if not own.has_statistics]
        self.is_mixed = self.main.has_statistics and bool(self._unmodelled)

    def rules_for(self, lexicon: Lexicon) -> tuple[RuleTable, ...]:
        """Jargon, word lists and a project's terms go with the main language."""
        owner = next((own for own in self.all if own.lexicon is lexicon), self.main)
        return *owner.rules, *self.chosen_rules

    def is_unmodelled(self, key: str) -> bool:
        """Whether it is a word of a language that the main one's statistics say nothing of."""
        return any(lexicon.spellings(key) for lexicon in self._unmodelled)
