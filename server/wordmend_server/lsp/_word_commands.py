"""The commands that change which words are accepted. Each says which words it took."""

import asyncio
from collections.abc import Callable, Generator, Iterable
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple, TypeVar

from lsprotocol import types
from pygls.exceptions import JsonRpcException

from wordmend import Finding, WordmendError
from wordmend.service import details_of
from wordmend_server.lsp._arguments import Argument, document_in, uri_in
from wordmend_server.lsp._coverage import coverage_of
from wordmend_server.lsp._document import Checked
from wordmend_server.lsp._pacing import in_time_slices
from wordmend_server.lsp._protocol import as_json
from wordmend_server.lsp._session import Session
from wordmend_server.workspace import (
    WORKSPACE_WORDS,
    Listed,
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
DICTIONARIES = {"user": "the personal dictionary", "workspace": "the workspace dictionary"}

_NOTE = "wordmend/note"

_Result = TypeVar("_Result")


class _Dictionary(NamedTuple):
    """A word list, and what messages call it."""

    path: Path
    name: str


def unknown_words(findings: Iterable[Finding]) -> dict[str, Finding]:
    """Each entry that would accept an unknown word, with its first finding."""
    words: dict[str, Finding] = {}
    for finding in findings:
        if details_of(finding).is_unknown_word:
            with suppress(WordmendError):
                words.setdefault(storable(details_of(finding).entry), finding)
    return {word: words[word] for word in words if word.islower() or word.lower() not in words}


async def _add_word(session: Session, argument: Argument) -> None:
    word, (path, name) = storable(argument.get("word")), _dictionary(session, argument)
    is_new = await _saved(session, lambda: add_word(path, word))
    _say(session, f'added "{word}" to {name}' if is_new else f'"{word}" is already in {name}')


async def _forbid_word(session: Session, argument: Argument) -> None:
    word, (path, name) = storable(argument.get("word")), _dictionary(session, argument)
    await _saved(session, lambda: forbid_word(path, word))
    _say(session, f'forbade "{word}" in {name}')


async def _remove_word(session: Session, argument: Argument) -> bool:
    word, (path, name) = storable(argument.get("word")), _dictionary(session, argument)
    was_listed = await _saved(session, lambda: remove_word(path, word))
    _say(session, f'removed "{word}" from {name}' if was_listed else f'"{word}" is not in {name}')
    return was_listed


async def _ignore_word(session: Session, argument: Argument) -> None:
    word = argument.get("word")
    if not isinstance(word, str):
        raise WordmendError(f"a word must be a string, not {word!r}")
    session.ignore(word)
    _say(session, f'ignoring "{word}" until the server stops')


async def _list_unknown_words(session: Session, argument: Argument) -> list[dict[str, str | None]]:
    fixes = await _unknown_words_with_fixes(session, argument)
    return [{"word": word, "fix": fix} for word, fix in fixes.items()]


async def _add_unknown_words(session: Session, argument: Argument) -> list[str]:
    """Those that the user ticked; without such a list, those that have no plausible fix."""
    (path, name), ticked = _dictionary(session, argument), argument.get("words")
    if ticked is None:
        fixes = await _unknown_words_with_fixes(session, argument)
    elif isinstance(ticked, list):
        fixes = dict.fromkeys(map(storable, ticked))
    else:
        raise WordmendError(f"words must be a list, not {ticked!r}")
    entries = [Listed(word, False) for word, fix in fixes.items() if not fix]
    new = await _saved(session, lambda: add_entries(path, entries)) if entries else []
    added, left = [entry.word for entry in new], [word for word, fix in fixes.items() if fix]
    message = f"added {_quoted(added) or 'nothing'} to {name}"
    _say(session, f"{message}; left out as possible typos: {_quoted(left)}" if left else message)
    return added


async def _unknown_words_with_fixes(session: Session, argument: Argument) -> dict[str, str | None]:
    document = document_in(session, argument)
    await document.checked()
    # The project's words excuse some of them, and show others to be typos.
    await session.learning.first_index(session.editor.learned_root(document.uri))
    checked = await document.checked()
    if not (checked and checked.scan):
        raise WordmendError(f"this document is not checked: {coverage_of(document).text}")
    return await in_time_slices(_with_fixes(checked))


def _with_fixes(checked: Checked) -> Generator[None, None, dict[str, str | None]]:
    engine, fixes = checked.setup.engine, {}
    for word, finding in unknown_words(checked.findings).items():
        fixes[word] = engine.plausible_fix(finding)
        yield None
    return fixes


def _dictionary(session: Session, argument: Argument) -> _Dictionary:
    root = session.editor.root_of(uri_in(argument))
    match argument.get("scope", "user"):
        case "user":
            return _Dictionary(personal_words(), DICTIONARIES["user"])
        case "workspace" if root:
            return _Dictionary(root / WORKSPACE_WORDS, DICTIONARIES["workspace"])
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


def _say(session: Session, message: str) -> None:
    """The plugins have a quieter place for it than a message that must be closed."""
    if session.editor.can("experimental.wordmendNotes"):
        session.connection.protocol.notify_in_json(_NOTE, as_json({"message": message}))
    else:
        session.connection.show(message, types.MessageType.Info)


def _quoted(words: list[str]) -> str:
    return ", ".join(f'"{word}"' for word in words)


WORD_COMMANDS = {
    ADD_WORD: _add_word,
    "wordmend.forbidWord": _forbid_word,
    REMOVE_WORD: _remove_word,
    IGNORE_WORD: _ignore_word,
    "wordmend.listUnknownWords": _list_unknown_words,
    ADD_UNKNOWN_WORDS: _add_unknown_words,
}
