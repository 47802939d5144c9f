"""Decides whether a real word is a slip for its rival: `better then`.

The trigram model proposes a rival that fits the place better. A learned model then weighs that
against what the trigram model cannot see: the project's own phrases, code nearby, and terse style.
"""

from itertools import takewhile
from typing import NamedTuple

from jellyfish import metaphone

from wordmend.checking._evidence import magnitude
from wordmend.checking._forest import shipped_forest
from wordmend.checking._project import Corpora
from wordmend.context import STEPS_PER_DECADE, UNKNOWN, Neighbours, Rival, TrigramModel
from wordmend.lexicon import bare_key
from wordmend.text import HIDE, WORD, Kind

LIKELY_WRONG_WORD = 0.45
_REACH = 50

_PARTICLES = frozenset({"off", "out", "up", "down", "over", "away", "back"})
_VERB_REACH = 7
_STRONG_BOND, _FAIR_FIT = STEPS_PER_DECADE, -STEPS_PER_DECADE // 2


class RivalEvidence(NamedTuple):
    """What the model reads. Fits and rarities are the trigram model's, in its steps."""

    advantage: int
    own_fit: int
    rival_fit: int
    left_gain: int  # Of the rival over the word, from the words before it alone.
    right_gain: int
    own_listed: int  # How many of its two bigrams the trigram model has.
    rival_listed: int
    own_rarity: int
    rival_rarity: int
    rule_cost: int
    doubt: int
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


class Contest(NamedTuple):
    """One or two known words in a passage, and the rival that fits their place best."""

    start: int
    end: int
    key: str
    rival: Rival
    around: Neighbours


def reads_well(key: str, rival: Rival, ids: list[int], at: int, model: TrigramModel) -> bool:
    """Whether the word at `ids[at]` has a reading of its own, however likely its rival is."""
    word = ids[at]
    if (
        key in _PARTICLES
    ):  # Its verb can stand far back, out of a trigram's sight: `turn it all off`.
        for verb in takewhile(model.start.__ne__, reversed(ids[max(at - _VERB_REACH, 0) : at])):
            if model.gain(UNKNOWN, verb, word) >= _STRONG_BOND:
                return True
    is_usual = model.lists(ids[at - 1], word) and model.lists(word, ids[at + 1])
    fit = model.fit(ids[at - 2], ids[at - 1], (word,), ids[at + 1], ids[at + 2])
    return is_usual and fit > _FAIR_FIT and rival.doubt >= 0  # It is no known confusion.


def rival_evidence(
    contest: Contest, passage: str, kind: Kind, suspects: int, corpora: Corpora, model: TrigramModel
) -> RivalEvidence:
    start, end, key, rival, (older, old, after, later) = contest
    own = tuple(map(model.id_of, key.split(" ")))
    head, tail = passage[max(start - _REACH, 0) : start], passage[end : end + _REACH]
    left, right = "".join(WORD.findall(head)[-1:]), "".join(WORD.findall(tail)[:1])
    own_pairs, rival_pairs = (
        sorted(map(magnitude, corpora.uses_beside(it, bare_key(left), bare_key(right))))
        for it in (key, rival.key)
    )
    own_fit, rival_fit = (model.fit(older, old, it, after, later) for it in (own, rival.ids))
    own_left, rival_left = (model.fit(older, old, it, UNKNOWN, UNKNOWN) for it in (own, rival.ids))
    tally, uses, chunks = corpora.tally(key), magnitude(corpora.uses(key)), len(passage.split())
    return RivalEvidence(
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
        doubt=rival.doubt,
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
        in_prose=kind is Kind.PROSE,
        code_before=HIDE in "".join(head.split()[-2:]),
        code_after=HIDE in "".join(tail.split()[:2]),
        chunks=magnitude(chunks),
        suspect_share=min(100 * suspects // chunks, 100),
        project_size=magnitude(corpora.size) // 10,
        own_uses=uses,
        rival_lead=magnitude(corpora.uses(rival.key)) - uses,
        code_share=min(100 * tally.uses_as_code // max(tally.uses, 1), 100),
        fewer_own_pairs=own_pairs[0],
        more_own_pairs=own_pairs[1],
        fewer_rival_pairs=rival_pairs[0],
        more_rival_pairs=rival_pairs[1],
    )


def opens_name(evidence: RivalEvidence, is_capitalised: bool) -> bool:
    """As in Marten Bakker."""
    return bool(is_capitalised and evidence.capital_follows and not evidence.has_apostrophe)


def wrong_word_probability(evidence: RivalEvidence, is_capitalised: bool) -> float:
    """0 for a word that opens a name, and for a rival that fits badly itself."""
    if opens_name(evidence, is_capitalised) or evidence.rival_fit < 0:
        return 0.0
    return shipped_forest("wrong-words", RivalEvidence._fields).probability(evidence)
