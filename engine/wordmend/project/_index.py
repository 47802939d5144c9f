"""A project's counts, opened for checking."""

from collections import Counter

from wordmend.induction import Corpus, Induced, Tisc, corpus_from, rounded
from wordmend.project._trail import NEAR, USES, Trail


class ProjectIndex(Induced):
    """With `is_traced`, its `trail` records the facts that checks read."""

    def __init__(self, corpus: Corpus, *, is_traced: bool = False) -> None:
        super().__init__(corpus)
        self.trail = Trail(is_on=is_traced)
        if is_traced:
            self.tisc = _TracedTisc(corpus, self.trail)


def open_index(data: bytes, name: object, *, is_traced: bool = False) -> ProjectIndex:
    """From a stored corpus. Raise `DataFileError`, starting with `name`, if it is damaged."""
    return ProjectIndex(rounded(corpus_from(data, name)), is_traced=is_traced)


class _TracedTisc(Tisc):
    """Notes each way in which TISC reads a corpus."""

    def __init__(self, corpus: Corpus, trail: Trail) -> None:
        super().__init__(corpus)
        self._trail = trail

    def passes_zipf_filter(self, key: str) -> bool:
        self._trail.note(key)
        return super().passes_zipf_filter(key)

    def may_be_near(self, word: str, key: str, distance: int) -> bool:
        self._trail.note(USES + word)
        return super().may_be_near(word, key, distance)

    def near(self, text: str, changeable: str, distance: int) -> Counter[str]:
        self._trail.note(f"{NEAR}{distance}{text}")
        return super().near(text, changeable, distance)

    def ranked(self, hits: Counter[str]) -> list[str]:
        self._trail.note(*(USES + word for word in hits))
        return super().ranked(hits)
