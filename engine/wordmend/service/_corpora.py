"""A project's index, or a lexicon that is induced from raw text."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from wordmend.checking import (
    changes_dialect,
)
from wordmend.induction import (
    DEPENDENCY,
    FILE_NAME,
    Counting,
    Entry,
    IndexChange,
    corpus_from,
    rounded,
)
from wordmend.induction import Induced as ProjectIndex


class StoredCorpus(NamedTuple):
    """A corpus in the format of docs/learning.md, with how many words and pairs it lists."""

    data: bytes
    words: int
    pairs: int


class CorpusBuilder:
    """Counts files one by one, in bounded memory; or with `is_exact`, dropping no count."""

    def __init__(self, *, is_exact: bool = False) -> None:
        self._counting = Counting(is_exact=is_exact)

    @property
    def distinct_tokens(self) -> int:
        return self._counting.distinct_tokens

    def add_text(self, pieces: Iterable[str]) -> None:
        """One file's text, whole or in pieces that end between words."""
        self._counting.add_file(pieces)

    def add_names(self, path: str, dependencies: Iterable[str]) -> None:
        """A file's path in its project, and the packages that it names if it is a manifest."""
        self._counting.add_name(path, FILE_NAME)
        for name in dependencies:
            self._counting.add_name(name, DEPENDENCY)

    def entries(self) -> dict[str, Entry]:
        """The counts in a form that can be added to others, and taken away again."""
        return self._counting.entries()

    def stored(
        self, fewest_uses: int, fewest_pairs: int, *, with_names: bool = False
    ) -> StoredCorpus:
        corpus = self._counting.corpus(fewest_uses, fewest_pairs, with_names=with_names)
        return StoredCorpus(corpus.to_bytes(), len(corpus.words), len(corpus.pairs))


def open_index(data: bytes, name: object, *, is_traced: bool = False) -> ProjectIndex:
    """With `is_traced`, its `trail` records the facts that checks read."""
    return ProjectIndex(rounded(corpus_from(data, name)), is_traced=is_traced)


def still_holding(old: bytes, new: bytes) -> Callable[[Iterable[str]], bool]:
    """Tells whether a check that read these facts of one index would end alike with the other."""
    change = IndexChange(old, new)
    is_other_dialect = changes_dialect(change)
    return lambda facts: not (is_other_dialect or change.affects(facts))
