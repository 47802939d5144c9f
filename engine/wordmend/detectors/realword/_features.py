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
from wordmend.models import UNKNOWN, Neighbours
from wordmend.project import Project, magnitude
from wordmend.text import HIDE, WORD, Kind

_REACH = 50
_VERB_REACH = 7


class ConfusionFeatures(NamedTuple):
    """What the classifier reads. Fits and rarities are the trigram model's, in its steps."""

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
    suspect_share: int
    opens_name: int  # As in Marten Bakker.
    verb_bond: int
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
    verb_bond: int = 0


def verb_bond(typed: Word, passage: Tokens, language: Language) -> int:
    """How well a particle goes with a verb that is out of a trigram's sight: `turn it all off`."""
    if typed.key not in language.particles:
        return 0
    ids, at, model = passage.ids, typed.place, passage.model
    verbs = takewhile(model.start.__ne__, reversed(ids[max(at - _VERB_REACH, 0) : at]))
    return max([0, *(model.gain(UNKNOWN, verb, ids[at]) for verb in verbs)])


def confusion_features(confusion: Confusion, tokens: Tokens, project: Project) -> ConfusionFeatures:
    start, end, key, rival, (older, old, after, later), bond = confusion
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
    tally, uses = project.tally(key), magnitude(project.uses(key))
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
        suspect_share=min(100 * len(tokens.suspects) // len(tokens.keys), 100),
        opens_name=passage[start].isupper() and right[:1].isupper() and "'" not in key + rival.key,
        verb_bond=bond,
        project_size=magnitude(project.size) // 10,
        own_uses=uses,
        rival_lead=magnitude(project.uses(rival.key)) - uses,
        code_share=min(100 * tally.uses_as_code // max(tally.uses, 1), 100),
        fewer_own_pairs=own_pairs[0],
        more_own_pairs=own_pairs[1],
        fewer_rival_pairs=rival_pairs[0],
        more_rival_pairs=rival_pairs[1],
    )
