"""The quick-fix menu."""

from collections.abc import Iterator

from lsprotocol import types

from wordmend import Finding, Suggestion
from wordmend._finding import FORBIDDEN_WORD, WRONG_WORD
from wordmend.lexicon._spelling import POSSESSIVE, normalize
from wordmend_server.lsp._commands import ADD_WORD, IGNORE_WORD
from wordmend_server.lsp._diagnostics import diagnostic
from wordmend_server.lsp._document import Checked, Document
from wordmend_server.lsp._session import Session

_QUICK_FIX = types.CodeActionKind.QuickFix

# "Replace all" is offered for the first suggestion, and for the next ones if they are as plausible.
_REPLACE_ALL_CHOICES = 3
_REPLACE_ALL_MARGIN = 1.0


async def code_actions(session: Session, params: types.CodeActionParams) -> list[types.CodeAction]:
    only = params.context.only
    if only and _QUICK_FIX not in only and types.CodeActionKind.Empty not in only:
        return []
    session.refresh_files()
    document = session.documents.get(params.text_document.uri)
    if document is None:
        return []
    asked_about = document.text
    checked = await document.checked()
    if checked is None or checked.text is not asked_about:
        return []
    finding = _finding_at(checked.findings, *checked.text.offsets(params.range))
    return list(_Menu(session, document, checked, finding).actions()) if finding else []


def _finding_at(findings: list[Finding], start: int, end: int) -> Finding | None:
    """The first finding under the cursor or selection; failing that, one that it only touches."""
    touched = [finding for finding in findings if finding.start <= end and start <= finding.end]
    return min(touched, key=lambda finding: finding.end == start, default=None)


class _Menu:
    def __init__(
        self, session: Session, document: Document, checked: Checked, finding: Finding
    ) -> None:
        self._editor = session.editor
        self._uri = document.uri
        self._checked = checked
        self._finding = finding
        self._diagnostics = [diagnostic(finding, checked, document.language_id)]

    def actions(self) -> Iterator[types.CodeAction]:
        finding = self._finding
        fixes = self._fixes(finding)
        for fix in fixes:
            action = self._edit(f'Replace with "{fix.text}"', [(finding, fix.text)])
            action.is_preferred = fix is fixes[0] or None
            yield action
        word = " ".join(normalize(finding.word).split())
        depends_on_place = finding.code == WRONG_WORD or " " in word
        if not depends_on_place:
            yield from self._replace_all(fixes)

        if word.lower().endswith(POSSESSIVE):  # An entry brings its possessive.
            word = word[: -len(POSSESSIVE)]
        if finding.code != FORBIDDEN_WORD and not depends_on_place:
            title = f'Add "{word}" to the personal dictionary'
            yield self._command(title, ADD_WORD, word=word, scope="user")
            if self._editor.root_of(self._uri):
                title = f'Add "{word}" to the workspace dictionary'
                yield self._command(title, ADD_WORD, word=word, scope="workspace")
        yield self._command(f'Ignore "{word}" for now', IGNORE_WORD, word=word)

    def _replace_all(self, fixes: list[Suggestion]) -> Iterator[types.CodeAction]:
        key = _key(self._finding.word)
        twins = [finding for finding in self._checked.findings if _key(finding.word) == key]
        if len(twins) < 2:
            return
        checker, text = self._checked.setup.checker, self._checked.text.content
        for fix in fixes[:_REPLACE_ALL_CHOICES]:
            styled = ((twin, checker._restyled(text, twin, fix)) for twin in twins)
            changes = [(twin, new) for twin, new in styled if new]
            if len(changes) > 1 and fix.cost <= fixes[0].cost + _REPLACE_ALL_MARGIN:
                title = f'Replace all {len(changes)} in this file with "{fix.text}"'
                yield self._edit(title, changes)

    def _fixes(self, finding: Finding) -> list[Suggestion]:
        return self._checked.setup.checker.fixes(self._checked.text.content, finding)

    def _edit(self, title: str, changes: list[tuple[Finding, str]]) -> types.CodeAction:
        text = self._checked.text
        edits = [types.TextEdit(text.range(it.start, it.end), new) for it, new in changes]
        if self._editor.can("workspace.workspace_edit.document_changes"):
            # With the version, the editor refuses the edit if the text has moved on.
            target = types.OptionalVersionedTextDocumentIdentifier(self._uri, self._checked.version)
            edit = types.WorkspaceEdit(document_changes=[types.TextDocumentEdit(target, edits)])
        else:
            edit = types.WorkspaceEdit(changes={self._uri: edits})
        return types.CodeAction(title, _QUICK_FIX, self._diagnostics, edit=edit)

    def _command(self, title: str, name: str, **arguments: str) -> types.CodeAction:
        command = types.Command(
            title=title, command=name, arguments=[arguments | {"uri": self._uri}]
        )
        return types.CodeAction(title, _QUICK_FIX, self._diagnostics, command=command)


def _key(word: str) -> str:
    return normalize(word).lower()
