"""Turns an occurrence of a suspect word into the numbers that the typo classifier reads.

A change here needs the classifier to be trained again; see training/README.md.
"""

from typing import NamedTuple

from jellyfish import damerau_levenshtein_distance, metaphone

from wordmend.automata import shared_length
from wordmend.correction import is_irregular_form
from wordmend.detectors._context import CheckContext
from wordmend.detectors._occurrence import Occurrence
from wordmend.detectors.nonword._acceptance import Acceptance
from wordmend.detectors.nonword._morphology import Morphology, is_abbreviation
from wordmend.detectors.nonword._slips import Slip
from wordmend.detectors.nonword._terms import established_use
from wordmend.induction import DEPENDENCY, cuts
from wordmend.lexicon import (
    LARGER_DICTIONARIES,
    Source,
    bare_key,
    is_shouted,
    normalize,
    without_accents,
)
from wordmend.models import by_neighbours
from wordmend.project import magnitude
from wordmend.text import HYPHENS, Kind

_NO_MARGIN, _NO_COST = -999, 2500  # For a word that has no source within reach.
_CLOSE_MARGIN = 200
_SHORTEST_HALF = 2  # With one letter, `publick` would be a compound.
_DICTIONARIES = (Source.OBSCURE_WORD, Source.RARE_WORD, Source.WORD)


class Shape(NamedTuple):
    """The word by itself."""

    length: int
    is_capitalised: int
    is_shouted: int
    has_odd_case: int
    has_apostrophe: int
    has_accent: int
    mean_letter_cost: int
    worst_letter_cost: int
    has_statistics: int


class Nearness(NamedTuple):
    """The word beside its source."""

    margin: int = _NO_MARGIN
    rule_cost: int = _NO_COST
    cost_per_letter: int = _NO_COST
    source_prior: int = _NO_COST
    lead: int = 0
    distance: int = 9
    length_change: int = 0
    is_anagram: int = 0
    differs_in_doubling: int = 0
    differs_in_vowels: int = 0
    differs_in_case: int = 0
    differs_in_accents: int = 0
    shared_start: int = 0
    shared_end: int = 0
    sounds_alike: int = 0
    letter_cost_gap: int = 0
    is_abbreviation: int = 0
    source_is_phrase: int = 0
    source_is_name: int = 0
    source_is_jargon: int = 0
    source_is_listed: int = 0  # By the user, or as a dependency.
    source_is_root: int = 0
    has_other_root: int = 0  # `muxed` is `mux` with an ending, and `mixed` is not.
    source_is_irregular: int = 0
    source_is_rare: int = 0  # No lexicon accepts it, and the project has not made it its own.


class Standing(NamedTuple):
    """How the word is attested outside our dictionaries, and whether it is regularly formed."""

    frequency: int
    source_frequency: int
    frequency_gap: int
    dictionary_rank: int
    is_scientific: int
    is_known_name: int
    is_software_term: int
    frequency_abroad: int
    affix_letters: int
    root_frequency: int
    shortest_piece: int
    is_supported: int  # Whether `Acceptance` has a reason for it, wherever it stands.


class Use(NamedTuple):
    """How the project uses the word and its source. Counts are on the scale of `magnitude`."""

    project_size: int
    is_induced: int
    uses: int
    files: int
    variety: int
    code_share: int
    capitalised_share: int
    project_standing: int
    source_uses: int
    source_lead: int
    expected_source_lead: int
    is_coined: int  # It is widely used, and so are two halves of it: `addoption`.


class OwnText(NamedTuple):
    """How the document uses the word and its source, if no lexicon has that either."""

    document_uses: int
    document_variety: int
    twin_uses: int
    twin_lead: int


class Place(NamedTuple):
    """This occurrence."""

    in_prose: int
    in_string: int
    in_definition: int
    in_name: int
    opens_sentence: int
    follows_credit: int
    capitalised_neighbours: int
    names_beside: int
    stands_as_name: int
    capitalised_passage: int
    chunks: int
    other_suspects: int
    suspect_share: int
    is_hyphenated: int
    is_quoted: int
    touches_mark: int
    known_neighbours: int
    source_fit: int
    margin_in_context: int  # Of whichever candidate is best once the neighbours have their say.
    source_pairs: int
    own_pairs: int
    levels_agree: int
    terms_beside: int  # Other suspects that a larger dictionary has, as in a specialist's text.
    term_share: int
    is_spoken: int
    amid_code: int


FEATURES = tuple(
    name for group in (Shape, Nearness, Standing, Use, OwnText, Place) for name in group._fields
)


class FeatureExtractor:
    """For one context. What depends on the word alone is worked out once."""

    def __init__(self, context: CheckContext) -> None:
        self._vocabulary = context.vocabulary
        self._language = context.language
        self._project = context.project
        self._morphology = context.part(Morphology)
        self._acceptance = context.part(Acceptance)
        self._model = context.trigrams
        self._of_word = context.project.derived(self._features_of_word)

    def features(self, occurrence: Occurrence, slip: Slip | None) -> tuple[int, ...]:
        """In the order of `FEATURES`."""
        of_word = self._of_word(occurrence.text, slip)
        return of_word + _own_text(occurrence, slip) + self._place(occurrence, slip)

    def _features_of_word(self, typed: str, slip: Slip | None) -> tuple[int, ...]:
        key, source = bare_key(typed), slip.source.key if slip else ""
        return (
            *self._shape(normalize(typed), key),
            *(self._nearness(key, slip) if slip else Nearness()),
            *self._standing(typed, key, source),
            *self._use(key, source),
        )

    def _shape(self, typed: str, key: str) -> Shape:
        costs, shouted = self._language.letter_costs(key), is_shouted(typed)
        return Shape(
            length=len(key),
            is_capitalised=typed[0].isupper() and not shouted,
            is_shouted=shouted,
            has_odd_case=not shouted and typed[1:] != typed[1:].lower(),
            has_apostrophe="'" in typed,
            has_accent=not key.isascii(),
            mean_letter_cost=10 * sum(costs) // len(costs),
            worst_letter_cost=max(costs),
            has_statistics=self._language.has_statistics,
        )

    def _nearness(self, key: str, slip: Slip) -> Nearness:
        found, source = slip.source, bare_key(slip.source.key)
        differs = source != key
        return Nearness(
            margin=slip.margin,
            rule_cost=found.cost - found.prior,
            cost_per_letter=(found.cost - found.prior) // len(key),
            source_prior=found.prior,
            lead=slip.lead,
            distance=damerau_levenshtein_distance(key, source),
            length_change=len(key) - len(source),
            is_anagram=differs and sorted(key) == sorted(source),
            differs_in_doubling=differs and undoubled(key) == undoubled(source),
            differs_in_vowels=differs and consonants(key) == consonants(source),
            differs_in_case=not differs,
            differs_in_accents=differs and without_accents(key) == without_accents(source),
            shared_start=shared_length(key, source),
            shared_end=shared_length(key[::-1], source[::-1]),
            sounds_alike=metaphone(key) == metaphone(source),
            letter_cost_gap=sum(self._language.letter_costs(key))
            - sum(self._language.letter_costs(source)),
            is_abbreviation=is_abbreviation(key, source),
            source_is_phrase=" " in source,
            source_is_name=not found.entry.islower(),
            source_is_jargon=not self._vocabulary.is_language(found.key.partition(" ")[0]),
            source_is_listed=self._vocabulary.is_listed_by_user(source)
            or self._project.tally(source).standing == DEPENDENCY,
            source_is_root=self._morphology.root(key) == source,
            has_other_root=self._morphology.has_other_root(key, source),
            source_is_irregular=is_irregular_form(found),
            source_is_rare=not self._vocabulary.accepts_in_any_case(source.partition(" ")[0])
            and not established_use(source, self._project),
        )

    def _standing(self, typed: str, key: str, source: str) -> Standing:
        frequency, sources, abroad = self._language.attestation(key)
        root, pieces = self._morphology.root(key), self._morphology.pieces(key)
        source_frequency = min(
            self._language.attestation(word).frequency for word in source.split(" ")
        )
        return Standing(
            frequency=frequency,
            source_frequency=source_frequency,
            frequency_gap=source_frequency - frequency,
            dictionary_rank=max(
                (
                    rank
                    for rank, source_list in enumerate(_DICTIONARIES, 1)
                    if source_list in sources
                ),
                default=0,
            ),
            is_scientific=Source.SCIENCE in sources,
            is_known_name=Source.NAME in sources,
            is_software_term=Source.SOFTWARE in sources,
            frequency_abroad=max((other for _, other in abroad), default=0),
            affix_letters=len(key) - len(root) if root else 0,
            root_frequency=self._language.attestation(root).frequency if root else -1,
            shortest_piece=min(map(len, pieces)) if len(pieces) > 1 else 0,
            is_supported=bool(self._acceptance.reason(Occurrence(typed))),
        )

    def _use(self, key: str, source: str) -> Use:
        project = self._project
        tally, is_other = project.tally(key), bool(source) and source != key
        uses, source_uses = magnitude(tally.uses), magnitude(is_other * project.uses(source))
        return Use(
            project_size=magnitude(project.size) // 10,  # Coarse, or it would name the project.
            is_induced=bool(project.induced_languages),
            uses=uses,
            files=magnitude(tally.files),
            variety=magnitude(tally.variety),
            code_share=min(100 * tally.uses_as_code // max(tally.uses, 1), 100),
            capitalised_share=100 * tally.uses_capitalised // max(tally.uses, 1),
            project_standing=tally.standing,
            source_uses=source_uses,
            source_lead=source_uses - uses,
            expected_source_lead=magnitude(is_other * project.expected_uses(source)) - uses,
            is_coined=project.is_widely_used(key)
            and any(all(map(project.is_widely_used, pair)) for pair in cuts(key, _SHORTEST_HALF)),
        )

    def _place(self, occurrence: Occurrence, slip: Slip | None) -> Place:
        key, beside = occurrence.key, (*occurrence.before[-1:], *occurrence.after[:1])
        before, after = (
            [bare_key(word) for word in side] for side in (occurrence.before, occurrence.after)
        )
        left, right = "".join(before[-1:]), "".join(after[:1])
        older, old, following, later = occurrence.around
        fit = source_pairs = agree = 0
        margin = _NO_MARGIN
        if slip:
            source = slip.source.key
            ids = self._model.ids_of(source)
            fit = self._model.fit(older, old, ids, following, later)
            best = by_neighbours([slip.source, *slip.others], occurrence.around, self._model)[0]
            margin = slip.margin + slip.source.cost - best.cost
            source_pairs = sum(map(magnitude, self._project.uses_beside(source, left, right)))
            # TISC's search is slow, so it is asked only in close cases.
            if (
                not occurrence.in_name
                and abs(slip.margin) < _CLOSE_MARGIN
                and self._project.uses(key) < 3
            ):
                agree = source in (
                    induced.tisc.agreed_correction(key, before, after, source)
                    for induced in self._project.corpora
                )
        terms = sum(map(self._is_term, occurrence.other_words))
        return Place(
            in_prose=occurrence.kind is Kind.PROSE,
            in_string=occurrence.kind is Kind.STRING,
            in_definition=occurrence.kind is Kind.NAME,
            in_name=occurrence.in_name,
            opens_sentence=occurrence.opens_sentence,
            follows_credit=occurrence.follows_credit,
            capitalised_neighbours=sum(word[0].isupper() for word in beside),
            names_beside=sum(map(self._acceptance.is_name, beside)),
            stands_as_name=bool(self._acceptance.proper_name(occurrence)),
            capitalised_passage=occurrence.capitalised_share,
            chunks=magnitude(occurrence.chunks),
            other_suspects=min(occurrence.other_suspects, 10),
            suspect_share=min(100 * occurrence.other_suspects // occurrence.chunks, 100),
            is_hyphenated=any(
                mark and mark in HYPHENS for mark in (occurrence.left, occurrence.right)
            ),
            is_quoted=occurrence.is_quoted,
            touches_mark=bool(occurrence.left.strip()) + (occurrence.right.strip() not in ",."),
            known_neighbours=(old >= 0) + (following >= 0),
            source_fit=fit,
            margin_in_context=margin,
            source_pairs=source_pairs,
            own_pairs=sum(map(magnitude, self._project.uses_beside(key, left, right))),
            levels_agree=agree,
            terms_beside=terms,
            term_share=min(100 * terms // occurrence.chunks, 100),
            is_spoken=occurrence.is_spoken,
            amid_code=occurrence.amid_code,
        )

    def _is_term(self, word: str) -> bool:
        sources = self._language.attestation(bare_key(word)).sources
        return bool(sources & LARGER_DICTIONARIES) and Source.SOFTWARE not in sources


def _own_text(occurrence: Occurrence, slip: Slip | None) -> OwnText:
    uses, variety, twins = occurrence.in_document
    source = bare_key(slip.source.key) if slip and twins else ""
    twin_uses = next((term.uses for term in twins if term.spelling.lower() == source), 0)
    return OwnText(uses, variety, twin_uses, twin_uses // uses)


def undoubled(key: str) -> list[str]:
    return [letter for at, letter in enumerate(key) if key[at - 1 : at] != letter]


def consonants(key: str) -> list[str]:
    return [letter for letter in key if letter not in "aeiouy"]


# wordmend:ignore addoption publick
