"""What the editor has told us: its abilities, its folders and its settings."""

import asyncio
from pathlib import Path

from lsprotocol import types

from wordmend import WordmendError
from wordmend_server.lsp._document import path_of
from wordmend_server.lsp._protocol import Connection
from wordmend_server.lsp._text import ENCODINGS
from wordmend_server.workspace import (
    Layer,
    guessed_root,
    holds_everything,
    language_flags,
    parse_layer,
    project_root,
    upwards,
)

SECTION = "wordmend"
_RENAMES = "clientRenames"  # An option that is no setting: the client has `wordmend.rename`.


class Editor:
    """Answers questions about the client from what it has sent. Only `pull_settings` asks it."""

    def __init__(self, connection: Connection, params: types.InitializeParams) -> None:
        self._connection = connection
        offered = self._capability("general.positionEncodings")
        names = map(str, offered if isinstance(offered, list) else ())
        self.encoding: str = next((name for name in names if name in ENCODINGS), "utf-16")
        self.pulls_diagnostics = self._has("textDocument.diagnostic")
        self.takes_action_literals = self._has("textDocument.codeAction.codeActionLiteralSupport")
        self.shows_buttons = self._has("window.showMessage")
        # The specification has the plural, and Helix sends the singular.
        can_refresh = any(
            self.can(f"workspace.{name}.refreshSupport") for name in ("diagnostics", "diagnostic")
        )
        self.can_be_updated = can_refresh or not self.pulls_diagnostics
        # One of ours, which moves a correction along with the keys that were typed meanwhile.
        self.is_plugin = self.can("experimental.wordmendHabits")
        # One of ours that would run an action's command in place of its edit.
        self.is_older_plugin = self.can("experimental.wordmendNotes") and not self.is_plugin

        uris = [folder.uri for folder in params.workspace_folders or ()] or [_root_uri(params)]
        self._folders = {path: uri for uri in uris if (path := path_of(uri))}

        # By origin: "initial", "pushed", or the folder that they were pulled for; None is global.
        self._layers: dict[object, Layer] = {}
        self._excluded: dict[object, tuple[str, list[str]]] = {}  # Each layer's base and globs.
        self._languages: dict[str | None, list[str]] = {}  # By document.
        self._of_document: dict[str | None, Layer] = {}
        self._complaints: dict[object, str] = {}
        options = params.initialization_options
        self.renames = isinstance(options, dict) and options.get(_RENAMES) is True
        if isinstance(options, dict):
            options = options.get(SECTION, {k: v for k, v in options.items() if k != _RENAMES})
        self._take("initial", options)

    @property
    def folders(self) -> list[Path]:
        return list(self._folders)

    def can(self, capability: str) -> bool:
        """A capability is named as in the specification. A malformed one counts as absent."""
        return self._capability(capability) is True

    def change_folders(self, event: types.WorkspaceFoldersChangeEvent) -> None:
        removed = {path_of(folder.uri) for folder in event.removed}
        self._folders = {path: uri for path, uri in self._folders.items() if path not in removed}
        self._folders |= {path: added.uri for added in event.added if (path := path_of(added.uri))}

    def folder_of(self, uri: str | None) -> Path | None:
        """The folder whose words and settings hold for a document.

        One that is not a file belongs to the first workspace folder.
        """
        path = path_of(uri)
        if path in self._folders:
            return path
        return path.parent if path else next(iter(self._folders), None)

    def root_of(self, uri: str | None) -> Path | None:
        """Where a document's workspace words go."""
        folder = self.folder_of(uri)
        return folder and (self._workspace_folder(folder) or project_root(folder))

    def learned_root(self, uri: str | None) -> Path | None:
        """The project whose words are learned for a document, as on the command line.

        The home folder is none, even with dotfiles in git or when an editor opens it.
        """
        if not (folder := self.folder_of(uri)):
            return None
        for root in (project_root(folder), self._workspace_folder(folder)):
            if root and not holds_everything(root):
                return root
        return guessed_root(folder)

    def layers(self, folder: Path | None, uri: str | None = None) -> list[Layer]:
        preferred = language_flags(self._languages.get(uri))
        general = (self._layers.get(origin, {}) for origin in self._origins(folder))
        return [*preferred, *general, self._of_document.get(uri, {})]

    def excluded(self, root: Path) -> list[tuple[str, list[str]]]:
        """Each `exclude` that holds in a project, as plain data: its globs, after their base."""
        inside = (folder for folder in self._folders if folder.is_relative_to(root))
        lists = map(self._excluded.get, dict.fromkeys((*self._origins(root), *inside)))
        return [globs for globs in lists if globs and globs[1]]

    def prefer_languages(self, uri: str, tags: list[str]) -> bool:
        """They hold for one document, unless a setting names others. Return if that is news."""
        old = self._languages.pop(uri, [])
        if tags:
            self._languages[uri] = tags
        return tags != old

    def configure(self, uri: str, table: object) -> bool:
        """These hold for one document, above the editor's others. Return if any is or was set."""
        base = self.settings_folder(self.folder_of(uri)) or Path.cwd()
        layer = parse_layer(table or {}, "editor settings", base)
        old = self._of_document.pop(uri, {})
        if layer:
            self._of_document[uri] = layer
        return bool(layer or old)

    def forget(self, uri: str) -> None:
        self._languages.pop(uri, None)
        self._of_document.pop(uri, None)

    def settings_folder(self, folder: Path | None) -> Path | None:
        """The workspace folder whose own files may have supplied those layers."""
        return (folder and self._workspace_folder(folder)) or next(iter(self._folders), None)

    def take_pushed(self, settings: object) -> None:
        if isinstance(settings, dict):
            self._take("pushed", settings.get(SECTION))

    async def pull_settings(self) -> None:
        scopes = {None: None} | self._folders
        items = [types.ConfigurationItem(scope_uri=uri, section=SECTION) for uri in scopes.values()]
        request = self._connection.protocol.send_request(
            types.WORKSPACE_CONFIGURATION, types.ConfigurationParams(items)
        )
        answers = await asyncio.wrap_future(request)
        if isinstance(answers, list):
            for scope, answer in zip(scopes, answers, strict=False):
                self._take(scope, answer)

    def _take(self, origin: object, table: object) -> None:
        """Bad settings are shown once, and the last good ones stay."""
        base = origin if isinstance(origin, Path) else next(iter(self._folders), Path.cwd())
        try:
            self._layers[origin] = parse_layer(table or {}, "editor settings", base)
            globs = table.get("exclude") if isinstance(table, dict) else None
            self._excluded[origin] = (str(base), globs or [])
            self._complaints.pop(origin, None)
        except WordmendError as error:
            if str(error) not in self._complaints.values():
                self._connection.show(str(error))
            self._complaints[origin] = str(error)

    def _origins(self, folder: Path | None) -> tuple[object, ...]:
        return "initial", "pushed", folder and self._workspace_folder(folder)

    def _workspace_folder(self, folder: Path) -> Path | None:
        return next((above for above in upwards(folder) if above in self._folders), None)

    def _has(self, dotted_name: str) -> bool:
        return isinstance(self._capability(dotted_name), dict)

    def _capability(self, dotted_name: str) -> object:
        value = self._connection.protocol.capabilities
        for name in dotted_name.split("."):
            value = value.get(name) if isinstance(value, dict) else None
        return value


def _root_uri(params: types.InitializeParams) -> str:
    """`rootUri` wins over the older `rootPath`."""
    path = Path(params.root_path or "")
    return params.root_uri or (path.as_uri() if path.is_absolute() else "")
