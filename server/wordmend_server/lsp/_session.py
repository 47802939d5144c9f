"""Keeps the findings of the open documents up to date.

Everything runs on the event loop. A check yields every few milliseconds, and is cancelled when
its text, words or settings go out of date, so no lock is needed and nothing stale is published.
"""

import asyncio
import json
import logging
import time
from collections import deque
from collections.abc import Iterable

from lsprotocol import types

from wordmend import WordmendError
from wordmend.service.languages import NotReadyError, is_available, language_tag, what_to_install
from wordmend_server.lsp._compiling import Compiling
from wordmend_server.lsp._diagnostics import Writer
from wordmend_server.lsp._document import Checked, Document, path_of
from wordmend_server.lsp._editor import Editor
from wordmend_server.lsp._languages import Languages
from wordmend_server.lsp._learning import Learning
from wordmend_server.lsp._pacing import in_time_slices
from wordmend_server.lsp._protocol import Connection, Json, as_json
from wordmend_server.lsp._reviewing import Reviewing
from wordmend_server.lsp._survey import Survey
from wordmend_server.lsp._text import Text
from wordmend_server.workspace import Problem, Setup, Workspace, described, language_flags

_FAILURES_KEPT = 20
_SETTINGS_PATIENCE = 1.0  # Seconds, as is the next.
_PAUSE = 0.8  # After which the word being typed is taken to be finished.
_LULL = 0.25  # After a keystroke, no fix is looked for until this has passed.
_MOMENT = 0.05  # The models wait this long, since a menu that comes would wait for them.
_ADVICE_BATCH = 300  # Findings between two publications.
_NO_LANGUAGE = "zxx"
_NOTE = "wordmend/note"

_log = logging.getLogger(__name__)


class Session:
    """Owns the open documents, and checks each again when anything that it depends on changes.

    Use it only on the event loop.
    """

    def __init__(self, connection: Connection, editor: Editor) -> None:
        self.connection = connection
        self.editor = editor
        self.documents: dict[str, Document] = {}
        self.compiling = Compiling(connection, editor, self._recheck_all)
        self._workspace = Workspace(self.show_problem, self.compiling.start)
        self.languages = Languages(connection, editor, self.refresh_files)
        self.learning = Learning(connection, editor, self._take_new_index)
        self.ignored: set[str] = set()
        self._pulling_settings: asyncio.Task[None] | None = None
        self._settings_due = 0.0
        self._failures: deque[str] = deque(maxlen=_FAILURES_KEPT)
        self.reviewing = Reviewing(self._show_warning, self.idle)
        self.survey = Survey(self)

    def open(self, params: types.DidOpenTextDocumentParams) -> None:
        item = params.text_document
        self.refresh_files()
        if earlier := self.documents.get(item.uri):
            earlier.drop_check()
        text = Text(item.text, self.editor.encoding)
        language_id = getattr(item.language_id, "value", item.language_id)
        self.documents[item.uri] = Document(
            item.uri, language_id, item.version, text, Writer(self.editor.encoding)
        )
        self.survey.hand_over(self.documents[item.uri])
        self._start_check(self.documents[item.uri])

    def change(self, params: types.DidChangeTextDocumentParams) -> None:
        if document := self.documents.get(params.text_document.uri):
            for change in params.content_changes:
                document.apply(change)
            document.version = params.text_document.version
            document.replacements.settle(document.text.content)
            if document.pause:
                document.pause.cancel()
            if document.typing_at is not None:
                document.pause = asyncio.get_running_loop().call_later(
                    _PAUSE, self._end_pause, document, document.text
                )
            self._start_check(document)

    def close(self, params: types.DidCloseTextDocumentParams) -> None:
        if document := self.documents.pop(params.text_document.uri, None):
            document.drop_check()
            self.editor.forget(document.uri)
            self._workspace.keep_only(filter(None, map(self.editor.folder_of, self.documents)))
            self.learning.keep_only(set(map(self.editor.learned_root, self.documents)))
            if not self.editor.pulls_diagnostics:
                self.publish(document.uri, None, "[]")
            self.survey.recheck([document.path])

    def note_saved(self, uris: Iterable[str]) -> None:
        self.refresh_files()
        for uri in uris:
            self.learning.note_change(path_of(uri))
            self.survey.recheck([path_of(uri)])

    def end(self) -> None:
        self.learning.keep_only((), spare=0)
        self.compiling.stop()
        self.survey.stop()
        self.languages.stop()
        self.reviewing.stop()
        while self.documents:
            self.documents.popitem()[1].drop_check()

    async def pull_diagnostics(self, params: types.DocumentDiagnosticParams) -> Json:
        self.refresh_files()
        document = self.documents.get(params.text_document.uri)
        checked = await document.checked() if document else None
        items = await self._diagnostics(checked, document) if document and checked else "[]"
        return Json(f'{{"kind":"full","items":{items}}}')

    def change_settings(self, params: types.DidChangeConfigurationParams) -> None:
        self.editor.take_pushed(params.settings)
        self.pull_settings()
        self._recheck_all()

    def change_folders(self, params: types.DidChangeWorkspaceFoldersParams) -> None:
        self.editor.change_folders(params.event)
        self.pull_settings()
        self._recheck_all()

    def pull_settings(self) -> None:
        async def pull() -> None:
            await self.editor.pull_settings()
            if time.monotonic() > self._settings_due:  # The checks stopped waiting for them.
                self._recheck_all()

        if self.editor.can("workspace.configuration"):
            if self._pulling_settings:
                self._pulling_settings.cancel()
            self._settings_due = time.monotonic() + _SETTINGS_PATIENCE
            self._pulling_settings = asyncio.create_task(pull())

    def setup_for(self, uri: str | None, workspace: Workspace | None = None) -> Setup:
        folder, path = self.editor.folder_of(uri), path_of(uri)
        root = self.editor.learned_root(uri)
        return (workspace or self._workspace).setup(
            folder,
            path.name if path else None,
            editor=self.editor.layers(folder, uri),
            editor_folder=self.editor.settings_folder(folder),
            project=lambda: self.learning.index(root) if root else None,
        )

    async def idle(self) -> None:
        """Wait until no open document is being checked."""
        while busy := [
            document.check for document in self.documents.values() if document.is_being_checked
        ]:
            await asyncio.wait(list(filter(None, busy)))

    def refresh_files(self) -> None:
        if self._workspace.refresh():
            self._recheck_all()

    def ignore(self, word: str) -> None:
        self.ignored.add(word)
        self._recheck_all()

    def stop_ignoring(self, word: str) -> bool:
        """Return whether it was ignored, in any letter case."""
        same = {own for own in self.ignored if own.lower() == word.lower()}
        self.ignored -= same
        self._recheck_all()
        return bool(same)

    def configure(self, uri: str, settings: object) -> None:
        if self.editor.configure(uri, settings) and uri in self.documents:
            self._recheck([self.documents[uri]])

    def are_languages_fixed(self, uri: str | None) -> bool:
        """Whether the project chooses them, so that no setting of the editor's would count."""
        folder, path = self.editor.folder_of(uri), path_of(uri)
        own = language_flags([_NO_LANGUAGE])
        settings = self._workspace.settings(folder, path.name if path else None, editor=own)
        return settings.languages != (_NO_LANGUAGE,)

    def prefer_languages(self, document: Document, tags: list[str]) -> None:
        tags = list(dict.fromkeys(map(language_tag, tags)))
        # One that is missing must not keep the others from being checked.
        usable = list(filter(is_available, tags)) or tags
        for tag in tags:
            if tag not in usable:
                self.show_once(f"no dictionary for {tag}; {what_to_install(tag)}")
        if self.editor.prefer_languages(document.uri, usable):
            self._recheck([document])

    def look_at(self, document: Document, offset: int) -> None:
        """The models turn to that place."""
        document.focus = offset
        if checked := document.finished_check:
            self._start_review(document, checked)

    def model_status(self, setup: Setup) -> dict[str, str]:
        """What `wordmend.describe` says of the language model."""
        if setup.settings.model is False:
            return {"state": "off"}
        failure = setup.model and self.reviewing.failure_of(setup.model)
        if problem := failure or self._workspace.models.complaint(setup.settings.model):
            return {"state": "failed", "text": problem}
        return {"state": "on", "text": described(setup.model)} if setup.model else {"state": "none"}

    def _take_new_index(self) -> None:
        self._workspace.forget_engines()
        self._recheck_all()

    def _end_pause(self, document: Document, text: Text) -> None:
        if document.text is text and self.documents.get(document.uri) is document:
            was_held, document.typing_at = document.is_holding, None
            if was_held:
                self._recheck([document])

    def _recheck_all(self) -> None:
        self._recheck(list(self.documents.values()))
        self.survey.recheck()

    def _recheck(self, documents: list[Document]) -> None:
        for document in documents:
            self._start_check(document)
        if documents:
            self._ask_for_pull()

    def _ask_for_pull(self) -> None:
        if self.editor.pulls_diagnostics and self.editor.can_be_updated:
            self.connection.protocol.send_request(types.WORKSPACE_DIAGNOSTIC_REFRESH)

    def _start_check(self, document: Document) -> None:
        document.drop_check()
        document.check = asyncio.create_task(self._check_and_push(document))

    async def _check_and_push(self, document: Document) -> Checked | None:
        checked, items, document.failure = None, "[]", ""
        try:
            checked = await self._check(document)
            if not self.editor.pulls_diagnostics:
                items = await self._diagnostics(checked, document)
        except NotReadyError:
            pass
        except WordmendError as error:
            document.failure = str(error)
        except Exception as error:
            _log.exception("Could not check %s", document.uri)
            document.failure = f"internal error: {error!r}"
        if document.failure:
            self.show_once(document.failure)
        if not self.editor.pulls_diagnostics:
            self.publish(document.uri, document.version, items)
        if checked:
            document.advice = asyncio.create_task(self._advise(document, checked))
            self._start_review(document, checked)
        return checked

    def _start_review(self, document: Document, checked: Checked) -> None:
        def show() -> None:
            if checked.has_news and document.advice and document.advice.done():
                document.advice = asyncio.create_task(self._advise(document, checked))

        async def review() -> None:
            await asyncio.sleep(_MOMENT if document.typing_at is None else _LULL)
            await self.reviewing.review(checked, show, document)

        if checked.has_review or checked.setup.model:
            if document.review:
                document.review.cancel()
            show()  # The review may have had news just before it was cancelled.
            document.review = asyncio.create_task(review())

    async def _advise(self, document: Document, checked: Checked) -> None:
        """Tell the editor again once the messages name their fixes, or a model has news."""
        if document.typing_at is not None:
            await asyncio.sleep(_LULL)
        is_done = False
        while checked.scan and (checked.has_news or not is_done):
            await self.idle()
            had_news, checked.has_news = checked.has_news, False
            steps = document.writer.advise(
                checked.text.content, checked.scan, checked.setup, _ADVICE_BATCH
            )
            is_done = await in_time_slices(steps, self.idle)
            is_outdated = had_news or document.writer.is_outdated
            if is_outdated and self.editor.pulls_diagnostics:
                self._ask_for_pull()
            elif is_outdated:
                items = await self._diagnostics(checked, document)
                self.publish(document.uri, checked.version, items)

    def show_once(self, reason: str, kind: types.MessageType = types.MessageType.Error) -> None:
        if reason not in self._failures:  # Not again on every keystroke.
            self._failures.append(reason)
            self.languages.show(reason, kind)

    def say(self, message: str) -> None:
        """What a command did. The plugins have a quieter place for it than a message."""
        if self.editor.can("experimental.wordmendNotes"):
            self.connection.protocol.notify_in_json(_NOTE, as_json({"message": message}))
        else:
            self.connection.show(message, types.MessageType.Info)

    async def settings_pulled(self) -> None:
        """Wait a moment for those that the editor has been asked for."""
        if self._pulling_settings and not self._pulling_settings.done():
            patience = max(self._settings_due - time.monotonic(), 0)
            await asyncio.wait([self._pulling_settings], timeout=patience)

    async def _check(self, document: Document) -> Checked:
        await self.settings_pulled()  # Else `colour` would be underlined until they came.
        setup, text = self.setup_for(document.uri)._replace(is_open=True), document.text
        warnings: list[str] = []

        def warn(message: str) -> None:
            warnings.append(message)
            setup.warn(message)

        watched = setup._replace(warn=warn)
        steps = watched.scan(text.content, document.sections, document.language_id, self.ignored)
        root = self.editor.learned_root(document.uri)
        awaits_index = setup.settings.learn and self.learning.is_awaited(root)
        scan = await in_time_slices(steps)
        checked = Checked(
            text, document.version, setup, scan, awaits_index, warnings, document.typing_at
        )
        self.reviewing.recall(checked)
        return checked

    async def _diagnostics(self, checked: Checked, document: Document) -> str:
        """Without the word being typed or what the index may excuse, if they can be sent later."""
        if not checked.scan:
            return "[]"
        typing_at = document.typing_at if self.editor.can_be_updated else None
        only_sure = checked.awaits_index and self.editor.can_be_updated
        steps = document.writer.array(checked.scan, checked.setup, typing_at, only_sure=only_sure)
        items, document.is_holding = await in_time_slices(steps)
        if document.is_holding and document.typing_at is None:  # The pause ended meanwhile.
            return await self._diagnostics(checked, document)
        return items

    def publish(self, uri: str, version: int | None, items: str) -> None:
        known = "" if version is None else f'"version":{version},'
        params = Json(f'{{"uri":{json.dumps(uri)},{known}"diagnostics":{items}}}')
        self.connection.protocol.notify_in_json(types.TEXT_DOCUMENT_PUBLISH_DIAGNOSTICS, params)

    def _show_warning(self, message: str) -> None:
        self.show_problem(Problem(message, is_error=False))

    def show_problem(self, problem: Problem) -> None:
        kind = types.MessageType.Error if problem.is_error else types.MessageType.Warning
        self.languages.show(problem.message, kind)
