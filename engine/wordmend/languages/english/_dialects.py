"""Spellings that are right in one English and not in another: `colour` and `color`."""

import re
from collections.abc import Iterable, Iterator, Sequence

from wordmend.induction import UNSEEN, Corpus, Tally
from wordmend.lexicon import Vocabulary
from wordmend.project import IndexChange
from wordmend.resources import DEFAULT_LANGUAGE, shipped_text, shipped_twins

# Programmers coin more verbs than any list has: tokenise, deserialiser. `resize` is not one.
_COINED_ISE = re.compile(r"(?<=..[^sz])(?<!pr)is(?=(?:e[dsr]?|ers|ing|able|ations?)\Z)")


def _pairs() -> Iterator[list[str]]:
    """A British, Canadian or Australian spelling and an American one. Either may be empty."""
    return (line.split("\t") for line in shipped_text("variants.txt").splitlines())


def is_variant(key: str) -> bool:
    """Whether some English, but not every one, spells a word so."""
    return key in shipped_twins()


def names_dialect(tags: Iterable[str]) -> bool:
    """Whether one of them chooses a dialect. A bare `en` leaves that open."""
    return any(tag.lower().startswith(("en-", "en_")) for tag in tags)


def usual_dialect(corpus: Corpus | None) -> str:
    """The tag for a project that has chosen none: fixes are spelled as it mostly spells."""
    return "en-GB" if corpus and _is_british(corpus) else DEFAULT_LANGUAGE


def twin_of(key: str, vocabulary: Vocabulary) -> str | None:
    if is_variant(key):
        return next(filter(vocabulary.accepts, shipped_twins().of(key)), "")
    coined = _COINED_ISE.sub("iz", key)
    return coined if coined != key and vocabulary.accepts(coined) else None


def _is_british(corpus: Corpus) -> bool:
    """Whether more of its words are mostly spelled the British way than the American."""
    words = corpus.words
    used: Sequence[tuple[Tally, Tally]] = [
        (words.get(british, UNSEEN), words.get(american, UNSEEN))
        for british, american in _pairs()
        if british and american and (british in words or american in words)
    ]
    return sum(one.outnumbers(other) - other.outnumbers(one) for one, other in used) > 0


def changes_dialect(change: IndexChange) -> bool:
    """Whether `usual_dialect` differs between the two versions."""
    if not any(map(is_variant, change.words)):
        return False
    old, new = map(_is_british, change.versions(is_variant))
    return old != new
