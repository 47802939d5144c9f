"""The features by which trees decide whether a proposed change mends a slip.

The tagger saw one sentence, with far more slips in its training than real text has. These add the
trigrams, the project's own phrases, the sentence's style and the writer's rate of slips. A change
needs a new training.
"""

import math
from typing import NamedTuple

from jellyfish import damerau_levenshtein_distance

from wordmend.detectors._context import CheckContext
from wordmend.detectors.realword import ConfusionFinder
from wordmend.detectors.sentence._change import Change
from wordmend.detectors.sentence._scope import has_stop
from wordmend.lexicon import Form, PartOfSpeech
from wordmend.models import UNKNOWN
from wordmend.models.tagger import UNLIKELY_EDIT, Action, Edits, Words
from wordmend.project import magnitude
from wordmend.text import HIDE, Kind

_FAR = 5  # Words.
_RAREST = 150  # In the trigram model's steps; for a word that it lacks.
_NO_RULES = 1000  # A cost.
_NO_RIVAL = -50  # An advantage.
_USUAL_SLIPS = 1 / 20_000  # Misspellings for each character, in what is published.
_SHORT_TEXT = 2000  # Characters. In fewer, a slip or two say little.
_HIGHEST_SLIP_LEVEL = 3


class EditFeatures(NamedTuple):
    """What the classifier reads. Scores are the tagger's; fits and rarities the trigram model's."""

    slip_level: int
    score: int
    doubt: int
    lead: int  # Over the best other tag of the same word.
    doubt_beside: int
    doubt_elsewhere: int
    doubted_words: int
    is_missing: int
    is_extra: int
    is_ending: int
    is_respelling: int
    of_article: int
    of_preposition: int
    of_auxiliary: int
    of_number: int  # Both words can be the same noun.
    is_same_class: int  # Of small words: both are prepositions, say.
    distance: int
    rule_cost: int
    rival_advantage: int
    own_fit: int
    meant_fit: int
    gain: int
    own_listed: int
    meant_listed: int
    own_rarity: int
    meant_rarity: int
    rarity_before: int
    rarity_after: int
    words_before: int
    words_after: int
    code_distance_before: int
    code_distance_after: int
    mark_before: int
    mark_after: int
    capital_beside: int
    code_share: int
    unknown_share: int
    opens_with_capital: int
    has_stop: int
    in_prose: int
    project_size: int  # From here on, all is from the project.
    own_uses: int
    meant_lead: int
    fewer_own_pairs: int
    more_own_pairs: int
    fewer_meant_pairs: int
    more_meant_pairs: int


def slip_level(misspellings: int, characters: int) -> int:
    """0 for a document as careful as most, and one more for four times as many misspellings.

    The first one does not count, since anyone makes one.
    """
    rate = max(misspellings - 1, 0) / (characters + _SHORT_TEXT)
    return min(int(math.log(max(rate / _USUAL_SLIPS, 1), 4)), _HIGHEST_SLIP_LEVEL)


def is_lookalike(features: EditFeatures) -> bool:
    """Whether the rules lead from the typed word to the proposed one, which is another word."""
    return features.rule_cost < _NO_RULES and not features.is_ending


class Reading:
    """A tagged sentence. `keys` has an empty one for each mark, number and piece of code."""

    def __init__(self, words: Words, edits: Edits, kind: Kind, context: CheckContext) -> None:
        self.words = words
        self.keys = [word.lower() if word[0].isalpha() else "" for word in words]
        self._edits = edits
        self._kind = kind
        self._context = context
        self._model = context.trigrams

    def advantage(self, word: int, typed: str, meant: str) -> int:
        """What the trigram model and the rules' costs make of a respelling, in steps."""
        cost = self._rule_cost(typed, meant) // 16
        return self._fit(word, word + 1, meant) - self._rarity(meant) * 2 // 3 - cost

    def features(self, change: Change) -> EditFeatures:
        """With a `slip_level` of 0."""
        at, action, typed, meant, score, rival = change
        end, words, keys = at + bool(typed), self.words, self.keys
        grammar, project = self._context.language.grammar, self._context.project
        before, after = "".join(keys[:at][-1:]), "".join(keys[end : end + 1])
        doubts = {edit.word: edit.doubt for edit in self._edits}
        others = [edit.score for edit in self._edits if edit.word == at and edit.score != score]
        own_pairs, meant_pairs = (self._pairs(key, before, after) for key in (typed, meant))
        own_fit, meant_fit = (self._fit(at, end, key) for key in (typed, meant))
        own_uses, meant_uses = (
            magnitude(project.uses(key)) if key else 0 for key in (typed, meant)
        )
        both = set(filter(None, (typed, meant)))
        classes = (grammar.determiners, grammar.prepositions, grammar.auxiliaries)
        return EditFeatures(
            slip_level=0,
            score=score,
            doubt=doubts.get(at, UNLIKELY_EDIT),
            lead=score - max(others, default=UNLIKELY_EDIT),
            doubt_beside=max(doubts.get(at + step, UNLIKELY_EDIT) for step in (-2, -1, 1, 2)),
            doubt_elsewhere=max(
                [UNLIKELY_EDIT, *(doubts[own] for own in doubts if abs(own - at) > 2)]
            ),
            doubted_words=sum(doubt > 0 for doubt in doubts.values()),
            is_missing=action is Action.INSERT,
            is_extra=action is Action.DELETE,
            is_ending=action is Action.INFLECT,
            is_respelling=action is Action.RESPELL,
            of_article=both <= grammar.determiners,
            of_preposition=both <= grammar.prepositions,
            of_auxiliary=both <= grammar.auxiliaries,
            of_number=all(grammar.can_be(key, PartOfSpeech.NOUN) for key in (typed, meant))
            and any(grammar.can_be(key, PartOfSpeech.NOUN, Form.WITH_S) for key in both),
            is_same_class=len(both) == 2 and any(both <= own for own in classes),
            distance=damerau_levenshtein_distance(typed, meant),
            rule_cost=self._rule_cost(typed, meant),
            rival_advantage=rival.advantage if rival else _NO_RIVAL,
            own_fit=own_fit,
            meant_fit=meant_fit,
            gain=meant_fit - self._rarity(meant) - own_fit + self._rarity(typed),
            own_listed=self._listed(before, typed, after),
            meant_listed=self._listed(before, meant, after),
            own_rarity=self._rarity(typed),
            meant_rarity=self._rarity(meant),
            rarity_before=self._rarity(before),
            rarity_after=self._rarity(after),
            words_before=at,
            words_after=len(words) - end,
            code_distance_before=_distance_to_code(words[:at][::-1]),
            code_distance_after=_distance_to_code(words[end:]),
            mark_before=not before and words[:at][-1:] != (HIDE,),
            mark_after=not after and words[end : end + 1] != (HIDE,),
            capital_beside=sum(word[0].isupper() for word in words[max(at - 1, 1) : end + 1]),
            code_share=100 * words.count(HIDE) // len(words),
            unknown_share=100 * sum(self._rarity(key) == _RAREST for key in keys) // len(words),
            opens_with_capital=words[0][0].isupper(),
            has_stop=has_stop(words),
            in_prose=self._kind is Kind.PROSE,
            project_size=magnitude(project.size) // 10,
            own_uses=own_uses,
            meant_lead=meant_uses - own_uses if len(both) == 2 else 0,
            fewer_own_pairs=min(own_pairs),
            more_own_pairs=max(own_pairs),
            fewer_meant_pairs=min(meant_pairs),
            more_meant_pairs=max(meant_pairs),
        )

    def _id_at(self, place: int) -> int:
        if not 0 <= place < len(self.words):
            return self._model.start if place == -1 else UNKNOWN
        is_stop = place == len(self.words) - 1 and self.words[place] == "."
        return self._model.end if is_stop else self._model.id_of(self.keys[place])

    def _fit(self, start: int, end: int, phrase: str) -> int:
        """Of a phrase, or of none, in place of the words from `start` to `end`."""
        older, old, after, later = map(self._id_at, (start - 2, start - 1, end, end + 1))
        return self._model.fit(
            older, old, self._model.ids_of(phrase) if phrase else (), after, later
        )

    def _rarity(self, phrase: str) -> int:
        ids = self._model.ids_of(phrase) if phrase else ()
        return _RAREST if UNKNOWN in ids else sum(map(self._model.unigram, ids))

    def _listed(self, before: str, phrase: str, after: str) -> int:
        """How many of its two bigrams the trigram model has. With no word, the one counts twice."""
        ids = [self._model.id_of(key) for key in (before, *phrase.split(), after)]
        return self._model.lists(*ids[:2]) + self._model.lists(*ids[-2:])

    def _pairs(self, phrase: str, before: str, after: str) -> list[int]:
        project = self._context.project
        if not phrase:
            return [magnitude(project.uses(f"{before} {after}"))]
        return list(map(magnitude, project.uses_beside(phrase, before, after)))

    def _rule_cost(self, typed: str, meant: str) -> int:
        rivals = self._context.part(ConfusionFinder).rivals_of(typed) if typed and meant else ()
        return next((cost for key, cost, _ in rivals if key == meant), _NO_RULES)


def _distance_to_code(words: Words) -> int:
    return words.index(HIDE) if HIDE in words[:_FAR] else _FAR
