"""Starts the server, says what it can do, and connects each method to its handler."""

import asyncio
import logging
import os
import sys
import time
from functools import partial
from typing import BinaryIO

from lsprotocol import types

import wordmend
from wordmend_server._memory import drop_leftovers_of_attrs
from wordmend_server.lsp._actions import FIX_ALL, QUICK_FIX, code_actions
from wordmend_server.lsp._background import cancel_progress
from wordmend_server.lsp._commands import COMMANDS, execute
from wordmend_server.lsp._completion import complete
from wordmend_server.lsp._diagnostics import SOURCE
from wordmend_server.lsp._editor import SECTION, Editor
from wordmend_server.lsp._explaining import hover
from wordmend_server.lsp._processes import is_alive
from wordmend_server.lsp._protocol import Connection, Json, as_json
from wordmend_server.lsp._session import Session
from wordmend_server.lsp.habits import SEPARATORS, autocorrect

_POLL, _IDLE_POLL, _IDLE_AFTER = 0.5, 2.0, 5.0  # Seconds.


def serve(*_arguments: object) -> int:
    logging.basicConfig(level=logging.ERROR)
    drop_leftovers_of_attrs(types)
    # Streams of our own: a stray print must not corrupt the protocol, and Python must not wait
    # at exit for the thread that reads.
    reader = os.fdopen(os.dup(sys.stdin.fileno()), "rb", closefd=False)
    writer = os.fdopen(os.dup(sys.stdout.fileno()), "wb", closefd=False)
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())
    return asyncio.run(_run(reader, writer))


async def _run(reader: BinaryIO, writer: BinaryIO) -> int:
    connection = Connection(reader, writer)
    connection.handle(types.INITIALIZE, partial(_initialize, connection))
    return await connection.run()


def _initialize(connection: Connection, params: types.InitializeParams) -> Json:
    session = Session(connection, Editor(connection, params))
    for method, handler in (
        (types.INITIALIZED, lambda _: _initialized(session)),
        (types.SHUTDOWN, lambda _: session.end()),
        (types.TEXT_DOCUMENT_DID_OPEN, session.open),
        (types.TEXT_DOCUMENT_DID_CHANGE, session.change),
        (
            types.TEXT_DOCUMENT_DID_SAVE,
            lambda params: session.note_saved([params.text_document.uri]),
        ),
        (types.TEXT_DOCUMENT_DID_CLOSE, session.close),
        (types.TEXT_DOCUMENT_DIAGNOSTIC, session.pull_diagnostics),
        (types.TEXT_DOCUMENT_CODE_ACTION, partial(code_actions, session)),
        (types.TEXT_DOCUMENT_COMPLETION, partial(complete, session)),
        (types.TEXT_DOCUMENT_HOVER, partial(hover, session)),
        (types.TEXT_DOCUMENT_ON_TYPE_FORMATTING, partial(autocorrect, session)),
        (types.WORKSPACE_EXECUTE_COMMAND, partial(execute, session)),
        (types.WINDOW_WORK_DONE_PROGRESS_CANCEL, cancel_progress),
        (types.WORKSPACE_DID_CHANGE_CONFIGURATION, session.change_settings),
        (types.WORKSPACE_DID_CHANGE_WORKSPACE_FOLDERS, session.change_folders),
        (
            types.WORKSPACE_DID_CHANGE_WATCHED_FILES,
            lambda params: session.note_saved(change.uri for change in params.changes),
        ),
    ):
        connection.handle(method, handler)
    # From inside a container the editor's process cannot be seen, which is not the same as dead.
    _poll(session, params.process_id if is_alive(params.process_id) else None)
    result = types.InitializeResult(
        capabilities=_capabilities(session.editor),
        server_info=types.ServerInfo(name="wordmend", version=wordmend.__version__),
    )
    return as_json(result)


def _initialized(session: Session) -> None:
    wanted = (
        (
            "didChangeConfiguration",
            types.WORKSPACE_DID_CHANGE_CONFIGURATION,
            {"section": SECTION},
        ),
        (
            "didChangeWatchedFiles",
            types.WORKSPACE_DID_CHANGE_WATCHED_FILES,
            {"watchers": [{"globPattern": "**/*"}]},
        ),
    )
    registrations = [
        types.Registration(method, method, options)
        for capability, method, options in wanted
        if session.editor.can(f"workspace.{capability}.dynamicRegistration")
    ]
    if registrations:
        params = types.RegistrationParams(registrations)
        session.connection.protocol.send_request(types.CLIENT_REGISTER_CAPABILITY, params)
    session.pull_settings()


def _capabilities(editor: Editor) -> types.ServerCapabilities:
    pull = types.DiagnosticOptions(
        identifier=SOURCE, inter_file_dependencies=False, workspace_diagnostics=False
    )
    kinds = types.CodeActionOptions([QUICK_FIX, FIX_ALL])
    on_type = types.DocumentOnTypeFormattingOptions(SEPARATORS[0], list(SEPARATORS[1:]))
    return types.ServerCapabilities(
        position_encoding=editor.encoding,
        text_document_sync=types.TextDocumentSyncOptions(
            open_close=True, change=types.TextDocumentSyncKind.Incremental, save=True
        ),
        diagnostic_provider=pull if editor.pulls_diagnostics else None,
        code_action_provider=kinds if editor.takes_action_literals else True,
        completion_provider=types.CompletionOptions(),
        hover_provider=not editor.is_older_plugin,
        document_on_type_formatting_provider=None if editor.is_older_plugin else on_type,
        execute_command_provider=types.ExecuteCommandOptions(list(COMMANDS)),
        workspace=types.WorkspaceOptions(
            types.WorkspaceFoldersServerCapabilities(supported=True, change_notifications=True)
        ),
    )


def _poll(session: Session, editor_process: int | None) -> None:
    is_idle = time.monotonic() - session.connection.protocol.heard_at > _IDLE_AFTER
    delay = _IDLE_POLL if is_idle else _POLL
    asyncio.get_running_loop().call_later(delay, _poll, session, editor_process)
    if editor_process and not is_alive(editor_process):
        session.connection.stop()
    elif session.documents:
        session.refresh_files()
