"""English's small words, and the pairs that the rules for a sentence know; model-labelled."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property

from wordmend.languages._grammar import Grammar, Keys
from wordmend.languages.english import _articles, _endings
from wordmend.lexicon import Form, PartOfSpeech
from wordmend.resources import shipped_inflections, shipped_text

# Each is one word. Its halves are words too, but hardly ever stand side by side.
_SOLID = """
    my|self your|self him|self her|self it|self one|self our|selves your|selves them|selves
    with|out through|out where|as where|by there|by there|fore more|over further|more mean|while
    be|cause in|stead some|what some|how some|where any|where every|where else|where no|where
    other|wise like|wise straight|forward none|theless after|wards hence|forth not|withstanding
"""
# The noun is one word, and the verb two.
_PHRASAL = """
    back|up break|down build|up check|out clean|up fall|back follow|up hand|off lay|out lock|down
    log|in log|on log|out log|off look|up make|up opt|out pick|up roll|back roll|out set|up
    shut|down sign|in sign|out sign|up slow|down speed|up start|up take|over tear|down wake|up
    warm|up work|around work|out
"""
_PHRASAL_VERBS = {verb.replace("|", ""): verb.replace("|", " ") for verb in _PHRASAL.split()}
_POSSESSIVES = {"it's": "its", "you're": "your", "they're": "their", "who's": "whose"}
_THIRD_PERSON = {"don't": "doesn't", "have": "has", "haven't": "hasn't", "are": "is"}
_OTHER_PERSONS = {"doesn't": "don't", "does": "do", "has": "have", "hasn't": "haven't"}
_PLURAL = {"is": "are", "isn't": "aren't", "was": "were", "wasn't": "weren't"}
_MODALS = """
    can cannot can't could couldn't may might must mustn't shall should shouldn't will won't would
    wouldn't don't doesn't didn't
"""


def _keys(words: str) -> Keys:
    return frozenset(words.split())


def _without_apostrophes(words: str) -> dict[str, str]:
    return {word.replace("'", ""): word for word in words.split()}


def _grouped(pairs: Iterable[Sequence[str]]) -> dict[str, Keys]:
    groups = defaultdict(set)
    for key, member in pairs:
        groups[key].add(member)
    return {key: frozenset(members) for key, members in groups.items()}


class EnglishGrammar(Grammar):
    """It is the same in every dialect."""

    articles = _keys("a an")
    determiners = _keys(
        "a an the this these those my your his her its our their any some each every all another no"
    )
    plural_determiners = _keys("the these those our your their my his her its both all some many")
    singular_plurals = _keys("data media agenda means statistics politics ethics semantics odds")
    prepositions = _keys("""
        about above across after against along among around as at before below between by during
        for from in inside instead into of off on onto out outside over per through to under until
        up upon via with within without
    """)
    conjunctions = _keys("and or nor than")
    clause_openers = _keys("""
        although because but how if now once since so that then though unless when whenever where
        whereas whether which while why what
    """)
    subjects = _keys("he she we they you")
    objects = _keys("it me him us them everything something anything")
    modals = _keys(_MODALS)
    auxiliaries = modals | _keys("""
        am is are was were be been isn't aren't wasn't weren't has have had hasn't haven't hadn't
        do does did
    """)
    adverbs = _keys("not also always just never only really simply still even often actually")
    sentence_openers = _keys("""
        although because but he her here his however i its it's my our otherwise please she since
        so the their then there therefore these they this those thus we you your
    """)
    third_person_ending = "s"
    infinitive_marker = "to"
    infinitive_takers = _keys("""
        able attempt attempts fail failed fails has have how need needs order possible tries try
        trying unable want wants
    """)
    passive_auxiliary = "be"
    existential = "there"
    subjunctive_opener = "that"
    capital_pronouns = _keys("i")
    own = "own"

    contractions = _without_apostrophes("can't won't she's he's")
    possessives = _POSSESSIVES
    apostrophe_cues = frozenset((*contractions, *possessives))
    solid_words = _grouped(word.split("|")[::-1] for word in _SOLID.split())
    phrasal_verbs = _PHRASAL_VERBS
    plural_verbs = _OTHER_PERSONS | _PLURAL
    agreeing_verbs = dict.fromkeys(("he", "she", "it"), _THIRD_PERSON) | dict.fromkeys(
        ("we", "they", "you"), plural_verbs
    )

    @cached_property
    def small_words(self) -> Keys:
        classes = (self.determiners, self.prepositions, self.conjunctions, self.clause_openers)
        return self.auxiliaries.union(*classes, self.subjects, self.objects, self.adverbs)

    @cached_property
    def place_names(self) -> Mapping[str, Keys]:
        return _grouped(map(str.split, shipped_text("places.txt").lower().splitlines()))

    def article_before(self, word: str) -> str | None:
        return _articles.article_before(word)

    def can_be(self, key: str, part: PartOfSpeech, *forms: Form) -> bool:
        return any(
            own.part is part and (not forms or any(key in own.spellings(form) for form in forms))
            for own in shipped_inflections().of(key)
        )

    def verb_forms(self, key: str, typed: Form, wanted: Form) -> Sequence[str]:
        verbs = (own for own in shipped_inflections().of(key) if own.part is PartOfSpeech.VERB)
        return [
            form for own in verbs if key in own.spellings(typed) for form in own.spellings(wanted)
        ]

    def with_ending(self, key: str, ending: str) -> Sequence[str]:
        return _endings.with_ending(key, ending)
