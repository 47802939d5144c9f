"""Completion of a word with `?` or `*` in it. No other word gets any."""

from lsprotocol import types

from wordmend.service import has_wildcard_near
from wordmend_server.lsp._session import Session


async def complete(session: Session, params: types.CompletionParams) -> types.CompletionList | None:
    document = session.documents.get(params.text_document.uri)
    if document is None:
        return None
    text = document.text
    offset = text.offset(params.position)
    checked = await document.checked() if has_wildcard_near(text.content, offset) else None
    if checked is None or checked.text is not text:
        return None
    items = []
    for rank, (start, end, fix) in enumerate(checked.completions(offset, is_asked_for=True)):
        # The protocol wants the range to hold the cursor, so marks up to it are written again.
        low, high = min(start, offset), max(end, offset)
        new = text.content[low:start] + fix.text + text.content[end:high]
        items.append(
            types.CompletionItem(
                label=fix.text,
                kind=types.CompletionItemKind.Text,
                sort_text=f"{rank:02}",
                filter_text=text.content[low:high],  # Or the editor would filter every word out.
                text_edit=types.TextEdit(text.range(low, high), new),
            )
        )
    return types.CompletionList(is_incomplete=True, items=items) if items else None
