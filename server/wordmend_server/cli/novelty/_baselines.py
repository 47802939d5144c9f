"""Leaves out the findings that a baseline records, and keeps that file up to date."""

import os
from collections import defaultdict
from collections.abc import Collection, Iterator
from contextlib import suppress
from functools import cache, cached_property
from pathlib import Path

from wordmend import WordmendError
from wordmend.service import CODES
from wordmend_server.cli._jobs import Entry, Found, Job, Outcome
from wordmend_server.cli._listing import relative
from wordmend_server.cli._output import counted
from wordmend_server.cli._projects import root_for
from wordmend_server.cli.novelty._baseline_file import (
    BASELINE,
    NewerBaselineError,
    read_baseline,
    write_baseline,
)
from wordmend_server.cli.novelty._matching import entry_for, matched, stands_in
from wordmend_server.workspace import decode, read_bytes, repository_of, upwards


class _Baseline:
    """One file. An entry is `unused` until a finding takes it, and is then `kept`."""

    def __init__(self, folder: Path, *, starts_afresh: bool) -> None:
        self.folder = folder
        self.unused: defaultdict[str, list[Entry]] = defaultdict(list)  # By name.
        self.kept: list[tuple[str, Entry]] = []
        self.checked: dict[str, bool] = {}  # Whether all of each file's findings are known.
        try:
            entries = list(read_baseline(folder / BASELINE)) if _has_baseline(folder) else []
        except WordmendError as error:
            if not starts_afresh or isinstance(error, NewerBaselineError):
                raise
            entries = []
        for name, entry in entries:
            self.unused[name].append(entry)
        self._names = set(self.unused)

    def name_of(self, path: Path) -> str:
        return path.relative_to(self.folder).as_posix()

    def sources_for(self, name: str) -> list[str]:
        """Whose entries may be a file's: its own, or else those of the files that are gone."""
        return [name] if name in self._names else self._gone

    @cached_property
    def _gone(self) -> list[str]:
        return [name for name in sorted(self._names) if not os.path.lexists(self.folder / name)]


class Baselines:
    """Those of one run. With `starts_afresh`, every finding is recorded."""

    def __init__(self, *, is_on: bool, starts_afresh: bool) -> None:
        self._is_on = is_on
        self._starts_afresh = starts_afresh
        self._by_folder: dict[Path, _Baseline] = {}
        self._of_folder = cache(self._find)
        self._has_baseline = cache(_has_baseline)
        self.excused = self.stale = 0

    def load(self, jobs: list[Job]) -> None:
        """So that one which cannot be read stops the run before anything is printed or fixed."""
        for job in jobs:
            self._of(job)

    def entries_of(self, job: Job) -> tuple[Entry, ...]:
        if self._starts_afresh or not (job.path and (own := self._of(job))):
            return ()
        names = own.sources_for(own.name_of(job.path))
        return tuple(entry for name in names for entry in own.unused[name])

    def new_among(self, job: Job, outcome: Outcome, findings: list[Found]) -> list[Found]:
        """A hint of a language is about no word, so it is never recorded."""
        if not (own := self._of(job)):
            return findings
        if (path := _home_of(job)) and not (job.is_piped or job.new):
            is_known = outcome.is_whole and not any(fault.is_error for fault in outcome.problems)
            name = own.name_of(path)
            own.checked[name] = own.checked.get(name, True) and is_known
        by_name: defaultdict[str, list[int]] = defaultdict(list)
        for index, found in enumerate(findings):
            home = path if found.row.line else found.path
            if home and home.is_relative_to(own.folder) and not found.row.languages:
                by_name[own.name_of(home)].append(index)
        old: set[int] = set()
        for name, indexes in by_name.items():
            old.update(self._excuse(own, name, {index: findings[index] for index in indexes}))
        self.excused += len(old)
        return [found for index, found in enumerate(findings) if index not in old]

    def find_stale(self, walked: Collection[Path], passed_over: Collection[Path]) -> None:
        """Take out the entries that are left for the files which this run has seen, or missed."""
        for own in self._by_folder.values():
            for name, entries in own.unused.items():
                path = own.folder / name
                is_due = path not in passed_over and any(map(path.is_relative_to, walked))
                if entries and own.checked.get(name, is_due):
                    left = [] if self._starts_afresh else _perhaps_unsought(entries, path)
                    self.stale += len(entries) - len(left)
                    entries[:] = left

    def save(self) -> Iterator[str]:
        """It says what it has done."""
        for own in self._by_folder.values():
            others = [(name, entry) for name, left in own.unused.items() for entry in left]
            write_baseline(own.folder / BASELINE, [*others, *own.kept])
            shown, size = relative(own.folder / BASELINE, Path.cwd()), len(others) + len(own.kept)
            yield f"{shown} records {counted(size, 'finding')}; commit it, and only new ones fail"
        if not self._starts_afresh:
            yield f"dropped {counted(self.stale, 'stale entry', 'stale entries')}"
        self.stale = 0

    def _excuse(self, own: _Baseline, name: str, findings: dict[int, Found]) -> Iterator[int]:
        if self._starts_afresh:
            own.kept += ((name, entry_for(found.row)) for found in findings.values())
            own.checked.setdefault(name, True)  # It may be a folder's.
            yield from findings
            return
        for source in own.sources_for(name):
            if not (findings and own.unused[source]):
                continue
            rows = [found.row for found in findings.values()]
            entries = matched(rows, own.unused[source], is_exact=source != name)
            for index, entry in zip(list(findings), entries, strict=True):
                if entry:
                    own.kept.append((name, entry))
                    del findings[index]
                    yield index

    def _of(self, job: Job) -> _Baseline | None:
        path = _home_of(job)
        return self._of_folder(path.parent, job.root) if path and self._is_on else None

    def _find(self, folder: Path, root: Path | None) -> _Baseline | None:
        """The nearest one. A new one goes to the top of the project that the command is run in."""
        above, here = upwards(folder), Path.cwd()
        if not (self._starts_afresh or any(map(self._has_baseline, above))):
            return None
        near = (root_for(here), root, repository_of(here), repository_of(folder))
        tops = [top for top in near if top in above] or [folder]
        within = above[: max(map(above.index, tops)) + 1]
        home = next(filter(self._has_baseline, within), tops[0] if self._starts_afresh else None)
        if home and home not in self._by_folder:
            self._by_folder[home] = _Baseline(home, starts_afresh=self._starts_afresh)
        return self._by_folder[home] if home else None


def _has_baseline(folder: Path) -> bool:
    return os.path.lexists(os.path.join(folder, BASELINE))


def _home_of(job: Job) -> Path | None:
    """The file whose entries count. What a stored diff holds is recorded for that diff."""
    return (job.part and job.part.path) or job.path


def _perhaps_unsought(entries: list[Entry], path: Path) -> list[Entry]:
    """Only a thorough check finds every slip between words, so the text shows if one is gone."""
    slips = [own for own in entries if own.code in CODES and CODES[own.code].depends_on_place]
    with suppress(OSError, WordmendError):
        text = decode(read_bytes(path), path).text if slips else ""
        return [entry for entry in slips if stands_in(entry, text)]
    return []
