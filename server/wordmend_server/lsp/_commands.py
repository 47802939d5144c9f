"""The commands that the menu, and any editor plugin, can ask for. Each takes one object."""

import asyncio
from collections.abc import Awaitable, Callable
from typing import Any

from lsprotocol import types
from pygls.exceptions import JsonRpcException, JsonRpcInvalidParams

from wordmend import WordmendError
from wordmend_server.lsp._session import Session
from wordmend_server.workspace import _places
from wordmend_server.workspace._word_file import add_word, storable

ADD_WORD = "wordmend.addWord"
IGNORE_WORD = "wordmend.ignoreWord"


async def execute(session: Session, params: types.ExecuteCommandParams) -> None:
    """A failure is both the answer and a message, since many editors show only one of the two."""
    try:
        command = COMMANDS.get(params.command)
        if command is None:
            raise WordmendError(f"there is no command {params.command!r}")
        match params.arguments:
            case [dict() as argument]:
                await command(session, argument)
            case _:
                raise WordmendError(f"{params.command} takes one object")
    except WordmendError as error:
        session.connection.show(str(error))
        raise JsonRpcInvalidParams(str(error)) from None


async def _add_word(session: Session, argument: dict[str, Any]) -> None:
    word = storable(argument.get("word"))
    uri = argument.get("uri")
    if not isinstance(uri, str | None):
        raise WordmendError(f"a uri must be a string, not {uri!r}")
    match argument.get("scope", "user"):
        case "user":
            path = _places.personal_words()
        case "workspace":
            if not (root := session.editor.root_of(uri)):
                raise WordmendError(f"cannot add {word!r}: this document is in no workspace")
            path = root / _places.WORKSPACE_WORDS
        case scope:
            raise WordmendError(f'a scope is "user" or "workspace", not {scope!r}')
    try:
        # A thread, since it may wait for another editor's lock; shielded, so no word is dropped.
        await asyncio.shield(asyncio.get_running_loop().run_in_executor(None, add_word, path, word))
    except WordmendError as error:
        session.connection.show(str(error))
        raise JsonRpcException(str(error), types.LSPErrorCodes.RequestFailed.value) from None
    session.refresh_files()


async def _ignore_word(session: Session, argument: dict[str, Any]) -> None:
    word = argument.get("word")
    if not isinstance(word, str):
        raise WordmendError(f"a word must be a string, not {word!r}")
    session.ignore(word)


COMMANDS: dict[str, Callable[[Session, dict[str, Any]], Awaitable[None]]] = {
    ADD_WORD: _add_word,
    IGNORE_WORD: _ignore_word,
}
