"""What a run says at its end: what failed, what did not and why, and what to try next."""

import argparse
import shlex
import sys
from collections import Counter
from collections.abc import Iterable, Iterator

from wordmend_server.cli._jobs import Found, Outcome
from wordmend_server.cli._output import counted, printable
from wordmend_server.cli.novelty import BASELINE

_MOST_PATHS_REPEATED = 3
_BACKLOG = 10  # Failures. Fewer are mended sooner than recorded.


class Summary:
    """It goes to standard error, so that standard output has only findings."""

    def __init__(self, options: argparse.Namespace) -> None:
        self._options = options
        self._failing = Counter[str]()  # By code.
        self._failing_files: set[str] = set()
        self._passing = Counter[tuple[str, str]]()  # By code and reason.
        self.files_checked = self.unlisted = 0
        self.is_whole = True

    @property
    def has_failed(self) -> bool:
        return bool(self._failing)

    def note(self, outcome: Outcome) -> None:
        self.files_checked += not outcome.is_skipped
        self.is_whole &= outcome.is_whole

    def add(self, found: Found) -> None:
        row = found.row
        if row.fails:
            self._failing[row.code] += 1
            self._failing_files.add(found.name)
        elif not row.languages:  # That hint has said it all.
            self._passing[row.code, row.why_it_passes] += 1

    def print(self, excused: int, stale: int) -> None:
        """With nothing to tell, it speaks only to a terminal."""
        if self._failing or self._passing or excused or stale or sys.stderr.isatty():
            self.say(self._lines(excused, stale))

    def say(self, lines: Iterable[str]) -> None:
        for line in lines:
            if not self._options.quiet:
                start = "" if line.startswith(" ") else "wordmend: "
                print(printable(start + line), file=sys.stderr)

    def _lines(self, excused: int, stale: int) -> Iterator[str]:
        if failing := self._failing.total():
            codes = ", ".join(f"{count:,} {code}" for code, count in self._failing.most_common())
            files = counted(len(self._failing_files), "file")
            yield f"{counted(failing, 'finding fails', 'findings fail')}, in {files}: {codes}"
        elif self.is_whole:
            is_since = self._options.since is not None
            yield f"nothing fails in {counted(self.files_checked, 'changed ' * is_since + 'file')}"
        if passing := self._passing.total():
            unlisted = f"; --all lists the {self.unlisted:,} not shown" if self.unlisted else ""
            yield f"{counted(passing, 'finding does', 'findings do')} not fail{unlisted}"
            for (code, reason), count in self._passing.most_common():
                yield f"  {count:,} {code}: {reason}"
        if excused or stale:
            entries = counted(stale, "entry is", "entries are")
            advice = f"; {entries} stale, which --prune-baseline drops" if stale else ""
            yield f"{BASELINE} excuses {counted(excused, 'finding')}{advice}"
        if advice := self._next_step(has_baseline=bool(excused or stale)):
            yield f"next: {advice}"

    def _next_step(self, *, has_baseline: bool) -> str:
        options, failing = self._options, self._failing.total()
        if "-" in options.paths or not (failing or self._passing):
            return ""
        paths = options.paths if len(options.paths) <= _MOST_PATHS_REPEATED else []
        since = ["--since", options.since] if options.since is not None else []
        config = ["--config", options.config] if options.config else []
        languages = [word for tag in options.language or () for word in ("--language", tag)]
        same = [*config, *languages, *["--thorough"] * options.thorough]
        if not paths and len(self._failing_files) in range(1, _MOST_PATHS_REPEATED + 1):
            paths = sorted(self._failing_files) if options.paths or has_baseline else []
        review = f"`{shlex.join(['wordmend', 'review', *since, *same, *paths])}` goes through them"
        if failing < _BACKLOG or since or has_baseline:
            return review
        record = shlex.join(["wordmend", "check", "--write-baseline", *same])
        return f"{review}, or `{record}` lets only new ones fail"
