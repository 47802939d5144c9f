"""Slips as a language's writers make them: accents, doubled letters, sounds, and keystrokes."""

import re
import unicodedata
from pathlib import Path
from random import Random

from jellyfish import damerau_levenshtein_distance

from errors import mistyped
from samples import lone_context
from wordmend.correction import Reach
from wordmend.detectors.nonword import Searches
from wordmend.languages import Language
from wordmend.lexicon import restyle, without_accents

_RULES = Path(__file__).parents[2] / "rules"
_POPULAR_SHARE, _TRIES = 0.25, 8
_LOST_CAPITAL_SHARE = 0.08
_COGNATE_SHARE, _SHORTEST_COGNATE = 0.15, 6
_NEAR = Reach(3, max_cost=1400, is_wild=False)
_ACCENTS = "\u0300\u0301\u0302"


class Slips:
    """For one language. Its rules for sounds are run backwards."""

    def __init__(self, language: Language, chance: Random) -> None:
        self._language = language
        self._chance = chance
        texts = (path.read_text("utf-8") for path in (_RULES / language.code).glob("*.rules"))
        rules = re.findall(r"^(\w+|\^|\$|\.)>(.*)", "\n".join(texts), re.MULTILINE)
        self._sounds = [
            (typed.strip("^$."), meant)
            for typed, outputs in rules
            for meant in re.findall(r"[\d.]+([^\W\d]+)", outputs)
        ]

    def non_word(self, word: str) -> str | None:
        """Some are the commonest on the web of several tries, since people make the same slips."""
        chance, language = self._chance, self._language
        is_noun = language.customs.capitalises_nouns and not language.lexicon.accepts(word.lower())
        if is_noun and chance.random() < _LOST_CAPITAL_SHARE:
            return word.lower()
        if chance.random() < _COGNATE_SHARE and (cognate := self._cognate(word.lower())):
            return restyle(cognate, word)
        is_popular = chance.random() < _POPULAR_SHARE
        tries = (restyle(self._slip(word.lower()), word) for _ in range(_TRIES))
        typos = [typed for typed in tries if not language.lexicon.spellings(typed.lower())]
        if is_popular:
            typos.sort(key=lambda typed: -language.attestation(typed.lower()).frequency)
        return next(iter(typos), None)

    def _cognate(self, key: str) -> str | None:
        """Who reads English all day writes `example` for `exemple`."""
        if len(key) < _SHORTEST_COGNATE:
            return None
        near = lone_context().part(Searches).listed.candidates(key, _NEAR)
        is_known = self._language.lexicon.spellings
        typos = (fix.key for fix in near if fix.entry.isalpha() and fix.entry.islower())
        close = (
            own for own in typos if damerau_levenshtein_distance(own, without_accents(key)) < 2
        )
        return next(
            (own for own in close if own[:2] == without_accents(key)[:2] and not is_known(own)),
            None,
        )

    def _slip(self, key: str) -> str:
        ways = {self._keystroke: 40, self._doubling: 12, self._sound: 18, self._wrong_accent: 3}
        if without_accents(key) != key:
            ways |= {self._lost_accent: 60, self._wrong_accent: 15}
        return self._chance.choices(list(ways), list(ways.values()))[0](key)

    def _keystroke(self, key: str) -> str:
        at = self._chance.randrange(len(key))
        if self._chance.random() < 0.15:  # A letter from elsewhere in the word, early or late.
            return key[:at] + self._chance.choice(key) + key[at + self._chance.randrange(2) :]
        return mistyped(key, self._chance)

    def _doubling(self, key: str) -> str:
        if doubled := [pair.start() for pair in re.finditer(r"(.)\1", key)]:
            at = self._chance.choice(doubled)
            return key[:at] + key[at + 1 :]
        at = self._chance.choice([at for at, own in enumerate(key) if own in "cflmnprst"] or [1])
        return key[: at + 1] + key[at:]

    def _sound(self, key: str) -> str:
        changes = [
            key[: place.start()] + typed + key[place.end() :]
            for typed, meant in self._sounds
            for place in re.finditer(meant, key)
        ]
        return self._chance.choice(changes) if changes else self._keystroke(key)

    def _lost_accent(self, key: str) -> str:
        at = self._chance.choice([at for at, own in enumerate(key) if without_accents(own) != own])
        return key[:at] + without_accents(key[at]) + key[at + 1 :]

    def _wrong_accent(self, key: str) -> str:
        """Only with a letter that the language has."""
        hints = self._language.lexicon.hints
        changes = [
            key[:at] + accented + key[at + 1 :]
            for at, letter in enumerate(key)
            for mark in _ACCENTS
            if (accented := unicodedata.normalize("NFC", without_accents(letter) + mark)) != letter
            and len(accented) == 1
            and hints
            and accented in hints.common_letters
        ]
        return self._chance.choice(changes) if changes else self._keystroke(key)


# wordmend:ignore exemple
