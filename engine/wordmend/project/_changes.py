"""Compares two versions of a project's index, and says which of a trail's facts have changed."""

from collections.abc import Callable, Iterable, Mapping
from functools import cache, cached_property

from jellyfish import damerau_levenshtein_distance

from wordmend.induction import (
    MOST_WORDS,
    UNSEEN,
    Corpus,
    alphabet_of,
    checked_body,
    corpus_of_rows,
    is_frequent,
    is_searched,
    resembles,
    rounded,
)
from wordmend.project._trail import BETWEEN, EVERYTHING, NEAR, SEARCHED, USES

_MOST_ROWS = 3000  # After a larger change, hardly a result would still hold.


class IndexChange:
    """Between two stored corpora, as `rounded` leaves them. It parses only the rows that differ.

    It raises `DataFileError` if either is damaged.
    """

    def __init__(self, old: bytes, new: bytes) -> None:
        sizes, bodies = zip(*(checked_body(data, "the index") for data in (old, new)), strict=True)
        self._rows = before, after = [set(body.splitlines()) for body in bodies]
        self._old, self._new = (
            rounded(corpus_of_rows(rows, size))
            for rows, size in zip((before - after, after - before), sizes, strict=True)
        )
        self.words = _differing(self._old.words, self._new.words)
        self._pairs = _differing(self._old.pairs, self._new.pairs)
        self._keys = self.words | self._pairs | _differing(self._old.names, self._new.names)
        self._is_total = (
            self._old.size != self._new.size
            or len(self._keys) > _MOST_ROWS
            or max(len(before), len(after)) > MOST_WORDS  # Any word could push another out.
        )
        self._has_changed = cache(self._answer_differs)

    def affects(self, facts: Iterable[str]) -> bool:
        return self._is_total or (bool(self._keys) and any(map(self._has_changed, facts)))

    def versions(self, is_wanted: Callable[[str], bool]) -> list[Corpus]:
        """The old and the new corpus, with only these of their words."""
        return [
            rounded(corpus_of_rows([row for row in rows if is_wanted(_key_of(row))], 0))
            for rows in self._rows
        ]

    def _answer_differs(self, fact: str) -> bool:
        mark, asked = fact[:1], fact[1:]
        if mark == USES:
            return asked in self._recounted
        if mark == SEARCHED:
            return any(resembles(asked, key) for key in self._promoted)
        if mark == NEAR:
            return self._has_near(asked[1:], int(asked[0])) or self._has_new_alphabet
        if mark == BETWEEN:
            head, _, tail = asked.partition(BETWEEN)
            come_or_gone = self._old.names.keys() ^ self._new.names.keys()
            return any(key.startswith(head) and key.endswith(tail) for key in come_or_gone)
        return fact == EVERYTHING or fact in self._keys

    def _has_near(self, text: str, distance: int) -> bool:
        pairs = self._old.pairs.keys() ^ self._new.pairs.keys()
        return any(
            abs(len(key) - len(text)) <= distance
            and damerau_levenshtein_distance(key, text) <= distance
            for key in (pairs if " " in text else self._newly_or_no_longer_frequent)
        )

    @cached_property
    def _recounted(self) -> set[str]:
        old, new = self._old.words, self._new.words
        tallies = ((key, old.get(key, UNSEEN), new.get(key, UNSEEN)) for key in self.words)
        return {key for key, a, b in tallies if (a.uses, a.standing) != (b.uses, b.standing)}

    @cached_property
    def _promoted(self) -> list[str]:
        """Any other word is no easier to reach. A search that did reach it has noted that."""
        tallies = (
            (key, self._old.words.get(key, UNSEEN), new) for key, new in self._new.words.items()
        )
        return [
            key
            for key, old, new in tallies
            if is_searched(key, new) and (new.uses > old.uses or new.standing > old.standing)
        ]

    @cached_property
    def _newly_or_no_longer_frequent(self) -> list[str]:
        old, new = self._old.words, self._new.words
        return [
            key
            for key in self.words
            if is_frequent(old.get(key, UNSEEN)) != is_frequent(new.get(key, UNSEEN))
        ]

    @cached_property
    def _has_new_alphabet(self) -> bool:
        if not self._newly_or_no_longer_frequent:
            return False
        old, new = map(alphabet_of, self.versions(lambda key: " " not in key and "_" not in key))
        return old.keys != new.keys


def _differing(old: Mapping[str, object], new: Mapping[str, object]) -> set[str]:
    return {key for key in old.keys() | new.keys() if old.get(key) != new.get(key)}


def _key_of(row: bytes) -> str:
    return row.partition(b"\t")[0].decode()
