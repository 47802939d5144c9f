"""Keeps each file's findings, so that a file is checked again only if its findings may differ.

A result's key covers the file's content, its settings and word lists, the flags, and the whole
index, since the search for a slip reaches all of a project's terms. The cache is for one build.
A file has one result, so the cache grows only with its project.
"""

import json
import os
import sqlite3
from collections import defaultdict
from contextlib import suppress
from functools import cache
from pathlib import Path

from wordmend.service import MISSPELLING
from wordmend_server.cli._checking import Job, Orders, Outcome, Row
from wordmend_server.workspace import (
    Workspace,
    digest_of,
    language_flags,
    project_database,
    read_bytes,
    transaction,
)

_LARGEST_FILE = 20_000_000  # A larger one may be past the limit, and must then not be read.
_LARGEST_RESULT = 1_000_000
_FEWEST_TO_LOAD_ALL = 50
_SAVED_EVERY = 500  # A run that is stopped keeps most of its work.


class Results:
    """For one run. If a cache cannot be used, every file is simply checked."""

    def __init__(self, workspace: Workspace, orders: Orders) -> None:
        self._workspace = workspace
        self._orders = orders
        self._flags = language_flags(orders.languages)
        self._index_digest = cache(lambda root: digest_of(orders.corpora.get(root, b"")))
        self._keys: dict[Path, tuple[bytes, bytes]] = {}  # Of the content, and of all else.
        self._unsaved: defaultdict[Path, list[tuple[bytes, bytes, str]]] = defaultdict(list)

    def known(self, jobs: list[Job]) -> dict[Job, Outcome]:
        by_root: defaultdict[Path, dict[bytes, Job]] = defaultdict(dict)
        for job in jobs:
            if job.root and job.path and job.path.is_relative_to(job.root):
                by_root[job.root][_name(job)] = job
        outcomes = {}
        for root, own in by_root.items():
            stored = _stored(root, list(own))
            for name, job in own.items():
                key, result = stored.get(name, (b"", ""))
                if self._key(job) == key and (outcome := self._outcome(job, result)):
                    outcomes[job] = outcome
        return outcomes

    def note(self, job: Job, outcome: Outcome) -> None:
        """Keep the outcome if it is for the very content that `known` saw."""
        if not (job.root and job.path in self._keys and outcome.is_repeatable):
            return
        content, rest = self._keys[job.path]
        result = json.dumps(outcome.rows)
        if outcome.content_digest == content and len(result) <= _LARGEST_RESULT:
            self._unsaved[job.root].append((_name(job), digest_of(content, rest), result))
            if len(self._unsaved[job.root]) >= _SAVED_EVERY:
                self.save()

    def save(self) -> None:
        unsaved, self._unsaved = self._unsaved, defaultdict(list)
        # A list that changed during the run may have been read in either version.
        for root, rows in unsaved.items() if self._workspace.are_inputs_unchanged() else ():
            with (
                suppress(OSError, sqlite3.Error),
                project_database(root) as database,
                transaction(database),
            ):
                database.executemany("REPLACE INTO results VALUES (?, ?, ?)", rows)

    def _key(self, job: Job) -> bytes | None:
        assert job.path
        try:
            if job.path.stat().st_size > _LARGEST_FILE:
                return None
            content = digest_of(read_bytes(job.path))
        except OSError:
            return None
        inputs = self._workspace.inputs_digest(job.path, self._flags)
        flags = ascii((self._orders.languages, self._orders.suggestions, job.is_named)).encode()
        rest = digest_of(inputs, flags, self._index_digest(job.root))
        self._keys[job.path] = content, rest
        return digest_of(content, rest)

    def _outcome(self, job: Job, result: str) -> Outcome | None:
        try:
            rows = [Row(*it) for it in json.loads(result)]
        except (ValueError, TypeError):
            return None
        is_fixing = self._orders.fix or self._orders.diff
        has_work = is_fixing and any(it.code == MISSPELLING for it in rows)
        return None if has_work else Outcome(job.name, rows, [])


def _name(job: Job) -> bytes:
    assert job.path
    assert job.root
    return os.fsencode(str(job.path)[len(os.path.join(job.root, "")) :])


def _stored(root: Path, names: list[bytes]) -> dict[bytes, tuple[bytes, str]]:
    query, wanted = "SELECT path, key, result FROM results", []
    if len(names) < _FEWEST_TO_LOAD_ALL:
        query, wanted = f"{query} WHERE path IN ({','.join('?' * len(names))})", names
    with suppress(OSError, sqlite3.Error), project_database(root) as database:
        return {path: (key, result) for path, key, result in database.execute(query, wanted)}
    return {}
