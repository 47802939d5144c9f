"""Has a diff checked as the changes to its files: at their lines, and under their settings."""

import os
import re
from bisect import bisect_right
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path, PurePosixPath

from wordmend import WordmendError
from wordmend.service.diffs import FileChange, file_changes, looks_like_diff, without_changes
from wordmend.service.settings import Limits
from wordmend_server.cli._checking import place_of
from wordmend_server.cli._jobs import DiffPart, Job, New
from wordmend_server.cli._listing import Listing, relative
from wordmend_server.workspace import (
    LINE_END,
    Workspace,
    decode,
    is_skipped_by_name,
    line_starts,
    read_bytes,
    repository_of,
)

_SIDE = re.compile(r"[abciow12]/")  # What git puts before a path.
_LARGEST_SOURCE = 20_000_000


def jobs_for_diff(job: Job, listing: Listing, workspace: Workspace) -> Iterator[Job]:
    """The job itself if it is no diff, or if checking it has something to say about the file."""
    settings, text = workspace.settings(*place_of(job)), ""
    most = Limits(**settings.limits).document_megabytes << 20
    with suppress(OSError, WordmendError):
        size = job.file.stat().st_size if job.file else len(job.data or b"")
        if size <= most and not (job.path and settings.excludes(job.path)):
            text = decode(read_bytes(job.file) if job.file else job.data or b"", job.name).text
    if not (job.path or looks_like_diff(text)) or not (changes := list(file_changes(text))):
        yield job
        return
    starts, whole = line_starts(text), DiffPart(job.name, job.file)
    yield job._replace(data=_stored(without_changes(text, changes)), part=whole)
    here = Path.cwd()
    top = repository_of(here) or job.root or here
    for change in changes:
        path = _path_of(change.path, top, here)
        is_inside = path.is_relative_to(top)
        if is_inside and (is_skipped_by_name(path.relative_to(top)) or listing.passes_over(path)):
            continue
        root = listing.root_of(path.parent, None) if is_inside else job.root
        own = Job(relative(path, here), path if is_inside else None, False, root, new=job.new)
        if job.is_piped and is_inside and _is_applied(change, text, path):
            # The whole file says more than a hunk: what a line is a part of, and its directives.
            added = frozenset(line.number for line in change.lines if line.is_added)
            yield own._replace(new=New(added))
            continue
        above = bisect_right(starts, change.start) - 2  # The header is a line too.
        numbers = (bisect_right(starts, line.start) for line in change.lines)
        places = tuple(
            (number - above, line.number, line.start - starts[number - 1])
            for number, line in zip(numbers, change.lines, strict=True)
        )
        data = _stored(change.header + text[change.start : change.end])
        yield own._replace(data=data, part=whole._replace(lines_above=above, places=places))


def _stored(text: str) -> bytes:
    """With a byte-order mark, no encoding that the text declares is heeded."""
    return text.encode("utf-8-sig")


def _path_of(written: str, top: Path, here: Path) -> Path:
    """Git's paths start at the top of the repository, and those of other tools where they ran."""
    whole = written.replace("\0", "")
    inner = whole.partition("/")[2] or whole
    names = (inner, whole) if _SIDE.match(whole) else (whole, inner)
    paths = [
        Path(os.path.normpath(base / PurePosixPath(name))) for name in names for base in (top, here)
    ]
    return next(filter(os.path.isfile, paths), paths[0])


def _is_applied(change: FileChange, diff: str, path: Path) -> bool:
    try:
        if os.path.realpath(path) != str(path) or path.stat().st_size > _LARGEST_SOURCE:
            return False
        lines = LINE_END.split(decode(read_bytes(path), path).text)
    except (OSError, WordmendError):
        return False
    return all(
        lines[line.number - 1 : line.number] == [diff[line.start : line.end]]
        for line in change.lines
    )
