"""Keeps each file's findings, so that a file is checked again only if its findings may differ.

A result's key covers the file's content, its settings and word lists, and the flags. Of the index,
it has the facts that the check read, and it holds as long as those do. The cache is for one build.
A file has one result, so the cache grows only with its project.
"""

import json
import os
from collections import defaultdict
from collections.abc import Callable
from pathlib import Path

from wordmend.service import RULES
from wordmend_server.cli._jobs import Job, Orders, Outcome, Row
from wordmend_server.cli._result_store import Result, ResultStore
from wordmend_server.workspace import Problem, Workspace, digest_of

_LARGEST_FILE = 20_000_000  # A larger one may be past the limit, and must then not be read.
_LARGEST_RESULT = 1_000_000
_SAVED_EVERY = 500  # A run that is stopped keeps most of its work.
_MOST_UNSAVED_CHARACTERS = 4_000_000


class Results:
    """For one run. If a cache cannot be used, every file is simply checked."""

    def __init__(self, workspace: Workspace, orders: Orders, read: Callable[[Path], bytes]) -> None:
        self._read = read
        self._workspace = workspace
        self._orders = orders
        self._flags = orders.flags
        self._keys: dict[Path, tuple[bytes, bytes]] = {}  # Of the content, and of all else.
        self._stores: dict[Path, ResultStore] = {}
        self._is_steady = True
        self._unsaved_size = 0

    def known(self, jobs: list[Job]) -> dict[Job, Outcome]:
        by_root: defaultdict[Path, dict[bytes, Job]] = defaultdict(dict)
        for job in jobs:
            if job.root and job.file and (name := _name(job)):
                by_root[job.root][name] = job
        outcomes = {}
        for root, own in by_root.items():
            store = self._stores[root] = ResultStore(root, self._orders.corpora.get(root, b""))
            keys = {name: key for name, job in own.items() if (key := self._key(job))}
            for name, result in store.holding(keys).items():
                if outcome := self._outcome(own[name], result):
                    outcomes[own[name]] = outcome
        return outcomes

    def note(self, job: Job, outcome: Outcome) -> None:
        """Keep the outcome if it is for the very content that `known` saw."""
        if not (job.root and job.file in self._keys and outcome.is_repeatable):
            return
        content, rest = self._keys[job.file]
        result = json.dumps([outcome.rows, outcome.lasting_warnings, outcome.is_skipped])
        if outcome.content_digest == content and len(result) <= _LARGEST_RESULT:
            unsaved = self._stores[job.root].unsaved
            unsaved[_name(job)] = Result(digest_of(content, rest), result, outcome.facts)
            self._unsaved_size += len(result) + len(outcome.facts)
            if len(unsaved) >= _SAVED_EVERY or self._unsaved_size > _MOST_UNSAVED_CHARACTERS:
                self.save()

    def save(self) -> None:
        self._unsaved_size = 0
        # A list that changed during the run may have been read in either version.
        if self._is_steady and any(store.unsaved for store in self._stores.values()):
            self._is_steady = self._workspace.are_inputs_unchanged()
        for store in self._stores.values():
            if not self._is_steady:
                store.unsaved.clear()
            store.save()

    def _key(self, job: Job) -> bytes | None:
        assert job.path
        try:
            if job.path.stat().st_size > _LARGEST_FILE:
                return None
            content = digest_of(self._read(job.path))
        except OSError:
            return None
        inputs = self._workspace.inputs_digest(job.path, self._flags)
        lines = job.lines and sorted(job.lines)
        flags = ascii((self._flags, self._orders.suggestions, job.is_named, lines)).encode()
        rest = digest_of(inputs, flags)
        self._keys[job.path] = content, rest
        return digest_of(content, rest)

    def _outcome(self, job: Job, result: str) -> Outcome | None:
        fields, warnings, is_skipped = json.loads(result)
        rows = [Row(*own) for own in fields]
        problems = [Problem(warning, is_error=False) for warning in warnings]
        is_fixing = self._orders.fix or self._orders.diff
        has_work = is_fixing and any(RULES[row.rule].is_fixable for row in rows)
        assert job.file
        content, _ = self._keys[job.file]
        outcome = Outcome(job.name, rows, problems, is_skipped=is_skipped, content_digest=content)
        return None if has_work else outcome


def _name(job: Job) -> bytes:
    """Its path in its project, or nothing if it lies outside."""
    path, root = str(job.path), os.path.join(job.root or "", "")
    return os.fsencode(path[len(root) :]) if path.startswith(root) else b""
