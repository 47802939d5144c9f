"""Evidence that a word which no list accepts is a word all the same, and need not be reported.

`reason` counts only for a word that the classifier takes for an unlikely typo.
"""

import re
from functools import lru_cache

from wordmend.detectors._context import CheckContext
from wordmend.detectors._occurrence import Occurrence
from wordmend.detectors.nonword._loans import Loans
from wordmend.detectors.nonword._morphology import Morphology, is_abbreviation
from wordmend.detectors.nonword._searches import Searches
from wordmend.detectors.nonword._terms import established_use
from wordmend.lexicon import LARGER_DICTIONARIES, Source, is_shouted, normalize
from wordmend.text import Kind

_IN_USE = 20  # A frequency: once in ten million words.
_NAME_IN_USE, _WELL_KNOWN = 10, 30
_STEADY = 3  # Different companies.
_MANY_TYPOS = 3  # In one passage.
_SMALL_WORD, _LONG_WORD = 4, 9
_SHORTEST_SINGULAR, _LONG_SINGULAR = 5, 7
_LONGEST_ACRONYM = 5
_NAME_LIST_SHARE = 60  # Per cent of capitalised words.
_WORDS_KEPT = 15_000
_YEAR_OR_OTHERS = re.compile(r"(?:1[6-9]|20)\d\d[a-z]?|et")


class Acceptance:
    """A reason is in plain words, and is empty if there is none."""

    def __init__(self, context: CheckContext) -> None:
        self._vocabulary = context.vocabulary
        self._language = context.language
        self._project = context.project
        self._morphology = context.part(Morphology)
        self._searches = context.part(Searches)
        self._others = context.languages.others
        self._loans = context.part(Loans) if context.language.lender else None
        self.is_name = lru_cache(_WORDS_KEPT)(self._is_name)

    def reason(self, occurrence: Occurrence, source: str = "") -> str:
        """`source` is the key of the nearest known word, if a search has found one."""
        key = occurrence.key
        if self._vocabulary.accepts_in_any_case(key):  # Only its case is wrong: `london`.
            return established_use(key, self._project) or (
                self._loans.as_it_is(key) if self._loans else ""
            )
        return (
            established_use(key, self._project)
            or self._steady_use(occurrence)
            or self._regular_form(occurrence, key, source)
            or self._attested(occurrence, key)
            or self._plural(occurrence, key, source)
            or self.proper_name(occurrence)
            or (self._loans.reason(occurrence) if self._loans else "")
        )

    def own_name(self, occurrence: Occurrence, source: str) -> str:
        """A writer who keeps to a name means it, unless the one beside it is well known.

        This holds whatever the classifier says: any invented name is one slip from some surname.
        """
        if not occurrence.text[0].isupper():
            return ""
        key, project, known = occurrence.key, self._project, self._language.attestation(source)
        is_well_known = (
            known.frequency >= _WELL_KNOWN
            or (known.sources & LARGER_DICTIONARIES and len(source) >= _LONG_WORD)
            or not self._language.is_rare_word(source)
        )
        if is_well_known:
            return ""
        twins = (term.spelling.lower() for term in occurrence.in_document.twins)
        if source in twins or project.uses(source) > project.uses(key):
            return ""
        return self._steady_use(occurrence) or established_use(key, project)

    def quotation(self, occurrence: Occurrence) -> str:
        """Two words in a row from another language that is on are no slips."""
        beside = (*occurrence.before[-1:], *occurrence.after[:1])
        unknown = [word for word in map(normalize, beside) if not self._vocabulary.accepts(word)]
        for other in self._others:
            accepts = other.lexicon.accepts
            if accepts(normalize(occurrence.text)) and any(map(accepts, unknown)):
                return f"it is a word of {other.name}"
        return ""

    def other_language(self, occurrence: Occurrence) -> str:
        """For one word of such a language, if it is no likely typo. Nobody quotes a small word."""
        for other in self._others:
            is_small = occurrence.text.islower() and len(occurrence.key) <= _SMALL_WORD
            if not is_small and other.lexicon.accepts(normalize(occurrence.text)):
                return f"it is a word of {other.name}"
        return ""

    def _steady_use(self, occurrence: Occurrence) -> str:
        """It shows nothing amid many typos: a weak speller writes a word the same way each time."""
        if occurrence.in_document.variety < _STEADY:
            return ""
        others = filter(str.islower, occurrence.other_words if occurrence.text.islower() else ())
        is_amid_typos = sum(map(self._looks_like_typo, others)) >= _MANY_TYPOS
        return "" if is_amid_typos else "the document uses it steadily"

    def _looks_like_typo(self, word: str) -> bool:
        other = Occurrence(word)
        sources = self._language.attestation(other.key).sources
        is_known = sources & LARGER_DICTIONARIES or established_use(other.key, self._project)
        return not is_known and bool(self._searches.slip(other))

    def _plural(self, occurrence: Occurrence, key: str, source: str) -> str:
        singular = self._language.singular_of(key) or ""
        may_be_chance = source and len(singular) < _LONG_SINGULAR
        is_word = len(singular) >= _SHORTEST_SINGULAR and (
            established_use(singular, self._project)
            or (not may_be_chance and self._attested(occurrence, singular))
        )
        return f'it is the plural of "{singular}"' if is_word else ""

    def _regular_form(self, occurrence: Occurrence, key: str, source: str) -> str:
        if root := self._morphology.root(key):
            return f'it is formed from "{root}"'
        for induced in self._project.induced_languages:
            if (halves := induced.tisc.split(key)) and not induced.levels.compounds.spaced(key):
                return f"it is a compound of {' and '.join(halves)}"
        if occurrence.kind is Kind.PROSE:
            return ""
        if source and is_abbreviation(key, source):
            return f'it is short for "{source}"'
        pieces = self._morphology.pieces(key)
        return f"it is a compound of {' and '.join(pieces)}" if len(pieces) > 1 else ""

    def _attested(self, occurrence: Occurrence, key: str) -> str:
        frequency, sources, _ = self._language.attestation(key)
        is_capitalised = occurrence.text[0].isupper()
        if self._language.is_software_term(key):
            return "it names a tool, a library or a constant"
        if Source.NAME in sources and is_capitalised:
            return "it names a person or a place"
        # Larger dictionaries hold many a typo as an old word, so someone has to be using it.
        if sources & LARGER_DICTIONARIES and (frequency or len(key) >= _LONG_WORD):
            return "it is in a larger dictionary"
        if frequency >= _IN_USE and (is_capitalised or Source.NAME not in sources):
            return "it is in use on the web"
        if frequency >= _NAME_IN_USE and occurrence.text.istitle():
            return "it is in use on the web"
        return "it is in a larger dictionary" if self._language.is_variant(key) else ""

    def proper_name(self, occurrence: Occurrence) -> str:
        word = normalize(occurrence.text).removesuffix("'s")
        if is_shouted(word.removesuffix("s")):
            is_short = len(word.removesuffix("s")) <= _LONGEST_ACRONYM
            return "it is an acronym" if is_short and occurrence.chunks > 1 else ""
        if not word.istitle():
            return ""
        is_beside_name = (
            occurrence.left.isspace() and any(map(self.is_name, occurrence.before[-1:]))
        ) or (occurrence.right.isspace() and any(map(self.is_name, occurrence.after[:1])))
        is_credited = occurrence.follows_credit and not occurrence.opens_sentence
        is_listed = occurrence.capitalised_share >= _NAME_LIST_SHARE and occurrence.other_suspects
        if not (is_beside_name or is_credited or is_listed or self._is_cited(occurrence)):
            return ""
        # Where nouns have capitals, a slip in a compound often stands as a name does.
        is_slip = any(
            induced.levels.is_nearly_compound(word.lower())
            for induced in self._project.induced_languages
        )
        return "" if is_slip else "it is a person's name"

    def _is_cited(self, occurrence: Occurrence) -> bool:
        """As a surname is: `Mark X`, `X argues`, `X (2019)`, `X et al.`, `Smith and X`."""
        language, after = self._language, "".join(occurrence.after[:1])
        if after in language.verbs_of_saying or _YEAR_OR_OTHERS.fullmatch(after):
            return language.has_statistics
        if occurrence.opens_sentence:
            return False
        before = "".join(occurrence.before[-1:])
        if before.istitle() and before in language.lexicon.spellings(before.lower()):
            return language.has_statistics  # A first name that is also a word.
        return any(
            len(side) == 2 and side[0] in language.joiners_of_names and self.is_name(side[1])
            for side in (occurrence.before[::-1], occurrence.after)
        )

    def _is_name(self, word: str) -> bool:
        """Capitalised, and no ordinary word: Ada, Lovelace, J, Dr."""
        is_pronoun = word.partition("'")[0] == "I"
        is_initial = len(word) == 1 and word != "A"
        if self._language.customs.capitalises_nouns and self._vocabulary.accepts(normalize(word)):
            return False
        return (
            word[0].isupper()
            and not (is_pronoun or is_shouted(word))
            and (is_initial or not self._vocabulary.accepts(normalize(word).lower()))
        )
