"""Works out the new content of a file for a fix that a user has chosen."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from wordmend import Finding
from wordmend.service import Change, Names, Source, changed, finished, written_for
from wordmend_server.cli._checking import Examined


class Edit(NamedTuple):
    """The new content, if any `places` were changed. `reasons` say why others were not."""

    data: bytes = b""
    places: int = 0
    reasons: Sequence[str] = ()
    remark: str = ""  # What else the user must know.


def where_allowed(file: Examined, findings: list[Finding], fix: str, root: Path | None) -> Edit:
    """At those places where `--fix` may write, however unsure it would have been of the typo."""
    setup, stored, scan, _ = file
    if reason := _obstacle(file, fix):
        return Edit(reasons=[reason])
    assert scan
    wanted = {
        replace(finding, probability=1.0): new
        for finding in findings
        if (new := written_for(finding, fix, stored.text))
    }
    fixes = finished(setup.allowed_fixes(stored.text, scan, wanted, root))
    reasons = [reason for _, reason in fixes.held]
    return _edit(file, fixes.changes, len(fixes.words))._replace(reasons=reasons)


def at_one_place(file: Examined, finding: Finding, fix: str, root: Path | None) -> Edit:
    """Wherever that is, since the user is looking at it. A name is changed with its uses."""
    if reason := _obstacle(file, fix):
        return Edit(reasons=[reason])
    if (allowed := where_allowed(file, [finding], fix, root)).places:
        return allowed  # It keeps a table in line too.
    names, new = _names_in(file), written_for(finding, fix, file.stored.text)
    if not (new and names.may_replace(finding, new)):
        return Edit(reasons=["where that would repeat another name or key"])
    here = [Change(finding.start, finding.end, new)]
    if not names.needs_rename(finding):
        return _edit(file, here, 1)
    if not (renaming := names.renaming_to(finding, new)):
        return Edit(reasons=["where that name is taken or not allowed"])
    if not renaming.changes:
        return _edit(file, here, 1)._replace(remark="Its uses are not known: change them yourself.")
    edit = _edit(file, [Change(*change) for change in renaming.changes], len(renaming.changes))
    return edit._replace(remark="Other files may use the old name." * renaming.is_shared)


def is_defined_name(file: Examined, finding: Finding) -> bool:
    return _names_in(file).needs_rename(finding)


def _names_in(file: Examined) -> Names:
    path = file.setup.path
    return Names(Source(file.stored.text, None, path.name if path else None))


def _obstacle(file: Examined, fix: str) -> str:
    if file.setup.has_unread_settings:
        return "under settings that cannot be read"
    if not file.stored.round_trips:
        return f"in a file where {file.stored.codec} would change other bytes too"
    return "" if file.stored.can_encode(fix) else "as the file's encoding lacks a letter"


def _edit(file: Examined, changes: list[Change], places: int) -> Edit:
    stored = file.stored
    return Edit(stored.mark + changed(stored.text, changes).encode(stored.codec), places)
