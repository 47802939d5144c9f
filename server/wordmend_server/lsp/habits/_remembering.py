"""The commands that record, list and forget the fixes that a user has chosen."""

import asyncio
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from typing import TypeVar

from lsprotocol import types

from wordmend import WordmendError
from wordmend.service import Habits, choice_of
from wordmend_server.lsp._arguments import Argument, offset_in, uri_in, words_in
from wordmend_server.lsp._replacements import Replacement
from wordmend_server.lsp._session import Session
from wordmend_server.workspace import (
    forget_choices,
    is_recordable,
    personal_choices,
    read_choices,
    record_choice,
    retract_choice,
)

REMEMBER_CHOICE = "wordmend.rememberChoice"

_AT_ONCE = 10  # Edits, within which an undo takes a choice back.

# A write may wait for another editor's lock. With one thread, no undo overtakes its choice.
_writer = ThreadPoolExecutor(1)

_Result = TypeVar("_Result")


def choice_argument(uri: str, typed: str, chosen: str, change: tuple[int, str, str]) -> Argument:
    """`change` is the first one that the choice makes: its offset, its old text and its new."""
    offset, old, new = change
    return {"uri": uri, "typed": typed, "chosen": chosen, "offset": offset, "old": old, "new": new}


async def remember_choice(session: Session, argument: Argument) -> bool:
    """The fix is made whatever happens here, so a failure is only a warning."""
    typed, chosen, uri = argument.get("typed"), argument.get("chosen"), uri_in(argument)
    if not (isinstance(typed, str) and isinstance(chosen, str)):
        raise WordmendError(f"typed and chosen must be strings, not {typed!r} and {chosen!r}")
    choice = choice_of(typed, chosen)
    if not (is_recordable(choice) and session.setup_for(uri).settings.remember_choices):
        return False
    recording = _written(session, partial(record_choice, personal_choices(), choice))

    def retract() -> None:
        _written(session, partial(retract_choice, personal_choices(), choice))

    document, old, new = session.documents.get(uri or ""), argument.get("old"), argument.get("new")
    if document and isinstance(old, str) and isinstance(new, str):
        offset = argument.get("offset")
        start = max(offset, 0) if isinstance(offset, int) else offset_in(document, argument)
        replacement = Replacement(start, old, new, retract, _AT_ONCE)
        document.replacements.follow(replacement, document.text.content)
    await asyncio.wait([recording])
    return recording.exception() is None


async def _list_choices(_session: Session, _argument: Argument) -> list[dict[str, object]]:
    choices = await asyncio.wrap_future(_writer.submit(read_choices, personal_choices()))
    counts = Habits(choices).counts
    return [{**choice._asdict(), "count": counts[choice]} for choice in reversed(counts)]


async def _forget_choices(session: Session, argument: Argument) -> int:
    words = words_in(argument)
    change = partial(forget_choices, personal_choices(), words or ())
    count = 0 if words == [] else len(await asyncio.wrap_future(_writer.submit(change)))
    session.refresh_files()
    session.say(f"forgot {count} choice{'s' * (count != 1)}")
    return count


def _written(session: Session, change: Callable[[], _Result]) -> "asyncio.Future[_Result]":
    def finish(future: "asyncio.Future[_Result]") -> None:
        if not future.cancelled() and (error := future.exception()):
            session.show_once(f"your choices are not recorded: {error}", types.MessageType.Warning)
        session.refresh_files()

    future = asyncio.wrap_future(_writer.submit(change))
    future.add_done_callback(finish)
    return future


CHOICE_COMMANDS = {
    REMEMBER_CHOICE: remember_choice,
    "wordmend.listChoices": _list_choices,
    "wordmend.forgetChoices": _forget_choices,
}
