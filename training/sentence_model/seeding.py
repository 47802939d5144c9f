"""Writes slips into clean sentences, of the kinds and in the proportions of real ones."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from random import Random

from errors import mistyped
from history import is_english
from samples import lone_context
from sentence_model.tags import DELETE, INSERTED, REPLACED, Slip, Tagged, plain, tag_for
from wordmend.correction import COST_UNIT
from wordmend.detectors.realword import ConfusionFinder
from wordmend.languages.english import with_ending
from wordmend.lexicon import restyle
from wordmend.models import STEPS_PER_DECADE, UNKNOWN
from wordmend.models.tagger import Words

# Of all seeded slips. These are about the shares of the real ones that no rule finds.
SHARES = {"missing": 0.29, "extra": 0.14, "ending": 0.24, "lookalike": 0.19, "attested": 0.14}
# Slips a word; each sentence draws one. Real text has far fewer, which the trees make up for.
DENSITIES = (0.0, 0.06, 0.1, 0.12, 0.15)

_ENDING_WEIGHTS = {
    "base": 1, "with_s": 0.6, "past": 0.1, "participle": 0.2, "gerund": 0.1, "adverb": 0.3,
    "adjective": 0.8, "possessive": 0.1, "no_apostrophe": 1,
}  # fmt: skip
# A writer who changes one of these for another may leave both.
_ALTERNATIVES = [
    group.split()
    for group in (
        "a an the this that its their any some all our your",
        "to of in on at for with by from as into",
        "is are be was has have will can would may do does",
        "it we you they this there that which",
        "and or but if that as when so then",
    )
]
_LIKELIEST = 5.0  # No word is spoiled more than this many times as often as the average one.
_APART = 3  # Words between two slips.
_NON_WORDS = 0.003  # They are other checks' business, but must not upset the tagger.
_TYPED_WORDS = 15_000

_Weights = dict[str, dict[str, float]]  # By the word that is meant, and then by what is typed.


class Seeder:
    """`real` are slips that people made. They set how often each small word is involved."""

    def __init__(self, clean: Sequence[Words], real: Iterable[Slip]) -> None:
        self._model = lone_context().trigrams
        counts = Counter(word.lower() for words in clean for word in words if word[0].isalpha())
        pairs = Counter((slip.typed, slip.meant) for slip in real)
        self._extra = {word: 0.5 + pairs[word, ""] for word in (*REPLACED, "an")}
        kinds = {
            "missing": _missing(pairs, counts),
            "ending": _endings(counts),
            "lookalike": self._lookalikes(counts),
            "attested": _attested(pairs, counts),
        }
        self._ways: _Weights = defaultdict(lambda: defaultdict(float))
        for kind, weights in kinds.items():
            mass = sum(counts[meant] * sum(own.values()) for meant, own in weights.items())
            for meant, own in weights.items():
                for typed, weight in own.items():
                    self._ways[meant][typed] += weight * SHARES[kind] * counts.total() / mass
        self._rates = {key: min(sum(own.values()), _LIKELIEST) for key, own in self._ways.items()}

    def seeded(self, words: Words, chance: Random) -> Tagged:
        density, typed, slips = chance.choice(DENSITIES), list[str](), list[Slip]()
        for at, word in enumerate(words):
            key, draw = word.lower(), chance.random()
            is_free = not slips or len(typed) >= slips[-1].word + _APART
            is_plain = word.islower() or (at == 0 and word.istitle())
            if is_free and at and (draw := draw - density * SHARES["extra"]) < 0:
                if words[at - 1] != "-" != word and (extra := self._extra_word(words, at, chance)):
                    slips.append(Slip(len(typed), DELETE, extra, ""))
                    typed.append(extra)
            elif is_free and is_plain and draw < density * self._rates.get(key, 0):
                ways = self._ways[key]
                [wrong] = chance.choices(list(ways), list(ways.values()))
                if _may_be_spoiled(words, at, wrong) and (tag := tag_for(wrong, key)):
                    slips.append(Slip(len(typed), tag, wrong, key))
                    typed += [restyle(wrong, word)] if wrong else []
                    continue
            elif draw > 1 - _NON_WORDS and word.isalpha() and len(word) > 4 and is_plain:
                word = word if is_english(typo := mistyped(key, chance)) else typo
            typed.append(word)
        return Tagged(tuple(typed), tuple(slips))

    def _extra_word(self, words: Words, at: int, chance: Random) -> str | None:
        """One that a change of mind could have left before the word at `at`."""
        before, after, way = words[at - 1].lower(), words[at].lower(), chance.random()
        if way < 0.25:
            nearby = (words[near].lower() for near in (at - 2, at + 1) if 0 <= near < len(words))
            options = [word for word in nearby if word in self._extra]
        elif way < 0.5:
            groups = (group for group in _ALTERNATIVES if before in group or after in group)
            options = [word for group in groups for word in group if word in self._extra]
        else:
            options = []
        options = options or list(self._extra)
        drawn = chance.choices(options, [self._extra[word] for word in options], k=3)
        left, right, gain = self._model.id_of(before), self._model.id_of(after), self._model.gain

        def fit(word: str) -> int:
            own = self._model.id_of(word)
            return max(gain(UNKNOWN, left, own), gain(UNKNOWN, own, right))

        extra = max(drawn, key=fit)
        return None if extra in (before, after) else extra

    def _lookalikes(self, counts: Counter[str]) -> _Weights:
        """The reverse of the search that will have to supply the fix."""
        finder = lone_context().part(ConfusionFinder)
        weights: _Weights = defaultdict(dict)
        for typed in filter(is_english, self._model.commonest(_TYPED_WORDS)):
            decades = self._model.unigram(self._model.id_of(typed)) / STEPS_PER_DECADE
            for meant, rule_cost, penalty in finder.rivals_of(typed):
                if len(typed) > 1 and counts[meant] and penalty <= 0 and tag_for(typed, meant):
                    cost = 0.35 * rule_cost / COST_UNIT + 0.35 * decades + 0.5 * (penalty == 0)
                    weights[meant][typed] = 10**-cost / counts[meant] ** 0.5
        return weights


def _missing(pairs: Counter[tuple[str, str]], counts: Counter[str]) -> _Weights:
    present = filter(counts.__contains__, (*INSERTED, "an"))
    return {word: {"": (pairs["", word] + 8) ** 0.8 / counts[word]} for word in present}


def _attested(pairs: Counter[tuple[str, str]], counts: Counter[str]) -> _Weights:
    weights: _Weights = defaultdict(dict)
    for (typed, meant), count in pairs.items():
        if typed and meant and counts[meant]:
            weights[meant][typed] = count / math.pow(counts[meant] + 50, 0.85)
    return weights


def _endings(counts: Counter[str]) -> _Weights:
    return {meant: ways for meant in counts if (ways := dict(_other_forms(meant, counts)))}


def _other_forms(meant: str, counts: Counter[str]) -> Iterator[tuple[str, float]]:
    if plain(meant) in REPLACED:
        return
    for ending, weight in reversed(_ENDING_WEIGHTS.items()):
        for typed in with_ending(meant, ending):
            # A form that nobody writes is too easy to see: `informations`.
            usualness = min(1, 0.1 + (counts[typed] / counts[meant]) ** 0.4)
            if tag_for(typed, meant):
                yield typed, weight * usualness


def _may_be_spoiled(words: Words, at: int, wrong: str) -> bool:
    is_in_compound = "-" in words[max(at - 1, 0) : at + 2]
    return not is_in_compound and (bool(wrong) or 0 < at < len(words) - 1)


# wordmend:ignore informations
