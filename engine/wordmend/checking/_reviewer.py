"""Reviews a scan there and then, for a caller that can wait: the command line, and `Checker`."""

from collections.abc import Callable, Iterator
from functools import cache

from wordmend.checking._document import Scan
from wordmend.checking._engine import finished
from wordmend.models.neural import Answers
from wordmend.models.tagger import Edits, Tagger, Words, open_tagger
from wordmend.resources import TAGGER_FILE

Progress = Callable[[int, int], None]  # Takes how many sentences are done, and how many there are.

_SENTENCES_KEPT = 20_000  # A licence's sentences stand in every file.


@cache
def shipped_tagger() -> Tagger:
    """Raises `TaggerError`."""
    return open_tagger(TAGGER_FILE)


class Reviewer:
    """Runs the tagger in this process, and loads it only once a sentence needs it."""

    def __init__(self, tagger: Callable[[], Tagger] = shipped_tagger) -> None:
        self._tagger = tagger
        self._edits: dict[Words, Edits] = {}

    def reviewed(
        self, scan: Scan, answers: Answers | None = None, progress: Progress | None = None
    ) -> Scan:
        """`answers` are the large model's. If it leaves a question open, it has no say at all."""
        if not (reviews := [section.review for _, section in scan.sections if section.review]):
            return scan
        if len(self._edits) > _SENTENCES_KEPT:
            self._edits.clear()
        untagged = (finished(review.untagged(self._edits.get)) for review in reviews)
        new = list(dict.fromkeys(sentence.words for own in untagged for sentence in own))
        for done, (words, edits) in enumerate(self._tagged(new), 1):
            self._edits[words] = edits
            if progress:
                progress(done, len(new))
        for review in reviews:
            finished(review.untagged(self._edits.get))
        terms = scan.terms(has_large_model=True)
        if not answers or any(review.unanswered(answers, terms) for review in reviews):
            terms = terms._replace(has_large_model=False)
        return scan.reviewed(terms)

    def _tagged(self, sentences: list[Words]) -> Iterator[tuple[Words, Edits]]:
        return zip(sentences, self._tagger()(sentences) if sentences else (), strict=True)
