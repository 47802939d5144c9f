"""The features by which a classifier decides whether a real word is a slip for its rival.

The trigram model proposes a rival that fits the place better. These add what that model cannot see:
the project's own phrases, code nearby, and terse style. A change needs a new training.
"""

from itertools import takewhile
from typing import NamedTuple

from jellyfish import metaphone

from wordmend.detectors._tokens import Tokens, Word
from wordmend.detectors.realword._rivals import Rival
from wordmend.languages import Language
from wordmend.lexicon import bare_key
from wordmend.models import STEPS_PER_DECADE, UNKNOWN, Neighbours
from wordmend.project import Project, magnitude
from wordmend.resources import shipped_forest
from wordmend.text import HIDE, WORD, Kind

_REACH = 50

_VERB_REACH = 7
_STRONG_BOND, _FAIR_FIT = STEPS_PER_DECADE, -STEPS_PER_DECADE // 2


class ConfusionFeatures(NamedTuple):
    """What the classifier reads. Fits and rarities are the trigram model's, in its steps."""

    advantage: int
    own_fit: int
    rival_fit: int
    left_gain: int  # Of the rival over the word, from the words before ids alone.
    right_gain: int
    own_listed: int  # How many of its two bigrams the trigram model has.
    rival_listed: int
    own_rarity: int
    rival_rarity: int
    rule_cost: int
    penalty: int
    length: int
    length_change: int
    is_phrase: int
    has_apostrophe: int
    known_before: int
    known_after: int
    opens_sentence: int
    ends_sentence: int
    function_word_before: int
    function_word_after: int
    rarity_before: int
    rarity_after: int
    vowel_follows: int
    capital_follows: int
    is_anagram: int
    shares_initial: int
    sounds_alike: int
    in_prose: int
    code_before: int
    code_after: int
    chunks: int
    suspect_share: int
    project_size: int  # From here on, all is from the project.
    own_uses: int
    rival_lead: int
    code_share: int
    fewer_own_pairs: int
    more_own_pairs: int
    fewer_rival_pairs: int
    more_rival_pairs: int


class Confusion(NamedTuple):
    """One or two known words in a passage, and the rival that fits their place best."""

    start: int
    end: int
    key: str
    rival: Rival
    around: Neighbours


def reads_well(typed: Word, rival: Rival, passage: Tokens, language: Language) -> bool:
    """Whether the word has a reading of its own, however likely its rival is."""
    ids, at, model = passage.ids, typed.place, passage.model
    word = ids[at]
    if typed.key in language.particles:  # Its verb may be out of sight: `turn ids all off`.
        for verb in takewhile(model.start.__ne__, reversed(ids[max(at - _VERB_REACH, 0) : at])):
            if model.gain(UNKNOWN, verb, word) >= _STRONG_BOND:
                return True
    is_usual = model.lists(ids[at - 1], word) and model.lists(word, ids[at + 1])
    fit = model.fit(ids[at - 2], ids[at - 1], (word,), ids[at + 1], ids[at + 2])
    return is_usual and fit > _FAIR_FIT and rival.penalty >= 0  # It is no known confusion.


def confusion_features(confusion: Confusion, tokens: Tokens, project: Project) -> ConfusionFeatures:
    start, end, key, rival, (older, old, after, later) = confusion
    passage, model = tokens.text, tokens.model
    own = model.ids_of(key)
    head, tail = passage[max(start - _REACH, 0) : start], passage[end : end + _REACH]
    left, right = "".join(WORD.findall(head)[-1:]), "".join(WORD.findall(tail)[:1])
    own_pairs, rival_pairs = (
        sorted(map(magnitude, project.uses_beside(phrase, bare_key(left), bare_key(right))))
        for phrase in (key, rival.key)
    )
    own_fit, rival_fit = (model.fit(older, old, ids, after, later) for ids in (own, rival.ids))
    own_left, rival_left = (
        model.fit(older, old, ids, UNKNOWN, UNKNOWN) for ids in (own, rival.ids)
    )
    tally, uses, chunks = project.tally(key), magnitude(project.uses(key)), len(tokens.keys)
    return ConfusionFeatures(
        advantage=rival.advantage,
        own_fit=own_fit,
        rival_fit=rival_fit,
        left_gain=rival_left - own_left,
        right_gain=rival_fit - rival_left - (own_fit - own_left),
        own_listed=model.lists(old, own[0]) + model.lists(own[-1], after),
        rival_listed=model.lists(old, rival.ids[0]) + model.lists(rival.ids[-1], after),
        own_rarity=sum(map(model.unigram, own)),
        rival_rarity=sum(map(model.unigram, rival.ids)),
        rule_cost=rival.rule_cost,
        penalty=rival.penalty,
        length=len(key),
        length_change=len(key) - len(rival.key),
        is_phrase=" " in key or " " in rival.key,
        has_apostrophe="'" in key or "'" in rival.key,
        known_before=(old != UNKNOWN) * (1 + (older != UNKNOWN)),
        known_after=(after != UNKNOWN) * (1 + (later != UNKNOWN)),
        opens_sentence=old == model.start,
        ends_sentence=after == model.end,
        function_word_before=model.is_function_word(old),
        function_word_after=model.is_function_word(after),
        rarity_before=model.unigram(old) if old != UNKNOWN else -1,
        rarity_after=model.unigram(after) if after != UNKNOWN else -1,
        vowel_follows=right.lower().startswith(tuple("aeiou")),
        capital_follows=right[:1].isupper(),
        is_anagram=sorted(key) == sorted(rival.key),
        shares_initial=key[0] == rival.key[0],
        sounds_alike=metaphone(key) == metaphone(rival.key),
        in_prose=tokens.kind is Kind.PROSE,
        code_before=HIDE in "".join(head.split()[-2:]),
        code_after=HIDE in "".join(tail.split()[:2]),
        chunks=magnitude(chunks),
        suspect_share=min(100 * len(tokens.suspects) // chunks, 100),
        project_size=magnitude(project.size) // 10,
        own_uses=uses,
        rival_lead=magnitude(project.uses(rival.key)) - uses,
        code_share=min(100 * tally.uses_as_code // max(tally.uses, 1), 100),
        fewer_own_pairs=own_pairs[0],
        more_own_pairs=own_pairs[1],
        fewer_rival_pairs=rival_pairs[0],
        more_rival_pairs=rival_pairs[1],
    )


def opens_name(features: ConfusionFeatures, is_capitalised: bool) -> bool:
    """As in Marten Bakker."""
    return bool(is_capitalised and features.capital_follows and not features.has_apostrophe)


def confusion_probability(features: ConfusionFeatures, is_capitalised: bool) -> float:
    """0 for a word that opens a name, and for a rival that fits badly itself."""
    if opens_name(features, is_capitalised) or features.rival_fit < 0:
        return 0.0
    return shipped_forest("wrong-words", ConfusionFeatures._fields).probability(features)
