"""The commands that change which words are accepted. Each says which words it took."""

import asyncio
import re
from collections.abc import Callable, Generator, Iterable
from contextlib import suppress
from itertools import islice
from pathlib import Path
from typing import NamedTuple, TypeVar

from lsprotocol import types
from pygls.exceptions import JsonRpcException

from wordmend import Finding, WordmendError
from wordmend.service import details_of
from wordmend.service.settings import parse_ban
from wordmend_server.lsp._arguments import Argument, document_in, offset_in, uri_in
from wordmend_server.lsp._coverage import coverage_of
from wordmend_server.lsp._document import Checked
from wordmend_server.lsp._explaining import why_it_passes
from wordmend_server.lsp._pacing import in_time_slices
from wordmend_server.lsp._session import Session
from wordmend_server.workspace import (
    WORKSPACE_WORDS,
    Listed,
    add_entries,
    add_word,
    forbid_word,
    personal_words,
    read_words,
    remove_word,
    storable,
)

ADD_WORD = "wordmend.addWord"
ADD_UNKNOWN_WORDS = "wordmend.addUnknownWords"
REMOVE_WORD = "wordmend.removeWord"
FORBID_WORD = "wordmend.forbidWord"
IGNORE_WORD = "wordmend.ignoreWord"
STOP_IGNORING = "wordmend.stopIgnoring"
DICTIONARIES = {"user": "the personal dictionary", "workspace": "the workspace dictionary"}

_MOST_USES = 50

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
    if argument.get("position") is not None:
        await _refuse_slip_in_sentence(session, argument)
    word, (path, name) = storable(argument.get("word")), _dictionary(session, argument)
    is_new = await _saved(session, lambda: add_word(path, word))
    done = f'added "{word}" to {name}' if is_new else f'"{word}" is already in {name}'
    with suppress(WordmendError):  # Its language may be missing.
        if not session.setup_for(uri_in(argument)).engine.why_known(word):
            done += ", but another list or a setting forbids it here"
    session.say(done)


async def _refuse_slip_in_sentence(session: Session, argument: Argument) -> None:
    """A listed word is never taken for another, so that slip would be hidden everywhere."""
    document = document_in(session, argument)
    checked, offset = await document.checked(), offset_in(document, argument)
    finding = checked.finding_at(offset, offset) if checked else None
    if finding and (details := details_of(finding)).depends_on_place:
        raise WordmendError(
            f'"{details.typed}" was not added: it is underlined for its place in the sentence, '
            "and not for its spelling. If it is right here, ignore this line"
        )


async def _forbid_word(session: Session, argument: Argument) -> None:
    word, (path, name) = storable(argument.get("word")), _dictionary(session, argument)
    is_new = await _saved(session, lambda: forbid_word(path, word))
    done = f'forbade "{word}" in {name}' if is_new else f'"{word}" is already forbidden in {name}'
    reason = await _why_it_passes(session, argument, word, is_known=False)
    session.say(f"{done}, but it still passes here, because {reason}" if reason else done)


async def _remove_word(session: Session, argument: Argument) -> bool:
    written, (path, name) = argument.get("word"), _dictionary(session, argument)
    is_phrase = isinstance(written, str) and " " in written
    word = parse_ban(str(written)).text if is_phrase else storable(written)

    def remove() -> tuple[bool, bool]:
        is_banned = any(own.forbidden and own.word == word for own in read_words(path).words)
        return is_banned, remove_word(path, word)

    was_forbidden, was_listed = await _saved(session, remove)
    if not was_listed:
        session.say(f'"{word}" is not in {name}')
        return False
    reason = "" if was_forbidden else await _why_it_passes(session, argument, word, is_known=True)
    rest = f", but it still passes, because {reason}; forbid it to have it underlined"
    session.say(f'removed "{word}" from {name}' + rest * bool(reason))
    return True


async def _why_it_passes(session: Session, argument: Argument, word: str, *, is_known: bool) -> str:
    """Empty if it is underlined. With `is_known`, one that the document lacks is judged too."""
    document = session.documents.get(uri_in(argument) or "")
    checked = await document.checked() if document else None
    if document and checked and checked.scan:
        uses = re.finditer(rf"(?<!\w){re.escape(word)}(?!\w)", checked.text.content)
        if starts := [use.start() for use in islice(uses, _MOST_USES)]:
            is_underlined = any(checked.finding_at(start, start) for start in starts)
            return (
                "" if is_underlined else await why_it_passes(session, document, checked, starts[0])
            )
    with suppress(WordmendError):  # Its language may be missing.
        return (is_known and session.setup_for(uri_in(argument)).engine.why_known(word)) or ""
    return ""


async def _ignore_word(session: Session, argument: Argument) -> None:
    session.ignore(word := _word_in(argument))
    session.say(f'ignoring "{word}" until the server stops')


async def _stop_ignoring(session: Session, argument: Argument) -> bool:
    was_ignored = session.stop_ignoring(word := _word_in(argument))
    session.say(
        f'no longer ignoring "{word}"' if was_ignored else f'"{word}" is not ignored for now'
    )
    return was_ignored


def _word_in(argument: Argument) -> str:
    if not isinstance(word := argument.get("word"), str):
        raise WordmendError(f"a word must be a string, not {word!r}")
    return word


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
    session.say(f"{message}; left out as possible typos: {_quoted(left)}" if left else message)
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


def _quoted(words: list[str]) -> str:
    return ", ".join(f'"{word}"' for word in words)


WORD_COMMANDS = {
    ADD_WORD: _add_word,
    FORBID_WORD: _forbid_word,
    REMOVE_WORD: _remove_word,
    IGNORE_WORD: _ignore_word,
    STOP_IGNORING: _stop_ignoring,
    "wordmend.listUnknownWords": _list_unknown_words,
    ADD_UNKNOWN_WORDS: _add_unknown_words,
}
