"""Checks a document section by section, and keeps each section's findings for its next version."""

from collections import Counter
from collections.abc import Callable, Collection, Generator, Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import islice
from typing import NamedTuple

from wordmend.checking._finding import (
    Finding,
    VocabularyKey,
    moved,
)
from wordmend.checking._pipeline import Pipeline, Pipelines, Reading
from wordmend.checking._review import Precedent, Review, Terms
from wordmend.checking._section import SectionCheck, Wanted
from wordmend.detectors import MISSPELLING
from wordmend.detectors.sentence import slip_level
from wordmend.languages.identifying import Around, Survey, Surveyor, lacks_dictionary
from wordmend.project import DocumentWords
from wordmend.text import (
    USUAL_NESTING,
    Declared,
    Directives,
    Guard,
    Passage,
    Spans,
    Switch,
    read_directives,
)
from wordmend.text.formats import Format, section_end

_LONGEST_UNCUT = 128_000  # Of a text that is checked only once.
# Before the document's words are counted, each use of a character's name is a finding.
_HEADROOM = 3
_MOST_PRECEDENTS = 200  # Each is searched for in every new section.


@dataclass(eq=False, slots=True)
class SectionFindings:
    """A section's findings, with offsets in its text.

    It never changes, and a later scan returns the same object if the section is as it was. So a
    front end can cache what it makes of one by identity.
    """

    text: str
    findings: list[Finding]
    review: Review | None = None
    warnings: tuple[str, ...] = ()  # A later scan takes it from the cache, and does not warn again.
    _reviewed: "SectionFindings | None" = None

    def reviewed(self, terms: Terms) -> "SectionFindings":
        """With the sentence model's verdicts so far. It too is a new object only if they are."""
        if not self.review or (findings := self.review.findings(terms)) is self.findings:
            return self
        if not self._reviewed or self._reviewed.findings is not findings:
            self._reviewed = SectionFindings(self.text, findings)
        return self._reviewed


class Scan(NamedTuple):
    """The outcome of checking one version of a document."""

    vocabulary: VocabularyKey
    form: Format
    sections: list[tuple[int, SectionFindings]]  # Each with its offset in the document.
    is_whole: bool  # False if it stopped at the limit on findings.
    is_all_skipped: bool = False  # Directives or patterns left no word to check.
    unchecked: tuple[str, ...] = ()  # The languages in it that had no dictionary, by their tags.

    def findings(self) -> Iterator[Finding]:
        """In order, with offsets in the document."""
        for start, section in self.sections:
            for finding in section.findings:
                yield moved(finding, start) if start else finding

    def terms(self, *, has_large_model: bool, typing_at: int | None = None) -> Terms:
        """For the reviews of this scan. A word that ends at `typing_at` is not yet a slip."""
        slips = {
            finding.word
            for start, section in self.sections
            for finding in section.findings
            if finding.code == MISSPELLING and start + finding.end != typing_at
        }
        size = sum(len(section.text) for _, section in self.sections)
        return Terms(slip_level(len(slips), size), has_large_model)

    def reviewed(self, terms: Terms) -> "Scan":
        """As the sentence model has judged it so far. Only the plain scan has the reviews."""
        return self._replace(sections=[(at, own.reviewed(terms)) for at, own in self.sections])


class Job(NamedTuple):
    """What holds for one check of a document."""

    form: Format
    wanted: Wanted
    skipped: Spans
    declared: Declared
    usual: Pipeline  # For all the languages that are on.
    surveyor: Surveyor
    pipelines: Callable[[list[Survey]], Pipelines]  # From what each section says of its language.
    guard: Guard
    warnings: list[str]  # `guard` appends to it.
    focus: Spans | None = None  # See `ScanOptions`.


class _SectionKey(NamedTuple):
    """What a section's reading depends on, beside its text and its format."""

    pipeline: Pipeline
    wanted: Wanted
    skipped: list[tuple[int, int]]
    switches: list[Switch]
    focus: list[tuple[int, int]] | None


@dataclass(slots=True)
class _Section:
    """A stretch of a document between two cuts, with its findings once it has been checked."""

    text: str
    lookahead: str  # The text after it that was read to decide where it ends.
    lookahead_size: int  # More than that text's length if the end of the document decided.
    directives: Directives | None
    key: _SectionKey | None = None  # Of its survey, and of its reading while that is kept.
    survey: Survey = field(default_factory=Survey)
    reading: Reading | None = None
    warnings: tuple[str, ...] = ()  # Of that reading.
    check: SectionCheck | None = None
    checked_for: object = None  # All that the languages of that check depend on, if it is whole.
    found: SectionFindings | None = None
    inherited: Sequence[Precedent] = ()  # From the sections that it has replaced.

    def precedents(self) -> Sequence[Precedent]:
        if not self.found:
            return self.inherited
        return list(self.found.review.precedents()) if self.found.review else ()


class Document:
    """Remembers a document's sections between checks, so that an edit costs only its own section.

    It is only a cache: with any earlier text, or none, a check gives the same findings. To confirm
    a cut costs a parse, so with `is_edited=False` a text of ordinary size is left in one piece.
    """

    def __init__(self, *, is_edited: bool = True) -> None:
        self._is_edited = is_edited
        self._sections: dict[int, _Section] = {}  # By their starts.
        self._size = 0
        self._cut_for = ("", 0)  # A format's name, and the limit on nesting.
        self._words = DocumentWords()
        self._counted = Counter[SectionCheck]()  # Sections with the same text may share a check.

    def cut(
        self, text: str, form: Format, nesting: int = USUAL_NESTING
    ) -> Generator[None, None, list[tuple[int, Directives]]]:
        """Cut a new version into sections. Return their directives, each with its offset."""
        old = self._sections if (form.name, nesting) == self._cut_for else {}
        sections, start, shift = {}, 0, len(text) - self._size
        by_text: dict[str, _Section] | None = None
        while start < len(text):
            # A section before the edit has stayed, and one after it has shifted.
            for section in (old.get(start), old.get(start - shift)):
                if section and _stands_at(section, text, start):
                    break
            else:
                by_text = by_text or {known.text: known for known in old.values()}
                end, read_to = len(text), len(text) + 1
                if self._is_edited or len(text) > _LONGEST_UNCUT:
                    end, read_to = yield from section_end(text, start, form, nesting)
                section = _new_section(text, start, end, read_to, by_text, form)
                yield None
            sections[start] = section
            start += len(section.text)
        if by_text:
            _bequeath(by_text, sections.values())
        self._sections, self._size, self._cut_for = sections, len(text), (form.name, nesting)
        return [(start, own.directives) for start, own in sections.items() if own.directives]

    def scan(self, job: Job, most: int) -> Generator[None, None, Scan]:
        """Check the version that was last cut, up to `most` findings.

        Every section is read before any is checked, since each has a say in the others' languages.
        """
        form, wanted, pipeline = job.form, job.wanted, job.usual
        for start, section in self._sections.items():
            end = start + len(section.text)
            spans, switches = job.skipped.within(start, end), job.declared.within(start, end)
            focus = None if job.focus is None else job.focus.within(start, end)
            if section.key != (key := _SectionKey(pipeline, wanted, spans, switches, focus)):
                yield from _read(section, key, job)
        pipelines = job.pipelines([section.survey for section in self._sections.values()])
        read: list[tuple[int, _Section, SectionCheck]] = []
        left = most * (_HEADROOM if wanted.learns else 1)
        arounds = pipelines.plan.arounds()
        for (start, section), around in zip(self._sections.items(), arounds, strict=True):
            check = yield from _checked(section, around, pipelines, job, left)
            read.append((start, section, check))
            if (left := left - check.found_at_first) < 0:
                break
        if wanted.learns:
            yield from self._revise([check for *_, check in read])
        sections = []
        unchecked = tuple(dict.fromkeys(tag for *_, check in read for tag in check.unchecked))
        missing = tuple(tag for tag in unchecked if lacks_dictionary(tag))
        for start, section, check in read:
            has_hint = not check.unchecked.keys().isdisjoint(missing)
            findings = check.findings(missing if has_hint else ())
            found, missing = section.found, () if has_hint else missing
            if found is None or found.findings is not findings:
                review = check.review(section.precedents())
                found = SectionFindings(section.text, findings, review, section.warnings)
                section.found, section.inherited = found, ()
                yield None
            if len(found.findings) > most:
                sections.append((start, SectionFindings(found.text, found.findings[:most])))
                return Scan(pipeline.key, form, sections, is_whole=False)
            sections.append((start, found))
            most -= len(found.findings)
        return Scan(pipeline.key, form, sections, is_whole=left >= 0, unchecked=unchecked)

    def passages_in_focus(self) -> Iterator[tuple[Passage, Pipeline | None]]:
        """Of the last scan, with offsets in the document. Each is with what checked it."""
        for start, section in self._sections.items():
            for passage, pipeline in section.check.in_focus if section.check else ():
                yield passage._replace(start=start + passage.start), pipeline

    def _revise(self, checks: list[SectionCheck]) -> Generator[None, None, None]:
        """Count the words of these checks in place of the last ones, and pass on what changed."""
        words, counted, wanted = self._words, self._counted, Counter(checks)
        for check in list((counted - wanted).elements()):
            words.remove(check.uses)
            counted[check] -= 1
            if not counted[check]:
                del counted[check]
            yield None
        for check in list((wanted - counted).elements()):
            words.add(check.uses)
            counted[check] += 1
            check.is_outdated = True
            yield None
        if outdated := words.outdated():
            for check in counted:
                check.is_outdated |= not outdated.isdisjoint(check.keys)
        for check in checks:
            if check.is_outdated:
                yield from check.revise(words)


def _read(section: _Section, key: _SectionKey, job: Job) -> Generator[None, None, Reading]:
    reading, skipped, warned = Reading(), Spans(key.skipped), len(job.warnings)

    def is_wanted(passage: Passage) -> bool:
        start, end = passage.start, passage.start + len(passage.text)
        return passage.kind in key.wanted.kinds and not (key.skipped and skipped.covers(start, end))

    if not skipped.covers(0, len(section.text)):
        passages = job.form.read(section.text, job.guard)
        yield from reading.read(passages, key.switches, is_wanted, job.surveyor)
    section.key, section.survey, section.reading = key, reading.survey, reading
    section.warnings, section.checked_for = tuple(job.warnings[warned:]), None
    return reading


def _checked(
    section: _Section, around: Around, pipelines: Pipelines, job: Job, most: int
) -> Generator[None, None, SectionCheck]:
    """Its last check stands, unless a language around it has changed, or has got a dictionary."""

    def languages(check: SectionCheck) -> object:
        tags = (around.whole, around.before, around.after, *check.unchecked)
        return around, [pipelines.plan.choice(tag) for tag in tags]

    key, check = section.key, section.check
    assert key
    if check is None or section.checked_for != languages(check):
        reading = section.reading or (yield from _read(section, key, job))
        focus = None if key.focus is None else Spans(key.focus)
        check = SectionCheck(section.text, key.pipeline, key.wanted, Spans(key.skipped), focus)
        yield from check.check(reading, job.form, pipelines, around, most)
        section.check, section.reading = check, None
        section.checked_for = languages(check) if check.found_at_first <= most else None
    return check


def _bequeath(old: dict[str, _Section], new: Collection[_Section]) -> None:
    """`old` has the earlier version's sections, by their texts."""
    kept = {section.text for section in new}
    gone = (section for text, section in old.items() if text not in kept)
    precedents = list(
        islice((own for section in gone for own in section.precedents()), _MOST_PRECEDENTS)
    )
    for section in new:
        if section.text not in old:
            section.inherited = precedents


def _stands_at(section: _Section, text: str, start: int) -> bool:
    end = start + len(section.text)
    lookahead = text[end : end + section.lookahead_size]
    return text.startswith(section.text, start) and lookahead == section.lookahead


def _new_section(
    text: str, start: int, end: int, read_to: int, by_text: dict[str, _Section], form: Format
) -> _Section:
    own, lookahead, size = text[start:end], text[end:read_to], read_to - end
    if same := by_text.get(own):
        return replace(same, lookahead=lookahead, lookahead_size=size)
    return _Section(own, lookahead, size, read_directives(form.unescaped(own)))
