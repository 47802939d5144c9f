"""Works out the changes that `--fix` and fix-on-save make in one document."""

from collections.abc import Generator, Iterable
from pathlib import PurePath
from typing import NamedTuple

from wordmend.checking import Engine, Scan, origin_of
from wordmend.fixing._allowed import may_be_changed
from wordmend.fixing._cells import CellProtection
from wordmend.fixing._proof import read_whole
from wordmend.fixing._protected import Protection
from wordmend.text import Spans


class Change(NamedTuple):
    """`new` takes the place of `text[start:end]`."""

    start: int
    end: int
    new: str


class Fixes(NamedTuple):
    """The changes to make, in order. With a `refusal`, which is for the user, there are none."""

    changes: list[Change]
    refusal: str = ""


def sure_fixes(
    engine: Engine,
    text: str,
    scan: Scan,
    path: PurePath | None,
    language_id: str | None = None,
    *,
    keeps_dialects: bool = False,
) -> Generator[None, None, Fixes]:
    """In short steps. `scan` is the check of `text`, and `path` its file's within the project."""
    if not may_be_changed(scan.form, path, language_id, text):
        return Fixes([])
    findings, sure = list(scan.findings()), []
    for finding in findings:
        is_kept = keeps_dialects and origin_of(finding).is_other_dialect
        if not is_kept and (fix := engine.sure_fix(finding)):
            sure.append((finding, fix))
        yield None
    if not sure:
        return Fixes([])
    nesting = engine.inputs.limits.nesting
    if not (before := (yield from read_whole(text, scan.form, nesting))):
        return Fixes([], "it is not fixed, because it cannot be parsed as a whole")
    project = engine.inputs.project
    uses = project.uses if project and path else None
    is_ordinary = engine.pipeline(scan.vocabulary).vocabulary.accepts
    words = {it.word.lower() for it in findings}

    def protect(source: str, readable: Spans) -> Protection:
        return Protection(source, scan.form, words, readable, uses, is_ordinary)

    protection = (
        CellProtection(text, before.readable, protect)
        if scan.form.name == "notebook"
        else protect(text, before.readable)
    )
    changes = []
    for finding, fix in sure:
        start, end = finding.start, finding.end
        if before.changeable.covers(start, end) and not protection.reason(finding, fix):
            changes.append(Change(start, end, fix))
        yield None
    if changes:
        after = yield from read_whole(changed(text, changes), scan.form, nesting)
        if not after or after.skeleton != before.skeleton:
            return Fixes(
                [], "it is not fixed, because more than its prose and comments would change"
            )
    return Fixes(changes)


def changed(text: str, changes: Iterable[Change]) -> str:
    pieces, done = [], 0
    for start, end, new in changes:
        pieces += [text[done:start], new]
        done = end
    return "".join(pieces) + text[done:]
