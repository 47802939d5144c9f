"""One pass over the files that the arguments name, for `check` and for `review`."""

import argparse
import os
import sys
from collections.abc import Callable, Iterator
from contextlib import closing, suppress
from pathlib import Path

from wordmend_server._cores import model_threads
from wordmend_server.cli._checking import FileChecker, place_of
from wordmend_server.cli._contents import Contents
from wordmend_server.cli._jobs import Job, Orders, Outcome
from wordmend_server.cli._listing import Listing
from wordmend_server.cli._output import Problems
from wordmend_server.cli._parallel import in_parallel, processes_for
from wordmend_server.cli._projects import note_cache_trouble, stored_corpus
from wordmend_server.cli._results import Results
from wordmend_server.workspace import Workspace

_MOST_WITH_MODEL = 4  # Processes, for each loads a copy.
_DIFF_ENDINGS = (".diff", ".patch", ".rej")


class Run:
    """It lists its `jobs` at once. A caller may change them, and then takes the `outcomes`."""

    def __init__(self, options: argparse.Namespace, problems: Problems) -> None:
        self._options = options
        self._problems = problems
        self._config = Path(os.path.abspath(options.config)) if options.config else None
        self._workspace = Workspace(problems, config=self._config)
        self._cache_writes: list[Callable[[], None]] = []  # They wait until the report is out.
        self.listing = Listing(options, self._workspace, problems)
        self.jobs = list(self.listing.jobs())
        self._contents = Contents(self.jobs)
        if options.since is not None:
            from wordmend_server.cli.novelty.since import changed_since

            self.jobs = changed_since(options.since, self.jobs, options.paths or ["."])

    def take_diffs_apart(self) -> None:
        jobs: list[Job] = []
        for job in self.jobs:
            if job.name.lower().endswith(_DIFF_ENDINGS) or not job.path:
                from wordmend_server.cli._diff_input import jobs_for_diff

                jobs += jobs_for_diff(job, self.listing, self._workspace)
            else:
                jobs.append(job)
        self.jobs, self._contents = jobs, Contents(jobs)

    def orders(self, suggestions: int) -> Orders:
        """It brings each project's index up to date."""
        options, jobs = self._options, self.jobs
        corpora = {
            root: stored_corpus(
                root,
                self._problems,
                is_cached=options.cache,
                read=self._contents.read_afresh,
                paths=self.listing.of(root),
                postpone=self._cache_writes.append,
            )
            for root in dict.fromkeys(job.root for job in jobs)
            if root and any(self._learns(job) for job in jobs if job.root == root)
        }
        orders = Orders(options.language, suggestions, False, False, corpora, options.cache)
        return orders._replace(is_thorough=options.thorough, config=self._config)

    def outcomes(self, orders: Orders) -> Iterator[tuple[Job, Outcome]]:
        """In order. Only the files that have no cached result are checked."""
        contents, jobs = self._contents, self.jobs
        results = Results(self._workspace, orders, contents.read) if self._options.cache else None
        known = results.known(jobs) if results else {}
        self._cache_writes += [results.save] if results else []
        # A fix to one file also changes its other names, so those have to be read afresh.
        left = [job if orders.fix else contents.with_data(job) for job in jobs if job not in known]
        most = _MOST_WITH_MODEL if self._has_model() else sys.maxsize
        processes = min(processes_for(len(left)), most)
        orders = orders._replace(
            model_threads=model_threads(processes), shows_progress=processes == 1
        )
        if processes > 1:
            # Without room for it, or without ctypes, each process searches for itself.
            with suppress(OSError, ImportError):
                from wordmend_server.cli._board import SharedBoard

                orders = orders._replace(board=SharedBoard())
        with closing(in_parallel(FileChecker, orders, left, processes)) as checked:
            for job in jobs:
                outcome = known.get(job) or next(checked)
                if results and job not in known:
                    results.note(job, outcome)
                yield job, outcome

    def save_caches(self) -> None:
        for write in self._cache_writes:
            write()
        note_cache_trouble(self._problems)

    def _learns(self, job: Job) -> bool:
        return self._workspace.settings(*place_of(job)).learn

    def _has_model(self) -> bool:
        """A project can only turn the model off, so one file of each says enough."""
        workspace, jobs = self._workspace, {job.root: job for job in self.jobs}.values()
        return any(
            workspace.models.chosen(workspace.settings(place_of(job)[0]).model) for job in jobs
        )
