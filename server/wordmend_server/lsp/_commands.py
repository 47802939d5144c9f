"""The commands that the menu, and any editor plugin, can ask for. Each takes one object."""

from collections.abc import Awaitable, Callable
from contextlib import suppress

from lsprotocol import types
from pygls.exceptions import JsonRpcInvalidParams

from wordmend import WordmendError
from wordmend.service import details_of
from wordmend.service.languages import DEFAULT_LANGUAGE, available_languages
from wordmend_server.lsp._arguments import LAST_LINE, Argument, document_in, offset_in, uri_in
from wordmend_server.lsp._coverage import coverage_of
from wordmend_server.lsp._edits import APPLY_EDIT, apply_edit
from wordmend_server.lsp._explaining import explain
from wordmend_server.lsp._languages import ADD_LANGUAGE, installable_tags
from wordmend_server.lsp._model_commands import install_model, preview_model
from wordmend_server.lsp._renaming import check_rename, names_in
from wordmend_server.lsp._session import Session
from wordmend_server.lsp._word_commands import WORD_COMMANDS
from wordmend_server.lsp.habits import CHOICE_COMMANDS
from wordmend_server.workspace import WORKSPACE_WORDS, personal_words, storable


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


async def _check_workspace(session: Session, argument: Argument) -> dict[str, int]:
    uri, editor = uri_in(argument), session.editor
    roots = list(filter(None, [editor.root_of(uri)])) if uri else editor.folders
    if not roots:
        raise WordmendError("there is no workspace to check; open a folder or a project's file")
    return await session.survey.check(roots)


async def _prefer_languages(session: Session, argument: Argument) -> None:
    tags = argument.get("languages")
    if not (isinstance(tags, list) and all(isinstance(tag, str) for tag in tags)):
        raise WordmendError(f"languages must be a list of tags, not {tags!r}")
    # An editor sends this unasked, so a document that has just closed is no error.
    if document := session.documents.get(uri_in(argument) or ""):
        session.prefer_languages(document, tags)


async def _configure_document(session: Session, argument: Argument) -> None:
    """It may come just before the document does, so that its first check has the settings."""
    if not (uri := uri_in(argument)):
        raise WordmendError("a uri is needed")
    session.configure(uri, argument.get("settings"))


async def _last_slip(session: Session, argument: Argument) -> types.Range | None:
    """It sees the word that is being typed, which has no diagnostic yet."""
    document = document_in(session, argument)
    if not (checked := await document.checked()):
        return None
    offset = offset_in(document, argument)
    before = (own for own in reversed(checked.findings) if own.start < offset)
    slip = next((own for own in before if not details_of(own).languages), None)
    return checked.text.range(slip.start, slip.end) if slip else None


async def _suggest(session: Session, argument: Argument) -> list[str]:
    word, document = storable(argument.get("word")), document_in(session, argument)
    checked = await document.checked()
    with suppress(WordmendError):  # It needs no position.
        # One use of a variable, replaced alone, would mean another or none.
        if names_in(document, ()).is_use(offset_in(document, argument), word):
            return []
    fixes = checked.setup.engine.suggest(word) if checked and checked.scan else []
    return [fix.text for fix in fixes if fix.text != word]


async def _note_visible(session: Session, argument: Argument) -> None:
    line = argument.get("line")
    if type(line) is not int or line < 0:
        raise WordmendError(f"a line must be a number from 0 on, not {line!r}")
    if document := session.documents.get(uri_in(argument) or ""):
        place = types.Position(min(line, LAST_LINE), 0)
        session.look_at(document, document.text.offset(place))


async def _describe(session: Session, argument: Argument) -> dict[str, object]:
    uri = uri_in(argument)
    await session.settings_pulled()
    root, setup = session.editor.root_of(uri), session.setup_for(uri)
    return {
        "languages": list(setup.settings.languages) or [DEFAULT_LANGUAGE],
        "isAnyEnglish": not setup.settings.languages,
        "isChosenByProject": session.are_languages_fixed(uri),
        "ignored": sorted(session.ignored),
        "available": available_languages(),
        "installable": installable_tags(),
        "model": session.model_status(setup),
        "excluded": bool(setup.path and setup.settings.excludes(setup.path)),
        "user": str(personal_words()),
        "workspace": str(root / WORKSPACE_WORDS) if root else None,
    }


async def _status(session: Session, argument: Argument) -> dict[str, str]:
    return coverage_of(session.documents.get(uri_in(argument) or ""))._asdict()


COMMANDS: dict[str, Callable[[Session, Argument], Awaitable[object]]] = {
    **WORD_COMMANDS,
    **CHOICE_COMMANDS,
    "wordmend.explain": explain,
    "wordmend.lastSlip": _last_slip,
    "wordmend.configureDocument": _configure_document,
    "wordmend.checkWorkspace": _check_workspace,
    "wordmend.preferLanguages": _prefer_languages,
    "wordmend.suggest": _suggest,
    "wordmend.describe": _describe,
    "wordmend.status": _status,
    "wordmend.checkRename": check_rename,
    "wordmend.previewModel": preview_model,
    "wordmend.installModel": install_model,
    "wordmend.noteVisible": _note_visible,
    ADD_LANGUAGE: lambda session, argument: session.languages.add(argument.get("tag")),
    APPLY_EDIT: apply_edit,
}
