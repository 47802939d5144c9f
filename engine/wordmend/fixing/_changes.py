"""Works out the changes that `--fix` and fix-on-save make in one document."""

from collections.abc import Callable, Generator, Mapping, Sequence
from pathlib import PurePath
from typing import NamedTuple

from wordmend.checking import Engine, Finding, Scan
from wordmend.detectors import CheckContext
from wordmend.fixing._alignment import aligned
from wordmend.fixing._allowed import may_be_changed, says_it_is_generated
from wordmend.fixing._cells import CellProtection
from wordmend.fixing._certainty import is_in_running_text, sure_fix
from wordmend.fixing._edits import Change
from wordmend.fixing._links import Heading, Repository, linked_among
from wordmend.fixing._other_languages import OtherLanguages
from wordmend.fixing._proof import Reading, is_harmless, read_whole
from wordmend.fixing._protected import LINKED, NO_ROOM, Protection
from wordmend.text import Spans

_MOST_PROOFS = 24  # Each reads the whole file.
_GENERATED = 'in a file whose top says "generated" or "do not edit"'
_NOT_ALLOWED = "in a kind of file that is never changed"
_NOT_PARSED = "in a part that cannot be parsed"
_NOT_PROVEN = "where more than prose and comments would change"


class Fixes(NamedTuple):
    """`changes` are the edits to make, in order: those of `words`, and of the padding around them.

    `held` has the clear fixes that are not made, each with its reason. `refusal` is a warning, for
    when the reason is one that nobody could see in the text.
    """

    changes: list[Change]
    refusal: str = ""
    words: Sequence[Change] = ()
    held: Sequence[tuple[Change, str]] = ()


def sure_fixes(
    engine: Engine,
    text: str,
    scan: Scan,
    path: PurePath | None,
    language_id: str | None = None,
    *,
    is_wanted: Callable[[Finding], bool] = bool,
    repository: Repository | None = None,
    can_encode: Callable[[str], bool] = bool,
) -> Generator[None, None, Fixes]:
    """As `allowed_fixes`, for the findings whose fixes are clear."""
    sure = {}
    for finding in filter(is_wanted, scan.findings()):
        if new := sure_fix(engine, finding):
            sure[finding] = new
        yield None
    steps = allowed_fixes(
        engine, text, scan, sure, path, language_id, repository=repository, can_encode=can_encode
    )
    return (yield from steps)


def allowed_fixes(
    engine: Engine,
    text: str,
    scan: Scan,
    wanted: Mapping[Finding, str],
    path: PurePath | None,
    language_id: str | None = None,
    *,
    repository: Repository | None = None,
    can_encode: Callable[[str], bool] = bool,
) -> Generator[None, None, Fixes]:
    """In short steps. `scan` is the check of `text`, and `path` its file's within the project.

    Without a `repository` to search for links, no heading is changed.
    """
    sure = {Change(own.start, own.end, new): own for own, new in wanted.items()}
    if not (sure and may_be_changed(scan.form, path, language_id, text)):
        reason = _GENERATED if says_it_is_generated(text) else _NOT_ALLOWED
        return Fixes([], held=[(fix, reason) for fix in sure])
    if not (reading := (yield from read_whole(text, scan.form, engine.inputs.limits.nesting))):
        refusal = "it is not fixed, because it cannot be parsed as a whole"
        return Fixes([], refusal, held=[(fix, _NOT_PARSED) for fix in sure])

    context = engine.pipeline(scan.vocabulary).context
    held = {fix: "as the file's encoding lacks a letter" for fix in sure if not can_encode(fix.new)}
    held |= yield from _protected(reading, sure, list(scan.findings()), context, repository)
    free = [fix for fix in sure if fix not in held]
    fitting, _ = aligned(reading.layout, free)
    held |= dict.fromkeys(set(free).difference(fitting), NO_ROOM)
    words, fillers = yield from _proven(reading, fitting)
    unproven = sorted(set(fitting).difference(words))
    held |= dict.fromkeys(unproven, _NOT_PROVEN)
    names = ", ".join(dict.fromkeys(f'"{sure[fix].word}"' for fix in unproven))
    refusal = names and f"{names} stays, because more than its prose and comments would change"
    return Fixes(sorted([*words, *fillers]), refusal, words, sorted(held.items()))


def _protected(
    reading: Reading,
    sure: dict[Change, Finding],
    findings: list[Finding],
    context: CheckContext,
    repository: Repository | None,
) -> Generator[None, None, dict[Change, str]]:
    """The fixes whose words something depends on, with the reasons."""
    is_known = context.vocabulary.accepts
    reported = {finding.word.lower() for finding in findings}

    def protect(source: str, readable: Spans) -> Protection:
        return Protection(source, reading.form, reported, readable, is_known)

    protection = (
        CellProtection(reading.text, reading.readable, protect)
        if reading.form.name == "notebook"
        else protect(reading.text, reading.readable)
    )
    typos = {finding.word for finding in sure.values()}
    other_languages = OtherLanguages(reading.passages, context.language, is_known, typos)
    held: dict[Change, str] = {}
    headings: dict[Change, Heading] = {}
    for fix, finding in sure.items():
        if not is_in_running_text(finding):
            held[fix] = "in a string or a name"
        elif not reading.changeable.covers(fix.start, fix.end):
            held[fix] = "in a part of the file that is never changed"
        elif reason := protection.reason(finding, fix.new):
            held[fix] = reason
        elif other_languages.surround(fix.start):
            held[fix] = "among words of another language"
        elif heading := protection.heading(finding):
            headings[fix] = heading
        yield None
    unknown = "in a heading, where not every file could be searched for links to it"
    if not repository:
        return held | dict.fromkeys(headings, unknown)
    try:
        linked = yield from linked_among(headings.values(), repository)
    except OSError:
        return held | dict.fromkeys(headings, unknown)
    return held | {fix: LINKED for fix, heading in headings.items() if heading in linked}


def _proven(
    reading: Reading, fixes: list[Change]
) -> Generator[None, None, tuple[list[Change], list[Change]]]:
    """The fixes that pass the proof, and their fillers. A group that fails is tried in halves."""
    proven: tuple[list[Change], list[Change]] = [], []
    groups = [fixes] if fixes else []
    for _ in range(_MOST_PROOFS):
        if not groups:
            break
        group = groups.pop()
        trial = aligned(reading.layout, [*proven[0], *group])
        if (yield from is_harmless(reading, *trial)):
            proven = trial
        elif half := len(group) // 2:
            groups += [group[half:], group[:half]]
    return proven
