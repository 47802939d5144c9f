"""Says how much of a document was checked, since no findings need not mean no typos."""

from typing import Literal, NamedTuple

from wordmend.service import rules_on
from wordmend.service.languages import how_to_check
from wordmend_server.lsp._document import Checked, Document


class Coverage(NamedTuple):
    """The answer of `wordmend.status`. Unless all was checked, `text` says why."""

    state: Literal["checked", "partial", "skipped", "pending"]
    text: str = ""


def coverage_of(document: Document | None) -> Coverage:
    """Of its latest version. It never waits."""
    if document is None:
        return Coverage("pending", "the editor has not sent it to the server")
    if document.is_being_checked:
        return Coverage("pending", "it is being checked")
    if document.failure:
        return Coverage("skipped", document.failure)
    if not (checked := document.finished_check):
        return Coverage("pending", "its dictionary is being compiled")
    if reason := _why_skipped(checked):
        return Coverage("skipped", reason)
    if checked.awaits_index:
        return Coverage("pending", "the project's words are being learned")
    if warnings := _warnings(checked):
        return Coverage("partial", warnings)
    return Coverage("checked")


def _why_skipped(checked: Checked) -> str:
    setup, scan, settings = checked.setup, checked.scan, checked.setup.settings
    if setup.path and settings.excludes(setup.path):
        return "a setting excludes it"
    if setup.is_left_out:
        return "it is a word list or a rule file"
    if not scan:
        return _warnings(checked)
    if scan.is_all_skipped:
        return "a directive or a pattern skips all of it"
    if not rules_on(settings.severities):
        return "the setting `severities` turns every finding off"
    if scan.form.is_code and not (settings.comments or settings.strings or settings.names):
        return "the settings `comments`, `strings` and `names` are all off"
    return ""


def _warnings(checked: Checked) -> str:
    sections = checked.plain.sections if checked.plain else []
    cached = (warning for _, section in sections for warning in section.warnings)
    given = (warning.removeprefix(f"{checked.setup.path}: ") for warning in checked.warnings)
    unchecked = (
        [how_to_check(checked.plain.unchecked)] if checked.plain and checked.plain.unchecked else []
    )
    return "; ".join(dict.fromkeys((*given, *cached, *unchecked)))
