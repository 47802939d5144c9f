"""Edits to an open document: inside a code action, or sent to the editor by a command."""

import asyncio
from collections.abc import Iterable

from lsprotocol import types

from wordmend import WordmendError
from wordmend_server.lsp._arguments import Argument
from wordmend_server.lsp._editor import Editor
from wordmend_server.lsp._session import Session
from wordmend_server.lsp.habits import remember_choice

APPLY_EDIT = "wordmend.applyEdit"


def workspace_edit(
    editor: Editor, uri: str, version: int, edits: list[types.TextEdit]
) -> types.WorkspaceEdit:
    if not editor.can("workspace.workspaceEdit.documentChanges"):
        return types.WorkspaceEdit(changes={uri: edits})
    # With the version, the editor refuses the edit if the text has moved on.
    target = types.OptionalVersionedTextDocumentIdentifier(uri, version)
    return types.WorkspaceEdit(document_changes=[types.TextDocumentEdit(target, edits)])


def edit_command(
    title: str,
    uri: str,
    version: int,
    changes: Iterable[tuple[int, int, str]],
    choice: Argument | None,
) -> types.Command:
    """For a client that takes no code action literals. The offsets are in code points."""
    argument = {"uri": uri, "version": version, "changes": [list(change) for change in changes]}
    return types.Command(title=title, command=APPLY_EDIT, arguments=[argument | {"choice": choice}])


async def apply_edit(session: Session, argument: Argument) -> None:
    """Carry out an `edit_command`, unless its document has changed since."""
    document = session.documents.get(str(argument.get("uri")))
    if document is None or document.version != argument.get("version"):
        raise WordmendError("the document has changed since this fix was offered")
    changes, edits = argument.get("changes"), []
    for change in changes if isinstance(changes, list) else [changes]:
        match change:
            case [int(start), int(end), str(new)] if (
                0 <= start <= end <= len(document.text.content)
            ):
                edits.append(types.TextEdit(document.text.range(start, end), new))
            case _:
                raise WordmendError(f"{APPLY_EDIT} takes only what a code action gave")
    edit = workspace_edit(session.editor, document.uri, document.version, edits)
    request = session.connection.protocol.send_request(
        types.WORKSPACE_APPLY_EDIT, types.ApplyWorkspaceEditParams(edit)
    )
    # Not awaited: an editor may serve no request while it waits for this command's answer.
    asyncio.wrap_future(request).add_done_callback(lambda future: _report(session, future))
    if isinstance(choice := argument.get("choice"), dict):
        await remember_choice(session, choice)


def _report(session: Session, answer: "asyncio.Future[object]") -> None:
    match None if answer.cancelled() else answer.result():
        case None | {"applied": True}:
            pass
        case _:
            session.connection.show("the editor did not apply the fix")
