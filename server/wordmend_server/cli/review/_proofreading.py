"""One pass through the distinct words. It knows no key and no screen."""

from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

from wordmend import Finding, WordmendError
from wordmend.service import Choice, choice_of, details_of, entry_of_fix
from wordmend_server.cli._output import counted
from wordmend_server.cli._projects import project_words
from wordmend_server.cli.review._drafts import Draft, Drafts, Place, Topic
from wordmend_server.cli.review._editing import Edit, at_one_place, is_defined_name, where_allowed
from wordmend_server.workspace import (
    add_word,
    is_recordable,
    personal_choices,
    personal_words,
    record_choice,
    remove_word,
    retract_choice,
)

_START = ("", 0, 0)  # Before every place.


class _Position(NamedTuple):
    """How far the pass has come. Going place by place, `after` is the last one that is done."""

    turn: int
    turns: int  # So far. A word comes again at the end if some of its places were left.
    after: tuple[str, int, int] | None = None


class Word(NamedTuple):
    """What is on the screen. The finding and the menu are those of the first place."""

    places: list[Place]
    finding: Finding
    menu: list[tuple[str, str]]  # Each fix as it is shown, and as a dictionary has it.
    is_by_place: bool
    is_name: bool  # That its file defines.
    has_come_again: bool


@dataclass
class _Step:
    """All that one choice did, so that it can be undone."""

    before: _Position
    word: str
    fix: str = ""
    writes: list[tuple[Draft, bytes, bytes, int]] = field(default_factory=list)  # With its count.
    listed_in: Path | None = None
    made_the_list: bool = False
    recorded: Choice | None = None

    @property
    def count(self) -> int:
        return sum(count for *_, count in self.writes)


class Proofreading:
    """Each choice is on disk when its method returns. `message` says what it did."""

    def __init__(self, drafts: Drafts) -> None:
        self._drafts = drafts
        self._turns: list[Topic] = drafts.topics()
        self._first_turns = len(self._turns)
        self._steps: list[_Step] = []
        self._at = _Position(0, len(self._turns))
        self.message = ""
        self.word: Word | None = None  # None at the end.
        self._go(self._at)

    @property
    def progress(self) -> tuple[int, int]:
        return self._at.turn, self._at.turns

    @property
    def replaced(self) -> int:
        return sum(step.count for step in self._steps)

    def replace(self, fix: str) -> None:
        """Going place by place, at the first one. Otherwise, wherever `--fix` may write."""
        if not (word := self.word):
            return
        step, reasons, remark = _Step(self._at, word.finding.word, fix), list[str](), ""
        is_stale = False
        for draft, edit in self._edits(word, fix):
            reasons += edit.reasons
            old = draft.data or b""
            if edit.places and (refusal := self._drafts.save(draft, old, edit.data)):
                remark = f"{draft.job.name} is not saved: {refusal}."
                is_stale |= draft.data != old
            elif edit.places:
                step.writes.append((draft, old, edit.data, edit.places))
                remark = remark or edit.remark
        remark = self._remember(step, word) or remark
        done = f'Wrote "{fix}" in {counted(step.count, "place")}.' if step.count else "No change."
        left = f"Left alone: {', or '.join(list(dict.fromkeys(reasons))[:2])}." if reasons else ""
        if word.is_by_place or is_stale:
            goes_on = step.count and not is_stale
            self._go(self._at._replace(after=word.places[0].position) if goes_on else self._at)
        elif word.has_come_again and not step.count:
            left += " Press p to go place by place."
        else:
            if reasons:
                self._turns[self._at.turns :] = [self._turns[self._at.turn]]
                left += " It comes again at the end."
            self._go(_Position(self._at.turn + 1, self._at.turns + bool(reasons)))
        self._steps += [step] if step.count or step.before != self._at else []
        self.message = " ".join(filter(None, (done, remark, left)))

    def go_by_place(self, is_on: bool) -> None:
        self.message = ""
        self._go(self._at._replace(after=_START if is_on else None))

    def skip(self) -> None:
        if word := self.word:
            self._steps.append(_Step(self._at, word.finding.word))
            self.message = ""
            next_place = self._at._replace(after=word.places[0].position)
            self._go(next_place if word.is_by_place else self._next_word())

    def add(self, *, to_project: bool) -> None:
        if not (word := self.word):
            return
        details, file = details_of(word.finding), word.places[0].draft.job.path
        if not details.may_be_listed:
            self.message = "No dictionary can make this right. Skip it, or replace it."
            return
        path = project_words(file) if to_project else personal_words()
        # In lower case if it ever is, which covers the rest.
        is_lower = any(place.row.word.islower() for place in word.places)
        step = _Step(self._at, details.entry.lower() if is_lower else details.entry)
        step.made_the_list = not path.exists()
        try:
            step.listed_in = path if add_word(path, step.word) else None
        except WordmendError as error:
            self.message = str(error)
            return
        self._steps.append(step)
        self._drafts.forget_verdicts()
        self.message = f'Added "{step.word}" to {path}.'
        self._go(self._next_word())

    def undo(self) -> None:
        if not self._steps:
            self.message = "There is nothing to undo."
            return
        step = self._steps.pop()
        refusals = [
            f"{draft.job.name} keeps the fix: {refusal}."
            for draft, old, new, _ in step.writes
            if (refusal := self._drafts.save(draft, new, old))
        ]
        try:
            self._take_back_entries(step)
        except WordmendError as error:
            refusals.append(str(error))
        self.message = " ".join(refusals) or "Undone."
        self._go(step.before)

    def account(self) -> Iterator[str]:
        """Of the whole pass, in a few lines."""
        fixes = Counter[tuple[str, str]]()
        for step in self._steps:
            fixes[" ".join(step.word.split()), step.fix] += step.count
            if step.listed_in:
                yield f"{step.word}: added to {step.listed_in}"
        for (word, fix), count in (+fixes).items():
            yield f"{word} -> {fix}: {counted(count, 'place')}"
        done, total = self.progress
        yield f"Reviewed {done:,} of {counted(total, 'word')}." if total else "Nothing to review."

    def _edits(self, word: Word, fix: str) -> Iterator[tuple[Draft, Edit]]:
        if word.is_by_place:
            draft = word.places[0].draft
            yield (
                draft,
                at_one_place(self._drafts.examined(draft), word.finding, fix, draft.job.root),
            )
            return
        for draft, places in groupby(word.places, lambda place: place.draft):
            findings = list(filter(None, map(self._drafts.finding_at, places)))
            yield draft, where_allowed(self._drafts.examined(draft), findings, fix, draft.job.root)

    def _remember(self, step: _Step, word: Word) -> str:
        """A fix counts once for a word, at however many places. Return why it was not kept."""
        choice = choice_of(details_of(word.finding).typed, step.fix)
        is_new = is_recordable(choice) and all(own.recorded != choice for own in self._steps)
        if not (step.writes and is_new):
            return ""
        try:
            if self._drafts.examined(step.writes[0][0]).setup.settings.remember_choices:
                record_choice(personal_choices(), choice)
                step.recorded = choice
                self._drafts.forget_verdicts()
        except WordmendError as error:
            return f"The choice is not remembered: {error}."
        return ""

    def _take_back_entries(self, step: _Step) -> None:
        if step.recorded:
            retract_choice(personal_choices(), step.recorded)
            self._drafts.forget_verdicts()
        if path := step.listed_in:
            remove_word(path, step.word)
            self._drafts.forget_verdicts()
            with suppress(OSError):
                if step.made_the_list and not path.stat().st_size:
                    path.unlink()

    def _next_word(self) -> _Position:
        return _Position(self._at.turn + 1, self._at.turns)

    def _go(self, to: _Position) -> None:
        """To the first word from there that still has a place."""
        self._at, self.word = to, None
        while self._at.turn < self._at.turns:
            after = self._at.after
            places = self._drafts.places(self._turns[self._at.turn])
            if not (places := [own for own in places if own.position > (after or _START)]):
                self._at = self._next_word()
            elif finding := self._drafts.finding_at(places[0]):
                draft, is_by_place = places[0].draft, after is not None
                menu = [(fix.text, entry_of_fix(fix)) for fix in self._drafts.menu(draft, finding)]
                is_name = is_by_place and is_defined_name(self._drafts.examined(draft), finding)
                has_come_again = self._at.turn >= self._first_turns
                self.word = Word(places, finding, menu, is_by_place, is_name, has_come_again)
                return
