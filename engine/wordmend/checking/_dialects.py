"""Spellings that are right in one English and not in another: `colour` and `color`."""

import re
from collections.abc import Iterator, Sequence

from jellyfish import damerau_levenshtein_distance

from wordmend.induction import UNSEEN, Corpus, IndexChange, Tally
from wordmend.lexicon import Vocabulary
from wordmend.resources import LANGUAGES, shipped_lexicon, shipped_text, shipped_twins

# Programmers coin more verbs than any list has: tokenise, deserialiser. `resize` is not one.
_COINED_ISE = re.compile(r"(?<=..[^sz])(?<!pr)is(?=(?:e[dsr]?|ers|ing|able|ations?)\Z)")
_MOSTLY, _FEWEST_USES = 3, 3


def _pairs() -> Iterator[list[str]]:
    """A British, Canadian or Australian spelling and an American one. Either may be empty."""
    return (line.split("\t") for line in shipped_text("variants.txt").splitlines())


def is_variant(key: str) -> bool:
    """Whether some English, but not every one, spells a word so."""
    return key in shipped_twins()


def is_listed_variant(key: str) -> bool:
    """Whether a shipped dictionary has it. If none has, the chosen one may lack it as too rare."""
    return any(shipped_lexicon(tag).spellings(key) for tag in LANGUAGES)


def is_british_english(vocabulary: Vocabulary) -> bool:
    return vocabulary.is_language("organise")


def twin_of(key: str, vocabulary: Vocabulary) -> str | None:
    """This vocabulary's spelling of a word from another English.

    It is empty if it has no close twin (`learnt`, `tyre`), and None for any other word.
    """
    if is_variant(key):
        return next(filter(vocabulary.accepts, shipped_twins().of(key)), "")
    coined = _COINED_ISE.sub("iz", key)
    return coined if coined != key and vocabulary.accepts(coined) else None


def is_other_twin_as_near(typed: str, fix: str) -> bool:
    """Whether a slip may as well be for another English's spelling of its fix."""
    distance = damerau_levenshtein_distance(typed, fix)
    return any(
        damerau_levenshtein_distance(typed, it) <= distance for it in shipped_twins().of(fix)
    )


def mostly_writes(twin: Tally, word: Tally) -> bool:
    """Names in code do not count: whoever writes `colour` must still write `background-color`."""
    return _in_prose(twin) >= max(_MOSTLY * _in_prose(word), _FEWEST_USES)


def is_british(corpus: Corpus) -> bool:
    """Whether more of its words are mostly spelled the British way than the American."""
    words = corpus.words
    used: Sequence[tuple[Tally, Tally]] = [
        (words.get(british, UNSEEN), words.get(american, UNSEEN))
        for british, american in _pairs()
        if british and american and (british in words or american in words)
    ]
    return sum(mostly_writes(one, other) - mostly_writes(other, one) for one, other in used) > 0


def changes_dialect(change: IndexChange) -> bool:
    """Whether `is_british` differs between the two versions."""
    if not any(map(is_variant, change.words)):
        return False
    old, new = map(is_british, change.versions(is_variant))
    return old != new


def _in_prose(tally: Tally) -> int:
    return max(tally.uses - tally.uses_as_code, 0)
