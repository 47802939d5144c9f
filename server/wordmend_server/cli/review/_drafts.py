"""The files under review, each with the findings of the version that was last read."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from wordmend import Finding, Suggestion, WordmendError
from wordmend.service import CODES, menu_of
from wordmend_server.cli._checking import Examined, FileChecker
from wordmend_server.cli._jobs import Job, Outcome, Row
from wordmend_server.workspace import LINE_END, decode, digest_of, read_bytes, save_over

_EXAMINED_KEPT = 16
_MENU_SIZE = 9  # One for each digit.


class Topic(NamedTuple):
    """What one answer is for: a word in lower case, and its code if that depends on the place."""

    word: str
    code: str


def topic_of(row: Row) -> Topic:
    code = row.code if CODES[row.code].depends_on_place else ""
    return Topic(" ".join(row.word.lower().split()), code)


@dataclass(eq=False)
class Draft:
    """`rows` are for the content that has this `digest`. `data` is that, once it is read."""

    job: Job
    digest: bytes
    rows: list[Row]
    data: bytes | None = None

    def lines(self) -> list[str]:
        return LINE_END.split(decode(self.data or b"", self.job.name).text)


class Place(NamedTuple):
    """One finding of a topic."""

    draft: Draft
    row: Row

    @property
    def position(self) -> tuple[str, int, int]:
        return self.draft.job.name, self.row.line, self.row.column


class Drafts:
    """It reads a file again before any of it is shown, and never writes over an unseen change."""

    def __init__(self, checker: FileChecker) -> None:
        self._checker = checker
        self._by_topic: defaultdict[Topic, dict[Draft, None]] = defaultdict(dict)
        self._examine = lru_cache(_EXAMINED_KEPT)(checker.examine)

    def add(self, job: Job, outcome: Outcome) -> None:
        self._set_rows(Draft(job, outcome.content_digest, []), outcome.rows)

    def topics(self) -> list[Topic]:
        """The surest first. Where a rule has decided, there is no doubt."""

        def certainty(topic: Topic) -> tuple[bool, float]:
            rows = (row for _, row in self._known_places(topic))
            return max((own.fails, own.probability or float(own.fails)) for own in rows)

        return sorted(sorted(self._by_topic), key=certainty, reverse=True)

    def places(self, topic: Topic) -> list[Place]:
        """In the files as they are now."""
        for draft in list(self._by_topic[topic]):
            self._read(draft)
        return sorted(self._known_places(topic), key=lambda place: place.position)

    def examined(self, draft: Draft) -> Examined:
        return self._examine(draft.job, draft.data or b"")

    def finding_at(self, place: Place) -> Finding | None:
        """None if it is one no more, as after a word was added. Its draft is then set right."""
        findings = self.examined(place.draft).findings
        here = (place.row.line, place.row.column, place.row.word)
        for finding, row in findings.items():
            if (row.line, row.column, row.word) == here:
                return finding
        self._set_rows(place.draft, list(findings.values()))
        return None

    def menu(self, draft: Draft, finding: Finding) -> list[Suggestion]:
        setup, stored, *_ = self.examined(draft)
        answers, habits = self._checker.answers(setup), setup.habits
        fixes = setup.engine.fixes(stored.text, finding, _MENU_SIZE, answers=answers, habits=habits)
        return menu_of(finding, fixes, habits)

    def save(self, draft: Draft, old: bytes, new: bytes) -> str:
        """Return why the file was left as it is, or nothing."""
        assert draft.job.path
        reason = save_over(draft.job.path, old, new)
        self._read(draft)
        return reason

    def forget_verdicts(self) -> None:
        """Call it when a word list or the record of choices has changed."""
        self._examine.cache_clear()

    def _known_places(self, topic: Topic) -> Iterator[Place]:
        for draft in self._by_topic[topic]:
            yield from (Place(draft, row) for row in draft.rows if topic_of(row) == topic)

    def _read(self, draft: Draft) -> None:
        assert draft.job.path
        try:
            draft.data = read_bytes(draft.job.path)
            if (digest := digest_of(draft.data)) != draft.digest:
                draft.digest = digest
                self._set_rows(draft, list(self.examined(draft).findings.values()))
        except (OSError, WordmendError):  # It is gone, or is text no more.
            draft.data, draft.digest, draft.rows = None, b"", []

    def _set_rows(self, draft: Draft, rows: list[Row]) -> None:
        """A hint of a language is about no word, and the name of a file is never changed."""
        new = draft.job.new
        draft.rows = [
            row for row in rows if row.line and not row.languages and (not new or new.has(row))
        ]
        for row in draft.rows:
            self._by_topic[topic_of(row)][draft] = None
