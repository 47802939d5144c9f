"""Fits a logistic regression for each pair of lookalike words, to the manuals of a language.

The manuals are taken to be right, so each use of a word is an example against it being a slip for
the other, and each use of the other is one for it. The odds of such a slip are then an assumption.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator
from pathlib import Path
from random import Random
from typing import NamedTuple

import numpy
from numpy.typing import NDArray
from scipy import optimize, sparse, special

from abroad.sources import dictionary_of, engine_with, paragraphs
from abroad.word_classes import word_classes
from rewriting import some
from wordmend.detectors import CheckContext
from wordmend.lexicon import without_accents
from wordmend.models import CLASS, ENDING, WEIGHT_UNIT, Lookalike, cues_at
from wordmend.text import Kind

# How often a writer types the other word.
COMMON_SLIP, LOST_ACCENT, RARE_SLIP = 1 / 20, 1 / 50, 1 / 200

_FEWEST_USES, _MOST_USES = 60, 25_000  # Of the word that is meant.
# The manuals say too little of where a rare word may stand. So places of any word make up its uses
# to this share of its rival's, and it is doubted only where that rival is known to stand.
_ANY_PLACES, _ANY_SHARE = 6000, 0.04
_FEWEST_CUES, _LEAST_WEIGHT = 4, 0.12
# The next word on each side says most, and a cue of several words is the likeliest to be chance.
_PENALTY, _PENALTIES = 1.0, {"": 0.01, "b": 0.15, "c": 0.3, "B": 0.15, "C": 0.3}
_SLIP_IN_MANUAL = 0.85  # A use that a first fit is so sure of is left out.

Place = tuple[str, int, int]
Floats = NDArray[numpy.float64]


class Sample(NamedTuple):
    """The cues of some of a word's uses, and how many uses there are in all."""

    rows: list[list[str]]
    uses: int


class Uses(NamedTuple):
    """Where the words of the manuals stand, by their keys."""

    places: dict[str, list[Place]]
    context: CheckContext

    def of(self, word: str, rival: str) -> list[Place]:
        """For an ending, of every word that is another word with the rival ending."""
        if not word.startswith(ENDING):
            return self.places.get(word, [])
        accepts = self.context.vocabulary.accepts
        return [
            place
            for key, places in self.places.items()
            if key.endswith(word[1:]) and accepts(key.removesuffix(word[1:]) + rival[1:])
            for place in places
        ]


def lookalikes_text(code: str, work: Path) -> str:
    uses, chance = _uses(code, work), Random(code)
    every = [place for places in uses.places.values() for place in places]
    numbered = word_classes(list(dict.fromkeys(text for text, *_ in every)))
    classes = {word: str(number) for word, number in numbered.items()}
    lines = [
        f"{CLASS}\t{own}\t{' '.join(sorted(word for word in numbered if numbered[word] == own))}"
        for own in sorted(set(numbered.values()))
    ]

    def sampled(places: list[Place], most: int = _MOST_USES) -> Sample:
        return Sample(
            [cues_at(*place, classes) for place in some(places, most, chance)], len(places)
        )

    anywhere = sampled(every, _ANY_PLACES).rows
    for pair, rate in sorted(dict(_pairs(uses)).items()):
        meant, typed = uses.of(pair.meant, pair.typed), uses.of(pair.typed, pair.meant)
        if len(meant) >= _FEWEST_USES:
            weights = _weights(rate, sampled(meant), sampled(typed), anywhere)
            lines.append("\t".join([*pair, *(f"{cue}\t{weight}" for cue, weight in weights)]))
    return "".join(f"{line}\n" for line in lines)


def _uses(code: str, work: Path) -> Uses:
    context = engine_with(dictionary_of(code, work)).pipeline().context
    places = defaultdict(list)
    for text in paragraphs(code, "context", work):
        tokens = context.look_up.tokens(text, Kind.PROSE)
        if len(tokens.keys) > 3 and 4 * len(tokens.suspects) <= len(tokens.keys):
            for index in (index for index, key in enumerate(tokens.keys) if key):
                word = tokens.word(index)
                if word.is_known and (word.is_plain or word.text.islower()):
                    places[word.key].append((text, word.start, word.end))
    return Uses(places, context)


def _pairs(uses: Uses) -> Iterator[tuple[Lookalike, float]]:
    """Each with how often it is typed so. A pair may come again, and then the later rate holds."""
    customs, accepts = uses.context.language.customs, uses.context.language.lexicon.accepts
    for key, places in uses.places.items() if customs.loses_accents else ():
        bare = without_accents(key)
        is_slip = bare != key and {bare, *key}.isdisjoint(customs.optional_accents.split())
        if is_slip and len(places) >= _FEWEST_USES and accepts(bare) and accepts(key):
            yield Lookalike(bare, key), LOST_ACCENT
    for listed, rate in ((customs.common_slips, COMMON_SLIP), (customs.rare_slips, RARE_SLIP)):
        yield from ((Lookalike(*written.split(">")), rate) for written in listed.split())


def _weights(
    rate: float, meant: Sample, typed: Sample, anywhere: list[list[str]]
) -> list[tuple[str, int]]:
    sides = meant.rows, typed.rows
    anywhere = anywhere if typed.uses < _ANY_SHARE * meant.uses else anywhere[:1]
    rows = [*sides[0], *sides[1], *anywhere]
    counts = Counter(cue for row in rows for cue in row)
    own = {cue for side in sides for row in side for cue in row}
    cues = sorted(cue for cue in own if counts[cue] >= _FEWEST_CUES)
    numbers = {cue: number for number, cue in enumerate(cues)}
    columns = [[numbers[cue] for cue in row if cue in numbers] for row in rows]
    starts = numpy.cumsum([0, *map(len, columns)])
    matrix = sparse.csr_matrix(
        (numpy.ones(starts[-1]), numpy.concatenate(columns), starts), (len(rows), len(cues))
    )
    sizes = [*map(len, sides), len(anywhere)]
    labels = numpy.repeat([1.0, 0.0, 0.0], sizes)
    counted = numpy.repeat([1, 1, max(_ANY_SHARE * sizes[0] - sizes[1], 0) / sizes[2]], sizes)
    # Sampling has changed the odds of the two words.
    sampled = math.log(meant.uses / sizes[0] * max(sizes[1], 1) / max(typed.uses, 1))
    penalties = numpy.array([_PENALTIES.get(cue.partition(" ")[0], _PENALTY) for cue in cues])
    # With a high penalty, the first fit cannot learn the manuals' own slips by heart.
    first = _fitted(matrix, labels, counted, 6 * penalties)
    is_slip = special.expit(matrix @ first + sampled) > _SLIP_IN_MANUAL
    is_slip[: sizes[0]] = is_slip[len(rows) - sizes[2] :] = False
    weights = _fitted(matrix, labels, counted * ~is_slip, penalties)
    weights[numbers[""]] += sampled + math.log(rate)
    return [
        (cue, round(weight * WEIGHT_UNIT))
        for cue, weight in zip(cues, weights, strict=True)
        if abs(weight) >= _LEAST_WEIGHT or not cue
    ]


def _fitted(
    matrix: sparse.csr_matrix, labels: Floats, counted: Floats, penalties: Floats
) -> Floats:
    def loss(weights: Floats) -> tuple[float, Floats]:
        scores = matrix @ weights
        total = counted @ (numpy.logaddexp(0, scores) - labels * scores)
        slopes = matrix.T @ (counted * (special.expit(scores) - labels))
        return total + (penalties * weights) @ weights / 2, slopes + penalties * weights

    start = numpy.zeros(matrix.shape[1])
    fitted = optimize.minimize(loss, start, jac=True, method="L-BFGS-B", options={"maxiter": 150})
    return numpy.asarray(fitted.x, numpy.float64)
