"""Checks a document section by section, and remembers each for the document's next version."""

import re
from collections.abc import Generator, Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from wordmend._desk import Desk
from wordmend._finding import WRONG_WORD, Finding, Origin
from wordmend.lexicon._spelling import bare_key
from wordmend.text._directives import Directives, read_directives
from wordmend.text._guard import Guard
from wordmend.text._passages import Kind, Passage
from wordmend.text._sections import next_cut
from wordmend.text._spans import Spans
from wordmend.text.formats._registry import Format

# Between two words of one finding, the source may have white space and a comment's leader.
_PLAIN_GAP = re.compile(r"\S+(?:\s[\s#/*>;!%-]*)?\s\S+")


class Wanted(NamedTuple):
    """Which findings to look for."""

    kinds: frozenset[Kind]
    codes: frozenset[str]
    ignored: frozenset[str]  # Bare keys.


@dataclass(eq=False, slots=True)
class Sheet:
    """The findings of one section, with offsets in it. It never changes, wherever that moves."""

    text: str
    findings: list[Finding]


@dataclass(slots=True)
class _Section:
    text: str
    ahead: str  # What follows it, as far as that decided its end.
    reach: int  # How much that is; more than `ahead` at the end of the document.
    directives: Directives | None
    sheet: Sheet | None = None
    terms: object = None  # All else that the sheet depends on.


class Scan(NamedTuple):
    desk: Desk
    form: Format
    sheets: list[tuple[int, Sheet]]  # By their starts.
    is_whole: bool  # It did not end at the limit on findings.

    def findings(self) -> Iterator[Finding]:
        for start, sheet in self.sheets:
            for it in sheet.findings:
                yield it._moved(start) if start else it


class Outline:
    def __init__(self) -> None:
        self._sections: dict[int, _Section] = {}  # By their starts.
        self._size = 0
        self._form_name = ""

    def cut(self, text: str, form: Format) -> Generator[None, None, list[tuple[int, Directives]]]:
        """Take up a version of the text. Return the directives, by their sections' starts."""
        old = self._sections if form.name == self._form_name else {}
        sections, start, shift = {}, 0, len(text) - self._size
        by_text: dict[str, _Section] | None = None
        while start < len(text):
            for section in (old.get(start), old.get(start - shift)):
                if section and _stands_at(section, text, start):
                    break
            else:
                by_text = by_text or {it.text: it for it in old.values()}
                section = _new_section(text, start, form, by_text)
                yield None
            sections[start] = section
            start += len(section.text)
        self._sections, self._size, self._form_name = sections, len(text), form.name
        return [(start, it.directives) for start, it in sections.items() if it.directives]

    def scan(
        self, desk: Desk, form: Format, guard: Guard, wanted: Wanted, skipped: Spans, most: int
    ) -> Generator[None, None, Scan]:
        sheets = []
        for start, section in self._sections.items():
            spans = skipped.within(start, start + len(section.text))
            terms, sheet = (desk, wanted, spans), section.sheet
            if sheet is None or section.terms != terms:
                text, own = section.text, Spans(spans)
                read = () if own.covers(0, len(text)) else form.read(text, guard)
                found = yield from _findings(text, read, desk, wanted, own, most)
                sheet = section.sheet = Sheet(text, found)
                section.terms = terms if len(found) <= most else None
            if len(sheet.findings) > most:
                sheets.append((start, Sheet(sheet.text, sheet.findings[:most])))
                return Scan(desk, form, sheets, is_whole=False)
            sheets.append((start, sheet))
            most -= len(sheet.findings)
        return Scan(desk, form, sheets, is_whole=True)


def _stands_at(section: _Section, text: str, start: int) -> bool:
    end = start + len(section.text)
    return text.startswith(section.text, start) and text[end : end + section.reach] == section.ahead


def _new_section(text: str, start: int, form: Format, by_text: dict[str, _Section]) -> _Section:
    end, read_to = next_cut(text, start, form.seams)
    own, ahead = text[start:end], text[end:read_to]
    if same := by_text.get(own):
        return _Section(same.text, ahead, read_to - end, same.directives, same.sheet, same.terms)
    return _Section(own, ahead, read_to - end, read_directives(own))


def _findings(
    text: str, read: Iterable[Passage], desk: Desk, wanted: Wanted, skipped: Spans, most: int
) -> Generator[None, None, list[Finding]]:
    """In order. It stops once there are more than `most`."""
    found: list[Finding] = []
    for passage in read:
        if len(found) > most:
            break
        is_right = passage.kind is Kind.NAME and desk.is_plainly_right(passage.text)
        if passage.kind in wanted.kinds and not is_right:
            for fault in (yield from desk.faults(passage, WRONG_WORD in wanted.codes)):
                start, end = passage.start + fault.start, passage.start + fault.end
                origin, word = Origin(desk, passage, fault), text[start:end]
                spans_markup = len(origin.typed.split()) > 1 and not _PLAIN_GAP.fullmatch(word)
                if (
                    fault.code in wanted.codes
                    and not (spans_markup or skipped.overlaps(start, end))
                    and bare_key(origin.typed) not in wanted.ignored
                ):
                    found.append(
                        Finding(start=start, end=end, word=word, code=fault.code, _origin=origin)
                    )
        yield None
    # A string may hold other strings, so passages can overlap.
    return sorted(found, key=lambda finding: finding.start)
