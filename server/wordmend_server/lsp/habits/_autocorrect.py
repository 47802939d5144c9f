"""Corrects a word when the separator after it is typed, as the answer to on-type formatting."""

import re
from collections.abc import Generator
from dataclasses import replace
from functools import partial
from pathlib import Path

from lsprotocol import types

from wordmend import Finding
from wordmend.service import details_of, word_at
from wordmend_server.lsp._document import Checked, Document
from wordmend_server.lsp._pacing import in_time_slices
from wordmend_server.lsp._replacements import Replacement
from wordmend_server.lsp._session import Session

SEPARATORS = " \n.,;:!?)"

_CLOSERS = ")*_”’"  # They may stand between a word and its separator.
_REACH = 2000
# Code or a formula that is still being typed reads as prose, since its closing mark is missing.
_OPEN_SPAN = re.compile(r"(?:[^`$]++|(`++|\$++)[^`$]*+\1|\$(?=\d))*+[`$]")


async def autocorrect(
    session: Session, params: types.DocumentOnTypeFormattingParams
) -> list[types.TextEdit] | None:
    """Its range is in the text as it was at the request, however much was typed since."""
    document = session.documents.get(params.text_document.uri)
    if not (document and session.setup_for(document.uri).settings.autocorrect):
        return None
    asked = document.text
    cursor = asked.offset(params.position)
    if not (span := _word_before(asked.content, cursor, params.ch)):
        return None
    start, word = span[0], asked.content[slice(*span)]
    # An editor may send nothing of a correction that was undone at once.
    is_answered = document.replacements.has_one_for(start, word)
    if is_answered or word.lower() in document.left_alone or _is_in_open_span(asked.content, start):
        return None

    place = Replacement(start, word, "")
    document.replacements.follow(place, asked.content)
    try:
        fix = await _fix_at(session, document, place)
        is_in_place = place in document.replacements
    finally:
        document.replacements.drop(place)
    has_moved = not document.text.content.startswith(asked.content[: span[1]])
    if not (fix and is_in_place) or (has_moved and not session.editor.is_plugin):
        return None
    keep_word = partial(document.left_alone.add, word.lower())
    made = Replacement(place.start, word, fix, keep_word)
    document.replacements.follow(made, document.text.content)
    return [types.TextEdit(asked.range(*span), fix)]


def _word_before(text: str, cursor: int, separator: str) -> tuple[int, int] | None:
    start = max(cursor - _REACH, 0)
    head = text[start:cursor]
    if separator == "\n":  # The editor may have indented the new line, or begun a comment in it.
        head = head[: max(head.rfind("\n"), 0)].removesuffix("\r")
    elif len(separator) == 1 and separator in SEPARATORS and head.endswith(separator):
        head = head[:-1]
    else:
        return None
    end = start + len(head.rstrip(_CLOSERS))
    span = word_at(text, end)
    return span if span and span[1] == end else None


def _is_in_open_span(text: str, offset: int) -> bool:
    return bool(_OPEN_SPAN.match(text[max(offset - _REACH, 0) : offset].rpartition("\n")[2]))


async def _fix_at(session: Session, document: Document, place: Replacement) -> str | None:
    """By the check of the latest text, since each keystroke cancels the one before."""
    checked = await document.checked()
    if not (checked and place in document.replacements):
        return None
    span = place.start, place.start + len(place.old)
    finding = next((own for own in checked.findings if (own.start, own.end) == span), None)
    if not finding or details_of(finding).depends_on_place:
        return None
    root = session.editor.root_of(document.uri)
    return await in_time_slices(_fix_of(finding, checked, root, document.language_id))


def _fix_of(
    finding: Finding, checked: Checked, root: Path | None, language_id: str
) -> Generator[None, None, str | None]:
    setup, text, scan = checked.setup, checked.text.content, checked.scan
    assert scan
    details, habits = details_of(finding), setup.habits
    leader = checked.likely_fix(finding) if habits else None
    if habits and leader and habits.is_habitual(details.typed, leader):
        wanted = {replace(finding, probability=1.0): leader}
        fixes = yield from setup.allowed_fixes(text, scan, wanted, root, language_id)
    elif details.stands_without_index or not checked.awaits_index:
        fixes = yield from setup.sure_fixes(text, scan, root, language_id, is_wanted=finding.__eq__)
    else:
        return None
    # A fix that also moves a table's padding or a title's underline is left to the menu.
    if len(fixes.changes) != 1 or setup.has_unread_settings:
        return None
    fix = fixes.changes[0].new
    return fix if leader in (None, fix) else None
