"""Code actions: the quick-fix menu, and the action that applies every clear fix."""

from collections.abc import Collection, Generator, Iterator

from lsprotocol import types

from wordmend import Finding, Suggestion
from wordmend.service import (
    Names,
    Purpose,
    details_of,
    entry_of_fix,
    ignore_directive,
    is_pattern,
    is_probably_right,
    menu_of,
    name_of,
    restyled,
    word_at,
    worth_showing,
)
from wordmend_server.lsp._arguments import Argument
from wordmend_server.lsp._diagnostics import diagnostic
from wordmend_server.lsp._document import Checked, Document
from wordmend_server.lsp._editor import Editor
from wordmend_server.lsp._edits import APPLY_EDIT, edit_command, workspace_edit
from wordmend_server.lsp._ignoring import line_directive
from wordmend_server.lsp._languages import language_actions
from wordmend_server.lsp._listed import entry_at
from wordmend_server.lsp._pacing import in_time_slices
from wordmend_server.lsp._renaming import names_in, rename_title
from wordmend_server.lsp._reviewing import Menu
from wordmend_server.lsp._session import Session
from wordmend_server.lsp._word_commands import (
    ADD_UNKNOWN_WORDS,
    ADD_WORD,
    DICTIONARIES,
    FORBID_WORD,
    IGNORE_WORD,
    REMOVE_WORD,
    STOP_IGNORING,
    unknown_words,
)
from wordmend_server.lsp.habits import REMEMBER_CHOICE, choice_argument
from wordmend_server.workspace import WORKSPACE_WORDS, personal_words

QUICK_FIX = "quickfix"
FIX_ALL = "source.fixAll.wordmend"
_RENAME = "wordmend.rename"  # The client's own command.
_COMMIT_BOX = "scminput"  # VS Code's. A comment in it would be committed.

_Change = tuple[int, int, str]


async def code_actions(
    session: Session, params: types.CodeActionParams
) -> list[types.CodeAction] | list[types.Command]:
    actions = await _actions(session, params)
    if session.editor.takes_action_literals:
        return actions
    can_edit = session.editor.can("workspace.applyEdit")
    commands = (action.command for action in actions if action.command)
    return [command for command in commands if can_edit or command.command != APPLY_EDIT]


async def _actions(session: Session, params: types.CodeActionParams) -> list[types.CodeAction]:
    only = [getattr(kind, "value", kind) for kind in params.context.only or [QUICK_FIX]]
    session.refresh_files()
    document = session.documents.get(params.text_document.uri)
    if document is None:
        return []
    asked_about = document.text
    checked = await document.checked()
    if checked is None or checked.scan is None or checked.text is not asked_about:
        return []

    names = names_in(document, session.documents.values())
    menu = _Actions(session.editor, document, checked, names)
    actions = []
    if _includes(only, QUICK_FIX):
        start, end = checked.text.offsets(params.range)
        ranked = await session.reviewing.menu(checked, start, end)
        session.look_at(document, start)
        actions += menu.at(start, ranked)
        # A word that is right must not light the editor's bulb.
        if params.context.trigger_kind != types.CodeActionTriggerKind.Automatic:
            actions += menu.removals(start, session.ignored)
        # Some editors say nothing of why they ask, and do so at every word.
        is_asked_for = params.context.trigger_kind == types.CodeActionTriggerKind.Invoked
        if is_asked_for and not (ranked or actions):
            actions += menu.bans(start)
    if _includes(only, FIX_ALL):
        actions += await in_time_slices(menu.fix_all())
    return actions if document.text is asked_about else []


def _includes(kinds: list[str], kind: str) -> bool:
    return any(not wanted or f"{kind}.".startswith(f"{wanted}.") for wanted in kinds)


class _Actions:
    """Builds code actions for one checked version. Their ranges hold for that version only."""

    def __init__(self, editor: Editor, document: Document, checked: Checked, names: Names) -> None:
        self._names = names
        self._editor = editor
        self._uri = document.uri
        self._language_id = document.language_id
        self._checked = checked
        self._engine = checked.setup.engine
        self._habits = checked.setup.habits
        self._text = checked.text.content

    def at(self, start: int, menu: Menu | None) -> list[types.CodeAction]:
        fixes, others = self._quick_fixes(*menu) if menu else ([], [])
        found = self._checked.completions(start, is_asked_for=False)
        near = worth_showing([fix for _, _, fix in found], Purpose.COMPLETING)
        completions = [
            self._edit(
                f'Replace "{self._text[low:high]}" with "{fix.text}"', [(low, high, fix.text)]
            )
            for low, high, fix in found
            if fix in near
        ]
        # A `?` after a misspelling is likelier a question mark, but one inside a word is not.
        if found and is_pattern(self._text[found[0].start : found[0].end].rstrip("?")):
            replacements = completions + fixes
        else:
            replacements = fixes + completions
        if menu and not completions and is_probably_right(menu.finding, self._habits):
            additions = [
                action for action in others if action.command and action.command.command == ADD_WORD
            ]
            return additions + fixes + [action for action in others if action not in additions]
        # An editor applies the preferred action without showing its title.
        if replacements and replacements[0].is_preferred is None:
            replacements[0].is_preferred = True
        return replacements + others

    def removals(self, offset: int, ignored: Collection[str]) -> Iterator[types.CodeAction]:
        root = self._editor.root_of(self._uri)
        paths = {"user": personal_words(), "workspace": root and root / WORKSPACE_WORDS}
        for scope, path in paths.items():
            if path and (entry := entry_at(self._text, offset, path)):
                word, is_forbidden = entry
                what = f'the ban on "{word}"' if is_forbidden else f'"{word}"'
                title = f"Remove {what} from {DICTIONARIES[scope]}"
                yield self._command(title, REMOVE_WORD, word=word, scope=scope)
        for word in ignored:
            if self._stands_at(word, offset):
                yield self._command(f'Stop ignoring "{word}"', STOP_IGNORING, word=word)

    def bans(self, offset: int) -> Iterator[types.CodeAction]:
        """For a word that is not underlined. In code, most words are names, and not for a list."""
        span, scan = word_at(self._text, offset), self._checked.scan
        if span and scan and not scan.form.is_code and self._text[slice(*span)].isalpha():
            word = self._text[slice(*span)]
            is_common = word.istitle() and self._engine.why_known(word.lower())
            for scope in self._scopes():
                yield self._ban(word.lower() if is_common else word, scope)

    def _ban(self, word: str, scope: str) -> types.CodeAction:
        title = f'Forbid "{word}" in {DICTIONARIES[scope]}'
        return self._command(title, FORBID_WORD, word=word, scope=scope)

    def _scopes(self) -> list[str]:
        return ["user", "workspace"] if self._editor.root_of(self._uri) else ["user"]

    def _stands_at(self, words: str, offset: int) -> bool:
        start = max(offset - len(words), 0)
        return words.lower() in self._text[start : offset + len(words)].lower()

    def _quick_fixes(
        self, finding: Finding, fixes: list[Suggestion]
    ) -> tuple[list[types.CodeAction], list[types.CodeAction]]:
        """The replacements, and the rest of the menu."""
        details = details_of(finding)
        if details.languages:  # It is about the text, not the word.
            return [], language_actions(details.languages)
        named = fixes[0].text if fixes and self._checked.likely_fix(finding) else None
        word, fixes = details.entry, menu_of(finding, fixes, self._habits)
        # Changing one place of a name would break the code that uses it, or make it mean another.
        is_name = self._names.needs_rename(finding)
        actions = self._renames(finding, fixes) if is_name else self._replacements(finding, fixes)
        count = len(actions)
        if not details.depends_on_place and not is_name:
            actions += self._replace_all(finding, fixes)

        if details.may_be_listed:
            actions += self._additions(finding, word)
        if self._language_id != _COMMIT_BOX:
            actions += self._ignore_here(finding, word)
        actions.append(self._command(f'Ignore "{word}" for now', IGNORE_WORD, word=word))
        if details.may_be_listed:
            actions.append(self._ban(word, "user"))

        diagnostics = [diagnostic(finding, named, self._checked.text, self._checked.setup)]
        for action in actions:
            action.diagnostics = diagnostics
        return actions[:count], actions[count:]

    def fix_all(self) -> Generator[None, None, list[types.CodeAction]]:
        assert self._checked.scan
        setup, root = self._checked.setup, self._editor.root_of(self._uri)
        fixes = yield from setup.sure_fixes(self._text, self._checked.scan, root, self._language_id)
        if fixes.refusal:
            setup.warn(f"{setup.path_in(root) or self._uri}: {fixes.refusal}")
        changes: list[_Change] = list(fixes.changes)
        return [self._edit("Fix all clear misspellings", changes, FIX_ALL)] if changes else []

    def _additions(self, finding: Finding, word: str) -> Iterator[types.CodeAction]:
        entries = {word: ""}
        if singular := self._singular(finding, word):
            entries[singular] = f', which covers "{word}"'
        for entry, remark in entries.items():
            for scope in self._scopes():
                title = f'Add "{entry}" to {DICTIONARIES[scope]}{remark}'
                yield self._command(title, ADD_WORD, word=entry, scope=scope)
        if details_of(finding).is_unknown_word and len(unknown_words(self._checked.findings)) > 1:
            title = f"Add all unknown words in this file to {DICTIONARIES[scope]}"
            yield self._command(title, ADD_UNKNOWN_WORDS, scope=scope)

    def _singular(self, finding: Finding, word: str) -> str | None:
        stem = self._engine.singular_of(finding)
        # Many a name ends in `s`, so the document must show that this one has a singular.
        is_plural = word.islower() or any(other.word == stem for other in self._checked.findings)
        return stem if is_plural else None

    def _ignore_here(self, finding: Finding, word: str) -> Iterator[types.CodeAction]:
        assert self._checked.scan
        if insertion := line_directive(self._text, self._checked.scan, finding):
            at, directive = insertion
            yield self._edit("Ignore this line", [(at, at, directive)])
        path = self._checked.setup.path
        name = path.name if path else None
        if " " not in word and (
            insertion := ignore_directive(word, self._text, self._language_id, name)
        ):
            at, directive = insertion
            yield self._edit(f'Ignore "{word}" in this file', [(at, at, directive)])

    def _replacements(self, finding: Finding, fixes: list[Suggestion]) -> list[types.CodeAction]:
        return [
            self._edit(
                f'Replace "{_shown(finding)}" with "{fix.text}"',
                [(finding.start, finding.end, fix.text)],
                choice=(finding, entry_of_fix(fix)),
            )
            for fix in fixes
            if self._names.may_replace(finding, fix.text)
        ]

    def _renames(self, finding: Finding, fixes: list[Suggestion]) -> list[types.CodeAction]:
        near = worth_showing(fixes, Purpose.RENAMING)
        (old, start), is_own_edit, actions = name_of(finding), not self._editor.renames, []
        for new, changes, is_shared in self._names.renamings(finding, near):
            title = rename_title(self._uri, old, new, is_own_edit=is_own_edit, is_shared=is_shared)
            after = len(old) - (finding.end - start)
            choice = finding, new[finding.start - start : len(new) - after].lower()
            action = self._edit(title, changes, choice=choice) if changes else None
            if not is_own_edit:
                action = self._command(
                    title,
                    _RENAME,
                    position=types.Position(*self._checked.text.place(start)),
                    name=old,
                    newName=new,
                    fallback=action and action.edit,
                    isShared=is_shared,
                    choice=self._choice(*choice, (start, start + len(old), new)),
                )
            if action:
                action.is_preferred = False if is_shared else None
                actions.append(action)
        return actions

    def _replace_all(self, finding: Finding, fixes: list[Suggestion]) -> Iterator[types.CodeAction]:
        key = _key(finding)
        twins = [
            other
            for other in self._checked.findings
            if _key(other) == key and not self._names.needs_rename(other)
        ]
        for fix in worth_showing(fixes, Purpose.REPLACING_ALL):
            styled = ((twin, restyled(twin, fix)) for twin in twins)
            changes = [
                (twin.start, twin.end, new)
                for twin, new in styled
                if new and self._names.may_replace(twin, new)
            ]
            if len(changes) > 1:
                title = f'Replace all {len(changes)} of "{_shown(finding)}" with "{fix.text}"'
                yield self._edit(title, changes, choice=(finding, entry_of_fix(fix)))

    def _edit(
        self,
        title: str,
        changes: list[_Change],
        kind: str = QUICK_FIX,
        choice: tuple[Finding, str] | None = None,
    ) -> types.CodeAction:
        """With a `choice`, its command records that this fix was taken for that finding."""
        uri, version = self._uri, self._checked.version
        chosen = self._choice(*choice, changes[0]) if choice else None
        if not self._editor.takes_action_literals:
            command = edit_command(title, uri, version, changes, chosen)
            return types.CodeAction(title, kind, command=command)
        edits = [
            types.TextEdit(self._checked.text.range(start, end), new) for start, end, new in changes
        ]
        action = types.CodeAction(
            title, kind, edit=workspace_edit(self._editor, uri, version, edits)
        )
        if chosen and not self._editor.is_older_plugin:
            action.command = types.Command(title=title, command=REMEMBER_CHOICE, arguments=[chosen])
        return action

    def _choice(self, finding: Finding, chosen: str, first: _Change) -> Argument:
        (start, end, new), typed = first, details_of(finding).typed
        return choice_argument(self._uri, typed, chosen, (start, self._text[start:end], new))

    def _command(self, title: str, name: str, /, **arguments: object) -> types.CodeAction:
        command = types.Command(
            title=title, command=name, arguments=[arguments | {"uri": self._uri}]
        )
        return types.CodeAction(title, QUICK_FIX, command=command)


def _shown(finding: Finding) -> str:
    return " ".join(finding.word.split())


def _key(finding: Finding) -> str:
    return details_of(finding).typed.lower()
