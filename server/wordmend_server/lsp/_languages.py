"""Offers to add a language that is missing, and adds it in the background."""

import asyncio
from collections.abc import Callable, Sequence

from lsprotocol import types

from wordmend import WordmendError
from wordmend.service.languages import CATALOGUE, Installable, addable, offered_in
from wordmend_server.lsp._background import in_background
from wordmend_server.lsp._editor import Editor
from wordmend_server.lsp._protocol import Connection
from wordmend_server.workspace import added_languages, language_to_add, licences_of

ADD_LANGUAGE = "wordmend.addLanguage"


def installable_tags() -> list[str]:
    added = added_languages()
    return [tag for tag in CATALOGUE if tag not in added]


def language_actions(tags: Sequence[str]) -> list[types.CodeAction]:
    """For the hint on text in languages that have no dictionary."""
    commands = (
        types.Command(
            title=_title(language), command=ADD_LANGUAGE, arguments=[{"tag": language.tag}]
        )
        for language in dict.fromkeys(filter(None, map(addable, tags)))
    )
    return [
        types.CodeAction(own.title, types.CodeActionKind.QuickFix, command=own) for own in commands
    ]


def _title(language: Installable) -> str:
    return f"Download the {language.name} dictionary"


class Languages:
    """Runs at most one helper process for each language, and calls `done` when one has added it.

    Nothing is downloaded unless the user asks for it.
    """

    def __init__(self, connection: Connection, editor: Editor, done: Callable[[], None]) -> None:
        self._connection = connection
        self._editor = editor
        self._done = done
        self._adding: dict[str, asyncio.Task[None]] = {}
        self._offers: dict[str, asyncio.Task[None]] = {}

    def show(self, message: str, kind: types.MessageType = types.MessageType.Error) -> None:
        """Any message. The first that says to add a language gets a button that does so."""
        language = offered_in(message)
        if language and language.tag not in self._offers and self._editor.shows_buttons:
            self._offers[language.tag] = asyncio.create_task(self._offer(language, message, kind))
        else:
            self._connection.show(message, kind)

    async def add(self, written: object) -> str:
        """Return the whole tag."""
        if not isinstance(written, str):
            raise WordmendError(f"a tag must be a string, not {written!r}")
        language = language_to_add(written)
        if language.tag not in self._adding:
            self._adding[language.tag] = asyncio.create_task(self._add(language))
        # An editor that tires of waiting for the answer still gets the language.
        await asyncio.shield(self._adding[language.tag])
        return language.tag

    def stop(self) -> None:
        for task in (*self._adding.values(), *self._offers.values()):
            task.cancel()

    async def _add(self, language: Installable) -> None:
        title = f"Adding the {language.name} dictionary"
        try:
            await in_background(self._connection, self._editor, title, "add", language.tag)
        except OSError as cause:
            raise WordmendError(f"{title} failed: {cause}") from None
        finally:
            del self._adding[language.tag]
        self._done()
        use = f'{language.name} is added, as "{language.tag}" for the setting `languages`'
        self._connection.show(". ".join([use, *licences_of(language)]), types.MessageType.Info)

    async def _offer(self, language: Installable, message: str, kind: types.MessageType) -> None:
        button = types.MessageActionItem(_title(language))
        params = types.ShowMessageRequestParams(kind, f"wordmend: {message}", [button])
        request = self._connection.protocol.send_request(types.WINDOW_SHOW_MESSAGE_REQUEST, params)
        answer = await asyncio.wrap_future(request)
        if isinstance(answer, dict) and answer.get("title") == button.title:
            try:
                await self.add(language.tag)
            except WordmendError as error:
                self._connection.show(str(error))
