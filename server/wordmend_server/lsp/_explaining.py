"""The hover, and the command that says why the word at a place is underlined or is not."""

from lsprotocol import types

from wordmend.service import why_reported, word_at
from wordmend_server.lsp._arguments import Argument, document_in, offset_in
from wordmend_server.lsp._coverage import coverage_of
from wordmend_server.lsp._document import Checked, Document
from wordmend_server.lsp._pacing import in_time_slices
from wordmend_server.lsp._session import Session


async def hover(session: Session, params: types.HoverParams) -> types.Hover | None:
    if not (document := session.documents.get(params.text_document.uri)):
        return None
    text, checked = document.text, await document.checked()
    offset = text.offset(params.position)
    finding = checked.finding_at(offset, offset) if checked and checked.text is text else None
    if not (checked and finding):
        return None
    sentence = why_reported(finding, checked.likely_fix(finding))
    contents = types.MarkupContent(types.MarkupKind.PlainText, sentence)
    return types.Hover(contents, text.range(finding.start, finding.end))


async def explain(session: Session, argument: Argument) -> str:
    document = document_in(session, argument)
    checked = await document.checked()
    offset, coverage = offset_in(document, argument), coverage_of(document)
    if not (checked and checked.scan) or coverage.state == "skipped":
        return f"This document is not checked: {coverage.text}."
    if finding := checked.finding_at(offset, offset):
        return why_reported(finding, checked.likely_fix(finding))
    if not (span := word_at(checked.text.content, offset)):
        return "There is no word at the cursor."
    reason = await why_it_passes(session, document, checked, offset)
    return f'"{checked.text.content[slice(*span)]}" is not underlined, because {reason}.'


async def why_it_passes(session: Session, document: Document, checked: Checked, offset: int) -> str:
    """For a word without a finding."""
    is_past_limit = checked.scan and not checked.scan.is_whole
    if is_past_limit and all(finding.end < offset for finding in checked.findings):
        return "the document has more findings than `limits.findings`"
    text, ignored = checked.text.content, session.ignored
    return await in_time_slices(
        checked.setup.why_not_reported(text, offset, document.language_id, ignored)
    )
