"""The commands that the menu, and any editor plugin, can ask for. Each takes one object."""

import asyncio
from collections.abc import Awaitable, Callable, Iterable
from contextlib import suppress
from pathlib import Path
from typing import Any, TypeVar

from lsprotocol import types
from pygls.exceptions import JsonRpcException, JsonRpcInvalidParams

from wordmend import Finding, WordmendError
from wordmend.service import (
    DEFAULT_LANGUAGE,
    UNKNOWN_WORD,
    available_languages,
    details_of,
)
from wordmend_server.lsp._document import Document
from wordmend_server.lsp._edits import APPLY_EDIT, apply_edit
from wordmend_server.lsp._languages import ADD_LANGUAGE, installable_tags
from wordmend_server.lsp._model_commands import install_model, preview_model
from wordmend_server.lsp._session import Session
from wordmend_server.workspace import (
    WORKSPACE_WORDS,
    add_entries,
    add_word,
    forbid_word,
    personal_words,
    remove_word,
    storable,
)

ADD_WORD = "wordmend.addWord"
ADD_UNKNOWN_WORDS = "wordmend.addUnknownWords"
REMOVE_WORD = "wordmend.removeWord"
IGNORE_WORD = "wordmend.ignoreWord"

_LAST_LINE = 2**31 - 1  # In the protocol.

_Argument = dict[str, Any]
_Result = TypeVar("_Result")


async def execute(session: Session, params: types.ExecuteCommandParams) -> object:
    """A failure is both the answer and a message, since many editors show only one of the two."""
    try:
        command = COMMANDS.get(params.command)
        if command is None:
            raise WordmendError(f"there is no command {params.command!r}")
        match params.arguments:
            case [dict() as argument]:
                return await command(session, argument)
            case _:
                raise WordmendError(f"{params.command} takes one object")
    except WordmendError as error:
        session.connection.show(str(error))
        raise JsonRpcInvalidParams(str(error)) from None


def unknown_words(findings: Iterable[Finding]) -> list[str]:
    """Misspellings are left out: adding those wholesale would hide them for good."""
    words: dict[str, None] = {}
    for finding in findings:
        if finding.code == UNKNOWN_WORD and not details_of(finding).language:
            with suppress(WordmendError):
                words[storable(details_of(finding).entry)] = None
    return [word for word in words if word.islower() or word.lower() not in words]


def _uri(argument: _Argument) -> str | None:
    uri = argument.get("uri")
    if not isinstance(uri, str | None):
        raise WordmendError(f"a uri must be a string, not {uri!r}")
    return uri


def _list_path(session: Session, argument: _Argument) -> Path:
    root = session.editor.root_of(_uri(argument))
    match argument.get("scope", "user"):
        case "user":
            return personal_words()
        case "workspace" if root:
            return root / WORKSPACE_WORDS
        case "workspace":
            raise WordmendError(
                "this document is in no workspace, so it has no workspace dictionary"
            )
        case scope:
            raise WordmendError(f'a scope is "user" or "workspace", not {scope!r}')


async def _saved(session: Session, change: Callable[[], _Result]) -> _Result:
    try:
        # A thread, since it may wait for another editor's lock; shielded, so no word is dropped.
        result = await asyncio.shield(asyncio.get_running_loop().run_in_executor(None, change))
    except WordmendError as error:
        session.connection.show(str(error))
        raise JsonRpcException(str(error), types.LSPErrorCodes.RequestFailed.value) from None
    session.refresh_files()
    return result


async def _add_word(session: Session, argument: _Argument) -> None:
    word, path = storable(argument.get("word")), _list_path(session, argument)
    await _saved(session, lambda: add_word(path, word))


async def _forbid_word(session: Session, argument: _Argument) -> None:
    word, path = storable(argument.get("word")), _list_path(session, argument)
    await _saved(session, lambda: forbid_word(path, word))


async def _remove_word(session: Session, argument: _Argument) -> bool:
    word, path = storable(argument.get("word")), _list_path(session, argument)
    return await _saved(session, lambda: remove_word(path, word))


async def _add_unknown_words(session: Session, argument: _Argument) -> list[str]:
    path, document = _list_path(session, argument), session.documents.get(_uri(argument) or "")
    if not (document and (checked := await document.checked())):
        raise WordmendError(f"{_uri(argument)} is not open")
    entries = [(word, False) for word in unknown_words(checked.findings)]
    added = await _saved(session, lambda: add_entries(path, entries)) if entries else []
    return [word for word, _ in added]


async def _ignore_word(session: Session, argument: _Argument) -> None:
    word = argument.get("word")
    if not isinstance(word, str):
        raise WordmendError(f"a word must be a string, not {word!r}")
    session.ignore(word)


async def _check_workspace(session: Session, argument: _Argument) -> dict[str, int]:
    uri, editor = _uri(argument), session.editor
    roots = list(filter(None, [editor.root_of(uri)])) if uri else editor.folders
    if not roots:
        raise WordmendError("there is no workspace to check; open a folder or a project's file")
    return await session.survey.check(roots)


def _document(session: Session, argument: _Argument) -> Document:
    if document := session.documents.get(_uri(argument) or ""):
        return document
    raise WordmendError(f"{_uri(argument)} is not open")


async def _prefer_languages(session: Session, argument: _Argument) -> None:
    tags = argument.get("languages")
    if not (isinstance(tags, list) and all(isinstance(it, str) for it in tags)):
        raise WordmendError(f"languages must be a list of tags, not {tags!r}")
    # An editor sends this unasked, so a document that has just closed is no error.
    if document := session.documents.get(_uri(argument) or ""):
        session.prefer_languages(document, tags)


async def _suggest(session: Session, argument: _Argument) -> list[str]:
    word, checked = storable(argument.get("word")), await _document(session, argument).checked()
    fixes = checked.setup.engine.suggest(word) if checked and checked.scan else []
    return [it.text for it in fixes if it.text != word]


async def _note_visible(session: Session, argument: _Argument) -> None:
    line = argument.get("line")
    if type(line) is not int or line < 0:
        raise WordmendError(f"a line must be a number from 0 on, not {line!r}")
    if document := session.documents.get(_uri(argument) or ""):
        place = types.Position(min(line, _LAST_LINE), 0)
        session.look_at(document, document.text.offsets(types.Range(place, place))[0])


async def _describe(session: Session, argument: _Argument) -> dict[str, object]:
    uri = _uri(argument)
    root, setup = session.editor.root_of(uri), session.setup_for(uri)
    return {
        "languages": list(setup.settings.languages) or [DEFAULT_LANGUAGE],
        "available": available_languages(),
        "installable": installable_tags(),
        "model": session.model_status(setup),
        "excluded": bool(setup.path and setup.settings.excludes(setup.path)),
        "user": str(personal_words()),
        "workspace": str(root / WORKSPACE_WORDS) if root else None,
    }


COMMANDS: dict[str, Callable[[Session, _Argument], Awaitable[object]]] = {
    ADD_WORD: _add_word,
    ADD_UNKNOWN_WORDS: _add_unknown_words,
    "wordmend.forbidWord": _forbid_word,
    REMOVE_WORD: _remove_word,
    IGNORE_WORD: _ignore_word,
    "wordmend.checkWorkspace": _check_workspace,
    "wordmend.preferLanguages": _prefer_languages,
    "wordmend.suggest": _suggest,
    "wordmend.describe": _describe,
    "wordmend.previewModel": preview_model,
    "wordmend.installModel": install_model,
    "wordmend.noteVisible": _note_visible,
    ADD_LANGUAGE: lambda session, argument: session.languages.add(argument.get("tag")),
    APPLY_EDIT: apply_edit,
}
