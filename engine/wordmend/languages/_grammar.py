"""What the checks of a sentence ask of a language. The answers here are for one that has none."""

from collections.abc import Mapping, Sequence

from wordmend.lexicon import Form, PartOfSpeech

Keys = frozenset[str]


class Grammar:
    """Classes of small words, tables of pairs, and the forms of a word. All hold keys."""

    articles: Keys = frozenset()  # Those that follow the next word's sound.
    determiners: Keys = frozenset()  # A noun phrase starts with one.
    plural_determiners: Keys = frozenset()
    singular_plurals: Keys = frozenset()  # Plurals that may take a singular verb: `data`.
    prepositions: Keys = frozenset()
    conjunctions: Keys = frozenset()  # Of two words or phrases: `and`.
    clause_openers: Keys = frozenset()  # A subject follows: `because`.
    subjects: Keys = frozenset()  # The pronouns that are never an object, and `you`.
    objects: Keys = frozenset()
    auxiliaries: Keys = frozenset()  # With the modals, in all their forms.
    modals: Keys = frozenset()  # A verb's base form follows: `should`, `doesn't`.
    adverbs: Keys = frozenset()  # Those that come between a subject or a modal and its verb.
    sentence_openers: Keys = frozenset()  # No program is likely to have a method of that name.
    third_person_ending = ""
    infinitive_marker = ""
    infinitive_takers: Keys = frozenset()  # Before them, that marker is no preposition.
    passive_auxiliary = ""
    existential = ""  # A noun follows its verb: `there may be cause`.
    subjunctive_opener = ""
    capital_pronouns: Keys = frozenset()
    own = ""  # Only a possessive stands before it.

    contractions: Mapping[str, str] = {}  # By the rare word that each is without its apostrophe.
    possessives: Mapping[str, str] = {}  # By the contraction that each sounds like.
    apostrophe_cues: Keys = frozenset()  # The keys of those two.
    solid_words: Mapping[str, Keys] = {}  # The first halves, by the second.
    phrasal_verbs: Mapping[str, str] = {}  # By their nouns.
    plural_verbs: Mapping[str, str] = {}  # By their singulars.
    agreeing_verbs: Mapping[str, Mapping[str, str]] = {}  # By the pronoun, and the wrong form.

    @property
    def small_words(self) -> Keys:
        """Those of the closed classes."""
        return frozenset()

    @property
    def place_names(self) -> Mapping[str, Keys]:
        """Of two words: the second ones, by the first."""
        return {}

    def article_before(self, word: str) -> str | None:
        """For a word, an acronym or a number as it is written. None if it can be read two ways."""
        return None

    def can_be(self, key: str, part: PartOfSpeech, *forms: Form) -> bool:
        """Whether it is one of these forms of such a word; by default, any form."""
        return False

    def verb_forms(self, key: str, typed: Form, wanted: Form) -> Sequence[str]:
        """The `wanted` form of each verb of which it is the `typed` form."""
        return ()

    def with_ending(self, key: str, ending: str) -> Sequence[str]:
        """The other words that it becomes with an ending that the sentence model names."""
        return ()
