"""Says which file, folder and line each row of a job is reported for."""

from collections.abc import Iterator
from pathlib import Path

from wordmend_server.cli._jobs import DiffPart, Found, Job, Row
from wordmend_server.cli._listing import relative


class Placing:
    """For one run. Each file of a folder has a row for that folder's name, and one is enough."""

    def __init__(self, *, is_strict: bool = False) -> None:
        self._is_strict = is_strict
        self._folders: set[tuple[Path, str, str]] = set()

    def __call__(self, job: Job, rows: list[Row]) -> Iterator[Found]:
        """Of a job that has only some new parts, the rows in those."""
        places = {here: (there, mark) for here, there, mark in job.part.places} if job.part else {}
        for row in rows:
            if self._is_strict and row.fails_if_strict:
                row = row._replace(why_it_passes="")
            found = Found(job.name, job.path, row)
            if job.part:
                found = _at_its_source(found, job.part, places)
            if job.new and not job.new.has((found.in_diff or found).row):
                continue
            if row.folders_up and job.path:
                folder = job.path.parents[row.folders_up - 1]
                if (key := (folder, row.before, row.word)) in self._folders:
                    continue
                self._folders.add(key)
                found = Found(relative(folder, Path.cwd()), folder, row)
            yield found


def _at_its_source(found: Found, part: DiffPart, places: dict[int, tuple[int, int]]) -> Found:
    row, above = found.row, part.lines_above
    own = row._replace(line=row.line + above, end_line=row.end_line + above)
    in_diff = Found(part.name, part.path, own)
    if row.line not in places:
        return in_diff
    (line, mark), (end_line, end_mark) = (
        places[row.line],
        places.get(row.end_line, places[row.line]),
    )
    before = row.before[max(len(row.before) - (row.column - 1 - mark), 0) :]
    moved = row._replace(line=line, column=row.column - mark, before=before)
    moved = moved._replace(end_line=end_line, end_column=row.end_column - end_mark)
    return found._replace(row=moved, in_diff=in_diff)
