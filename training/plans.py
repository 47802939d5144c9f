"""Chooses which of a project's words to misspell, and writes that into its text."""

from collections import Counter
from collections.abc import Iterable
from random import Random
from typing import NamedTuple

from jellyfish import damerau_levenshtein_distance

from errors import Errors, mistyped, near_misspelling
from history import Change, is_english
from rewriting import Spoil, some
from samples import Label, lone_context
from wordmend.detectors import Occurrence
from wordmend.detectors.nonword import Searches
from wordmend.lexicon import restyle

_COINAGES_TRIED = 1500


class Rewrite(NamedTuple):
    """What to type in place of a word, and in how many of its uses."""

    typed: str
    uses: float
    origin: str
    is_typo: bool = True


Plan = dict[str, Rewrite]  # By the word, in lower case.


class Planner:
    """For a text in which each word has these `counts`."""

    def __init__(self, counts: Counter[str], errors: Errors, chance: Random) -> None:
        self._counts = counts
        self._words = sorted(counts)
        self._errors = errors
        self._chance = chance

    def spoiler(self, plan: Plan) -> Spoil:
        """It must be shown each word of the text once."""
        seen = Counter[str]()
        chosen = {
            key: set(some(range(self._counts[key]), max(round(rewrite.uses), 1), self._chance))
            for key, rewrite in plan.items()
        }

        def spoil(word: str) -> tuple[str, Label] | None:
            key = word.lower()
            seen[key] += 1
            if seen[key] - 1 not in chosen.get(key, ()):
                return None
            typed, _, origin, is_typo = plan[key]
            return restyle(typed, word), Label(key if is_typo else "", origin)

        return spoil

    def moved(self, changes: Iterable[Change], uses: int = 1) -> Plan:
        """History's typos whose lines are gone, at new places."""
        return {
            change.meant.lower(): Rewrite(change.typed.lower(), uses, "moved") for change in changes
        }

    def copied(self, most: int, origin: str) -> Plan:
        """Words that are wrong in a part of their uses, or in all of them."""
        counts, chance, errors = self._counts, self._chance, self._errors
        listed = [
            word
            for word in self._words
            if 3 <= counts[word] <= 300 and len(word) > 5 and word in errors.typists
        ]
        return {
            word: Rewrite(
                chance.choice(errors.common.get(word) or errors.typists[word]),
                counts[word] * chance.choice([0.1, 0.3, 1, 1]),
                origin,
            )
            for word in some(listed, most, chance)
        }

    def typed(self, tries: int) -> Plan:
        """A typo is as likely in each use of a word, so common words get their share."""
        typists = self._errors.typists
        return {
            word: Rewrite(self._chance.choice(typists[word]), 1, "typed")
            for word in self._drawn([word for word in self._words if word in typists], 0.5, tries)
        }

    def common(self, most: int) -> Plan:
        """The commonest typos are held out. Without these, any word on the web would seem right."""
        common, chance = self._errors.common, self._chance
        return {
            word: Rewrite(chance.choice(common[word]), chance.choice([1, 1, 1, 2, 3]), "common")
            for word in some([word for word in self._words if word in common], most, chance)
        }

    def slipped(self, tries: int) -> Plan:
        """Published lists leave out the typos that could be for several words. These do not."""
        words = [word for word in self._words if len(word) > 2 and is_english(word)]
        return {
            word: Rewrite(typo, 1, "slipped")
            for word in self._drawn(words, 0.6, tries)
            if not is_english(typo := mistyped(word, self._chance))
        }

    def landed(self, tries: int) -> Plan:
        """Slips that land on another word, of the fingers or of a weak speller."""
        words = [word for word in self._words if len(word) > 1 and is_english(word)]
        plan, chance, confused = {}, self._chance, self._errors.real_words
        for word in self._drawn(words, 1, tries):
            typos = [mistyped(word, chance) for _ in range(3)]
            typos += [near_misspelling(confused, word, chance)] if word in confused else []
            if real := [typo for typo in typos if typo != word and typo[1:] and is_english(typo)]:
                plan[word] = Rewrite(chance.choice(real), 1 + self._counts[word] // 2000, "landed")
        return plan

    def mistyped_terms(self, most: int) -> Plan:
        return {
            term: Rewrite(typo, 1, "term")
            for term in some(self._terms(), most, self._chance)
            if not (self._counts[typo := mistyped(term, self._chance)] or is_english(typo))
        }

    def coined(self, most: int) -> Plan:
        """Terms that are renamed throughout, to two common words that look like a typo when joined.

        `addoption` is no typo for `adoption`, but a project has only one or two such names.
        """
        counts, chance = self._counts, self._chance
        halves = [
            word
            for word, count in counts.most_common(600)
            if 1 < len(word) < 8 and count > 40 and word.isalpha()
        ]
        tries = range(_COINAGES_TRIED if halves else 0)
        joined = {"".join(chance.choices(halves, k=2)) for _ in tries} - self._errors.known_typos
        names = [name for name in sorted(joined) if not counts[name] and _looks_like_typo(name)]
        terms = [term for term in self._terms() if counts[term] < 300]
        pairs = zip(some(terms, most, chance), some(names, most, chance), strict=False)
        return {term: Rewrite(name, counts[term], "coined", is_typo=False) for term, name in pairs}

    def _terms(self) -> list[str]:
        return [
            word
            for word in self._words
            if len(word) > 4 and self._counts[word] > 20 and not is_english(word)
        ]

    def _drawn(self, words: list[str], power: float, tries: int) -> list[str]:
        """Each in proportion to this power of its count."""
        weights = [self._counts[word] ** power for word in words]
        return self._chance.choices(words, weights, k=tries) if words else []


def _looks_like_typo(word: str) -> bool:
    searches = lone_context().part(Searches)
    if len(word) < 6 or is_english(word) or not (slip := searches.slip(Occurrence(word))):
        return False
    return " " not in slip.source.key and damerau_levenshtein_distance(word, slip.source.key) == 1
